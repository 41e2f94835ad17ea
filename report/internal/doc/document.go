// Package doc is the one document model that every report is built in and every renderer reads.
// It holds finished wording and knows nothing of chains.
package doc

import (
	"time"

	"dimchain/reader/grid"
)

// Document is a report. The PDF shows its Sections. The workbook starts from Source, applies
// Patches and Marks, and adds a sheet for each Section.Sheet.
type Document struct {
	Language     string // "ru" or "en"; decides the decimal sign of chart axes
	Title        string // printed at the top of page one, and the file's title property
	Organisation string
	Logo         []byte // PNG or JPEG
	Footer       string // on every page, beside the page number
	PageLabel    string // such as "Page {page} of {pages}"
	Created      time.Time
	Landscape    bool
	Sections     []Section

	Source  *Source
	Patches []Patch
	Marks   []Mark
}

// Section is a titled run of blocks.
type Section struct {
	Key     string // the name by which a template chooses it; empty for one that is always printed
	Title   string // a heading and a bookmark; may be empty
	Level   int    // 0 for a chain or a chapter, 1 for its parts
	NewPage bool
	// Sheet names the workbook sheet that takes the section; those with one name follow one another.
	// Empty keeps it out of the workbook.
	Sheet        string
	WorkbookOnly bool
	// Referenced marks a section whose cells formulas refer to: no template takes it out of the workbook.
	Referenced bool
	Blocks     []Block
}

// Block is a Paragraph, Banner, List, Equation, Table, Chart, Drawing or Signatures.
type Block interface{ block() }

// Tone colours an element. Colour only repeats what words or line styles say, since reports are
// printed in black and white.
type Tone uint8

// The tones.
const (
	Neutral Tone = iota
	Good
	Caution
	Bad
	Muted
	Accent
)

// Paragraph is wrapped text.
type Paragraph struct {
	Text  Text
	Small bool
}

// Banner is a framed verdict.
type Banner struct {
	Title, Text string
	Tone        Tone
}

// List is a numbered or bulleted list, with an optional bold title.
type List struct {
	Title    string
	Numbered bool
	Items    []string
}

// Equation is a worked formula: an optional label, then indented lines that wrap at spaces.
type Equation struct {
	Label string
	Lines []Text
}

// Signatures are lines to sign on, kept together on one page.
type Signatures struct {
	Captions [3]string // under the blanks: signature, name, date
	Signers  []Signer
}

// Signer is a role, with the name where it is known.
type Signer struct {
	Role, Name string
}

func (Paragraph) block()  {}
func (Banner) block()     {}
func (List) block()       {}
func (Equation) block()   {}
func (Signatures) block() {}
func (Table) block()      {}
func (Chart) block()      {}
func (Drawing) block()    {}

// Source is the user's own file, to be annotated. Workbook holds an .xlsx or .xlsm as it came.
// Sheets are written out where Workbook is nil or cannot be reopened; a sheet with an empty or
// illegal name gets a legal one, and Patches and Marks still call it by the name it had.
type Source struct {
	Workbook []byte
	Sheets   []grid.Sheet
}

// Patch is a block of cells put at a fixed place. A sheet that does not exist is created.
type Patch struct {
	Sheet  string
	At     grid.Address // of Rows[0][0]
	Rows   [][]Cell     // a nil row and a zero Cell are left untouched
	Widths []float64    // of the columns, in characters; 0 leaves one as it is
	// Input marks cells that are the user's from now on. The next run reads them, whereas any
	// other patch is ignored and replaced.
	Input bool
}

// Mark colours a cell of the user's, until the next run.
type Mark struct {
	Sheet string
	At    grid.Address
	Tone  Tone
}
