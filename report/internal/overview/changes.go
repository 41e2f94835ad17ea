package overview

import (
	"cmp"
	"slices"
	"strings"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

// trendMonths is the length of the trend, and how long a failing chain that nobody recalculates
// is carried on.
const trendMonths = 12

// change is a chain that fails, or did until this month.
type change struct {
	*entry        // its last result against a requirement
	since  *entry // the first result of its run of failures
	before *entry // its last result before the month; nil for a chain not seen before
}

// changes sorts chains by what the month did to them, worst first.
type changes struct {
	newly, still, fixed []change
	// untouched counts those of still that were not checked against a requirement in the month.
	untouched int
}

func (h history) changes(m month) changes {
	var c changes
	for _, entries := range h.chains {
		c.add(entries, m)
	}
	for _, list := range [][]change{c.newly, c.still, c.fixed} {
		slices.SortFunc(list, func(a, b change) int {
			return cmp.Or(compareSeverity(a.line, b.line), cmp.Compare(a.order, b.order))
		})
	}
	return c
}

// add looks only at results against a requirement: a chain is not mended by a typing error, nor
// by deleting the requirement.
func (c *changes) add(entries []*entry, m month) {
	var one change
	for _, e := range entries {
		if e.month() > m || e.table.Verdict == record.Unsolved || e.table.Verdict == calc.Unchecked {
			continue
		}
		if fails(e) && !fails(one.entry) {
			one.since = e
		}
		if e.month() < m {
			one.before = e
		}
		one.entry = e
	}
	switch {
	case one.entry == nil:
	case one.month() < m:
		if fails(one.entry) && one.month() > m-trendMonths && (one.gone == 0 || one.gone > m) {
			c.still = append(c.still, one)
			c.untouched++
		}
	case fails(one.entry) && fails(one.before):
		c.still = append(c.still, one)
	case fails(one.entry):
		c.newly = append(c.newly, one)
	case fails(one.before):
		c.fixed = append(c.fixed, one)
	}
}

func fails(e *entry) bool { return e != nil && e.table.Verdict == calc.Fail }

// changeSections lists the three kinds of change: cut short for print, in full for the workbook.
func (w writer) changeSections(c changes, m month) []doc.Section {
	const mostRows = 15
	var sections []doc.Section
	for _, list := range []struct {
		name  string
		items []change
		note  func(change) string
	}{
		{"newly", c.newly, w.newlyNote},
		{"still", c.still, func(one change) string { return w.stillNote(one, m) }},
		{"fixed", c.fixed, w.fixedNote},
	} {
		if len(list.items) == 0 {
			continue
		}
		title := w.T("monthly-"+list.name, "n", w.Int(len(list.items)))
		printed := shortTable(w, mostRows, w.columns("chain", "required", "computed", ">usage", "blame", "history"), list.items,
			func(one change) []doc.Cell {
				return slices.Concat([]doc.Cell{one.chainCell()}, w.comparison(one.table),
					[]doc.Cell{w.printedBlame(one.table), part.Words(list.note(one))})
			})
		full := table(w.columns("chain", "report", "product", "drawing", "shop", ">required-min", ">required-max", ">computed-min",
			">computed-max", "unit", ">usage", "blame", "history"), list.items,
			func(one change) []doc.Cell {
				return slices.Concat(one.titleCells(), w.comparisonFigures(one.table),
					[]doc.Cell{w.fullBlame(one.table), part.Words(list.note(one))})
			})
		sections = append(sections, doc.Section{Title: title, Blocks: printed},
			doc.Section{Title: title, Sheet: w.T("monthly-sheet-changes"), WorkbookOnly: true, Blocks: []doc.Block{full}})
	}
	return sections
}

func (w writer) newlyNote(one change) string {
	if one.before == nil {
		return w.T("monthly-note-first", "date", w.Date(one.day))
	}
	return w.T("monthly-note-held", "date", w.Date(one.before.day))
}

func (w writer) stillNote(one change, m month) string {
	id := "monthly-note-rechecked"
	if one.month() < m {
		id = "monthly-note-untouched"
	}
	return w.T(id, "since", w.Date(one.since.day), "date", w.Date(one.day))
}

func (w writer) fixedNote(one change) string {
	return w.T("monthly-note-fixed-"+string(one.table.Verdict), "since", w.Date(one.since.day))
}

// chainName tells a chain from others of the same name: by its product and drawing, else by its file.
func (w writer) chainName(l line) string {
	if l.table.Name == "" {
		return l.owner()
	}
	return w.T("monthly-chain-of", "name", l.table.Name, "owner", l.owner())
}

func (l line) owner() string { return cmp.Or(sentences(l.table.Product, l.table.Drawing), l.file.File) }

func (l line) chainCell() doc.Cell {
	return doc.Cell{Text: doc.Plain(strings.TrimSpace(l.table.Name + "\n" + l.owner())), Link: l.output(".pdf", ".xlsx")}
}

func (l line) titleCells() []doc.Cell {
	return []doc.Cell{part.Words(l.name()), l.reportCell(".pdf", ".xlsx"), part.Words(l.table.Product), part.Words(cmp.Or(l.table.Drawing, l.file.File)), part.Words(l.table.Shop)}
}
