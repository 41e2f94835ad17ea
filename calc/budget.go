package calc

import (
	"cmp"
	"math"
	"slices"
)

// budget is the tolerance that the free links may use between them: (Σ(wT)ᵉ)^(1/e) ≤ left. Under
// max-min w = |ξ| and e = 1; under the probabilistic method w = t|ξ|λ/Cp and e = 2.
type budget struct {
	probabilistic bool
	exponent      float64
	weights       []float64 // parallel to the free links
	used, left    float64   // by the fixed links, and for the free ones
}

func (s system) weight(l *Link, probabilistic bool) float64 {
	if probabilistic {
		return s.t() * math.Abs(l.Ratio) * l.Scatter()
	}
	return math.Abs(l.Ratio)
}

// budgetFor shares a closing tolerance of that width. The free links must have no tolerance yet.
func (s system) budgetFor(free []int, width float64, probabilistic bool) budget {
	b := budget{probabilistic: probabilistic, exponent: 1 + float64(one(probabilistic))}
	b.weights = mapped(free, func(i int) float64 { return s.weight(&s.links[i], probabilistic) })
	b.used = s.field(probabilistic).Width()
	b.left = b.less(width, b.used)
	return b
}

// less takes a part out of a whole, and gives 0 where nothing remains.
func (b budget) less(whole, part float64) float64 {
	if atMost(whole, part) {
		return 0
	}
	if b.probabilistic {
		return math.Sqrt(whole*whole - part*part)
	}
	return whole - part
}

// spent is what these tolerances of the free links add up to.
func (b budget) spent(tolerances []float64) float64 {
	var sum float64
	for i, tolerance := range tolerances {
		sum += math.Pow(b.weights[i]*tolerance, b.exponent)
	}
	return math.Pow(sum, 1/b.exponent)
}

// equal is the one tolerance that every free link could have.
func (b budget) equal() float64 {
	return b.left / b.spent(slices.Repeat([]float64{1}, len(b.weights)))
}

// exhausted explains why nothing can be assigned, naming the fixed links, the greediest first.
func (s system) exhausted(b budget, free []int) *Notice {
	width := s.chain.Required.Width()
	fixed := indicesOf(s.links, func(l Link) bool { return l.Unknown == Known && l.Ratio*l.Tolerance() != 0 })
	effect := func(i int) float64 { return s.weight(&s.links[i], b.probabilistic) * s.links[i].Tolerance() }
	slices.SortStableFunc(fixed, func(i, j int) int { return cmp.Compare(effect(j), effect(i)) })
	fine := s.step() / 10
	n := &Notice{Code: "no-tolerance-left", Links: s.inTable(fixed), Numbers: map[string]float64{
		"required": width, "used": roundTo(b.used, fine), "excess": roundTo(b.used-width, fine), "left": roundTo(b.left, fine),
	}}
	switch {
	case b.left > 0 || len(fixed) == 0:
		n.Variant, n.Links = "too-fine", free
	case same(b.used, width):
		n.Variant = "exactly"
	}
	return n
}
