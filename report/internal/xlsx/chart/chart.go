// Package chart writes a chart of the document model as a native chart part. Elements follow the
// order of the DrawingML schema, and defaults that differ between versions of Excel are spelled out.
package chart

import (
	"slices"

	"dimchain/report/internal/doc"
	"dimchain/report/internal/xlsx/ooxml"
)

// Data keeps the values of series in cells, and returns the references to them.
type Data interface {
	Numbers(figures []string) string
	Texts(texts []string) string
}

// Frame is the place of a chart on its sheet, in pixels.
type Frame struct {
	Width, Height float64
}

const (
	pixelsPerMM = 96 / 25.4
	// longestText is Excel's limit on the name of a series and on a label.
	longestText = 255
	xAxis       = `"50010"`
	yAxis       = `"50020"`
)

// Empty reports whether a chart has nothing to draw.
func Empty(c *doc.Chart) bool {
	return !slices.ContainsFunc(c.Series, func(s doc.Series) bool { return slices.ContainsFunc(s.Y, finite) })
}

// Height is the pixels that a chart of that width needs.
func Height(c *doc.Chart, width float64) float64 {
	const usual, least, tallest, perBar, surround = 260, 140, 880, 20, 70
	height := max(usual, c.Height*pixelsPerMM)
	if sideways(c) {
		bars := len(c.Categories) + len(c.Rules)
		if !c.Stacked {
			bars += len(c.Categories) * (len(c.Series) - 1) * 2 / 3
		}
		height = max(surround+perBar*float64(bars), least)
	}
	return min(height+legendHeight(c, width), tallest)
}

// legendHeight allows for a legend set in columns as wide as its longest entry.
func legendHeight(c *doc.Chart, width float64) float64 {
	const line, key, letter = 20, 75, 6.5
	named, widest := 0, 0
	count := func(name string) {
		if name != "" {
			named, widest = named+1, max(widest, ooxml.Length(name))
		}
	}
	for _, s := range c.Series {
		count(s.Name)
	}
	for _, r := range c.Rules {
		count(r.Label)
	}
	perLine := max(1, int(width/(key+letter*float64(widest))))
	return float64(line * ((named + perLine - 1) / perLine))
}

type writer struct {
	ooxml.Buffer
	*plot
	data       Data
	categories string // their element's content, which all series share
	written    int
	unnamed    []int
}

// Part is the XML of a chart that is not Empty. Its caption is left to the cell above it.
func Part(c *doc.Chart, frame Frame, data Data) string {
	w := &writer{plot: newPlot(c), data: data}
	w.Grow(12 << 10)
	w.Raw(ooxml.Header, `<c:chartSpace xmlns:c="`+ooxml.Drawing+`chart" xmlns:a="`+ooxml.Drawing+`main">`,
		`<c:roundedCorners val="0"/><c:chart><c:autoTitleDeleted val="1"/><c:plotArea>`)
	if w.plot.categories == nil {
		w.scatter(c, frame)
	} else {
		w.columns(c, frame)
	}
	w.Raw(`<c:spPr><a:noFill/></c:spPr></c:plotArea>`)
	if len(w.unnamed) < w.written {
		w.Raw(`<c:legend><c:legendPos val="b"/>`)
		for _, i := range w.unnamed {
			w.Raw(`<c:legendEntry><c:idx val="`).Int(i).Raw(`"/><c:delete val="1"/></c:legendEntry>`)
		}
		w.Raw(`<c:overlay val="0"/></c:legend>`)
	}
	w.Raw(`<c:plotVisOnly val="0"/><c:dispBlanksAs val="gap"/></c:chart><c:spPr>`)
	w.fill("FFFFFF").Raw(`<a:ln><a:noFill/></a:ln></c:spPr><c:txPr><a:bodyPr/><a:lstStyle/><a:p><a:pPr>`,
		`<a:defRPr sz="900"><a:latin typeface="Arial"/></a:defRPr></a:pPr><a:endParaRPr lang="en-US"/></a:p></c:txPr></c:chartSpace>`)
	return w.String()
}

func (w *writer) scatter(c *doc.Chart, frame Frame) {
	plotWidth := 0.0
	if slices.ContainsFunc(w.lines, func(t trace) bool { return t.Shape == doc.Histogram }) {
		plotWidth = w.pinPlot(c, frame)
	}
	w.Raw(`<c:scatterChart><c:scatterStyle val="lineMarker"/><c:varyColors val="0"/>`)
	for _, t := range w.lines {
		if t.Shape == doc.Histogram {
			t = strokes(t, plotWidth/(w.x.max-w.x.min))
		}
		w.line(t)
	}
	w.axisIDs("scatterChart")
	w.valueAxis(xAxis, yAxis, "b", w.x, c.XLabel)
	w.valueAxis(yAxis, xAxis, "l", w.y, c.YLabel)
}

