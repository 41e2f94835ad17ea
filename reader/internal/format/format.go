// Package format tells a file's format by its content and reads it into sheets.
package format

import "dimchain/reader/grid"

// Book is a file as sheets.
type Book struct {
	Format string // xlsx, xlsm, xls, ods, docx, html or text
	Sheets []grid.Sheet
	// Encoding names the code page of a text that did not declare one and is not Unicode.
	Encoding string
	// Embedded is true for a workbook with objects that a re-saved copy may lose.
	Embedded bool
}

// Refusal says why a file is not read. The message is "finding-CODE-VARIANT" of the catalogue.
type Refusal struct {
	Code    string // damaged-file, unsupported-format, encrypted-file or limit-exceeded
	Variant string
	Sheet   string
	Texts   map[string]string
	Numbers map[string]float64
}

func (r *Refusal) Error() string { return r.Code + " " + r.Variant }

// Read reads a whole file or none of it. The error is a *Refusal.
func Read(data []byte) (Book, error) {
	return Book{}, &Refusal{Code: "unsupported-format"}
}
