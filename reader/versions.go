package reader

import (
	"math"
	"slices"
	"strings"

	"dimchain/calc"
	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// deviation is the one figure of a cell under "Upper" or "Lower".
func (v version) deviation() float64 { return v.Upper + v.Lower }

// wholeField is true where such a cell holds both deviations, a class or a question mark.
func (v version) wholeField() bool {
	return v.ByClass || v.Form == notation.OpenTolerance || v.Upper != 0 && v.Lower != 0
}

// detectMagnitudes decides whether the lower deviations are typed without their minus.
func (c *chainReader) detectMagnitudes(entries []*entry) {
	col := c.by[ColLower]
	if col == nil {
		return
	}
	var cells []grid.Address
	forced := false
	for _, e := range entries {
		switch lower := e.lower.deviation(); {
		case e.lower.err != nil || e.lower.wholeField() || lower == 0:
		case lower < 0, e.lower.Form != notation.Width:
			c.doubtLowerSigns(entries)
			return
		default:
			cells = append(cells, e.lower.from.at)
			forced = forced || lower >= e.upper.deviation()
		}
	}
	switch {
	case len(cells) == 0:
	case col.is(colMinus) || col.sign == "-":
		c.magnitudes = true
		c.note("lower-as-magnitude", at(cells...))
	case forced:
		c.magnitudes = true
		c.warn("lower-as-magnitude", at(cells...))
	default:
		c.warn("lower-positive", at(cells...))
	}
}

// doubtLowerSigns names a lower deviation that seems to have lost its minus among others that have theirs.
func (c *chainReader) doubtLowerSigns(entries []*entry) {
	if c.has(ColOriginalText) { // convert wrote the table, and its signs are right
		return
	}
	for _, e := range entries {
		lower := e.lower.deviation()
		if e.lower.err == nil && e.lower.Form == notation.Width && lower > 0 && !e.total &&
			(lower == e.upper.deviation() || lower < e.upper.deviation() && c.by[ColLower].is(colMinus)) {
			c.warn("lower-positive/mixed", at(e.lower.from.at))
		}
	}
}

// findSigned finds the columns where a spreadsheet has kept the minus of −0,1 and eaten the plus of +0,2.
func (c *chainReader) findSigned(entries []*entry) {
	c.signed = map[*column]bool{}
	for _, col := range c.fields {
		c.signed[col] = (col.is(colDeviations) || col.is(ColTolerance) && col.cyrillic && col.sign == "") && slices.ContainsFunc(entries, func(e *entry) bool {
			f := c.field(e.line, col)
			return f.Kind == grid.Number && f.Number < 0 && !e.negative()
		})
	}
}

func (c *chainReader) byDeviations(e *entry) (version, bool) {
	upper, lower := e.upper, e.lower
	for _, pair := range [][2]version{{upper, lower}, {lower, upper}} {
		v, other := pair[0], pair[1]
		if v.err == nil && v.wholeField() && !other.from.blank() && (other.err != nil || other.Size.Size != v.Size.Size) {
			v.err = notNumber
		}
		if v.err != nil || v.wholeField() {
			return v, true
		}
	}
	v := version{Size: notation.Size{Form: notation.Toleranced, Angular: upper.Angular || lower.Angular}, from: upper.from, column: upper.column}
	if upper.from.blank() {
		v.from, v.column = lower.from, lower.column
	}
	sign := 1.0
	if c.magnitudes {
		sign = -1
	}
	v.Nominal, v.Upper, v.Lower = e.size.Nominal, upper.deviation(), sign*lower.deviation()+0
	v.upper, v.lower = upper.from.source(c.factor(e, upper.column)), lower.from.source(sign*c.factor(e, lower.column))
	v.Resolution = finer(upper.Resolution, lower.Resolution)
	// One deviation and the tolerance give the other.
	if width := c.part(e, c.cell(e.line, ColTolerance), c.by[ColTolerance]); width.Form == notation.Width {
		if c.by[ColLower] == nil {
			v.Lower = notation.Difference(v.Upper, width.Upper)
		} else if c.by[ColUpper] == nil {
			v.Upper = notation.Difference(v.Lower, -width.Upper)
		}
	}
	return v, !v.from.blank()
}

func finer(a, b float64) float64 {
	if a == 0 || b == 0 {
		return a + b
	}
	return min(a, b)
}

func (c *chainReader) byLimits(e *entry) (version, bool) {
	low, high := c.whole(e, c.by[ColMin]), c.whole(e, c.by[ColMax])
	v := high
	switch {
	case low.from.blank() && high.from.blank():
		return v, false
	case low.from.blank():
		v.Form = notation.AtMost
		return v, true
	case high.from.blank():
		low.Form = notation.AtLeast
		return low, true
	}
	for _, side := range []version{low, high} {
		if side.err == nil && side.Form != notation.Bare && side.Form != notation.Unknown {
			side.err = notNumber
		}
		if side.err != nil || side.Form == notation.Unknown {
			return side, true
		}
	}
	v.Form, v.Size.Size = notation.Limits, notation.Between(low.Nominal, high.Nominal)
	v.Resolution = finer(c.part(e, low.from, low.column).Resolution, c.part(e, high.from, high.column).Resolution)
	if nominal := math.Abs(e.size.Nominal); !e.byLimits && max(math.Abs(low.Nominal), math.Abs(high.Nominal)) < nominal/2 && nominal >= 1 {
		c.warn("limits-as-deviations", at(low.from.at, high.from.at))
		v.Form, v.Size.Size = notation.Toleranced, calc.Size{Nominal: e.size.Nominal, Upper: high.Nominal, Lower: low.Nominal}
	}
	return v, true
}

func (c *chainReader) byField(e *entry, col *column) version {
	f := c.field(e.line, col)
	if below, ok := e.second.cell(col.index); ok {
		top := f.text()
		if value, ok := f.number(); ok && value > 0 {
			top = "+" + strings.TrimPrefix(top, "+")
		}
		f.Cell = grid.Cell{Text: top + "/" + notation.Marked(below)}
	}
	v := c.part(e, f, col)
	if v.err != nil || v.Form != notation.Width {
		return v
	}
	if c.signed[col] && f.Kind == grid.Number {
		if v.Form, v.upper = notation.Toleranced, f.source(c.factor(e, col)); v.Upper > 0 {
			c.warn("lone-tolerance/plus", at(f.at))
		}
		return v
	}
	v.lone = true
	v.half = !v.ByClass && (col.is(colHalfTolerance) || col.sign == "±" || col.is(ColTolerance) && !col.cyrillic)
	upper, lower := placed(1, e.link.Surface)
	switch {
	case v.half:
		upper, lower = 1, -1
	case col.is(colDeviations) && v.Upper != 0:
		v.err = notation.Unsigned
	}
	if middle := c.part(e, c.cell(e.line, colMiddle), c.by[colMiddle]); !middle.from.blank() && v.err == nil {
		half := (upper - lower) * v.Upper / 2
		v.Form, v.Upper, v.Lower = notation.Toleranced, notation.Difference(middle.deviation(), -half), notation.Difference(middle.deviation(), half)
		if v.lone, v.ByClass = false, false; middle.err != nil {
			return middle
		}
		return v
	}
	v.Form, v.Upper, v.Lower = notation.Toleranced, upper*v.Upper, lower*v.Upper+0
	if source := f.source(c.factor(e, col)); !v.ByClass {
		v.upper, v.lower = source.times(upper), source.times(lower)
	}
	return v
}

// versions lists what the row says of the tolerance, the weightiest first.
func (c *chainReader) versions(e *entry) (all []version) {
	if v, ok := c.byDeviations(e); ok {
		all = append(all, v)
	}
	if e.base.Form != notation.Bare {
		all = append(all, e.base)
	}
	for _, col := range c.sizes {
		if col != e.base.column && col.side == "" && !c.field(e.line, col).blank() {
			all = append(all, c.whole(e, col))
		}
	}
	if v, ok := c.byLimits(e); ok {
		all = append(all, v)
	}
	for _, col := range c.fields {
		if !c.field(e.line, col).blank() {
			all = append(all, c.byField(e, col))
		}
	}
	rank := func(v version) int {
		switch {
		case v.err == nil && v.Form == notation.Bare:
			return 3
		case v.lone && v.ByClass:
			return 2
		case v.lone:
			return 1
		}
		return 0
	}
	slices.SortStableFunc(all, func(a, b version) int { return rank(a) - rank(b) })
	return all
}
