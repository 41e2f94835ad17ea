package reader

import (
	"errors"
	"math"
	"slices"
	"strings"

	"dimchain/calc"
	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// version is one statement of a link's size: a row may give deviations, limits, a class and a
// tolerance side by side.
type version struct {
	notation.Size
	from         field
	column       *column
	upper, lower Source
	err          error
	// lone is true for a tolerance typed as one number, and half where that number is the ± half.
	lone, half bool
}

// Faults of a cell, as variants of bad-size.
const (
	becameDate  notation.Fault = "date"
	becamePower notation.Fault = "power"
	cellError   notation.Fault = "error"
	noSize      notation.Fault = "empty"
	noNominal   notation.Fault = "no-nominal"
	oneLimit    notation.Fault = "one-limit"
	twoRows     notation.Fault = "two-rows"
	notNumber   notation.Fault = "number"
)

func storedFault(f field) error {
	switch f.Kind {
	case grid.Date:
		return becameDate
	case grid.Error:
		return cellError
	case grid.Percent:
		return notation.BadSyntax
	}
	return nil
}

// units says what the figures of a column are in. Deviations follow the nominal unless their header differs.
func (c *chainReader) units(e *entry, col *column) notation.Units {
	typed := c.typedUnit
	if col != nil && (col.unit.Kind == notation.Length || col.unit.Kind == notation.Angle) {
		typed = col.unit
	}
	if e.unit.Kind != notation.NoUnit && (typed == c.typedUnit || typed.Kind != e.unit.Kind) {
		typed = e.unit
	}
	return notation.Units{Typed: typed, Wanted: c.unit}
}

func (c *chainReader) factor(e *entry, col *column) float64 {
	units := c.units(e, col)
	switch {
	case units.Typed.Kind == notation.Angle:
		return units.Typed.Factor
	case e.size.Angular:
		return 1
	}
	return notation.Convert(1, units.Typed, units.Wanted)
}

func (c *chainReader) whole(e *entry, col *column) version {
	v := version{from: c.field(e.line, col), column: col}
	if v.err = storedFault(v.from); v.err == nil {
		v.Size, v.err = notation.ParseSize(v.from.text(), c.units(e, col))
	}
	return v
}

// readNominal reads the cell that holds the nominal, with whatever else is typed in it.
func (c *chainReader) readNominal(e *entry) {
	i := slices.IndexFunc(c.sizes, func(col *column) bool { return !c.field(e.line, col).blank() })
	if i < 0 {
		c.withoutNominal(e)
		return
	}
	e.base = c.whole(e, c.sizes[i])
	e.origin.At = e.base.from.at
	if e.base.err != nil && e.base.from.Kind == grid.Text {
		hole, pin, err := notation.ParseFit(e.base.from.text(), c.units(e, c.sizes[i]))
		if err == nil {
			c.setJoint(e, hole, pin)
			return
		}
		if !errors.Is(err, notation.BadSyntax) {
			e.base.err = err
		}
	}
	e.size = e.base.Size
	if e.base.err != nil {
		c.badSize(e, e.base)
	}
	e.origin.Nominal = e.base.from.source(c.factor(e, c.sizes[i]))
}

func (c *chainReader) withoutNominal(e *entry) {
	filled := func(col *column) bool { return !c.field(e.line, col).blank() }
	first := c.field(e.line, c.sizeCols[0])
	if len(c.sizes) > 0 {
		first = c.field(e.line, c.sizes[0])
	}
	e.origin.At = first.at
	switch {
	case filled(c.by[colHole]) && filled(c.by[colPin]):
		hole, pin := c.whole(e, c.by[colHole]), c.whole(e, c.by[colPin])
		e.origin.At = hole.from.at
		for _, v := range []version{hole, pin} {
			if v.err != nil || v.Form > notation.Limits {
				c.badSize(e, v)
			}
		}
		if !e.origin.BadSize {
			c.setJoint(e, hole.Size, pin.Size)
		}
	case filled(c.by[ColMin]) || filled(c.by[ColMax]):
		e.byLimits = true
	case !slices.ContainsFunc(c.sizeCols, filled):
		e.empty, e.base = true, version{from: first, err: noSize}
	case len(c.sizes) > 0 && !first.filled:
		c.badSize(e, version{from: first, err: noNominal})
	}
}

func (c *chainReader) setJoint(e *entry, hole, pin notation.Size) {
	e.joint = &calc.Joint{Hole: hole.Size, Pin: pin.Size}
	float := notation.Difference(hole.Limits().Max, pin.Limits().Min) / 2
	e.size = notation.Size{Form: notation.Toleranced, Size: calc.Size{Upper: max(float, 0), Lower: 0 - max(float, 0)}}
	if hole.Doubt == notation.ClassMismatch || pin.Doubt == notation.ClassMismatch {
		c.warn("class-mismatch/plain", at(e.origin.At), quote("text", e.origin.Text))
	}
	if float > 0 {
		c.note("assembly-shift", at(e.origin.At), quote("text", e.origin.Text), number("half", float))
	} else {
		c.warn("assembly-shift/tight", at(e.origin.At), quote("text", e.origin.Text))
	}
}

// badSize reports a size that cannot be read. A total is only compared with, so it stops nothing.
func (c *chainReader) badSize(e *entry, v version) {
	fault := notation.BadSyntax
	errors.As(v.err, &fault)
	switch {
	case e.total:
		c.warn("total-unread", v.from.quoted())
	case fault == notation.Reversed:
		c.fail("limits-reversed/text", v.from.quoted())
	default:
		c.fail("bad-size/"+string(fault), v.from.quoted())
	}
	e.origin.BadSize, e.size = true, notation.Size{}
}

// part reads a deviation or a tolerance from a column of its own.
func (c *chainReader) part(e *entry, f field, col *column) version {
	v := version{from: f, column: col}
	if f.blank() {
		return v
	}
	if v.err = storedFault(f); v.err != nil {
		return v
	}
	typed := f.text()
	if _, isNumber := f.number(); isNumber && col.is(colGrade, ColClass) {
		typed = "IT" + typed
	}
	v.Size, v.err = notation.ParseField(typed, e.size, c.units(e, col))
	if f.Decimals > 0 && v.Resolution > 0 {
		v.Resolution = notation.Tidy(math.Pow10(-int(f.Decimals)) * c.factor(e, col))
	}
	return v
}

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
		if col != e.base.column && !c.field(e.line, col).blank() {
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
