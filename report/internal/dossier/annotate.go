package dossier

import (
	"slices"
	"strings"

	"dimchain/reader"
	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

// annotate starts the workbook from the user's own file, and adds our columns and colours.
func (d *dossier) annotate(document *doc.Document) {
	if document.Source = d.source; len(d.source.Sheets) == 0 {
		return
	}
	document.Marks = marks(d.findings)
	margins, troubled := map[string]*margin{}, map[string]bool{}
	for i := range d.entries {
		troubled[d.entries[i].table.Sheet] = troubled[d.entries[i].table.Sheet] || d.entries[i].columns.Titles == nil
	}
	for i := range d.entries {
		e := &d.entries[i]
		document.Marks = append(document.Marks, marks(e.findings)...)
		sheet := d.sheets[e.table.Sheet]
		if sheet == nil {
			continue
		}
		if margins[sheet.Name] == nil {
			margins[sheet.Name] = newMargin(sheet)
		}
		m := margins[sheet.Name]
		if patch, ok := d.directions(e, sheet); ok {
			m.take(patch.At.Row, len(patch.Rows), patch.At.Col+len(patch.Rows[0])-1)
			document.Patches = append(document.Patches, patch)
		}
		if patch, ok := d.beside(e, m); ok {
			if troubled[sheet.Name] {
				findingsFirst(patch)
			}
			document.Patches = append(document.Patches, patch)
		}
	}
}

// findingsFirst moves the last column to the front, to share its width with a table of the same
// sheet that has nothing but findings.
func findingsFirst(patch doc.Patch) {
	rotate(patch.Widths)
	for _, row := range patch.Rows {
		rotate(row)
	}
}

func rotate[T any](items []T) {
	if len(items) > 0 {
		last := items[len(items)-1]
		copy(items[1:], items)
		items[0] = last
	}
}

func marks(findings []finding) (all []doc.Mark) {
	const most = 2000
	marked := map[doc.Mark]bool{}
	for _, f := range findings {
		for _, at := range f.Cells {
			if cell := (doc.Mark{Sheet: f.Sheet, At: at}); f.Severity != reader.Note && !marked[cell] && len(all) < most {
				marked[cell], all = true, append(all, doc.Mark{Sheet: f.Sheet, At: at, Tone: f.tone()})
			}
		}
	}
	return all
}

// line is one link of a table with the cells that go beside it.
type line struct {
	origin *reader.Origin
	cells  []doc.Cell
	remark string
}

func (e *entry) lines() []line {
	t := e.table
	var lines []line
	for i := range t.Links {
		lines = append(lines, line{origin: &t.Links[i]})
		if i < len(e.columns.Links) {
			lines[i].cells = e.columns.Links[i]
		}
	}
	if t.Closing != nil {
		lines = append(lines, line{origin: t.Closing, cells: e.columns.Closing})
		if e.part != nil {
			lines[len(lines)-1].remark = e.part.Verdict.Title + "."
		}
	}
	if t.Total != nil {
		lines = append(lines, line{origin: t.Total, cells: e.columns.Total})
	}
	lines = slices.DeleteFunc(lines, func(l line) bool { return l.origin.At == grid.Address{} })
	slices.SortStableFunc(lines, func(a, b line) int { return along(t, a.origin.At) - along(t, b.origin.At) })
	return lines
}

// along is the row of a link's cell, or its column where links run across.
func along(t *reader.Table, at grid.Address) int {
	if t.Transposed {
		return at.Col
	}
	return at.Row
}

// remarks gives the findings of each link. One that is about several is worded at the first alone.
func (d *dossier) remarks(e *entry) (words map[int][]string, tones map[int]doc.Tone) {
	words, tones = map[int][]string{}, map[int]doc.Tone{}
	for _, f := range e.findings {
		var first *grid.Address
		seen := map[int]bool{}
		for _, at := range f.Cells {
			place := along(e.table, at)
			if f.Sheet != e.table.Sheet || seen[place] || !e.table.Area.Contains(at) {
				continue
			}
			if _, graver := tones[place]; !graver {
				tones[place] = f.tone()
			}
			if seen[place] = true; first == nil {
				first, words[place] = &at, append(words[place], f.message)
			} else if f.Severity != reader.Note {
				words[place] = append(words[place], d.T("remark-as", "cell", first.String()))
			}
		}
	}
	return words, tones
}

// beside is the block of computed columns and findings. Beside a table whose links run across it
// is an ordinary table that names them.
func (d *dossier) beside(e *entry, m *margin) (doc.Patch, bool) {
	const figures, names, remarks = 11, 14, 70
	t, lines := e.table, e.lines()
	words, tones := d.remarks(e)
	if len(lines) == 0 || len(words) == 0 && e.columns.Titles == nil {
		return doc.Patch{}, false
	}
	titles, top := append(slices.Clone(e.columns.Titles), d.T("beside-remarks")), t.HeaderRow
	patch := doc.Patch{Sheet: t.Sheet, Widths: append(slices.Repeat([]float64{figures}, len(titles)-1), remarks)}
	// Two links on one row, as in a table without a header of its own, cannot both be written beside it.
	ownRows := !t.Transposed && top > 0 && lines[0].origin.At.Row > top &&
		len(slices.CompactFunc(slices.Clone(lines), func(a, b line) bool { return a.origin.At.Row == b.origin.At.Row })) == len(lines)
	if !ownRows {
		titles, top = slices.Insert(titles, 0, d.T("column-link")), max(1, t.Area.From.Row)
		patch.Widths = slices.Insert(patch.Widths, 0, names)
	}
	header := make([]doc.Cell, len(titles))
	for n, title := range titles {
		header[n] = doc.Cell{Text: doc.Markup(title), Role: doc.Header}
	}
	patch.Rows = [][]doc.Cell{header}
	for _, l := range lines {
		place := along(t, l.origin.At)
		row := make([]doc.Cell, len(e.columns.Titles), len(titles))
		copy(row, l.cells)
		row = append(row, doc.Cell{Text: doc.Plain(strings.TrimSpace(l.remark + " " + strings.Join(slices.Compact(words[place]), " "))), Tone: tones[place]})
		if ownRows {
			patch.Rows = append(patch.Rows, make([][]doc.Cell, l.origin.At.Row-top-len(patch.Rows))...)
		} else {
			row = slices.Insert(row, 0, part.Words(l.origin.ID))
		}
		for n := range row {
			row[n].Role = doc.Body
		}
		patch.Rows = append(patch.Rows, row)
	}
	patch.At = grid.Address{Row: top, Col: m.claim(top, len(patch.Rows), len(titles))}
	return patch, true
}
