package measured

import (
	"math"
	"slices"

	"dimchain/calc/spc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

// blocks are the page of one link, whose values must differ.
func (l link) blocks() []doc.Block {
	blocks := []doc.Block{l.histogram(), l.worked()}
	if l.Skewed {
		blocks = append(blocks, part.Aside(l.T("measured-skewed")))
	}
	if l.SigmaWithin == 0 {
		return append(blocks, part.Aside(l.T("measured-no-charts")))
	}
	kind := "individuals"
	if l.Charts.Subgrouped {
		kind = "subgroups"
	}
	blocks = append(blocks, l.controlChart("measured-location-"+kind, l.Charts.Location), l.controlChart("measured-spread-"+kind, l.Charts.Spread))
	if len(l.Charts.Location) > mostPoints {
		blocks = append(blocks, part.Aside(l.T("measured-thinned", "count", l.Int(len(l.Charts.Location)))))
	}
	if l.Charts.Reordered {
		blocks = append(blocks, part.Aside(l.T("measured-reordered")))
	}
	return append(blocks, l.signals()...)
}

func (l link) worked() doc.Equation {
	figure := func(x float64) string { return l.Fixed(x, l.decimals+1) }
	id := "measured-worked-individuals"
	switch {
	case l.Charts.D2 == 0:
		id = "measured-worked-unequal"
	case l.Charts.Subgrouped:
		id = "measured-worked-subgroups"
	}
	lines := []string{
		l.T(id, "range", figure(l.Charts.MeanRange), "d2", l.Num(l.Charts.D2), "sigma", figure(l.SigmaWithin), "unit", l.unit,
			"groups", l.Int(len(l.Charts.Spread)), "size", l.Int(l.Charts.Samples[0].Size)),
		l.T("measured-worked-overall", "sigma", figure(l.SigmaOverall), "unit", l.unit),
	}
	nearer := l.Num(l.Limits.Max) + " − " + bracketed(figure(l.Mean), l.Mean)
	if l.Mean-l.Limits.Min < l.Limits.Max-l.Mean {
		nearer = figure(l.Mean) + " − " + bracketed(l.Num(l.Limits.Min), l.Limits.Min)
	}
	add := func(id string, index *spc.Index, sigma float64) {
		if index != nil {
			lines = append(lines, l.T(id, "tolerance", l.Num(l.Limits.Width()), "nearer", nearer, "sigma", figure(sigma), "value", l.Fixed(index.Value, 2)))
		}
	}
	add("measured-worked-cp", l.Cp, l.SigmaWithin)
	add("measured-worked-cpk", l.Cpk, l.SigmaWithin)
	add("measured-worked-pp", l.Pp, l.SigmaOverall)
	add("measured-worked-ppk", l.Ppk, l.SigmaOverall)
	if l.Ppk != nil {
		lines = append(lines, l.T("measured-worked-outside", "expected", rate(l.Writer, l.ExpectedOutside), "outside", l.Int(l.OutOfLimits), "count", l.Int(l.Study.N)))
	}
	var e doc.Equation
	for _, line := range lines {
		e.Lines = append(e.Lines, doc.Markup(line))
	}
	return e
}

func bracketed(text string, value float64) string {
	if math.Signbit(value) {
		return "(" + text + ")"
	}
	return text
}

// signals says whether the process is steady, and lists the first signals.
func (l link) signals() []doc.Block {
	const mostListed = 10
	c := l.Charts
	beyond, patterns := c.Signals(spc.Beyond), c.Signals(spc.Run, spc.Trend)
	if beyond+patterns == 0 {
		return []doc.Block{part.Say(l.T("measured-steady"))}
	}
	id := "measured-chance"
	if c.Unstable() {
		id = "measured-unsteady"
	}
	blocks := []doc.Block{part.Say(l.T(id, "beyond", l.Int(beyond), "patterns", l.Int(patterns)))}
	if beyond+patterns > mostListed && !c.Unstable() {
		return blocks
	}

	type signal struct {
		spc.Point
		chart string
	}
	var found []signal
	for i, points := range [][]spc.Point{c.Location, c.Spread} {
		limit := len(found) + mostListed
		for _, p := range points {
			if p.Signal != spc.NoSignal && len(found) < limit {
				found = append(found, signal{p, [...]string{"location", "spread"}[i]})
			}
		}
	}
	slices.SortStableFunc(found, func(a, b signal) int { return a.Sample - b.Sample })
	t := doc.Table{Columns: []doc.Column{
		part.FigureColumn(l.T("measured-point")), part.TextColumn(l.T("measured-sample")),
		part.FigureColumn(l.T("measured-value", "unit", l.unit)), part.TextColumn(l.T("measured-signal")),
	}}
	if beyond+patterns > mostListed {
		found, t.Caption = found[:mostListed], l.T("measured-first-signals", "count", l.Int(mostListed))
	}
	for _, s := range found {
		t.Rows = append(t.Rows, []doc.Cell{
			l.Count(s.Sample + 1), part.Words(l.sampleName(c.Samples[s.Sample])), l.Figure(s.Value, l.decimals), part.Words(l.T(signalID(s.Point, s.chart))),
		})
	}
	return append(blocks, t)
}

func (l link) sampleName(s spc.Sample) string {
	switch {
	case s.Date.IsZero() && s.Name == "":
		return "—"
	case s.Date.IsZero():
		return s.Name
	case s.Name == "":
		return l.Date(s.Date)
	default:
		return l.Date(s.Date) + ", " + s.Name
	}
}

func signalID(p spc.Point, chart string) string {
	switch {
	case p.Signal == spc.Run:
		return "measured-signal-run"
	case p.Signal == spc.Trend:
		return "measured-signal-trend"
	case p.Value > p.Upper:
		return "measured-signal-" + chart + "-high"
	default:
		return "measured-signal-" + chart + "-low"
	}
}
