package book

import (
	"strings"

	"dimchain/reader/grid"
)

// Owned is what an earlier run added to a workbook; see grid.OwnedPrefix. The zero Owned is nothing.
// Spreadsheets ignore case in the names of sheets and in defined names, and so does Owned.
type Owned struct {
	sheets map[string]bool
	areas  map[string][]grid.Area
}

// Define takes note of a defined name, if it is one of ours.
func (o *Owned) Define(name, sheet string, area grid.Area) {
	name, sheet = strings.ToLower(name), strings.ToLower(sheet)
	if sheet == "" || !strings.HasPrefix(name, grid.OwnedPrefix) {
		return
	}
	if o.sheets == nil {
		o.sheets, o.areas = map[string]bool{}, map[string][]grid.Area{}
	}
	switch {
	case strings.HasPrefix(name, grid.OwnedPrefix+"sheet_"):
		o.sheets[sheet] = true
	case strings.HasPrefix(name, grid.OwnedPrefix+"area_"):
		o.areas[sheet] = append(o.areas[sheet], area)
	}
}

// HasSheet reports whether the whole sheet is ours.
func (o *Owned) HasSheet(name string) bool { return o.sheets[strings.ToLower(name)] }
