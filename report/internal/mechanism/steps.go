package mechanism

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"dimchain/calc/gearbox"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

// tableDecimals are those of the errors in the tables, from which the balance is redone by hand.
const tableDecimals = 3

func (s series) sections() []doc.Section {
	section := func(id, sheet string, blocks ...doc.Block) doc.Section {
		return doc.Section{Key: "speeds", Level: 1, Title: s.T(id), Sheet: s.T(sheet), Blocks: blocks}
	}
	charts := []doc.Block{s.stepChart()}
	if chart := s.gearChart(); len(chart.Categories) > 0 {
		charts = append(charts, chart)
	}
	sections := []doc.Section{
		section("series-title-charts", part.SheetCharts, charts...),
		section("series-title-steps", part.SheetTables, s.stepFormulas(), s.stepTable()),
	}
	if len(s.Groups) > 0 {
		sections = append(sections, section("series-title-gears", part.SheetTables, s.gearBlocks()...))
	}
	if s.Balanced {
		sections = append(sections, section("series-title-balance", part.SheetTables,
			part.Say(s.T("series-balance-how")), s.balanceTable()))
	}
	return sections
}

func (s series) stepFormulas() doc.Equation {
	i := s.worstStep()
	step, d := s.Task.Steps[i], s.Steps[i]
	lines := strings.Split(s.T("series-step-lines",
		"actual", s.Sig(step.Actual, 7), "standard", s.Num(step.Standard), "geometric", s.Sig(d.Geometric, 6),
		"term", s.Int(int(math.Round(40*math.Log10(d.Geometric)))), "error", signed(s.Writer, d.Error, tableDecimals),
		"rounding", signed(s.Writer, d.Rounding, tableDecimals), "total", signed(s.Writer, d.Total, tableDecimals)), "\n")
	if s.Task.TolerancePercent == 0 && s.Tolerance > 0 {
		lines = append(lines, s.T("series-tolerance-line", "ratio", s.Num(s.Ratio), "tolerance", s.Num(s.Tolerance)))
	}
	return equation(s.T("series-step-example", "step", s.stepName(i)), lines...)
}

func (s series) fails(step int) bool {
	_, found := slices.BinarySearch(s.Failed, step)
	return found
}

