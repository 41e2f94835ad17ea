package pdf

import (
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg/draw"

	"dimchain/report/internal/doc"
)

const (
	chartHeight = 58.0
	lowestChart = 30.0
	// axisRoom is about what an axis with a title and one line of labels takes.
	axisRoom = 9.0
)

// panel is a chart, or one page of a horizontal chart with very many categories.
type panel struct {
	*chartData
	page     *surface
	language string
	legend   legend
	rules    ruleLabels
	names    categoryNames
	from, to int // the categories shown

	area       rect // inside the axes
	across, up span // the ranges of the horizontal and the vertical axis
}

func (f *flow) chart(c doc.Chart) {
	data, caption := newChartData(c, f.width()-2*axisRoom), f.wrapCaption(c.Caption)
	p := panel{chartData: data, page: f.surface, language: f.language, to: len(c.Categories)}
	p.legend = newLegend(data.series, f.width())
	put := func(p panel, height float64) {
		f.figure(height, caption, func(top float64) { p.draw(rect{f.left, top, f.right, top + height}) })
	}
	height := chartHeight
	if c.Height > 0 {
		height = max(c.Height, lowestChart)
	}
	if !data.Horizontal {
		p.rules = newRuleLabels(data, f.width()-2*axisRoom)
		p.names = namesAcross(data, f.width()-2*axisRoom-p.rules.sideWidth)
		around := p.legend.height() + p.rules.topHeight + axisRoom + p.names.extra
		height = max(height+p.names.extra, around+max(lowestChart/2, p.rules.sideHeight))
		put(p, min(height, f.figureRoom(caption)))
		return
	}
	p.rules = newRuleLabels(data, f.width()-widestName)
	around := p.legend.height() + p.rules.topHeight + axisRoom
	room := max(f.figureRoom(caption)-around, lowestChart)
	p.names = namesDown(data, room)
	count := len(c.Categories)
	pages := math.Ceil(float64(count) / max(1, math.Floor(room/p.names.slot+slack)))
	perPage := int(math.Ceil(float64(count) / pages))
	for p.from = 0; p.from < count; p.from += perPage {
		p.to = min(p.from+perPage, count)
		rows := float64(p.to-p.from) * p.names.slot
		if c.Height > 0 {
			rows = max(rows, height-around)
		}
		put(p, around+min(rows, room))
	}
}

func (p *panel) draw(r rect) {
	p.legend.draw(p.page, r)
	r.top += p.legend.height() + p.rules.topHeight
	r.right -= p.rules.sideWidth
	axes, canvas := p.axes(r), p.page.plotCanvas(r)
	axes.Add(p)
	axes.Draw(canvas)
}

// axes sets up gonum's plot, which lays out the axes and calls Plot with the area inside them.
func (p *panel) axes(r rect) *plot.Plot {
	axes := plot.New()
	axes.BackgroundColor = nil
	values, arguments := &axes.Y, &axes.X
	width, height := r.width()-2*axisRoom, r.height()-axisRoom-p.names.extra
	if p.Horizontal {
		values, arguments = arguments, values
		width = r.width() - p.names.width - axisRoom
	}
	p.styleAxis(&axes.X, p.acrossTitle, width)
	p.styleAxis(&axes.Y, p.upTitle, height)
	if p.Horizontal {
		p.scale(values, p.valueSpan(width), width, p.wholeY, levelTickRoom)
	} else {
		p.scale(values, p.valueSpan(height), height, p.wholeY, func(string) float64 { return 1.4 * chartStyle.lineHeight() })
	}
	if len(p.Categories) > 0 {
		p.categoryAxis(arguments)
	} else {
		p.scale(arguments, p.argumentSpan(), width, p.wholeX, levelTickRoom)
	}
	return axes
}

func levelTickRoom(label string) float64 { return chartStyle.stringWidth(label) + 5 }

func (p *panel) styleAxis(a *plot.Axis, title string, length float64) {
	a.Label.Text = joinLines(chartStyle.wrapAtMost(plain(title), length+2, 2))
	a.Label.Padding, a.Padding = plotLength(0.8), 0
	a.Label.TextStyle.Handler, a.Tick.Label.Handler = typesetter{p.page}, typesetter{p.page}
	a.LineStyle = draw.LineStyle{Color: grey.rgba(), Width: plotLength(thinLine)}
	a.Tick.LineStyle, a.Tick.Length = a.LineStyle, plotLength(1)
}

func (p *panel) scale(a *plot.Axis, s span, length float64, whole bool, room func(string) float64) {
	least := 0.0
	if whole && s.length() >= 1 {
		least = 1
	}
	a.Min, a.Max = s.low, s.high
	a.Tick.Marker = plot.ConstantTicks(fittingTicks(s, length, least, p.language, room))
}

// Plot draws all that lies inside the axes.
func (p *panel) Plot(c draw.Canvas, axes *plot.Plot) {
	p.area = between(fromPlot(c.Min), fromPlot(c.Max))
	p.across, p.up = span{axes.X.Min, axes.X.Max}, span{axes.Y.Min, axes.Y.Max}
	p.gridLines(axes)
	for _, s := range p.series {
		if s.isBars() {
			p.bars(s)
		}
	}
	for _, s := range p.series {
		if !s.isBars() {
			p.curve(s)
		}
	}
	p.drawRules()
	p.dataLabels()
}

func (p *panel) pageX(v float64) float64 {
	return p.area.left + (v-p.across.low)/p.across.length()*p.area.width()
}

func (p *panel) pageY(v float64) float64 {
	return p.area.bottom - (v-p.up.low)/p.up.length()*p.area.height()
}

// at places a point of the chart on the page. Categories that run down have negative coordinates.
func (p *panel) at(x, y float64) doc.Point {
	if p.Horizontal {
		x, y = y, -x
	}
	return doc.Point{X: p.pageX(x), Y: p.pageY(y)}
}

func (p *panel) gridLines(axes *plot.Plot) {
	linePen := func(t plot.Tick, values bool) pen {
		if values && t.Value == 0 {
			return pen{width: hairline, colour: grey}
		}
		return pen{width: hairline, colour: paleGrey}
	}
	if p.Horizontal || len(p.Categories) == 0 && !p.hasBars {
		for _, t := range axes.X.Tick.Marker.Ticks(axes.X.Min, axes.X.Max) {
			if t.Value > axes.X.Min {
				p.page.vertical(linePen(t, p.Horizontal), p.pageX(t.Value), p.area.top, p.area.bottom)
			}
		}
	}
	if !p.Horizontal {
		for _, t := range axes.Y.Tick.Marker.Ticks(axes.Y.Min, axes.Y.Max) {
			if t.Value > axes.Y.Min {
				p.page.horizontal(linePen(t, true), p.area.left, p.area.right, p.pageY(t.Value))
			}
		}
	}
}
