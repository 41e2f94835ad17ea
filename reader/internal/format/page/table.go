package page

import (
	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
)

// Cell says what a cell of a table covers.
type Cell struct {
	Rows, Cols int // 0 is 1
	// Continues is Word's way to span rows: the cell is a part of the one above it.
	Continues bool
	// Stored gives the value behind the text shown, where the format keeps one.
	Stored func(shown grid.Cell) grid.Cell
}

type table struct {
	row, col int               // of the last cell begun; row is 0 where the next cell needs a new one
	lastCol  int               // that it covers
	cell     *Cell             // nil between cells
	spans    map[int]grid.Area // the latest cell of each column, which may still grow or be cut short
}

const mostNested = 50

// StartTable begins a table.
func (p *Page) StartTable() {
	if p.held(step{kind: startTable}) {
		return
	}
	if p.inCell() {
		p.inner = &innerTable{}
		return
	}
	p.EndParagraph()
	p.tables = append(p.tables, &table{spans: map[int]grid.Area{}})
	if len(p.tables) > mostNested {
		p.fail(book.Damaged(""))
	}
}

// StartRow begins a row of the open table, leaving its first columns out.
func (p *Page) StartRow(hidden bool, skipped int) {
	if p.held(step{kind: startRow, hidden: hidden, skipped: skipped}) || !p.InTable() {
		return
	}
	p.EndCell()
	p.row++
	t := p.tables[len(p.tables)-1]
	t.row, t.lastCol = p.row, min(max(skipped, 0), book.Columns.Most)
	if hidden {
		p.fail(p.out.Hide(p.row, p.row))
	}
}

// StartCell begins a cell in the first free place of the row.
func (p *Page) StartCell(cell Cell) {
	if p.held(step{kind: startCell, cell: cell}) || !p.InTable() {
		return
	}
	p.EndCell()
	t := p.tables[len(p.tables)-1]
	if t.row != p.row || t.row == 0 {
		p.StartRow(false, 0)
	}
	t.col = t.lastCol + 1
	above, spanned := t.spans[t.col]
	for ; spanned && above.To.Row >= t.row; above, spanned = t.spans[t.col] {
		t.col = above.To.Col + 1
		p.steps++
	}
	// Empty cells count here as filled ones do in the builder: each costs as much.
	p.steps++
	p.fail(book.Cells.Check(p.steps / 2))
	t.cell, t.lastCol = &cell, t.col+min(max(cell.Cols, 1), book.Columns.Most)-1
	if p.fail(book.Columns.Check(t.col)); cell.Continues && spanned && above.To.Row == t.row-1 {
		above.To.Row = t.row
		t.spans[t.col] = above
		return
	}
	if spanned {
		p.fail(p.out.Merge(above))
	}
	t.spans[t.col] = grid.Area{
		From: grid.Address{Row: t.row, Col: t.col},
		To:   grid.Address{Row: t.row + min(max(cell.Rows, 1), book.Rows.Most) - 1, Col: t.lastCol},
	}
}

// EndCell ends the open cell, or else the paragraph.
func (p *Page) EndCell() {
	if p.inner != nil || !p.inCell() {
		p.EndParagraph()
		return
	}
	t := p.tables[len(p.tables)-1]
	value := p.takeCell()
	if t.cell.Stored != nil {
		value = t.cell.Stored(value)
	}
	t.cell = nil
	p.fail(p.out.Add(t.row, t.col, value))
}

// EndTable ends the open table.
func (p *Page) EndTable() {
	if p.held(step{kind: endTable}) || !p.InTable() {
		return
	}
	p.EndCell()
	p.closeSpans(p.tables[len(p.tables)-1])
	p.tables = p.tables[:len(p.tables)-1]
	p.row++
}

func (p *Page) closeSpans(t *table) {
	for _, span := range t.spans {
		span.To.Row = min(span.To.Row, p.row)
		p.fail(p.out.Merge(span))
	}
	t.spans = map[int]grid.Area{}
}
