package calc

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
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

// draws is one stream of random sizes.
type draws struct {
	bits   *rand.PCG
	normal *rand.Rand
}

// newDraws starts the stream of that number. Streams of one seed are independent.
func newDraws(seed, stream uint64) draws {
	const golden = 0x9e3779b97f4a7c15
	mixer := rand.NewPCG(seed, (stream+1)*golden)
	mixer.Uint64()
	bits := rand.NewPCG(mixer.Uint64(), mixer.Uint64())
	return draws{bits, rand.New(bits)}
}

// add adds one draw of the term to every value. The bounded laws split 64 random bits into two
// uniforms, which is several times faster than distuv.
func (d draws) add(values []float64, t term) {
	const span = 1 << 32
	bits := d.bits
	switch t.law {
	case Uniform:
		scale := 2 * t.scale / Uniform.lambda() / span
		for len(values) >= 2 {
			u := bits.Uint64()
			values[0] += scale * (float64(int32(u)) + 0.5)
			values[1] += scale * (float64(int32(u>>32)) + 0.5)
			values = values[2:]
		}
		if len(values) == 1 {
			values[0] += scale * (float64(int32(bits.Uint64())) + 0.5)
		}
	case Triangular:
		scale := t.scale / Triangular.lambda() / span
		for i := range values {
			u := bits.Uint64()
			values[i] += scale * float64(int64(uint32(u))-int64(u>>32))
		}
	case Rayleigh:
		scale := t.scale / rayleighSigma
		for i := range values {
			values[i] += scale * (math.Sqrt(2*d.normal.ExpFloat64()) - rayleighMean)
		}
	default:
		for i := range values {
			values[i] += t.scale * d.normal.NormFloat64()
		}
	}
}

// sampleCurve fills values with the formula at random sizes. visit, unless nil, sees the sizes of
// each trial.
func (s system) sampleCurve(d draws, values []float64, visit func(trial int, sizes []float64)) {
	const batch = 64
	means := s.means()
	sizes, scatter := make([]float64, len(means)), make([][batch]float64, len(means))
	for trial := range values {
		if trial%batch == 0 {
			clear(scatter)
			for i := range scatter {
				d.add(scatter[i][:], term{s.links[i].Law, s.links[i].Sigma()})
			}
		}
		for i := range sizes {
			sizes[i] = means[i] + scatter[i][trial%batch]
		}
		values[trial] = s.curve.Eval(sizes)
		if visit != nil {
			visit(trial, sizes)
		}
	}
}
