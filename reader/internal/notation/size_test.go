package notation

import (
	"errors"
	"math"
	"testing"

	"dimchain/calc"
)

var millimetres = Units{Millimetre, Millimetre}

// The deviations of classes are those of the ISO 286 tables.
var goodSizes = map[string][3]float64{
	"20±0,1": {20, 0.1, -0.1}, "20 +/- 0.1": {20, 0.1, -0.1}, "20+-0,1": {20, 0.1, -0.1}, "20 +/−.1": {20, 0.1, -0.1},
	"20+0,1-0,2": {20, 0.1, -0.2}, "20 -0,2/+0,1": {20, 0.1, -0.2}, "20 (+0,1; –0,2)": {20, 0.1, -0.2}, "20 +0.1, -0.2": {20, 0.1, -0.2},
	"20 +0,1/0": {20, 0.1, 0}, "20 +0,1\n0": {20, 0.1, 0}, "20 +0,100 0": {20, 0.1, 0}, "20 0/—0,1": {20, 0, -0.1}, "20 +0/-0,1": {20, 0, -0.1},
	"32,5-0,5": {32.5, 0, -0.5}, "32,5 ‑ 0,5*": {32.5, 0, -0.5}, "0-0,02": {0, 0, -0.02}, "50 +0,059 +0,043": {50, 0.059, 0.043},
	"9,8…10,1": {9.95, 0.15, -0.15}, "9.8..10.1": {9.95, 0.15, -0.15}, "от 9,8 до 10,1 мм": {9.95, 0.15, -0.15}, "10,1/9,8": {9.95, 0.15, -0.15},
	"9,8÷10,1": {9.95, 0.15, -0.15}, "-0,1...+0,3": {0.1, 0.2, -0.2}, "−13,7 +0,18": {-13.7, 0.18, 0}, "+0,038 ± 0,002": {0.038, 0.002, -0.002},
	"±0,05": {0, 0.05, -0.05}, "+0,1/-0,2": {0, 0.1, -0.2}, "R5+0,1": {5, 0.1, 0}, "1,37E+01±1E-1": {13.7, 0.1, -0.1},
	"Ø25 K7": {25, 0.006, -0.015}, "⌀25К7": {25, 0.006, -0.015}, "ф25 e 7": {25, -0.04, -0.061}, "25e7": {25, -0.04, -0.061}, "20E8": {20, 0.073, 0.04},
	"20Н14": {20, 0.52, 0}, "30 Js6": {30, 0.0065, -0.0065}, "25m6": {25, 0.021, 0.008}, "25 мм H7": {25, 0.021, 0},
	"55,7h14(-0,74)": {55.7, 0, -0.74}, "20+0,52 (H14)": {20, 0.52, 0}, "25js7(±0,010)": {25, 0.01, -0.01},
	"40 ±IT14/2": {40, 0.31, -0.31}, "40 -IT14": {40, 0, -0.62}, "40 ±IT14/2 (±0,31)": {40, 0.31, -0.31},
	"1\u00a0250,5 ± 0,5 мм": {1250.5, 0.5, -0.5}, "1,250.5±0.5": {1250.5, 0.5, -0.5}, "1.250,5±0,5": {1250.5, 0.5, -0.5}, "1,250±0,5": {1.25, 0.5, -0.5},
	"20 мм ±50 мкм": {20, 0.05, -0.05}, `1" ±.01"`: {25.4, 0.254, -0.254}, "0,5 ±0,001 м": {500, 1, -1},
	"10₋₀,₁": {10, 0, -0.1}, "10⁺⁰·²": {10, 0.2, 0}, "10⁺⁰,²₋₀.₁": {10, 0.2, -0.1}, "20⁰₋₀,₁": {20, 0, -0.1}, "0,1_-0,3": {0.1, 0, -0.3},
	"20 <sup>(+0,183</sup> <SUB>-0,203)</SUB>": {20, 0.183, -0.203}, "20^{+0,1}_{-0,2}": {20, 0.1, -0.2},
	"15° ±30′": {15, 0.5, -0.5}, "15°30' ±1°": {15.5, 1, -1}, "15°00′ +1°30′": {15, 1.5, 0}, "15° 0′/−30′": {15, 0, -0.5},
	"15 ±30'": {15, 0.5, -0.5}, "0°0′36″ ±0": {0.01, 0, 0}, "15 ± 0,5 град": {15, 0.5, -0.5},
}

func TestParseSize(t *testing.T) {
	for text, want := range goodSizes {
		got, err := ParseSize(text, millimetres)
		if err != nil || got.Size != (calc.Size{Nominal: want[0], Upper: want[1], Lower: want[2]}) || got.Doubt != NoDoubt {
			t.Errorf("%q gives %+v, %v; want %v", text, got, err, want)
		}
	}
}

var badSizes = map[string]Fault{
	"": BadSyntax, "вал": BadSyntax, "24 -0,4,1": BadSyntax, "20±": BadSyntax, "20 ±0,1 +0,2": BadSyntax, "20+0,1+0,2+0,3": BadSyntax,
	"1.2.2026": BadSyntax, "1/2": BadSyntax, "1..,2": BadSyntax, "200/-0,1": BadSyntax, "20--0,1": BadSyntax, "2x45°": MixedUnits, "M10": BadSyntax, "20 ±5%": BadSyntax,
	"+0,1 -0,2": BadSyntax, "40 ±IT14": BadSyntax, "1e+400": BadSyntax, "20h7,5": BadSyntax, "25H7/g6": BadSyntax, "NaN": BadSyntax, "20-0,1…": BadSyntax,
	"20 0,1": Unsigned, "20 +0,1/0,2": Unsigned, "20₀,₁": Unsigned, "20 (0,1)": Unsigned, "20 мм ±1°": MixedUnits, "15°H7": MixedUnits,
	"20⁻⁰,²₊₀,₁": Reversed, "25Q7": NoSuchClass, "25H19": NoSuchClass, "0,5a11": NoSuchClass, "4000H7": ClassTooLarge, "25ef7": ClassDisputed,
}

