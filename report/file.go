package report

import (
	"dimchain/calc"
	"dimchain/reader"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/dossier"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

// Input is one file with its results.
type Input struct {
	Path     string // as the user gave it
	Data     []byte // nil for a file that could not be opened
	File     *reader.File
	Outcomes []calc.Outcome // parallel to File.Tables
	// Previous is the last different revision of the file, where the journal has one.
	Previous *record.Revision
}

// ForFile gives a file's record, without Outputs, and its report: the PDF, and the user's own
// workbook annotated. A file that could not be solved gets a short report that says what to fix.
func ForFile(in Input, style Style) (record.File, *Document) {
	p := style.printer(in.File.Language)
	result, model := dossier.Build(part.Writer{Printer: p}, dossier.Input{
		Path: in.Path, Data: in.Data, File: in.File, Outcomes: in.Outcomes, Previous: in.Previous, Version: style.Version,
		Signatures: func(author, checker string) doc.Signatures { return style.Template.signatureLines(p, author, checker) },
	})
	model.Sections = style.Template.choose(model.Sections)
	return result, style.dress(p, model)
}
