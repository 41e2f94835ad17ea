package xlsx

import (
	"slices"
	"strings"

	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/xlsx/ooxml"
)

// A mark is a conditional format that always applies, so the cell's own style is never changed.
// The next run knows it by the string in its formula, which every spreadsheet saves as it is.
const markFormula = `LEN("` + grid.OwnedPrefix + `")&gt;0`

// markOrder lists the tones from the weakest; of two marks on a cell the stronger shows.
var markOrder = []doc.Tone{doc.Neutral, doc.Muted, doc.Accent, doc.Good, doc.Caution, doc.Bad}

func (r *renderer) placeMarks() error {
	for _, m := range r.doc.Marks {
		w, err := r.edit(m.Sheet)
		if err != nil {
			return err
		}
		if w != nil && onSheet(m.At) && slices.Index(markOrder, m.Tone) >= slices.Index(markOrder, w.marks[m.At]) {
			w.marks[m.At] = m.Tone
		}
	}
	return nil
}

func (r *renderer) writeMarks(w *worksheet) {
	priority := 0
	for _, e := range w.outline.Children {
		if e.Name == "conditionalFormatting" {
			for rule := range e.Children() {
				priority = max(priority, rule.Int("priority"))
			}
		}
	}
	cells := map[doc.Tone][]grid.Address{}
	for at, tone := range w.marks {
		cells[tone] = append(cells[tone], at)
	}
	for _, tone := range markOrder {
		slices.SortFunc(cells[tone], byPlace)
		for some := range slices.Chunk(cells[tone], mostAreas) {
			priority++
			var b ooxml.Buffer
			b.Raw(`<conditionalFormatting sqref="`, sqref(some), `"><cfRule type="expression" dxfId="`).Int(r.styles.markID(tone))
			b.Raw(`" priority="`).Int(priority).Raw(`"><formula>` + markFormula + `</formula></cfRule></conditionalFormatting>`)
			w.outline.Add(ooxml.Own(b.String()))
		}
	}
}

func (w *worksheet) removeMarks() {
	kept := w.outline.Children[:0]
	for _, e := range w.outline.Children {
		if e.Name == "conditionalFormatting" && strings.Contains(e.Inner, grid.OwnedPrefix) {
			var rules strings.Builder
			for rule := range e.Children() {
				if !strings.Contains(rule.Inner, grid.OwnedPrefix) {
					rules.WriteString(rule.Raw)
				}
			}
			if e = e.Holding(rules.String()); e.Inner == "" {
				continue
			}
		}
		kept = append(kept, e)
	}
	w.outline.Children = kept
}
