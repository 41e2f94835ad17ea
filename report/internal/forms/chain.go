package forms

import (
	"math"
	"slices"

	"dimchain/calc"
	"dimchain/reader"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
)

// chainRows gives the closing link, the links and the stated total.
func (c *conversion) chainRows(chain *calc.Chain) []row {
	var rows []row
	if chain.Closing != nil {
		rows = append(rows, c.closingRow(chain))
	}
	// Directions that were only assumed stay empty, so that every report repeats the warning.
	assumed := c.find("all-increasing")
	for i := range chain.Links {
		r := c.linkRow(&chain.Links[i], &c.table.Links[i])
		switch {
		case assumed != nil:
			assumed.unshown = 0
			r.colour([]reader.Term{reader.ColDirection}, doc.Caution)
			c.remark(&r, assumed)
		case chain.Formula == "":
			c.setDirection(&r, chain.Links[i].Ratio)
		}
		rows = append(rows, r)
	}
	if stated := chain.Stated; stated != nil && stated.Total {
		r := newRow(c.table.Total)
		r.set(reader.ColID, c.word(reader.WordTotal))
		c.setStated(&r, stated)
		rows = append(rows, r)
	}
	c.finish(rows)
	return rows
}

// finish adds what the original says to rows that hold their values.
func (c *conversion) finish(rows []row) {
	c.keepLowerSigns(rows)
	c.keepNotes(rows)
	for i := range rows {
		c.annotate(&rows[i])
	}
}

// keepLowerSigns writes positive lower deviations as text where none is negative. A stored number
// has no plus, and a column of such numbers reads as one whose minuses were left out.
func (c *conversion) keepLowerSigns(rows []row) {
	lower := heading{term: reader.ColLower}
	if slices.ContainsFunc(rows, func(r row) bool { return r.cells[lower].Number != nil && r.cells[lower].Number.Value < 0 }) {
		return
	}
	for _, r := range rows {
		if n := r.cells[lower].Number; n != nil && n.Value > 0 {
			text := c.digits(n.Value)
			if n.Decimals > 0 {
				text = c.Fixed(n.Value, n.Decimals)
			}
			r.cells[lower] = part.Words(locale.Signed(text))
		}
	}
}

// untoleranced is true for a size that was taken as exact for want of a tolerance. Its deviations
// stay empty, so that every report repeats the warning.
func (c *conversion) untoleranced(o *reader.Origin) bool {
	return slices.ContainsFunc(c.byCell[sourceCell{c.table.Sheet, o.At}], func(d *doubt) bool {
		return d.Code == "no-tolerance" || d.Code == "general-tolerance" && d.Severity == reader.Warning
	})
}

func (c *conversion) setSize(r *row, size calc.Size, decimals int) {
	switch {
	case r.origin.BadSize:
		r.set(reader.ColNominal, c.toFill())
		r.colour(sizeColumns, doc.Bad)
	case c.untoleranced(r.origin):
		r.set(reader.ColNominal, c.number(size.Nominal))
	default:
		r.set(reader.ColNominal, c.number(size.Nominal))
		r.set(reader.ColUpper, c.deviation(size.Upper, decimals))
		r.set(reader.ColLower, c.deviation(size.Lower, decimals))
	}
}

func (c *conversion) setOpenTolerance(r *row, nominal float64) {
	r.set(reader.ColNominal, c.number(nominal))
	r.set(reader.ColUpper, part.Words("?"))
	r.set(reader.ColLower, part.Words("?"))
}

// setStated shows a stated result to the digit that it was printed to, since the audit goes by it.
func (c *conversion) setStated(r *row, stated *calc.Stated) {
	places, limits := placesOf(stated.Resolution), stated.Limits()
	// The middle of limits such as 0.20…0.35 has a digit more than they do.
	if stated.Upper == -stated.Lower && !fits(places, stated.Upper) && fits(places, limits.Min, limits.Max) {
		r.set(reader.ColNominal, part.Words(c.Fixed(limits.Min, places)+"…"+c.Fixed(limits.Max, places)))
		return
	}
	c.setSize(r, stated.Size, places)
}

