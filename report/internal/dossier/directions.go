package dossier

import (
	"slices"

	"dimchain/reader"
	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
)

// directions adds a column to a table whose directions are in doubt, filled in for the links that
// are not. It is the user's own from then on: they complete it and run the workbook again.
func (d *dossier) directions(e *entry, sheet *grid.Sheet) (doc.Patch, bool) {
	t := e.table
	chain := t.Task.Chain
	if chain == nil || !slices.ContainsFunc(t.Links, func(o reader.Origin) bool { return o.NoDirection }) || hasDirections(t) {
		return doc.Patch{}, false
	}
	word := func(term reader.Term) string { return term.Spelling(d.Language()) }
	choices := []string{word(reader.WordIncreasing), word(reader.WordDecreasing), word(reader.WordClosing)}
	start := grid.Address{Row: t.HeaderRow, Col: t.Area.To.Col + 1}
	if t.Transposed {
		start = grid.Address{Row: t.Area.To.Row + 1, Col: t.Area.From.Col}
	}
	cells := make([]doc.Cell, along(t, t.Area.To)-along(t, start)+1)
	cells[0] = doc.Cell{Text: doc.Plain(word(reader.ColDirection)), Role: doc.Header}
	put := func(origin *reader.Origin, cell doc.Cell) {
		if n := along(t, origin.At) - along(t, start); n > 0 && n < len(cells) {
			cell.Role, cell.Choices = doc.Body, choices
			cells[n] = cell
		}
	}
	for i := range t.Links {
		switch {
		case t.Links[i].NoDirection:
			put(&t.Links[i], doc.Cell{Tone: doc.Bad, Hint: d.T("direction-hint")})
		case chain.Links[i].Ratio > 0:
			put(&t.Links[i], doc.Cell{Text: doc.Plain(choices[0])})
		default:
			put(&t.Links[i], doc.Cell{Text: doc.Plain(choices[1])})
		}
	}
	if t.Closing != nil {
		put(t.Closing, doc.Cell{Text: doc.Plain(choices[2])})
	}
	patch := doc.Patch{Sheet: t.Sheet, At: start, Input: true, Rows: [][]doc.Cell{cells}}
	if !t.Transposed {
		const width = 18
		patch.Rows, patch.Widths = slices.Collect(slices.Chunk(cells, 1)), []float64{width}
	}
	for r, row := range patch.Rows {
		for c := range row {
			if _, filled := sheet.At(grid.Address{Row: start.Row + r, Col: start.Col + c}); filled {
				return doc.Patch{}, false
			}
		}
	}
	return patch, true
}

func hasDirections(t *reader.Table) bool {
	return slices.ContainsFunc(t.Links, func(o reader.Origin) bool {
		_, direction := o.Cells[reader.ColDirection]
		_, ratio := o.Cells[reader.ColRatio]
		return direction || ratio
	})
}
