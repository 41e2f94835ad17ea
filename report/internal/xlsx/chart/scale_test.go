package chart

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestScale(t *testing.T) {
	for _, c := range []struct {
		values []float64
		want   string
	}{
		{[]float64{399.93, 400.21}, "399.9 400.25 0.05 0.00"},
		{[]float64{0, 65, math.NaN()}, "0 70 10 0"},
		{[]float64{-0.3, 0}, "-0.3 0 0.05 0.00"},
		{[]float64{0}, "0 1 0.2 0.0"},
		{[]float64{20, 20}, "19 21 0.5 0.0"},
	} {
		var values span
		values.add(c.values...)
		s := values.scale(7, 0)
		if got := s.spell(s.min) + " " + s.spell(s.max) + " " + s.spell(s.step) + " " + s.format(); got != c.want {
			t.Errorf("%v: got %s, want %s", c.values, got, c.want)
		}
	}
}

func TestScaleHoldsItsValuesInFewSteps(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		low := random.NormFloat64() * math.Pow10(random.IntN(8)-4)
		high := low + random.Float64()*math.Pow10(random.IntN(10)-5)
		s := span{low, high, true}.scale(7, 0.03)
		if steps := (s.max - s.min) / s.step; s.min > low || s.max < high || steps > 9.5 {
			t.Fatalf("%+v for %v to %v", s, low, high)
		}
	}
}
