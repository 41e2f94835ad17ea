package xlsx

import (
	"cmp"
	"strconv"
	"strings"

	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/xlsx/ooxml"
)

type patchCell struct {
	*doc.Cell
	input bool
}

func untouched(c *doc.Cell) bool {
	return len(c.Text) == 0 && c.Number == nil && !c.Bold && c.Tone == doc.Neutral && c.Role == doc.Bare &&
		c.Link+c.Formula+c.Name+c.Hint == "" && len(c.Choices) == 0
}

func (r *renderer) placePatches() error {
	kept := map[*worksheet]bool{}
	for i := range r.doc.Patches {
		p := &r.doc.Patches[i]
		w, err := r.edit(p.Sheet)
		if w == nil && err == nil {
			if w, err = r.newWorksheet(p.Sheet); err == nil {
				w.made = true
			}
		}
		if err != nil {
			return err
		}
		r.placePatch(w, p)
		kept[w] = kept[w] || p.Input || !w.made
	}
	for i := range r.doc.Patches {
		if p := &r.doc.Patches[i]; !p.Input && kept[r.edited[p.Sheet]] {
			r.ownPatch(r.edited[p.Sheet], p)
		}
	}
	for _, w := range r.editOrder {
		if w.made && !kept[w] {
			r.ownSheet(w.sheet)
		}
	}
	return nil
}

func (r *renderer) placePatch(w *worksheet, p *doc.Patch) {
	for j, characters := range p.Widths {
		if col := p.At.Col + j; characters > 0 && onSheet(grid.Address{Row: 1, Col: col}) {
			w.widths[col] = max(w.widths[col], standardDigit*characters+5)
		}
	}
	for i, row := range p.Rows {
		for j := range row {
			c, at := &row[j], grid.Address{Row: p.At.Row + i, Col: p.At.Col + j}
			if untouched(c) || !onSheet(at) || r.filled(w, at) {
				continue
			}
			w.patched[at] = patchCell{c, p.Input}
			r.anchors.note(w.name, at, c)
			if storedNumber(c) != nil {
				needed, _ := cellExtent(c, patchLook(c))
				if needed > cmp.Or(w.widths[at.Col], standardDigit*standardWidth) {
					w.widths[at.Col] = needed
				}
			}
		}
	}
}

// filled reports whether a place holds something of the user's, or lies hidden under a merge.
func (r *renderer) filled(w *worksheet, at grid.Address) bool {
	if merge, merged := w.merges.find(at); merged && merge.From != at {
		return true
	}
	cell := w.cell(at)
	if cell.Inner == "" {
		return false
	}
	if cell.Child("f").Name != "" {
		return true
	}
	text := strings.TrimSpace(cell.Text())
	if index, err := strconv.Atoi(text); err == nil && cell.Attr("t") == "s" {
		return !r.blankString(index)
	}
	return text != ""
}

// blankString reports whether a shared string shows nothing. The strings are read on the first call.
func (r *renderer) blankString(index int) bool {
	if r.blankStrings == nil {
		r.blankStrings = map[int]bool{}
		part, _ := r.parts.Get(r.parts.Related(r.main, "sharedStrings"))
		i := 0
		for e := range ooxml.Own(part).Children() {
			if strings.TrimSpace(e.Text()) == "" {
				r.blankStrings[i] = true
			}
			i++
		}
	}
	return r.blankStrings[index]
}
