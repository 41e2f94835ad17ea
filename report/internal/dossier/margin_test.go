package dossier

import (
	"testing"

	"dimchain/reader/grid"
)

func TestBlocksLineUpAndNeverOverlap(t *testing.T) {
	ending := func(index, col int) grid.Row { return grid.Row{Index: index, Cells: []grid.Cell{{Col: col}}} }
	sheet := &grid.Sheet{Rows: []grid.Row{ending(1, 3), ending(2, 3), ending(5, 6)}, Merges: []grid.Area{{From: grid.Address{Row: 4, Col: 1}, To: grid.Address{Row: 4, Col: 7}}}}
	m := newMargin(sheet)
	if first, below, beside := m.claim(1, 2, 10), m.claim(5, 1, 10), m.claim(2, 1, 10); first != 9 || below != 9 || beside != 20 {
		t.Errorf("blocks start at %d, %d and %d", first, below, beside)
	}
	sheet.Rows = append(sheet.Rows, ending(1_048_576, 16_384))
	if got := newMargin(sheet).claim(1, 2, 10); got != 5 {
		t.Errorf("a stray cell moves the block to column %d", got)
	}
}
