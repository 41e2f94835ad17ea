package pdf

import (
	"image/color"
	"strings"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"dimchain/report/internal/doc"
)

// canvas lets gonum/plot draw axes on the page. They are made of straight strokes and of text,
// which goes through typesetter, so the rest of vg.Canvas is left unset.
type canvas struct {
	vg.Canvas
	page *surface
	pen  pen
}

func (c *canvas) SetLineWidth(w vg.Length) { c.pen.width = millimetres(w) }

func (c *canvas) SetLineDash(pattern []vg.Length, _ vg.Length) {
	c.pen.dash = doc.Solid
	if len(pattern) > 0 {
		c.pen.dash = doc.Dashed
	}
}

func (c *canvas) SetColor(value color.Color) {
	r, g, b, _ := value.RGBA()
	c.pen.colour = colour{uint8(r >> 8), uint8(g >> 8), uint8(b >> 8)}
}

func (c *canvas) Stroke(path vg.Path) {
	points := make([]doc.Point, len(path))
	for i, step := range path {
		points[i] = fromPlot(step.Pos)
	}
	c.page.polyline(c.pen, points...)
}

func (c colour) rgba() color.RGBA { return color.RGBA{R: c.r, G: c.g, B: c.b, A: 0xFF} }

func millimetres(l vg.Length) float64 { return float64(l) * pt }
func plotLength(mm float64) vg.Length { return vg.Length(mm / pt) }

// fromPlot turns gonum's points, with y running up, into places on the page.
func fromPlot(p vg.Point) doc.Point { return doc.Point{X: millimetres(p.X), Y: -millimetres(p.Y)} }

func (s *surface) plotCanvas(r rect) draw.Canvas {
	return draw.Canvas{Canvas: &canvas{page: s}, Rectangle: vg.Rectangle{
		Min: vg.Point{X: plotLength(r.left), Y: plotLength(-r.bottom)},
		Max: vg.Point{X: plotLength(r.right), Y: plotLength(-r.top)},
	}}
}

// typesetter sets the cleaned text of axes in chartStyle. It gives a line no depth, so that gonum
// aligns whole lines. Text is either level or reads upwards.
type typesetter struct{ page *surface }

func (typesetter) Cache() *font.Cache { return font.DefaultCache }

func (typesetter) Lines(s string) []string { return strings.Split(s, "\n") }

func (typesetter) Extents(font.Font) font.Extents {
	height := plotLength(chartStyle.lineHeight())
	return font.Extents{Ascent: height, Height: height}
}

func (typesetter) Box(s string, _ font.Font) (width, height, depth vg.Length) {
	return plotLength(chartStyle.stringWidth(s)), plotLength(chartStyle.lineHeight()), 0
}

func (t typesetter) Draw(_ vg.Canvas, s string, sty text.Style, anchor vg.Point) {
	at, lines := fromPlot(anchor), t.Lines(s)
	write := func() {
		top := at.Y - (1+float64(sty.YAlign))*float64(len(lines))*chartStyle.lineHeight()
		for i, line := range lines {
			x := at.X + float64(sty.XAlign)*chartStyle.stringWidth(line)
			t.page.line(x, top+float64(i)*chartStyle.lineHeight(), doc.Text{{Text: line}}, chartStyle, doc.Left)
		}
	}
	if sty.Rotation == 0 {
		write()
	} else {
		t.page.turned(at.X, at.Y, write)
	}
}
