package pdf

import "dimchain/report/internal/doc"

const (
	swatchWidth = 7.0
	swatchGap   = 1.5
	entryGap    = 5.0
	legendRows  = 12
)

// legend stands above the plot, where it can cover nothing.
type legend [][]legendEntry

type legendEntry struct {
	series series
	name   doc.Text
	width  float64
}

func newLegend(all []series, width float64) legend {
	var rows legend
	used := 0.0
	for _, s := range all {
		if s.Name == "" {
			continue
		}
		name := chartStyle.shorten(plain(s.Name), width-swatchWidth-swatchGap)
		entry := legendEntry{s, name, swatchWidth + swatchGap + chartStyle.width(name)}
		if len(rows) == 0 || used+entry.width > width {
			if len(rows) == legendRows {
				break
			}
			rows, used = append(rows, nil), 0
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], entry)
		used += entry.width + entryGap
	}
	return rows
}

func (l legend) height() float64 {
	if len(l) == 0 {
		return 0
	}
	return float64(len(l))*chartStyle.lineHeight() + 1.5
}

func (l legend) draw(page *surface, r rect) {
	for i, row := range l {
		width := -entryGap
		for _, e := range row {
			width += e.width + entryGap
		}
		x, top := r.centre().X-width/2, r.top+float64(i)*chartStyle.lineHeight()
		for _, e := range row {
			e.series.drawSwatch(page, x, top+chartStyle.lineHeight()/2)
			page.line(x+swatchWidth+swatchGap, top, e.name, chartStyle, doc.Left)
			x += e.width + entryGap
		}
	}
}

func (s series) drawSwatch(page *surface, x, y float64) {
	if s.isBars() {
		s.drawBar(page, rect{x + 2, y - 1.3, x + swatchWidth, y + 1.3})
		return
	}
	if s.Shape != doc.Points {
		page.horizontal(s.pen(), x, x+swatchWidth, y)
	}
	if s.Shape != doc.Line {
		s.drawMarkers(page, []doc.Point{{X: x + swatchWidth/2, Y: y}}, markerSize)
	}
}
