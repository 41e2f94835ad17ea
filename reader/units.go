package reader

import (
	"math"
	"regexp"
	"slices"

	"dimchain/calc"
	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

var chainUnits = []calc.Unit{calc.Millimetre, calc.Micrometre, calc.Metre, calc.Inch}

// chooseUnit takes the nominal column's unit, else what a setting, the title or every cell says.
func (c *chainReader) chooseUnit() {
	c.typedUnit = notation.Unit{}
	for _, col := range slices.Concat(c.sizes, []*column{c.by[ColMin], c.by[ColMax]}, c.sizeCols) {
		fine := col != nil && col.unit.Factor < 0.1 && len(c.sizes) > 0 && !slices.Contains(c.sizes, col)
		if col != nil && (col.unit.Kind == notation.Length || col.unit.Kind == notation.Angle) && !fine && c.typedUnit.Kind == notation.NoUnit {
			c.typedUnit = col.unit
		}
	}
	if s := c.setting(setUnits); s != nil && c.typedUnit.Kind == notation.NoUnit {
		if c.typedUnit, _ = notation.ParseUnit(s.value.Text); c.typedUnit.Kind != notation.Length && c.typedUnit.Kind != notation.Angle {
			c.fail("bad-setting/unit", s.place())
			c.typedUnit = notation.Unit{}
		}
	}
	title, unit := splitUnit(c.caption.Text)
	if unit == notation.Micrometre && endsWithDeviations.MatchString(title) {
		c.giveDeviations(unit)
	} else if unit.Kind == notation.Length && c.typedUnit.Kind == notation.NoUnit {
		c.typedUnit = unit
		c.note("unit-from-title", c.caption.quoted())
	}
	if c.unitGiven = c.typedUnit.Kind != notation.NoUnit; !c.unitGiven {
		c.typedUnit = c.commonUnit()
	}
	c.unit, c.chain.Unit = notation.Millimetre, calc.Millimetre
	for _, unit := range chainUnits {
		if c.typedUnit == (notation.Unit{Kind: notation.Length, Factor: unit.Millimetres()}) {
			c.unit, c.chain.Unit = c.typedUnit, unit
		}
	}
}

// endsWithDeviations finds a title whose unit is not that of the nominals: "Размеры в мм, отклонения в мкм".
var endsWithDeviations = regexp.MustCompile(`(?i)(?:^|[.,;:(] *)(?:предельные )?(?:отклонени|допуск|toleranc|deviation)\pL*(?: \pL+)?[ -]*$`)

// giveDeviations puts the title's unit on the columns of deviations that name none.
func (c *chainReader) giveDeviations(unit notation.Unit) {
	given := false
	for _, col := range c.sizeCols {
		if col.is(deviationTerms...) && col.unit.Kind == notation.NoUnit {
			col.unit, given = unit, true
		}
	}
	if given {
		c.note("unit-from-title", c.caption.quoted())
	}
}

// commonUnit is the unit of length that every row names, or else the millimetre.
func (c *chainReader) commonUnit() notation.Unit {
	var common notation.Unit
	for _, r := range c.rows {
		unit, _ := notation.ParseUnit(c.cell(r.line, colUnit).Text)
		if unit.Kind == notation.NoUnit && len(c.sizes) > 0 {
			size, _ := notation.ParseSize(c.field(r.line, c.sizes[0]).text(), inMillimetres)
			unit = size.Unit
		}
		if unit.Kind != notation.Length || common.Kind != notation.NoUnit && unit != common {
			return notation.Millimetre
		}
		common = unit
	}
	if common.Kind == notation.NoUnit {
		return notation.Millimetre
	}
	return common
}

// checkUnits refuses to add degrees to millimetres, and makes a chain of angles one in degrees.
func (c *chainReader) checkUnits(links []*entry, closing *entry) {
	var angular, linear []*entry
	for _, e := range links {
		switch {
		case e.origin.BadSize || e.link.Unknown == calc.UnknownSize:
		case e.size.Angular:
			angular = append(angular, e)
		default:
			linear = append(linear, e)
		}
	}
	sized := closing != nil && !closing.empty && !closing.origin.BadSize && closing.size.Form != notation.Unknown
	switch {
	case c.chain.Formula != "":
	case len(angular) > 0 && len(linear) == 0 && (!sized || closing.size.Angular || !c.unitGiven):
		c.chain.Unit = calc.Degree
		for _, e := range links {
			e.size.Angular = true
		}
	case sized && closing.size.Angular:
		c.chain.Unit = calc.Degree
		c.needRatios(linear)
	default:
		c.needRatios(angular)
	}
}

// needRatios lets a link in another unit stand only with a ratio that converts it.
func (c *chainReader) needRatios(entries []*entry) {
	for _, e := range entries {
		if e.weight == 1 {
			c.fail("mixed-units", at(e.origin.At), terms("ratio", ColRatio), terms("formula", SetFormula))
		}
	}
}

// doubtMicrons names deviations such as 120 beside 50 mm: whole numbers all, under a header with no unit.
func (c *chainReader) doubtMicrons(entries []*entry) {
	const leastMicrons, usualShare = 5, 0.1
	if c.unit != notation.Millimetre || c.chain.Formula != "" {
		return
	}
	var cells []grid.Address
	for _, col := range c.sizeCols {
		if !col.is(deviationTerms...) || col.unit.Kind != notation.NoUnit {
			continue
		}
		for _, e := range entries {
			f := c.field(e.line, col)
			value, ok := f.number()
			if value = math.Abs(value); ok && value != math.Trunc(value) {
				return
			}
			if ok && value >= leastMicrons && value > usualShare*math.Abs(e.size.Nominal) && !e.size.Angular && e.unit.Kind == notation.NoUnit {
				cells = append(cells, f.at)
			}
		}
	}
	if len(cells) > 0 {
		c.warn("microns-doubt", at(cells...))
	}
}
