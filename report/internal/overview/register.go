package overview

import (
	"cmp"
	"slices"

	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
	"dimchain/report/record"
)

// standing is what a conversion made of a table or a file. The order is that of the register.
type standing int

const (
	wrong      standing = iota // the stated result is not what the links give
	incomplete                 // converted, with cells to fill
	refused                    // the file gave no workbook
	unaudited                  // the table states no result
	confirmed
	standings
)

var standingLooks = [standings]struct {
	name string
	tone doc.Tone
}{
	wrong:      {"wrong", doc.Bad},
	incomplete: {"incomplete", doc.Caution},
	refused:    {"refused", doc.Bad},
	unaudited:  {"unaudited", doc.Neutral},
	confirmed:  {"confirmed", doc.Good},
}

func (l line) standing() standing {
	audit := l.table.Audit
	switch {
	case l.isFile():
		return refused
	case l.table.Verdict == record.Unsolved:
		return incomplete
	case audit != nil && audit.Wrong:
		return wrong
	case audit != nil && audit.Matches != "none":
		return confirmed
	default:
		return unaudited
	}
}

// Register lists every file and table of a conversion with its audit, wrong ones first.
func Register(p *locale.Printer, files []record.File) doc.Document {
	w := newWriter(p)
	lines := allLines(files)
	slices.SortStableFunc(lines, func(a, b line) int {
		return cmp.Or(cmp.Compare(a.standing(), b.standing()), compareSeverity(a, b))
	})
	sheet := w.T("register-sheet")
	model := doc.Document{Title: w.T("register-title"), Landscape: true}
	if len(lines) == 0 {
		model.Sections = []doc.Section{{Sheet: sheet, Blocks: []doc.Block{doc.Banner{Title: w.T("summary-empty")}}}}
		return model
	}
	var counts [standings]int
	for _, l := range lines {
		counts[l.standing()]++
	}
	banner, totals := w.registerBanner(len(files), counts), w.registerTotals(counts)
	model.Sections = []doc.Section{
		{Blocks: []doc.Block{banner, totals}},
		{Title: w.T("register-list"), Blocks: w.printedRegister(lines)},
		{Sheet: sheet, WorkbookOnly: true, Blocks: []doc.Block{banner, w.fullRegister(lines)}},
		{Sheet: w.T("summary-totals"), WorkbookOnly: true, Blocks: []doc.Block{totals}},
	}
	return model
}

func (w writer) registerBanner(files int, counts [standings]int) doc.Banner {
	audited := counts[wrong] + counts[confirmed]
	banner := doc.Banner{Text: sentences(
		w.T("summary-size", "files", w.Int(files), "tables", w.Int(audited+counts[incomplete]+counts[unaudited])),
		w.counted("register-count-incomplete", counts[incomplete]),
		w.counted("register-count-refused", counts[refused]),
	)}
	switch {
	case counts[wrong] > 0:
		banner.Title, banner.Tone = w.T("register-some-wrong", "n", w.Int(counts[wrong]), "all", w.Int(audited)), doc.Bad
	case counts[incomplete]+counts[refused] > 0:
		banner.Title, banner.Tone = w.T("register-not-all"), doc.Caution
	case audited > 0:
		banner.Title, banner.Tone = w.T("register-all-confirmed"), doc.Good
	default:
		banner.Title = w.T("register-none-stated")
	}
	return banner
}

func (w writer) standingCell(s standing) doc.Cell {
	look := standingLooks[s]
	return doc.Cell{Text: doc.Plain(w.T("register-" + look.name)), Tone: look.tone, Bold: look.tone == doc.Bad}
}

func (w writer) registerTotals(counts [standings]int) doc.Table {
	totals := doc.Table{Columns: w.columns("standing", ">count", "meaning")}
	for s := range standings {
		if counts[s] > 0 {
			meaning := w.T("register-" + standingLooks[s].name + "-meaning")
			totals.Rows = append(totals.Rows, []doc.Cell{w.standingCell(s), w.Count(counts[s]), part.Words(meaning)})
		}
	}
	return totals
}

// audited gives the stated field, where there is one, and ours.
func (l line) audited() (stated, computed *record.Limits) {
	if audit := l.table.Audit; audit != nil {
		return &audit.Stated, &audit.Computed
	}
	return nil, l.table.Computed
}

func (w writer) auditText(l line) doc.Cell {
	if l.table.Audit == nil {
		return w.conclusion(l)
	}
	return part.Words(sentences(l.table.Audit.Text, w.counted("summary-warnings", l.warnings())))
}

// requirement is the verdict of a solved table; the standing says all there is about any other.
func (w writer) requirement(l line) doc.Cell {
	if l.table.Verdict == record.Unsolved {
		return doc.Cell{}
	}
	return w.VerdictCell(l.table.Verdict)
}

func (w writer) printedRegister(lines []line) []doc.Block {
	columns := w.columns("file-table", "standing", "stated", "computed", "verdict", "audit")
	return shortTable(w, mostPrinted, columns, lines, func(l line) []doc.Cell {
		stated, computed := l.audited()
		places := decimals(stated, computed)
		return []doc.Cell{
			l.placeCell(".xlsx"), w.standingCell(l.standing()),
			w.field(l.table, stated, max(places, 6)), w.field(l.table, computed, places), stacked(w.requirement(l)), w.auditText(l),
		}
	})
}

func (w writer) fullRegister(lines []line) doc.Table {
	columns := w.columns("file", "workbook", "table", "standing", ">stated-min", ">stated-max", ">computed-min", ">computed-max",
		"unit", "verdict", "audit")
	return table(columns, lines, func(l line) []doc.Cell {
		stated, computed := l.audited()
		places := decimals(stated, computed)
		unit := doc.Cell{}
		if computed != nil {
			unit = part.Words(w.unit(l.table))
		}
		return slices.Concat(
			[]doc.Cell{part.Words(l.file.File), l.reportCell(".xlsx"), part.Words(l.table.Name), w.standingCell(l.standing())},
			w.limits(stated, places), w.limits(computed, places),
			[]doc.Cell{unit, w.requirement(l), w.auditText(l)},
		)
	})
}