func (c *conversion) closingRow(chain *calc.Chain) row {
	r := newRow(c.table.Closing)
	r.set(reader.ColID, part.Words(chain.Closing.ID))
	r.set(reader.ColDescription, part.Words(chain.Closing.Description))
	r.set(reader.ColDirection, c.word(reader.WordClosing))
	switch size := chain.Closing.Size; {
	case r.origin.BadSize:
		c.setSize(&r, calc.Size{}, -1)
	case size == nil:
	case chain.Stated != nil && !chain.Stated.Total:
		c.setStated(&r, chain.Stated)
	case size.Upper != 0 || size.Lower != 0 || c.untoleranced(r.origin):
		c.setSize(&r, *size, -1)
	case chain.Required != nil:
		r.set(reader.ColNominal, c.number(size.Nominal))
	default:
		c.setOpenTolerance(&r, size.Nominal)
	}
	return r
}

func (c *conversion) linkRow(link *calc.Link, origin *reader.Origin) row {
	const perMillion = 1e6
	r := newRow(origin)
	c.setLinkSize(&r, link)
	for term, cell := range map[reader.Term]doc.Cell{
		reader.ColID:          part.Words(link.ID),
		reader.ColDescription: part.Words(link.Description),
		reader.ColClass:       part.Words(link.Class),
		reader.ColCp:          c.optional(link.Cp),
		reader.ColAsymmetry:   c.optional(link.Asymmetry),
		reader.ColMaterial:    part.Words(link.Material),
		reader.ColExpansion:   c.spread(link.Expansion, perMillion, false),
		reader.ColThermal:     c.spread(link.Thermal, 1, false),
		reader.ColDrift:       c.spread(link.Drift, 1, false),
		reader.ColRole:        c.word(roleWords[link.Role]),
	} {
		r.set(term, cell)
	}
	if _, given := origin.Cells[reader.ColLaw]; given || link.Law != calc.Normal {
		r.set(reader.ColLaw, c.word(lawWords[link.Law]))
	}
	if _, given := origin.Cells[reader.ColSurface]; given || link.Surface != calc.OtherSurface {
		r.set(reader.ColSurface, c.word(surfaceWords[link.Surface]))
	}
	if angle := link.Angle; angle != nil && angle.Upper == 0 && angle.Lower == 0 {
		r.set(reader.ColAngle, c.number(angle.Nominal))
	} else if angle != nil {
		r.set(reader.ColAngle, part.Words(c.notation(*angle, "°")))
	}
	return r
}

// setLinkSize writes in one cell what three numbers in the table's unit cannot say: a joint, or an
// angle among lengths.
func (c *conversion) setLinkSize(r *row, link *calc.Link) {
	mark := ""
	if link.Angular && c.unit != calc.Degree {
		mark = "°"
	} else if !link.Angular && c.unit == calc.Degree {
		mark = " " + c.Unit(calc.Millimetre)
	}
	text := ""
	switch {
	case r.origin.BadSize, link.Joint == nil && link.Unknown == calc.Known && mark == "":
		c.setSize(r, link.Size, -1)
		return
	case link.Unknown == calc.UnknownTolerance && mark == "":
		c.setOpenTolerance(r, link.Nominal)
		return
	case link.Joint != nil:
		text = c.notation(link.Joint.Hole, "") + " / " + c.notation(link.Joint.Pin, "")
	case link.Unknown == calc.UnknownSize:
		text = "?"
	case link.Unknown == calc.UnknownTolerance:
		text = c.digits(link.Nominal) + mark + " ?"
	case c.untoleranced(r.origin):
		text = c.digits(link.Nominal) + mark
	default:
		text = c.notation(link.Size, mark)
	}
	r.set(reader.ColNominal, part.Words(text))
}

func (c *conversion) setDirection(r *row, ratio float64) {
	switch {
	case r.origin.NoDirection:
		r.set(reader.ColDirection, c.toFill())
		return
	case ratio < 0:
		r.set(reader.ColDirection, c.word(reader.WordDecreasing))
	default:
		r.set(reader.ColDirection, c.word(reader.WordIncreasing))
	}
	if _, given := r.origin.Cells[reader.ColRatio]; given || math.Abs(ratio) != 1 {
		r.set(reader.ColRatio, c.number(ratio))
	}
}
