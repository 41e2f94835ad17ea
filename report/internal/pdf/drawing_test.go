package pdf

import (
	"bytes"
	"math"
	"strings"
	"testing"

	"dimchain/report/internal/doc"
)

func TestLabelsStandAtTheirPoints(t *testing.T) {
	at := doc.Point{X: 100, Y: 20}
	for align, share := range map[doc.Align]float64{doc.Left: 0, doc.Centre: 0.5, doc.Right: 1} {
		d := document(doc.Drawing{Height: 40, Labels: []doc.Label{{At: at, Text: doc.Plain("А1"), Align: align}}})
		box := printPages(t, d)[0].find(t, "А1").box
		got := doc.Point{X: box.left + share*box.width() - marginLeft, Y: box.centre().Y - marginTop}
		if distance(got, at) > 0.05 {
			t.Errorf("alignment %d: the label is at %v", align, got)
		}
	}
}

func TestLabelShrinksAndThenIsCut(t *testing.T) {
	text := doc.Plain("Распорная втулка")
	natural := style{size: labelSize}.width(text)
	for share, isCut := range map[float64]bool{0.9: false, 0.5: true} {
		d := document(doc.Drawing{Height: 10, Labels: []doc.Label{{At: doc.Point{Y: 5}, Text: text, MaxWidth: share * natural}}})
		d.PageLabel = ""
		page := printPages(t, d)[0]
		if page[len(page)-1].box.right-marginLeft > share*natural+0.05 || strings.HasSuffix(strings.Join(page.texts(), ""), "…") != isCut {
			t.Errorf("in %g of its width the label is %v", share, page)
		}
	}
}

func TestTallDrawingIsScaledToALandscapePage(t *testing.T) {
	d := document(doc.Drawing{Caption: "схема", Height: 230, Labels: []doc.Label{{At: doc.Point{Y: 226}, Text: doc.Plain("низ")}}})
	d.Title, d.Landscape = "Отчёт", true
	if pages := checkTidy(t, d); len(pages) != 1 || !pages[0].has("низ") {
		t.Errorf("got %v", pages)
	}
}

func TestDegenerateShapesWriteOnlyNumbers(t *testing.T) {
	nan, far := doc.Point{X: math.NaN()}, doc.Point{X: 1e300, Y: -1e300}
	drawing := doc.Drawing{Height: 10}
	for _, p := range []doc.Point{{}, nan, far, {Y: math.Inf(1)}} {
		drawing.Boxes = append(drawing.Boxes, doc.Box{To: p, Hatched: true})
		drawing.Circles = append(drawing.Circles, doc.Circle{Centre: p, Radius: p.X})
		drawing.Labels = append(drawing.Labels, doc.Label{At: p, Text: doc.Plain("x"), Size: p.X})
		for _, points := range [][]doc.Point{nil, {p}, {p, p}, {{}, p}, {p, {}, {X: 5}}} {
			drawing.Strokes = append(drawing.Strokes, doc.Stroke{Points: points, StartArrow: true, EndArrow: true, Width: p.X})
		}
	}
	file := render(t, document(drawing))
	if content, _, _ := bytes.Cut(file, []byte("endstream")); bytes.Contains(content, []byte("NaN")) || len(content) > 10_000 {
		t.Errorf("the page holds %s", content)
	}
	poppler(t, file, "pdftotext", "-", "-")
}
