package chart

import (
	"math"
	"slices"
	"strconv"

	"dimchain/report/internal/doc"
)

// plot is a chart put in the terms of a spreadsheet, which has no rules and no histograms, and
// cannot lay lines over bars that lie on their side.
type plot struct {
	categories          []string // nil where X is a scale
	horizontal, stacked bool
	x, y                scale
	bars, lines         []trace
}

type trace struct {
	doc.Series
	colour colour
	rule   bool
	// hangs draws a line from each point to the bottom of the plot.
	hangs bool
	// width, in pixels, is set on the strokes of a histogram.
	width float64
}

type colour struct{ line, area string }

var (
	toneColours = [...]colour{
		doc.Good:    {"1B6B34", "8FC79D"},
		doc.Caution: {"B87800", "F2CD73"},
		doc.Bad:     {"B01E1E", "E59690"},
		doc.Muted:   {"777777", "CFCFCF"},
		doc.Accent:  {"1F4E8C", "9DBBE0"},
	}
	// neutralColours tell apart the series that have no tone.
	neutralColours = [...]colour{{"33475B", "B4C3D3"}, {"7A4B94", "6F8296"}, {"1F7F86", "E3E9EF"}, {"A0522D", "D9B99B"}}
)

func isBars(s doc.Series) bool { return s.Shape == doc.Bars }

func onCategories(c *doc.Chart) bool {
	return len(c.Categories) > 0 || slices.ContainsFunc(c.Series, isBars)
}

func sideways(c *doc.Chart) bool {
	return c.Horizontal && onCategories(c) &&
		!slices.ContainsFunc(c.Series, func(s doc.Series) bool { return !isBars(s) && s.Shape != doc.Histogram })
}

func newPlot(c *doc.Chart) *plot {
	p := &plot{stacked: c.Stacked, horizontal: sideways(c)}
	var traces []trace
	neutral := 0
	for _, s := range c.Series {
		if !slices.ContainsFunc(s.Y, finite) {
			continue
		}
		t := trace{Series: s, colour: toneColours[s.Tone]}
		if s.Tone == doc.Neutral {
			t.colour = neutralColours[neutral%len(neutralColours)]
			neutral++
		}
		traces = append(traces, t)
	}
	rules := slices.DeleteFunc(slices.Clone(c.Rules), func(r doc.Rule) bool { return !finite(r.Value) })
	if onCategories(c) {
		p.placeOnCategories(c, traces, rules)
	} else {
		p.placeOnScales(traces, rules)
	}
	return p
}

func ruleTrace(r doc.Rule, x, y []float64) trace {
	t := trace{Series: doc.Series{Name: r.Label, X: x, Y: y, Dash: r.Dash}, colour: toneColours[r.Tone], rule: true}
	if r.Tone == doc.Neutral {
		t.colour = colour{"000000", "555555"}
	}
	return t
}

// margin leaves room beyond the data, and more of it where figures are printed there.
func margin(traces []trace) float64 {
	if slices.ContainsFunc(traces, func(t trace) bool { return len(t.Labels) > 0 }) {
		return 0.1
	}
	return 0.03
}

func (p *plot) placeOnCategories(c *doc.Chart, traces []trace, rules []doc.Rule) {
	if p.categories = slices.Clone(c.Categories); len(c.Categories) == 0 {
		p.categories = numberedCategories(traces)
	}
	count := len(p.categories)
	var values span
	above, below := make([]float64, count), make([]float64, count)
	for _, t := range traces {
		t.Y = t.Y[:min(len(t.Y), count)]
		if values.add(t.Y...); t.Shape != doc.Bars && t.Shape != doc.Histogram {
			p.lines = append(p.lines, t)
			continue
		}
		p.bars = append(p.bars, t)
		values.add(0)
		for i, y := range t.Y {
			if p.stacked && finite(y) {
				above[i], below[i] = above[i]+max(y, 0), below[i]+min(y, 0)
				values.add(above[i], below[i])
			}
		}
	}
	var posts []doc.Rule
	for _, r := range rules {
		if r.OnX && !c.Horizontal {
			posts = append(posts, r)
			continue
		}
		values.add(r.Value)
		p.addLevel(r, count)
	}
	p.y = values.scale(7, margin(traces))
	for _, r := range posts {
		// The rule hangs from a single point, at the top of the category that its value numbers.
		y := slices.Repeat([]float64{math.NaN()}, count)
		y[int(min(max(math.Round(r.Value), 0), float64(count-1)))] = p.y.max
		post := ruleTrace(r, nil, y)
		post.hangs = true
		p.lines = append(p.lines, post)
	}
}

// addLevel draws a rule on the value axis. Among bars that lie on their side it becomes a bar of
// its own, to measure the others against.
func (p *plot) addLevel(r doc.Rule, count int) {
	if !p.horizontal {
		p.lines = append(p.lines, ruleTrace(r, nil, slices.Repeat([]float64{r.Value}, count)))
		return
	}
	t := ruleTrace(r, nil, append(slices.Repeat([]float64{math.NaN()}, len(p.categories)), r.Value))
	// LibreOffice hides the wrong legend entry on such a chart, so the bar is listed if the others are.
	if p.categories = append(p.categories, r.Label); !slices.ContainsFunc(p.bars, func(bar trace) bool { return bar.Name != "" }) {
		t.Name = ""
	}
	p.bars = append(p.bars, t)
}

func numberedCategories(traces []trace) []string {
	var categories []string
	for _, t := range traces {
		for i := len(categories); i < len(t.Y); i++ {
			categories = append(categories, strconv.FormatFloat(abscissa(t.Series, i), 'g', 10, 64))
		}
	}
	return categories
}

func abscissa(s doc.Series, i int) float64 {
	if i < len(s.X) {
		return s.X[i]
	}
	return float64(i + 1)
}

func (p *plot) placeOnScales(traces []trace, rules []doc.Rule) {
	var xs, ys span
	var curves []trace
	for _, t := range traces {
		x, y := make([]float64, len(t.Y)), slices.Clone(t.Y)
		for i := range x {
			if x[i] = abscissa(t.Series, i); !finite(x[i]) {
				// One X that is not a number makes Excel number all the points from 1.
				x[i], y[i] = 0, math.NaN()
			} else {
				xs.add(x[i])
			}
		}
		t.X, t.Y = x, y
		if ys.add(y...); t.Shape != doc.Histogram {
			curves = append(curves, t)
			continue
		}
		p.lines = append(p.lines, t)
		xs.add(slices.Min(x)-binWidth(x)/2, slices.Max(x)+binWidth(x)/2)
		ys.add(0)
	}
	p.lines = append(p.lines, curves...)
	xMargin := 0.0
	if slices.ContainsFunc(curves, func(t trace) bool { return t.Shape == doc.Points }) {
		xMargin = 0.02
	}
	for _, r := range rules {
		if r.OnX {
			xs.add(r.Value)
			xMargin = 0.02
		} else {
			ys.add(r.Value)
		}
	}
	p.x, p.y = xs.scale(10, xMargin), ys.scale(7, margin(traces))
	for _, r := range rules {
		x, y := []float64{p.x.min, p.x.max}, []float64{r.Value, r.Value}
		if r.OnX {
			x, y = y, []float64{p.y.min, p.y.max}
		}
		p.lines = append(p.lines, ruleTrace(r, x, y))
	}
}
