package dossier

import "dimchain/reader/grid"

// margin knows where the free columns of a sheet begin.
type margin struct {
	last   map[int]int // the last column in use, by row
	widest int         // among the user's own rows
}

func newMargin(sheet *grid.Sheet) *margin {
	const tallest = 1000 // a merge of whole columns holds nothing further down
	m := &margin{last: make(map[int]int, len(sheet.Rows))}
	for _, row := range sheet.Rows {
		m.take(row.Index, 1, row.Cells[len(row.Cells)-1].Col)
	}
	for _, area := range sheet.Merges {
		m.take(area.From.Row, min(tallest, area.To.Row-area.From.Row+1), area.To.Col)
	}
	for _, col := range m.last {
		m.widest = max(m.widest, col)
	}
	return m
}

func (m *margin) take(row, rows, col int) {
	for r := row; r < row+rows; r++ {
		m.last[r] = max(m.last[r], col)
	}
}

// claim finds room for a block, one column clear of the user's cells. Blocks of one sheet line up,
// unless some far-off cell would carry them out of sight.
func (m *margin) claim(row, rows, cols int) int {
	const farOff = 12
	last := 0
	for r := row; r < row+rows; r++ {
		last = max(last, m.last[r])
	}
	if m.widest <= last+farOff {
		last = max(last, m.widest)
	}
	m.take(row, rows, last+1+cols)
	return last + 2
}
