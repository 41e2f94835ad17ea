// Package ods reads OpenDocument spreadsheets, packed (.ods) or flat (.fods).
package ods

import (
	"strconv"
	"strings"

	"dimchain/reader/internal/format/archive"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/markup"
)

type spreadsheet struct {
	s       *markup.Scanner
	styles  map[styleKey]style
	numbers map[string]book.Style
	ours    book.Owned
	found   bool

	row     int // the last row read
	columns []columnRun
	filled  []cellRun // of the current row
	out     book.Builder
	text    book.Text
}

func newSpreadsheet() *spreadsheet {
	return &spreadsheet{styles: map[styleKey]style{}, numbers: map[string]book.Style{}}
}

// Read reads a packed spreadsheet.
func Read(a *archive.Archive) (book.Book, error) {
	d := newSpreadsheet()
	// The manifest comes first: it alone tells an encrypted part from a damaged one.
	for _, part := range []string{"META-INF/manifest.xml", "styles.xml", "content.xml"} {
		if a.Has(part) {
			if err := a.Scan(part, d.readDocument); err != nil {
				return book.Book{}, err
			}
		}
	}
	return d.finish()
}

// ReadFlat reads a spreadsheet that is one XML document, from its root.
func ReadFlat(s *markup.Scanner) (book.Book, error) {
	d := newSpreadsheet()
	d.readDocument(s, "")
	if err := s.Close(); err != nil {
		return book.Book{}, err
	}
	return d.finish()
}

func (d *spreadsheet) finish() (book.Book, error) {
	if !d.found {
		return book.Book{}, book.Damaged("")
	}
	sheets, err := d.out.Finish(d.ours)
	return book.Book{Format: "ods", Sheets: sheets}, err
}

func (d *spreadsheet) readDocument(s *markup.Scanner, _ string) {
	d.s = s
	for name := range s.Descendants() {
		switch name {
		case "encryption-data":
			s.Fail(book.Encrypted())
		case "style":
			d.readStyle()
		case "number-style", "percentage-style", "currency-style":
			d.readNumberStyle()
		case "body":
			d.readBody()
		}
	}
}

func (d *spreadsheet) readBody() {
	for kind := range d.s.Children() {
		if kind == "text" {
			d.s.Fail(book.Unsupported("word-other"))
		} else if kind != "spreadsheet" {
			d.s.Fail(book.Unsupported(""))
		}
		d.found = true
		for name := range d.s.Children() {
			switch name {
			case "table":
				d.readTable()
			case "named-expressions":
				d.readNames()
			}
		}
	}
}

// readNames reads addresses such as $'Gap 1'.$A$1:.$C$3, where the second corner may repeat the sheet.
func (d *spreadsheet) readNames() {
	for range d.s.Children() {
		first, last := book.CutSheet(strings.TrimPrefix(d.s.Attr("cell-range-address"), "$"), '.')
		from, rest, isRange := strings.Cut(last, ":")
		if isRange {
			_, to := book.CutSheet(rest, '.')
			from += ":" + to
		}
		area, _ := book.ParseArea(from)
		d.ours.Define(d.s.Attr("name"), first, area)
	}
}

// count reads a number of repeats. Past the limits all counts are alike, and sums of them must not overflow.
func (d *spreadsheet) count(value string) int {
	n, err := strconv.ParseUint(value, 10, 64)
	if err != nil {
		d.s.Fail(book.Damaged(""))
	}
	return int(max(1, min(n, uint64(book.Rows.Most)+1)))
}
