package spc

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestLimitsMatchTheHandbookFactors(t *testing.T) {
	c := Analyse(grouped([]float64{1, 2, 3, 4, 5}, []float64{2, 3, 5, 7, 8}), 0, 9).Charts
	near(t, "R̄", c.MeanRange, 5, 1e-12)
	near(t, "A₂", (c.Location[0].Upper-4)/5, 0.577, 1e-3)
	near(t, "D₄", c.Spread[0].Upper/5, 2.114, 1e-3)
	near(t, "D₃", c.Spread[0].Lower, 0, 0)

	c = Analyse(individuals(1, 3, 1, 3), 0, 9).Charts
	near(t, "E₂", (c.Location[0].Upper-2)/2, 2.660, 1e-3)
	near(t, "D₄ of moving ranges", c.Spread[0].Upper/2, 3.267, 2e-3)
}

func TestUnequalSubgroups(t *testing.T) {
	s := Analyse(grouped([]float64{1, 3}, []float64{7}, []float64{1, 2, 4}), 0, 9)
	sigma := (2/1.128 + 3/1.693) / 2
	near(t, "σ", s.SigmaWithin, sigma, 1e-12)
	if c := s.Charts; !c.Subgrouped || c.D2 != 0 || len(c.Spread) != 2 || c.Spread[1].Sample != 2 {
		t.Fatalf("%+v", c)
	}
	for i, n := range []float64{2, 1, 3} {
		near(t, "upper limit", s.Charts.Location[i].Upper, 3+3*sigma/math.Sqrt(n), 1e-12)
	}
}

func TestSubgroupsOfOneAreIndividuals(t *testing.T) {
	s := Analyse(grouped([]float64{1}, []float64{3}, []float64{2}), 0, 9)
	if s.Charts.Subgrouped {
		t.Error("charted as subgroups")
	}
	near(t, "σ", s.SigmaWithin, 1.5/1.128, 1e-12)
}

func TestSignals(t *testing.T) {
	zigzag := func(n int, level float64) []float64 { return slices.Repeat([]float64{level - 1, level + 1}, n) }
	for name, c := range map[string]struct {
		sizes []float64
		want  map[int]Signal
	}{
		"steady": {zigzag(10, 0), nil},
		"spike":  {append(zigzag(10, 0), 12), map[int]Signal{20: Beyond}},
		"shift":  {append(zigzag(5, 0), zigzag(5, 2.5)...), map[int]Signal{8: Run, 18: Run}},
		"drift":  {append(zigzag(5, 0), -1.5, -1, -0.5, 0.5, 1, 1.5), map[int]Signal{15: Trend}},
	} {
		charts := Analyse(individuals(c.sizes...), -20, 20).Charts
		for i, p := range charts.Location {
			if p.Signal != c.want[i] {
				t.Errorf("%s: point %d has signal %d, want %d", name, i, p.Signal, c.want[i])
			}
		}
		if charts.Unstable() != (c.want != nil) {
			t.Errorf("%s: unstable is %v", name, charts.Unstable())
		}
	}
}

func TestChanceSignalsOfALongChartAreNotInstability(t *testing.T) {
	for _, size := range []int{1, 2, 5} {
		values := normal(rand.New(rand.NewPCG(4, 4)), 100_000, size)
		if c := Analyse(values, -4, 4).Charts; c.Unstable() || c.Signals(Beyond) == 0 {
			t.Errorf("steady subgroups of %d: unstable %v with %d points beyond", size, c.Unstable(), c.Signals(Beyond))
		}
		for i := range values[:len(values)/2] {
			values[i].Size++
		}
		if !Analyse(values, -4, 4).Charts.Unstable() {
			t.Errorf("subgroups of %d: a shift of 1σ is missed", size)
		}
	}
}
