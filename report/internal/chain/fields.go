package chain

import (
	"math"
	"slices"

	"gonum.org/v1/plot"

	"dimchain/calc"
	"dimchain/report/internal/doc"
)

// fieldsDrawing lays the required and the computed fields along one axis. A part of a field that
// lies beyond the requirement is hatched.
func (b *builder) fieldsDrawing() doc.Drawing {
	const left, right, pitch, bar = 52.0, doc.DrawingWidth - 6, 5.6, 3.4
	fields := b.fields()
	if b.required != nil {
		fields = append([]field{{Range: *b.required, label: b.T("method-required")}}, fields...)
	}
	axis := axisOver(fields)
	x := func(value float64) float64 { return left + (right-left)*min(1, max(0, (value-axis.Min)/axis.Width())) }
	bottom := pitch*float64(len(fields)) + 1
	d := doc.Drawing{Caption: b.T("caption-fields", "unit", b.Unit(b.r.Unit)), Height: bottom + 6}
	for n, f := range fields {
		y := pitch * (float64(n) + 0.5)
		box := func(from, to float64, tone doc.Tone) {
			d.Boxes = append(d.Boxes, doc.Box{From: doc.Point{X: x(from), Y: y - bar/2}, To: doc.Point{X: max(x(to), x(from)+0.3), Y: y + bar/2}, Tone: tone, Hatched: tone == doc.Bad})
		}
		d.Labels = append(d.Labels, doc.Label{At: doc.Point{X: left - 2, Y: y}, Text: doc.Plain(f.label), Align: doc.Right, MaxWidth: left - 2})
		switch {
		case b.required == nil || n == 0:
			box(f.Min, f.Max, doc.Accent)
		case b.required.Holds(f.Range):
			box(f.Min, f.Max, doc.Good)
		default:
			box(f.Min, f.Max, doc.Bad)
			if from, to := max(f.Min, b.required.Min), min(f.Max, b.required.Max); from < to {
				box(from, to, doc.Muted)
			}
		}
	}
	if slices.ContainsFunc(d.Boxes, func(box doc.Box) bool { return box.Hatched }) {
		d.Caption += ". " + b.T("caption-hatched")
	}
	line := func(x1, y1, x2, y2 float64, dash doc.Dash) {
		d.Strokes = append(d.Strokes, doc.Stroke{Points: []doc.Point{{X: x1, Y: y1}, {X: x2, Y: y2}}, Dash: dash})
	}
	line(left, bottom, right, bottom, doc.Solid)
	if b.required != nil {
		for _, limit := range []float64{b.required.Min, b.required.Max} {
			if !math.IsInf(limit, 0) {
				line(x(limit), 0, x(limit), bottom, doc.Dashed)
			}
		}
	}
	for _, tick := range (plot.DefaultTicks{}).Ticks(axis.Min, axis.Max) {
		length := 0.7
		if !tick.IsMinor() {
			length = 1.4
			d.Labels = append(d.Labels, doc.Label{At: doc.Point{X: x(tick.Value), Y: bottom + 3.6}, Text: doc.Plain(b.Round(tick.Value, b.fine+1)), Align: doc.Centre, Size: 7})
		}
		line(x(tick.Value), bottom, x(tick.Value), bottom+length, doc.Solid)
	}
	return d
}

// axisOver covers every finite limit, with a margin.
func axisOver(fields []field) calc.Range {
	axis := calc.Range{Min: math.Inf(1), Max: math.Inf(-1)}
	for _, f := range fields {
		for _, limit := range []float64{f.Min, f.Max} {
			if !math.IsInf(limit, 0) && !math.IsNaN(limit) {
				axis = calc.Range{Min: min(axis.Min, limit), Max: max(axis.Max, limit)}
			}
		}
	}
	margin := 0.06 * axis.Width()
	if margin < 1e-9*max(1, math.Abs(axis.Max)) {
		margin = max(0.01, 1e-4*math.Abs(axis.Max))
	}
	return calc.Range{Min: axis.Min - margin, Max: axis.Max + margin}
}
