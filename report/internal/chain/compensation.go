package chain

import (
	"math"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
)

func (b *builder) compensationConclusions() (all []string) {
	r := b.r
	if r.Fitting != nil {
		all = append(all, b.fittingInWords(r.Fitting))
	}
	if r.Shims != nil {
		all = append(all, b.shimsInWords(r.Shims))
	}
	if r.Groups != nil {
		all = append(all, b.groupsInWords(r.Groups))
	}
	return all
}

func (b *builder) fittingInWords(f *calc.Fitting) string {
	l := &b.r.Links[f.Link]
	pairs := []string{"link", called(l), "size", b.inLine(&calc.Link{Size: f.Size}), "most", b.length(f.Compensation), "field", b.span(f.Target)}
	switch {
	case f.Compensation > 0:
		return b.T("fitting-words", pairs...)
	case f.Correction != 0:
		return b.T("fitting-shift-only", pairs...)
	default:
		return b.T("fitting-needless", pairs...)
	}
}

func (b *builder) shimsInWords(s *calc.ShimSet) string {
	l := &b.r.Links[s.Link]
	all := calc.Range{Min: s.Shims[0].Size.Min, Max: s.Shims[len(s.Shims)-1].Size.Max}
	return b.N("shims-words", len(s.Shims), "link", called(l), "sizes", b.span(all), "step", b.length(s.Step/math.Abs(l.Ratio)), "tolerance", b.length(s.Tolerance), "field", b.span(s.Target))
}

func (b *builder) groupsInWords(g *calc.Groups) string {
	if g.Obstacle != calc.NoObstacle {
		return b.T("groups-"+string(g.Obstacle), "increasing", b.length(g.Increasing), "decreasing", b.length(g.Decreasing),
			"offset", b.withUnit(b.signed(g.Offset), b.r.Unit), "most", b.Int(calc.MostGroups))
	}
	if len(g.Groups) == 1 {
		return b.T("groups-needless")
	}
	const negligible = 0.0005
	unmatched := b.T("groups-unmatched", "share", b.Percent(g.Unmatched, 1))
	if g.Unmatched < negligible {
		unmatched = b.T("groups-matched")
	}
	return b.N("groups-words", len(g.Groups), "field", b.span(groupsField(g))) + " " + unmatched
}

func (b *builder) compensation() []doc.Section {
	blocks := b.compensationBlocks(b.r.Fitting, b.r.Shims, b.r.Groups)
	if blocks == nil {
		return nil
	}
	return b.section("compensation", part.SheetTables, blocks...)
}

// compensationBlocks gives the working and the shop's table for each that is not nil.
func (b *builder) compensationBlocks(f *calc.Fitting, s *calc.ShimSet, g *calc.Groups) (blocks []doc.Block) {
	if f != nil {
		blocks = append(blocks, b.fittingBlocks(f)...)
	}
	if s != nil {
		blocks = append(blocks, b.shimBlocks(s)...)
	}
	if g != nil {
		blocks = append(blocks, part.Say(b.groupsInWords(g)))
		if len(g.Groups) > 1 {
			blocks = append(blocks, b.groupsTable(g), part.Aside(b.T("legend-groups")))
		}
	}
	return blocks
}

func (b *builder) fittingBlocks(f *calc.Fitting) []doc.Block {
	if f.Compensation == 0 {
		return []doc.Block{part.Say(b.fittingInWords(f))}
	}
	l, worst := &b.r.Links[f.Link], b.r.WorstCase.Limits()
	figure := func(x float64) string { return b.Round(x, b.fine+1) }
	stock, cut := "", b.T("fitting-shrinks", "link", l.ID)
	if l.Surface == calc.Hole {
		stock, cut = "−", b.T("fitting-grows", "link", l.ID)
	}
	working := equation(b.T("fitting-label", "link", l.ID),
		"V = Σ|ξ|·T − T_{Δ} = "+b.num(worst.Width())+" − "+b.num(f.Target.Width())+" = "+b.num(f.Compensation),
		"Δ_{k} = "+stock+"V/2 + ξ_{k}·(C_{Δ} − Σξ·C) = "+stock+figure(f.Compensation/2)+" + ("+b.ratio(l.Ratio)+")·("+
			figure(f.Target.Mid()-b.r.WorstCase.Nominal)+" − "+bracketed(figure(b.r.WorstCase.Mid()))+") = "+locale.Signed(figure(f.Correction)),
	)
	made := append(doc.Plain(b.T("fitting-make", "link", l.ID)+" "), b.Drawn(b.shown(f.Size), "")...)
	working.Lines = append(working.Lines, made)
	table := doc.Table{Caption: b.T("caption-cuts", "link", l.ID, "unit", b.Unit(b.r.Unit)), Columns: b.figureColumns("column-measured", "column-cut-least", "column-cut-most")}
	decimals := max(decimalsOf(f.Target.Min, b.fine), decimalsOf(f.Target.Max, b.fine), decimalsOf(f.Compensation, b.fine), decimalsOf(f.Cuts[1].Remove.Min, b.fine))
	for _, row := range f.Cuts {
		table.Rows = append(table.Rows, []doc.Cell{b.Figure(row.Measured, decimals), b.Figure(row.Remove.Min, decimals), b.Figure(row.Remove.Max, decimals)})
	}
	before := b.T("fitting-before", "before", b.span(f.Before), "share", b.odds(f.Share), "field", b.span(f.Target))
	return []doc.Block{working, part.Say(before + " " + cut), table, part.Aside(b.T("legend-cuts"))}
}

