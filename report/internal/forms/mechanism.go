package forms

import (
	"dimchain/calc"
	"dimchain/calc/gearbox"
	"dimchain/calc/linkage"
	"dimchain/reader"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

func (c *conversion) linkage(four *linkage.FourBar) (values, []row) {
	c.unit = calc.Unit(four.Unit)
	settings := values{reader.SetMechanism: c.word(reader.WordFourBar), reader.SetRockerError: c.optional(four.AllowedDeg)}
	for term, value := range map[reader.Term]float64{reader.SetOmega: four.Omega, reader.SetCrankAngle: four.CrankDeg} {
		if _, given := c.typed(term); given {
			settings[term] = c.number(value)
		}
	}
	words := []reader.Term{reader.WordCrank, reader.WordCoupler, reader.WordRocker, reader.WordFrame}
	rows := make([]row, len(words))
	for i, bar := range []linkage.Bar{four.Crank, four.Coupler, four.Rocker, four.Frame} {
		rows[i] = newRow(&c.table.Links[i])
		rows[i].set(reader.ColID, part.Words(c.table.Links[i].ID))
		rows[i].set(reader.ColDescription, c.word(words[i]))
		c.setSize(&rows[i], calc.Size(bar), -1)
	}
	c.finish(rows)
	return settings, rows
}

func (c *conversion) series(series *gearbox.Series) (values, []row, []heading) {
	columns := headings(reader.ColStep, reader.ColActualSpeed, reader.ColStandardSpeed)
	groups := make([]heading, len(series.Groups))
	for i, name := range series.Groups {
		groups[i] = heading{suffix: name, ordinal: i}
	}
	rows := make([]row, len(series.Steps))
	for i, step := range series.Steps {
		r := newRow(&c.table.Links[i])
		r.set(reader.ColStep, part.Words(step.Name))
		r.set(reader.ColActualSpeed, c.number(step.Actual))
		r.set(reader.ColStandardSpeed, c.number(step.Standard))
		for j, gear := range step.Gears {
			r.cells[groups[j]] = c.gear(gear)
		}
		rows[i] = r
	}
	for i := range rows {
		c.annotate(&rows[i])
	}
	return values{reader.SetSpeedTolerance: c.optional(series.TolerancePercent)}, rows, append(columns, groups...)
}

// gear is a dash for a group that is bypassed, or whose cell could not be read: the row that
// stops the table then says which.
func (c *conversion) gear(number int) doc.Cell {
	if number == 0 {
		return doc.Cell{Text: doc.Plain("—")}
	}
	return c.Count(number)
}
