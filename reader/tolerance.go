package reader

import (
	"math"
	"slices"

	"dimchain/calc"
	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// readTolerance completes a size from the columns beside its nominal.
func (c *chainReader) readTolerance(e *entry) {
	if e.origin.BadSize || e.empty || e.joint != nil {
		return
	}
	for _, col := range c.sizeCols {
		if filled(e.second, col.index) && !slices.Contains(c.fields, col) {
			c.badSize(e, version{from: c.field(e.second, col), err: twoRows})
			return
		}
	}
	versions := c.versions(e)
	if e.size.Form == notation.Unknown {
		if len(versions) > 1 && versions[0].Form == notation.Toleranced {
			c.warn("unknown-with-tolerance", at(e.origin.At))
		}
		return
	}
	if len(versions) == 0 || versions[0].err == nil && versions[0].Form == notation.Bare {
		const longestMillimetres = 1e5
		if math.Abs(e.size.Nominal) >= longestMillimetres/c.unit.Factor {
			c.badSize(e, version{from: e.base.from, err: becamePower})
		}
		return
	}
	first := versions[0]
	if first.err != nil {
		c.badSize(e, first)
		return
	}
	c.adoptVersion(e, first)
	for _, other := range versions[1:] {
		if !e.origin.BadSize && e.size.Form <= notation.Limits {
			c.compare(e, other)
		}
	}
}

func (c *chainReader) adoptVersion(e *entry, v version) {
	nominal, angular := e.size.Nominal, e.size.Angular
	if v.Angular != angular && !e.byLimits && v.Form <= notation.Limits && (angular || c.units(e, e.base.column).Typed.Kind == notation.Length && c.unitGiven) {
		c.badSize(e, version{from: v.from, err: notation.MixedUnits})
		return
	}
	e.size, e.origin.Upper, e.origin.Lower = v.Size, v.upper, v.lower
	switch {
	case e.byLimits && (v.Form == notation.Toleranced || v.Form == notation.OpenTolerance):
		c.badSize(e, version{from: v.from, err: noNominal})
		return
	case e.byLimits, v.column == e.base.column, v.Form > notation.Width:
	case v.Form == notation.Limits && v.Upper >= v.Lower:
		limits := v.Limits()
		if nominal < 0 && limits.Min > 0 {
			limits = calc.Range{Min: -limits.Max, Max: -limits.Min}
		}
		e.size.Size = calc.Size{Nominal: nominal, Upper: notation.Difference(limits.Max, nominal), Lower: notation.Difference(limits.Min, nominal)}
		e.byLimits, e.exactNominal = true, true
	case v.Nominal != nominal:
		c.warn("derived-mismatch", v.from.quoted(), quote("header", v.column.title))
		e.size.Nominal = nominal
	}
	if e.size.Form == notation.Width {
		e.size.Form, v.lone = notation.Toleranced, true
		e.size.Upper, e.size.Lower = placed(v.Upper, e.link.Surface)
	}
	if e.size.Upper < e.size.Lower {
		c.reversed(e, v)
		return
	}
	c.reportChoices(e, v)
}

func (c *chainReader) reversed(e *entry, v version) {
	switch {
	case e.total:
		c.warn("total-unread", v.from.quoted())
	case v.Form == notation.Limits:
		c.fail("limits-reversed/limits", at(c.cell(e.line, ColMin).at, v.from.at))
	default:
		c.fail("limits-reversed", at(addresses(e.upper.from, e.lower.from)...), number("upper", v.Upper), number("lower", v.Lower))
	}
	e.origin.BadSize = true
}

func addresses(fields ...field) (cells []grid.Address) {
	for _, f := range fields {
		if f.at != (grid.Address{}) {
			cells = append(cells, f.at)
		}
	}
	return cells
}

func (c *chainReader) reportChoices(e *entry, v version) {
	switch {
	case v.lone && e.total, v.lone && v.Upper == v.Lower:
	case v.half && v.column.is(ColTolerance) && v.column.sign == "":
		c.note("lone-tolerance/half", at(v.from.at))
	case v.lone && !v.half && e.link.Surface == calc.OtherSurface:
		c.note("lone-tolerance/symmetric", at(v.from.at))
	case v.lone && !v.half:
		c.note("lone-tolerance/placed", at(v.from.at))
	}
	reportDoubt(&c.findings, v.Size, v.from.quoted(), c.unit)
	if v.Doubt == notation.ClassMismatch {
		e.size.Class = ""
	}
}

// reportDoubt words a choice that the size parser made.
func reportDoubt(n *findings, size notation.Size, place detail, unit notation.Unit) {
	read := func(f *Finding) {
		number("nominal", size.Nominal)(f)
		number("min", notation.Tidy(size.Limits().Min))(f)
		number("max", notation.Tidy(size.Limits().Max))(f)
	}
	switch size.Doubt {
	case notation.ClassMismatch:
		reportClass(n, size.Class, size.Nominal, place, unit)
	case notation.DashAsRange:
		n.warn("size-doubt/range", place, read)
	case notation.DashAsMinus:
		n.warn("size-doubt/minus", place, read)
	case notation.MicronsForAll, notation.MicronsForPart:
		n.warn("size-doubt/microns", place, read)
	}
}

func reportClass(n *findings, class string, nominal float64, place detail, unit notation.Unit) {
	own, err := notation.ParseField(class, notation.Size{Size: calc.Size{Nominal: nominal}}, notation.Units{Typed: unit, Wanted: unit})
	if err != nil || own.Form != notation.Toleranced {
		n.warn("class-mismatch/plain", place)
		return
	}
	n.warn("class-mismatch", place, text("class", class), number("upper", own.Upper), number("lower", own.Lower))
}

// compare checks a derived column against the size that was adopted.
func (c *chainReader) compare(e *entry, v version) {
	if v.err != nil {
		c.warn("derived-unread", v.from.quoted(), quote("header", v.column.title))
		return
	}
	// A derived figure may be rounded to its last digit.
	near := func(a, b float64) bool { return math.Abs(a-b) <= 1e-9+min(v.Resolution/2, e.size.Tolerance()/20) }
	ours, theirs := e.size.Limits(), v.Limits()
	if e.size.Nominal < 0 && theirs.Min > 0 {
		theirs = calc.Range{Min: -theirs.Max, Max: -theirs.Min}
	}
	var agrees bool
	switch {
	case v.Form > notation.Width:
		return
	case v.Form == notation.Bare:
		agrees = near(math.Abs(v.Nominal), math.Abs(e.size.Nominal)) || near(v.Nominal, ours.Mid())
	case v.lone || v.Form == notation.Width:
		// Whether the header means the half or the whole, the deviations beside it show.
		width := e.size.Tolerance()
		agrees = near(v.Tolerance(), width) || !v.ByClass && (near(v.Tolerance(), 2*width) && v.half || near(2*v.Tolerance(), width) && !v.half)
	case v.ByClass && v.Class != "":
		if !notation.ClassAgrees(v.Class, e.size.Size, c.unit) {
			reportClass(&c.findings, v.Class, e.size.Nominal, v.from.quoted(), c.unit)
			return
		}
		e.size.Class, e.size.ByClass, agrees = v.Class, true, true
	default:
		agrees = near(ours.Min, theirs.Min) && near(ours.Max, theirs.Max)
		if agrees && e.size.Class == "" && v.Doubt != notation.ClassMismatch {
			e.size.Class = v.Class
		}
	}
	if !agrees {
		c.warn("derived-mismatch", v.from.quoted(), quote("header", v.column.title))
	}
}

// finishSize settles what is left open once it is known that the row is an ordinary link.
func (c *chainReader) finishSize(e *entry) {
	switch form := e.size.Form; {
	case e.origin.BadSize:
	case e.empty:
		c.badSize(e, e.base)
	case form == notation.AtLeast || form == notation.AtMost:
		c.badSize(e, version{from: field{grid.Cell{Text: e.origin.Text}, e.origin.At, true}, err: oneLimit})
	case form == notation.OpenTolerance:
		e.link.Unknown = calc.UnknownTolerance
	case form == notation.Unknown:
		e.link.Unknown = calc.UnknownSize
	case form == notation.Bare && !c.applyGeneral(e):
		c.warn("no-tolerance", at(e.origin.At), terms("setting", SetGeneralTolerance))
	}
}

func (c *chainReader) applyGeneral(e *entry) bool {
	if c.general == nil || e.size.Angular {
		return false
	}
	upper, lower, err := c.general.field(e.size.Nominal, c.unit, e.link.Surface)
	if err != nil {
		c.warn("general-tolerance/none", at(e.origin.At), number("nominal", e.size.Nominal))
		return true
	}
	e.size.Upper, e.size.Lower, e.size.ByClass = upper, lower, true
	c.note("general-tolerance", at(e.origin.At), quote("value", c.setting(SetGeneralTolerance).typed()))
	return true
}
