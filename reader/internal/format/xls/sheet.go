package xls

import (
	"bytes"
	"math"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
)

// place is where a cell is and how it is shown: the fields that begin every cell record.
type place struct {
	grid.Address
	style book.Style
}

func (w *workbook) readPlace() place {
	return place{grid.Address{Row: w.u16() + 1, Col: w.u16() + 1}, w.style(w.u16())}
}

func (w *workbook) add(at place, cell grid.Cell) { w.fail(w.out.Add(at.Row, at.Col, cell)) }

func (w *workbook) readSheet() {
	if w.next() && w.id != recBOF {
		w.fail(book.Damaged(""))
	}
	var formulas formulaResults
	for depth := 1; depth > 0 && w.next(); {
		switch {
		case w.id == recBOF:
			depth++
		case w.id == recEOF:
			depth--
		case depth > 1: // a chart, which keeps a copy of its figures in cell records
		case w.id == recFormula, w.id == recFormula4:
			w.readFormula(&formulas)
		case w.id == recString && formulas.awaited.Row > 0:
			w.add(formulas.awaited, w.readString(w.u16()).In(formulas.awaited.style))
			formulas.awaited = place{}
		default:
			w.readSheetRecord()
		}
	}
	w.settle(&formulas)
	if !formulas.calculated {
		for _, at := range formulas.empty {
			w.add(place{Address: at}, book.ErrorCell(""))
		}
	}
}

func (w *workbook) readSheetRecord() {
	switch w.id {
	case recNumber:
		at := w.readPlace()
		w.add(at, at.style.Number(math.Float64frombits(w.uint(8)), w.epoch))
	case recRK, recMulRK:
		const pair = 6 // of a style and a number; MULRK then ends with its last column
		for at := w.readPlace(); w.err == nil; at.Col, at.style = at.Col+1, w.style(w.u16()) {
			if w.add(at, at.style.Number(w.rk(), w.epoch)); len(w.body) < pair {
				break
			}
		}
	case recLabelSST:
		if at, i := w.readPlace(), w.u32(); i < len(w.strings) {
			w.add(at, w.strings[i].In(at.style))
		} else {
			w.fail(book.Damaged(""))
		}
	case recLabel:
		at := w.readPlace()
		w.add(at, w.readString(w.u16()).In(at.style))
	case recRString:
		at := w.readPlace()
		w.add(at, w.readRichLabel().In(at.style))
	case recBoolErr:
		if at, value, isError := w.readPlace(), w.u8(), w.u8() != 0; isError {
			w.add(at, errorCell(value))
		} else {
			w.add(at, book.BoolCell(value != 0))
		}
	case recRow:
		const hiddenFlag = 0x20
		row := w.u16() + 1
		if w.skip(10); w.u8()&hiddenFlag != 0 {
			w.fail(w.out.Hide(row, row))
		}
	case recColInfo:
		const whole = 10
		if len(w.body) >= whole && w.body[8]&1 != 0 {
			w.out.HideColumns(w.u16()+1, w.u16()+1)
		}
	case recMergeCells:
		for n := w.u16(); n > 0 && w.err == nil; n-- {
			var area grid.Area
			area.From.Row, area.To.Row = w.u16()+1, w.u16()+1
			area.From.Col, area.To.Col = w.u16()+1, w.u16()+1
			w.fail(w.out.Merge(area))
		}
	}
}

// formulaResults follows the formulas of a sheet. A writer that cannot calculate stores an empty
// text as every result; taken at its word, a deviation given by a formula would read as none.
type formulaResults struct {
	awaited    place // its text is in the STRING record to come
	empty      []grid.Address
	calculated bool // some result shows that a spreadsheet made them
}

func (w *workbook) readFormula(formulas *formulaResults) {
	const notNumber, isText, isBool, isError = 0xFFFF, 0, 1, 2
	const emptyLiteral, join = "\x17\x00", "\x08" // the tokens of "" and &
	w.settle(formulas)
	at, result := w.readPlace(), w.uint(8)
	w.skip(6)
	length := w.u16()
	tokens := w.body[:min(length, len(w.body))]
	switch kind, value := result&0xFF, int(result>>16&0xFF); {
	// LibreOffice may store 0 for a text that it did not compute again; joined texts are never a number.
	case result == 0 && w.biff8 && bytes.HasSuffix(tokens, []byte(join)):
		w.add(at, book.ErrorCell(""))
	case result>>48 != notNumber:
		w.add(at, at.style.Number(math.Float64frombits(result), w.epoch))
	case kind == isText:
		formulas.awaited = at
	case kind == isBool:
		w.add(at, book.BoolCell(value != 0))
	case kind == isError:
		w.add(at, errorCell(value))
	default:
		if !bytes.Contains(tokens, []byte(emptyLiteral)) {
			formulas.empty = append(formulas.empty, at.Address)
			return
		}
	}
	formulas.calculated = true
}

// settle marks a formula whose text never came.
func (w *workbook) settle(formulas *formulaResults) {
	if formulas.awaited.Row > 0 {
		w.add(formulas.awaited, book.ErrorCell(""))
		formulas.awaited = place{}
	}
}

var errorNames = map[int]string{
	0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!", 0x2A: "#N/A",
}

func errorCell(code int) grid.Cell { return book.ErrorCell(errorNames[code]) }
