package reader

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"dimchain/calc/gearbox"
	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// counts is true for 1 2 3 under a header that is merged over a subgroup's measurements.
func counts(l line) bool {
	return len(l.cells) > 1 && l.cells[0].Text == "1" && l.cells[1].Text == "2"
}

// figureRows takes the lines of a table of figures: those with one in any of the columns, up to a
// header of something else.
func (r *reading) figureRows(b *block, columns []*column) (rows []line) {
	rows = b.body[:0]
	last := b.bottom()
	for i, l := range b.body {
		figures, words := 0, 0
		for _, c := range columns {
			if cell, ok := l.cell(c.index); ok && figure(cell) {
				figures++
			} else if ok && !notation.Blank(cell.Text) {
				words++
			}
		}
		first := l.cells[0]
		switch {
		case i == 0 && b.kind != seriesTable && (len(l.cells) > 2 && b.numbering(l) || first.Col > b.from && counts(l)):
		case b.kind == measuredTable && !figure(first) && !b.has(ColID) && r.vocabulary.firstWord(first.Text, WordTotal, wordStatistic) != "":
		case !figure(first) && r.setting(first).exact() && !r.setting(first).short:
			continue
		case figures > 0, words > 0 && figure(first):
			rows = append(rows, l)
		case l.index > last+1 && len(l.cells) > 1 && !figure(first):
			return rows
		case !figure(first):
			continue
		}
		l.take()
		last = l.index
	}
	return rows
}

// findSpeeds goes by the unit, as in "Actual, rpm" and "Nominal, rpm".
func (b *block) findSpeeds() {
	for i := range b.columns[:min(len(b.columns), mostColumns)] {
		switch c := &b.columns[i]; {
		case !c.is(colValue, ColNominal), c.unit.Kind != notation.Rotation && !b.has(ColStandardSpeed, ColActualSpeed):
		case c.is(colValue) && !b.has(ColActualSpeed) && (c.unit.Kind == notation.Rotation || !b.has(sizeTerms...) && !b.has(deviationTerms...)):
			c.term = ColActualSpeed
		case c.is(ColNominal) && !b.has(ColStandardSpeed) && (c.unit.Kind == notation.Rotation || b.has(ColActualSpeed)):
			c.term = ColStandardSpeed
		}
	}
}

func mentions(title string, term Term, language string) bool {
	return strings.Contains(keyOf(title), keyOf(term.Spelling(language)))
}

func seriesColumns(b *block) (speeds, groups []*column) {
	for i := range b.columns {
		switch c := &b.columns[i]; {
		case c.is(ColActualSpeed, ColStandardSpeed):
			speeds = append(speeds, c)
		case c.term == ColGearGroup, c.term == "" && (mentions(c.title, ColGearGroup, "ru") || mentions(c.title, ColGearGroup, "en")):
			groups = append(groups, c)
		}
	}
	return speeds, groups
}

func (r *reading) readSeries(d *draft) {
	b, series := d.block, &gearbox.Series{}
	d.Task.Series = series
	d.reportUnused(SetFormula, SetMin, SetMax, SetOmega, SetCrankAngle, SetRockerError)
	if s := d.setting(SetSpeedTolerance); s != nil {
		d.readSpeedTolerance(s)
	}
	speeds, groups := seriesColumns(b)
	var unknown []*column
	name := b.find(ColStep, colSerial, ColID)
	for i := range b.columns {
		if c := &b.columns[i]; c != name && !c.is(passedOver...) && !slices.Contains(speeds, c) && !slices.Contains(groups, c) {
			unknown = append(unknown, c)
		}
	}
	r.reportUnknown(unknown, &d.findings)
	for _, term := range []Term{ColActualSpeed, ColStandardSpeed} {
		if !b.has(term) {
			d.fail("column-missing/series", at(d.Area.From), terms("term", term))
			return
		}
	}
	for _, c := range groups {
		series.Groups = append(series.Groups, c.title)
	}
	for i, row := range d.rows {
		step := gearbox.Step{Name: b.field(row.line, name).label()}
		if step.Name == "" {
			step.Name = strconv.Itoa(i + 1)
		}
		actual, standard := b.field(row.line, b.find(ColActualSpeed)), b.field(row.line, b.find(ColStandardSpeed))
		step.Actual, step.Standard = d.speed(actual, b.find(ColActualSpeed)), d.speed(standard, b.find(ColStandardSpeed))
		d.doubtSpeed(actual, step.Actual, step.Standard)
		d.doubtSpeed(standard, step.Standard, step.Actual)
		for _, c := range groups {
			step.Gears = append(step.Gears, d.gear(b.field(row.line, c)))
		}
		series.Steps = append(series.Steps, step)
		d.Links = append(d.Links, Origin{
			ID: step.Name, At: actual.at, Text: actual.typed(), BadSize: step.Actual == 0 || step.Standard == 0,
			Cells: map[Term]grid.Address{ColActualSpeed: actual.at, ColStandardSpeed: standard.at}, Nominal: actual.source(1),
		})
		if row.hidden {
			d.note("hidden-row", at(actual.at))
		}
	}
}

func (d *draft) readSpeedTolerance(s *setting) {
	f := s.value
	f.Text = strings.TrimPrefix(notation.Normal(f.Text), "±")
	percent, unit, ok := f.quantity()
	if !ok || percent <= 0 || percent > 50 || unit.Kind != notation.NoUnit && unit.Kind != notation.Percent {
		d.fail("bad-setting/range", s.place(), number("min", 0), number("max", 50))
		return
	}
	d.Task.Series.TolerancePercent = percent
}

// speed gives revolutions a minute.
func (d *draft) speed(f field, c *column) float64 {
	const slowest, fastest = 0.001, 1e7
	value, unit, ok := f.quantity()
	if unit.Kind == notation.NoUnit {
		unit = c.unit
	}
	if unit.Kind == notation.Rotation {
		value = notation.Convert(value, unit, notation.RPM)
	}
	if !ok || !f.filled || value < slowest || value > fastest {
		d.fail("bad-value/speed", f.quoted())
		return 0
	}
	return value
}

var romanGears = []string{"I", "II", "III", "IV", "V", "VI", "VII", "VIII"}

// gear is 0 for a group that the step bypasses.
func (d *draft) gear(f field) int {
	const mostGears = 100
	if f.blank() {
		return 0
	}
	value, ok := f.number()
	if i := slices.Index(romanGears, strings.ToUpper(f.label())); i >= 0 {
		return i + 1
	}
	if !ok || value != math.Trunc(value) || value < 0 || value > mostGears {
		d.fail("bad-value/gear", f.quoted())
		return 0
	}
	return int(value)
}
