package report

import (
	"time"

	"dimchain/report/internal/overview"
	"dimchain/report/record"
)

// Summary lists a batch, worst first. File is each input's name as it is to be shown, and Outputs
// are relative to the summary, with forward slashes. Brief records are enough.
func Summary(files []record.File, style Style) *Document {
	p := style.printer(overview.Language(files))
	return style.dress(p, overview.Summary(p, files))
}

// Register lists every file and table of a conversion with its audit, wrong ones first. It takes
// records as Summary does.
func Register(files []record.File, style Style) *Document {
	p := style.printer(overview.Language(files))
	return style.dress(p, overview.Register(p, files))
}

// Monthly is the quality report for the month that holds the given day. It takes all the revisions
// of the journal, oldest first, with records as Summary does. The result has no Outputs.
// Modification times fall into months by the clock of the day's location.
func Monthly(month time.Time, revisions []record.Revision, style Style) (record.Month, *Document) {
	files := make([]record.File, len(revisions))
	for i := range revisions {
		files[i] = revisions[i].File
	}
	p := style.printer(overview.Language(files))
	signers := style.Template
	if signers.signatures == nil {
		signers.signatures = []string{p.T("monthly-sign-author"), p.T("monthly-sign-head"), p.T("sign-chief")}
	}
	result, model := overview.Monthly(p, month, revisions, signers.signatureLines(p, "", ""))
	return result, style.dress(p, model)
}
