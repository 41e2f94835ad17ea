package calc

import (
	"math"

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
	return s.perLink(func(l *Link) float64 { return l.Nominal + l.Centre() })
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
		// Less than this part of the field moves the risk from 0.27 % to no more than 0.29 %.
		const negligible = 0.004
		if below, above := s.bend(f); max(below, above) > negligible*f.Checked.Width() {
			f.Checked = Range{f.Checked.Min - below, f.Checked.Max + above}
		}
	}
	return f
}
