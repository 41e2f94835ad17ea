package calc

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat/distuv"
)

// bend finds how much further than its linearisation the formula reaches on each side. Both are run
// on the same fixed sample, so that sampling noise cancels and a verdict does not depend on the seed.
func (s system) bend(f Field) (below, above float64) {
	const (
		mostLinks = 200 // with more, a large sample takes too long, and the cautious estimate stands
		sampledT  = 3.0 // further out a sample this small shows nothing; curvature grows as t²
		caution   = 1.1 // covers what is left of the sampling noise
	)
	if below, above, slight := s.roughBend(f); slight || len(s.links) > mostLinks {
		return below, above
	}
	curved, straight := s.bothWays(f, min(20_000, 2_000*mostLinks/len(s.links)), 1)
	curved = slices.DeleteFunc(curved, math.IsNaN)
	t := min(f.T, sampledT)
	tail := int(distuv.UnitNormal.CDF(-t) * float64(len(straight)))
	if tail >= len(curved) {
		return math.Inf(1), math.Inf(1)
	}
	scale := caution * f.T * f.T / (t * t)
	reached, expected := trimmed(curved, tail), trimmed(straight, tail)
	return scale * max(0, expected.Min-reached.Min), scale * max(0, reached.Max-expected.Max)
}

// roughBend stretches a small sample beyond the field, and takes its largest departures from the
// line whole. That errs on the safe side, and by little where the bend is slight, as it mostly is.
func (s system) roughBend(f Field) (below, above float64, slight bool) {
	const trials, allowed = 128, 0.02 // of the field
	stretch := max(1.5, f.T/2)
	departures, straight := s.bothWays(f, trials, stretch)
	floats.Sub(departures, straight)
	if departures = slices.DeleteFunc(departures, math.IsNaN); len(departures) == 0 {
		return math.Inf(1), math.Inf(1), false
	}
	mean := floats.Sum(departures) / float64(len(departures))
	// The mean departure moves the field, and grows as the square of the stretch.
	excess := mean - mean/(stretch*stretch)
	least, most := slices.Min(departures)-excess, slices.Max(departures)-excess
	return max(0, -least), max(0, most), len(departures) == trials && atMost(most-least, allowed*f.Limits().Width())
}

// bothWays runs the function and its linearisation on one fixed sample.
func (s system) bothWays(f Field, trials int, stretch float64) (curved, straight []float64) {
	curved, straight = make([]float64, trials), slices.Repeat([]float64{f.Mean}, trials)
	s.sampleCurve(new(newStream(0, 0)), stretch, curved, straight)
	return curved, straight
}

// trimmed is the range of the values without that many at each end. It sorts only those that stay
// among the outermost for a while.
func trimmed(values []float64, tail int) Range {
	last := func(sign float64) float64 {
		kept, bound := make([]float64, 0, 2*tail+2), math.Inf(1)
		for _, v := range values {
			if sign*v >= bound {
				continue
			}
			if kept = append(kept, sign*v); len(kept) == cap(kept) {
				slices.Sort(kept)
				kept, bound = kept[:tail+1], kept[tail]
			}
		}
		slices.Sort(kept)
		return sign * kept[tail]
	}
	return Range{last(1), last(-1)}
}
