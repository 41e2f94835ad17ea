package reader

import (
	"math"
	"slices"
	"strings"

	"dimchain/reader/grid"
)

// Directions that are not typed in a column of directions: a heading over some rows, a pair of
// columns named after them, a mark in a link's name.

// heading gives the direction that a line such as "2. Уменьшающие звенья (ξ = −1)" announces.
func (v glossary) heading(text string) Term {
	if text = strings.TrimLeft(text, "0123456789.) "); len(text) <= len("→") {
		return ""
	}
	return v.remarked(text, directionWords...)
}

// sidePair reports whether a line of a header names the two directions, once each.
func (v glossary) sidePair(l line) bool {
	count := map[Term]int{}
	for _, cell := range l.cells {
		if figure(cell) {
			return false
		}
		count[v.heading(cell.Text)]++
	}
	return count[WordIncreasing] == 1 && count[WordDecreasing] == 1
}

// findSides recognises columns "Увеличивающее" and "Уменьшающее". They hold ticks, or the sizes
// where no other column does. Under "+" and "−" beside a nominal, figures are deviations.
func (r *reading) findSides(b *block, sample []line) {
	pair, count := map[Term]*column{}, 0
	for i := range b.columns {
		c := &b.columns[i]
		if side := r.vocabulary.remarked(c.lowest, WordIncreasing, WordDecreasing); side != "" {
			pair[side], count = c, count+1
		} else if c.is(ColDirection) {
			return
		}
	}
	up, down := pair[WordIncreasing], pair[WordDecreasing]
	if up == nil || down == nil || count > len(pair) || len(sample) == 0 {
		return
	}
	figures := false
	for i, l := range sample {
		a, z := b.field(l, up), b.field(l, down)
		if i < 2 && nonZero(a) && nonZero(z) {
			return
		}
		figures = figures || nonZero(a) && !unitSign(a) || nonZero(z) && !unitSign(z)
	}
	sized := slices.ContainsFunc(b.columns, func(c column) bool {
		sizes, _ := countSizes(sample, &c)
		return c.index != up.index && c.index != down.index && sizes > 0 && (c.is(sizeTerms...) || c.is(colValue, ColMin))
	})
	signs := up.is(ColUpper) || down.is(colMinus)
	term := ColDirection
	switch {
	case !sized && figures && (!signs || b.has(ColTolerance, colHalfTolerance)):
		term = ColSize
	case !sized, b.has(ColRatio), (figures || signs && !b.has(ColTolerance, colHalfTolerance, ColSize)) && (signs || !hasCyrillic(up.lowest)):
		return
	}
	for side, c := range pair {
		c.match, c.side = match{term: term, unit: c.unit, cyrillic: hasCyrillic(c.lowest)}, side
	}
}

func nonZero(f field) bool { return f.filled && figure(f.Cell) && f.Text != "0" }

func unitSign(f field) bool {
	value, ok := f.number()
	return ok && math.Abs(value) == 1
}

// readSides takes the direction from the one of the pair of columns that the row fills.
func (c *chainReader) readSides(e *entry) {
	var ticked, dashed []*column
	for _, col := range c.sides {
		switch f := c.field(e.line, col); {
		case f.filled && f.blank():
			dashed = append(dashed, col)
		case f.filled && c.vocabulary.word(f.Text, wordNone) == "" && (f.Text != "0" || col.is(ColSize) && !c.fillsOther(e, col)):
			ticked = append(ticked, col)
		}
	}
	switch {
	case len(ticked) > 1:
		e.badSign = true
		c.fail("direction-conflict/both", at(c.field(e.line, ticked[0]).at, c.field(e.line, ticked[1]).at))
	case len(ticked) == 1:
		e.setDirection(ticked[0].side)
	case len(dashed) == 1 && dashed[0].side == WordDecreasing:
		e.setDirection(WordDecreasing)
	}
}

// fillsOther is true where a zero only pads the column that does not hold the row's size.
func (c *chainReader) fillsOther(e *entry, col *column) bool {
	return col.side != "" && slices.ContainsFunc(c.sides, func(other *column) bool {
		f := c.field(e.line, other)
		return other != col && (nonZero(f) || f.Text == "0" && other.side == WordIncreasing)
	})
}

// namedDirection reads the arrow that handbooks put over a link's letter, or "(ум.)" after it.
// "Bearing (left)" gives none.
func (v glossary) namedDirection(name string) Term {
	right, left := strings.ContainsAny(name, "→\u20d7\u20d1"), strings.ContainsAny(name, "←\u20d6\u20d0")
	_, remark, _ := strings.Cut(name, "(")
	switch {
	case right && !left:
		return WordIncreasing
	case left && !right:
		return WordDecreasing
	case remark != "" && slices.ContainsFunc([]string{"ув", "ум", "inc", "dec", "+", "-", "−"}, func(stem string) bool {
		return strings.HasPrefix(strings.ToLower(remark), stem)
	}):
		return v.word(remark, WordIncreasing, WordDecreasing)
	}
	return ""
}

// readNamedDirections uses the marks in names where some say "decreasing": arrows that all point
// one way only say that the links are vectors.
func (c *chainReader) readNamedDirections(entries []*entry) {
	if !slices.ContainsFunc(entries, func(e *entry) bool { return c.vocabulary.namedDirection(e.link.ID) == WordDecreasing }) {
		return
	}
	for _, e := range entries {
		if word := c.vocabulary.namedDirection(e.link.ID); word != "" && e.sign == 0 && !e.marked && !e.badSign && !namesClosing(e.link.ID) {
			e.setDirection(word)
			c.note("direction-in-name", at(e.origin.Cells[ColID]))
		}
	}
}

// holdsDirections reports whether every cell of a column is a sign, and some link decreases.
func (r *reading) holdsDirections(rows []line, c *column) bool {
	decreasing := false
	for _, l := range rows {
		cell, ok := l.cell(c.index)
		f := field{Cell: cell}
		word := r.vocabulary.word(cell.Text, directionWords...)
		if ok && word == "" && (cell.Kind > grid.Number || !unitSign(f)) {
			return false
		}
		value, _ := f.number()
		decreasing = decreasing || value < 0 || word == WordDecreasing
	}
	return decreasing
}
