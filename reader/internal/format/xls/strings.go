package xls

import (
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
)

// The flags of a BIFF8 string.
const (
	wideFlag     = 1
	phoneticFlag = 4
	richFlag     = 8
)

func (w *workbook) readSharedStrings() {
	w.skip(4)
	// Some writers overstate the count; a cell that asks for a missing string is caught on its sheet.
	for n := w.u32(); n > 0 && w.more(); n-- {
		w.fail(w.out.Share(&w.strings, w.readString(w.u16())))
	}
}

func (w *workbook) readText(length int) string { return w.readString(length).In(book.Style{}).Text }

// readString reads what follows the length of a string.
func (w *workbook) readString(length int) book.String {
	if !w.biff8 {
		return w.readRuns(w.readBytes(length), 0)
	}
	if length == 0 && len(w.body) == 0 { // some writers drop the flags of an empty string
		return book.String{}
	}
	var runs, phoneticBytes int
	flags := w.u8()
	if flags&richFlag != 0 {
		runs = w.u16()
	}
	if flags&phoneticFlag != 0 {
		phoneticBytes = w.u32()
	}
	defer w.skip(phoneticBytes)
	return w.readRuns(w.readUnits(length, flags), runs)
}

// readRichLabel reads the string of an RSTRING record, whose runs follow with a count of their own.
func (w *workbook) readRichLabel() book.String {
	if w.biff8 {
		return w.readRuns(w.readUnits(w.u16(), w.u8()), w.u16())
	}
	return w.readRuns(w.readBytes(w.u16()), w.u8())
}

// readUnits reads UTF-16 units, stored in one byte each where all fit. Each CONTINUE record that the
// characters run into begins with the flags again, and may change the width.
func (w *workbook) readUnits(length, flags int) []uint16 {
	units := make([]uint16, 0, min(length, len(w.body)))
	for len(units) < length && w.err == nil {
		switch {
		case len(w.body) == 0:
			flags = w.u8()
		case flags&wideFlag != 0:
			units = append(units, uint16(w.u16()))
		default:
			units = append(units, uint16(w.u8()))
		}
	}
	return units
}

func (w *workbook) readBytes(length int) []uint16 {
	codePage := w.codePage
	if codePage == nil {
		codePage = charmap.Windows1251
	}
	units := make([]uint16, 0, min(length, len(w.body)))
	for len(units) < length && w.err == nil {
		b := byte(w.u8())
		w.guessed = w.guessed || b >= utf8.RuneSelf && w.codePage == nil
		units = append(units, uint16(codePage.DecodeByte(b)))
	}
	return units
}

// readRuns reads where each font starts, and cuts the text there.
func (w *workbook) readRuns(units []uint16, count int) book.String {
	field := 1
	if w.biff8 {
		field = 2
	}
	from, script, ownFrom := 0, grid.Baseline, 0
	for i := 0; i <= count && w.err == nil; i++ {
		to, next := len(units), script
		if i < count {
			to, next = min(max(int(w.uint(field)), from), to), w.script(int(w.uint(field)))
		}
		w.text.Write(string(utf16.Decode(units[from:to])), script)
		if i == 0 {
			ownFrom = w.text.Len()
		}
		from, script = to, next
	}
	return w.text.TakeString(ownFrom)
}
