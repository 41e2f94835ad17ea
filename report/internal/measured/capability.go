package measured

import (
	"cmp"
	"math"
	"slices"

	"dimchain/calc/spc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

const capable = part.CapableIndex

// grade is the assessment of a link, the worst first.
type grade int

const (
	incapable grade = iota
	marginal
	sound
	unknown
)

// weakest is the lesser of Cpk and Ppk with its name, or nil where there is neither.
func (l link) weakest() (string, *spc.Index) {
	if l.Cpk != nil && (l.Ppk == nil || l.Cpk.Value <= l.Ppk.Value) {
		return "Cpk", l.Cpk
	}
	return "Ppk", l.Ppk
}

// printed rounds an index as the report does, so that words never contradict the figure beside them.
func printed(index float64) float64 { return math.Round(100*index) / 100 }

func (l link) grade() grade {
	switch _, index := l.weakest(); {
	case index == nil && l.OutOfLimits == 0:
		return unknown
	case index == nil || printed(index.Value) < 1:
		return incapable
	case printed(index.Value) < capable:
		return marginal
	default:
		return sound
	}
}

func (s shop) worstFirst() []link {
	index := func(l link) float64 {
		if _, weakest := l.weakest(); weakest != nil {
			return weakest.Value
		}
		return math.Inf(-1)
	}
	return slices.SortedStableFunc(slices.Values(s.links), func(a, b link) int {
		return cmp.Or(cmp.Compare(a.grade(), b.grade()), cmp.Compare(index(a), index(b)))
	})
}

func (s shop) capabilityBlocks() []doc.Block {
	statistics := doc.Table{Caption: s.T("measured-statistics"), Columns: s.columns(
		"measured-limits", "measured-count", "measured-mean", "measured-range", "measured-within", "measured-overall", "measured-outside")}
	indices := doc.Table{Caption: s.T("measured-indices"), Columns: s.columns()}
	for _, name := range []string{"Cp", "Cpk", "Pp", "Ppk"} {
		indices.Columns = append(indices.Columns, part.FigureColumn(name), doc.Column{Title: doc.Plain(s.Percent(0.95, 0)), Align: doc.Centre})
	}
	indices.Columns = append(indices.Columns, part.TextColumn(s.T("measured-assessment")))
	for _, l := range s.links {
		statistics.Rows, indices.Rows = append(statistics.Rows, l.statisticsRow()), append(indices.Rows, l.indicesRow())
	}
	blocks := []doc.Block{statistics, indices, part.Aside(s.T("measured-legend", "capable", s.Num(capable)))}
	if len(s.links) > mostCharted {
		blocks = append(blocks, part.Aside(s.T("measured-charted", "count", s.Int(mostCharted))))
	}
	return blocks
}

// columns are the link's name, then figures.
func (s shop) columns(ids ...string) []doc.Column {
	columns := []doc.Column{part.TextColumn(s.T("measured-link"))}
	for _, id := range ids {
		columns = append(columns, part.FigureColumn(s.T(id)))
	}
	return columns
}

func (l link) limitsText() string {
	if math.IsInf(l.Limits.Min, 0) && math.IsInf(l.Limits.Max, 0) {
		return "—"
	}
	return l.Range(l.Limits, max(6, l.decimals))
}

func (l link) statisticsRow() []doc.Cell {
	c := capability(l.id, l.Study.Study)
	outside := l.Count(l.OutOfLimits)
	if l.OutOfLimits > 0 {
		outside.Tone, outside.Bold = doc.Bad, true
	}
	return []doc.Cell{
		part.Words(l.id + ", " + l.unit), part.Words(l.limitsText()), l.Count(l.Study.N), l.Figure(l.Mean, l.decimals),
		part.Words(l.Round(l.Min, l.decimals) + "…" + l.Round(l.Max, l.decimals)),
		l.Figure(float64(c.SigmaWithin), l.decimals), l.Figure(float64(c.SigmaOverall), l.decimals), outside,
	}
}

func (l link) indicesRow() []doc.Cell {
	row := []doc.Cell{part.Words(l.id)}
	for _, index := range []*spc.Index{l.Cp, l.Cpk, l.Pp, l.Ppk} {
		interval := doc.Cell{}
		if index != nil {
			interval = doc.Cell{Text: doc.Plain(l.interval(index)), Tone: doc.Muted}
		}
		row = append(row, l.Figure(float64(valueOf(index)), 2), interval)
	}
	id, tone := "measured-grade-unknown", doc.Muted
	switch l.grade() {
	case incapable:
		id, tone = "measured-grade-incapable", doc.Bad
	case marginal:
		id, tone = "measured-grade-marginal", doc.Caution
	case sound:
		id, tone = "measured-grade-sound", doc.Good
	}
	text := l.T(id)
	if l.Charts.Unstable() {
		text += ", " + l.T("measured-grade-unstable")
		if tone != doc.Bad {
			tone = doc.Caution
		}
	}
	return append(row, doc.Cell{Text: doc.Plain(text), Tone: tone})
}

func (l link) interval(index *spc.Index) string {
	return l.Fixed(index.Low, 2) + "…" + l.Fixed(index.High, 2)
}

// rate prints a share of rejects: in per cent from 0.1 % up, else in parts per million.
func rate(w part.Writer, share float64) string {
	const leastPercent, leastPPM = 1e-3, 1e-3
	switch ppm := 1e6 * share; {
	case math.IsNaN(share):
		return "—"
	case share >= leastPercent:
		return w.Sig(100*share, 3) + "\u00a0%"
	case ppm >= leastPPM:
		return w.Sig(ppm, 2) + "\u00a0ppm"
	default:
		return "<\u00a0" + w.Num(leastPPM) + "\u00a0ppm"
	}
}
