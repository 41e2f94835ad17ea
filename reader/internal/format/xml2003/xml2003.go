// Package xml2003 reads "XML Spreadsheet 2003", which many systems export under the name .xls.
package xml2003

import (
	"cmp"
	"strconv"
	"strings"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/markup"
)

type workbook struct {
	s      *markup.Scanner
	styles map[string]book.Style
	ours   book.Owned
	out    book.Builder
	text   book.Text
}

// Read reads a workbook from its root.
func Read(s *markup.Scanner) (book.Book, error) {
	w := workbook{s: s, styles: map[string]book.Style{}}
	for name := range s.Descendants() {
		switch name {
		case "Style":
			w.readStyle()
		case "NamedRange":
			w.readName()
		case "Worksheet":
			w.readSheet()
		}
	}
	if err := s.Close(); err != nil {
		return book.Book{}, err
	}
	sheets, err := w.out.Finish(w.ours)
	return book.Book{Format: "xml", Sheets: sheets}, err
}

// namedFormats are the number formats that go by a name; those of dates are told by the cell's type.
var namedFormats = map[string]string{"Percent": "0.00%", "Fixed": "0.00", "Standard": "0.00"}

func (w *workbook) readStyle() {
	id, style := w.s.Attr("ID"), w.styles[w.s.Attr("Parent")]
	for name := range w.s.Children() {
		switch name {
		case "Font":
			style.Script = book.ParseScript(w.s.Attr("VerticalAlign"))
			if markup.IsTrue(w.s.Attr("StrikeThrough")) {
				style.Script = book.Struck
			}
		case "NumberFormat":
			code := w.s.Attr("Format")
			format := book.ParseNumberFormat(cmp.Or(namedFormats[code], code))
			if format.Kind == grid.Date {
				format.Kind = grid.Number
			}
			format.Script = style.Script
			style = format
		}
	}
	w.styles[id] = style
}

// readName reads a reference such as =Sheet1!R1C8:R20C12.
func (w *workbook) readName() {
	sheet, ref := book.CutSheet(strings.TrimPrefix(w.s.Attr("RefersTo"), "="), '!')
	first, last, _ := strings.Cut(ref, ":")
	corner := func(ref string) (at grid.Address) {
		row, col, _ := strings.Cut(strings.TrimPrefix(ref, "R"), "C")
		at.Row, _ = strconv.Atoi(row)
		at.Col, _ = strconv.Atoi(col)
		return at
	}
	w.ours.Define(w.s.Attr("Name"), sheet, grid.Area{From: corner(first), To: corner(cmp.Or(last, first))})
}

func (w *workbook) readSheet() {
	name, hidden, row, col := w.s.Attr("Name"), false, 0, 0
	for part := range w.s.Descendants() {
		switch part {
		case "NamedRange":
			w.readName()
		case "Column":
			first := w.number("Index", col+1)
			if col = first + w.number("Span", 0); markup.IsTrue(w.s.Attr("Hidden")) {
				w.out.HideColumns(first, col)
			}
		case "Row":
			row = w.readRow(row + 1)
		case "Visible":
			hidden = strings.HasSuffix(w.s.Text(), "Hidden")
		}
	}
	w.s.Fail(w.out.EndSheet(name, hidden))
}

// number reads an index or a count, which is otherwise where it is absent.
func (w *workbook) number(name string, otherwise int) int {
	value := w.s.Attr(name)
	if value == "" {
		return min(otherwise, book.Rows.Most+1)
	}
	n, err := strconv.ParseUint(value, 10, 24)
	if err != nil {
		w.s.Fail(book.Damaged(""))
	}
	return int(n)
}

// readRow gives the last row that the element stands for.
func (w *workbook) readRow(next int) int {
	at := grid.Address{Row: w.number("Index", next)}
	last := at.Row + w.number("Span", 0)
	if markup.IsTrue(w.s.Attr("Hidden")) {
		w.s.Fail(w.out.Hide(at.Row, last))
	}
	for name := range w.s.Children() {
		if name != "Cell" {
			continue
		}
		at.Col = w.number("Index", at.Col+1)
		to := grid.Address{Row: at.Row + w.number("MergeDown", 0), Col: at.Col + w.number("MergeAcross", 0)}
		w.s.Fail(w.out.Merge(grid.Area{From: at, To: to}))
		w.s.Fail(w.out.Add(at.Row, at.Col, w.readCell()))
		at.Col = to.Col
	}
	return last
}

func (w *workbook) readCell() grid.Cell {
	var cell grid.Cell
	style := w.styles[w.s.Attr("StyleID")]
	if w.s.Attr("Formula") != "" {
		cell = book.ErrorCell("")
	}
	for name := range w.s.Children() {
		if name != "Data" {
			continue
		}
		kind := w.s.Attr("Type")
		w.readText(style.Script)
		cell = w.text.Take()
		// Exporters call any text a number; such a cell stays text, for the reader of sizes to judge.
		switch value := strings.TrimSpace(cell.Text); kind {
		case "Number":
			if number, err := strconv.ParseFloat(value, 64); err == nil {
				cell = style.Number(number, book.Epoch1899)
			}
		case "DateTime":
			if date, ok := book.ISODate(strings.TrimPrefix(value, "1899-12-31T")); ok {
				cell = date
			}
		case "Boolean":
			cell = book.BoolCell(markup.IsTrue(value))
		case "Error":
			cell = book.ErrorCell(value)
		}
	}
	return cell
}

func (w *workbook) readText(script grid.Script) {
	for name, text := range w.s.Content() {
		if w.text.Write(text, script); name != "" {
			w.readText(book.Inside(book.ParseScript(name), script))
		}
	}
}