func (s series) stepTable() doc.Table {
	t := doc.Table{Columns: []doc.Column{part.TextColumn(s.T("series-step"))}}
	if len(s.Groups) > 0 {
		t.Columns = append(t.Columns, part.TextColumn(s.T("series-engaged")))
	}
	for _, id := range []string{"series-standard", "series-geometric", "series-actual", "series-error", "series-rounding", "series-total"} {
		t.Columns = append(t.Columns, part.FigureColumn(s.T(id)))
	}
	if s.Tolerance > 0 {
		t.Columns = append(t.Columns, part.TextColumn(s.T("series-within")))
	}
	slowest := slices.MinFunc(s.Task.Steps, func(a, b gearbox.Step) int { return cmp.Compare(a.Actual, b.Actual) })
	speedDecimals := decimalsFor(slowest.Actual, 5)
	for i, d := range s.Steps {
		step := s.Task.Steps[i]
		row := []doc.Cell{part.Words(s.stepName(i))}
		if len(s.Groups) > 0 {
			row = append(row, part.Words(engaged(step)))
		}
		total, within := s.Deviation(d.Total, max(tableDecimals, s.decimals)), toned(s.T("series-yes"), doc.Good)
		if s.fails(i) {
			total.Tone, total.Bold, within = doc.Bad, true, toned(s.T("series-no"), doc.Bad)
		}
		row = append(row, s.Exact(step.Standard), s.Figure(d.Geometric, speedDecimals), s.Figure(step.Actual, speedDecimals),
			s.Deviation(d.Error, tableDecimals), s.Deviation(d.Rounding, tableDecimals), total)
		if s.Tolerance > 0 {
			row = append(row, within)
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

func engaged(step gearbox.Step) string {
	numbers := make([]string, len(step.Gears))
	for g, number := range step.Gears {
		numbers[g] = strconv.Itoa(number)
	}
	return strings.Join(numbers, "·")
}

func (s series) gearBlocks() []doc.Block {
	t := doc.Table{Columns: []doc.Column{
		part.TextColumn(s.T("series-group")), part.FigureColumn(s.T("series-gear")), part.FigureColumn(s.T("series-gear-error")),
		part.FigureColumn(s.T("series-pairs")), part.FigureColumn(s.T("series-group-spread")), part.TextColumn(s.T("series-remark")),
	}}
	for g, group := range s.Groups {
		for i, gear := range group.Gears {
			row := []doc.Cell{{}, s.Count(gear.Number), s.Deviation(errorOf(gear), tableDecimals), s.Count(gear.Pairs), {}, s.remark(group, gear)}
			if i == 0 {
				row[0], row[4] = part.Words(s.groupName(g)), s.Figure(spreadOf(group), tableDecimals)
			}
			if gear.Number == group.Base {
				row[3] = part.Words("—")
			}
			t.Rows = append(t.Rows, row)
		}
	}
	return []doc.Block{part.Say(s.T("series-gears-how")), t}
}

func (s series) remark(group gearbox.Group, gear gearbox.Gear) doc.Cell {
	switch {
	case !gear.Known:
		return toned(s.T("series-remark-unknown"), doc.Muted)
	case group.Faulty() && !s.Contradictory && gear.Number == group.Worst:
		return toned(s.T("series-remark-worst"), doc.Bad)
	case gear.Number == group.Base:
		return part.Words(s.T("series-remark-base"))
	case gear.Pairs == 0:
		return part.Words(s.T("series-remark-indirect"))
	default:
		return doc.Cell{}
	}
}

// balanceTable gives each group a column while they fit across the page, and their sum otherwise.
func (s series) balanceTable() doc.Table {
	const mostColumns = 4
	apart := len(s.Groups) <= mostColumns
	t := doc.Table{Columns: []doc.Column{part.TextColumn(s.T("series-step")), part.FigureColumn(s.T("series-constant"))}}
	if apart {
		for g := range s.Groups {
			t.Columns = append(t.Columns, doc.Column{Title: doc.Plain(s.groupName(g) + ",\u00a0%"), Align: doc.Right})
		}
	} else {
		t.Columns = append(t.Columns, part.FigureColumn(s.T("series-gears-sum")))
	}
	for _, id := range []string{"series-rounding", "series-sum", "series-total", "series-residual"} {
		t.Columns = append(t.Columns, part.FigureColumn(s.T(id)))
	}
	for i, d := range s.Steps {
		figures := []float64{s.Constant, d.Gears}
		if apart {
			figures = figures[:1]
			for g, number := range s.Task.Steps[i].Gears {
				figures = append(figures, s.Groups[g].Gear(number).Error)
			}
		}
		row := []doc.Cell{part.Words(s.stepName(i))}
		for _, x := range append(figures, d.Rounding, d.Total-d.Residual, d.Total, d.Residual) {
			row = append(row, s.Deviation(x, tableDecimals))
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// mostBars is how many bars can carry their names across a page.
const mostBars = 36

func (s series) stepChart() doc.Chart {
	chart := doc.Chart{
		Caption: s.T("series-chart-steps"), XLabel: s.T("series-step"), YLabel: s.T("series-chart-steps-axis"),
		Rules: limitRules(s.Writer, s.Tolerance),
	}
	totals := doc.Series{Shape: doc.Bars, Tone: doc.Accent}
	for i, d := range s.Steps {
		totals.Y = append(totals.Y, float64(record.Length(d.Total)))
		if len(s.Steps) <= mostBars {
			chart.Categories = append(chart.Categories, s.stepName(i))
		} else {
			totals.Shape, totals.X, chart.XLabel = doc.Line, append(totals.X, float64(i+1)), s.T("series-step-number")
		}
	}
	chart.Series = []doc.Series{totals}
	return chart
}

func (s series) gearChart() doc.Chart {
	const barHeight, frame = 5.0, 22.0
	chart := doc.Chart{Caption: s.T("series-chart-gears"), YLabel: s.T("series-gear-error"), Horizontal: true}
	errors := doc.Series{Shape: doc.Bars, Tone: doc.Accent}
	for g, group := range s.Groups {
		for _, gear := range group.Gears {
			if gear.Known && gear.Number != group.Base {
				chart.Categories = append(chart.Categories, s.gearName(g, gear.Number))
				errors.Y = append(errors.Y, float64(record.Length(gear.Error)))
				errors.Labels = append(errors.Labels, signed(s.Writer, gear.Error, 2))
			}
		}
	}
	if len(errors.Y) > mostBars {
		return doc.Chart{}
	}
	chart.Series, chart.Height = []doc.Series{errors}, frame+barHeight*float64(len(errors.Y))
	return chart
}
