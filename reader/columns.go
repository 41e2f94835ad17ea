package reader

import (
	"slices"
	"strings"

	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// column is a column of a table with the meaning of its header.
type column struct {
	match
	index   int
	title   string // the header as typed
	at      grid.Address
	lowest  string // its lowest cell
	side    Term   // the direction of the rows that fill it
	guessed bool   // the term comes from the cells
}

// columns gives each column the meaning of the header cells over it.
func (r *reading) columns(p *page, rows []line) (columns []column) {
	var indexes []int
	for _, l := range rows {
		for _, cell := range l.cells {
			indexes = append(indexes, cell.Col)
		}
	}
	slices.Sort(indexes)
	for _, index := range slices.Compact(indexes) {
		c := column{index: index}
		for i, l := range rows {
			cell, ok := l.cell(index)
			if !ok && i+1 < len(rows) && c.title == "" {
				cell, ok = r.spanning(p, l, rows[i+1], index)
			}
			if ok {
				c.match, c.lowest = r.under(c, cell), cell.Text
				c.title, c.at = strings.TrimSpace(c.title+" "+notation.Label(cell)), p.address(l.index, index)
			}
		}
		columns = append(columns, c)
	}
	return columns
}

// spanning finds the group header to the left that reaches over a column, merged or not.
func (r *reading) spanning(p *page, l, below line, index int) (grid.Cell, bool) {
	i, _ := l.search(index)
	if i == 0 || !filled(below, index) {
		return grid.Cell{}, false
	}
	cell := l.cells[i-1]
	if span := p.merge(l.index, cell.Col); span.To.Col > cell.Col {
		return cell, index <= span.To.Col
	}
	own, _ := below.cell(index)
	return cell, filled(below, cell.Col) && index-cell.Col <= 2 && r.column(own).is(ColUpper, ColLower, colMinus, ColMax, ColMin, ColNominal)
}

// under gives the meaning of a header cell that stands under what the column has so far.
func (r *reading) under(above column, cell grid.Cell) match {
	own := r.column(cell)
	if above.title == "" {
		return own
	}
	top, _ := splitUnit(above.title)
	m := r.vocabulary.match(&r.vocabulary.columns, top+" "+notation.Marked(cell))
	unit, isUnit := notation.ParseUnit(strings.TrimPrefix(notation.Marked(cell), "в "))
	switch {
	case own.is(colUnit) && above.exact(), notation.Blank(strings.Trim(cell.Text, "[]()")) && !above.is(colDeviations, ColTolerance):
		m = above.match
	case (own.term == ColCost || own.term == ColTolerance) && linkNamed(top) != "":
		m = own
		m.rest = linkNamed(top)
	case isUnit:
		m = above.match
		m.unit = unit
	case above.is(colDeviations, ColTolerance) && own.is(ColMax):
		m = match{term: ColUpper, unit: own.unit}
	case above.is(colDeviations, ColTolerance) && own.is(ColMin):
		m = match{term: ColLower, unit: own.unit}
	case above.is(colLimits) && own.is(ColUpper):
		m = match{term: ColMax, unit: own.unit}
	case above.is(colLimits) && own.is(ColLower):
		m = match{term: ColMin, unit: own.unit}
	case m.exact() && m.rest == "":
	case own.exact() && (!own.short || own.is(ColUpper, ColLower, colMinus) || !above.exact() || above.is(colDeviations, ColSize)):
		m = own
		if m.rest == "" && above.term == "" {
			m.rest = top
		}
	}
	if m.unit.Kind == notation.NoUnit {
		m.unit = above.unit
	}
	return m
}
