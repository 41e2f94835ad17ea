package book

import (
	"strings"

	"dimchain/reader/grid"
)

// Struck stands for the position of struck-through text until Builder.Finish takes that text out.
const Struck = grid.Subscript + 1

// Inside gives the position of text inside other text: its own if it has one, unless the whole is struck.
func Inside(own, outer grid.Script) grid.Script {
	if own == grid.Baseline || outer == Struck {
		return outer
	}
	return own
}

// dropStruck leaves what was not cancelled: an old size beside the new one must not join it.
func dropStruck(sheet *grid.Sheet) {
	var text Text
	for _, row := range sheet.Rows {
		for i := range row.Cells {
			cell, struck := &row.Cells[i], false
			for _, run := range cell.Runs {
				struck = struck || run.Script == Struck
			}
			if !struck {
				continue
			}
			visible := false
			for _, run := range cell.Runs {
				switch {
				case run.Script != Struck:
					text.Write(run.Text, run.Script)
				case strings.TrimSpace(run.Text) != "":
					visible = true
				default:
					text.Write(run.Text, grid.Baseline)
				}
			}
			col := cell.Col
			*cell = text.TakeTrimmed()
			if cell.Col = col; visible {
				sheet.Struck = append(sheet.Struck, grid.Address{Row: row.Index, Col: col})
			}
		}
	}
}
