package xls

import "dimchain/reader/grid"

func (w *workbook) readRefSheets() {
	if !w.biff8 { // a BIFF5 reference holds its sheet itself
		return
	}
	w.refSheets = nil
	for n := w.u16(); n > 0 && w.more(); n-- {
		w.skip(2)
		w.refSheets = append(w.refSheets, w.u16())
		w.skip(2)
	}
}

// readName looks at names that are one reference to a sheet's cells, as ours are.
func (w *workbook) readName() {
	const ref3D, area3D, deletedRef3D, deletedArea3D = 0x3A, 0x3B, 0x3C, 0x3D
	w.skip(3)
	length, formulaBytes := w.u8(), w.u16()
	w.skip(8)
	name := w.readText(length)
	if formulaBytes == 0 {
		return
	}
	// The classes of a token, reference, value and array, differ in bits 5 and 6.
	token := w.u8()
	if token > 0x20 {
		token = token&0x1F | 0x20
	}
	if token < ref3D || token > deletedArea3D {
		return
	}
	sheet := w.readRefSheet()
	var area grid.Area
	switch token {
	case ref3D:
		area.From = grid.Address{Row: w.readRefRow(), Col: w.readRefCol()}
		area.To = area.From
	case area3D:
		area.From.Row, area.To.Row = w.readRefRow(), w.readRefRow()
		area.From.Col, area.To.Col = w.readRefCol(), w.readRefCol()
	case deletedRef3D, deletedArea3D:
	}
	if sheet < len(w.sheets) {
		w.ours.Define(name, w.sheets[sheet].name, area)
	}
}

func (w *workbook) readRefSheet() int {
	if !w.biff8 {
		w.skip(10)
		defer w.skip(2)
		return w.u16()
	}
	if entry := w.u16(); entry < len(w.refSheets) {
		return w.refSheets[entry]
	}
	return len(w.sheets)
}

// relativeFlags are the top bits of the column in BIFF8, and of the row in BIFF5.
const relativeFlags = 0xC000

func (w *workbook) readRefRow() int {
	if w.biff8 {
		return w.u16() + 1
	}
	return w.u16()&^relativeFlags + 1
}

func (w *workbook) readRefCol() int {
	if w.biff8 {
		return w.u16()&^relativeFlags + 1
	}
	return w.u8() + 1
}
