package notation

import (
	"math"
	"testing"
)

func TestParseUnit(t *testing.T) {
	for text, want := range map[string]Unit{
		"МКМ": Micrometre, "[in]": {Length, 25.4}, "лет": {Time, 8760}, "мин⁻¹": RPM, "%": {Percent, 0.01},
		"1/°С": {PerDegree, 1}, "°C⁻¹": {PerDegree, 1}, "×10^-6 1/K": {PerDegree, 1e-6}, "10-6/град": {PerDegree, 1e-6}, "ppm/°F": {PerDegree, 1.8e-6},
		"µm/m/°C": {PerDegree, 1e-6}, "мм/°C": {LengthPerDegree, 1}, "мкм/1000 ч": {LengthPerTime, 1e-6}, "mm/year": {LengthPerTime, 1.0 / 8760},
	} {
		if got, ok := ParseUnit(text); !ok || got.Kind != want.Kind || math.Abs(got.Factor/want.Factor-1) > 1e-12 {
			t.Errorf("%q gives %v, %v; want %v", text, got, ok, want)
		}
	}
	for _, text := range []string{"", "кг", "A1", "мм/мм", "10"} {
		if got, ok := ParseUnit(text); ok {
			t.Errorf("%q gives %v", text, got)
		}
	}
}
