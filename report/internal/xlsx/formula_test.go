package xlsx

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"dimchain/report/internal/doc"
)

func TestExpand(t *testing.T) {
	a := anchors{}
	for _, n := range []struct {
		name, sheet, at string
		value           float64
	}{
		{"a", "S", "B2", 1}, {"b", "S", "B9", 2}, {"far", "it's", "AA1", 3},
		{"a", "S", "Z1", 1}, {"clash", "S", "C1", 1}, {"clash", "S", "C2", 2},
	} {
		a.note(n.sheet, cellAt(n.at), &doc.Cell{Name: n.name, Number: &doc.Number{Value: n.value}})
	}
	for formula, want := range map[string]string{
		"{a}+{far}":                          "B2+'it''s'!AA1",
		"SUM({a:b})":                         "SUM(B2:B9)",
		`IF({a}>0,"{b} ""{b}""","")`:         `IF(B2>0,"{b} ""{b}""","")`,
		"{missing}":                          "",
		"{clash}":                            "",
		"SUM({a:far})":                       "",
		"{a":                                 "",
		`"open`:                              "",
		`"` + strings.Repeat("x", 256) + `"`: "",
		strings.Repeat("{a}+", 3000) + "1":   "",
	} {
		same(t, formula[:min(len(formula), 30)], a.expand(formula, "S"), want)
	}
}

func TestFormulasAreLiveAndCached(t *testing.T) {
	r := rendered(t, annotation(userWorkbook(t, nil)))
	total := r.find("Выводы", "1.050").String()
	for _, c := range r.tree("xl/worksheets/sheet2.xml").all("c") {
		if c.attr("r") == total {
			same(t, "type", c.attr("t"), "")
			same(t, "cached value", c.all("v")[0].Text, "1.05")
		}
	}
	same(t, "recalculation on load", r.tree("xl/workbook.xml").all("calcPr")[0].attr("fullCalcOnLoad"), "true")

	must(t, r.SetCellFloat(userSheet, "C2", 0.51, -1, 64))
	text, err := r.CalcCellValue("Выводы", total, excelize.Options{RawCellValue: true})
	must(t, err)
	if got, _ := strconv.ParseFloat(text, 64); math.Abs(got-1.55) > 1e-12 {
		t.Errorf("after widening a link by 0.5 the sum is %s, want 1.55", text)
	}
}

func TestFormulaOnACellThatWasNotWrittenKeepsItsValue(t *testing.T) {
	named, user := fixed(1, 0), fixed(2, 0)
	named.Name, user.Formula = "n", "2*{n}"
	r := rendered(t, patched(userWorkbook(t, nil), "D2", []doc.Cell{named, user}))
	same(t, "formulas", len(r.tree(firstSheet).all("f")), 0)
	same(t, "value", r.shown(userSheet, "E2"), "2")
}
