package reader

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// page is a sheet as the table finder sees it: straight, or turned so that links which run across
// become rows. It remembers which cells have been understood, so that the rest can be reported.
type page struct {
	name   string
	turned bool
	// measured is true for a sheet whose name says that it holds measurements.
	measured bool
	lines    []line
	merges   map[int][]grid.Area // by first column, in rising rows
}

// line is a row, or the part of one that lies within a table.
type line struct {
	index  int
	hidden bool
	cells  []grid.Cell
	taken  []bool
}

func newPage(sheet *grid.Sheet) *page {
	p := &page{name: sheet.Name, lines: make([]line, 0, len(sheet.Rows))}
	count := 0
	for _, row := range sheet.Rows {
		count += len(row.Cells)
	}
	taken := make([]bool, count)
	for _, row := range sheet.Rows {
		cells := row.Cells
		if slices.ContainsFunc(cells, onlySpaces) {
			cells = slices.DeleteFunc(slices.Clone(cells), onlySpaces)
		}
		if len(cells) > 0 {
			p.lines = append(p.lines, line{row.Index, row.Hidden, cells, taken[:len(cells)]})
			taken = taken[len(cells):]
		}
	}
	p.setMerges(sheet.Merges)
	return p
}

func onlySpaces(cell grid.Cell) bool {
	return cell.Kind == grid.Text && strings.TrimLeft(cell.Text, " \t\r\n\u00a0\u2009\u202f\u200b\ufeff") == ""
}

func (p *page) setMerges(merges []grid.Area) {
	p.merges = map[int][]grid.Area{}
	for _, m := range merges {
		p.merges[m.From.Col] = append(p.merges[m.From.Col], m)
	}
	for _, list := range p.merges {
		slices.SortFunc(list, func(a, b grid.Area) int { return a.From.Row - b.From.Row })
	}
}

// turn gives the page of the cells not yet taken in the lines that keep accepts, rows for columns.
func (p *page) turn(keep func(line) bool) *page {
	byColumn := map[int]*line{}
	for _, l := range p.lines {
		if !keep(l) {
			continue
		}
		for i, cell := range l.cells {
			if l.taken[i] {
				continue
			}
			column := byColumn[cell.Col]
			if column == nil {
				column = &line{index: cell.Col}
				byColumn[cell.Col] = column
			}
			cell.Col = l.index
			column.cells, column.taken = append(column.cells, cell), append(column.taken, false)
		}
	}
	turned := &page{name: p.name, turned: true}
	for _, l := range byColumn {
		turned.lines = append(turned.lines, *l)
	}
	slices.SortFunc(turned.lines, func(a, b line) int { return a.index - b.index })
	var merges []grid.Area
	for _, list := range p.merges {
		for _, m := range list {
			merges = append(merges, grid.Area{From: turned.address(m.From.Row, m.From.Col), To: turned.address(m.To.Row, m.To.Col)})
		}
	}
	turned.setMerges(merges)
	return turned
}

// takeFrom marks the cells that were understood on the turned page.
func (p *page) takeFrom(turned *page) {
	for _, l := range turned.lines {
		for i, cell := range l.cells {
			if l.taken[i] {
				p.line(cell.Col).within(l.index, l.index).take()
			}
		}
	}
}

// address gives the place on the user's sheet.
func (p *page) address(row, col int) grid.Address {
	if p.turned {
		row, col = col, row
	}
	return grid.Address{Row: row, Col: col}
}

// position gives the place in lines of the first row at or below the given one.
func (p *page) position(row int) int {
	i, _ := slices.BinarySearchFunc(p.lines, row, func(l line, row int) int { return l.index - row })
	return i
}

func (p *page) line(row int) line {
	if i := p.position(row); i < len(p.lines) && p.lines[i].index == row {
		return p.lines[i]
	}
	return line{index: row}
}

