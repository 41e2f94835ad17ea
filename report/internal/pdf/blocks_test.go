package pdf

import (
	"strings"
	"testing"

	"dimchain/report/internal/doc"
)

func TestLongEquationGoesOnWithAnOperator(t *testing.T) {
	formula := doc.Plain("T = 1" + strings.Repeat(" + 0,111 · 0,125", 40))
	d := document(doc.Equation{Lines: []doc.Text{formula}})
	d.PageLabel = ""
	lines := checkTidy(t, d)[0]
	if len(lines) < 3 {
		t.Fatalf("%d lines", len(lines))
	}
	for _, line := range lines[1:] {
		if !strings.HasPrefix(line.text, "+ ") || line.box.left <= lines[0].box.left {
			t.Errorf("a line goes on as %v", line)
		}
	}
	if strings.ContainsRune(formula[0].Text, noBreakSpace) {
		t.Error("the document was changed")
	}
}

func TestListNumbersStandClearOfItems(t *testing.T) {
	pages := checkTidy(t, document(doc.List{Numbered: true, Items: numbered("пункт %d", 120)}))
	last := pages[len(pages)-1]
	if number, item := last.find(t, "120."), last.find(t, "пункт 120"); number.box.bottom != item.box.bottom {
		t.Errorf("number %v, item %v", number, item)
	}
}
