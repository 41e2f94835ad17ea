// Package reader finds the tables in a file and turns them into calc values, keeping the address
// of every cell so that any doubt can be shown where it arose.
package reader

import (
	"time"

	"dimchain/calc"
	"dimchain/reader/grid"
)

// File is everything read from one input.
type File struct {
	Format   string // xlsx, xlsm, xls, ods, docx, html or text; empty for a refused file
	Language string // of the table headers: "ru", "en", or empty where no table was found
	Sheets   []grid.Sheet
	Tables   []Table   // in the file's order, broken ones too
	Findings []Finding // those that belong to no single table
}

// Tasks lists what is to be solved, parallel to Tables. A broken table gives an empty task.
func (f *File) Tasks() []calc.Task {
	tasks := make([]calc.Task, len(f.Tables))
	for i := range f.Tables {
		if !f.Tables[i].Broken() {
			tasks[i] = f.Tables[i].Task
		}
	}
	return tasks
}

// Table is one chain, linkage or speed series with its place in the file.
type Table struct {
	Name  string // may be empty for a format without sheet names
	Sheet string
	Title TitleBlock
	// Task holds all that could be read, even of a broken table.
	Task calc.Task

	Area       grid.Area // from the header to the last link
	HeaderRow  int       // the lowest row of the header
	Transposed bool      // links run across

	// Links is parallel to the chain's links, to the steps of a series, or to crank, coupler,
	// rocker and frame.
	Links   []Origin
	Closing *Origin
	Total   *Origin

	Settings []Setting // those that apply to this table
	Findings []Finding
}

// Broken reports whether an error keeps the table from being solved.
func (t *Table) Broken() bool {
	for _, f := range t.Findings {
		if f.Severity == Error {
			return true
		}
	}
	return false
}

// TitleBlock is what the settings say about the product and the people.
type TitleBlock struct {
	Product, Drawing, Shop, Author, Checker string
	Date                                    time.Time // zero where none is given
}

// Setting is a named value found beside a table.
type Setting struct {
	Term       Term
	Name, Text string // as typed
	Sheet      string
	At         grid.Address // of the value
}

// Origin says where a link came from.
type Origin struct {
	ID    string
	At    grid.Address          // the size, or else the nominal: the cell to point at
	Cells map[Term]grid.Address // the link's cell in each column that we understood
	Text  string                // the size as typed, joined from its columns

	BadSize     bool // the size could not be read
	NoDirection bool // the direction is in doubt, and Ratio is 0

	// Where a figure is a stored number of the user's, a live formula can follow it.
	Nominal, Upper, Lower, Ratio Source
}

// Source says that a figure equals Factor times a numeric cell. At is zero where it does not.
type Source struct {
	At     grid.Address
	Factor float64
}

// Severity grades a finding. Its value is the word used in JSON.
type Severity string

// The severities.
const (
	Error   Severity = "error"   // something could not be read or solved
	Warning Severity = "warning" // solved, but a figure may not be what the user meant
	Note    Severity = "note"    // a choice that we made
)

// Finding is something to tell the user. Its message is "finding-CODE" of the catalogue, or
// "finding-CODE-VARIANT", with Texts and Numbers put in for the {names} in it. The sheet and the
// cells are printed before the message and are not part of it.
type Finding struct {
	Severity Severity
	Code     string
	Variant  string
	Sheet    string
	Cells    []grid.Address
	Texts    map[string]string
	Numbers  map[string]float64
	// Terms are put in as their first spelling in the language of the message, joined by commas.
	Terms map[string][]Term
}
