package calc

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"
)

// Field is the closing link by the probabilistic method: Mean ± T·Sigma.
type Field struct {
	Mean, Sigma, T float64
	// Checked is the field that verdicts use. Where the closing link is not a sum, it is widened by
	// what the curvature adds.
	Checked Range
}

// Limits gives Mean ± T·Sigma.
func (f Field) Limits() Range { return Spread{f.Mean, f.T * f.Sigma}.Limits() }

// Risk is the share of a normal law that lies outside the field.
func (f Field) Risk() float64 { return 2 * distuv.UnitNormal.CDF(-f.T) }

// Cpk is the distance from the mean to the nearer limit, in units of 3σ. It is not finite where σ is 0.
func (f Field) Cpk(required Range) float64 {
	return min(required.Max-f.Mean, f.Mean-required.Min) / (3 * f.Sigma)
}

func (s system) means() []float64 {
	means := make([]float64, len(s.links))
	for i := range s.links {
		means[i] = s.links[i].Nominal + s.links[i].Centre()
	}
	return means
}

func (s system) probabilistic() Field {
	var variance float64
	for i := range s.links {
		sigma := s.links[i].Ratio * s.links[i].Sigma()
		variance += sigma * sigma
	}
	f := Field{Mean: s.at(s.means()), Sigma: math.Sqrt(variance), T: s.t()}
	f.Checked = f.Limits()
	if s.curve != nil {
		below, above := s.bend(f)
		f.Checked = Range{f.Checked.Min - below, f.Checked.Max + above}
	}
	return f
}

// bend finds how much further than its linearisation the formula reaches on each side. Both are run
// on the same fixed sample, so that sampling noise cancels and a verdict does not depend on the seed.
func (s system) bend(f Field) (below, above float64) {
	const (
		sampledT = 3.0 // further out a sample this small shows nothing; curvature grows as t²
		caution  = 1.1 // covers what is left of the sampling noise
	)
	n := min(20_000, max(2_000, 400_000/len(s.links)))
	draws, means := newDraws(0, 0), s.means()
	curved, straight := make([]float64, n), make([]float64, n)
	s.sampleCurve(draws, curved, func(trial int, sizes []float64) {
		straight[trial] = f.Mean
		for i := range s.links {
			straight[trial] += s.links[i].Ratio * (sizes[i] - means[i])
		}
	})
	curved = slices.DeleteFunc(curved, math.IsNaN)
	slices.Sort(curved)
	slices.Sort(straight)
	t := min(f.T, sampledT)
	tail := int(distuv.UnitNormal.CDF(-t) * float64(n))
	if tail >= len(curved) {
		return math.Inf(1), math.Inf(1)
	}
	scale := caution * f.T * f.T / (t * t)
	below = straight[tail] - curved[tail]
	above = curved[len(curved)-1-tail] - straight[n-1-tail]
	return scale * max(0, below), scale * max(0, above)
}
