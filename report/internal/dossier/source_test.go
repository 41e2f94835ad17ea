package dossier

import (
	"slices"
	"testing"

	"dimchain/reader"
	"dimchain/reader/grid"
)

func TestHugeInputIsNotCopiedAndSaysSo(t *testing.T) {
	row := grid.Row{Cells: make([]grid.Cell, 1000)}
	for rows, copied := range map[int]bool{1000: true, 1001: false} {
		source, notes := sourceOf(&reader.File{Format: "text", Sheets: []grid.Sheet{{Rows: slices.Repeat([]grid.Row{row}, rows)}}}, nil)
		if (source.Sheets != nil) != copied || (notes == nil) != copied {
			t.Errorf("%d rows: %d sheets copied, notes %v", rows, len(source.Sheets), notes)
		}
	}
}
