// Package grid is what every file format is read into: sheets of filled cells with text runs.
// Nothing downstream of it knows the format.
package grid

import (
	"math"
	"slices"
	"strconv"
	"time"
)

// OwnedPrefix starts the defined names that mark what dimchain added to a workbook. A name
// OwnedPrefix+"sheet_N" refers to cell A1 of a sheet of ours, and OwnedPrefix+"area_N" to a block
// of our cells on a user's sheet. Such cells are never read and are replaced by the next run.
// This is a stored format: workbooks of earlier releases carry these names.
const OwnedPrefix = "_dimchain_"

// Address is the place of a cell. Rows and columns count from 1; the zero Address is no cell.
type Address struct {
	Row, Col int
}

// String gives the A1 notation.
func (a Address) String() string {
	var letters []byte
	for c := a.Col; c > 0; c = (c - 1) / 26 {
		letters = append(letters, byte('A'+(c-1)%26))
	}
	slices.Reverse(letters)
	return string(letters) + strconv.Itoa(a.Row)
}

// Area is a rectangle of cells, both corners included.
type Area struct {
	From, To Address
}

// Contains reports whether the cell lies in the area.
func (a Area) Contains(at Address) bool {
	return a.From.Row <= at.Row && at.Row <= a.To.Row && a.From.Col <= at.Col && at.Col <= a.To.Col
}

// Sheet holds filled cells only, so a stray cell in the last row costs one Row.
type Sheet struct {
	Name   string // empty for formats without sheets
	Hidden bool
	Rows   []Row  // in rising order
	Merges []Area // the value is in the top-left cell alone
	// HiddenColumns holds the first and the last column of each hidden stretch.
	HiddenColumns [][2]int
	// Struck lists the cells that had struck-through text. Rows does not hold that text.
	Struck []Address
}

// Row is a row with at least one filled cell.
type Row struct {
	Index  int
	Hidden bool
	Cells  []Cell // in rising order
}

// Kind is the type of a stored value.
type Kind uint8

// The kinds of value.
const (
	Text    Kind = iota
	Number       // a stored number; figures in a text format are Text
	Percent      // a number shown as a percentage: 1 % is stored as 0.01
	Date         // a number shown as a date or a time
	Error        // #DIV/0! and the like, or a formula whose value cannot be had
)

// Cell is a filled cell.
type Cell struct {
	Col  int
	Kind Kind
	// Decimals is how many decimal places the number format shows; 0 for General and for text.
	Decimals uint8
	// Text is the whole text with its runs joined; for a number, the shortest plain spelling with a
	// decimal point; for a date, its ISO 8601 form.
	Text string
	// Number is the stored value. A date is in days from 1899-12-30, whatever the file's epoch.
	Number float64
	// Runs is nil unless a part of the text is raised or lowered.
	Runs []Run
}

// Time is the value of a Date cell, in UTC, to the second.
func (c Cell) Time() time.Time {
	const unixEpoch, day = 25569, 86400
	return time.Unix(int64(math.Round((c.Number-unixEpoch)*day)), 0).UTC()
}

// Script is the vertical position of a run.
type Script uint8

// The positions.
const (
	Baseline Script = iota
	Superscript
	Subscript
)

// Run is a stretch of text at one vertical position.
type Run struct {
	Text   string
	Script Script
}

// At finds a filled cell.
func (s *Sheet) At(at Address) (Cell, bool) {
	r, ok := slices.BinarySearchFunc(s.Rows, at.Row, func(row Row, index int) int { return row.Index - index })
	if !ok {
		return Cell{}, false
	}
	cells := s.Rows[r].Cells
	c, ok := slices.BinarySearchFunc(cells, at.Col, func(cell Cell, col int) int { return cell.Col - col })
	if !ok {
		return Cell{}, false
	}
	return cells[c], true
}
