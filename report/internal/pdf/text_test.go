package pdf

import (
	"math"
	"testing"

	"dimchain/report/internal/doc"
)

func TestDeviationsAreStackedAsOnADrawing(t *testing.T) {
	page := checkTidy(t, document(doc.Paragraph{Text: doc.Text{{Text: "55", Upper: "+0,12", Lower: "0"}, {Text: "мм"}}}))[0]
	nominal, upper, lower := page.find(t, "55"), page.find(t, "+0,12"), page.find(t, "0")
	if upper.box.bottom >= lower.box.top || upper.size >= nominal.size || upper.box.left < nominal.box.right {
		t.Errorf("nominal %v, upper %v, lower %v", nominal, upper, lower)
	}
	sign := style{size: upper.size}.runeWidth('+')
	if indent := lower.box.left - upper.box.left; math.Abs(indent-sign) > 0.01 {
		t.Errorf("the bare 0 is indented by %.2f mm, and the sign is %.2f wide", indent, sign)
	}
}

func TestScripts(t *testing.T) {
	page := checkTidy(t, document(doc.Paragraph{Text: doc.Markup("T_{i}^{2}")}))[0]
	base, low, high := page.find(t, "T"), page.find(t, "i"), page.find(t, "2")
	if low.box.bottom <= base.box.bottom || high.box.top >= base.box.top || low.size >= base.size {
		t.Errorf("base %v, subscript %v, superscript %v", base, low, high)
	}
}
