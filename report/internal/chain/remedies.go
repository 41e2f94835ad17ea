package chain

import (
	"slices"
	"unicode"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
)

// remedyInWords says what to change and what comes of it.
func (b *builder) remedyInWords(m *calc.Remedy) string {
	sizes := b.sizesInLine(m.Links, m.Changed)
	var text string
	switch m.Kind {
	case calc.Fit:
		return b.fittingInWords(m.Fitting)
	case calc.Adjust:
		return b.shimsInWords(m.Shims)
	case calc.AssembleTo:
		return b.T("remedy-assemble-to", "field", b.span(m.Field))
	case calc.Sort:
		if m.Changed != nil {
			text = b.recentringInWords(m) + " "
		}
		return text + b.groupsInWords(m.Groups)
	case calc.AcceptRisk:
		text = b.T("remedy-accept-risk")
	case calc.Recentre:
		text = b.recentringInWords(m)
	default:
		text = b.T("remedy-tighten", "sizes", sizes)
		if m.Bought {
			text += " " + b.T("remedy-bought")
		}
	}
	result := "remedy-result"
	if m.Probabilistic {
		result += "-probabilistic"
	}
	text += " " + b.T(result, "field", b.span(m.Field), "risk", b.odds(b.r.Probabilistic.Risk()))
	if o := b.r.Operating; o != nil && o.NoThermal == nil && o.NoDrift == nil {
		text += " " + b.T("remedy-in-service")
	}
	return text
}

func (b *builder) recentringInWords(m *calc.Remedy) string {
	i := m.Changed[0]
	before, after := &b.r.Links[i], &m.Links[i]
	shift := b.withUnit(locale.Signed(b.Round(after.Mid()-before.Mid(), max(b.decimals, 4)+1)), b.unitOf(before))
	return b.T("remedy-recentre", "link", called(before), "shift", shift, "size", b.inLine(after))
}

func (b *builder) recommendation(m *calc.Remedy) string {
	id := "reason-" + string(m.Kind)
	if m.Kind == calc.Tighten {
		id += "-" + m.Difficulty().String()
	}
	words := []rune(b.remedyInWords(m))
	words[0] = unicode.ToLower(words[0])
	return b.T("conclusion-remedy", "remedy", string(words), "reason", b.T(id, "grade", m.Grade.String()))
}

// find gives the remedy of one of the kinds, by one method.
func (b *builder) find(probabilistic bool, kinds ...calc.RemedyKind) *calc.Remedy {
	remedies := b.r.Advice.Remedies
	n := slices.IndexFunc(remedies, func(m calc.Remedy) bool { return m.Probabilistic == probabilistic && slices.Contains(kinds, m.Kind) })
	if n < 0 {
		return nil
	}
	return &remedies[n]
}

func (b *builder) remedyConclusions() []string {
	a := b.r.Advice
	if a == nil {
		return nil
	}
	if len(a.Remedies) == 0 {
		return []string{b.noRemedy()}
	}
	best := &a.Remedies[0]
	advice := b.recommendation(best)
	full, partial := b.find(false, calc.Recentre, calc.Tighten), b.find(true, calc.Recentre, calc.Tighten, calc.AcceptRisk)
	uneconomic := func(m *calc.Remedy) bool { return m == nil || m.Difficulty() == calc.Uneconomic }
	if best.Kind == calc.Tighten || a.MeanTolerance == 0 || b.r.Operating != nil || !uneconomic(full) || !uneconomic(partial) {
		return []string{advice}
	}
	return []string{b.T("conclusion-uneconomic", "full", b.meanTolerance(a.MeanTolerance), "partial", b.meanTolerance(a.MeanProbable)), advice}
}

func (b *builder) noRemedy() string {
	if b.r.Operating != nil && b.r.Operating.Verdict == calc.Fail {
		return b.T("operating-no-field")
	}
	return b.T("conclusion-no-remedy")
}

// meanTolerance is given in micrometres where it is a few of them.
func (b *builder) meanTolerance(tolerance float64) string {
	const few = 0.02
	if mm := tolerance * b.r.Chain.Unit.Millimetres(); mm > 0 && mm < few {
		return b.withUnit(b.Sig(1000*mm, 2), calc.Micrometre)
	}
	return b.withUnit(b.Sig(tolerance, 2), b.r.Chain.Unit)
}

func (b *builder) remedies() []doc.Section {
	a := b.r.Advice
	if a == nil {
		return nil
	}
	if len(a.Remedies) == 0 {
		return b.section("remedies", part.SheetTables, part.Say(b.noRemedy()))
	}
	best := &a.Remedies[0]
	blocks := []doc.Block{b.waysTable(), part.Aside(b.T("legend-ways"))}
	if b.r.Operating != nil && a.Target != nil {
		blocks = append(blocks, part.Say(b.T("remedy-target", "field", b.span(*a.Target))))
	}
	blocks = append(blocks, part.Say(b.recommendation(best)))
	blocks = append(blocks, b.compensationBlocks(best.Fitting, best.Shims, best.Groups)...)
	if table := b.changesTable(); table.Rows != nil {
		blocks = append(blocks, table)
	}
	return b.section("remedies", part.SheetTables, blocks...)
}

