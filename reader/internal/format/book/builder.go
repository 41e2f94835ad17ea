package book

import (
	"cmp"
	"slices"
	"strings"

	"dimchain/reader/grid"
)

// Builder collects the sheets of one file, one after another, and holds them to the limits.
// The zero Builder is ready for its first sheet.
type Builder struct {
	sheets []grid.Sheet

	rows     []grid.Row
	merges   []grid.Area
	hidden   []span
	columns  [][2]int    // the hidden ones
	slab     []grid.Cell // rows are cut from it, to spare an allocation for each
	rowStart int         // where the last row begins in slab
	shuffled bool

	cells, heldBytes, steps int
}

type span struct{ first, last int }

// Add puts a cell into the current sheet, in any order; of two in one place the later stays.
// A blank cell is left out.
func (b *Builder) Add(row, col int, cell grid.Cell) error {
	if IsBlank(cell) {
		return nil
	}
	if row < 1 || col < 1 {
		return Damaged("")
	}
	b.cells++
	if err := cmp.Or(Rows.Check(row), Columns.Check(col), Cells.Check(b.cells),
		CellBytes.Check(len(cell.Text)), b.hold(cell.Text, cell.Runs)); err != nil {
		return err
	}
	cell.Col = col
	if n := len(b.rows); n == 0 || b.rows[n-1].Index != row {
		b.shuffled = b.shuffled || n > 0 && b.rows[n-1].Index > row
		b.rows = append(grown(b.rows), grid.Row{Index: row})
		b.rowStart = len(b.slab)
	} else if b.slab[len(b.slab)-1].Col >= col {
		b.shuffled = true
	}
	if len(b.slab) == cap(b.slab) {
		const smallest, largest = 64, 1 << 16
		begun := b.slab[b.rowStart:]
		size := max(smallest, min(2*cap(b.slab), largest), 2*len(begun))
		b.slab, b.rowStart = append(make([]grid.Cell, 0, size), begun...), 0
	}
	b.slab = append(b.slab, cell)
	b.rows[len(b.rows)-1].Cells = slices.Clip(b.slab[b.rowStart:])
	return nil
}

// hold counts the memory of a text as unpacked size, since a few bytes of a file can ask for much of
// it. A text counts each time it is used: what follows the parser pays for each use.
func (b *Builder) hold(text string, runs []grid.Run) error {
	const cellBytes, runBytes = 64, 24
	b.heldBytes += cellBytes + len(text) + runBytes*len(runs)
	return UnpackedBytes.Check(b.heldBytes)
}

// Share appends to a workbook's table of shared strings, within the same limit as the cells.
func (b *Builder) Share(table *[]String, s String) error {
	*table = append(grown(*table), s)
	return b.hold(s.text, s.runs)
}

// Expect refuses in advance a block of repeated cells that would pass the limit.
func (b *Builder) Expect(rows, cellsInRow int) error {
	if cellsInRow > 0 && rows > (Cells.Most-b.cells)/cellsInRow {
		return Cells.Exceeded()
	}
	return nil
}

// grown doubles a full slice. Growth by a quarter, as append has it, leaves four times the garbage.
func grown[T grid.Row | grid.Area | String](s []T) []T {
	if len(s) < cap(s) {
		return s
	}
	return slices.Grow(s, len(s))
}

// IsBlank reports whether a cell shows nothing.
func IsBlank(cell grid.Cell) bool {
	return cell.Kind == grid.Text && strings.TrimSpace(cell.Text) == ""
}

// Merge joins the cells of an area. It counts as a cell, since a file may repeat it as cheaply.
func (b *Builder) Merge(area grid.Area) error {
	area.To = grid.Address{Row: min(area.To.Row, Rows.Most), Col: min(area.To.Col, Columns.Most)}
	if area.From == area.To || area.From.Row < 1 || area.From.Col < 1 || !area.Contains(area.From) {
		return nil
	}
	b.merges = append(grown(b.merges), area)
	b.cells++
	return Cells.Check(b.cells)
}

// Hide marks the rows from first to last as hidden.
func (b *Builder) Hide(first, last int) error {
	if n := len(b.hidden); n > 0 && b.hidden[n-1].last+1 == first {
		b.hidden[n-1].last = last
		return nil
	}
	b.hidden = append(b.hidden, span{first, last})
	return Rows.Check(len(b.hidden))
}

