package forms

import (
	"slices"

	"dimchain/calc"
	"dimchain/calc/spc"
	"dimchain/reader"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

// costTable has a row for each point. Links of one name share their table, which is written once.
func (c *conversion) costTable(chain *calc.Chain) {
	written := map[string]bool{}
	for _, link := range chain.Links {
		if len(link.Costs) == 0 || written[link.ID] {
			continue
		}
		if len(written) == 0 {
			c.header(headings(reader.ColID, reader.ColCostTolerance, reader.ColCost))
		}
		written[link.ID] = true
		for _, point := range link.Costs {
			c.add(c.entry(reader.ColID, part.Words(link.ID)),
				c.entry(reader.ColCostTolerance, c.number(point.Tolerance)), c.entry(reader.ColCost, c.number(point.Cost)))
		}
	}
}

// measured is the values of a link that are yet to be written.
type measured struct {
	id     string
	values []spc.Value
}

// stamping is which of the date and the subgroup a value has.
type stamping struct {
	dated, grouped bool
}

func stampingOf(v spc.Value) stamping { return stamping{!v.Date.IsZero(), v.Subgroup != ""} }

// measurementTables gives each stamping its own table, since the reader fills an empty date or
// subgroup from the row above.
func (c *conversion) measurementTables(chain *calc.Chain) {
	var all []measured
	if chain.Closing != nil && len(chain.Closing.Measured) > 0 {
		all = append(all, measured{chain.Closing.ID, chain.Closing.Measured})
	}
	for _, link := range chain.Links {
		twin := func(m measured) bool { return m.id == link.ID && slices.Equal(m.values, link.Measured) }
		if len(link.Measured) > 0 && !slices.ContainsFunc(all, twin) {
			all = append(all, measured{link.ID, link.Measured})
		}
	}
	for _, kind := range []stamping{{false, false}, {false, true}, {true, false}, {true, true}} {
		var links []measured
		for _, m := range all {
			values := slices.DeleteFunc(slices.Clone(m.values), func(v spc.Value) bool { return stampingOf(v) != kind })
			if len(values) > 0 {
				links = append(links, measured{m.id, values})
			}
		}
		if len(links) > 0 {
			c.measurementTable(links, kind)
		}
	}
}

// measurementTable merges the links by date: a row takes the next value of each link that has the
// row's date and subgroup, so every link keeps its own order.
func (c *conversion) measurementTable(links []measured, kind stamping) {
	var columns []heading
	if kind.dated {
		columns = headings(reader.ColDate)
	}
	// Without dates it is this column, even empty, that makes a table one of measurements.
	if kind.grouped || !kind.dated {
		columns = append(columns, heading{term: reader.ColSubgroup})
	}
	stamps := len(columns)
	for _, link := range links {
		columns = append(columns, heading{suffix: link.id})
	}
	c.header(columns)
	for next, more := earliest(links); more; next, more = earliest(links) {
		cells := make([]doc.Cell, len(columns))
		cells[stamps-1] = part.Words(next.Subgroup)
		if kind.dated {
			cells[0] = c.Day(next.Date)
		}
		for i := range links {
			if left := links[i].values; len(left) > 0 && left[0].Date.Equal(next.Date) && left[0].Subgroup == next.Subgroup {
				cells[stamps+i], links[i].values = c.number(left[0].Size), left[1:]
			}
		}
		for i := range cells {
			cells[i].Role = doc.Body
		}
		c.add(cells...)
	}
}

func earliest(links []measured) (next spc.Value, found bool) {
	for _, link := range links {
		if len(link.values) > 0 && (!found || link.values[0].Date.Before(next.Date)) {
			next, found = link.values[0], true
		}
	}
	return next, found
}
