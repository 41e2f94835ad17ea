package chain

import (
	"math"
	"strings"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
)

func (b *builder) celsius(t float64) string {
	if math.IsNaN(t) {
		return b.T("state-working-temperature")
	}
	return locale.Signed(b.Round(t, 1)) + "\u00a0°C"
}

func (b *builder) hours(h float64) string {
	if h < 100 {
		return b.T("hours", "n", b.Sig(h, 3))
	}
	return b.T("hours", "n", b.Int(int(math.Round(h))))
}

func (b *builder) age(hours float64) string {
	switch {
	case math.IsNaN(hours):
		return b.T("state-end-of-life")
	case hours == 0:
		return b.T("state-new")
	default:
		return b.T("state-after", "hours", b.hours(hours))
	}
}

func (b *builder) operatingConclusions() []string {
	o := b.r.Operating
	if o == nil {
		return nil
	}
	worst := o.States[o.Worst]
	first := b.T("conclusion-operating", "lower", b.signed(o.Limits.Min), "upper", b.withUnit(b.signed(o.Limits.Max), b.r.Unit),
		"field", b.span(b.envelope()), "against", b.against(b.envelope()))
	if len(o.States) > 1 {
		first += " " + b.T("conclusion-worst-state", "temperature", b.celsius(worst.Celsius), "age", b.age(worst.Hours))
	}
	var doubts []string
	if o.NoThermal != nil {
		doubts = append(doubts, b.T("conclusion-no-thermal", "links", b.ids(o.NoThermal)))
	}
	if o.NoDrift != nil {
		doubts = append(doubts, b.T("conclusion-no-drift", "links", b.ids(o.NoDrift)))
	}
	if f := b.r.Probabilistic; o.Optimistic {
		doubts = append(doubts, b.T("conclusion-optimistic", "narrow", b.length(o.Technological.Half), "wide", b.length(f.T*f.Sigma)))
	}
	endurance := b.endurance()
	if o.AssembleTo != nil && !o.AssembleTo.Holds(*b.required) {
		endurance = append(endurance, b.T("conclusion-assemble-to", "field", b.span(*o.AssembleTo)))
	}
	return []string{first, strings.Join(endurance, " "), strings.Join(doubts, " ")}
}

// endurance says for which temperatures and for how long the requirement holds.
func (b *builder) endurance() (sentences []string) {
	o := b.r.Operating
	switch t := o.Temperatures; {
	case t == nil:
	case t.Never:
		sentences = append(sentences, b.T("endurance-no-temperature"))
	case math.IsInf(t.Min, 0) && math.IsInf(t.Max, 0):
		sentences = append(sentences, b.T("endurance-any-temperature"))
	case math.IsInf(t.Min, 0):
		sentences = append(sentences, b.T("endurance-up-to", "max", b.celsius(t.Max)))
	case math.IsInf(t.Max, 0):
		sentences = append(sentences, b.T("endurance-down-to", "min", b.celsius(t.Min)))
	default:
		sentences = append(sentences, b.T("endurance-temperatures", "min", b.celsius(t.Min), "max", b.celsius(t.Max)))
	}
	switch life := o.Life; {
	case life == nil:
	case life.Never:
		sentences = append(sentences, b.T("endurance-no-life"))
	case math.IsInf(life.Max, 0):
		sentences = append(sentences, b.T("endurance-any-life"))
	default:
		sentences = append(sentences, b.T("endurance-life", "hours", b.hours(life.Max)))
	}
	return sentences
}

func (b *builder) operating() []doc.Section {
	o := b.r.Operating
	if o == nil {
		return nil
	}
	blocks := []doc.Block{explain(b.T("operating-intro"))}
	if rates := b.ratesTable(); rates.Rows != nil {
		blocks = append(blocks, rates)
	}
	blocks = append(blocks, b.componentsTable(), b.operatingEquation(), b.statesTable())
	if endurance := b.endurance(); endurance != nil {
		blocks = append(blocks, part.Say(strings.Join(endurance, " ")), part.Aside(b.T("endurance-caveat")))
	}
	switch {
	case o.AssembleTo != nil:
		blocks = append(blocks, part.Say(b.T("conclusion-assemble-to", "field", b.span(*o.AssembleTo))))
	case o.Verdict == calc.Fail:
		blocks = append(blocks, part.Say(b.T("operating-no-field")))
	}
	return b.section("operating", part.SheetTables, blocks...)
}

func (b *builder) spread(s calc.Spread, decimals int) string {
	if s.Half == 0 {
		return locale.Signed(b.Round(s.Mean, decimals))
	}
	return locale.Signed(b.Round(s.Mean, decimals)) + "\u00a0±\u00a0" + b.Round(s.Half, decimals)
}

