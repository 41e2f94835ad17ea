package overview

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

// The Cpk of a process that just fills its limits, and the sample under which an index is only a hint.
const (
	marginalCpk = 1.0
	fewValues   = 25
)

// process is a measured link in the month of the report.
type process struct {
	sample
	before float64 // last month's Cpk; NaN where there is none
}

// cpk is rounded as it is printed, so that a rating never contradicts the figure beside it.
func (s sample) cpk() float64 { return math.Round(100*float64(s.Cpk)) / 100 }

func (p process) shift() float64 { return p.cpk() - p.before }

// processes lists the least capable first, and those without an index last.
func (h history) processes(m month) []process {
	var list []process
	for at, s := range h.samples {
		if at.month != m {
			continue
		}
		p := process{s, math.NaN()}
		at.month--
		if before, measured := h.samples[at]; measured {
			p.before = before.cpk()
		}
		list = append(list, p)
	}
	slices.SortFunc(list, func(a, b process) int {
		return cmp.Or(cmp.Compare(-b.cpk(), -a.cpk()), cmp.Compare(a.order, b.order), strings.Compare(a.ID, b.ID))
	})
	return list
}

func (w writer) rating(p process) doc.Cell {
	id, tone := "monthly-capable", doc.Good
	switch {
	case math.IsNaN(p.cpk()):
		id, tone = "monthly-unrated", doc.Neutral
	case p.cpk() < marginalCpk:
		id, tone = "monthly-incapable", doc.Bad
	case p.cpk() < part.CapableIndex:
		id, tone = "monthly-marginal", doc.Caution
	}
	text := w.T(id)
	if p.N < fewValues {
		text = w.T("monthly-few-values", "rating", text)
	}
	return doc.Cell{Text: doc.Plain(text), Tone: tone, Bold: tone == doc.Bad}
}

func (w writer) indexCells(p process) []doc.Cell {
	return []doc.Cell{
		w.Count(p.N), w.tally(p.OutOfLimits, doc.Bad), w.Figure(p.before, 2), w.Figure(p.cpk(), 2), w.Deviation(p.shift(), 2), w.rating(p),
	}
}

func (w writer) capabilitySections(processes []process, m month) []doc.Section {
	const mostRows = 15
	title := w.T("monthly-capability")
	if len(processes) == 0 {
		return nil
	}
	indices := []string{">values", ">outside", ">cpk-before", ">cpk", ">shift", "rating"}
	printed := shortTable(w, mostRows, w.columns(append([]string{"link", "chain"}, indices...)...), processes,
		func(p process) []doc.Cell {
			return append([]doc.Cell{part.Words(p.ID), p.chainCell()}, w.indexCells(p)...)
		})
	full := table(w.columns(slices.Concat([]string{"chain", "report", "product", "drawing", "shop", "link"}, indices, []string{">cp", ">pp", ">ppk"})...),
		processes, func(p process) []doc.Cell {
			return slices.Concat(p.titleCells(), []doc.Cell{part.Words(p.ID)}, w.indexCells(p),
				[]doc.Cell{w.Figure(float64(p.Cp), 2), w.Figure(float64(p.Pp), 2), w.Figure(float64(p.Ppk), 2)})
		})
	chart := w.capabilityChart(processes, m)
	note := part.Aside(w.T("monthly-capability-note", "capable", w.Num(part.CapableIndex), "marginal", w.Num(marginalCpk), "few", w.Int(fewValues)))
	return []doc.Section{
		{Title: title, Blocks: slices.Concat(chart, printed, []doc.Block{note})},
		{Title: title, Sheet: w.T("monthly-sheet-capability"), WorkbookOnly: true, Blocks: append(chart, note, full)},
	}
}

// capabilityChart sets the least capable links beside last month's. It is empty where no link has an index.
func (w writer) capabilityChart(processes []process, m month) []doc.Block {
	const mostLinks = 8
	before := doc.Series{Name: w.monthName(m - 1), Shape: doc.Bars, Tone: doc.Muted}
	now := doc.Series{Name: w.monthName(m), Shape: doc.Bars, Tone: doc.Accent}
	chart := doc.Chart{
		Caption: w.T("monthly-capability-caption"), YLabel: "Cpk", Horizontal: true,
		Rules: []doc.Rule{{Label: w.Num(part.CapableIndex), Value: part.CapableIndex, Tone: doc.Good, Dash: doc.Dashed}},
	}
	compared := false
	for _, p := range processes[:min(mostLinks, len(processes))] {
		if math.IsNaN(p.cpk()) {
			break
		}
		chart.Categories = append(chart.Categories, shortened(p.ID, 12)+" · "+shortened(p.name(), 34))
		before.Y, now.Y = append(before.Y, p.before), append(now.Y, p.cpk())
		compared = compared || !math.IsNaN(p.before)
	}
	if len(now.Y) == 0 {
		return nil
	}
	chart.Series, chart.Height = []doc.Series{now}, 30+6*float64(len(now.Y))
	if compared {
		chart.Series = []doc.Series{before, now}
	}
	return []doc.Block{chart}
}
