// Package recalc computes the formulas that a workbook holds without their values, as workbooks
// written by programs do.
//
// excelize computes the functions, one call at a time on a scratch sheet, with arguments already
// worked out. It is not given whole formulas, since it gets some wrong without an error: it takes
// ROUND(1/0,2) for 0, and loses a per cent sign or a leading minus around calls. On the user's own
// workbook it would also ignore stored values, recurse without a bound and expand any range in memory.
package recalc

import (
	"strings"

	"github.com/xuri/excelize/v2"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
)

// Place is a cell of a sheet counted from 0.
type Place struct {
	Sheet int
	grid.Address
}

// Formula is a formula whose cell holds a stand-in.
type Formula struct {
	Place
	Text string // in A1 notation, without the equals sign
	// Origin is the cell for which Text was written. A shared formula differs from it in its relative references.
	Origin grid.Address
	Style  book.Style
}

// Name is a defined name in lower case, with its sheet or WholeBook.
type Name struct {
	Name  string
	Sheet int
}

// WholeBook is the sheet of a name that holds everywhere.
const WholeBook = -1

// Workbook is what formulas may read.
type Workbook struct {
	Sheets []grid.Sheet
	Names  map[Name]string
	Ours   book.Owned
}

const (
	mostDepth     = 1000
	mostSteps     = 2_000_000 // tokens read and cells copied: a few seconds
	mostTextBytes = 1 << 15
)

type calculator struct {
	Workbook
	sheetByName map[string]int
	pending     map[Place]*Formula
	scratch     *excelize.File // nil until a function is called
	steps       int
}

// Compute replaces the stand-ins, which are error cells, with values. One stays wherever the value
// cannot be had for sure. An empty text is a value too, and leaves a blank cell.
func Compute(w Workbook, formulas []Formula) {
	c := calculator{Workbook: w, sheetByName: map[string]int{}, pending: make(map[Place]*Formula, len(formulas))}
	for i, sheet := range w.Sheets {
		if !w.Ours.HasSheet(sheet.Name) {
			c.sheetByName[strings.ToLower(sheet.Name)] = i
		}
	}
	for i := range formulas {
		c.pending[formulas[i].Place] = &formulas[i]
	}
	for _, formula := range formulas {
		c.settle(formula.Place, 0)
	}
	if c.scratch != nil {
		c.scratch.Close()
	}
}

// settle computes the cell if it is still to be. A circle comes back to the stand-in, and so fails.
func (c *calculator) settle(at Place, depth int) {
	formula := c.pending[at]
	if formula == nil || depth > mostDepth {
		return
	}
	delete(c.pending, at)
	p := parser{calculator: c, formula: formula, rest: formula.Text, depth: depth}
	var result grid.Cell
	switch v := p.parse(); v.kind {
	case unknown, cells:
		return
	case number, blank:
		result = formula.Style.Number(v.number, book.Epoch1899)
	case text, logical:
		result = formula.Style.Raise(grid.Cell{Text: v.spelled()})
	}
	for _, cell := range book.Within(&c.Sheets[at.Sheet], grid.Area{From: at.Address, To: at.Address}, &c.steps) {
		*cell, cell.Col = result, at.Col
	}
}

func (c *calculator) spend(steps int) bool {
	c.steps += steps
	return c.steps <= mostSteps
}
