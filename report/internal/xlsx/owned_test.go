package xlsx

import (
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"dimchain/report/internal/doc"
)

func bare(workbook []byte) *doc.Document {
	return &doc.Document{Source: &doc.Source{Workbook: workbook}}
}

func TestSecondRunDoublesNothing(t *testing.T) {
	again := func(workbook []byte) result {
		d := annotation(workbook)
		d.Logo = picture(t)
		d.Patches[0].Rows[1][5].Link = "a.pdf"
		return rendered(t, d)
	}
	first := again(userWorkbook(t, nil))
	second := again(first.bytes)
	second.wantSheets(first.GetSheetList()...)
	same(t, "parts", len(second.parts), len(first.parts))
	same(t, "names", fmt.Sprint(second.names()), fmt.Sprint(first.names()))
	same(t, "styles", second.parts["xl/styles.xml"], first.parts["xl/styles.xml"])
	for _, name := range []string{"c", "cfRule", "dataValidation", "hyperlink", "col"} {
		same(t, name, len(second.tree(firstSheet).all(name)), len(first.tree(firstSheet).all(name)))
	}
	same(t, "links", len(second.tree("xl/worksheets/_rels/sheet1.xml.rels").Nodes), 1)
}

func TestOursIsRemovedAfterTheUsersEdits(t *testing.T) {
	f := rendered(t, annotation(userWorkbook(t, nil))).File
	must(t, f.InsertRows(userSheet, 5, 2))
	must(t, f.InsertCols(userSheet, "A", 1))
	must(t, f.SetCellStr(userSheet, "B5", "А11"))
	must(t, f.SetSheetName("Выводы", "Мои выводы"))
	must(t, f.SetDefinedName(&excelize.DefinedName{Name: "Мой", RefersTo: "Цепь!$B$2"}))
	own := excelize.NewDataValidation(true)
	own.Sqref = "B2:B4"
	must(t, own.SetDropList([]string{"a"}))
	must(t, f.AddDataValidation(userSheet, own))
	must(t, f.SetConditionalFormat(userSheet, "E3", []excelize.ConditionalFormatOptions{{Type: "formula", Criteria: "E3<0", Format: new(0)}}))

	r := rendered(t, bare(saved(t, f)))
	r.wantSheets(userSheet)
	sheet := r.tree(firstSheet)
	for _, c := range sheet.all("c") {
		if cellAt(c.attr("r")).Col > 5 {
			t.Errorf("%s is left", c.attr("r"))
		}
	}
	same(t, "the new link", r.shown(userSheet, "B5"), "А11")
	same(t, "names", fmt.Sprint(r.names()), "map[Мой:Цепь!$B$2]")
	same(t, "validations", len(sheet.all("dataValidation")), 1)
	same(t, "rules", len(sheet.all("cfRule")), 1)
	same(t, "the rule left", sheet.all("formula")[0].Text, "E3<0")
	same(t, "charts and drawings", r.count("xl/charts")+r.count("xl/drawings"), 0)
}

func TestNamesOfDeletedCellsAreDropped(t *testing.T) {
	workbook := repacked(t, rendered(t, annotation(userWorkbook(t, nil))).bytes, func(p map[string]string) {
		swap(t, p, "xl/workbook.xml", "$F$1:$K$11", "#REF!")
		swap(t, p, "xl/workbook.xml", "$A$1", "#REF!")
	})
	r := rendered(t, bare(workbook))
	r.wantSheets(userSheet)
	same(t, "names", len(r.names()), 0)
}

func TestFilledCellsAreNeitherOverwrittenNorOwned(t *testing.T) {
	workbook := userWorkbook(t, func(f *excelize.File) {
		must(t, f.SetCellStr(userSheet, "G2", "моё"))
		must(t, f.SetCellFormula(userSheet, "F3", "B3*2"))
		must(t, f.SetCellStr(userSheet, "H3", " "))
		must(t, f.MergeCell(userSheet, "E1", "F1"))
	})
	row := []doc.Cell{words("x"), words("x"), words("x")}
	r := rendered(t, patched(workbook, "F1", row, row, row))
	for cell, want := range map[string]string{"F1": "", "G1": "x", "F2": "x", "G2": "моё", "F3": "", "H3": "x"} {
		same(t, cell, r.shown(userSheet, cell), want)
	}
	r = rendered(t, bare(r.bytes))
	same(t, "the user's text", r.shown(userSheet, "G2"), "моё")
	same(t, "the user's formula", len(r.tree(firstSheet).all("f")), 1)
	same(t, "ours is left", strings.Contains(r.parts[firstSheet], "<t>x</t>"), false)
}

func TestRowsBetweenBlocksAreNotOwned(t *testing.T) {
	row := []doc.Cell{{}, words("x"), words("y")}
	r := rendered(t, patched(userWorkbook(t, nil), "F1", row, row, nil, row))
	same(t, "names", fmt.Sprint(r.names()), "map[_dimchain_area_1:'Цепь'!$G$1:$H$2 _dimchain_area_2:'Цепь'!$G$4:$H$4]")
}

func TestInputStays(t *testing.T) {
	d := patched(userWorkbook(t, nil), "E1", []doc.Cell{words("Направление")}, []doc.Cell{{Role: doc.Typed, Choices: []string{"0,5", "1"}}})
	d.Patches[0].Input = true
	r := rendered(t, bare(rendered(t, d).bytes))
	r.wantSheets(userSheet, "Списки")
	same(t, "header", r.shown(userSheet, "E1"), "Направление")
	same(t, "list", r.tree(firstSheet).all("formula1")[0].Text, "'Списки'!$A$1:$B$1")
}

func TestSheetMadeForAPatchIsOurs(t *testing.T) {
	d := patched(userWorkbook(t, nil), "A1", []doc.Cell{words("x")})
	d.Patches[0].Sheet = "Новый"
	r := rendered(t, d)
	r.wantSheets(userSheet, "Новый")
	rendered(t, bare(r.bytes)).wantSheets(userSheet)
}

func TestCopiesOfARemovedFormulaKeepTheirValues(t *testing.T) {
	first := rendered(t, patched(userWorkbook(t, nil), "F11", []doc.Cell{{Formula: "B11*2", Number: &doc.Number{Value: 200}}}))
	workbook := repacked(t, first.bytes, func(p map[string]string) {
		swap(t, p, firstSheet, "<f>", `<f t="shared" ref="F11:F12" si="0">`)
		swap(t, p, firstSheet, "</sheetData>", `<row r="12"><c r="F12"><f t="shared" si="0"/><v>7</v></c></row></sheetData>`)
	})
	r := rendered(t, bare(workbook))
	same(t, "formulas", len(r.tree(firstSheet).all("f")), 0)
	same(t, "value", r.shown(userSheet, "F12"), "7")
}
