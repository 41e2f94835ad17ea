package reader

import (
	"errors"
	"math"
	"slices"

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
	if col != nil && col.unit.Kind == notation.Percent && col.is(deviationTerms...) && !e.size.Angular {
		return notation.Units{Typed: notation.Unit{Kind: notation.Length, Factor: math.Abs(e.size.Nominal) * c.unit.Factor / 100}, Wanted: c.unit}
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
	i := slices.IndexFunc(c.sizes, func(col *column) bool {
		f := c.field(e.line, col)
		return !f.blank() && (f.Text != "0" || !c.fillsOther(e, col))
	})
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
	// Rounded to the precision of the diameters, so that a line-to-line fit has no float at all.
	float := notation.TidyBeside(e.joint.Float().Upper, math.Abs(hole.Limits().Max))
	e.size = notation.Size{Form: notation.Toleranced, Size: calc.Size{Upper: float, Lower: 0 - float}}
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
