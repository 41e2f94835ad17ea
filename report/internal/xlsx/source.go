package xlsx

import (
	"cmp"
	"slices"
	"strings"

	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/xlsx/ooxml"
)

// The bounds on the width of a column that is written out.
const (
	narrowestSource = 48
	widestSource    = 360
)

var errorValues = strings.Fields("#NULL! #DIV/0! #VALUE! #REF! #NAME? #NUM! #N/A")

// writeOutSource fills a fresh workbook with the cells of a source that is not a workbook.
func (r *renderer) writeOutSource() error {
	if !r.fresh || r.doc.Source == nil {
		return nil
	}
	for i := range r.doc.Source.Sheets {
		from := &r.doc.Source.Sheets[i]
		s, err := r.addSheet(cmp.Or(from.Name, r.words.T("xlsx-sheet")))
		if err != nil {
			return err
		}
		if from.Hidden {
			r.hide(s)
		}
		part := r.sourceSheet(from)
		r.parts.Put(s.part, part)
		if _, twice := r.aliases[from.Name]; !twice {
			r.aliases[from.Name] = s
		}
	}
	return nil
}

func (r *renderer) sourceSheet(s *grid.Sheet) string {
	merges, merged := soundMerges(s.Merges)
	widths := sourceWidths(s, merged)
	var b ooxml.Buffer
	b.Raw(sheetStart, fitToPage)
	r.writeColumns(&b, widths)
	b.Raw("<sheetData>")
	for _, row := range s.Rows {
		if !onSheet(grid.Address{Row: row.Index, Col: 1}) {
			continue
		}
		if b.Raw(`<row r="`).Int(row.Index); row.Hidden {
			b.Raw(`" hidden="1`)
		}
		if height := raised(standardHeight, sourceHeight(row, widths, merged)); height != "" {
			b.Raw(`" ht="`, height)
		}
		b.Raw(`">`)
		for _, c := range row.Cells {
			if at := (grid.Address{Row: row.Index, Col: c.Col}); onSheet(at) {
				r.writeSourceCell(&b, at, c, wraps(row, at, merged))
			}
		}
		b.Raw("</row>")
	}
	b.Raw("</sheetData>")
	writeMerges(&b, merges)
	return b.Raw(r.pageSetup(true), numbersAsText, "</worksheet>").String()
}

// wraps is false for a cell alone in its row: a title or a note, which may run on to the right.
func wraps(row grid.Row, at grid.Address, merged areaSet) bool {
	return len(row.Cells) > 1 || merged.contains(at)
}

func sourceHeight(row grid.Row, widths []float64, merged areaSet) float64 {
	height := 0.0
	for _, c := range row.Cells {
		at := grid.Address{Row: row.Index, Col: c.Col}
		if c.Kind != grid.Text || !onSheet(at) {
			continue
		}
		area, found := merged.find(at)
		if !found {
			area = grid.Area{From: at, To: at}
		}
		width := 0.0
		for _, w := range widths[c.Col-1 : min(area.To.Col, len(widths))] {
			width += w
		}
		cell := sourceCell(c)
		whole := cellHeight(&cell, look{font: bodyFont, wrap: wraps(row, at, merged)}, width)
		height = max(height, whole/float64(area.To.Row-area.From.Row+1))
	}
	return height
}

func (r *renderer) writeSourceCell(b *ooxml.Buffer, at grid.Address, c grid.Cell, wrap bool) {
	if c.Kind == grid.Error {
		value := "#N/A"
		if slices.Contains(errorValues, c.Text) {
			value = c.Text
		}
		openCell(b, at, 0).Raw(` t="e"><v>`, value, "</v></c>")
		return
	}
	cell, l := sourceCell(c), look{font: bodyFont, wrap: wrap}
	if c.Kind == grid.Text {
		l.format = sourceTextFormat(c.Text)
	}
	r.writeCell(b, "", at, &cell, l)
}

// sourceTextFormat keeps an edited "1-2" from turning into a date. Old versions of Excel show
// long text in that format as ####.
func sourceTextFormat(text string) string {
	if len(text) > longestLiteral {
		return ""
	}
	return textFormat
}

func sourceCell(c grid.Cell) doc.Cell {
	if c.Kind != grid.Text && c.Kind != grid.Error {
		n := &doc.Number{Value: c.Number, Decimals: cmp.Or(int(c.Decimals), -1), Percent: c.Kind == grid.Percent, Date: c.Kind == grid.Date}
		return doc.Cell{Number: n}
	}
	if c.Runs == nil {
		return doc.Cell{Text: doc.Plain(c.Text)}
	}
	scripts := [...]doc.Script{grid.Baseline: doc.Baseline, grid.Superscript: doc.Superscript, grid.Subscript: doc.Subscript}
	text := make(doc.Text, len(c.Runs))
	for i, run := range c.Runs {
		text[i] = doc.Run{Text: run.Text, Script: scripts[run.Script]}
	}
	return doc.Cell{Text: text}
}

// soundMerges leaves out those that Excel would call damage: single cells and overlaps.
func soundMerges(all []grid.Area) ([]grid.Area, areaSet) {
	var sound []grid.Area
	set := areaSet{}
	for _, a := range all {
		ok := a.From != a.To && onSheet(a.From) && onSheet(a.To) && a.Contains(a.From)
		for row := a.From.Row - a.From.Row%bandRows; ok && row <= a.To.Row; row += bandRows {
			ok = !slices.ContainsFunc(set.near(row), func(b grid.Area) bool {
				return a.From.Row <= b.To.Row && b.From.Row <= a.To.Row && a.From.Col <= b.To.Col && b.From.Col <= a.To.Col
			})
		}
		if ok {
			sound = append(sound, a)
			set.add(a)
		}
	}
	return sound, set
}

func sourceWidths(s *grid.Sheet, merged areaSet) []float64 {
	var widths []float64
	for _, row := range s.Rows {
		for _, c := range row.Cells {
			at := grid.Address{Row: row.Index, Col: c.Col}
			if !onSheet(at) {
				continue
			}
			for len(widths) < c.Col {
				widths = append(widths, narrowestSource)
			}
			if merge, _ := merged.find(at); merge.To.Col > c.Col || c.Kind == grid.Text && len(row.Cells) == 1 {
				continue
			}
			cell := sourceCell(c)
			_, whole := cellExtent(&cell, look{font: bodyFont})
			widths[c.Col-1] = max(widths[c.Col-1], min(whole, widestSource))
		}
	}
	return widths
}