// ratesTable lists each link's shifts in the reported state, and what was assumed about it.
func (b *builder) ratesTable() doc.Table {
	o, service, decimals := b.r.Operating, b.r.Chain.Service, b.fine+1
	rise := o.Celsius - calc.RoomCelsius
	table := doc.Table{
		Caption: b.T("caption-rates", "unit", b.Unit(b.r.Chain.Unit)),
		Columns: []doc.Column{
			part.TextColumn(b.T("column-link")), part.FigureColumn(b.T("column-ratio")), part.FigureColumn("K"),
			part.TextColumn(b.T("column-expansion")), part.FigureColumn(b.T("column-heat-shift")), part.FigureColumn(b.T("column-wear-shift")),
		},
	}
	known := false
	for i, rate := range o.Rates {
		l := &b.r.Links[i]
		expansion, heat, wear := "—", "—", "—"
		switch micro := func(s calc.Spread) string { return strings.TrimPrefix(b.spread(s.Times(1e6), 3), "+") }; {
		case rate.Material != nil:
			expansion = b.T("expansion-assumed", "value", micro(rate.Material.Expansion), "material", l.Material)
		case l.Expansion != nil && l.Thermal == nil:
			expansion = micro(*l.Expansion)
		}
		if rate.PerDegree != (calc.Spread{}) && !math.IsNaN(rise) {
			heat, known = b.spread(rate.PerDegree.Times(rise), decimals), true
		}
		if l.Drift != nil && service.Ageing == nil {
			wear, known = b.spread(rate.PerHour.Times(service.Hours), decimals), true
		}
		table.Rows = append(table.Rows, []doc.Cell{part.Words(l.ID), b.ratioCell(l.Ratio), b.Figure(rate.K, 3), part.Words(expansion), part.Words(heat), part.Words(wear)})
	}
	if !known {
		table.Rows = nil
	}
	return table
}

func (b *builder) componentsTable() doc.Table {
	o, service, decimals := b.r.Operating, b.r.Chain.Service, b.fine+1
	computed, given := b.T("basis-links", "p", b.Round(o.P, 3)), b.T("basis-given")
	made, heat, wear := computed, b.T("basis-none"), b.T("basis-none")
	if service.K != 0 {
		made += ", K\u00a0=\u00a0" + b.Round(service.K, 3)
	}
	switch {
	case o.FromRequirement:
		made = b.T("basis-requirement")
	case service.Technological != nil:
		made = given
	}
	switch {
	case service.Thermal != nil:
		heat = given
	case service.Temperature != nil:
		heat = "ΔT = " + b.Round(o.Celsius, 1) + " − 20 = " + b.Round(o.Celsius-calc.RoomCelsius, 1) + "\u00a0°C"
	}
	switch {
	case service.Ageing != nil:
		wear = given
	case service.Hours > 0:
		wear = "Δt = " + b.hours(service.Hours)
	}
	row := func(id, basis string, s calc.Spread) []doc.Cell {
		return []doc.Cell{part.Words(b.T(id)), part.Words(basis), b.Deviation(s.Mean, decimals), b.Figure(s.Half, decimals)}
	}
	return doc.Table{
		Caption: b.T("caption-components", "unit", b.Unit(b.r.Unit)),
		Columns: append([]doc.Column{part.TextColumn(b.T("column-component")), part.TextColumn(b.T("column-basis"))}, b.figureColumns("column-shift", "column-half-field")...),
		Rows: [][]doc.Cell{
			row("component-technological", made, o.Technological), row("component-temperature", heat, o.Temperature),
			row("component-time", wear, o.Time), bold(row("component-total", "", o.Total)...),
		},
	}
}

func (b *builder) operatingEquation() doc.Equation {
	o := b.r.Operating
	figure := func(x float64) string { return b.Round(x, b.fine+1) }
	parts := []calc.Spread{o.Technological, o.Temperature, o.Time}
	k, mean, half := b.Round(o.Safety, 3), figure(o.Total.Mean), figure(o.Total.Half)
	return equation(b.T("operating-label", "k", k),
		"M_{Σ} = ΣM = "+sum(len(parts), func(n int) string { return figure(parts[n].Mean) })+" = "+mean,
		"δ_{Σ} = √Σδ² = √("+sum(len(parts), func(n int) string { return figure(parts[n].Half) + "²" })+") = "+half,
		"k·(M_{Σ} − δ_{Σ}) = "+k+"·("+mean+" − "+half+") = "+locale.Signed(figure(o.Limits.Min)),
		"k·(M_{Σ} + δ_{Σ}) = "+k+"·("+mean+" + "+half+") = "+locale.Signed(figure(o.Limits.Max)),
	)
}

func (b *builder) statesTable() doc.Table {
	o, nominal := b.r.Operating, b.r.WorstCase.Nominal
	table := doc.Table{
		Caption: b.T("caption-states", "unit", b.Unit(b.r.Unit)),
		Columns: append([]doc.Column{part.TextColumn(b.T("column-state"))}, b.figureColumns("column-lower", "column-upper", "column-least", "column-greatest")...),
	}
	if b.required != nil {
		table.Columns = append(table.Columns, part.FigureColumn(b.T("column-margin")))
	}
	for n, state := range o.States {
		sizes := calc.Range{Min: nominal + state.Limits.Min, Max: nominal + state.Limits.Max}
		name := b.celsius(state.Celsius) + ", " + b.age(state.Hours)
		if n == o.Worst && len(o.States) > 1 {
			name = b.T("state-worst", "state", name)
		}
		row := []doc.Cell{part.Words(name), b.Deviation(state.Limits.Min, b.fine), b.Deviation(state.Limits.Max, b.fine), b.Figure(sizes.Min, b.fine), b.Figure(sizes.Max, b.fine)}
		if b.required != nil {
			margin := b.Deviation(b.required.Margin(sizes), b.fine)
			if !b.required.Holds(sizes) {
				margin.Tone = doc.Bad
			}
			row = append(row, margin)
		}
		if n == o.Worst {
			row = bold(row...)
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}
