package reader

import (
	"slices"

	"dimchain/calc/costcurve"
	"dimchain/reader/internal/notation"
)

// costPair is a column of tolerances with the column of their costs.
type costPair struct {
	tolerance, cost *column
}

// findCostMatrix recognises one column of tolerances followed by a column for each link, headed by its name alone.
func (b *block) findCostMatrix() {
	if len(b.columns) < 2 || !b.columns[0].is(ColTolerance) || slices.ContainsFunc(b.columns[1:], func(c column) bool { return linkNamed(c.title) == "" }) {
		return
	}
	for i := range b.columns[1:] {
		c := &b.columns[i+1]
		c.match = match{term: ColCost, rest: linkNamed(c.title)}
	}
}

// costPairs joins each cost to the tolerance of the same link, else to the nearest one on its left.
func costPairs(b *block) (pairs []costPair) {
	named := map[string]*column{}
	var last *column
	for i := range b.columns {
		if c := &b.columns[i]; c.term == ColTolerance || c.term == colFullTolerance || c.term == colHalfTolerance {
			named[keyOf(c.linkName())] = c
			if last == nil {
				last = c
			}
		}
	}
	for i := range b.columns {
		switch c := &b.columns[i]; c.term {
		case ColTolerance, colFullTolerance, colHalfTolerance:
			last = c
		case ColCost:
			pair := costPair{named[keyOf(c.linkName())], c}
			if pair.tolerance == nil || c.linkName() == "" {
				pair.tolerance = last
			}
			pairs = append(pairs, pair)
		}
	}
	return pairs
}

// linkName is what follows the spelling in a header such as "Допуск А1, мм".
func (c *column) linkName() string {
	name, _ := splitUnit(c.rest)
	return name
}

func costColumns(b *block) (columns []*column) {
	for _, pair := range costPairs(b) {
		columns = append(columns, pair.tolerance, pair.cost)
	}
	return columns
}

// readCosts takes a pair of columns for each link, or one pair with the links named in a column.
func (a *annex) readCosts(index linkIndex) {
	ids := a.find(ColID)
	for _, pair := range costPairs(a.block) {
		name := field{at: pair.cost.at, filled: true}
		if name.Text = pair.cost.linkName(); name.Text == "" || index.find(name.Text) == nil && pair.tolerance.linkName() != "" {
			name.Text = pair.tolerance.linkName()
		}
		byRow := ids != nil && index.find(name.Text) == nil
		if name.Text == "" {
			name.Text = a.caption.label()
		}
		var found []target
		for i, l := range a.rows {
			if id := a.field(l, ids); byRow && id.filled {
				name = id
			} else if i > 0 {
				a.addCost(found, l, pair)
				continue
			}
			found = a.costTargets(index, name)
			a.addCost(found, l, pair)
		}
	}
}

func (a *annex) costTargets(index linkIndex, name field) (links []target) {
	for _, t := range a.narrow(index.find(name.label())) {
		if t.link >= 0 {
			links = append(links, t)
		}
	}
	if links == nil {
		a.warn("unknown-link/costs", name.quoted())
	}
	return a.share(links, name)
}

func (a *annex) addCost(links []target, l line, pair costPair) {
	tolerance, cost := a.field(l, pair.tolerance), a.field(l, pair.cost)
	if cost.blank() && (tolerance.blank() || pair.tolerance.linkName() == "" && pair.cost.linkName() != "") {
		return
	}
	width, unit, widthOK := tolerance.quantity()
	if unit.Kind == notation.NoUnit {
		unit = pair.tolerance.unit
	}
	if pair.tolerance.term == colHalfTolerance {
		width *= 2
	}
	price, priceOK := cost.number()
	for _, t := range links {
		switch {
		case !widthOK || width <= 0 || unit.Kind == notation.Percent:
			t.fail("bad-value/cost-tolerance", onSheet(a.page.name), tolerance.quoted())
		case !priceOK || price < 0:
			t.fail("bad-value/cost", onSheet(a.page.name), cost.quoted())
		default:
			link := &t.Task.Chain.Links[t.link]
			link.Costs = append(link.Costs, costcurve.Point{Tolerance: t.convert(width, unit), Cost: price})
		}
	}
}
