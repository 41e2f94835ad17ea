package pdf

import (
	"math"
	"slices"

	"dimchain/report/internal/doc"
)

// barGroup is the part of a category's slot that its bars fill.
const barGroup = 0.72

// chartData is a chart in its own coordinates: x is the argument or the number of a category, and
// y the value, whichever way they run on the page.
type chartData struct {
	doc.Chart
	series   []series
	x, y     span
	wholeX   bool // every x is a whole number, and so is every tick
	wholeY   bool
	hasBars  bool
	sideBars int // how many stand side by side

	acrossTitle, upTitle string // of the horizontal and the vertical axis
}

// series has X and Y of one length.
type series struct {
	doc.Series
	look          int       // its number among the bars, or among the markers
	base          []float64 // where stacked bars start
	offset, width float64   // of a bar, along x
}

func (s series) isBars() bool { return s.Shape == doc.Bars || s.Shape == doc.Histogram }

func (s series) has(i int) bool { return plottable(s.X[i]) && plottable(s.Y[i]) }

// ends gives the values between which a bar stands.
func (s series) ends(i int) (from, to float64) {
	if s.base != nil {
		from = s.base[i]
	}
	return from, from + s.Y[i]
}

func (s series) label(i int) string {
	if i < len(s.Labels) {
		return s.Labels[i]
	}
	return ""
}

// newChartData prepares a chart for a plot that is about as wide as given.
func newChartData(c doc.Chart, width float64) *chartData {
	d := &chartData{Chart: c, x: emptySpan(), y: emptySpan(), wholeX: true, wholeY: true}
	bars, markers := 0, 0
	for _, source := range c.Series {
		s := series{Series: withArguments(source, len(c.Categories))}
		switch {
		case s.isBars():
			s.look, bars = bars, bars+1
		case s.Shape != doc.Line:
			s.look, markers = markers, markers+1
		}
		d.series = append(d.series, s)
	}
	d.hasBars = bars > 0
	d.orient(width)
	d.arrangeBars()
	d.measure()
	return d
}

// orient lays bars on their side, asked or not, where their names could not be read under them.
func (d *chartData) orient(width float64) {
	asked := d.Horizontal && len(d.Categories) > 0
	d.Horizontal = asked || d.hasBars && namesAcross(d, width).illegible &&
		!slices.ContainsFunc(d.Rules, func(r doc.Rule) bool { return r.OnX })
	d.acrossTitle, d.upTitle = d.XLabel, d.YLabel
	// The lone title of a chart that was made horizontal can only be that of its values.
	if d.Horizontal && (d.YLabel != "" || !asked) {
		d.acrossTitle, d.upTitle = d.YLabel, d.XLabel
	}
}

// withArguments numbers the points of a series that has categories or no X.
func withArguments(s doc.Series, categories int) doc.Series {
	count, first := len(s.Y), 1
	switch {
	case categories > 0:
		count, first = min(count, categories), 0
	case len(s.X) > 0:
		count = min(count, len(s.X))
		s.X, s.Y = s.X[:count], s.Y[:count]
		return s
	}
	s.X, s.Y = make([]float64, count), s.Y[:count]
	for i := range s.X {
		s.X[i] = float64(first + i)
	}
	return s
}

// spacing is the least distance between neighbouring arguments.
func spacing(x []float64) float64 {
	least := math.Inf(1)
	for i := 1; i < len(x); i++ {
		if d := math.Abs(x[i] - x[i-1]); d > 0 && d < least {
			least = d
		}
	}
	if !finite(least) {
		return 1
	}
	return least
}

func (d *chartData) arrangeBars() {
	for _, s := range d.series {
		if s.Shape == doc.Bars && (!d.Stacked || d.sideBars == 0) {
			d.sideBars++
		}
	}
	type pile struct {
		x        float64
		negative bool
	}
	piles, position := map[pile]float64{}, 0.0
	for i := range d.series {
		s := &d.series[i]
		if s.isBars() {
			s.width = spacing(s.X)
		}
		if s.Shape != doc.Bars {
			continue
		}
		s.width *= barGroup / float64(d.sideBars)
		if !d.Stacked {
			s.offset = s.width * (position - float64(d.sideBars-1)/2)
			position++
			continue
		}
		s.base = make([]float64, len(s.Y))
		for j, y := range s.Y {
			if key := (pile{s.X[j], y < 0}); s.has(j) {
				s.base[j] = piles[key]
				piles[key] += y
			}
		}
	}
}

func (d *chartData) measure() {
	for _, s := range d.series {
		for i, x := range s.X {
			if !s.has(i) {
				continue
			}
			from, to := s.ends(i)
			d.x.take(x + s.offset - s.width/2)
			d.x.take(x + s.offset + s.width/2)
			d.y.take(to)
			if s.isBars() {
				d.y.take(from)
			}
			d.wholeX = d.wholeX && x == math.Trunc(x)
			d.wholeY = d.wholeY && s.isBars() && to == math.Trunc(to)
		}
	}
	for _, r := range d.Rules {
		if d.onArgument(r) {
			d.x.take(r.Value)
		} else {
			d.y.take(r.Value)
			d.wholeY = d.wholeY && r.Value == math.Trunc(r.Value)
		}
	}
	d.x, d.y = d.x.opened(), d.y.opened()
}

// onArgument is false for every rule of a horizontal chart: its X axis holds the values.
func (d *chartData) onArgument(r doc.Rule) bool { return r.OnX && !d.Horizontal }

func (d *chartData) labelled() bool {
	return slices.ContainsFunc(d.series, func(s series) bool { return len(s.Labels) > 0 })
}

// labelRoom is the length that labels take beyond the ends of bars.
func (d *chartData) labelRoom() float64 {
	if !d.labelled() {
		return 0
	}
	if !d.Horizontal {
		return chartStyle.lineHeight()
	}
	widest := 0.0
	for _, s := range d.series {
		for _, label := range s.Labels {
			widest = max(widest, chartStyle.stringWidth(clean(label)))
		}
	}
	return min(widest, longestLabel) + labelGap
}

// valueSpan widens y so that, on an axis of the given length, data and labels stand clear of its
// ends. Bars keep standing on zero.
func (d *chartData) valueSpan(length float64) span {
	const clearance = 2.0
	above, below := clearance+d.labelRoom(), clearance
	switch {
	case d.y.low == 0:
		below = 0
	case d.hasBars:
		below = above
	}
	perMillimetre := d.y.length() / max(length-above-below, length/3)
	return span{d.y.low - below*perMillimetre, d.y.high + above*perMillimetre}
}

// argumentSpan leaves a margin only for what would be lost on the edge: markers, bars and rules.
func (d *chartData) argumentSpan() span {
	crowded := slices.ContainsFunc(d.series, func(s series) bool { return s.Shape != doc.Line }) ||
		slices.ContainsFunc(d.Rules, d.onArgument)
	if !crowded {
		return d.x
	}
	margin := d.x.length() / 40
	return span{d.x.low - margin, d.x.high + margin}
}
