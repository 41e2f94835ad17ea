package ods

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/markup"
)

func (d *spreadsheet) readCell(col int, rowStyle string) cellRun {
	run := cellRun{repeats: 1, spanRows: 1, spanCols: 1}
	var kind, value, styleName, formula string
	for name, attr := range d.s.Attrs() {
		switch name {
		case "number-columns-repeated":
			run.repeats = d.count(attr)
		case "number-rows-spanned":
			run.spanRows = d.count(attr)
		case "number-columns-spanned":
			run.spanCols = d.count(attr)
		case "style-name":
			styleName = attr
		case "formula":
			formula = attr
		case "value-type": // LibreOffice adds a second one, which alone can say "error"
			if kind != "error" {
				kind = attr
			}
		case "value", "date-value", "time-value", "boolean-value", "string-value":
			value = cmp.Or(value, attr)
		}
	}
	var st style
	resolved := func() style { return d.resolve("table-cell", cmp.Or(styleName, rowStyle, d.columnStyle(col))) }
	paragraphs := 0
	for name := range d.s.Children() {
		if name != "p" && name != "h" { // a comment or a drawing
			continue
		}
		if paragraphs++; paragraphs == 1 {
			st = resolved()
		} else {
			d.text.Write("\n", grid.Baseline)
		}
		d.readText(st.script)
	}
	if paragraphs == 0 && value != "" {
		st = resolved()
	}
	shown := d.numbers[st.number]
	shown.Script = st.script
	run.cell = d.value(kind, value, d.text.Take(), shown)
	if formula != "" && value == "" && paragraphs == 0 && kind != "string" {
		run.cell = book.ErrorCell("")
	}
	return run
}

func (d *spreadsheet) value(kind, value string, shown grid.Cell, style book.Style) grid.Cell {
	switch {
	case kind == "error":
		return book.ErrorCell(shown.Text)
	case value == "":
		return shown
	}
	cell, ok := shown, true
	switch kind {
	case "float", "currency", "percentage":
		if kind == "percentage" {
			style.Kind = grid.Percent
		}
		number, err := strconv.ParseFloat(value, 64)
		cell, ok = style.Number(number, book.Epoch1899), err == nil
	case "date":
		if date, isDate := book.ISODate(value); isDate {
			cell = date
		}
	case "time":
		if span, err := time.ParseDuration(strings.ToLower(strings.Replace(value, "PT", "", 1))); err == nil {
			cell = book.Style{Kind: grid.Date}.Number(span.Hours()/24, book.Epoch1899)
		}
	case "boolean":
		cell = book.BoolCell(markup.IsTrue(value))
	case "string":
		if shown.Text == "" {
			cell = style.Raise(grid.Cell{Text: strings.Clone(value)})
		}
	}
	if !ok {
		d.s.Fail(book.Damaged(""))
	}
	return cell
}

func (d *spreadsheet) readText(script grid.Script) {
	for name, text := range d.s.Content() {
		switch name {
		case "":
			d.text.Write(text, script)
		case "s":
			const mostSpaces = 255
			d.text.Write(strings.Repeat(" ", min(d.count(cmp.Or(d.s.Attr("c"), "1")), mostSpaces)), script)
		case "tab":
			d.text.Write("\t", script)
		case "line-break":
			d.text.Write("\n", script)
		case "annotation", "note", "frame":
		default:
			if st := d.resolve("text", d.s.Attr("style-name")); st.hasScript {
				d.readText(st.script)
			} else {
				d.readText(script)
			}
		}
	}
}
