package measured

import (
	"cmp"
	"math"
	"slices"

	"dimchain/calc/spc"
	"dimchain/report/internal/doc"
	"dimchain/report/record"
)

const (
	mostPoints  = 300 // that are drawn one by one
	mostMarkers = 60  // with more, the markers would hide the line
	stretches   = 120 // that a longer chart is gathered into
)

func valueAt(p spc.Point) float64 { return p.Value }

func curve(style doc.Series, points []spc.Point, value func(spc.Point) float64) doc.Series {
	for _, p := range points {
		style.X, style.Y = append(style.X, float64(p.Sample+1)), append(style.Y, float64(record.Length(value(p))))
	}
	return style
}

// controlChart draws the limits as rules where all samples are of one size, and else as lines.
func (l link) controlChart(id string, points []spc.Point) doc.Chart {
	chart := doc.Chart{
		Caption: l.T(id, "link", l.id), XLabel: l.T("measured-axis-value"), YLabel: l.T(id+"-axis", "unit", l.unit),
		Height: chartHeight, Series: l.data(points),
	}
	if l.Charts.Subgrouped {
		chart.XLabel = l.T("measured-axis-subgroup")
	}
	even := !slices.ContainsFunc(points, func(p spc.Point) bool { return p.Upper != points[0].Upper })
	level := func(id string, tone doc.Tone, dash doc.Dash, value func(spc.Point) float64) {
		if even {
			at := value(points[0])
			chart.Rules = append(chart.Rules, doc.Rule{Label: l.T(id) + " " + l.Round(at, max(0, l.decimals-1)), Value: at, Tone: tone, Dash: dash})
			return
		}
		chart.Series = append(chart.Series, curve(doc.Series{Name: l.T(id), Tone: tone, Dash: dash}, thin(points, average), value))
	}
	level("measured-upper-control", doc.Bad, doc.Dashed, func(p spc.Point) float64 { return p.Upper })
	level("measured-centre-line", doc.Muted, doc.Dotted, func(p spc.Point) float64 { return p.Centre })
	level("measured-lower-control", doc.Bad, doc.Dashed, func(p spc.Point) float64 { return p.Lower })

	var signals []spc.Point
	for _, p := range points {
		if p.Signal != spc.NoSignal {
			signals = append(signals, p)
		}
	}
	if signals != nil {
		marks := doc.Series{Name: l.T("measured-signal-mark"), Shape: doc.Points, Tone: doc.Bad}
		chart.Series = append(chart.Series, curve(marks, thin(signals, furthest), valueAt))
	}
	return chart
}

// data is the line of the points. A long chart has the mean of each stretch, which shows a drift,
// between its highest and lowest points, so that no spike is lost.
func (l link) data(points []spc.Point) []doc.Series {
	style := doc.Series{Tone: doc.Accent}
	if len(points) <= mostMarkers {
		style.Shape = doc.LinePoints
	}
	if len(points) <= mostPoints {
		return []doc.Series{curve(style, points, valueAt)}
	}
	style.Name = l.T("measured-stretch-mean")
	byValue := func(a, b spc.Point) int { return cmp.Compare(a.Value, b.Value) }
	highest := thin(points, func(stretch []spc.Point) spc.Point { return slices.MaxFunc(stretch, byValue) })
	lowest := thin(points, func(stretch []spc.Point) spc.Point { return slices.MinFunc(stretch, byValue) })
	return []doc.Series{
		curve(style, thin(points, average), valueAt),
		curve(doc.Series{Name: l.T("measured-stretch-extremes"), Tone: doc.Muted}, highest, valueAt),
		curve(doc.Series{Tone: doc.Muted}, lowest, valueAt),
	}
}

// thin leaves one point for each stretch of a long run of them.
func thin(points []spc.Point, pick func([]spc.Point) spc.Point) []spc.Point {
	if len(points) <= mostPoints {
		return points
	}
	kept := make([]spc.Point, stretches)
	for i := range kept {
		kept[i] = pick(points[i*len(points)/stretches : (i+1)*len(points)/stretches])
	}
	return kept
}

func average(stretch []spc.Point) spc.Point {
	mean, n := spc.Point{Sample: stretch[len(stretch)/2].Sample}, float64(len(stretch))
	for _, p := range stretch {
		mean.Value += p.Value / n
		mean.Centre += p.Centre / n
		mean.Lower += p.Lower / n
		mean.Upper += p.Upper / n
	}
	return mean
}

func furthest(stretch []spc.Point) spc.Point {
	return slices.MaxFunc(stretch, func(a, b spc.Point) int {
		return cmp.Compare(math.Abs(a.Value-a.Centre), math.Abs(b.Value-b.Centre))
	})
}
