package pdf

import (
	"math"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg/draw"

	"dimchain/report/internal/doc"
)

const (
	widestName  = 72.0 // beside a horizontal chart
	tallestName = 36.0 // turned, under a vertical one
)

// categoryNames are the labels of a category axis, fitted to their slots.
type categoryNames struct {
	labels    []string // lines are joined by line feeds; empty for a category that is passed over
	turned    bool
	illegible bool    // turned, and even so cut short or passed over
	extra     float64 // under a vertical chart: the height beyond one line
	width     float64 // beside a horizontal chart
	slot      float64 // the height of a category there
}

func joinLines(lines []doc.Text) string {
	parts := make([]string, len(lines))
	for i, line := range lines {
		parts[i] = strings.ReplaceAll(line.String(), "\n", " ")
	}
	return strings.Join(parts, "\n")
}

// wrapNames fits every step-th name, and returns the most lines and the greatest width among them.
func wrapNames(names []string, step int, width float64, most int) (labels []string, lines int, widest float64) {
	labels, lines = make([]string, len(names)), 1
	for i := 0; i < len(names); i += step {
		wrapped := chartStyle.wrapAtMost(plain(names[i]), width, most)
		labels[i], lines, widest = joinLines(wrapped), max(lines, len(wrapped)), max(widest, chartStyle.widest(wrapped))
	}
	return labels, lines, widest
}

// namesAcross wraps names where their words fit, and otherwise turns them. Where they are too many
// even for that, only some are printed.
func namesAcross(d *chartData, length float64) categoryNames {
	const spacing, mostLines = 1.2, 3
	if len(d.Categories) == 0 {
		return categoryNames{}
	}
	slot, word, widest := length/float64(len(d.Categories)), 0.0, 0.0
	for _, name := range d.Categories {
		word, widest = max(word, chartStyle.longestWord(plain(name))), max(widest, chartStyle.width(plain(name)))
	}
	height := chartStyle.lineHeight()
	if word+spacing <= slot {
		labels, lines, _ := wrapNames(d.Categories, 1, slot-spacing, mostLines)
		return categoryNames{labels: labels, extra: float64(lines-1) * height}
	}
	const tightLine = 0.8
	step := int(math.Ceil(tightLine * height / slot))
	if step > 1 && widest < tallestName/2 {
		labels, _, _ := wrapNames(d.Categories, int(math.Ceil((widest+3*spacing)/slot)), widest, 1)
		return categoryNames{labels: labels}
	}
	labels, _, tallest := wrapNames(d.Categories, step, tallestName, max(1, min(mostLines, int(slot/height))))
	return categoryNames{labels: labels, turned: true, illegible: step > 1 || widest > tallestName, extra: max(0, tallest-height)}
}

// namesDown gives names two lines, or one if that brings the chart onto a page of the given room.
func namesDown(d *chartData, room float64) categoryNames {
	const usualSlot, barThickness = 5.5, 2.4
	count, height := float64(len(d.Categories)), chartStyle.lineHeight()
	least := max(height, barThickness*float64(d.sideBars)/barGroup)
	if d.labelled() && d.sideBars > 1 {
		least = max(least, height*float64(d.sideBars))
	}
	labels, lines, width := wrapNames(d.Categories, 1, widestName, 2)
	if lines > 1 && count*(2*height+labelGap) > room && count*least <= room {
		labels, lines, width = wrapNames(d.Categories, 1, widestName, 1)
	}
	least = max(least, float64(lines)*(height+labelGap)-labelGap)
	return categoryNames{labels: labels, width: width, slot: max(least, min(room/count, max(usualSlot, least+1)))}
}

func (p *panel) categoryAxis(a *plot.Axis) {
	direction := 1.0
	a.Min, a.Max = float64(p.from)-0.5, float64(p.to)-0.5
	if p.Horizontal {
		direction, a.Min, a.Max = -1, -a.Max, -a.Min
	}
	var marks plot.ConstantTicks
	for i := p.from; i < p.to; i++ {
		if label := p.names.labels[i]; label != "" {
			marks = append(marks, plot.Tick{Value: direction * float64(i), Label: label})
		}
	}
	a.Tick.Marker = marks
	if p.names.turned {
		a.Tick.Label.Rotation, a.Tick.Label.XAlign, a.Tick.Label.YAlign = math.Pi/2, draw.XRight, draw.YCenter
	}
}

// shows reports whether a point of a series belongs to this panel.
func (p *panel) shows(s series, i int) bool {
	return s.has(i) && (len(p.Categories) == 0 || i >= p.from && i < p.to)
}
