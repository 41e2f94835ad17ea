package calc

import (
	"slices"

	"dimchain/calc/costcurve"
)

// LinkCosts is the curves fitted to one link's cost table.
type LinkCosts struct {
	Link int
	costcurve.Fits
}

func (s system) costCurves() []LinkCosts {
	var all []LinkCosts
	for i, l := range s.links {
		if len(l.Costs) == 0 {
			continue
		}
		fits := costcurve.Fit(l.Costs)
		if len(fits.Curves) == 0 {
			s.note(Notice{Code: "cost-table", Variant: "unusable", Links: []int{i}})
			continue
		}
		if fits.Trouble != "" {
			s.note(Notice{Code: "cost-table", Variant: string(fits.Trouble), Links: []int{i}})
		}
		all = append(all, LinkCosts{i, fits})
	}
	return all
}

func (a allocator) costsOf(link int) (costcurve.Fits, bool) {
	n, ok := slices.BinarySearchFunc(a.costs, link, func(c LinkCosts, link int) int { return c.Link - link })
	if !ok {
		return costcurve.Fits{}, false
	}
	return a.costs[n].Fits, true
}

func (a allocator) uncosted() []int {
	return slices.DeleteFunc(slices.Clone(a.open), func(i int) bool { _, ok := a.costsOf(i); return ok })
}

// leastCost minimises the total cost within the ranges of the tables. A link without a table keeps
// the tolerance of the one-grade way, or else of the equal one.
func (a allocator) leastCost(b budget) (p proposal, ok bool) {
	if len(a.uncosted()) == len(a.open) {
		return p, false
	}
	base, ok := a.oneGrade(b)
	if !ok {
		base = a.equalTolerances(b)
	}
	p.tolerances = base.tolerances
	var items, onGrid []costcurve.Item
	var places []int
	for n, i := range a.open {
		fits, ok := a.costsOf(i)
		if !ok {
			continue
		}
		step := a.stepOf(a.links[i])
		least := max(step, ceilTo(fits.Min, step))
		items = append(items, costcurve.Item{Curve: fits.Best, Min: fits.Min, Max: fits.Max, Weight: b.weights[n]})
		onGrid = append(onGrid, costcurve.Item{Curve: fits.Best, Min: least, Max: max(least, fits.Max), Weight: b.weights[n]})
		places, p.tolerances[n] = append(places, n), 0
		if n == a.balancing {
			p.most = max(least, fits.Max)
		}
	}
	left := b.less(b.left, b.spent(p.tolerances))
	best, ok := costcurve.Cheapest(items, left, b.exponent)
	// Solved again with bounds of whole steps, rounding down cannot take a link out of its table.
	drawable, alsoOK := costcurve.Cheapest(onGrid, left, b.exponent)
	if !ok || !alsoOK {
		return p, false
	}
	for k, n := range places {
		p.Total += items[k].Curve.Cost(best[k])
		p.tolerances[n] = drawable[k]
	}
	return p, true
}
