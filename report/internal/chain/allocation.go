package chain

import (
	"math"

	"dimchain/calc"
	"dimchain/calc/costcurve"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

func (b *builder) allocationConclusion() string {
	r := b.r
	if len(r.Assigned) == 0 {
		return ""
	}
	sizes := b.sizesInLine(r.Links, r.Assigned)
	if r.Allocation == nil || len(r.Allocation.Free) == 1 {
		return b.T("conclusion-assigned", "sizes", sizes)
	}
	return b.T("conclusion-allocated", "way", b.wayInWords(r.Allocation.Adopted()), "sizes", sizes, "balancing", r.Links[r.Allocation.Balancing].ID)
}

// economyConclusion warns that tolerances which hold on paper may be too fine to pay.
func (b *builder) economyConclusion() string {
	if b.r.Allocation == nil {
		return ""
	}
	var fine []int
	for _, i := range b.r.Allocation.Free {
		l := b.r.Links[i]
		// A link of nominal 0, such as a run-out, has no size to judge its tolerance by.
		if grade, ok := calc.GradeOf(l, b.r.Chain.Unit); ok && l.Nominal > 0 && (&calc.Remedy{Grade: grade}).Difficulty() == calc.Uneconomic {
			fine = append(fine, i)
		}
	}
	if fine == nil {
		return ""
	}
	return b.T("conclusion-fine-tolerances", "links", b.ids(fine))
}

func (b *builder) wayInWords(p *calc.Plan) string {
	return b.T("way-"+p.Way.String()+"-words", "grade", p.Grade.String(), "total", b.Sig(p.Total, 4))
}

func (b *builder) allocation() []doc.Section {
	var blocks []doc.Block
	if len(b.r.Assigned) > 0 {
		blocks = append(blocks, b.adoptedTable())
	}
	if a := b.r.Allocation; a != nil {
		blocks = append(blocks, b.planBlocks(a, false)...)
		blocks = append(blocks, b.planBlocks(a, true)...)
		blocks = append(blocks, part.Aside(b.T("legend-allocation", "balancing", b.r.Links[a.Balancing].ID)))
	}
	var sections []doc.Section
	if blocks != nil {
		sections = b.section("allocation", part.SheetTables, blocks...)
	}
	if len(b.r.Costs) > 0 {
		costs := b.section("allocation", part.SheetCharts, b.costBlocks()...)
		costs[0].Title = b.T("section-costs")
		sections = append(sections, costs...)
	}
	return sections
}

func (b *builder) adoptedTable() doc.Table {
	table := doc.Table{
		Caption: b.T("caption-adopted", "unit", b.Unit(b.r.Chain.Unit)),
		Columns: b.linkColumns(append([]doc.Column{part.TextColumn(b.T("column-for-drawing"))}, b.figureColumns("column-tolerance", "column-least", "column-greatest", "column-grade")...)...),
	}
	described := b.described()
	for _, i := range b.r.Assigned {
		l := &b.r.Links[i]
		table.Rows = append(table.Rows, linkCells(described, l.ID, l.Description,
			doc.Cell{Text: doc.Plain(b.inLine(l)), Bold: true}, b.Figure(l.Tolerance(), b.decimals),
			b.Figure(l.Limits().Min, b.decimals), b.Figure(l.Limits().Max, b.decimals), part.Words(b.grade(l))))
	}
	return table
}

// planBlocks sets the ways of one method side by side, with the working of each.
func (b *builder) planBlocks(a *calc.Allocation, probabilistic bool) []doc.Block {
	method := "max-min"
	if probabilistic {
		method = "probabilistic"
	}
	table := doc.Table{Caption: b.T("caption-plans-" + method), Columns: []doc.Column{part.TextColumn(b.T("column-link"))}}
	for _, i := range a.Free {
		table.Rows = append(table.Rows, []doc.Cell{part.Words(b.r.Links[i].ID)})
	}
	closing := []doc.Cell{part.Words(b.closing)}
	var lines []string
	for n := range a.Plans {
		p := &a.Plans[n]
		if p.Probabilistic != probabilistic || len(a.Free) == 1 && lines != nil {
			continue
		}
		if lines == nil {
			lines = append(lines, b.T("allocation-left-"+method, "required", b.num(b.required.Width()), "used", b.Round(p.Used, b.fine+1), "left", b.Round(p.Left, b.fine+1)))
		}
		title := b.T("column-size")
		if len(a.Free) > 1 {
			title, lines = b.T("way-"+p.Way.String()), append(lines, b.wayLine(p, method))
		}
		if n == a.Chosen {
			title = b.T("way-adopted", "way", title)
		}
		table.Columns = append(table.Columns, doc.Column{Title: doc.Plain(title), Align: doc.Centre})
		for row, i := range a.Free {
			table.Rows[row] = append(table.Rows[row], doc.Cell{Text: b.drawn(&p.Links[i]), Bold: n == a.Chosen})
		}
		closing = append(closing, part.Words(b.Range(p.Field, b.fine)))
	}
	if lines == nil {
		return []doc.Block{part.Say(b.T("allocation-none-" + method))}
	}
	table.Rows = append(table.Rows, closing)
	return []doc.Block{equation(b.T("allocation-label-"+method), lines...), table}
}

func (b *builder) wayLine(p *calc.Plan, method string) string {
	left := b.Round(p.Left, b.fine+1)
	switch {
	case p.Way == calc.LeastCost:
		return b.T("allocation-cost", "total", b.Sig(p.Total, 4))
	case p.Way == calc.OneGrade:
		micrometres := p.Left * 1000 * b.r.Chain.Unit.Millimetres()
		return b.T("allocation-grade-"+method, "left", b.Sig(micrometres, 4), "sum", b.Sig(micrometres/p.Units, 4), "units", b.Round(p.Units, 1), "grade", p.Grade.String())
	case p.EqualEffect:
		return b.T("allocation-effect", "effect", b.Sig(p.Tolerance, 3))
	default:
		return b.T("allocation-equal-"+method, "left", left, "sum", b.Sig(p.Left/p.Tolerance, 4), "tolerance", b.Sig(p.Tolerance, 3))
	}
}

func (b *builder) costBlocks() []doc.Block {
	const mostCharts = 12
	table := doc.Table{Caption: b.T("caption-curves"), Columns: []doc.Column{
		part.TextColumn(b.T("column-link")), part.TextColumn(b.T("column-curve")),
		part.FigureColumn("a"), part.FigureColumn("b"), part.FigureColumn("c"), part.FigureColumn(b.T("column-fit-error")),
	}}
	var charts []doc.Block
	for _, costs := range b.r.Costs {
		for _, c := range costs.Curves {
			figure := func(x float64) doc.Cell { return b.Figure(x, min(mostDecimals, significant(x)+1)) }
			row := []doc.Cell{part.Words(b.r.Links[costs.Link].ID), {Text: doc.Markup(b.T("curve-" + string(c.Form)))}, figure(c.A), figure(c.B), figure(c.C), b.Figure(c.Error, min(4, significant(c.Error)))}
			if c.Form == costs.Best.Form {
				row = bold(row...)
			}
			table.Rows = append(table.Rows, row)
		}
		if len(charts) < mostCharts && costs.Max > costs.Min {
			charts = append(charts, b.costChart(costs))
		}
	}
	return append([]doc.Block{table, legend(b.T("legend-curves"))}, charts...)
}

func (b *builder) costChart(costs calc.LinkCosts) doc.Chart {
	const samples = 30
	l := &b.r.Links[costs.Link]
	chart := doc.Chart{Caption: b.T("caption-cost", "link", l.ID), XLabel: b.T("axis-tolerance") + ", " + b.Unit(b.unitOf(l)), YLabel: b.T("axis-cost"), Height: 50}
	dashes := map[costcurve.Form]doc.Dash{costs.Best.Form: doc.Solid}
	for _, c := range costs.Curves {
		line := doc.Series{Name: b.T("curve-name-" + string(c.Form)), Tone: doc.Accent}
		if _, best := dashes[c.Form]; !best {
			dashes[c.Form], line.Tone = doc.Dash(len(dashes)), doc.Muted
		}
		line.Dash = dashes[c.Form]
		for n := range samples + 1 {
			// The curves bend at the fine end, so the samples crowd there.
			x := costs.Min + (costs.Max-costs.Min)*math.Pow(float64(n)/samples, 2)
			line.X, line.Y = append(line.X, x), append(line.Y, c.Cost(x))
		}
		chart.Series = append(chart.Series, line)
	}
	points := doc.Series{Name: b.T("series-table"), Shape: doc.Points}
	for _, p := range l.Costs {
		points.X, points.Y = append(points.X, p.Tolerance), append(points.Y, p.Cost)
	}
	chart.Series = append(chart.Series, points)
	chart.Rules = []doc.Rule{{Label: "T = " + b.Round(l.Tolerance(), b.decimals), Value: l.Tolerance(), OnX: true, Tone: doc.Good, Dash: doc.Dashed}}
	return chart
}
