// Package html reads the tables of a web page and the text between them. Accounting and PDM systems
// write such pages under the name .xls.
//
// It works on tokens, not on a tree: the tree of a large table takes many times the memory of its cells.
package html

import (
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/page"
)

// element is an open element that may change how its text is read.
type element struct {
	tag atom.Atom
	look
}

type reader struct {
	page      page.Page
	classes   map[string]look
	open      []element
	lines     bool // line ends and tabs count outside tables
	spaced    bool // the text so far ends with a space
	ended     bool // </body> or </html> was seen
	framed    bool
	struckRow bool
}

// Read reads a page.
func Read(text string) (book.Book, error) { return (&reader{}).read(text) }

// ReadAmongText reads plain text or Markdown that has its tables in HTML.
func ReadAmongText(text string) (book.Book, error) { return (&reader{lines: true}).read(text) }

func (r *reader) read(text string) (book.Book, error) {
	r.classes = map[string]look{}
	tokens := html.NewTokenizer(strings.NewReader(text))
	for r.page.Err() == nil {
		switch kind := tokens.Next(); kind {
		case html.TextToken:
			r.readText(string(tokens.Text()))
		case html.StartTagToken, html.SelfClosingTagToken:
			tag, attrs := readTag(tokens)
			if r.start(tag, attrs); kind == html.SelfClosingTagToken {
				tokens.NextIsNotRawText()
				r.end(tag)
			}
		case html.EndTagToken:
			name, _ := tokens.TagName()
			r.end(atom.Lookup(name))
		case html.ErrorToken:
			// A table left open at the very end is a file cut short: its last rows are gone.
			if !errors.Is(tokens.Err(), io.EOF) || r.page.InTable() && !r.ended {
				return book.Book{}, book.Damaged("")
			}
			if r.framed {
				return book.Book{}, book.Unsupported("web-archive")
			}
			return r.page.Book("html")
		}
	}
	return book.Book{}, r.page.Err()
}

type attributes struct {
	class, style, stored string
	rows, cols           int
	hidden               bool
}

func readTag(tokens *html.Tokenizer) (atom.Atom, attributes) {
	var attrs attributes
	name, more := tokens.TagName()
	tag := atom.Lookup(name)
	attrs.hidden = string(name) == "comment" // LibreOffice writes a cell's comment into the cell
	for more {
		var key, value []byte
		key, value, more = tokens.TagAttr()
		switch string(key) {
		case "class":
			attrs.class = string(value)
		case "style":
			attrs.style = string(value)
		case "hidden":
			attrs.hidden = true
		case "rowspan":
			attrs.rows, _ = strconv.Atoi(strings.TrimSpace(string(value)))
		case "colspan":
			attrs.cols, _ = strconv.Atoi(strings.TrimSpace(string(value)))
		case "x:num", "sdval": // from Excel and from LibreOffice
			attrs.stored = string(value)
		}
	}
	return tag, attrs
}

func (r *reader) current() element {
	if len(r.open) == 0 {
		return element{}
	}
	return r.open[len(r.open)-1]
}

func (r *reader) start(tag atom.Atom, attrs attributes) {
	own := r.lookOf(tag, attrs)
	switch tag {
	case atom.Table:
		r.page.StartTable()
	case atom.Tr:
		r.page.StartRow(own.hidden, 0)
	case atom.Td, atom.Th:
		r.page.StartCell(page.Cell{Rows: attrs.rows, Cols: attrs.cols, Stored: storedValue(attrs.stored)})
	case atom.Img, atom.Object, atom.Math, atom.Svg:
		if r.page.InTable() && !r.current().hidden {
			r.page.Write(page.Object, grid.Baseline)
		}
	case atom.Frameset:
		r.framed = true
	}
	if isBlock(tag) {
		r.page.EndParagraph()
	}
	// The parts of a table need no end tags, so each ends whatever was left open before it. Hidden
	// rows and columns are read, as they are in a workbook.
	if isTablePart(tag) {
		struck := own.script == book.Struck
		if tag == atom.Tr {
			r.struckRow = struck
		}
		if r.open, own = r.open[:0], (look{}); struck || r.struckRow && tag != atom.Table {
			own.script = book.Struck
		}
	}
	const mostOpen = 100
	if !isVoid(tag) && len(r.open) < mostOpen {
		r.open = append(r.open, element{tag, own.inside(r.current().look)})
	}
}

func (r *reader) end(tag atom.Atom) {
	switch {
	case tag == atom.Table:
		r.page.EndTable()
	case tag == atom.Td, tag == atom.Th, tag == atom.Tr:
		r.page.EndCell()
	case tag == atom.Body, tag == atom.Html:
		r.ended = true
	case isBlock(tag):
		r.page.EndParagraph()
	}
	if isTablePart(tag) {
		r.open = r.open[:0]
	}
	for i, e := range slices.Backward(r.open) {
		if e.tag == tag {
			r.open = r.open[:i]
			return
		}
	}
}

func (r *reader) readText(text string) {
	at := r.current()
	if at.tag == atom.Style {
		r.readClasses(text)
	}
	if at.hidden {
		return
	}
	keepsLines := at.preformatted || r.lines && !r.page.InTable()
	for text != "" {
		end := strings.IndexAny(text, " \t\n\f")
		if end != 0 {
			if end < 0 {
				end = len(text)
			}
			r.page.Write(text[:end], at.script)
			text, r.spaced = text[end:], false
			continue
		}
		switch {
		case keepsLines && text[0] == '\n':
			r.page.EndParagraph()
		case keepsLines && text[0] == '\t':
			r.page.Tab()
		case !r.spaced:
			r.page.Write(" ", at.script)
		}
		text, r.spaced = text[1:], true
	}
}

func isTablePart(tag atom.Atom) bool {
	return tag == atom.Table || tag == atom.Tr || tag == atom.Td || tag == atom.Th
}

func isBlock(tag atom.Atom) bool {
	switch tag {
	case atom.P, atom.Div, atom.Br, atom.Hr, atom.Li, atom.Dt, atom.Dd, atom.Pre, atom.Caption, atom.Center,
		atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6, atom.Blockquote, atom.Section, atom.Figcaption:
		return true
	}
	return false
}

func isVoid(tag atom.Atom) bool {
	switch tag {
	case atom.Br, atom.Hr, atom.Img, atom.Meta, atom.Link, atom.Col, atom.Input, atom.Base, atom.Wbr:
		return true
	}
	return false
}
