package reader

import "slices"

// The meanings that a column gets from its cells rather than from its header.

// resolveByContent settles the headers that have two meanings.
func (t *layout) resolveByContent(rows []line) {
	for i := range t.columns {
		c := &t.columns[i]
		if !c.is(colDimension, ColSize, colHalfTolerance) || c.side != "" {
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

// adopt takes a column with an unknown header whose cells can only be directions or kinds of size.
func (r *reading) adopt(t *layout, c *column, rows []line, n *findings) bool {
	undirected := t.by[ColDirection] == nil && t.by[ColRatio] == nil && t.sides == nil && !c.is(colLog)
	seen, spelled := map[Term]bool{}, false
	for _, l := range rows {
		if cell, ok := l.cell(c.index); ok {
			term := r.vocabulary.word(cell.Text, WordIncreasing, WordDecreasing, WordClosing, WordShaft, WordHole, WordOtherSurface)
			seen[term], spelled = true, spelled || len(cell.Text) > len("→")
		}
	}
	surface, direction := seen[WordShaft] || seen[WordHole], seen[WordIncreasing] || seen[WordDecreasing] && spelled
	switch {
	case seen[""] && undirected && !c.exact() && r.holdsDirections(rows, c), !seen[""] && direction && !surface && undirected:
		c.match = match{term: ColDirection}
	case seen[""]:
		return false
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
