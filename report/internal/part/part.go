// Package part is what each kind of table contributes to a report, with the helpers that sections
// of all kinds are built with.
package part

import (
	"dimchain/report/internal/doc"
	"dimchain/report/record"
)

// Part is one solved table. The report puts it between the title block and the findings:
// the verdict, Lead and Conclusions on page one, then Sections.
type Part struct {
	// Table is the line for summaries. The report fills in the name, sheet and title block.
	Table       record.Table
	Verdict     doc.Banner
	Lead        []doc.Block
	Conclusions []string
	Advice      string        // the conclusion that says what to change, where there is one
	Sections    []doc.Section // of Level 1
	// Stale, where set, is a live cell for the workbook that says whether the words still hold.
	Stale *doc.Cell
}

// Columns are computed cells to stand beside the user's table.
type Columns struct {
	Titles         []string
	Links          [][]doc.Cell // parallel to the table's links
	Closing, Total []doc.Cell
}

// CapableIndex is the usual floor for Cpk and Ppk: the nearer limit lies 4σ from the mean.
const CapableIndex = 1.33

// The message ids of the sheets that sections go to in the annotated workbook.
const (
	SheetConclusions = "sheet-conclusions"
	SheetTables      = "sheet-tables"
	SheetCharts      = "sheet-charts"
)
