package overview

import (
	"slices"
	"time"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
	"dimchain/report/record"
)

// period is what the report says of one month.
type period struct {
	month     month
	entries   []*entry // worst first, so the unsolved ones lead
	score     score
	files     int
	changes   changes
	processes []process
}

func (h history) period(m month) period {
	p := period{month: m, entries: h.months[m], score: scoreOf(h.months[m]), changes: h.changes(m), processes: h.processes(m)}
	files := map[string]bool{}
	for _, e := range p.entries {
		files[e.key] = true
	}
	p.files = len(files)
	return p
}

func (p period) empty() bool { return len(p.entries) == 0 && len(p.processes) == 0 }

func (p period) unsolved() []*entry { return p.entries[:p.score[record.Unsolved]] }

func (p period) solved() []*entry { return p.entries[p.score[record.Unsolved]:] }

func (p period) record() record.Month {
	result := record.Month{
		Month: p.month.start().Format(monthLayout), Files: p.files, Chains: p.score.solved(),
		Verdicts: map[string]int{}, Unsolved: p.score[record.Unsolved],
	}
	for _, verdict := range bestFirst {
		result.Verdicts[string(verdict)] = p.score[verdict]
	}
	return result
}

// Monthly is the quality report for the month that holds day, by the clock of day's location.
// The revisions come oldest first.
func Monthly(p *locale.Printer, day time.Time, revisions []record.Revision, signatures doc.Signatures) (record.Month, doc.Document) {
	w := newWriter(p)
	h := newHistory(revisions, day.Location())
	m := monthOf(day)
	now, before := h.period(m), h.period(m-1)
	products := groupBy(now.entries, func(t *record.Table) string { return t.Product })
	shops := groupBy(now.entries, func(t *record.Table) string { return t.Shop })
	culprits := w.culprits(now.entries)

	front := []doc.Block{w.monthBanner(now)}
	if conclusions := w.conclusions(now, before, products, shops, culprits); len(conclusions) > 0 {
		front = append(front, doc.List{Title: w.T("monthly-conclusions"), Numbered: true, Items: conclusions})
	}
	if !now.empty() {
		front = append(front, w.headlineFigures(now, before))
	}
	sheet := w.T("monthly-sheet-report")
	sections := []doc.Section{{Sheet: sheet, Blocks: front}}
	if chart, figures := w.trend(h, m); chart != nil {
		sections = append(sections, doc.Section{
			Title: w.T("monthly-trend"), Sheet: w.T("monthly-sheet-groups"), Blocks: []doc.Block{*chart, figures},
		})
	}
	sections = slices.Concat(sections,
		w.groupSections("product", products),
		w.groupSections("shop", shops),
		w.changeSections(now.changes, m),
		w.paretoSections(culprits),
		w.capabilitySections(now.processes, m),
		w.unsolvedSections(now.unsolved()),
		w.chainSheet(now.solved()),
		[]doc.Section{{Sheet: sheet, Blocks: []doc.Block{part.Aside(w.T("monthly-rules")), signatures}}},
	)
	return now.record(), doc.Document{Title: w.T("monthly-title", "month", w.monthName(m)), Sections: sections}
}

func (w writer) monthBanner(p period) doc.Banner {
	s := p.score
	banner := doc.Banner{Text: sentences(
		w.T("monthly-size", "files", w.Int(p.files), "chains", w.Int(s.solved())),
		w.counted("summary-conditional", s.holding()-s[calc.Pass]),
		w.counted("summary-unchecked", s[calc.Unchecked]),
	)}
	switch {
	case p.empty():
		return doc.Banner{Title: w.T("monthly-empty", "month", w.monthName(p.month)), Text: w.T("monthly-empty-text")}
	case s[calc.Fail] > 0:
		banner.Title, banner.Tone = w.N("monthly-failing", s[calc.Fail], "all", w.Int(s.checked())), doc.Bad
	case s.checked() == 0:
		banner.Title = w.T("monthly-none-checked")
	case len(p.changes.still) > 0 || s[record.Unsolved] > 0:
		banner.Title, banner.Tone = w.T("monthly-holds"), doc.Caution
	default:
		banner.Title, banner.Tone = w.T("monthly-holds"), doc.Good
	}
	return banner
}

// headlineFigures sets the month beside the one before it.
func (w writer) headlineFigures(now, before period) doc.Table {
	figures := doc.Table{Columns: []doc.Column{
		part.TextColumn(w.T("overview-col-indicator")),
		part.FigureColumn(capital(w.monthName(before.month))),
		part.FigureColumn(capital(w.monthName(now.month))),
		part.FigureColumn(w.T("overview-col-shift")),
	}}
	for _, indicator := range []struct {
		name  string
		count func(period) int
	}{
		{"solved", func(p period) int { return p.score.solved() }},
		{"holding", func(p period) int { return p.score.holding() }},
		{"failing", func(p period) int { return p.score[calc.Fail] }},
		{"fixed", func(p period) int { return len(p.changes.fixed) }},
		{"open", func(p period) int { return len(p.changes.newly) + len(p.changes.still) }},
		{"incapable", func(p period) int { return p.processesBelow(part.CapableIndex) }},
		{"unsolved", func(p period) int { return p.score[record.Unsolved] }},
	} {
		was, is := indicator.count(before), indicator.count(now)
		current := w.Count(is)
		current.Bold = true
		figures.Rows = append(figures.Rows, []doc.Cell{
			part.Words(w.T("monthly-figure-"+indicator.name, "bound", w.Num(part.CapableIndex))), w.Count(was), current, w.Deviation(float64(is-was), 0),
		})
	}
	return figures
}

func (p period) processesBelow(cpk float64) int {
	n := 0
	for _, one := range p.processes {
		if one.cpk() < cpk {
			n++
		}
	}
	return n
}

func (w writer) unsolvedSections(entries []*entry) []doc.Section {
	const mostRows = 15
	if len(entries) == 0 {
		return nil
	}
	title := w.T("monthly-unsolved", "n", w.Int(len(entries)))
	printed := shortTable(w, mostRows, w.columns("file-table", "fault"), entries, func(e *entry) []doc.Cell {
		return []doc.Cell{e.placeCell(".pdf", ".xlsx"), part.Words(w.headline(e.line))}
	})
	full := table(w.columns("file", "report", "table", "fault"), entries, func(e *entry) []doc.Cell {
		return []doc.Cell{part.Words(e.file.File), e.reportCell(".pdf", ".xlsx"), part.Words(e.table.Name), part.Words(w.headline(e.line))}
	})
	return []doc.Section{
		{Title: title, Blocks: printed},
		{Title: title, Sheet: w.T("monthly-sheet-unsolved"), WorkbookOnly: true, Blocks: []doc.Block{full}},
	}
}

// chainSheet lists what the counts were made from.
func (w writer) chainSheet(entries []*entry) []doc.Section {
	if len(entries) == 0 {
		return nil
	}
	columns := w.columns("chain", "report", "product", "drawing", "shop", ">date", "verdict", ">required-min", ">required-max",
		">computed-min", ">computed-max", "unit", ">usage", "file")
	chains := table(columns, entries, func(e *entry) []doc.Cell {
		return slices.Concat(e.titleCells(), []doc.Cell{w.Day(e.day), w.verdict(e.line)},
			w.comparisonFigures(e.table), []doc.Cell{part.Words(e.file.File)})
	})
	return []doc.Section{{Title: w.T("monthly-chains"), Sheet: w.T("monthly-sheet-chains"), WorkbookOnly: true, Blocks: []doc.Block{chains}}}
}