func (w *writer) columns(c *doc.Chart, frame Frame) {
	const longestCategory = 48
	names := make([]string, len(w.plot.categories))
	for i, name := range w.plot.categories {
		names[i] = ooxml.Clip(name, longestCategory)
	}
	var cached ooxml.Buffer
	writeValues(&cached, "str", w.data.Texts(names), names)
	w.categories = cached.String()
	direction, categorySide, valueSide := "col", "b", "l"
	if w.horizontal {
		direction, categorySide, valueSide = "bar", "l", "b"
	}
	if len(w.bars) > 0 {
		w.barGroup(direction)
	}
	if len(w.lines) > 0 {
		w.Raw(`<c:lineChart><c:grouping val="standard"/><c:varyColors val="0"/>`)
		for _, t := range w.lines {
			w.line(t)
		}
		w.Raw(`<c:marker val="1"/>`)
		w.axisIDs("lineChart")
	}
	categoryTitle, valueTitle := c.XLabel, c.YLabel
	if c.Horizontal && valueTitle == "" {
		categoryTitle, valueTitle = "", categoryTitle
	}
	w.categoryAxis(categorySide, categoryTitle, frame)
	w.valueAxis(yAxis, xAxis, valueSide, w.y, valueTitle)
}

func (w *writer) barGroup(direction string) {
	grouping, gap, overlap, own := "clustered", 50, 0, 0
	for _, t := range w.bars {
		if !t.rule {
			own++
		}
		if t.Shape == doc.Histogram {
			gap = 0
		}
	}
	if w.stacked {
		grouping = "stacked"
	}
	if w.stacked || own == 1 {
		overlap = 100
	}
	w.Raw(`<c:barChart><c:barDir val="`, direction, `"/><c:grouping val="`, grouping, `"/><c:varyColors val="0"/>`)
	for _, t := range w.bars {
		w.bar(t)
	}
	w.Raw(`<c:gapWidth val="`).Int(gap).Raw(`"/><c:overlap val="`).Int(overlap).Raw(`"/>`)
	w.axisIDs("barChart")
}

func (w *writer) axisIDs(group string) {
	w.Raw(`<c:axId val=`+xAxis+`/><c:axId val=`+yAxis+`/></c:`, group, `>`)
}

func (w *writer) categoryAxis(side, title string, frame Frame) {
	orientation := "minMax"
	if w.horizontal {
		orientation = "maxMin"
	}
	w.Raw(`<c:catAx><c:axId val=`+xAxis+`/><c:scaling><c:orientation val="`, orientation, `"/></c:scaling><c:delete val="0"/><c:axPos val="`, side, `"/>`)
	w.title(title, side)
	w.ticks("General", yAxis)
	w.Raw(`<c:crosses val="autoZero"/><c:auto val="0"/><c:lblAlgn val="ctr"/><c:lblOffset val="100"/>`)
	const labelHeight = 15
	if w.horizontal && labelHeight*float64(len(w.plot.categories)) < frame.Height {
		w.Raw(`<c:tickLblSkip val="1"/>`)
	}
	w.Raw(`<c:noMultiLvlLbl val="1"/></c:catAx>`)
}

func (w *writer) valueAxis(id, other, side string, s scale, title string) {
	w.Raw(`<c:valAx><c:axId val=`, id, `/><c:scaling><c:orientation val="minMax"/><c:max val="`, s.spell(s.max), `"/><c:min val="`, s.spell(s.min),
		`"/></c:scaling><c:delete val="0"/><c:axPos val="`, side, `"/>`)
	if id == yAxis {
		w.stroke(`<c:majorGridlines><c:spPr>`, hairline, "DDDDDD", doc.Solid).Raw(`</c:spPr></c:majorGridlines>`)
	}
	w.title(title, side)
	crosses, between := "min", "midCat"
	if w.plot.categories != nil {
		crosses, between = "autoZero", "between"
	}
	w.ticks(s.format(), other)
	if w.horizontal {
		crosses = "max" // the categories run downwards, and the scale belongs under the last
	}
	w.Raw(`<c:crosses val="`, crosses, `"/><c:crossBetween val="`, between, `"/><c:majorUnit val="`, s.spell(s.step), `"/></c:valAx>`)
}

func (w *writer) ticks(format, other string) {
	labels := "low"
	if w.horizontal && other == xAxis {
		labels = "nextTo"
	}
	w.Raw(`<c:numFmt formatCode="`, format, `" sourceLinked="0"/><c:majorTickMark val="out"/><c:minorTickMark val="none"/><c:tickLblPos val="`, labels, `"/>`)
	w.stroke(`<c:spPr>`, hairline, "666666", doc.Solid).Raw(`</c:spPr><c:crossAx val=`, other, `/>`)
}

func (w *writer) title(text, side string) {
	if text == "" {
		return
	}
	turn := ""
	if side == "l" {
		turn = ` rot="-5400000" vert="horz"`
	}
	w.Raw(`<c:title><c:tx><c:rich><a:bodyPr`, turn, `/><a:p><a:r><a:rPr sz="900" b="0"/><a:t>`).Text(ooxml.Clip(text, longestText))
	w.Raw(`</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>`)
}
