package locale

import (
	"math"
	"testing"

	"dimchain/calc"
)

func TestFigures(t *testing.T) {
	ru, en := For("ru"), For("en")
	tenth := 0.1
	for _, c := range [][2]string{
		{ru.Num(tenth + 0.2), "0,3"},
		{en.Num(0.3 - tenth - 0.2), "0"},
		{en.Num(1200), "1200"},
		{en.Fixed(1.005, 2), "1.01"},
		{en.Fixed(-0.0004, 3), "0.000"},
		{ru.Fixed(-2.5, 0), "−3"},
		{en.Fixed(math.NaN(), 2), "—"},
		{en.Sig(0.0012345, 3), "0.00123"},
		{Signed(en.Fixed(0, 3)), "0"},
		{Signed(ru.Num(0.05)), "+0,05"},
		{en.Int(1234567), "1,234,567"},
		{ru.Size(calc.Size{Nominal: 20, Upper: 0.1, Lower: -0.1}), "20 ±0,1"},
		{en.Size(calc.Size{Nominal: 32.5, Lower: -0.5}), "32.5 0/−0.5"},
		{en.Range(calc.Range{Min: 0.2, Max: math.Inf(1)}, 3), "at least 0.2"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
