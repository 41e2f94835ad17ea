package chain

import (
	"math"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

// overLinks writes a sum with a term for each link.
func (b *builder) overLinks(term func(l *calc.Link) string) string {
	return sum(len(b.r.Links), func(i int) string { return term(&b.r.Links[i]) })
}

func (b *builder) maxMin() []doc.Section {
	r, linear := b.r, b.r.LinearWorst
	given := func(x float64) string { return b.Round(x, b.decimals+1) }
	half := func(x float64) string { return b.Round(x, b.fine+1) }
	nominal := "A_{Δ} = f(A_{1}, A_{2}, …) = " + b.num(linear.Nominal)
	if r.Linear {
		terms := b.overLinks(func(l *calc.Link) string { return b.times(l.Ratio, b.Round(l.Nominal, 6)) })
		if r.Offset != 0 {
			terms += " + " + bracketed(b.Round(r.Offset, 6))
		}
		nominal = "A_{Δ} = Σξ·A = " + terms + " = " + b.num(linear.Nominal)
	}
	blocks := []doc.Block{equation(b.T("max-min-label"),
		nominal,
		"C_{Δ} = Σξ·C = "+b.overLinks(func(l *calc.Link) string { return b.times(l.Ratio, given(l.Mid())) })+" = "+half(linear.Mid()),
		"T_{Δ} = Σ|ξ|·T = "+b.overLinks(func(l *calc.Link) string { return b.times(math.Abs(l.Ratio), given(l.Tolerance())) })+" = "+b.num(linear.Tolerance()),
		"ES_{Δ} = C_{Δ} + T_{Δ}/2 = "+half(linear.Mid())+" + "+half(linear.Tolerance()/2)+" = "+b.signed(linear.Upper),
		"EI_{Δ} = C_{Δ} − T_{Δ}/2 = "+half(linear.Mid())+" − "+half(linear.Tolerance()/2)+" = "+b.signed(linear.Lower),
		b.T("max-min-limits", "field", b.span(linear.Limits())),
	)}
	if !r.Linear {
		blocks = append(blocks, part.Say(b.T("max-min-true", "field", b.span(r.WorstCase.Limits()))))
	}
	return b.section("max_min", part.SheetTables, blocks...)
}

func (b *builder) probabilistic() []doc.Section {
	r, f, decimals := b.r, b.r.Probabilistic, b.sigmaDecimals()
	figure := func(x float64) string { return b.Round(x, decimals) }
	mean := "M_{Δ} = f(A + M) = " + figure(f.Mean)
	if r.Linear {
		mean = "M_{Δ} = A_{Δ} + Σξ·M = " + b.num(r.WorstCase.Nominal) + " + " + bracketed(figure(f.Mean-r.WorstCase.Nominal)) + " = " + figure(f.Mean)
	}
	squares := b.overLinks(func(l *calc.Link) string {
		if math.Abs(l.Ratio) == 1 {
			return figure(l.Sigma()) + "²"
		}
		return "(" + b.times(math.Abs(l.Ratio), figure(l.Sigma())) + ")²"
	})
	lines := []string{
		mean,
		"σ_{Δ} = √Σ(ξ·σ)² = √(" + squares + ") = " + figure(f.Sigma),
		"M_{Δ} ± t·σ_{Δ} = " + figure(f.Mean) + " ± " + b.Round(f.T, 3) + "·" + figure(f.Sigma) + " = " + b.span(f.Limits()),
	}
	if b.required != nil && f.Sigma > 0 {
		nearer := f.Cpk(*b.required) * 3 * f.Sigma
		lines = append(lines, "C_{pk} = "+bracketed(figure(nearer))+" / (3·"+figure(f.Sigma)+") = "+b.Fixed(f.Cpk(*b.required), 2))
	}
	blocks := []doc.Block{equation(b.T("probabilistic-label", "t", b.Round(f.T, 3), "risk", b.odds(f.Risk())), lines...)}
	if b.span(f.Checked) != b.span(f.Limits()) {
		blocks = append(blocks, part.Say(b.T("probabilistic-bent", "field", b.span(f.Checked))))
	}
	return b.section("probabilistic", part.SheetTables, blocks...)
}

func (b *builder) monteCarlo() []doc.Section {
	var blocks []doc.Block
	m, exact := b.r.MonteCarlo, b.r.Exact
	if m != nil {
		figure := func(x float64) string { return b.withUnit(b.Round(x, b.sigmaDecimals()), b.r.Unit) }
		text := b.T("simulation", "trials", b.Int(m.Trials), "mean", figure(m.Mean), "sigma", figure(m.Sigma), "seen", b.span(m.Seen))
		if b.required != nil {
			share, interval := m.Rejects()
			id := "simulation-rejects"
			if share == 0 {
				id = "simulation-no-rejects"
			}
			text += " " + b.T(id, "count", b.Int(m.Below+m.Above+m.Undefined), "share", b.odds(share), "low", b.odds(interval.Min), "high", b.odds(interval.Max))
		}
		blocks = append(blocks, part.Say(text))
	}
	if exact != nil && b.required != nil {
		blocks = append(blocks, part.Say(b.T("exact-tails", "below", b.odds(exact.Below), "above", b.odds(exact.Above))))
	}
	if b.rejects() > 0 && b.required.Holds(b.r.WorstCase.Limits()) {
		blocks = append(blocks, part.Aside(b.T("laws-untruncated")))
	}
	if m != nil && b.r.Probabilistic.Sigma+b.r.WorstCase.Tolerance() > 0 {
		blocks = append([]doc.Block{b.histogram()}, blocks...)
	}
	if blocks == nil {
		return nil
	}
	return b.section("monte_carlo", part.SheetCharts, blocks...)
}

func (b *builder) histogram() doc.Chart {
	m := b.r.MonteCarlo
	width := m.Span.Width() / float64(len(m.Counts))
	bars := doc.Series{Name: b.T("series-trials"), Shape: doc.Histogram, Tone: doc.Accent}
	for n, count := range m.Counts {
		bars.X = append(bars.X, m.Span.Min+(float64(n)+0.5)*width)
		bars.Y = append(bars.Y, 100*float64(count)/float64(m.Trials))
	}
	chart := doc.Chart{Caption: b.T("caption-histogram"), XLabel: b.titled("axis-closing"), YLabel: b.T("axis-share"), Height: 55, Series: []doc.Series{bars}}
	if b.r.Exact != nil {
		curve := doc.Series{Name: b.T("series-exact"), X: bars.X, Y: b.r.Exact.Density(bars.X)}
		for n := range curve.Y {
			curve.Y[n] *= 100 * width
		}
		if curve.Y != nil {
			chart.Series = append(chart.Series, curve)
		}
	}
	if b.required == nil {
		return chart
	}
	// A limit far outside would squeeze the histogram into a spike.
	const furthest = 3
	for _, limit := range []struct {
		id    string
		value float64
	}{{"rule-lower", b.required.Min}, {"rule-upper", b.required.Max}} {
		if math.Abs(limit.value-m.Span.Mid()) <= furthest*m.Span.Width() {
			chart.Rules = append(chart.Rules, doc.Rule{Label: b.T(limit.id, "value", b.num(limit.value)), Value: limit.value, OnX: true, Tone: doc.Bad, Dash: doc.Dashed})
		}
	}
	return chart
}

// shares is the Pareto chart. The smallest links of a long chain are summed up in its caption.
func (b *builder) shares() []doc.Section {
	const most, lettersAcross = 15, 80
	order, _ := b.byBlame()
	if len(order) < 2 {
		return nil
	}
	chart := doc.Chart{Caption: b.T("caption-pareto"), YLabel: b.T("axis-link-share"), Height: 55, Series: []doc.Series{
		{Name: b.T("series-tolerance"), Shape: doc.Bars, Tone: doc.Accent},
		{Name: b.T("series-variance"), Shape: doc.Bars, Tone: doc.Muted},
	}}
	shown, rest := order[:min(most, len(order))], calc.Share{Tolerance: 1, Variance: 1}
	for _, i := range shown {
		name, share := b.r.Links[i].ID, b.r.Shares[i]
		chart.Categories = append(chart.Categories, name)
		chart.Horizontal = chart.Horizontal || len([]rune(name))*len(shown) > lettersAcross
		for n, value := range []float64{share.Tolerance, share.Variance} {
			series := &chart.Series[n]
			series.Y, series.Labels = append(series.Y, 100*value), append(series.Labels, b.Sig(100*value, 2))
		}
		rest = calc.Share{Tolerance: rest.Tolerance - share.Tolerance, Variance: rest.Variance - share.Variance}
	}
	if len(order) > most {
		chart.Caption += ". " + b.T("pareto-rest", "count", b.Int(len(order)-most), "tolerance", b.Percent(rest.Tolerance, 0), "variance", b.Percent(rest.Variance, 0))
	}
	if chart.Horizontal {
		chart.Height = 22 + 7*float64(len(shown))
	}
	return b.section("shares", part.SheetCharts, chart)
}
