// Package docx reads the tables of a Word document and the paragraphs between them, as the document
// reads with its tracked changes accepted.
package docx

import (
	"strconv"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/archive"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/markup"
	"dimchain/reader/internal/format/page"
)

type document struct {
	s      *markup.Scanner
	page   page.Page
	styles map[string]font
	base   font // of the current paragraph
}

// Read reads the document whose main part is given.
func Read(a *archive.Archive, main string) (book.Book, error) {
	d := document{styles: map[string]font{}}
	relations, err := a.Relations(main)
	if err != nil {
		return book.Book{}, err
	}
	if part := archive.Target(relations, "styles"); a.Has(part) {
		if err := a.Scan(part, d.readStyles); err != nil {
			return book.Book{}, err
		}
	}
	err = a.Scan(main, func(s *markup.Scanner, _ string) {
		d.s = s
		d.readContent(grid.Baseline)
	})
	if err != nil {
		return book.Book{}, err
	}
	return d.page.Book("docx")
}

// readContent reads the children of the current element. The script is that of the part of an
// equation that they are in.
func (d *document) readContent(script grid.Script) {
	for name := range d.s.Children() {
		d.readElement(name, script)
	}
}

// readElement goes into every element that it does not know, since links, fields, content controls
// and insertions all wrap ordinary content.
func (d *document) readElement(name string, script grid.Script) {
	switch name {
	case "del", "moveFrom", "Fallback", "sdtPr", "tblPr", "tblGrid", "sectPr":
	case "p":
		d.base = font{}
		d.readContent(script)
		d.page.EndParagraph()
	case "pPr":
		for property := range d.s.Children() {
			if property == "pStyle" {
				d.base = d.styles[d.s.Attr("val")]
			}
		}
	case "r":
		d.readRun(script)
	case "fldSimple":
		d.readField(d.s.Attr("instr"))
		d.readContent(script)
	case "tbl":
		d.page.StartTable()
		d.readContent(script)
		d.page.EndTable()
	case "tr":
		d.readRow()
	case "tc":
		d.readCell()
	case "altChunk": // another file, which Word merges in on opening
		d.s.Fail(book.Unsupported("word-other"))
	default:
		d.readMath(name, script)
	}
	d.s.Fail(d.page.Err())
}

func (d *document) readRow() {
	var started, hidden bool
	skipped := 0
	for name := range d.s.Children() {
		if name == "trPr" {
			for property := range d.s.Children() {
				switch property {
				case "del":
					return
				case "hidden":
					hidden = d.isOn()
				case "gridBefore":
					skipped, _ = strconv.Atoi(d.s.Attr("val"))
				}
			}
		} else if name != "tblPrEx" {
			if !started {
				d.page.StartRow(hidden, skipped)
				started = true
			}
			d.readElement(name, grid.Baseline)
		}
	}
}

func (d *document) readCell() {
	var cell page.Cell
	started := false
	for name := range d.s.Children() {
		if name == "tcPr" {
			for property := range d.s.Children() {
				switch property {
				case "gridSpan":
					cell.Cols, _ = strconv.Atoi(d.s.Attr("val"))
				case "vMerge":
					cell.Continues = d.s.Attr("val") != "restart"
				}
			}
		}
		if !started {
			d.page.StartCell(cell)
			started = true
		}
		if name != "tcPr" {
			d.readElement(name, grid.Baseline)
		}
	}
	if !started {
		d.page.StartCell(cell)
	}
	d.page.EndCell()
}

// isOn reads a switch, which is on unless it says otherwise.
func (d *document) isOn() bool {
	value := d.s.Attr("val")
	return value == "" || markup.IsTrue(value)
}
