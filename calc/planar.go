package calc

import (
	"math"

	"dimchain/calc/formula"
)

// projection is a planar chain with toleranced angles: Σ ξ·A·cos θ. The sizes are the lengths, then
// the angles that vary, in degrees.
type projection []projected

type projected struct {
	ratio float64
	angle int // index of the angle among the sizes; 0 where it is exact and already in ratio
}

// project turns the angles of a planar chain into ratios. Each toleranced angle becomes a link.
func (s *system) project() {
	p := make(projection, len(s.links))
	for i := range p {
		l := s.links[i]
		p[i].ratio = l.Ratio
		switch {
		case l.Angle == nil:
		case l.Angle.Tolerance() == 0:
			p[i].ratio *= cosDegrees(l.Angle.Limits().Min)
		default:
			p[i].angle = len(s.links)
			s.links = append(s.links, Link{ID: "∠" + l.ID, Description: l.Description, Size: *l.Angle, Angular: true, Law: l.Law})
			s.curve = p
		}
		s.links[i].Ratio = p[i].ratio
	}
}

// cosDegrees is exactly 0 at a right angle and 0.5 at 60°.
func cosDegrees(angle float64) float64 {
	const digits = 1e15
	return math.Round(math.Cos(math.Mod(angle, 360)*math.Pi/180)*digits)/digits + 0
}

func (t projected) cos(sizes []float64) float64 {
	if t.angle == 0 {
		return 1
	}
	return cosDegrees(sizes[t.angle])
}

func (p projection) Eval(sizes []float64) float64 {
	var sum float64
	for i, t := range p {
		sum += t.ratio * sizes[i] * t.cos(sizes)
	}
	return sum
}

func (p projection) Gradient(sizes []float64) []float64 {
	gradient := make([]float64, len(sizes))
	for i, t := range p {
		gradient[i] = t.ratio * t.cos(sizes)
		if t.angle != 0 {
			gradient[t.angle] = t.ratio * sizes[i] * cosDegrees(sizes[t.angle]+90) * math.Pi / 180
		}
	}
	return gradient
}

// Extremes adds up those of the terms, which share no size. A cosine peaks at the ends of the
// angle's field, or at a multiple of 180° inside it.
func (p projection) Extremes(lo, hi []float64) (formula.Extremes, error) {
	e := formula.Extremes{Proven: true}
	for i, t := range p {
		cosines := []float64{t.cos(lo), t.cos(hi)}
		if t.angle != 0 {
			first := 180 * math.Ceil(lo[t.angle]/180)
			for _, peak := range []float64{first, first + 180} {
				if peak <= hi[t.angle] {
					cosines = append(cosines, cosDegrees(peak))
				}
			}
		}
		reach := Range{math.Inf(1), math.Inf(-1)}
		for _, c := range cosines {
			a, b := t.ratio*c*lo[i], t.ratio*c*hi[i]
			reach = reach.union(Range{min(a, b), max(a, b)})
		}
		e.Min, e.Max = e.Min+reach.Min, e.Max+reach.Max
	}
	return e, nil
}
