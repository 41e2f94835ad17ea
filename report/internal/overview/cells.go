package overview

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
	"dimchain/report/record"
)

// writer adds the cells that lists of tables share.
type writer struct {
	part.Writer
}

func newWriter(p *locale.Printer) writer { return writer{part.Writer{Printer: p}} }

// columns makes a header of message ids. A leading ">" marks a column of figures.
func (w writer) columns(ids ...string) []doc.Column {
	columns := make([]doc.Column, len(ids))
	for i, id := range ids {
		if id, figures := strings.CutPrefix(id, ">"); figures {
			columns[i] = part.FigureColumn(w.T("overview-col-" + id))
		} else {
			columns[i] = part.TextColumn(w.T("overview-col-" + id))
		}
	}
	return columns
}

// table has a row for each item.
func table[T any](columns []doc.Column, items []T, row func(T) []doc.Cell) doc.Table {
	rows := make([][]doc.Cell, len(items))
	for i, item := range items {
		rows[i] = row(item)
	}
	return doc.Table{Columns: columns, Rows: rows}
}

// shortTable is a table for print: the first items, and a count of those left to the workbook.
func shortTable[T any](w writer, most int, columns []doc.Column, items []T, row func(T) []doc.Cell) []doc.Block {
	blocks := []doc.Block{table(columns, items[:min(most, len(items))], row)}
	if len(items) > most {
		blocks = append(blocks, part.Aside(w.T("overview-cut", "shown", w.Int(most), "all", w.Int(len(items)))))
	}
	return blocks
}

func (w writer) unit(t *record.Table) string {
	if t.Unit == "%" {
		return t.Unit
	}
	return w.Unit(calc.Unit(t.Unit))
}

// decimals shows three digits of the narrowest of the fields, and more where a limit that is
// overstepped would otherwise look met.
func decimals(fields ...*record.Limits) int {
	const fewest, most = 1, 7
	places := 0
	var before *calc.Range
	for _, field := range fields {
		if field == nil {
			continue
		}
		r := field.Range()
		places = max(places, placesToShow(r.Width()/100))
		if before != nil {
			places = max(places, placesToShow(-before.Margin(r)))
		}
		before = &r
	}
	if places == 0 && (before == nil || before.Width() == 0) {
		return most
	}
	return min(max(places, fewest), most)
}

func placesToShow(step float64) int {
	if !(step > 0) || math.IsInf(step, 0) {
		return 0
	}
	return int(math.Ceil(-math.Log10(step) - 1e-9))
}

// field prints limits with their unit.
func (w writer) field(t *record.Table, limits *record.Limits, places int) doc.Cell {
	if limits == nil {
		return doc.Cell{}
	}
	text := w.Range(limits.Range(), places)
	if calc.Unit(t.Unit) != calc.Degree {
		text += "\u00a0"
	}
	return part.Words(text + w.unit(t))
}

// comparison is the required and the computed field, and the part of the one that the other takes.
func (w writer) comparison(t *record.Table) []doc.Cell {
	places := decimals(t.Required, t.Computed)
	return []doc.Cell{w.field(t, t.Required, max(places, 6)), w.field(t, t.Computed, places), w.usage(t)}
}

// comparisonFigures is comparison with a number to a cell, for sorting and filtering.
func (w writer) comparisonFigures(t *record.Table) []doc.Cell {
	places := decimals(t.Required, t.Computed)
	unit := doc.Cell{}
	if t.Required != nil || t.Computed != nil {
		unit = part.Words(w.unit(t))
	}
	cells := append(w.limits(t.Required, places), w.limits(t.Computed, places)...)
	return append(cells, unit, w.usage(t))
}

func (w writer) limits(limits *record.Limits, places int) []doc.Cell {
	if limits == nil {
		return make([]doc.Cell, 2)
	}
	return []doc.Cell{w.Figure(float64(limits.Min), places), w.Figure(float64(limits.Max), places)}
}

func (w writer) usage(t *record.Table) doc.Cell {
	if t.Required == nil || t.Usage == 0 {
		return doc.Cell{}
	}
	return w.Share(float64(t.Usage))
}

// blame names the largest contributors with their shares.
func (w writer) blame(t *record.Table, most int, separator string) doc.Cell {
	names := make([]string, min(most, len(t.Blame)))
	for i := range names {
		names[i] = t.Blame[i].ID + "\u00a0(" + w.Percent(float64(t.Blame[i].Share), 0) + ")"
	}
	return part.Words(strings.Join(names, separator))
}

// printedBlame has a link to a line, which leaves the width of the page to the columns of words.
func (w writer) printedBlame(t *record.Table) doc.Cell { return w.blame(t, 2, "\n") }

func (w writer) fullBlame(t *record.Table) doc.Cell { return w.blame(t, 3, ", ") }

// headline is the main conclusion, or the fault with its place.
func (w writer) headline(l line) string {
	if l.fault == nil {
		return l.table.Headline
	}
	if place := w.Place(l.fault.Sheet, l.fault.Cells); place != "" {
		return capital(place) + ": " + l.fault.Message
	}
	return l.fault.Message
}

func (w writer) verdict(l line) doc.Cell {
	if l.isFile() {
		return doc.Cell{Text: doc.Plain(w.T("overview-unread")), Tone: doc.Bad, Bold: true}
	}
	return w.VerdictCell(l.table.Verdict)
}

// stacked breaks a long verdict after its first word, or its column would take the room of the sentences.
func stacked(cell doc.Cell) doc.Cell {
	const longestWhole = 14
	if text := cell.Text.String(); utf8.RuneCountInString(text) > longestWhole {
		cell.Text = doc.Plain(strings.Replace(text, " ", "\n", 1))
	}
	return cell
}

// tally is a count in a tone, or a bare 0.
func (w writer) tally(n int, tone doc.Tone) doc.Cell {
	cell := w.Count(n)
	if n > 0 {
		cell.Tone, cell.Bold = tone, tone == doc.Bad
	}
	return cell
}

func capital(s string) string {
	for i := range s {
		if i > 0 {
			return strings.ToUpper(s[:i]) + s[i:]
		}
	}
	return strings.ToUpper(s)
}

// sentences joins those that are not empty.
func sentences(texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(text string) bool { return text == "" }), " ")
}
