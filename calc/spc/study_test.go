package spc

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

var open = math.Inf(1)

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.9g, want %.9g ± %g", what, got, want, tolerance)
	}
}

func individuals(sizes ...float64) []Value {
	values := make([]Value, len(sizes))
	for i, size := range sizes {
		values[i].Size = size
	}
	return values
}

func grouped(groups ...[]float64) []Value {
	var values []Value
	for g, sizes := range groups {
		for _, size := range sizes {
			values = append(values, Value{Size: size, Subgroup: strconv.Itoa(g + 1)})
		}
	}
	return values
}

// normal draws n standard normal values, in subgroups if their size is over 1.
func normal(rng *rand.Rand, n, size int) []Value {
	values := make([]Value, n)
	for i := range values {
		values[i].Size = rng.NormFloat64()
		if size > 1 {
			values[i].Subgroup = strconv.Itoa(i / size)
		}
	}
	return values
}

func TestIndicesByHand(t *testing.T) {
	// The mean is 12, the squares about it sum to 10, and the moving ranges are 3, 2, 3 and 2.
	s := Analyse(individuals(10, 13, 11, 14, 12), 0, 20)
	within, overall := 2.5/1.128, math.Sqrt(10.0/4)
	near(t, "mean", s.Mean, 12, 1e-12)
	near(t, "σ within", s.SigmaWithin, within, 1e-12)
	near(t, "σ overall", s.SigmaOverall, overall, 1e-12)
	near(t, "Cp", s.Cp.Value, 20/(6*within), 1e-12)
	near(t, "Cpk", s.Cpk.Value, 8/(3*within), 1e-12)
	near(t, "Pp", s.Pp.Value, 20/(6*overall), 1e-12)
	near(t, "Ppk", s.Ppk.Value, 8/(3*overall), 1e-12)
	// The 2.5 % and 97.5 % points of χ² with 4 degrees of freedom are 0.4844 and 11.143.
	near(t, "Pp low", s.Pp.Low, s.Pp.Value*math.Sqrt(0.4844/4), 1e-3)
	near(t, "Pp high", s.Pp.High, s.Pp.Value*math.Sqrt(11.143/4), 1e-3)
}

func TestIntervalsCoverTheTrueIndices(t *testing.T) {
	const runs = 2000
	for _, size := range []int{1, 5} {
		rng := rand.New(rand.NewPCG(1, uint64(size)))
		var covered [4]float64
		for range runs {
			s := Analyse(normal(rng, 100, size), -6, 3)
			for i, index := range []*Index{s.Cp, s.Cpk, s.Pp, s.Ppk} {
				if truth := [...]float64{1.5, 1}[i%2]; index.Low <= truth && truth <= index.High {
					covered[i] += 1.0 / runs
				}
			}
		}
		for i, name := range []string{"Cp", "Cpk", "Pp", "Ppk"} {
			near(t, name+" coverage in subgroups of "+strconv.Itoa(size), covered[i], 0.95, 0.015)
		}
	}
}

func TestOpenLimits(t *testing.T) {
	values := individuals(10, 13, 11, 14, 12)
	s := Analyse(values, -open, 13)
	if s.Cp != nil || s.Pp != nil || s.OutOfLimits != 1 {
		t.Errorf("one limit: Cp %v, Pp %v, %d outside", s.Cp, s.Pp, s.OutOfLimits)
	}
	near(t, "Ppk", s.Ppk.Value, 1/(3*math.Sqrt(2.5)), 1e-12)
	near(t, "expected outside", s.ExpectedOutside, math.Erfc(1/math.Sqrt(5))/2, 1e-12)
	if s = Analyse(values, -open, open); s.Cpk != nil || s.Ppk != nil || s.OutOfLimits != 0 || s.ExpectedOutside != 0 {
		t.Errorf("no limits: %+v", s)
	}
}

func TestValueOnALimitIsInside(t *testing.T) {
	nominal, deviation := 0.1, 0.2
	if s := Analyse(individuals(0.3, 0.8, 0.2999999, 0.8000001), nominal+deviation, nominal+0.7); s.OutOfLimits != 2 {
		t.Errorf("%d values outside, want 2", s.OutOfLimits)
	}
}

func TestNoSpread(t *testing.T) {
	for _, values := range [][]Value{nil, individuals(20.1), individuals(20.1, 20.1, 20.1), grouped([]float64{0.1, 0.1, 0.1}, []float64{0.1, 0.1})} {
		s := Analyse(values, 0, 30)
		if s.N != len(values) || s.SigmaWithin != 0 || s.SigmaOverall != 0 || s.Cp != nil || s.Ppk != nil || s.Charts.Unstable() {
			t.Errorf("%v: %+v", values, s)
		}
	}
}

func TestSmallSpreadOfALargeSize(t *testing.T) {
	s := Analyse(individuals(5000.0001, 5000.0002, 5000.0003), 5000, 5000.001)
	near(t, "σ", s.SigmaOverall, 1e-4, 1e-11)
}

func TestSkewed(t *testing.T) {
	values := normal(rand.New(rand.NewPCG(2, 2)), 500, 1)
	if Analyse(values, -4, 4).Skewed {
		t.Error("normal values are called skewed")
	}
	for i := range values {
		values[i].Size = math.Abs(values[i].Size)
	}
	if !Analyse(values, -4, 4).Skewed {
		t.Error("folded values are not called skewed")
	}
}

func BenchmarkAnalyse(b *testing.B) {
	for _, size := range []int{1, 5} {
		values := normal(rand.New(rand.NewPCG(3, 3)), 100_000, size)
		b.Run("subgroups of "+strconv.Itoa(size), func(b *testing.B) {
			for b.Loop() {
				Analyse(values, -4, 4)
			}
		})
	}
}
