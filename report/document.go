// Package report turns results into documents, and documents into PDF and XLSX.
package report

import (
	"time"

	"dimchain/report/internal/doc"
	"dimchain/report/internal/pdf"
	"dimchain/report/internal/xlsx"
	"dimchain/report/locale"
)

// Document is a finished report, not yet bound to a file format.
type Document struct {
	model doc.Document
}

// PDF renders the document for print.
func (d *Document) PDF() ([]byte, error) { return pdf.Render(&d.model) }

// XLSX renders the document as a workbook.
func (d *Document) XLSX() ([]byte, error) { return xlsx.Render(&d.model) }

// Style is what all documents of a run share.
type Style struct {
	// Language is "ru" or "en". Where it is empty, a document takes the language of its tables,
	// and Fallback where they show none.
	Language string
	Fallback string
	Template Template
	Version  string
	Now      time.Time
}

func (s Style) printer(ofTables string) *locale.Printer {
	for _, language := range []string{s.Language, ofTables} {
		if language != "" {
			return locale.For(language)
		}
	}
	return locale.For(s.Fallback)
}

// dress gives a document its letterhead and footer.
func (s Style) dress(p *locale.Printer, model doc.Document) *Document {
	model.Language = p.Language()
	model.Organisation, model.Logo = s.Template.organisation, s.Template.logo
	model.PageLabel = p.T("page-label")
	model.Created = s.Now
	if model.Footer != "" {
		model.Footer += " · "
	}
	model.Footer += "dimchain " + s.Version + " · " + p.Date(s.Now)
	return &Document{model}
}
