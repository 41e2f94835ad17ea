package reader

import (
	"slices"

	"dimchain/reader/grid"
)

// infer fills the signs that are 0 with those that close the nominals, where just one way does.
func (c *chainReader) infer(links []*entry, signs []float64, closing, total *entry) {
	var open []int
	for i, sign := range signs {
		if sign == 0 {
			open = append(open, i)
		}
	}
	cells := func(indexes []int) (details []detail) {
		var ids []string
		for _, i := range indexes {
			ids, details = append(ids, links[i].link.ID), append(details, at(links[i].origin.At))
		}
		return append(details, names("links", ids), terms("column", ColDirection), terms("words", WordIncreasing, WordDecreasing))
	}
	if slices.ContainsFunc(links, func(e *entry) bool { return e.badSign }) {
		return
	}
	target, aimed := closing.target()
	if !aimed && closing == nil {
		target, aimed = total.target()
	}
	values, rest, summable := openTerms(links, signs, target)
	found, outcome := []float64(nil), noSigns
	if aimed && summable {
		found, outcome = closeSum(values, rest)
	}
	undirected := !slices.ContainsFunc(links, func(e *entry) bool { return e.sign != 0 })
	switch {
	case outcome == someSigns:
		if doubtful := c.adoptSigns(links, signs, open, found); len(doubtful) > 0 {
			c.fail("direction-ambiguous", cells(doubtful)...)
		}
	case undirected && (closing == nil || !aimed && !closing.origin.BadSize):
		for _, i := range open {
			signs[i] = 1
		}
		if len(links) > 1 {
			c.warn("all-increasing", at(c.Area.From), terms("column", ColDirection))
		}
	case !summable && undirected && c.Broken():
	case outcome == tooManySums:
		c.fail("direction-ambiguous/many", cells(open)...)
	case aimed && summable:
		c.fail("direction-ambiguous/none", append(cells(open), number("nominal", target.Mid()))...)
	default:
		c.fail("direction-ambiguous/missing", cells(open)...)
	}
}

func (c *chainReader) adoptSigns(links []*entry, signs []float64, open []int, found []float64) (doubtful []int) {
	ids := map[float64][]string{}
	var cells []grid.Address
	for k, i := range open {
		if signs[i] = found[k]; found[k] == 0 {
			doubtful = append(doubtful, i)
		} else {
			ids[found[k]], cells = append(ids[found[k]], links[i].link.ID), append(cells, links[i].origin.At)
		}
	}
	for _, sign := range []float64{1, -1} {
		if ids[sign] == nil {
			ids[sign] = []string{"—"}
		}
	}
	if len(cells) > 0 {
		c.note("direction-inferred", at(cells...), names("increasing", ids[1]), names("decreasing", ids[-1]))
	}
	return doubtful
}
