package reader_test

import (
	"math/rand/v2"
	"testing"

	"dimchain/calc"
	"dimchain/reader"
	"dimchain/report/locale"
)

// The deviations are those of the ISO 286 tables.
func TestParseDesignation(t *testing.T) {
	if d := reader.ParseDesignation("25K7"); d.Size != (calc.Size{Nominal: 25, Upper: 0.006, Lower: -0.015}) || d.Class != "K7" || d.Mate != nil || d.Findings != nil {
		t.Errorf("25K7 gives %+v", d)
	}
	d := reader.ParseDesignation("Ø25 Н7/g6")
	if d.Size.Upper != 0.021 || d.Class != "H7" || d.MateClass != "g6" || *d.Mate != (calc.Size{Nominal: 25, Upper: -0.007, Lower: -0.02}) || d.Findings != nil {
		t.Errorf("25H7/g6 gives %+v", d)
	}
	for text, want := range map[string]string{
		"": "syntax", "25": "designation", "15°±1°": "designation", "25Q7": "class", "25H7/q6": "class", "4000H7": "class-size", "25ef7": "class-disputed",
	} {
		if f := reader.ParseDesignation(text).Findings; len(f) != 1 || f[0].Severity != reader.Error || f[0].Variant != want {
			t.Errorf("%q gives %+v, want the variant %s", text, f, want)
		}
	}
}

func TestAPrintedSizeReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	figure := func(span int) float64 {
		return float64(random.IntN(span)*min(random.IntN(5), 1)) / []float64{1, 10, 1000, 10000}[random.IntN(4)]
	}
	for range 5000 {
		a, b := figure(2000)-figure(2000)*float64(random.IntN(2)), -figure(2000)
		if random.IntN(4) == 0 {
			b = -a
		}
		for _, language := range []string{"ru", "en"} {
			printer := locale.For(language)
			size := calc.Size{Nominal: figure(30000), Upper: max(a, b), Lower: min(a, b)}
			d := reader.ParseDesignation(printer.Size(size))
			if got := d.Size; d.Findings != nil || got.Nominal != size.Nominal || !(calc.Range{Min: size.Lower, Max: size.Upper}).Holds(calc.Range{Min: got.Lower, Max: got.Upper}) || printer.Size(got) != printer.Size(size) {
				t.Fatalf("%q reads as %+v", printer.Size(size), d)
			}
		}
	}
}
