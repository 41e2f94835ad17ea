package reader

import (
	"slices"
	"strconv"
	"strings"

	"dimchain/calc"
	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// mostHeaderRows allows for a group, the columns under it and a row of units.
const mostHeaderRows = 3

var (
	sizeTerms      = []Term{ColSize, ColNominal, colDimension, colLimits}
	deviationTerms = []Term{ColUpper, ColLower, colMinus, ColTolerance, colHalfTolerance, colDeviations}
	nameTerms      = []Term{ColID, ColDescription, colSerial}
)

// headerRun is a stretch of a row that may be the header of one table.
type headerRun struct {
	line
	terms    map[Term]bool
	numbered bool // its columns of measurements are headed by numbers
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
	if r.numberedHeader(p, l) {
		return []headerRun{{line: l, terms: map[Term]bool{r.column(l.cells[0]).term: true}, numbered: true}}
	}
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

// numberedHeader is true for "Дата | 1 | 2", where the numbers name links or count the measurements.
func (r *reading) numberedHeader(p *page, l line) bool {
	first := slices.IndexFunc(l.cells, figure)
	if first < 1 || first > mostHeaderRows || l.taken[0] {
		return false
	}
	last := 0
	for _, cell := range l.cells[first:] {
		n, err := strconv.Atoi(cell.Text)
		if err != nil || n <= last || n > calc.MaxLinks {
			return false
		}
		last = n
	}
	m := r.column(l.cells[0])
	below := p.line(l.index+1).within(l.cells[first].Col, l.cells[first].Col)
	return len(below.cells) == 1 && figure(below.cells[0]) && (m.is(ColDate, ColSubgroup) || p.measured && m.is(ColID, colSerial, colLog))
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
	return m.term != setRequirement && (!r.column(l.cells[i]).exact() || m.term == SetChainName && i+2 == len(l.cells)) && !r.column(next).exact() && (first || !slices.Contains(titleTerms, m.term))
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
		named := (run.terms[ColDate] || run.terms[ColSubgroup] || run.terms[ColCost]) && namesLinks(below) ||
			run.terms[ColGearGroup] && !filled(below, from) && len(below.cells) > 1 && r.column(below.cells[0]).exact() && r.column(below.cells[1]).exact()
		if len(run.terms) < 2 && filled(below, from) || !named && !r.subHeader(below) && !r.vocabulary.sidePair(below) {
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
	return len(l.cells) > 1 && !slices.ContainsFunc(l.cells, func(c grid.Cell) bool { return linkNamed(c.Text) == "" })
}

// linkNamed gives the A1 of a header "A1" or "Звено A1".
func linkNamed(text string) string {
	kind, name, two := strings.Cut(strings.TrimSpace(text), " ")
	switch {
	case indexedName.MatchString(nameKey(text)):
		return text
	case two && (strings.EqualFold(kind, ColID.Spelling("ru")) || strings.EqualFold(kind, ColID.Spelling("en"))) && indexedName.MatchString(nameKey(name)):
		return name
	}
	return ""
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
