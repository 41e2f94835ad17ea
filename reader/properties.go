package reader

import (
	"math"
	"slices"

	"dimchain/calc"
	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

var (
	laws     = map[Term]calc.Law{WordNormal: calc.Normal, WordUniform: calc.Uniform, WordTriangular: calc.Triangular, WordRayleigh: calc.Rayleigh}
	surfaces = map[Term]calc.Surface{WordShaft: calc.Shaft, WordHole: calc.Hole, WordOtherSurface: calc.OtherSurface}
	roles    = map[Term]calc.Role{WordBalancing: calc.Balancing, WordFitted: calc.Fitted, WordAdjusted: calc.Adjusted}

	lawWords     = []Term{WordNormal, WordUniform, WordTriangular, WordRayleigh}
	surfaceWords = []Term{WordShaft, WordHole, WordOtherSurface}
	roleWords    = []Term{WordBalancing, WordFitted, WordAdjusted}
)

// value gives a row's cell in an optional column, unless it is empty or says "none".
func (c *chainReader) value(e *entry, term Term) (field, bool) {
	f := c.ditto(e, c.by[term])
	return f, !f.blank() && (figure(f.Cell) || c.vocabulary.word(f.Text, wordNone, wordOrdinary) == "")
}

// choice reads a column that holds one of a few words.
func (c *chainReader) choice(e *entry, term Term, words []Term) Term {
	f, given := c.value(e, term)
	if !given {
		return ""
	}
	word := c.vocabulary.word(f.text(), words...)
	if word == "" {
		c.fail("bad-value/word", f.quoted(), terms("column", term), terms("words", words...))
	}
	return word
}

func (c *chainReader) bounded(e *entry, term Term, least, most float64) float64 {
	f, given := c.value(e, term)
	if !given {
		return 0
	}
	value, ok := f.number()
	if !ok || value < least || value > most {
		c.fail("bad-value/range", f.quoted(), terms("column", term), number("min", least), number("max", most))
		return 0
	}
	return value
}

func (c *chainReader) readProperties(links []*entry, closing *entry) {
	for _, e := range links {
		link := &e.link
		link.Law, link.Role = laws[c.choice(e, ColLaw, lawWords)], roles[c.choice(e, ColRole, roleWords)]
		link.Cp, link.Asymmetry = c.bounded(e, ColCp, 0.1, 10), c.bounded(e, ColAsymmetry, -1, 1)
		if f, given := c.value(e, ColMaterial); given {
			link.Material = f.label()
		}
		if f, given := c.value(e, colCount); given && f.Text != "1" {
			c.warn("several-parts", at(f.at))
		}
		c.readThermal(e, ColExpansion)
		c.readThermal(e, ColThermal)
		c.readDrift(e)
	}
	c.readAngles(links, closing)
	if c.compensation != nil && !slices.ContainsFunc(links, func(e *entry) bool { return e.link.Role >= calc.Fitted }) {
		c.warn("no-compensator", c.compensation.place(), terms("column", ColRole), terms("words", WordFitted, WordAdjusted))
	}
}

// spread reads a coefficient with its ± and its unit: its own, else the header's.
func (c *chainReader) spread(f field, term Term) (calc.Spread, notation.Unit, bool) {
	mean, half, unit, ok := notation.Spread(f.text())
	if unit.Kind == notation.NoUnit {
		unit = c.by[term].unit
	}
	return calc.Spread{Mean: mean, Half: half}, unit, ok && f.Kind <= grid.Number
}

func scaled(s calc.Spread, factor float64) *calc.Spread {
	return &calc.Spread{Mean: notation.Tidy(s.Mean * factor), Half: notation.Tidy(s.Half * factor)}
}

func reach(s *calc.Spread) float64 { return math.Abs(s.Mean) + s.Half }

// perLink gives the factor from a unit of length per something to the link's own unit.
func (c *chainReader) perLink(unit notation.Unit) float64 {
	if unit.Kind == notation.NoUnit {
		return 1
	}
	return unit.Factor / c.unit.Factor
}

func (c *chainReader) readThermal(e *entry, term Term) {
	// Solids lie between fused silica's 0.5·10⁻⁶ and some 3·10⁻⁴ of rubbers.
	const leastExpansion, mostExpansion, micro = 1e-9, 1e-3, 1e-6
	f, given := c.value(e, term)
	if !given {
		return
	}
	value, unit, ok := c.spread(f, term)
	switch {
	case !ok:
	case unit.Kind == notation.LengthPerDegree, unit.Kind == notation.NoUnit && term == ColThermal:
		e.link.Thermal = scaled(value, c.perLink(unit))
		ok = reach(e.link.Thermal) <= 0.1*max(math.Abs(e.size.Nominal), 1/c.unit.Factor)
	case unit.Kind == notation.NoUnit && reach(&value) > 10*mostExpansion:
		c.note("expansion-in-millionths", at(f.at))
		unit = notation.Unit{Kind: notation.PerDegree, Factor: micro}
		fallthrough
	case unit.Kind == notation.NoUnit, unit.Kind == notation.PerDegree, unit.Kind == notation.Scale:
		if unit.Kind == notation.NoUnit {
			unit.Factor = 1
		}
		e.link.Expansion = scaled(value, unit.Factor)
		size := reach(e.link.Expansion)
		ok = size == 0 || leastExpansion <= size && size <= mostExpansion
	default:
		ok = false
	}
	if !ok {
		e.link.Thermal, e.link.Expansion = nil, nil
		c.fail("bad-value/thermal", f.quoted())
	}
}

func (c *chainReader) readDrift(e *entry) {
	f, given := c.value(e, ColDrift)
	if !given {
		return
	}
	value, unit, ok := c.spread(f, ColDrift)
	switch {
	case ok && (unit.Kind == notation.NoUnit || unit.Kind == notation.LengthPerTime):
		e.link.Drift = scaled(value, c.perLink(unit))
		if unit.Kind == notation.NoUnit && reach(&value) > 0 {
			c.note("drift-per-hour", at(c.by[ColDrift].at))
		}
	case ok && unit.Kind == notation.PerTime:
		e.link.Drift = scaled(value, unit.Factor*math.Abs(e.size.Nominal))
	default:
		c.fail("bad-value/drift", f.quoted())
	}
}

func (c *chainReader) angle(e *entry) *calc.Size {
	f, given := c.value(e, ColAngle)
	if !given {
		return nil
	}
	units := notation.Units{Typed: notation.Degree, Wanted: notation.Degree}
	if unit := c.by[ColAngle].unit; unit.Kind == notation.Angle {
		units.Typed = unit
	}
	size, err := notation.ParseSize(f.text(), units)
	if err != nil || storedFault(f) != nil || !size.Angular || size.Form > notation.Limits || math.Abs(size.Nominal) > 360 {
		c.fail("bad-value/angle", f.quoted())
		return nil
	}
	reportDoubt(&c.findings, size, f.quoted(), units.Wanted)
	return &size.Size
}

// readAngles makes a planar chain of one whose links have angles. An angle in the closing link's
// row shows that all are measured from some other axis.
func (c *chainReader) readAngles(links []*entry, closing *entry) {
	for _, e := range links {
		e.link.Angle = c.angle(e)
	}
	if !slices.ContainsFunc(links, func(e *entry) bool { return e.link.Angle != nil }) {
		return
	}
	axis := 0.0
	if closing != nil {
		if angle := c.angle(closing); angle != nil && angle.Nominal != 0 {
			axis = angle.Nominal
			c.note("angles-from-axis", at(closing.origin.Cells[ColAngle]), number("angle", axis))
		}
	}
	for _, e := range links {
		switch angle := e.link.Angle; {
		case angle != nil:
			angle.Nominal = notation.Difference(angle.Nominal, axis)
			if (e.sign < 0 || e.negative()) && math.Cos(angle.Nominal*math.Pi/180) < -1e-9 {
				c.warn("direction-twice/angle", at(e.origin.Cells[ColAngle]))
			}
		case e.sign == 0 && e.joint == nil:
			c.warn("no-angle", at(e.origin.Cells[ColAngle]))
			fallthrough
		default:
			e.link.Angle = &calc.Size{}
		}
	}
}
