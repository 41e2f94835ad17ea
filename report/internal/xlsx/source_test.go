package xlsx

import (
	"strings"
	"testing"

	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
)

func TestSheetsAreWrittenOut(t *testing.T) {
	area := func(s string) grid.Area {
		a, _ := parseArea(s)
		return a
	}
	table := grid.Sheet{
		Merges: []grid.Area{area("A1:C1"), area("B1:B2"), area("D1")},
		Rows: []grid.Row{
			{Index: 1, Cells: []grid.Cell{{Col: 1, Text: strings.Repeat("заголовок ", 20)}}},
			{Index: 2, Cells: []grid.Cell{
				{Col: 1, Text: "5+0,1", Runs: []grid.Run{{Text: "5"}, {Text: "+0,1", Script: grid.Superscript}}},
				{Col: 2, Kind: grid.Number, Number: 0.0125, Decimals: 2},
				{Col: 3, Kind: grid.Percent, Number: 0.0027, Decimals: 2},
				{Col: 4, Kind: grid.Date, Number: 46082},
				{Col: 5, Kind: grid.Error, Text: "#DIV/0!"},
				{Col: 6, Text: "=A1"},
			}},
			{Index: 9, Hidden: true, Cells: []grid.Cell{{Col: 2, Text: "0,10"}}},
		},
	}
	r := rendered(t, &doc.Document{
		Language: "ru", Source: &doc.Source{Sheets: []grid.Sheet{{Name: "a/b", Hidden: true}, table}},
		Patches: []doc.Patch{
			{At: cellAt("F2"), Rows: [][]doc.Cell{{words("no"), words("ours")}}},
			{Sheet: "a/b", At: cellAt("A1"), Rows: [][]doc.Cell{{words("there")}}},
		},
	})
	r.wantSheets("a b", "Лист")
	for cell, want := range map[string]string{
		"A2": "5+0,1", "B2": "0.01", "D2": "01.03.2026", "E2": "#DIV/0!", "F2": "=A1", "G2": "ours", "B9": "0,10",
	} {
		same(t, cell, r.shown("Лист", cell), want)
	}
	same(t, "patch by the former name", r.shown("a b", "A1"), "there")
	same(t, "opens on", r.GetActiveSheetIndex(), 1)
	sheet := r.tree("xl/worksheets/sheet2.xml")
	same(t, "stored number", sheet.all("v")[0].Text, "0.0125")
	same(t, "script", sheet.all("vertAlign")[0].attr("val"), "superscript")
	same(t, "percentage", strings.Contains(r.parts["xl/styles.xml"], `formatCode="0.00\ %"`), true)
	same(t, "merges", len(sheet.all("mergeCell")), 1)
	same(t, "hidden row", sheet.all("row")[2].attr("hidden"), "1")
	if title, date := sheet.all("col")[0].number("width"), sheet.all("col")[3].number("width"); title > 12 || date < 10 {
		t.Errorf("widths %v under the title and %v for a date", title, date)
	}
}
