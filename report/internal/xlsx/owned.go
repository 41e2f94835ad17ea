package xlsx

import (
	"slices"
	"strconv"
	"strings"

	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/xlsx/ooxml"
)

const (
	ownedSheet = grid.OwnedPrefix + "sheet_"
	ownedArea  = grid.OwnedPrefix + "area_"
)

// ownSheet records a sheet as ours, for the next run to replace. A document without a source is
// the user's from the start.
func (r *renderer) ownSheet(s sheet) {
	if r.doc.Source != nil {
		r.ownedSheets++
		corner := grid.Address{Row: 1, Col: 1}
		r.define(ownedSheet+strconv.Itoa(r.ownedSheets), absolute(s.name, grid.Area{From: corner, To: corner}), "")
	}
}

// ownPatch records a patch as a few rectangles that hold no cell of the user's.
func (r *renderer) ownPatch(w *worksheet, p *doc.Patch) {
	if r.doc.Source == nil {
		return
	}
	var runs []grid.Area
	for _, block := range patchBlocks(p) {
		for row := block.From.Row; row <= block.To.Row; row++ {
			open := false
			for col := block.From.Col; col <= block.To.Col; col++ {
				at := grid.Address{Row: row, Col: col}
				switch {
				case !onSheet(at) || w.patched[at].input || r.filled(w, at):
					open = false
				case open:
					runs[len(runs)-1].To = at
				default:
					runs, open = append(runs, grid.Area{From: at, To: at}), true
				}
			}
		}
	}
	for _, a := range joinRuns(runs) {
		r.ownedAreas++
		r.define(ownedArea+strconv.Itoa(r.ownedAreas), absolute(w.name, a), "")
	}
}

// patchBlocks are the bounds of each run of rows in which a patch has cells.
func patchBlocks(p *doc.Patch) []grid.Area {
	var blocks []grid.Area
	for i, row := range p.Rows {
		for j := range row {
			if untouched(&row[j]) {
				continue
			}
			at := grid.Address{Row: p.At.Row + i, Col: p.At.Col + j}
			if len(blocks) == 0 || blocks[len(blocks)-1].To.Row < at.Row-1 {
				blocks = append(blocks, grid.Area{From: at, To: at})
			}
			block := &blocks[len(blocks)-1]
			block.From.Col, block.To = min(block.From.Col, at.Col), grid.Address{Row: at.Row, Col: max(block.To.Col, at.Col)}
		}
	}
	return blocks
}

// removeOwned takes out all that an earlier run added, and macro sheets, which an .xlsx may not hold.
func (r *renderer) removeOwned() error {
	doomed, areas := r.takeOwnedNames()
	for _, s := range slices.Clone(r.sheets) {
		if doomed[s.name] || strings.HasSuffix(s.kind, "Macrosheet") {
			if err := r.deleteSheet(s.name); err != nil {
				return err
			}
			continue
		}
		if part, _ := r.parts.Get(s.part); areas[s.name] == nil && !strings.Contains(part, grid.OwnedPrefix) {
			continue
		}
		w, err := r.edit(s.name)
		if err != nil {
			return err
		}
		if w != nil {
			w.removeMarks()
			w.clearCells(areas[s.name])
			w.clearValidations(areas[s.name])
			r.clearLinks(w, areas[s.name])
		}
	}
	return nil
}

// takeOwnedNames deletes our names and returns what they refer to. Spreadsheets keep these
// references true when rows are inserted or sheets renamed.
func (b *book) takeOwnedNames() (sheets map[string]bool, areas map[string]areaSet) {
	sheets, areas = map[string]bool{}, map[string]areaSet{}
	names := b.file.WorkBook.DefinedNames
	if names == nil {
		return sheets, areas
	}
	kept := names.DefinedName[:0]
	for _, defined := range names.DefinedName {
		sheet, area, whole := parseReference(defined.Data)
		switch {
		case strings.HasPrefix(defined.Name, ownedSheet):
			sheets[sheet] = true
		case !strings.HasPrefix(defined.Name, ownedArea):
			kept = append(kept, defined)
		case whole:
			if areas[sheet] == nil {
				areas[sheet] = areaSet{}
			}
			areas[sheet].add(area)
		}
	}
	names.DefinedName = kept
	return sheets, areas
}

func (w *worksheet) clearCells(owned areaSet) {
	// The user may have filled one of our formulas down past our cells. Such copies are stored as
	// references to the first, and Excel calls the file damaged if that one is gone.
	orphaned := map[string]bool{}
	for i := range w.rows {
		row := &w.rows[i]
		if len(owned.near(row.index)) == 0 && len(orphaned) == 0 {
			continue
		}
		kept := row.splitCells()[:0]
		for _, c := range row.cells {
			formula := c.element.Child("f")
			shared := formula.Attr("t") == "shared"
			if owned.contains(grid.Address{Row: row.index, Col: c.col}) {
				if row.changed = true; shared && formula.Inner != "" {
					orphaned[formula.Attr("si")] = true
				}
				continue
			}
			if shared && orphaned[formula.Attr("si")] {
				c.element, row.changed = c.element.Holding(c.element.Child("v").Raw), true
			}
			kept = append(kept, c)
		}
		row.cells = kept
	}
}

func (w *worksheet) clearValidations(owned areaSet) {
	var items []string
	for e := range w.outline.Get("dataValidations").Children() {
		if rest := slices.DeleteFunc(strings.Fields(e.Attr("sqref")), owned.covers); len(rest) > 0 {
			items = append(items, e.With("sqref", strings.Join(rest, " ")).Raw)
		}
	}
	w.setList("dataValidations", items)
}

func (r *renderer) clearLinks(w *worksheet, owned areaSet) {
	var items []string
	dropped, used := map[string]bool{}, map[string]bool{}
	for e := range w.outline.Get("hyperlinks").Children() {
		if owned.covers(e.Attr("ref")) {
			dropped[e.Attr("id")] = true
		} else {
			items, used[e.Attr("id")] = append(items, e.Raw), true
		}
	}
	w.setList("hyperlinks", items)
	r.parts.Unrelate(w.part, func(rel ooxml.Relation) bool { return dropped[rel.ID] && !used[rel.ID] })
}
