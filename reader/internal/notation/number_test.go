package notation

import "testing"

func TestNumber(t *testing.T) {
	for text, want := range map[string]float64{
		"1,5": 1.5, " −0.5 ": -0.5, "+ 2": 2, "87 600": 87600, "1/8": 0.125, "1E-3": 0.001, "11,5·10⁻⁶": 11.5e-6, "2*10^4": 20000, "5х10-3": 0.005, "１２": 12,
	} {
		if got, ok := Number(text); !ok || got != want {
			t.Errorf("%q gives %v, %v; want %v", text, got, ok, want)
		}
	}
	for _, text := range []string{"", "-", "25e7", "1/0", "1,2,3", "5 мм", "Inf", "0x10", "1 2"} {
		if got, ok := Number(text); ok {
			t.Errorf("%q gives %v", text, got)
		}
	}
}

func TestTemperatures(t *testing.T) {
	for text, want := range map[string][2]float64{
		"20-350": {20, 350}, "-40…+120": {-40, 120}, "от -60 до +200": {-60, 200}, "от минус 60 °С до плюс 85 °С": {-60, 85}, "-40 – -10": {-40, -10},
		"−40 +120": {-40, 120}, "-40/+85°C": {-40, 85}, "20 ± 5 ℃": {15, 25}, "from -40 to 125 C": {-40, 125}, "-40-120": {-40, 120}, "80": {80, 80},
	} {
		if low, high, _, ok := Temperatures(text); !ok || [2]float64{low, high} != want {
			t.Errorf("%q gives %v…%v, %v; want %v", text, low, high, ok, want)
		}
	}
	for _, text := range []string{"", "комнатная", "до 80", "20-30-40"} {
		if _, _, _, ok := Temperatures(text); ok {
			t.Errorf("%q was read", text)
		}
	}
}
