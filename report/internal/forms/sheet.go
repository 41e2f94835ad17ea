// Package forms builds the workbooks that are inputs themselves: blanks to fill in, and tables
// converted to our own layout. Whatever it writes, the reader must take back.
package forms

import (
	"dimchain/calc"
	"dimchain/reader"
	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

// newDocument has an empty source: that makes the renderer mark whatever is not an input as ours,
// and the reader then passes it over.
func newDocument(title string) doc.Document { return doc.Document{Title: title, Source: &doc.Source{}} }

// sheet is filled from the top: a title, settings, then tables.
type sheet struct {
	part.Writer
	name   string
	unit   calc.Unit
	rows   [][]doc.Cell
	widths []float64
}

func (s *sheet) add(cells ...doc.Cell) { s.rows = append(s.rows, cells) }

func (s *sheet) patch() doc.Patch {
	return doc.Patch{Sheet: s.name, At: grid.Address{Row: 1, Col: 1}, Rows: s.rows, Widths: s.widths, Input: true}
}

func (s *sheet) widen(column int, width float64) {
	for len(s.widths) <= column {
		s.widths = append(s.widths, 0)
	}
	s.widths[column] = max(s.widths[column], width)
}

func (s *sheet) spell(term reader.Term) string { return term.Spelling(s.Language()) }

// label is the header of a column or the name of a setting, with its unit. The suffix names the
// link or the group that a column is for.
func (s *sheet) label(term reader.Term, suffix string) string {
	label := s.spell(term)
	if suffix != "" {
		label += " " + suffix
	}
	if unit := fields[term].unit; unit != "" {
		label += ", " + s.T("form-unit-"+unit, "length", s.Unit(s.unit))
	}
	return label
}

// setting adds a name with its value beside it.
func (s *sheet) setting(name string, value doc.Cell) {
	const nameWidth, valueWidth = 24, 32
	s.widen(0, nameWidth)
	s.widen(1, valueWidth)
	s.add(doc.Cell{Text: doc.Plain(name), Role: doc.Header}, value)
}

// heading is a column of a table.
type heading struct {
	term    reader.Term // empty where the suffix is the whole title
	suffix  string
	ordinal int // tells apart columns of one title
}

func headings(terms ...reader.Term) []heading {
	list := make([]heading, len(terms))
	for i, term := range terms {
		list[i].term = term
	}
	return list
}

// header starts a table, an empty row below whatever came before.
func (s *sheet) header(columns []heading) {
	const usualWidth = 14
	if len(s.rows) > 0 {
		s.add()
	}
	row := make([]doc.Cell, len(columns))
	for i, c := range columns {
		title := c.suffix
		if c.term != "" {
			title = s.label(c.term, c.suffix)
		}
		row[i] = doc.Cell{Text: doc.Plain(title), Role: doc.Header}
		s.widen(i, max(usualWidth, fields[c.term].width))
	}
	s.add(row...)
}

// entry makes a cell one to type in: framed, with the term's drop-down list, and formatted as text
// unless it is for a number.
func (s *sheet) entry(term reader.Term, cell doc.Cell) doc.Cell {
	f := fields[term]
	cell.Role = doc.Typed
	if cell.Number != nil || f.numeric && cell.Text == nil {
		cell.Role = doc.Body
	}
	for _, word := range f.words {
		cell.Choices = append(cell.Choices, s.spell(word))
	}
	return cell
}

func (s *sheet) word(term reader.Term) doc.Cell {
	if term == "" {
		return doc.Cell{}
	}
	return part.Words(s.spell(term))
}