// merge gives the merged area that starts in the column and covers the row, or the cell alone.
func (p *page) merge(row, col int) grid.Area {
	list := p.merges[col]
	i, _ := slices.BinarySearchFunc(list, row+1, func(m grid.Area, row int) int { return m.From.Row - row })
	if i > 0 && list[i-1].To.Row >= row {
		return list[i-1]
	}
	return grid.Area{From: grid.Address{Row: row, Col: col}, To: grid.Address{Row: row, Col: col}}
}

// field is a place in a table and what it holds.
type field struct {
	grid.Cell
	at     grid.Address
	filled bool
}

// field reads a cell of a line, or the cell above that is merged down over it.
func (p *page) field(l line, col int) field {
	cell, filled := l.cell(col)
	if !filled && len(p.merges) > 0 {
		if top := p.merge(l.index, col).From.Row; top < l.index {
			return p.field(p.line(top), col)
		}
	}
	return field{cell, p.address(l.index, col), filled}
}

// text is what the parsers take.
func (f field) text() string {
	const exactDigits = 15
	if f.Kind == grid.Number && len(f.Text) > exactDigits {
		return strconv.FormatFloat(notation.Tidy(f.Number), 'f', -1, 64)
	}
	return notation.Marked(f.Cell)
}

func (f field) label() string { return notation.Label(f.Cell) }
func (f field) typed() string { return notation.Typed(f.Cell) }

// blank is true for an empty cell and for a dash.
func (f field) blank() bool { return !f.filled || f.Kind == grid.Text && notation.Blank(f.Text) }

// quoted points a finding at the cell and repeats its text.
func (f field) quoted() detail {
	return func(finding *Finding) {
		at(f.at)(finding)
		quote("text", f.typed())(finding)
	}
}

// quantity reads a number with its unit, from a stored number or from text.
func (f field) quantity() (float64, notation.Unit, bool) {
	switch f.Kind {
	case grid.Number:
		return f.Number, notation.Unit{}, true
	case grid.Percent:
		return notation.Tidy(100 * f.Number), notation.Unit{Kind: notation.Percent, Factor: 0.01}, true
	case grid.Text:
		return notation.Quantity(f.text())
	}
	return 0, notation.Unit{}, false
}

func (f field) number() (float64, bool) {
	value, unit, ok := f.quantity()
	return value, ok && unit.Kind == notation.NoUnit
}

// source lets a live formula follow a stored number.
func (f field) source(factor float64) Source {
	if f.Kind != grid.Number {
		return Source{}
	}
	return Source{f.at, factor}
}

func (s Source) times(factor float64) Source {
	if s != (Source{}) {
		s.Factor *= factor
	}
	return s
}

func (l line) search(col int) (int, bool) {
	return slices.BinarySearchFunc(l.cells, col, func(c grid.Cell, col int) int { return cmp.Compare(c.Col, col) })
}

func (l line) cell(col int) (grid.Cell, bool) {
	if i, ok := l.search(col); ok {
		return l.cells[i], true
	}
	return grid.Cell{}, false
}

func (l line) slice(from, to int) line {
	l.cells, l.taken = l.cells[from:to], l.taken[from:to]
	return l
}

// within keeps the cells of the columns from and to, both included, and those between.
func (l line) within(from, to int) line {
	i, _ := l.search(from)
	j, _ := l.search(to + 1)
	return l.slice(i, max(i, j))
}

func (l line) take() {
	for i := range l.taken {
		l.taken[i] = true
	}
}

// figure reports whether a cell starts like a number or a size, whether or not it is a good one.
func figure(cell grid.Cell) bool {
	if cell.Kind != grid.Text {
		return true
	}
	const lead = " \t\n\u00a0+-−–—±/(.,'Øø⌀∅≥≤<>"
	r, _ := utf8.DecodeRuneInString(strings.TrimLeft(cell.Text, lead))
	return '0' <= r && r <= '9' || r == '?'
}
