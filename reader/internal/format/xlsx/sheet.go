package xlsx

import (
	"strconv"
	"strings"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/markup"
	"dimchain/reader/internal/format/recalc"
)

func (w *workbook) readSheet(s *markup.Scanner, _ string) {
	w.formulas.shared = map[string]recalc.Formula{}
	for name := range s.Children() {
		switch name {
		case "sheetData":
			row := 0
			for child := range s.Children() {
				if child == "row" {
					row = w.readRow(s, row+1)
				}
			}
		case "cols":
			for range s.Children() {
				if markup.IsTrue(s.Attr("hidden")) || s.Attr("width") == "0" {
					w.out.HideColumns(intAttr(s, "min"), intAttr(s, "max"))
				}
			}
		case "mergeCells":
			for range s.Children() {
				if area, ok := book.ParseArea(s.Attr("ref")); ok {
					s.Fail(w.out.Merge(area))
				}
			}
		}
	}
}

// readRow reads a row and gives its index. Rows and cells that give no place follow the last one.
func (w *workbook) readRow(s *markup.Scanner, row int) int {
	hidden := false
	for name, value := range s.Attrs() {
		switch name {
		case "r":
			row, _ = strconv.Atoi(value) // Builder.Add refuses row 0
		case "hidden":
			hidden = hidden || markup.IsTrue(value)
		case "ht":
			hidden = hidden || value == "0"
		}
	}
	if hidden {
		s.Fail(w.out.Hide(row, row))
	}
	at := grid.Address{Row: row}
	for name := range s.Children() {
		if name == "c" {
			at.Col++
			at = w.readCell(s, at)
		}
	}
	return row
}

func (w *workbook) readCell(s *markup.Scanner, at grid.Address) grid.Address {
	var (
		style       book.Style
		kind, value string
		cell        grid.Cell
		formula     recalc.Formula
		hasValue    bool
	)
	for name, attr := range s.Attrs() {
		switch name {
		case "r":
			var ok bool
			if at, ok = book.ParseAddress(attr); !ok {
				s.Fail(book.Damaged(""))
			}
		case "t":
			kind = attr
		case "s":
			if i, err := strconv.Atoi(attr); err == nil && 0 <= i && i < len(w.styles) {
				style = w.styles[i]
			} else if i > 0 && w.styles == nil { // the styles are lost, and with them dates and percentages
				s.Fail(book.Damaged(""))
			}
		}
	}
	for name := range s.Children() {
		switch name {
		case "v":
			value = s.Text()
			hasValue = value != "" || kind == "str"
		case "is":
			cell, hasValue, value = w.readString(s).In(style), true, ""
		case "f":
			formula = w.formulas.read(s, recalc.Place{Sheet: len(w.out.Ended()), Address: at})
		}
	}
	if value != "" {
		var ok bool
		if cell, ok = w.storedValue(kind, value, style); !ok {
			s.Fail(book.Damaged(""))
		}
	}
	if formula.Row > 0 {
		formula.Style = style
		cell = w.formulas.cell(formula, cell, hasValue)
	}
	s.Fail(w.out.Add(at.Row, at.Col, cell))
	return at
}

func (w *workbook) storedValue(kind, value string, style book.Style) (grid.Cell, bool) {
	switch kind {
	case "s":
		i, err := strconv.Atoi(strings.TrimSpace(value))
		if err != nil || i < 0 || i >= len(w.strings) {
			return grid.Cell{}, false
		}
		return w.strings[i].In(style), true
	case "str", "inlineStr":
		return style.Raise(grid.Cell{Text: strings.Clone(unescape(value))}), true
	case "b":
		return book.BoolCell(markup.IsTrue(value)), true
	case "e":
		return book.ErrorCell(value), true
	case "d":
		return book.ISODate(value)
	}
	number, err := strconv.ParseFloat(strings.TrimSpace(value), 64)
	return style.Number(number, w.epoch), err == nil
}
