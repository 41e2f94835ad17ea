package reader

import (
	"math"
	"slices"
	"strings"

	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// reshape settles by the first rows what the header of a table of links leaves open.
func (r *reading) reshape(b *block, sample []line, owners map[int]*block) {
	for i := 0; i < len(b.columns); i++ {
		switch c := &b.columns[i]; {
		case c.is(colHalfTolerance) && !b.has(ColDirection, ColRatio) && r.holdsDirections(sample, c):
			c.term = ColDirection
		case c.is(ColSurface, ColRole, ColClass):
			r.checkWords(b, c, sample)
		case c.is(ColDirection) && c.side == "" && !b.has(ColRatio) && b.holdsRatios(sample, c):
			c.term = ColRatio
		case c.is(deviationTerms...) && c.unit.Kind == notation.Percent:
			// Beside a tolerance in units of length, this is its share of the total.
			c.loose = slices.ContainsFunc(b.columns, func(o column) bool { return o.is(deviationTerms...) && o.unit.Kind != notation.Percent })
		case c.is(colDeviations), c.is(ColTolerance) && b.spans(c, 2):
			b.spread(i, sample, ColUpper, ColLower)
		case c.is(ColSize, colDimension, ColNominal) && !b.has(deviationTerms...):
			b.spread(i, sample, ColNominal, ColUpper, ColLower)
		}
	}
	b.findLimits(sample)
	r.addUnheaded(b, sample, owners)
}

// checkWords sees that a header of ours is used in another sense: "Роль" for the directions, or
// "Поверхность" and "Class" for free text.
func (r *reading) checkWords(b *block, c *column, sample []line) {
	foreign := map[string]bool{}
	for _, l := range sample {
		f := b.field(l, c)
		switch {
		case f.blank() || r.vocabulary.word(f.Text, wordNone, wordOrdinary) != "":
		case strings.ContainsAny(f.Text, "0123456789?") && c.is(ColClass), r.vocabulary.word(f.Text, slices.Concat(surfaceWords, roleWords)...) != "":
			return
		default:
			foreign[f.Text] = true
		}
	}
	if !b.has(ColDirection, ColRatio) && len(foreign) > 0 && r.holdsDirections(sample, c) {
		c.term = ColDirection
	} else {
		c.loose = len(foreign) > 1
	}
}

// holdsRatios is true for numbers such as −2 or 0.5. Without a negative one, 1 and 2 may be codes.
func (b *block) holdsRatios(sample []line, c *column) bool {
	other, negative := false, false
	for _, l := range sample {
		value, _ := b.field(l, c).number()
		other, negative = other || value != 0 && math.Abs(value) != 1, negative || value < 0
	}
	return other && negative && b.holdsNumbers(sample, c.index)
}

func (b *block) spans(c *column, width int) bool {
	return b.page.merge(b.top(), c.index).To.Col == c.index+width-1
}

// headed reports whether a column has a header, of this table or of its neighbour.
func (b *block) headed(index int) bool {
	return slices.ContainsFunc(b.header, func(l line) bool { return filled(b.page.line(l.index), index) })
}

// holdsNumbers reports whether a column of the sampled rows has plain numbers and nothing else.
func (b *block) holdsNumbers(sample []line, index int) (found bool) {
	for _, l := range sample {
		if f := b.page.field(b.page.line(l.index), index); !f.blank() {
			if _, found = f.number(); !found {
				return false
			}
		}
	}
	return found
}

// spread lets one header stand for several columns of numbers, the others having none.
func (b *block) spread(i int, sample []line, parts ...Term) {
	c := b.columns[i]
	for k := range parts {
		if k > 0 && b.headed(c.index+k) || !b.holdsNumbers(sample, c.index+k) && (k > 0 || !b.spans(&c, len(parts))) {
			return
		}
	}
	columns := make([]column, len(parts))
	for k, term := range parts {
		columns[k] = c
		columns[k].term, columns[k].index, columns[k].guessed = term, c.index+k, k > 0 && !b.spans(&c, len(parts))
	}
	b.columns, b.to = slices.Replace(b.columns, i, i+1, columns...), max(b.to, c.index+len(parts)-1)
}

// findLimits sees that "Upper" and "Lower" hold the sizes themselves: 50.2 and 50 beside 50.
func (b *block) findLimits(sample []line) {
	upper, lower, nominal := b.find(ColUpper), b.find(ColLower), b.find(ColNominal, ColSize, colValue)
	if upper == nil || lower == nil || b.has(ColMin, ColMax) || nominal != nil && upper.unit.Kind != notation.NoUnit && upper.unit != nominal.unit {
		return
	}
	const near = 0.2
	alike := 0
	for _, l := range sample {
		high, highOK := b.field(l, upper).number()
		low, lowOK := b.field(l, lower).number()
		size, sizeOK := b.field(l, nominal).number()
		if nominal == nil {
			size, sizeOK = (high+low)/2, high != low
		}
		switch {
		case !highOK || !lowOK || math.Abs(size) < 1:
		case !sizeOK || max(math.Abs(high-size), math.Abs(low-size)) > near*math.Abs(size):
			return
		default:
			alike++
		}
	}
	if alike > 1 {
		upper.term, lower.term, upper.guessed, lower.guessed = ColMax, ColMin, true, true
	}
}

// addUnheaded takes in what has no header: numbers within a table, names to its left and
// directions to its right.
func (r *reading) addUnheaded(b *block, sample []line, owners map[int]*block) {
	holds := func(index int, fits func(grid.Cell) bool) bool {
		if beside := owners[index]; beside != nil && !beside.closed && (beside.to < b.from || beside.from > b.to) || filled(b.page.line(b.bottom()), index) {
			return false
		}
		return slices.ContainsFunc(sample[:min(2, len(sample))], func(l line) bool {
			cell, ok := b.page.line(l.index).cell(index)
			return ok && fits(cell)
		})
	}
	for i := len(b.columns) - 1; i >= 0 && b.to-b.from < mostColumns; i-- {
		end := b.to + 1
		if i+1 < len(b.columns) {
			end = b.columns[i+1].index
		}
		for index := end - 1; index > b.columns[i].index; index-- {
			if c := (column{index: index, title: noTitle, at: b.page.address(b.bottom(), index)}); b.holdsNumbers(sample, index) {
				b.columns = slices.Insert(b.columns, i+1, c)
			}
		}
	}
	if !b.has(ColID, ColDescription) && holds(b.from-1, func(c grid.Cell) bool { return !figure(c) }) {
		b.from--
		b.columns = slices.Insert(b.columns, 0, column{index: b.from, at: b.page.address(b.bottom(), b.from)})
	}
	if !b.has(ColDirection, ColRatio) && holds(b.to+1, func(c grid.Cell) bool { return r.vocabulary.word(c.Text, directionWords...) != "" }) {
		b.to++
		b.columns = append(b.columns, column{index: b.to, title: noTitle, at: b.page.address(b.bottom(), b.to)})
	}
}

const noTitle = "—"
