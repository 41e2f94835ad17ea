package forms

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"dimchain/reader"
	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
)

var scripts = map[grid.Script]doc.Script{grid.Superscript: doc.Superscript, grid.Subscript: doc.Subscript}

// copyOf is a cell of the original as it stands.
func (c *conversion) copyOf(cell grid.Cell) doc.Cell {
	copied := doc.Cell{Text: doc.Plain(cell.Text), Role: doc.Body}
	switch cell.Kind {
	case grid.Number, grid.Percent, grid.Date:
		copied.Number = &doc.Number{Value: cell.Number, Decimals: -1, Percent: cell.Kind == grid.Percent, Date: cell.Kind == grid.Date}
	case grid.Text, grid.Error:
		if cell.Runs != nil {
			copied.Text = nil
		}
		for _, run := range cell.Runs {
			copied.Text = append(copied.Text, doc.Run{Text: run.Text, Script: scripts[run.Script]})
		}
	}
	return copied
}

// copyTable is for a table of which the reader could make no links: it is carried over cell by cell.
func (c *conversion) copyTable() {
	const width = 18
	area := c.table.Area
	c.add()
	for _, line := range c.sources[c.table.Sheet].Rows {
		if line.Index < area.From.Row || line.Index > area.To.Row {
			continue
		}
		cells := make([]doc.Cell, area.To.Col-area.From.Col+1)
		for _, cell := range line.Cells {
			if at := (grid.Address{Row: line.Index, Col: cell.Col}); area.Contains(at) {
				copied := c.copyOf(cell)
				for _, d := range c.byCell[sourceCell{c.table.Sheet, at}] {
					copied.Tone, copied.Hint = graver(copied.Tone, tones[d.Severity]), c.Finding(d.Finding)
				}
				cells[cell.Col-area.From.Col] = copied
				c.widen(cell.Col-area.From.Col, width)
			}
		}
		c.add(cells...)
	}
}

// crossing is the cell of a link's row in the column of a header.
func (c *conversion) crossing(link, header grid.Address) grid.Address {
	if c.table.Transposed {
		return grid.Address{Row: header.Row, Col: link.Col}
	}
	return grid.Address{Row: link.Row, Col: header.Col}
}

// unknownColumns carries over the columns that the reader did not know, under their own headers.
func (c *conversion) unknownColumns(rows []row) (columns []heading) {
	source := c.sources[c.table.Sheet]
	for _, d := range c.all {
		if d.Code != "unknown-column" {
			continue
		}
		for _, at := range d.Cells {
			title, found := source.At(at)
			if !found {
				continue
			}
			d.unshown--
			column := heading{suffix: title.Text, ordinal: -1 - len(columns)}
			columns = append(columns, column)
			for _, r := range rows {
				if cell, filled := source.At(c.crossing(r.origin.At, at)); filled {
					r.cells[column] = c.copyOf(cell)
				}
			}
		}
	}
	return columns
}

// keepNotes starts each row's remarks with the words of the columns that the reader passes over
// in silence, such as the original's own notes.
func (c *conversion) keepNotes(rows []row) {
	source, area := c.sources[c.table.Sheet], c.table.Area
	headers := c.passedOver()
	for i := range rows {
		o := rows[i].origin
		read := slices.Collect(maps.Values(o.Cells))
		for _, header := range headers {
			at := c.crossing(o.At, header)
			note, filled := source.At(at)
			if filled && area.Contains(at) && !slices.Contains(read, at) &&
				strings.ContainsFunc(note.Text, unicode.IsLetter) && !strings.Contains(o.Text, note.Text) {
				rows[i].remarks = append(rows[i].remarks, strings.TrimSpace(note.Text))
			}
		}
	}
}

// passedOver gives the headers that are neither unknown nor the addresses of an earlier conversion.
func (c *conversion) passedOver() (headers []grid.Address) {
	area := c.table.Area
	at, step := grid.Address{Row: c.table.HeaderRow, Col: area.From.Col}, grid.Address{Col: 1}
	if c.table.Transposed {
		at, step = area.From, grid.Address{Row: 1}
	}
	named := map[grid.Address]bool{}
	for _, d := range c.all {
		for _, cell := range d.Cells {
			named[c.crossing(at, cell)] = named[c.crossing(at, cell)] || d.Code == "unknown-column"
		}
	}
	ours := []string{reader.ColOriginalCell.Spelling("ru"), reader.ColOriginalCell.Spelling("en")}
	for ; area.Contains(at); at = (grid.Address{Row: at.Row + step.Row, Col: at.Col + step.Col}) {
		if title, _ := c.sources[c.table.Sheet].At(at); !named[at] && !slices.Contains(ours, title.Text) {
			headers = append(headers, at)
		}
	}
	return headers
}