func (b *builder) shimBlocks(s *calc.ShimSet) []doc.Block {
	l := &b.r.Links[s.Link]
	working := equation(b.T("shims-label", "link", l.ID),
		b.T("shims-spread", "spread", b.num(s.Spread)),
		"S = T_{Δ} − |ξ_{k}|·T_{k} = "+b.num(s.Target.Width())+" − "+b.times(math.Abs(l.Ratio), b.num(s.Tolerance))+" = "+b.num(s.Step),
		b.T("shims-count", "spread", b.num(s.Spread), "step", b.num(s.Step), "ratio", b.Round(s.Spread/s.Step, 2), "count", b.Int(len(s.Shims))),
	)
	table := doc.Table{
		Caption: b.T("caption-shims", "link", l.ID, "unit", b.Unit(b.r.Unit)),
		Columns: b.figureColumns("column-number", "column-gap-from", "column-gap-to", "column-shim-least", "column-shim-most", "column-assemblies"),
	}
	decimals := b.decimals
	for _, shim := range s.Shims[:min(2, len(s.Shims))] {
		decimals = max(decimals, decimalsOf(shim.Size.Min, b.fine+1), decimalsOf(shim.Size.Max, b.fine+1), decimalsOf(shim.Gap.Min, b.fine+1))
	}
	for n, shim := range s.Shims {
		table.Rows = append(table.Rows, []doc.Cell{
			b.Count(n + 1), b.Figure(shim.Gap.Min, decimals), b.Figure(shim.Gap.Max, decimals),
			b.Figure(shim.Size.Min, decimals), b.Figure(shim.Size.Max, decimals), b.Share(shim.Share),
		})
	}
	return []doc.Block{working, table, part.Aside(b.T("legend-shims"))}
}

// groupsTable has a column for each link of a short chain, and a row for each link of a long one.
func (b *builder) groupsTable(g *calc.Groups) doc.Table {
	const mostAcross = 4
	limits := func(r calc.Range) doc.Cell { return part.Words(b.Range(r, max(b.decimals+1, b.fine))) }
	table := doc.Table{Caption: b.T("caption-groups", "unit", b.Unit(b.r.Chain.Unit)), Columns: []doc.Column{{Title: doc.Plain(b.T("column-group")), Align: doc.Centre}}}
	if len(b.r.Links) > mostAcross {
		table.Columns = append(table.Columns, part.TextColumn(b.T("column-link")), part.FigureColumn(b.T("column-limits")))
		for n, group := range g.Groups {
			for i, size := range group.Links {
				table.Rows = append(table.Rows, []doc.Cell{b.Count(n + 1), part.Words(b.r.Links[i].ID), limits(size.Limits())})
			}
			table.Rows = append(table.Rows, bold(b.Count(n+1), part.Words(b.closing), limits(group.Closing)))
		}
		return table
	}
	for i := range b.r.Links {
		table.Columns = append(table.Columns, doc.Column{Title: doc.Plain(b.r.Links[i].ID), Align: doc.Right})
	}
	table.Columns = append(table.Columns, doc.Column{Title: doc.Plain(b.closing), Align: doc.Right}, part.FigureColumn(b.T("column-assemblies")))
	for n, group := range g.Groups {
		row := []doc.Cell{b.Count(n + 1)}
		for _, size := range group.Links {
			row = append(row, limits(size.Limits()))
		}
		table.Rows = append(table.Rows, append(row, limits(group.Closing), b.Share(group.Share)))
	}
	return table
}
