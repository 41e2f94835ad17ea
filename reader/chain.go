package reader

import (
	"math"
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
	signed          map[*column]bool // columns of tolerances with a stored negative number
	general         *generalTolerance
	negatives       Term
	compensation    *setting // "Метод" names fitting or shims
}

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
	c.doubtTotals(entries)
	c.findUnnamedTotal(entries)
	links, total := splitTotal(entries)
	links, closing := c.findClosing(links)
	closing = c.requiredClosing(closing)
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
	c.readNamedDirections(entries)
	c.detectMagnitudes(entries)
	c.doubtMicrons(entries)
	c.findSigned(entries)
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
	// One made of a setting has no row to stand in: like Min and Max, it leaves the requirement alone.
	if e.cells == nil {
		c.Closing, c.chain.Closing, c.chain.Stated = nil, nil, nil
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
