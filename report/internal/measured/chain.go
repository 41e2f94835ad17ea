package measured

import (
	"math"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

func (s shop) asMeasured() *record.Probabilistic {
	f := s.Measured.Field
	out := &record.Probabilistic{Mean: record.Length(f.Mean), Sigma: record.Number(f.Sigma), T: record.Number(f.T), Limits: *record.LimitsOf(f.Limits())}
	if s.Chain.Required != nil && f.Sigma > 0 {
		out.Cpk = new(record.Number(f.Cpk(*s.Chain.Required)))
	}
	return out
}

// drawnRejects is the share of rejects that the drawing predicts; NaN where no method gave one.
func (s shop) drawnRejects() float64 {
	switch {
	case s.Result.Exact != nil:
		return s.Result.Exact.Below + s.Result.Exact.Above
	case s.MonteCarlo != nil:
		share, _ := s.MonteCarlo.Rejects()
		return share
	default:
		return math.NaN()
	}
}

// fieldDecimals are those of the limits of the closing link, with more where a field just outside
// the requirement would print as inside it.
func (s shop) fieldDecimals() int {
	const most = 9
	decimals := max(0, decimalsFor(max(s.Probabilistic.Sigma, s.Measured.Field.Sigma))-1)
	if required := s.Chain.Required; required != nil {
		for _, f := range []calc.Field{s.Probabilistic, s.Measured.Field} {
			for excess := -required.Margin(f.Checked); excess > 0 && excess < math.Pow10(-decimals) && decimals < most; {
				decimals++
			}
		}
	}
	return decimals
}

func (s shop) chainBlocks() []doc.Block {
	unit, decimals := s.unit, s.fieldDecimals()
	t := doc.Table{Columns: []doc.Column{
		part.TextColumn(s.T("measured-closing-title")), part.FigureColumn(s.T("measured-by-drawing")), part.FigureColumn(s.T("measured-by-shop")),
	}}
	row := func(title string, cell func(calc.Field) doc.Cell) {
		t.Rows = append(t.Rows, []doc.Cell{part.Words(title), cell(s.Probabilistic), cell(s.Measured.Field)})
	}
	row(s.T("measured-row-mean", "unit", unit), func(f calc.Field) doc.Cell { return s.Figure(f.Mean, decimals+1) })
	row(s.T("measured-row-sigma", "unit", unit), func(f calc.Field) doc.Cell { return s.Figure(f.Sigma, decimals+1) })
	row(s.T("measured-row-field", "unit", unit, "t", s.Round(s.Probabilistic.T, 2)), func(f calc.Field) doc.Cell { return part.Words(s.Range(f.Checked, decimals)) })
	if required := s.Chain.Required; required != nil {
		row(s.T("measured-row-holds", "required", s.Range(*required, max(6, decimals)), "unit", unit), func(f calc.Field) doc.Cell {
			if required.Holds(f.Checked) {
				return doc.Cell{Text: doc.Plain(s.T("measured-yes")), Tone: doc.Good}
			}
			return doc.Cell{Text: doc.Plain(s.T("measured-no")), Tone: doc.Bad, Bold: true}
		})
		row("Cpk", func(f calc.Field) doc.Cell { return s.Figure(f.Cpk(*required), 2) })
		t.Rows = append(t.Rows, []doc.Cell{
			part.Words(s.T("measured-row-rejects")), part.Words(rate(s.Writer, s.drawnRejects())), part.Words(rate(s.Writer, s.Measured.Rejects)),
		})
	}
	blocks := []doc.Block{part.Say(s.T("measured-chain-how")), s.substitutions(), t}
	if s.compensated() {
		blocks = append(blocks, part.Aside(s.T("measured-before-compensation")))
	}
	return blocks
}

func (s shop) compensated() bool { return s.Fitting != nil || s.Shims != nil || s.Groups != nil }

// substitutions shows what replaced the assumed law of each measured link.
func (s shop) substitutions() doc.Table {
	t := doc.Table{Columns: s.columns("measured-ratio", "measured-centre-drawn", "measured-centre-made", "measured-sigma-drawn", "measured-sigma-made")}
	for _, l := range s.links {
		if l.Link < 0 || l.Study.N < 2 {
			continue
		}
		drawn := &s.Links[l.Link]
		t.Rows = append(t.Rows, []doc.Cell{
			part.Words(l.id + ", " + l.unit), s.Writer.Exact(math.Round(1e4*drawn.Ratio) / 1e4),
			s.Figure(drawn.Nominal+drawn.Centre(), l.decimals), s.Figure(l.Mean, l.decimals),
			s.Figure(drawn.Sigma(), l.decimals), s.Figure(l.SigmaOverall, l.decimals),
		})
	}
	return t
}
