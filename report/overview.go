package report

import (
	"time"

	"dimchain/report/internal/doc"
	"dimchain/report/record"
)

// Summary lists a batch, worst first. File is each input's name as it is to be shown, and Outputs
// are relative to the summary, with forward slashes. Brief records are enough.
func Summary(files []record.File, style Style) *Document {
	return style.dress(style.printer(""), doc.Document{})
}

// Register lists every file and table of a conversion with its audit, wrong ones first. It takes
// records as Summary does.
func Register(files []record.File, style Style) *Document {
	return style.dress(style.printer(""), doc.Document{})
}

// Monthly is the quality report for the month that holds the given day. It takes all the revisions
// of the journal, oldest first, with records as Summary does. The result has no Outputs.
func Monthly(month time.Time, revisions []record.Revision, style Style) (record.Month, *Document) {
	return record.Month{}, style.dress(style.printer(""), doc.Document{})
}
