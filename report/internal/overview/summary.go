package overview

import (
	"slices"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
	"dimchain/report/record"
)

// mostPrinted is how many lines of a batch the PDF takes: some forty pages.
const mostPrinted = 500

// Summary lists every file and table of a batch, worst first.
func Summary(p *locale.Printer, files []record.File) doc.Document {
	w := newWriter(p)
	lines := allLines(files)
	slices.SortStableFunc(lines, compareSeverity)
	sheet := w.T("summary-sheet")
	model := doc.Document{Title: w.T("summary-title"), Landscape: true}
	if len(lines) == 0 {
		model.Sections = []doc.Section{{Sheet: sheet, Blocks: []doc.Block{doc.Banner{Title: w.T("summary-empty")}}}}
		return model
	}
	counts := countBatch(lines)
	banner := w.batchBanner(len(files), counts)
	model.Sections = []doc.Section{
		{Blocks: []doc.Block{banner, w.batchTotals(len(files), counts)}},
		{Title: w.T("summary-list"), Blocks: append(w.printedSummary(lines), part.Aside(w.T("overview-usage-note")))},
		{Sheet: sheet, WorkbookOnly: true, Blocks: []doc.Block{banner, w.fullSummary(lines)}},
		{Sheet: w.T("summary-totals"), WorkbookOnly: true, Blocks: []doc.Block{
			w.batchTotals(len(files), counts), part.Aside(w.T("overview-usage-note")),
		}},
	}
	return model
}

type batchCounts struct {
	verdicts       map[calc.Verdict]int // of tables
	tables, unread int
}

func countBatch(lines []line) batchCounts {
	counts := batchCounts{verdicts: map[calc.Verdict]int{}}
	for _, l := range lines {
		if l.isFile() {
			counts.unread++
			continue
		}
		counts.tables++
		counts.verdicts[l.table.Verdict]++
	}
	return counts
}

// counted words a count, and says nothing of none.
func (w writer) counted(id string, n int) string {
	if n == 0 {
		return ""
	}
	return w.T(id, "n", w.Int(n))
}

func (w writer) batchBanner(files int, c batchCounts) doc.Banner {
	failing, unsolved := c.verdicts[calc.Fail], c.verdicts[record.Unsolved]
	conditional := c.verdicts[calc.PassProbabilistic] + c.verdicts[calc.PassCompensated]
	banner := doc.Banner{Tone: doc.Bad, Text: sentences(
		w.T("summary-size", "files", w.Int(files), "tables", w.Int(c.tables)),
		w.counted("summary-unread", c.unread),
		w.counted("summary-unsolved", unsolved),
		w.counted("summary-conditional", conditional),
		w.counted("summary-unchecked", c.verdicts[calc.Unchecked]),
	)}
	switch {
	case failing > 0:
		banner.Title = w.N("summary-failing", failing, "all", w.Int(c.tables-unsolved-c.verdicts[calc.Unchecked]))
	case unsolved+c.unread > 0:
		banner.Title = w.T("summary-incomplete")
	case c.verdicts[calc.Unchecked] == c.tables:
		banner.Title, banner.Tone = w.T("summary-no-requirements"), doc.Neutral
	case conditional > 0:
		banner.Title, banner.Tone = w.T("summary-holds"), doc.Caution
	default:
		banner.Title, banner.Tone = w.T("summary-holds"), doc.Good
	}
	return banner
}

func (w writer) batchTotals(files int, c batchCounts) doc.Table {
	columns := w.columns(">files", ">unread", ">tables")
	row := []doc.Cell{w.Count(files), w.tally(c.unread, doc.Bad), w.Count(c.tables)}
	for _, verdict := range worstFirst {
		columns = append(columns, part.FigureColumn(capital(w.T("verdict-"+string(verdict)))))
		row = append(row, w.tally(c.verdicts[verdict], part.Tone(verdict)))
	}
	return doc.Table{Columns: columns, Rows: [][]doc.Cell{row}}
}

// conclusion is the headline, with a pointer to warnings: they can undo a verdict that looks good.
func (w writer) conclusion(l line) doc.Cell {
	if l.table.Verdict == record.Unsolved {
		return part.Words(w.headline(l))
	}
	return part.Words(sentences(w.headline(l), w.counted("summary-warnings", l.warnings())))
}

func (w writer) printedSummary(lines []line) []doc.Block {
	columns := w.columns("file-table", "verdict", "required", "computed", ">usage", "blame", "conclusion")
	return shortTable(w, mostPrinted, columns, lines, func(l line) []doc.Cell {
		return slices.Concat(
			[]doc.Cell{l.placeCell(".pdf", ".xlsx"), stacked(w.verdict(l))},
			w.comparison(l.table),
			[]doc.Cell{w.printedBlame(l.table), w.conclusion(l)},
		)
	})
}

func (w writer) fullSummary(lines []line) doc.Table {
	columns := w.columns("file", "report", "workbook", "table", "verdict", ">required-min", ">required-max", ">computed-min", ">computed-max",
		"unit", ">usage", "blame", "conclusion")
	return table(columns, lines, func(l line) []doc.Cell {
		return slices.Concat(
			[]doc.Cell{part.Words(l.file.File), l.reportCell(".pdf"), l.reportCell(".xlsx"), part.Words(l.table.Name), w.verdict(l)},
			w.comparisonFigures(l.table),
			[]doc.Cell{w.fullBlame(l.table), w.conclusion(l)},
		)
	})
}
