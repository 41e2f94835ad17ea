package calc

import (
	"math"
	"testing"
)

func TestDensityOfTwoUniformsIsATrapezium(t *testing.T) {
	a, b := link("A", 1, 0, 1, -1), link("B", 1, 0, 0.5, -0.5)
	a.Law, b.Law = Uniform, Uniform
	got := solved(t, &Chain{Links: []Link{a, b}}).Exact.Density([]float64{0, 1, -1.25, 2})
	for i, want := range []float64{0.5, 0.25, 0.125, 0} {
		wantNear(t, "density", got[i], want, 0.002)
	}
}

func TestCumulativeSharesOfSingleLaws(t *testing.T) {
	for law, under := range map[Law]func(float64) float64{
		Uniform:  func(x float64) float64 { return min(1, max(0, x)) },
		Normal:   func(x float64) float64 { return math.Erfc(6*(0.5-x)/math.Sqrt2) / 2 },
		Rayleigh: func(x float64) float64 { return 1 - math.Pow(0.0027, max(0, x)*x) },
	} {
		l := link("A", 1, 0, 1, 0)
		l.Law = law
		sizes := []float64{-9, -0.1, 0.05, 0.3, 0.5, 0.9, 1.1, 9}
		for i, got := range solved(t, &Chain{Links: []Link{l}}).Exact.cumulative(sizes) {
			wantNear(t, law.String(), got, under(sizes[i]), 1e-4)
		}
	}
}
