package costcurve

import "math"

// Item is a link whose tolerance is to be chosen.
type Item struct {
	Curve    Curve
	Min, Max float64 // above 0
	Weight   float64 // what a unit of its tolerance takes from the budget
}

// Cheapest gives the tolerances T of least total cost with Σ(Weight·T)^exponent ≤ budget^exponent,
// the exponent being 1 for max-min and 2 for the probabilistic method. It reports false where even
// the tightest tolerances exceed the budget.
//
// The problem is convex, so at its one optimum every link not at a bound saves the same amount per
// unit of the budget. That price is found by bisection.
func Cheapest(items []Item, budget, exponent float64) ([]float64, bool) {
	p := problem{items, exponent}
	limit := math.Pow(budget, exponent)
	tight, loose := make([]float64, len(items)), make([]float64, len(items))
	for i, item := range items {
		tight[i], loose[i] = item.Min, item.Max
		if item.Weight == 0 {
			tight[i] = item.Max
		}
	}
	const noise = 1e-9
	if !(budget >= 0) || p.spent(tight) > limit*(1+noise) {
		return nil, false
	}
	if p.spent(loose) <= limit {
		return loose, true
	}
	// The price's logarithm is halved, from the whole range of a float64.
	for cheap, dear := -700.0, 700.0; dear-cheap > 1e-10; {
		middle := (cheap + dear) / 2
		if tolerances := p.atPrice(math.Exp(middle), tight, loose); p.spent(tolerances) > limit {
			cheap, loose = middle, tolerances
		} else {
			dear, tight = middle, tolerances
		}
	}
	// A straight stretch of a curve jumps from end to end at its price. It takes what is left.
	share := max(0, limit-p.spent(tight)) / (p.spent(loose) - p.spent(tight))
	for i := range tight {
		if from, to := math.Pow(tight[i], exponent), math.Pow(loose[i], exponent); share > 0 && from < to {
			tight[i] = max(tight[i], min(math.Pow(from+share*(to-from), 1/exponent), loose[i]))
		}
	}
	return tight, true
}

type problem struct {
	items    []Item
	exponent float64
}

func (p problem) spent(tolerances []float64) float64 {
	var sum float64
	for i, item := range p.items {
		sum += math.Pow(math.Abs(item.Weight)*tolerances[i], p.exponent)
	}
	return sum
}

// atPrice widens each tolerance, from tight towards loose, for as long as that saves more than the
// price of the budget it takes.
func (p problem) atPrice(price float64, tight, loose []float64) []float64 {
	tolerances := make([]float64, len(p.items))
	for i, item := range p.items {
		rate := price * p.exponent * math.Pow(math.Abs(item.Weight), p.exponent)
		pays := func(t float64) bool { return item.Curve.saving(t) > rate*math.Pow(t, p.exponent-1) }
		lo, hi := tight[i], loose[i]
		if pays(hi) {
			lo = hi
		} else if !pays(lo) {
			hi = lo
		}
		for hi-lo > 1e-12*hi {
			if middle := (lo + hi) / 2; pays(middle) {
				lo = middle
			} else {
				hi = middle
			}
		}
		tolerances[i] = lo
	}
	return tolerances
}
