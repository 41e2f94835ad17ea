// Package xls reads the workbooks of Excel 5 to 2003: BIFF5 and BIFF8 records, as [MS-XLS] and
// OpenOffice.org's description of the format give them.
package xls

import (
	"golang.org/x/text/encoding/charmap"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/charset"
)

type sheetEntry struct {
	name     string
	offset   int
	hidden   bool
	hasCells bool
}

type cellFormat struct{ font, number int }

type workbook struct {
	cursor
	biff8    bool
	epoch    book.Epoch
	codePage *charmap.Charmap // of BIFF5 text; nil until the file names one
	guessed  bool             // some text needed the code page, and the file names none

	sheets    []sheetEntry
	fonts     []grid.Script
	numbers   book.NumberFormats
	formats   []cellFormat
	strings   []book.String
	refSheets []int // the sheet of each EXTERNSHEET entry
	ours      book.Owned

	out  book.Builder
	text book.Text
}

// Read reads the Workbook stream of a compound file, or the same records with no file around them.
func Read(stream []byte) (book.Book, error) {
	w := workbook{cursor: cursor{rest: stream}, epoch: book.Epoch1900, numbers: book.NumberFormats{}}
	if !w.next() || w.id != recBOF {
		if isOlder(stream) {
			return book.Book{}, book.Unsupported("old-excel")
		}
		return book.Book{}, book.Damaged("")
	}
	const biff8, worksheet = 0x0600, 0x0010
	w.biff8 = w.u16() == biff8
	if w.u16() == worksheet { // as exporters write it: one sheet and no workbook around it
		w.sheets = []sheetEntry{{hasCells: true}}
	}
	if w.readGlobals(); w.err != nil {
		return book.Book{}, w.err
	}
	if err := w.readSheets(stream); err != nil {
		return book.Book{}, err
	}
	sheets, err := w.out.Finish(w.ours)
	result := book.Book{Format: "xls", Sheets: sheets}
	if w.guessed {
		result.Encoding = charset.Windows1251
	}
	return result, err
}

// IsStream reports whether data begins with the BOF record of any version of Excel.
func IsStream(data []byte) bool {
	const shortestBOF, longestBOF = 4, 20
	return len(data) > 8 && data[0] == 0x09 && (data[1] == 0x08 || isOlder(data)) &&
		shortestBOF <= data[2] && data[2] <= longestBOF && data[2]%2 == 0 && data[3] == 0 && data[4] == 0
}

func isOlder(stream []byte) bool {
	return len(stream) > 2 && stream[0] == 0x09 && (stream[1] == 0x00 || stream[1] == 0x02 || stream[1] == 0x04)
}

func (w *workbook) readGlobals() {
	for w.next() && w.id != recEOF {
		switch w.id {
		case recFilePass:
			w.fail(book.Encrypted())
		case recCodePage:
			w.codePage = charset.ByNumber(w.u16())
		case recDate1904:
			if w.u16() != 0 {
				w.epoch = book.Epoch1904
			}
		case recFont:
			w.readFont()
		case recFormat:
			id := w.u16()
			w.numbers[id] = book.ParseNumberFormat(w.readText(w.formatLength()))
		case recXF:
			w.formats = append(w.formats, cellFormat{font: w.u16(), number: w.u16()})
		case recBoundSheet:
			const worksheet, visibility = 0, 3
			sheet := sheetEntry{offset: w.u32(), hidden: w.u8()&visibility != 0, hasCells: w.u8() == worksheet}
			sheet.name = w.readText(w.u8())
			w.sheets = append(w.sheets, sheet)
			w.fail(book.Sheets.Check(len(w.sheets)))
		case recSST:
			w.readSharedStrings()
		case recExternSheet:
			w.readRefSheets()
		case recName:
			w.readName()
		}
	}
	if len(w.sheets) == 0 {
		w.fail(book.Damaged(""))
	}
}

func (w *workbook) formatLength() int {
	if w.biff8 {
		return w.u16()
	}
	return w.u8()
}

func (w *workbook) readFont() {
	const superscript, subscript, struck, cyrillic = 1, 2, 8, 204
	script := grid.Baseline
	if len(w.body) > 12 {
		switch w.body[8] {
		case superscript:
			script = grid.Superscript
		case subscript:
			script = grid.Subscript
		}
		if w.body[2]&struck != 0 {
			script = book.Struck
		}
		// A Western Excel 95 kept Russian text by the font's character set, under its own code page.
		if w.body[12] == cyrillic && w.codePage == charmap.Windows1252 {
			w.codePage = charmap.Windows1251
		}
	}
	if len(w.fonts) == 4 { // the format has no font number 4
		w.fonts = append(w.fonts, grid.Baseline)
	}
	w.fonts = append(w.fonts, script)
}

func (w *workbook) script(font int) grid.Script {
	if font < len(w.fonts) {
		return w.fonts[font]
	}
	return grid.Baseline
}

func (w *workbook) style(xf int) book.Style {
	if xf >= len(w.formats) {
		return book.Style{}
	}
	style := w.numbers.Style(w.formats[xf].number)
	style.Script = w.script(w.formats[xf].font)
	return style
}

func (w *workbook) readSheets(stream []byte) error {
	unread := len(stream) // sheets do not overlap, so together they fit the stream
	for _, sheet := range w.sheets {
		if !sheet.hasCells || w.ours.HasSheet(sheet.name) {
			continue
		}
		w.rest = stream[min(sheet.offset, len(stream)):]
		before := len(w.rest)
		w.readSheet()
		if unread -= before - len(w.rest); unread < 0 {
			w.fail(book.Damaged(""))
		}
		if w.fail(w.out.EndSheet(sheet.name, sheet.hidden)); w.err != nil {
			return book.OnSheet(sheet.name, w.err)
		}
	}
	return nil
}
