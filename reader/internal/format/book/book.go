// Package book is what the parsers of all formats share: the result, the refusals, the limits, and
// the rules that make one value into the same cell whichever format held it.
package book

import (
	"errors"

	"dimchain/reader/grid"
)

// Book is a file as sheets.
type Book struct {
	Format string // xlsx, xlsm, xls, ods, docx, html, xml or text
	Sheets []grid.Sheet
	// Encoding names the code page of a text that did not declare one and is not Unicode.
	Encoding string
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

// Damaged refuses a file that breaks the rules of its format.
func Damaged(variant string) *Refusal { return &Refusal{Code: "damaged-file", Variant: variant} }

// Unsupported refuses a sound file of a kind that is not read.
func Unsupported(variant string) *Refusal {
	return &Refusal{Code: "unsupported-format", Variant: variant}
}

// Encrypted refuses a file that opens with a password only.
func Encrypted() *Refusal { return &Refusal{Code: "encrypted-file"} }

// AsRefusal finds the refusal in err. Any other error, as libraries give, means a damaged file.
func AsRefusal(err error) *Refusal {
	if refusal, ok := errors.AsType[*Refusal](err); ok {
		return refusal
	}
	return Damaged("")
}

// OnSheet adds the place to an error met while reading a sheet.
func OnSheet(name string, err error) *Refusal {
	refusal := AsRefusal(err)
	refusal.Sheet = name
	return refusal
}
