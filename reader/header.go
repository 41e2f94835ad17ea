package reader

import (
	"slices"
	"strings"

	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// mostHeaderRows allows for a group, the columns under it and a row of units.
const mostHeaderRows = 3

// column is a column of a table with the meaning of its header.
type column struct {
	match
	index int
	title string // the header as typed
	at    grid.Address
}

type tableKind int

const (
	noTable tableKind = iota
	linksTable
	costTable
	measuredTable
	seriesTable
)

var (
	sizeTerms      = []Term{ColSize, ColNominal, colDimension, colLimits}
	deviationTerms = []Term{ColUpper, ColLower, colMinus, ColTolerance, colHalfTolerance, colDeviations}
	nameTerms      = []Term{ColID, ColDescription, colSerial}
)

// headerRun is a stretch of a row that may be the header of one table.
type headerRun struct {
	line
	terms map[Term]bool
}

func (h headerRun) hasAny(terms []Term) bool {
	return slices.ContainsFunc(terms, func(t Term) bool { return h.terms[t] })
}

// kind guesses from the top row alone, which is enough to tell neighbouring tables apart.
func (h headerRun) kind() tableKind {
	switch {
	case h.terms[ColActualSpeed] && h.terms[ColStandardSpeed]:
		return seriesTable
	case h.hasAny(sizeTerms), h.terms[ColMin] && h.terms[ColMax] && h.hasAny(nameTerms):
		return linksTable
	case h.terms[ColCost] && len(h.cells) > 1:
		return costTable
	case (h.terms[ColDate] || h.terms[ColSubgroup]) && len(h.cells) > 1:
		return measuredTable
	}
	return noTable
}

func (h headerRun) apartFrom(next headerRun) bool {
	if h.kind() == noTable || next.kind() == noTable {
		return false
	}
	repeated := func(t Term) bool { return h.terms[t] && next.terms[t] }
	return h.kind() != next.kind() || slices.ContainsFunc(nameTerms, repeated) || slices.ContainsFunc(sizeTerms, repeated)
}

// headerRuns parts a row into the headers of tables that stand side by side.
func (r *reading) headerRuns(p *page, l line) (runs []headerRun) {
	if gapless := l.cells[len(l.cells)-1].Col-l.cells[0].Col < len(l.cells); gapless && slices.ContainsFunc(l.cells[:min(3, len(l.cells))], figure) {
		return nil
	}
	if !slices.ContainsFunc(l.cells, func(c grid.Cell) bool { m := r.column(c); return m.term != "" && !m.short }) && !p.measured {
		return nil
	}
	start, joinable := 0, false // start is where the last of runs begins
	for i := 0; i < len(l.cells); {
		if l.taken[i] || r.startsSetting(l, i, true) {
			i, joinable = i+1, false
			continue
		}
		next := r.headerRun(p, l, i)
		switch last := len(runs) - 1; {
		case len(next.terms) == 0 && !p.measured:
		case slices.ContainsFunc(next.cells, figure):
			runs, joinable = append(runs, next), false
		case joinable && !runs[last].apartFrom(next):
			runs[last].line = l.slice(start, i+len(next.cells))
			for term := range next.terms {
				runs[last].terms[term] = true
			}
		default:
			runs, start, joinable = append(runs, next), i, true
		}
		i += len(next.cells)
	}
	return runs
}

// headerRun takes cells up to a gap, a setting or a repeat of the first header.
func (r *reading) headerRun(p *page, l line, start int) headerRun {
	run := headerRun{terms: map[Term]bool{}}
	end := start
	for ; end < len(l.cells); end++ {
		cell := l.cells[end]
		if end > start {
			gap := cell.Col > p.merge(l.index, l.cells[end-1].Col).To.Col+1
			if gap || l.taken[end] || r.startsSetting(l, end, false) || cell.Text == l.cells[start].Text && run.kind() == linksTable {
				break
			}
		}
		if m := r.column(cell); m.exact() || m.term != "" && (m.term == ColCost || m.term == ColSize || m.term == ColNominal) {
			run.terms[m.term] = true
		}
	}
	run.line = l.slice(start, end)
	return run
}

// startsSetting tells a setting on a header's row from a column.
func (r *reading) startsSetting(l line, i int, first bool) bool {
	m := r.setting(l.cells[i])
	if !m.exact() || m.short || i+1 == len(l.cells) {
		return false
	}
	next := l.cells[i+1]
	if figure(next) {
		return true
	}
	return !r.column(l.cells[i]).exact() && !r.column(next).exact() && (first || !slices.Contains(titleTerms, m.term))
}

// subHeader reports whether a line holds the lower part of a header rather than a link.
func (r *reading) subHeader(l line) bool {
	known := 0
	for _, cell := range l.cells {
		_, unit := notation.ParseUnit(strings.TrimPrefix(cell.Text, "в "))
		switch m := r.column(cell); {
		case cell.Kind == grid.Text && unit, m.exact() && m.term != colMinus && cell.Text != "+":
			known++
		case figure(cell):
			return false
		case m.exact() && slices.ContainsFunc(l.cells, func(c grid.Cell) bool { return r.column(c).is(ColUpper, colMinus) && c.Text != cell.Text }):
			known++
		}
	}
	return known > 0 && (2*known > len(l.cells) || known > 1)
}

// headerRows gathers the rows of the header that starts with the run, and widens the table to them.
func (r *reading) headerRows(p *page, position int, run headerRun) (rows []line, from, to int) {
	rows = []line{run.line}
	from, to = run.cells[0].Col, p.merge(run.index, run.cells[len(run.cells)-1].Col).To.Col
	for _, next := range p.lines[position+1 : min(len(p.lines), position+mostHeaderRows)] {
		wide := to
		for filled(next, wide+1) && !filled(p.lines[position], wide+1) {
			wide++
		}
		below := next.within(from, wide)
		if len(run.terms) < 2 && filled(below, from) || !r.subHeader(below) {
			break
		}
		rows, to = append(rows, below), wide
	}
	if position > 0 && p.lines[position-1].index == run.index-1 {
		if above := p.lines[position-1].within(from, to); r.groupHeader(above, from) || run.terms[ColCost] && namesLinks(above) {
			rows = slices.Insert(rows, 0, above)
		}
	}
	return rows, from, to
}

// namesLinks reports whether the line holds several links' names and nothing else.
func namesLinks(l line) bool {
	return len(l.cells) > 1 && !slices.ContainsFunc(l.cells, func(c grid.Cell) bool { return !indexedName.MatchString(nameKey(c.Text)) })
}

func filled(l line, col int) bool {
	_, ok := l.search(col)
	return ok
}

// groupHeader reports whether the line holds just headers that span some columns of the row below.
func (r *reading) groupHeader(l line, from int) bool {
	for i, cell := range l.cells {
		m := r.column(cell)
		if l.taken[i] || cell.Col == from && len(l.cells) == 1 || !m.is(colDeviations, colLimits, ColSize, ColTolerance, ColID, colDimension) {
			return false
		}
	}
	return len(l.cells) > 0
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
				c.match = r.under(c, cell)
				c.title, c.at = strings.TrimSpace(c.title+" "+notation.Label(cell)), p.address(l.index, index)
			}
		}
		columns = append(columns, c)
		// One "Deviations" merged over two columns is the upper and the lower.
		if span := p.merge(rows[0].index, index); len(rows) == 1 && c.is(colDeviations) && span.To.Col == index+1 && r.splitBelow(p, span) {
			columns[len(columns)-1].term = ColUpper
			c.term, c.index = ColLower, index+1
			columns = append(columns, c)
		}
	}
	return columns
}

func (r *reading) splitBelow(p *page, span grid.Area) bool {
	const sample = 20
	first := p.position(span.To.Row + 1)
	return slices.ContainsFunc(p.lines[first:min(len(p.lines), first+sample)], func(l line) bool { return filled(l, span.To.Col) })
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
	case own.is(colUnit) && above.exact(), notation.Blank(cell.Text) && !above.is(colDeviations, ColTolerance):
		m = above.match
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
