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
	directions []*column // ours may stand beside a half-filled one of the user's
}

// passedOver are columns that say nothing about a link and need no note.
var passedOver = []Term{colSerial, ColOriginalText, ColOriginalCell, ColRemarks}

func (r *reading) newLayout(b *block, rows []line, n *findings) *layout {
	t := &layout{block: b, by: map[Term]*column{}}
	t.resolveByContent(rows)
	t.guessSizes(rows, n)
	t.acceptLoose(n)
	var unknown, ids []*column
	for i := range b.columns {
		switch c := &b.columns[i]; {
		case !c.exact() || c.is(ColCost, ColDate, ColSubgroup, ColStep, ColGearGroup, colValue):
			unknown = append(unknown, c)
		case c.is(ColID):
			ids = append(ids, c)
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

// resolveByContent settles the headers that have two meanings.
func (t *layout) resolveByContent(rows []line) {
	for i := range t.columns {
		c := &t.columns[i]
		if !c.is(colDimension, ColSize, colHalfTolerance) {
			continue
		}
		count, figures := t.count(rows, c)
		if c.is(colHalfTolerance) {
			// "+/-" may head the directions.
			if count > 0 && figures == 0 && !t.has(ColDirection, ColRatio) && t.has(ColUpper, ColTolerance, ColSize) {
				c.term = ColDirection
			}
			continue
		}
		others := t.has(ColNominal, colValue) || c.is(colDimension) && t.has(ColSize) || t.has(ColMin) && t.has(ColMax)
		if others && (2*figures < count || t.serial(rows, c)) {
			c.term = ColID
		} else {
			c.term = ColSize
		}
	}
}

// guessSizes finds the sizes of a table that has no plain header for them.
func (t *layout) guessSizes(rows []line, n *findings) {
	if t.has(sizeTerms...) {
		return
	}
	for i := range t.columns {
		c := &t.columns[i]
		sizes, toleranced := countSizes(rows, c)
		if c.is(colValue) || sizes > 0 && (c.term == ColSize || c.term == ColNominal) || c.term == "" && 2*toleranced > len(rows) {
			if !c.is(colValue) {
				n.warn("column-guessed", at(c.at), quote("header", c.title), terms("term", ColSize))
			}
			c.term, c.loose = ColSize, false
			return
		}
	}
}

// acceptLoose takes a header such as "Верхнее отклонение по КД" where no better one gives its term.
func (t *layout) acceptLoose(n *findings) {
	for i := range t.columns {
		c := &t.columns[i]
		needed := false
		switch c.term {
		case ColUpper, ColRatio, ColLaw, ColExpansion:
			needed = !t.has(c.term)
		case ColLower, colMinus:
			needed = !t.has(ColLower, colMinus)
		case ColTolerance, colDeviations:
			needed = t.has(ColNominal) && !t.has(deviationTerms...) && !t.has(ColMin)
		}
		if c.loose && needed {
			c.loose = false
			n.warn("column-guessed/header", at(c.at), quote("header", c.title), terms("term", meaning(c)))
		}
	}
}

// serial reports whether a column counts its rows.
func (b *block) serial(rows []line, c *column) bool {
	for i, l := range rows[:min(len(rows), 3)] {
		if value, ok := b.field(l, c).number(); !ok || value != float64(i+1) {
			return false
		}
	}
	return len(rows) > 0
}

func (t *layout) assign(c *column, rows []line, n *findings) {
	term := meaning(c)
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

// adopt takes a column with an unknown header whose cells can only be directions or kinds of size.
func (r *reading) adopt(t *layout, c *column, rows []line, n *findings) bool {
	seen, spelled := map[Term]bool{}, false
	for _, l := range rows {
		if cell, ok := l.cell(c.index); ok {
			term := r.vocabulary.word(cell.Text, WordIncreasing, WordDecreasing, WordClosing, WordShaft, WordHole, WordOtherSurface)
			if term == "" {
				return false
			}
			seen[term], spelled = true, spelled || len(cell.Text) > len("→")
		}
	}
	surface, direction := seen[WordShaft] || seen[WordHole], seen[WordIncreasing] || seen[WordDecreasing] && spelled
	switch {
	case direction && !surface && t.by[ColDirection] == nil && t.by[ColRatio] == nil:
		c.match = match{term: ColDirection}
	case surface && !direction && t.by[ColSurface] == nil && t.has(ColID):
		c.match = match{term: ColSurface}
	default:
		return false
	}
	t.assign(c, rows, n)
	n.note("column-guessed", at(c.at), quote("header", c.title), terms("term", c.term))
	return true
}

// chooseNames picks the column of the shortest names as the id, and gives back the columns left unused.
func (t *layout) chooseNames(ids, unknown []*column, rows []line) []*column {
	length := func(c *column) int {
		count, figures := t.count(rows, c)
		if count == 0 || figures == count {
			return 1<<30 - count
		}
		total := 0
		for _, l := range rows {
			total += len([]rune(t.field(l, c).Text))
		}
		return total/count + 100*(len(rows)-count)/len(rows)
	}
	slices.SortStableFunc(ids, func(a, b *column) int { return length(a) - length(b) })
	textual := func(c *column) bool { count, figures := t.count(rows, c); return 2*figures < count }
	if len(ids) > 0 {
		t.by[ColID], ids = ids[0], ids[1:]
		if len(ids) > 0 && t.by[ColDescription] == nil && textual(ids[0]) {
			t.by[ColDescription] = ids[0]
		}
		return unknown
	}
	description := t.by[ColDescription]
	if i := slices.IndexFunc(unknown, textual); i >= 0 && (description == nil || unknown[i].index < description.index) {
		t.by[ColID] = unknown[i]
		return slices.Delete(unknown, i, i+1)
	}
	if description != nil {
		t.by[ColID] = description
		delete(t.by, ColDescription)
	} else if serial := t.find(colSerial); serial != nil {
		t.by[ColID] = serial
	}
	return unknown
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
		if near != "" && !slices.Contains(passedOver, near) && !slices.Contains(nameTerms, near) && near != ColCost && near != ColDate {
			n.warn("unknown-column/near", at(c.at), quote("header", c.title), terms("term", near))
		} else {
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
