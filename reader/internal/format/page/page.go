// Package page lays a document of paragraphs and tables out on one sheet.
//
// A paragraph takes a row, split into cells at its tabs; a table keeps its rows and columns and is
// followed by an empty row. A table inside a cell is either small, as stacked deviations are, and
// becomes text of that cell; or the outer table is only a frame, and gives way to it.
package page

import (
	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
)

// Object stands in a cell for a picture or an equation object. Those often hold the deviations, and
// the nominal beside them must not pass for the whole size.
const Object = "\uFFFC"

// Page takes a document piece by piece. After its first error it takes nothing more.
// The zero Page is empty.
type Page struct {
	out        book.Builder
	err        error
	row        int // the last row in use
	col        int // the cells that the current paragraph has used
	text       book.Text
	paragraphs []grid.Cell // of the open cell, before the one in text
	cellBytes  int
	tables     []*table
	inner      *innerTable
	steps      int
}

// Err is the first error.
func (p *Page) Err() error { return p.err }

func (p *Page) fail(err error) {
	if p.err == nil {
		p.err = err
	}
}

// InTable reports whether a table is open.
func (p *Page) InTable() bool { return len(p.tables) > 0 }

func (p *Page) inCell() bool { return p.InTable() && p.tables[len(p.tables)-1].cell != nil }

// Write adds text to the current paragraph.
func (p *Page) Write(text string, script grid.Script) {
	if text != "" && !p.held(step{kind: write, text: text, script: script}) {
		p.text.Write(text, script)
	}
}

// Tab ends a cell of a paragraph; inside a table it is a space.
func (p *Page) Tab() {
	if p.inCell() {
		p.Write(" ", grid.Baseline)
		return
	}
	p.col++
	p.fail(p.out.Add(p.row+1, p.col, p.text.TakeTrimmed()))
}

// EndParagraph ends the paragraph. An empty one takes no row.
func (p *Page) EndParagraph() {
	if p.held(step{kind: endParagraph}) {
		return
	}
	cell := p.text.TakeTrimmed()
	switch {
	case cell.Text == "" && p.col == 0:
	case p.inCell():
		p.paragraphs = append(p.paragraphs, cell)
		p.cellBytes += len(cell.Text)
		p.fail(book.CellBytes.Check(p.cellBytes))
	default:
		p.row++
		p.fail(p.out.Add(p.row, p.col+1, cell))
		p.col = 0
	}
}

// takeCell joins the paragraphs of the open cell into its lines.
func (p *Page) takeCell() grid.Cell {
	p.EndParagraph()
	paragraphs := p.paragraphs
	p.paragraphs, p.cellBytes = paragraphs[:0], 0
	if len(paragraphs) == 1 {
		return paragraphs[0]
	}
	for _, paragraph := range paragraphs {
		if paragraph.Runs == nil {
			p.text.Write(paragraph.Text, grid.Baseline)
		}
		for _, run := range paragraph.Runs {
			p.text.Write(run.Text, run.Script)
		}
		p.text.Write("\n", grid.Baseline)
	}
	return p.text.TakeTrimmed()
}

// Book closes what is open and gives the document as a book of one sheet.
func (p *Page) Book(format string) (book.Book, error) {
	for p.InTable() && p.err == nil {
		p.EndTable()
	}
	p.EndParagraph()
	if p.fail(p.out.EndSheet("", false)); p.err != nil {
		return book.Book{}, p.err
	}
	sheets, err := p.out.Finish(book.Owned{})
	return book.Book{Format: format, Sheets: sheets}, err
}
