package reader

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"dimchain/calc"
	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// entry is a row of a table of links while it is being read.
type entry struct {
	row
	link   calc.Link
	origin Origin
	named  bool          // the id was typed
	unit   notation.Unit // from a column of units

	size               notation.Size
	base, upper, lower version
	joint              *calc.Joint
	empty              bool // no cell of the size is filled
	byLimits           bool // the size was given as its two limits
	exactNominal       bool // and a nominal beside them

	sign    float64 // ±1, or 0 where the table does not say
	weight  float64 // the magnitude of the ratio
	marked  bool    // as the closing link
	dashed  bool    // the direction is a bare dash, which may also mean "none"
	badSign bool
}

// chainReader turns the rows of a table of links into a chain.
type chainReader struct {
	*draft
	vocabulary glossary
	chain      *calc.Chain
	sizeCols   []*column
	above      map[*column]grid.Cell // the last filled cell of each column

	unit, typedUnit notation.Unit // of the results, and of figures typed without one
	unitGiven       bool
	magnitudes      bool
	general         *generalTolerance
	negatives       Term
	compensation    *setting // "Метод" names fitting or shims
}

var chainUnits = []calc.Unit{calc.Millimetre, calc.Micrometre, calc.Metre, calc.Inch}

func (r *reading) readChain(d *draft) {
	c := &chainReader{
		draft: d, vocabulary: r.vocabulary, chain: &calc.Chain{Name: d.Name},
		sizeCols: d.sizeColumns(), above: map[*column]grid.Cell{},
	}
	d.Task.Chain = c.chain
	c.readOptions()
	c.chooseUnit()
	entries := c.readEntries()
	if c.isLinkage(entries) {
		c.readLinkage(entries)
		return
	}
	c.reportUnused(SetOmega, SetCrankAngle, SetRockerError, SetSpeedTolerance)
	if c.vocabulary.word(c.caption.Text, WordIncreasing, WordDecreasing) != "" {
		c.fail("split-by-direction", c.caption.quoted(), terms("column", ColDirection))
	}
	links, total := splitTotal(entries)
	links, closing := c.findClosing(links)
	if len(links) > calc.MaxLinks {
		c.refuseLength()
		return
	}
	for _, e := range links {
		c.finishSize(e)
	}
	c.checkUnits(links, closing)
	c.readProperties(links, closing)
	c.readDirections(links, closing, total)
	for _, e := range links {
		e.link.Size, e.link.Class, e.link.Angular, e.link.Joint = e.size.Size, e.size.Class, e.size.Angular, e.joint
		c.chain.Links, c.Links = append(c.chain.Links, e.link), append(c.Links, e.origin)
	}
	c.setClosing(closing)
	c.setTotal(total)
	c.readLengths()
}

func (d *draft) refuseLength() {
	d.Task = calc.Task{}
	d.fail("limit-exceeded/links", at(d.Area.From), number("limit", calc.MaxLinks))
}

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
	if _, unit := splitUnit(c.caption.Text); unit.Kind == notation.Length && c.typedUnit.Kind == notation.NoUnit {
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

func (c *chainReader) readEntries() []*entry {
	entries := make([]*entry, len(c.rows))
	for i, r := range c.rows {
		e := &entry{row: r, weight: 1}
		c.readNames(e, i+1)
		e.link.Surface = surfaces[c.choice(e, ColSurface, surfaceWords)]
		c.readNominal(e)
		e.upper, e.lower = c.part(e, c.cell(e.line, ColUpper), c.by[ColUpper]), c.part(e, c.cell(e.line, ColLower), c.by[ColLower])
		if !e.total {
			c.readSign(e)
		}
		entries[i] = e
	}
	c.detectMagnitudes(entries)
	c.doubtThousands(entries)
	for _, e := range entries {
		c.readTolerance(e)
		if e.hidden {
			c.note("hidden-row", at(e.origin.At))
		}
	}
	return entries
}

func (c *chainReader) readNames(e *entry, ordinal int) {
	e.link.ID, e.link.Description = c.cell(e.line, ColID).label(), c.ditto(e, c.by[ColDescription]).label()
	if e.named = !notation.Blank(e.link.ID); !e.named {
		if e.link.ID = e.link.Description; notation.Blank(e.link.ID) {
			e.link.ID = "№" + strconv.Itoa(ordinal)
		}
	}
	e.origin = Origin{ID: e.link.ID, Cells: make(map[Term]grid.Address, len(c.by))}
	for term, col := range c.by {
		e.origin.Cells[term] = c.field(e.line, col).at
	}
	var typed []string
	for _, col := range c.sizeCols {
		if f := c.field(e.line, col); f.filled {
			typed = append(typed, f.typed())
		}
	}
	e.origin.Text = strings.Join(typed, " | ")
	if f := c.cell(e.line, colUnit); !f.blank() {
		if e.unit, _ = notation.ParseUnit(f.Text); e.unit.Kind != notation.Length && e.unit.Kind != notation.Angle {
			e.unit = notation.Unit{}
			c.warn("unknown-unit", f.quoted())
		}
	}
}

// splitTotal takes the first total after the last link; those among the links are subtotals.
func splitTotal(entries []*entry) (links []*entry, total *entry) {
	for _, e := range entries {
		switch {
		case !e.total:
			links = append(links, e)
			if !e.marked {
				total = nil
			}
		case total == nil:
			total = e
		}
	}
	return links, total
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

func (c *chainReader) setClosing(e *entry) {
	if e == nil {
		return
	}
	c.Closing, c.chain.Closing = &e.origin, &calc.Closing{ID: e.link.ID, Description: e.link.Description}
	size := e.size.Size
	switch form := e.size.Form; {
	case e.empty || e.origin.BadSize || form == notation.Unknown:
	case form == notation.AtLeast:
		c.chain.Required = &calc.Range{Min: size.Nominal, Max: math.Inf(1)}
	case form == notation.AtMost:
		c.chain.Required = &calc.Range{Min: math.Inf(-1), Max: size.Nominal}
	case size.Upper == size.Lower:
		c.chain.Closing.Size = &size
		if form != notation.OpenTolerance && c.setting(SetMin) == nil && c.setting(SetMax) == nil {
			c.warn("no-tolerance/closing", at(e.origin.At))
		}
	default:
		c.chain.Closing.Size = &size
		c.chain.Required = &calc.Range{Min: notation.Difference(size.Nominal, -size.Lower), Max: notation.Difference(size.Nominal, -size.Upper)}
		c.chain.Stated = &calc.Stated{Size: size, Resolution: e.resolution()}
	}
}

func (c *chainReader) setTotal(e *entry) {
	if e == nil {
		return
	}
	c.Total = &e.origin
	if form := e.size.Form; !e.origin.BadSize && (form == notation.Toleranced || form == notation.Limits) {
		c.chain.Stated = &calc.Stated{Size: e.size.Size, Resolution: e.resolution(), Total: true}
	}
}

// resolution falls back on a thousandth, the last digit of the standard's deviations in millimetres.
func (e *entry) resolution() float64 {
	if e.size.Resolution == 0 {
		return 0.001
	}
	return e.size.Resolution
}
