package calc

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// term is one random addend of the closing link, with mean 0. A negative scale mirrors the law.
type term struct {
	law   Law
	scale float64 // the standard deviation
}

// terms reduces a linear chain to its random addends. Normal links are merged, since their sum is
// exactly normal, and the order is fixed so that the order of rows changes no figure.
func (s system) terms() []term {
	terms := make([]term, 0, len(s.links))
	for i := range s.links {
		l := &s.links[i]
		scale := l.Ratio * l.Sigma()
		if l.Law != Rayleigh {
			scale = math.Abs(scale)
		}
		if scale != 0 {
			terms = append(terms, term{l.Law, scale})
		}
	}
	slices.SortFunc(terms, func(a, b term) int { return cmp.Or(cmp.Compare(a.law, b.law), cmp.Compare(a.scale, b.scale)) })
	for len(terms) > 1 && terms[1].law == Normal {
		terms[1].scale = math.Hypot(terms[0].scale, terms[1].scale)
		terms = terms[1:]
	}
	return terms
}

// add adds one draw of each term to every value. Two uniform terms share a draw of the generator,
// and a triangular one is such a pair.
func (x *xoshiro) add(values []float64, terms ...term) {
	for n := 0; n < len(terms); n++ {
		switch t := terms[n]; {
		case t.law == Uniform && n+1 < len(terms) && terms[n+1].law == Uniform:
			n++
			x.addUniforms(values, t.top(), terms[n].top())
		case t.law == Uniform:
			x.addUniforms(values, t.top(), 0)
		case t.law == Triangular:
			x.addUniforms(values, t.top()/2, t.top()/2)
		case t.law == Rayleigh:
			x.addRayleigh(values, t.scale/rayleighSigma)
		default:
			x.addNormal(values, t.scale)
		}
	}
}

// sampleCurve fills values with the formula at random sizes, whose scatter is stretched by that
// factor. straight, unless nil, gets what the ratios make of the same sizes, less their mean.
func (s system) sampleCurve(x *xoshiro, stretch float64, values, straight []float64) {
	const batch = 32
	means := s.means()
	sizes, scatter := make([]float64, len(means)), make([][batch]float64, len(means))
	for start := 0; start < len(values); start += batch {
		n := min(batch, len(values)-start)
		clear(scatter)
		for i := range scatter {
			l := &s.links[i]
			x.add(scatter[i][:n], term{l.Law, stretch * l.Sigma()})
			if straight != nil {
				floats.AddScaled(straight[start:start+n], l.Ratio, scatter[i][:n])
			}
		}
		for trial := range n {
			for i := range sizes {
				sizes[i] = means[i] + scatter[i][trial]
			}
			values[start+trial] = s.curve.Eval(sizes)
		}
	}
}
