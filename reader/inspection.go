package reader

import (
	"regexp"
	"slices"
	"strconv"

	"dimchain/calc/spc"
	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// The layouts of a table of measurements.

// repeatName is the header of one of several measurements in a row: 1, x2, "Замер 3".
var repeatName = regexp.MustCompile(`^\D{0,12}\d{1,3}$`)

// measuredColumns lists the columns that may hold measured sizes. "Звено 1" is one, "Звено" is not.
func measuredColumns(b *block) (columns []*column) {
	log := b.has(colValue) && b.has(ColID, ColDescription)
	for i := range b.columns {
		switch c := &b.columns[i]; {
		case c.is(ColID) && c.rest != "" && repeatName.MatchString(c.rest):
			columns = append(columns, c)
		case c.is(ColDate, ColSubgroup, ColID, ColDescription, colLog), c.is(passedOver...):
		case log && (c.is(sizeTerms...) || c.is(deviationTerms...) || c.is(ColMin, ColMax)):
		default:
			columns = append(columns, c)
		}
	}
	return columns
}

// repeatMerged gives a header to each column that it is merged over.
func (b *block) repeatMerged() {
	if len(b.header) > 1 {
		return
	}
	var columns []column
	for _, c := range b.columns {
		last := min(b.page.merge(b.top(), c.index).To.Col, c.index+mostColumns)
		if c.is(ColDate, ColSubgroup) {
			last = c.index
		}
		for ; c.index <= last; c.index++ {
			columns = append(columns, c)
		}
	}
	b.columns = columns
}

// readMeasured takes columns named after the links, or columns of values with the links named in
// another column or in the table's title.
func (a *annex) readMeasured(index linkIndex) {
	stamps := a.stamps()
	columns, ids := measuredColumns(a.block), a.find(ColID, ColDescription)
	if slices.Contains(columns, ids) {
		ids = nil
	}
	var values, unknown []*column
	for len(columns) > 0 {
		c, n := columns[0], 1
		for n < len(columns) && columns[n].at == c.at {
			n++
		}
		name, unit := splitUnit(c.title)
		if unit.Kind != notation.NoUnit {
			c.unit = unit
		}
		found := index.find(name)
		if found == nil && c.is(ColID, ColSize, colDimension) {
			found = index.find(c.linkName())
		}
		switch {
		case found != nil && (ids == nil || !a.numbered):
			a.readSeries(&measuredSeries{name: field{grid.Cell{Text: name}, c.at, true}, unit: c.unit, found: found}, a.rows, stamps, columns[:n])
		case c.is(ColSize, colValue), repeatName.MatchString(name) && (ids != nil || a.numbered):
			values = append(values, columns[:n]...)
		default:
			unknown = append(unknown, c)
		}
		columns = columns[n:]
	}
	switch titled := index.find(a.caption.label()); {
	case len(values) == 0:
	case ids != nil:
		a.readNamedRows(index, ids, values, stamps)
	case titled != nil:
		a.readSeries(&measuredSeries{name: a.caption, unit: values[0].unit, found: titled}, a.rows, stamps, values)
	default:
		unknown = append(unknown, values...)
	}
	for _, c := range unknown {
		if count, figures := a.count(a.rows, c); 2*figures > count {
			a.warn("unknown-link/measured", at(c.at), quote("text", c.title))
		}
	}
}

// readSeries makes a subgroup of each row that has several values, unless that row is all there is.
func (a *annex) readSeries(s *measuredSeries, rows []line, stamps []spc.Value, columns []*column) {
	s.values = make([]spc.Value, 0, len(rows))
	for i, l := range rows {
		stamp := stamps[i]
		if len(columns) > 1 && len(rows) > 1 && stamp.Subgroup == "" {
			stamp.Subgroup = strconv.Itoa(i + 1)
		}
		for _, c := range columns {
			a.addValue(s, a.field(l, c), stamp)
		}
	}
	a.deliver(s)
}

func (a *annex) readNamedRows(index linkIndex, ids *column, values []*column, stamps []spc.Value) {
	type link struct {
		name   field
		rows   []line
		stamps []spc.Value
	}
	byName := map[string]*link{}
	var order []*link
	var last *link
	for i, l := range a.rows {
		if name := a.field(l, ids); name.filled || last == nil {
			if last = byName[name.Text]; last == nil {
				last = &link{name: name}
				byName[name.Text], order = last, append(order, last)
			}
		}
		last.rows, last.stamps = append(last.rows, l), append(last.stamps, stamps[i])
	}
	for _, l := range order {
		if found := index.find(l.name.label()); found == nil {
			a.warn("unknown-link/measured", l.name.quoted())
		} else {
			a.readSeries(&measuredSeries{name: l.name, unit: values[0].unit, found: found}, l.rows, l.stamps, values)
		}
	}
}
