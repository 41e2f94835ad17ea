package book

import (
	"iter"
	"slices"
	"strings"

	"dimchain/reader/grid"
)

// ParseAddress reads A1 or $A$1.
func ParseAddress(ref string) (grid.Address, bool) {
	at, ok := parseCorner(ref)
	return at, ok && at.Row > 0 && at.Col > 0
}

// parseCorner leaves the row or the column 0 where the reference has none, as in A:C and 1:3.
func parseCorner(ref string) (grid.Address, bool) {
	var at grid.Address
	for _, c := range []byte(ref) {
		switch letter := c &^ ('a' - 'A'); {
		case c == '$':
		case '0' <= c && c <= '9':
			at.Row = at.Row*10 + int(c-'0')
		case 'A' <= letter && letter <= 'Z' && at.Row == 0:
			at.Col = at.Col*26 + int(letter-'A') + 1
		default:
			return at, false
		}
		if at.Row > Rows.Most || at.Col > Columns.Most {
			return at, false
		}
	}
	return at, at != grid.Address{}
}

// ParseArea reads A1, A1:C3, A:C or 1:3, with or without dollar signs.
func ParseArea(ref string) (grid.Area, bool) {
	first, last, isRange := strings.Cut(ref, ":")
	if !isRange {
		at, ok := ParseAddress(ref)
		return grid.Area{From: at, To: at}, ok
	}
	a, okFirst := parseCorner(first)
	b, okLast := parseCorner(last)
	switch {
	case a.Row == 0 && b.Row == 0:
		a.Row, b.Row = 1, Rows.Most
	case a.Col == 0 && b.Col == 0:
		a.Col, b.Col = 1, Columns.Most
	}
	area := grid.Area{
		From: grid.Address{Row: min(a.Row, b.Row), Col: min(a.Col, b.Col)},
		To:   grid.Address{Row: max(a.Row, b.Row), Col: max(a.Col, b.Col)},
	}
	return area, okFirst && okLast && area.From.Row > 0 && area.From.Col > 0
}

// CutSheet splits a reference such as 'Gap 1'!A1 at the separator that follows the sheet's name.
// The name is empty where there is none.
func CutSheet(ref string, separator byte) (sheet, rest string) {
	quoted := false
	for i := range len(ref) {
		if ref[i] == '\'' {
			quoted = !quoted
		} else if ref[i] == separator && !quoted {
			sheet = ref[:i]
			if len(sheet) >= 2 && sheet[0] == '\'' {
				sheet = strings.ReplaceAll(sheet[1:len(sheet)-1], "''", "'")
			}
			return sheet, ref[i+1:]
		}
	}
	return "", ref
}

// Within yields the cells of an area with their rows, and counts the rows and cells passed in steps.
func Within(sheet *grid.Sheet, area grid.Area, steps *int) iter.Seq2[int, *grid.Cell] {
	return func(yield func(int, *grid.Cell) bool) {
		r, _ := slices.BinarySearchFunc(sheet.Rows, area.From.Row, func(row grid.Row, index int) int { return row.Index - index })
		for ; r < len(sheet.Rows) && sheet.Rows[r].Index <= area.To.Row; r++ {
			*steps++
			cells := sheet.Rows[r].Cells
			c, _ := slices.BinarySearchFunc(cells, area.From.Col, func(cell grid.Cell, col int) int { return cell.Col - col })
			for ; c < len(cells) && cells[c].Col <= area.To.Col; c++ {
				*steps++
				if !yield(sheet.Rows[r].Index, &cells[c]) {
					return
				}
			}
		}
	}
}
