package reader

import (
	"math"
	"slices"

	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

var directionWords = []Term{WordIncreasing, WordDecreasing, WordClosing}

// ditto gives a row's cell, or the one above that a mark such as "то же" stands for.
func (c *chainReader) ditto(e *entry, col *column) field {
	f := c.field(e.line, col)
	if above, ok := c.above[col]; ok && f.filled && f.Kind == grid.Text && c.vocabulary.word(f.Text, wordDitto) != "" {
		f.Cell = above
	}
	if f.filled {
		c.above[col] = f.Cell
	}
	return f
}

// readSign reads what the row itself says of its direction and its ratio.
func (c *chainReader) readSign(e *entry) {
	e.setDirection(e.heading)
	c.readSides(e)
	for _, col := range c.directions {
		f := c.ditto(e, col)
		if !f.filled || f.Text == "?" || c.vocabulary.word(f.Text, wordOrdinary) != "" {
			continue
		}
		word := c.vocabulary.remarked(f.text(), directionWords...)
		if value, ok := f.number(); ok && math.Abs(value) == 1 {
			word, e.origin.Ratio = map[float64]Term{1: WordIncreasing, -1: WordDecreasing}[value], f.source(1)
		} else if ok && value == 0 && closingName.MatchString(nameKey(e.link.ID)) {
			word = WordClosing
		}
		if word == "" {
			e.badSign = true
			c.fail("bad-direction", f.quoted(), terms("words", directionWords...))
		}
		e.setDirection(word)
		e.dashed = f.blank()
		break
	}
	c.readRatio(e, c.ditto(e, c.by[ColRatio]))
	if e.sign == 0 && slices.ContainsFunc([]string{e.link.ID, e.link.Description}, c.saysClosing) {
		e.marked = true
	}
}

// saysClosing is true for a name such as "Замыкающее звено" or "Зазор (замыкающее)", but not for
// a part such as "Closing plate".
func (c *chainReader) saysClosing(name string) bool {
	if len(name) > longestName || len(name) < len("closing") {
		return false
	}
	normal := notation.Normal(name)
	start := 0
	for i, r := range normal + "(" {
		if r == '(' || r == ',' || r == ':' || r == '-' {
			if i-start >= len("closing") && c.vocabulary.word(normal[start:i], WordClosing) != "" {
				return true
			}
			start = i + 1
		}
	}
	return false
}

func (e *entry) setDirection(word Term) {
	switch word {
	case WordIncreasing:
		e.sign = 1
	case WordDecreasing:
		e.sign = -1
	case WordClosing:
		e.sign, e.marked = 0, true
	}
}

func (c *chainReader) readRatio(e *entry, f field) {
	const largestRatio = 1e9
	if !f.filled || e.marked || f.Text == "?" || f.blank() && e.sign != 0 {
		return
	}
	value, ok := f.number()
	if !ok || math.Abs(value) > largestRatio {
		word := c.vocabulary.word(f.text(), directionWords...)
		if word == "" {
			e.badSign = true
			c.fail("bad-ratio", f.quoted())
		}
		e.setDirection(word)
		e.dashed = f.blank()
		return
	}
	e.weight, e.origin.Ratio = math.Abs(value), f.source(1)
	switch {
	case value == 0 && e.sign == 0 && closingName.MatchString(nameKey(e.link.ID)):
	case value < 0 && e.sign > 0:
		e.sign, e.badSign = 0, true
		c.fail("direction-conflict/ratio", f.quoted())
	case value > 0 && e.sign < 0:
		e.origin.Ratio = f.source(-1)
	case e.sign == 0:
		e.sign = math.Copysign(1, value)
	}
}

// readDirections gives every link its signed ratio and a nominal that is not negative.
func (c *chainReader) readDirections(links []*entry, closing, total *entry) {
	if c.chain.Formula != "" {
		// The formula gives the ratios, and a negative value is a value.
		for _, e := range links {
			e.link.Ratio, e.origin.Ratio = 1, Source{}
		}
		return
	}
	signs := knownSigns(links)
	planar := slices.ContainsFunc(links, func(e *entry) bool { return e.link.Angle != nil })
	for i, e := range links {
		c.checkSign(e)
		indifferent := e.size.Nominal == 0 && e.size.Upper == -e.size.Lower && e.size.Form == notation.Toleranced
		if signs[i] == 0 && (planar || indifferent) && !e.badSign {
			signs[i] = 1
		}
	}
	if slices.Contains(signs, 0) {
		c.infer(links, signs, closing, total)
	}
	for i, e := range links {
		if e.link.Ratio = signs[i] * e.weight; signs[i] == 0 {
			e.origin.NoDirection, e.origin.Ratio = true, Source{}
		}
	}
	c.turnNegatives(links)
}

func (c *chainReader) checkSign(e *entry) {
	switch {
	case e.weight == 0:
		c.warn("zero-ratio", at(e.origin.Cells[ColRatio]))
	case !e.negative() || e.sign == 0:
	case e.sign > 0 && c.cell(e.line, ColRatio).blank():
		c.fail("direction-conflict", at(e.origin.At))
	case e.sign > 0:
		e.origin.Ratio = e.origin.Ratio.times(-1)
	default:
		c.warn("direction-twice", at(e.origin.At))
	}
}

// turnNegatives makes magnitudes of negative nominals, and gives the result of the other
// convention where the two differ.
func (c *chainReader) turnNegatives(links []*entry) {
	var cells []grid.Address
	var upper, lower, shift float64
	for _, e := range links {
		if size := &e.size; e.negative() {
			size.Nominal, e.origin.Nominal = -size.Nominal, e.origin.Nominal.times(-1)
			open := size.Form != notation.Limits && !size.ByClass
			if size.Form == notation.Limits || open && c.negatives != WordByMagnitude {
				size.Upper, size.Lower = 0-size.Lower, 0-size.Upper
				e.origin.Upper, e.origin.Lower = e.origin.Lower.times(-1), e.origin.Upper.times(-1)
				size.Class = ""
			}
			if open && size.Mid() != 0 {
				cells, shift = append(cells, e.origin.At), shift-2*e.link.Ratio*size.Mid()
			}
		}
		a, b := e.link.Ratio*e.size.Upper, e.link.Ratio*e.size.Lower
		upper, lower = upper+max(a, b), lower+min(a, b)
	}
	if math.Abs(shift) < 1e-12 {
		return
	}
	other := []detail{
		at(cells...), number("upper", notation.Difference(upper, -shift)), number("lower", notation.Difference(lower, -shift)),
		terms("setting", SetNegativeNominals), terms("word", WordByMagnitude),
	}
	switch c.negatives {
	case WordByMagnitude:
		c.note("signed-nominal/magnitude", other...)
	case wordBySign:
		c.note("signed-nominal", other...)
	default:
		c.warn("signed-nominal", other...)
	}
}