// waysTable compares the five ways to reach the accuracy.
func (b *builder) waysTable() doc.Table {
	a := b.r.Advice
	table := doc.Table{Caption: b.T("caption-ways"), Columns: []doc.Column{
		part.TextColumn(b.T("column-way")), part.TextColumn(b.T("column-change")), part.TextColumn(b.T("column-effort")), part.TextColumn(b.T("column-assessment")),
	}}
	full := b.find(false, calc.Recentre, calc.Tighten)
	for _, way := range []struct {
		id     string
		remedy *calc.Remedy
	}{
		{"full", full}, {"partial", b.find(true, calc.Recentre, calc.Tighten, calc.AcceptRisk)},
		{"groups", b.find(false, calc.Sort)}, {"fitting", b.find(false, calc.Fit)}, {"adjustment", b.find(false, calc.Adjust)},
	} {
		name, m := part.Words(b.T("accuracy-"+way.id)), way.remedy
		if m == nil {
			why, assessment := b.whyNot(way.id, full)
			table.Rows = append(table.Rows, []doc.Cell{name, part.Words(why), part.Words("—"), {Text: doc.Plain(b.T(assessment)), Tone: doc.Muted}})
			continue
		}
		assessment := doc.Cell{Text: doc.Plain(b.T("assessment-possible"))}
		switch {
		case m == &a.Remedies[0]:
			assessment = doc.Cell{Text: doc.Plain(b.T("assessment-recommended")), Tone: doc.Good, Bold: true}
		case m.Difficulty() == calc.Uneconomic:
			assessment = doc.Cell{Text: doc.Plain(b.T("assessment-uneconomic")), Tone: doc.Caution}
		}
		table.Rows = append(table.Rows, []doc.Cell{name, part.Words(b.remedyInWords(m)), part.Words(b.effort(m)), assessment})
	}
	return table
}

func (b *builder) whyNot(way string, full *calc.Remedy) (why, assessment string) {
	a := b.r.Advice
	switch compensating := way != "full" && way != "partial"; {
	case full != nil && full.Kind == calc.Recentre:
		return b.T("why-needless"), "assessment-needless"
	case way == "partial" && full != nil:
		return b.T("why-same"), "assessment-needless"
	case !compensating && b.r.Chain.Service.Technological != nil:
		return b.T("why-given-component"), "assessment-impossible"
	case !compensating && b.holdsAtAssembly() && b.r.Operating.FromRequirement:
		return b.T("why-compensated"), "assessment-needless"
	case !compensating || a.Target == nil:
		return b.T("why-no-room"), "assessment-impossible"
	case way == "groups" && a.Groups != nil:
		return b.groupsInWords(a.Groups), "assessment-impossible"
	case !b.r.Linear:
		return b.T("why-nonlinear"), "assessment-not-computed"
	default:
		return b.T("why-no-compensator"), "assessment-impossible"
	}
}

func (b *builder) effort(m *calc.Remedy) string {
	switch m.Kind {
	case calc.Tighten:
		return b.N("effort-tighten", len(m.Changed), "grade", m.Grade.String())
	case calc.Sort:
		return b.T("effort-selective")
	case calc.Fit:
		return b.T("effort-fitting", "share", b.odds(m.Fitting.Share))
	case calc.Adjust:
		if m.Grade > 0 {
			return b.T("effort-adjustment-grade", "grade", m.Grade.String())
		}
		return b.T("effort-adjustment")
	default:
		return b.T("effort-none")
	}
}

// changesTable lists in full the sizes that the two kinds of interchangeability change.
func (b *builder) changesTable() doc.Table {
	table := doc.Table{Caption: b.T("caption-changes", "unit", b.Unit(b.r.Chain.Unit)), Columns: []doc.Column{
		part.TextColumn(b.T("column-link")), {Title: doc.Plain(b.T("column-now")), Align: doc.Centre},
	}}
	var shown []*calc.Remedy
	var changed []int
	for n, id := range []string{"accuracy-full", "accuracy-partial"} {
		if m := b.find(n == 1, calc.Tighten); m != nil {
			shown, changed = append(shown, m), append(changed, m.Changed...)
			table.Columns = append(table.Columns, doc.Column{Title: doc.Plain(b.T(id)), Align: doc.Centre})
		}
	}
	slices.Sort(changed)
	for _, i := range slices.Compact(changed) {
		now := &b.r.Links[i]
		row := []doc.Cell{part.Words(now.ID), {Text: b.drawn(now)}}
		for _, m := range shown {
			cell := doc.Cell{Text: b.drawn(&m.Links[i])}
			if m.Links[i].Size == now.Size {
				cell = doc.Cell{Text: doc.Plain(b.T("unchanged")), Tone: doc.Muted}
			}
			row = append(row, cell)
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}