func TestBadSizes(t *testing.T) {
	for text, want := range badSizes {
		if got, err := ParseSize(text, millimetres); !errors.Is(err, want) {
			t.Errorf("%q gives %+v, %v; want %v", text, got, err, want)
		}
	}
}

func TestFormsAndDoubts(t *testing.T) {
	for text, want := range map[string]Size{
		"20":           {Size: calc.Size{Nominal: 20}},
		"60 ?":         {Size: calc.Size{Nominal: 60}, Form: OpenTolerance},
		"60 ±?":        {Size: calc.Size{Nominal: 60}, Form: OpenTolerance},
		"?":            {Form: Unknown},
		">= 0,2":       {Size: calc.Size{Nominal: 0.2}, Form: AtLeast},
		"0.5 MAX":      {Size: calc.Size{Nominal: 0.5}, Form: AtMost},
		"20 IT14":      {Size: calc.Size{Nominal: 20, Upper: 0.52}, Form: Width, ByClass: true},
		"20H14(+0,50)": {Size: calc.Size{Nominal: 20, Upper: 0.5}, Form: Toleranced, Class: "H14", Doubt: ClassMismatch, Resolution: 0.01},
		"9,8-10,2":     {Size: calc.Size{Nominal: 10, Upper: 0.2, Lower: -0.2}, Form: Limits, Doubt: DashAsRange, Resolution: 0.1},
		"10,2-9,8":     {Size: calc.Size{Nominal: 10.2, Lower: -9.8}, Form: Toleranced, Doubt: DashAsMinus, Resolution: 0.1},
		"20 +50 мкм":   {Size: calc.Size{Nominal: 20, Upper: 0.05}, Form: Toleranced, Doubt: MicronsForPart, Resolution: 0.001},
		"500 +20 µm":   {Size: calc.Size{Nominal: 0.5, Upper: 0.02}, Form: Toleranced, Doubt: MicronsForAll, Resolution: 0.001, Unit: Micrometre},
		"15° +1°":      {Size: calc.Size{Nominal: 15, Upper: 1}, Form: Toleranced, Angular: true, Resolution: 1, Unit: Degree},
	} {
		if got, err := ParseSize(text, millimetres); err != nil || got != want {
			t.Errorf("%q gives %+v, %v; want %+v", text, got, err, want)
		}
	}
}

func TestParseFit(t *testing.T) {
	for text, want := range map[string][2]calc.Range{
		"Ø5H12/4,8h11":             {{Min: 5, Max: 5.12}, {Min: 4.725, Max: 4.8}},
		"4,8h11; Ø5H12":            {{Min: 5, Max: 5.12}, {Min: 4.725, Max: 4.8}},
		"5 +0,12/0 / 4,8 0/-0,075": {{Min: 5, Max: 5.12}, {Min: 4.725, Max: 4.8}},
		"Ø5+0,12 Ø4,8-0,075":       {{Min: 5, Max: 5.12}, {Min: 4.725, Max: 4.8}},
		"5…5,12 и 4,725…4,8":       {{Min: 5, Max: 5.12}, {Min: 4.725, Max: 4.8}},
		"25H7(+0,021)/h6(-0,013)":  {{Min: 25, Max: 25.021}, {Min: 24.987, Max: 25}},
		"Ø4,5H13/М4":               {{Min: 4.5, Max: 4.68}, {Min: 4, Max: 4}},
	} {
		hole, shaft, err := ParseFit(text, millimetres)
		for i, got := range []calc.Range{hole.Limits(), shaft.Limits()} {
			if err != nil || !got.Holds(want[i]) || !want[i].Holds(got) {
				t.Errorf("%q gives %v, %v; want %v", text, got, err, want[i])
			}
		}
	}
	for _, text := range []string{"20 +0,1/0,2 -0,1", "20+0,1/19", "20±0,1", "20/h7"} {
		if _, _, err := ParseFit(text, millimetres); err == nil {
			t.Errorf("%q was read as a pair", text)
		}
	}
}

func FuzzParseSize(f *testing.F) {
	for text := range goodSizes {
		f.Add(text)
	}
	for text := range badSizes {
		f.Add(text)
	}
	f.Add("Ø5H12/4,8h11")
	f.Fuzz(func(t *testing.T, text string) {
		check := func(size Size, err error) {
			var fault Fault
			if err != nil && !errors.As(err, &fault) {
				t.Fatalf("%q: %v is no Fault", text, err)
			}
			if sum := size.Nominal + size.Tolerance(); err == nil && (math.IsNaN(sum) || math.IsInf(sum, 0) || size.Upper < size.Lower) {
				t.Fatalf("%q gives %+v", text, size)
			}
		}
		check(ParseSize(text, millimetres))
		check(ParseSize(text, Units{Degree, Micrometre}))
		check(ParseField(text, Size{Size: calc.Size{Nominal: 20}}, Units{Micrometre, Millimetre}))
		hole, shaft, err := ParseFit(text, millimetres)
		check(hole, err)
		check(shaft, err)
		if mean, half, _, ok := Spread(text); ok {
			check(Size{Size: calc.Size{Nominal: mean, Upper: half}}, nil)
		}
		if low, high, _, ok := Temperatures(text); ok {
			check(Size{Size: calc.Size{Upper: high, Lower: low}}, nil)
		}
		if value, unit, ok := Quantity(text); ok {
			check(Size{Size: calc.Size{Nominal: value * unit.Factor}}, nil)
		}
		ParseDate(text)
	})
}
