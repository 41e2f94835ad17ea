package reader

import (
	"slices"

	"dimchain/reader/internal/notation"
)

// layout says which column of a table of links holds what.
type layout struct {
	*block
	by         map[Term]*column
	sizes      []*column // whole sizes; the nominal column is the first
	fields     []*column // tolerances and classes
	sides      []*column // a column for each direction
	directions []*column // ours may stand beside a half-filled one of the user's
}

// passedOver are columns that say nothing about a link and need no note.
var passedOver = []Term{colSerial, ColOriginalText, ColOriginalCell, ColRemarks, colChain, colInclude}

func (r *reading) newLayout(b *block, rows []line, n *findings) *layout {
	t := &layout{block: b, by: map[Term]*column{}}
	t.resolveByContent(rows)
	t.guessSizes(rows, n)
	t.acceptLoose(n)
	var unknown, ids []*column
	for i := range b.columns {
		switch c := &b.columns[i]; {
		case !c.exact() || c.is(ColCost, ColDate, ColSubgroup, ColStep, ColGearGroup, colValue, colLog, ColStandardSpeed, ColActualSpeed):
			unknown = append(unknown, c)
		case c.is(ColID):
			ids = append(ids, c)
		case c.is(ColRemarks) && !t.has(ColDirection, ColRatio):
			r.adopt(t, c, rows, n)
		case !c.is(passedOver...):
			t.assign(c, rows, n)
		}
	}
	unknown = slices.DeleteFunc(unknown, func(c *column) bool {
		count, _ := t.count(rows, c)
		return count == 0 || r.adopt(t, c, rows, n)
	})
	unknown = t.chooseNames(ids, unknown, rows)
	t.checkComplete(unknown, rows, n)
	r.reportUnknown(unknown, n)
	return t
}

// count gives how many cells of a column are filled, and how many of those hold figures.
func (b *block) count(rows []line, c *column) (count, figures int) {
	for _, l := range rows {
		if cell, ok := l.cell(c.index); ok {
			count++
			if figure(cell) {
				figures++
			}
		}
	}
	return count, figures
}

func (t *layout) assign(c *column, rows []line, n *findings) {
	term := meaning(c)
	if c.guessed {
		n.warn("column-guessed", at(t.page.address(t.bottom(), c.index)), quote("header", c.title), terms("term", term))
	}
	if c.side != "" {
		if t.sides = append(t.sides, c); term == ColDirection {
			return
		}
	}
	switch term {
	case ColNominal:
		if t.by[term] == nil {
			t.sizes = slices.Insert(t.sizes, 0, c)
		} else {
			t.sizes = append(t.sizes, c)
		}
	case ColSize:
		t.sizes = append(t.sizes, c)
	case ColTolerance, ColClass:
		t.fields = append(t.fields, c)
	case ColDirection:
		t.directions = append(t.directions, c)
	default:
		if count, _ := t.count(rows, c); t.by[term] != nil && count > 0 && term != ColDescription {
			n.warn("duplicate-column", at(c.at), quote("header", c.title), quote("first", t.by[term].title))
		}
	}
	if t.by[term] == nil {
		t.by[term] = c
	}
}

// meaning gives the exported term of a column. Its unit outranks its name: α in 1/°C is an expansion.
func meaning(c *column) Term {
	switch kind := c.unit.Kind; {
	case c.is(colMinus):
		return ColLower
	case c.is(colHalfTolerance, colFullTolerance, colDeviations):
		return ColTolerance
	case c.is(colLimits):
		return ColSize
	case c.is(colGrade):
		return ColClass
	case c.is(ColAsymmetry, ColThermal) && (kind == notation.PerDegree || kind == notation.Scale):
		return ColExpansion
	case c.is(ColAsymmetry, ColExpansion) && kind == notation.LengthPerDegree:
		return ColThermal
	case c.is(ColAsymmetry) && kind == notation.Angle:
		return ColAngle
	}
	return c.term
}

// checkComplete speaks up where half of a size has no column. Unread figures beside it are most
// likely that half, and then nothing is solved.
func (t *layout) checkComplete(unknown []*column, rows []line, n *findings) {
	var missing Term
	has := func(term Term) bool { return t.by[term] != nil }
	switch {
	case len(t.sizes) == 0 && !has(ColMin) && !has(ColMax) && !has(colHole):
		missing = ColNominal
	case has(ColTolerance):
		return
	case has(ColUpper) && !has(ColLower):
		missing = ColLower
	case has(ColLower) && !has(ColUpper):
		missing = ColUpper
	default:
		return
	}
	for _, c := range unknown {
		if count, figures := t.count(rows, c); 2*figures > count {
			n.fail("column-missing/unread", at(c.at), quote("header", c.title), terms("term", missing))
			return
		}
	}
	n.warn("column-missing", at(t.columns[0].at), terms("term", missing))
}

func (r *reading) reportUnknown(unknown []*column, n *findings) {
	var titles []string
	var cells []detail
	for _, c := range unknown {
		near := c.term
		if near == "" {
			near = r.nearest(&r.vocabulary.columns, c.title)
		} else if !c.loose {
			near = ""
		}
		switch {
		case c.title == noTitle:
			n.warn("unknown-column/unheaded", at(c.at))
		case near != "" && !slices.Contains(passedOver, near) && !slices.Contains(nameTerms, near) && !slices.Contains([]Term{ColCost, ColDate, colLog, ColStandardSpeed}, near):
			n.warn("unknown-column/near", at(c.at), quote("header", c.title), terms("term", near))
		default:
			titles, cells = append(titles, c.title), append(cells, at(c.at))
		}
	}
	if len(titles) > 0 {
		n.note("unknown-column", append(cells, names("headers", titles))...)
	}
}

// cell reads a line's cell in the column of a term.
func (t *layout) cell(l line, term Term) field { return t.field(l, t.by[term]) }

// sizeColumns lists every column that holds a part of a size.
func (t *layout) sizeColumns() []*column {
	all := slices.Concat(t.sizes, t.fields)
	for _, term := range []Term{ColUpper, ColLower, ColMin, ColMax, colMiddle, colHole, colPin} {
		if c := t.by[term]; c != nil {
			all = append(all, c)
		}
	}
	slices.SortFunc(all, func(a, b *column) int { return a.index - b.index })
	return all
}
