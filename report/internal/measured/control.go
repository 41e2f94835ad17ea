package measured

import (
	"math"
	"slices"

	"dimchain/calc/spc"
	"dimchain/report/internal/doc"
	"dimchain/report/record"
)

const (
	mostPoints  = 300 // of a line across a page
	mostMarkers = 60  // with more, the markers would hide the line
	mostSignals = 100
)

// controlChart draws the limits as rules where all samples are of one size, and else as lines.
func (l link) controlChart(id string, points []spc.Point) doc.Chart {
	shown := thin(points, mostPoints/2)
	line := func(points []spc.Point, s doc.Series, value func(spc.Point) float64) doc.Series {
		for _, p := range points {
			s.X, s.Y = append(s.X, float64(p.Sample+1)), append(s.Y, float64(record.Length(value(p))))
		}
		return s
	}
	value := func(p spc.Point) float64 { return p.Value }
	data := doc.Series{Tone: doc.Accent}
	if len(shown) <= mostMarkers {
		data.Shape = doc.LinePoints
	}
	chart := doc.Chart{
		Caption: l.T(id, "link", l.id), XLabel: l.T("measured-axis-value"), YLabel: l.T(id+"-axis", "unit", l.unit),
		Height: chartHeight, Series: []doc.Series{line(shown, data, value)},
	}
	if l.Charts.Subgrouped {
		chart.XLabel = l.T("measured-axis-subgroup")
	}
	even := !slices.ContainsFunc(points, func(p spc.Point) bool { return p.Upper != points[0].Upper })
	for _, level := range []struct {
		id    string
		tone  doc.Tone
		dash  doc.Dash
		value func(spc.Point) float64
	}{
		{"measured-upper-control", doc.Bad, doc.Dashed, func(p spc.Point) float64 { return p.Upper }},
		{"measured-centre-line", doc.Muted, doc.Dotted, func(p spc.Point) float64 { return p.Centre }},
		{"measured-lower-control", doc.Bad, doc.Dashed, func(p spc.Point) float64 { return p.Lower }},
	} {
		if at := level.value(points[0]); even {
			label := l.T(level.id) + " " + l.Round(at, max(0, l.decimals-1))
			chart.Rules = append(chart.Rules, doc.Rule{Label: label, Value: at, Tone: level.tone, Dash: level.dash})
		} else {
			chart.Series = append(chart.Series, line(shown, doc.Series{Name: l.T(level.id), Tone: level.tone, Dash: level.dash}, level.value))
		}
	}
	var signals []spc.Point
	for _, p := range points {
		if p.Signal != spc.NoSignal {
			signals = append(signals, p)
		}
	}
	if signals != nil {
		marks := doc.Series{Name: l.T("measured-signal-mark"), Shape: doc.Points, Tone: doc.Bad}
		chart.Series = append(chart.Series, line(thin(signals, mostSignals/2), marks, value))
	}
	return chart
}

// thin keeps the lowest and the highest point of each of so many equal stretches, in their order,
// so that no spike is lost.
func thin(points []spc.Point, stretches int) []spc.Point {
	if len(points) <= 2*stretches {
		return points
	}
	var kept []spc.Point
	for stretch := range slices.Chunk(points, int(math.Ceil(float64(len(points))/float64(stretches)))) {
		var low, high int
		for i, p := range stretch {
			if p.Value < stretch[low].Value {
				low = i
			}
			if p.Value > stretch[high].Value {
				high = i
			}
		}
		kept = append(kept, stretch[min(low, high)])
		if low != high {
			kept = append(kept, stretch[max(low, high)])
		}
	}
	return kept
}
