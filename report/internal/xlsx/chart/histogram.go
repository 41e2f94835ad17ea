package chart

import (
	"math"

	"dimchain/report/internal/doc"
)

// A histogram is drawn as thick upright strokes on a scatter chart. A column chart has no true X
// scale, so limits could not stand on it at their exact places.

func binWidth(centres []float64) float64 {
	if width := math.Abs(centres[len(centres)-1]-centres[0]) / float64(max(len(centres)-1, 1)); width > 0 {
		return width
	}
	return max(math.Abs(centres[0])/1000, 1e-3)
}

// pinPlot fixes the place of the plot and returns its width, for strokes are measured in points.
func (w *writer) pinPlot(c *doc.Chart, frame Frame) float64 {
	const left, right, top, axis = 72, 24, 10, 56
	width, height := frame.Width-left-right, max(frame.Height-top-axis-legendHeight(c, frame.Width), frame.Height/3)
	w.Raw(`<c:layout><c:manualLayout><c:layoutTarget val="inner"/><c:xMode val="edge"/><c:yMode val="edge"/><c:x val="`)
	w.Float(left / frame.Width).Raw(`"/><c:y val="`).Float(top / frame.Height).Raw(`"/><c:w val="`).Float(width / frame.Width)
	w.Raw(`"/><c:h val="`).Float(height / frame.Height).Raw(`"/></c:manualLayout></c:layout>`)
	return width
}

// strokes turns bins into lines from zero to their tops, with gaps between. A wide bin takes
// several, since the legend shows a stroke at its full width.
func strokes(t trace, pixelsPerUnit float64) trace {
	const widest = 16
	bin := binWidth(t.X)
	count := int(min(math.Ceil(bin*pixelsPerUnit/widest), 50))
	step := bin / float64(max(count, 1))
	drawn := trace{Series: doc.Series{Name: t.Name}, colour: t.colour}
	drawn.width = max(step*pixelsPerUnit, 1)
	for i, y := range t.Y {
		for k := 0; k < count && finite(y) && y != 0; k++ {
			x := t.X[i] - bin/2 + step*(float64(k)+0.5)
			drawn.X, drawn.Y = append(drawn.X, x, x, x), append(drawn.Y, 0, y, math.NaN())
			if i < len(t.Labels) && k == count/2 {
				drawn.Labels = append(drawn.Labels, make([]string, len(drawn.Y)-len(drawn.Labels))...)
				drawn.Labels[len(drawn.Y)-2] = t.Labels[i]
			}
		}
	}
	if drawn.X == nil {
		drawn.X, drawn.Y = t.X[:1], []float64{0}
	}
	return drawn
}
