package mechanism

import (
	"errors"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"dimchain/calc"
	"dimchain/calc/linkage"
	"dimchain/reader"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/doctest"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
	"dimchain/report/record"
)

var (
	russian = part.Writer{Printer: locale.For("ru")}
	english = part.Writer{Printer: locale.For("en")}
)

func wording(t *testing.T, p part.Part) string {
	t.Helper()
	front := doc.Section{Blocks: append([]doc.Block{p.Verdict, doc.List{Items: p.Conclusions}}, p.Lead...)}
	return doctest.Wording(t, append([]doc.Section{front}, p.Sections...)...)
}

func bars(l [4]float64, deviation, crankDeg float64) linkage.FourBar {
	bar := func(i int) linkage.Bar { return linkage.Bar{Nominal: l[i], Upper: deviation, Lower: -deviation} }
	return linkage.FourBar{Crank: bar(0), Coupler: bar(1), Rocker: bar(2), Frame: bar(3), Unit: "m", Omega: math.Pi / 3, CrankDeg: crankDeg}
}

// published is the crank-rocker of Duzelbaev et al. (2018), with tolerances of our own.
func published() linkage.FourBar { return bars([4]float64{0.416, 0.999, 0.715, 1}, 0.001, 430.0/3) }

func reportOn(t *testing.T, w part.Writer, task linkage.FourBar) (part.Part, record.Linkage) {
	t.Helper()
	r, err := linkage.Solve(task)
	if err != nil {
		t.Fatal(err)
	}
	return Linkage(w, r)
}

// eachOddLinkage solves linkages of every kind and scale. Whole lengths and round angles make
// parallelograms, change points and dead positions common.
func eachOddLinkage(n int, check func(*linkage.Result, error)) {
	rng := rand.New(rand.NewPCG(8, 8))
	for range n {
		scale := math.Pow10(rng.IntN(9) - 4)
		var l [4]float64
		for i := range l {
			l[i] = scale * []float64{0.02, 1, 2, 3, 3, 4, 4, 5}[rng.IntN(8)]
		}
		task := bars(l, scale*[]float64{0, 1e-5, 0.01, 0.3}[rng.IntN(4)], float64(15*rng.IntN(72)-360))
		task.Omega, task.AllowedDeg, task.AnyAngle = float64(rng.IntN(3)-1), float64(rng.IntN(2)), rng.IntN(3) == 0
		check(linkage.Solve(task))
	}
}

func TestPublishedLinkage(t *testing.T) {
	p, out := reportOn(t, russian, published())
	doctest.Mentions(t, wording(t, p), "требование к точности не задано", "кривошипно-коромысловый",
		"Скорость, м/с | −0,2601 | −0,3494 | 0,4356 | −0,3123 | −0,2083", "lmin + lmax = 1,416 < 1,714 м")
	if out.Verdict != calc.Unchecked || math.Abs(float64(out.C.Acceleration[0])-0.264) > 1e-3 || p.Table.Required != nil {
		t.Errorf("%+v", out)
	}
}

func TestVerdictRestsOnTheWorstAngle(t *testing.T) {
	task := published()
	task.AllowedDeg = 0.3
	p, out := reportOn(t, english, task)
	if out.RockerErrorDeg.Upper > 0.3 || out.Verdict != calc.Fail || p.Table.Usage <= 1 || p.Table.Blame[0].Description != "coupler" {
		t.Errorf("error at the given angle %v, summary %+v", out.RockerErrorDeg, p.Table)
	}
	doctest.Mentions(t, wording(t, p), "not accurate enough", "at the worst point of the turn", "exceeds ±0.3°", "multiplied by")
}

func TestErrorAHairOverItsLimitPrintsAsOver(t *testing.T) {
	if got := decimalsApart(english, 0.300004, 0.3, 3); got != 6 {
		t.Errorf("%d decimals, want 6", got)
	}
}

func TestLinkageThatMayJam(t *testing.T) {
	task := bars([4]float64{1, 3, 2.01, 4}, 0.01, 180)
	task.AllowedDeg = 5
	p, out := reportOn(t, english, task)
	if out.Verdict != calc.Fail || !math.IsNaN(float64(out.RockerErrorDeg.Upper)) || p.Table.Computed != nil {
		t.Errorf("%+v", out)
	}
	doctest.Mentions(t, wording(t, p), "may jam")
}

func TestLinkageAtRestHasNoVelocities(t *testing.T) {
	task := published()
	task.Omega = 0
	if p, _ := reportOn(t, english, task); strings.Contains(wording(t, p), "m/s") {
		t.Error("velocities are printed")
	}
}

func TestCrankAngleOfManyTurns(t *testing.T) {
	task := published()
	task.CrankDeg = 360e15
	if _, out := reportOn(t, english, task); math.Abs(float64(out.B.Position[0])-0.416) > 1e-9 {
		t.Errorf("B is at %v", out.B.Position)
	}
}

func TestOddLinkagesAreWordedInFull(t *testing.T) {
	kinds := map[linkage.Kind]bool{}
	eachOddLinkage(200, func(r *linkage.Result, err error) {
		for _, w := range []part.Writer{russian, english} {
			var faults []linkage.Fault
			if fault, ok := errors.AsType[*linkage.Fault](err); ok {
				faults = append(faults, *fault)
			} else {
				p, _ := Linkage(w, r)
				wording(t, p)
				faults, kinds[r.Kind] = r.Warnings, true
			}
			for _, f := range faults {
				doctest.Wording(t, doc.Section{Title: w.Finding(reader.Finding{Code: f.Code, Variant: f.Variant, Numbers: f.Numbers})})
			}
		}
	})
	if len(kinds) != 7 {
		t.Errorf("only these kinds were tried: %v", kinds)
	}
}

func BenchmarkLinkage(b *testing.B) {
	r, err := linkage.Solve(published())
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		Linkage(russian, r)
	}
}
