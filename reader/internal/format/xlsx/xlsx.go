// Package xlsx reads .xlsx and .xlsm workbooks.
//
// It streams the XML itself, because excelize cannot give a read that is whole, checked and fast:
// its rows end early with a nil error on a damaged sheet, a bad shared-string index reads as an
// empty cell, and runs, types and styles take a call per cell on a sheet held whole in memory.
// It does compute the formulas that have no stored value; see package recalc.
package xlsx

import (
	"cmp"
	"strconv"
	"strings"

	"dimchain/reader/internal/format/archive"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/markup"
	"dimchain/reader/internal/format/recalc"
)

type sheetEntry struct {
	name, relation string
	hidden         bool
}

type workbook struct {
	sheets   []sheetEntry
	epoch    book.Epoch
	ours     book.Owned
	formulas formulas
	styles   []book.Style
	strings  []book.String

	out  book.Builder
	text book.Text
}

// Read reads the workbook whose main part is given.
func Read(a *archive.Archive, main string) (book.Book, error) {
	w := workbook{epoch: book.Epoch1900, formulas: formulas{names: map[recalc.Name]string{}}}
	relations, err := a.Relations(main)
	if err != nil {
		return book.Book{}, err
	}
	if err := a.Scan(main, w.readWorkbook); err != nil {
		return book.Book{}, err
	}
	if part := cmp.Or(archive.Target(relations, "styles"), "xl/styles.xml"); a.Has(part) {
		if err := a.Scan(part, w.readStyles); err != nil {
			return book.Book{}, err
		}
	}
	if part := cmp.Or(archive.Target(relations, "sharedStrings"), "xl/sharedStrings.xml"); a.Has(part) {
		if err := a.Scan(part, w.readStrings); err != nil {
			return book.Book{}, err
		}
	}
	if err := w.readSheets(a, relations); err != nil {
		return book.Book{}, err
	}
	w.formulas.compute(w.out.Ended(), w.ours)
	result := book.Book{Format: "xlsx"}
	if archive.Target(relations, "vbaProject") != "" {
		result.Format = "xlsm"
	}
	result.Sheets, err = w.out.Finish(w.ours)
	return result, err
}

func (w *workbook) readWorkbook(s *markup.Scanner, _ string) {
	for name := range s.Descendants() {
		switch name {
		case "workbookPr":
			if markup.IsTrue(s.Attr("date1904")) {
				w.epoch = book.Epoch1904
			}
		case "calcPr":
			w.formulas.stale = markup.IsTrue(s.Attr("fullCalcOnLoad"))
		case "sheet":
			hidden := strings.HasSuffix(s.Attr("state"), "idden") // hidden or veryHidden
			w.sheets = append(w.sheets, sheetEntry{unescape(s.Attr("name")), s.Attr("id"), hidden})
			s.Fail(book.Sheets.Check(len(w.sheets)))
		case "definedName":
			w.readName(s)
		}
	}
	if len(w.sheets) == 0 {
		s.Fail(book.Damaged(""))
	}
}

func (w *workbook) readName(s *markup.Scanner) {
	name := recalc.Name{Name: strings.ToLower(s.Attr("name")), Sheet: recalc.WholeBook}
	if sheet, err := strconv.Atoi(s.Attr("localSheetId")); err == nil {
		name.Sheet = sheet
	}
	formula := strings.TrimPrefix(unescape(s.Text()), "=")
	w.formulas.names[name] = formula
	if len(w.formulas.names) > book.Rows.Most {
		s.Fail(book.Damaged(""))
	}
	// Where the user deleted the cells, the reference is #REF!: no area, but still the same sheet.
	sheet, ref := book.CutSheet(formula, '!')
	area, _ := book.ParseArea(ref)
	w.ours.Define(name.Name, sheet, area)
}

func (w *workbook) readSheets(a *archive.Archive, relations []archive.Relation) error {
	byID := make(map[string]archive.Relation, len(relations))
	for _, r := range relations {
		byID[r.ID] = r
	}
	for _, sheet := range w.sheets {
		// Sheets of macros in workbooks that came from Excel 5 have no part.
		if sheet.relation != "" && !w.ours.HasSheet(sheet.name) {
			if err := a.Scan(byID[sheet.relation].Target, w.readSheet); err != nil {
				return book.OnSheet(sheet.name, err)
			}
		}
		if err := w.out.EndSheet(sheet.name, sheet.hidden); err != nil {
			return err
		}
	}
	return nil
}
