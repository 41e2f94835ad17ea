package xlsx

import (
	"strings"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/markup"
	"dimchain/reader/internal/format/recalc"
)

// mostFormulas bounds those kept for computing; the rest stay error cells.
const mostFormulas = 200_000

// formulas are those of a workbook whose values are missing or in doubt.
type formulas struct {
	// stale is set by writers that cannot calculate; some store 0 as the value of every formula.
	stale      bool
	calculated bool // some formula has a value other than that 0
	names      map[recalc.Name]string
	shared     map[string]recalc.Formula // of the current sheet
	pending    []recalc.Formula
	zeros      []recalc.Place
}

// read reads an f element. The text is empty for an array formula, which is not computed.
func (f *formulas) read(s *markup.Scanner, at recalc.Place) recalc.Formula {
	kind, group := s.Attr("t"), s.Attr("si")
	formula := recalc.Formula{Place: at, Origin: at.Address, Text: s.Text()}
	switch {
	case kind == "array", kind == "dataTable":
		formula.Text = ""
	case kind != "shared":
	case formula.Text == "":
		formula.Text, formula.Origin = f.shared[group].Text, f.shared[group].Origin
	case len(f.shared) < mostFormulas:
		formula.Text = strings.Clone(formula.Text)
		f.shared[strings.Clone(group)] = formula
	}
	return formula
}

// cell gives what stands in a formula's cell for now: its stored value, or an error.
func (f *formulas) cell(formula recalc.Formula, stored grid.Cell, hasValue bool) grid.Cell {
	isZero := stored.Text == "0"
	if hasValue && (!f.stale || !isZero) {
		f.calculated = f.calculated || !book.IsBlank(stored)
		return stored
	}
	if len(f.pending) < mostFormulas {
		if formula.Origin == formula.Address { // the rest of a shared formula keeps sharing its text
			formula.Text = strings.Clone(formula.Text)
		}
		f.pending = append(f.pending, formula)
		if hasValue {
			f.zeros = append(f.zeros, formula.Place)
		}
	}
	return book.ErrorCell("")
}

// compute believes a stored 0 that cannot be computed again only where other values were calculated.
func (f *formulas) compute(sheets []grid.Sheet, ours book.Owned) {
	recalc.Compute(recalc.Workbook{Sheets: sheets, Names: f.names, Ours: ours}, f.pending)
	if !f.calculated {
		return
	}
	for _, at := range f.zeros {
		for _, cell := range book.Within(&sheets[at.Sheet], grid.Area{From: at.Address, To: at.Address}, new(int)) {
			if cell.Kind == grid.Error {
				*cell, cell.Col = book.Style{}.Number(0, book.Epoch1899), at.Col
			}
		}
	}
}