// HideColumns marks the columns from first to last as hidden.
func (b *Builder) HideColumns(first, last int) {
	if len(b.columns) < Columns.Most {
		b.columns = append(b.columns, [2]int{first, last})
	}
}

// EndSheet closes the current sheet and starts the next.
func (b *Builder) EndSheet(name string, hidden bool) error {
	if b.shuffled {
		b.rows = sorted(b.rows)
	}
	slices.SortFunc(b.hidden, func(x, y span) int { return x.first - y.first })
	for i, spans := 0, b.hidden; i < len(b.rows) && len(spans) > 0; {
		if row := &b.rows[i]; row.Index > spans[0].last {
			spans = spans[1:]
		} else {
			row.Hidden = row.Index >= spans[0].first
			i++
		}
	}
	slices.SortFunc(b.merges, func(x, y grid.Area) int {
		return cmp.Or(x.From.Row-y.From.Row, x.From.Col-y.From.Col)
	})
	b.sheets = append(b.sheets, grid.Sheet{Name: strings.Clone(name), Hidden: hidden, Rows: b.rows, Merges: b.merges, HiddenColumns: b.columns})
	b.rows, b.merges, b.hidden, b.columns, b.shuffled = nil, nil, nil, nil, false
	return Sheets.Check(len(b.sheets))
}

func sorted(rows []grid.Row) []grid.Row {
	slices.SortStableFunc(rows, func(x, y grid.Row) int { return x.Index - y.Index })
	joined := rows[:0]
	for _, row := range rows {
		if n := len(joined); n > 0 && joined[n-1].Index == row.Index {
			joined[n-1].Cells = append(joined[n-1].Cells, row.Cells...)
		} else {
			joined = append(joined, row)
		}
	}
	for i, row := range joined {
		slices.Reverse(row.Cells)
		slices.SortStableFunc(row.Cells, func(x, y grid.Cell) int { return x.Col - y.Col })
		joined[i].Cells = slices.CompactFunc(row.Cells, func(x, y grid.Cell) bool { return x.Col == y.Col })
	}
	return joined
}

// Ended gives the sheets closed so far, with the cells that Finish will take out still in them.
// Their cells may be changed in place.
func (b *Builder) Ended() []grid.Sheet { return b.sheets }

// Finish gives the sheets without what is ours, the values that merges cover, and struck-through text.
func (b *Builder) Finish(ours Owned) ([]grid.Sheet, error) {
	sheets := slices.DeleteFunc(b.sheets, func(s grid.Sheet) bool { return ours.HasSheet(s.Name) })
	for i := range sheets {
		sheet := &sheets[i]
		for _, area := range ours.areas[strings.ToLower(sheet.Name)] {
			b.steps += len(sheet.Merges)
			if err := b.blank(sheet, area, grid.Address{}); err != nil {
				return nil, err
			}
			sheet.Merges = slices.DeleteFunc(sheet.Merges, func(m grid.Area) bool { return area.Contains(m.From) })
		}
		for _, merge := range sheet.Merges {
			if err := b.blank(sheet, merge, merge.From); err != nil {
				return nil, err
			}
		}
		dropStruck(sheet)
		for r := range sheet.Rows {
			sheet.Rows[r].Cells = slices.DeleteFunc(sheet.Rows[r].Cells, IsBlank)
		}
		sheet.Rows = slices.DeleteFunc(sheet.Rows, func(row grid.Row) bool { return len(row.Cells) == 0 })
	}
	return sheets, nil
}

// blank empties the cells of an area but one. Sound areas do not overlap, so the steps stay within
// a small multiple of the cells; the bound is for files where they do.
func (b *Builder) blank(sheet *grid.Sheet, area grid.Area, keep grid.Address) error {
	for row, cell := range Within(sheet, area, &b.steps) {
		if (grid.Address{Row: row, Col: cell.Col}) != keep {
			*cell = grid.Cell{Col: cell.Col}
		}
	}
	const stepsPerCell = 20
	if b.steps > stepsPerCell*Cells.Most {
		return Cells.Exceeded()
	}
	return nil
}
