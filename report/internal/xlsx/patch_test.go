package xlsx

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"dimchain/report/internal/doc"
)

func TestPatchMakesRoom(t *testing.T) {
	workbook := userWorkbook(t, func(f *excelize.File) {
		must(t, f.SetColWidth(userSheet, "E", "I", 20))
		must(t, f.SetRowHeight(userSheet, 1, 15))
	})
	note := doc.Cell{Text: doc.Plain(strings.Repeat("слово ", 20)), Role: doc.Body}
	d := patched(workbook, "F1", []doc.Cell{note, {}, {}, {}, fixed(123456789012, 3)})
	d.Patches[0].Widths = []float64{5, 40}
	r := rendered(t, d)
	for col, least := range map[string]float64{"E": 20, "F": 20, "G": 40, "H": 20, "J": 17} {
		if width, _ := r.GetColWidth(userSheet, col); width < least || width > least+3 {
			t.Errorf("column %s is %v wide, want about %v", col, width, least)
		}
	}
	// 120 characters take at least six lines of 20.
	if height, _ := r.GetRowHeight(userSheet, 1); height < 6*12 {
		t.Errorf("the row is %v high", height)
	}
}

func TestPatchPastTheEdgeOfTheSheetIsCut(t *testing.T) {
	r := rendered(t, patched(userWorkbook(t, nil), "XFD1", []doc.Cell{words("a"), words("b")}))
	same(t, "area", r.names()["_dimchain_area_1"], "'Цепь'!$XFD$1")
	same(t, "past the edge", strings.Contains(r.parts[firstSheet], "XFE"), false)
}

func TestMarksLeaveTheCellsStyleAlone(t *testing.T) {
	d := bare(userWorkbook(t, nil))
	for cell, tone := range map[string]doc.Tone{"B2": doc.Caution, "B3": doc.Caution, "C5": doc.Bad} {
		d.Marks = append(d.Marks, doc.Mark{Sheet: userSheet, At: cellAt(cell), Tone: tone})
	}
	d.Marks = append(d.Marks, doc.Mark{Sheet: userSheet, At: cellAt("C5"), Tone: doc.Caution}, doc.Mark{Sheet: "нет такого", At: cellAt("A1")})
	r := rendered(t, d)
	r.wantSheets(userSheet)
	formats, err := r.GetConditionalFormats(userSheet)
	must(t, err)
	same(t, "areas", len(formats), 2)
	for area, tone := range map[string]doc.Tone{"B2:B3": doc.Caution, "C5": doc.Bad} {
		style, err := r.GetConditionalStyle(*formats[area][0].Format)
		must(t, err)
		same(t, area, style.Fill.Color[0], palette[tone].wash)
	}
	style, err := r.GetCellStyle(userSheet, "B2")
	must(t, err)
	same(t, "style", style, 0)
}

func TestDropDownListsAndHints(t *testing.T) {
	short := doc.Cell{Choices: []string{"a<b", "c"}, Hint: strings.Repeat("я", 300)}
	long := doc.Cell{Choices: slices.Repeat([]string{"0123456789"}, 24)}
	r := rendered(t, patched(nil, "A1", []doc.Cell{short, long, {Hint: "only"}}, []doc.Cell{short}))
	var got []string
	for _, v := range r.tree(firstSheet).all("dataValidation") {
		source := ""
		for _, f := range v.Nodes {
			source = f.Text
		}
		got = append(got, fmt.Sprint(v.attr("sqref"), " ", source, " ", len([]rune(v.attr("prompt"))), v.attr("showErrorMessage")))
	}
	same(t, "validations", strings.Join(got, "|"), `A1:A2 "a<b,c" 255|B1 'Списки'!$A$1:$X$1 0|C1  4`)
	same(t, "last choice", r.shown("Списки", "X1"), "0123456789")
}

func TestLinksStayRelativePaths(t *testing.T) {
	link := doc.Cell{Text: doc.Plain("отчёт"), Link: "http:цех 5/№1 #2 & 100%.pdf"}
	for sheet, d := range map[string]*doc.Document{
		userSheet: patched(userWorkbook(t, nil), "F1", []doc.Cell{link}),
		"S":       sectioned(doc.Table{Rows: [][]doc.Cell{{link}}}),
	} {
		r := rendered(t, d)
		_, target, err := r.GetCellHyperLink(sheet, r.find(sheet, "отчёт").String())
		must(t, err)
		same(t, sheet, target, "http%3Aцех%205/№1%20%232%20&%20100%25.pdf")
	}
}
