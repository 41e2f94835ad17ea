// Package format tells a file's format by its content and reads it into sheets.
package format

import (
	"bytes"

	"dimchain/reader/internal/format/archive"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/xlsx"
)

// Book is a file as sheets.
type Book = book.Book

// Refusal says why a file is not read. The message is "finding-CODE-VARIANT" of the catalogue.
type Refusal = book.Refusal

// Read reads a whole file or none of it. The error is a *Refusal.
func Read(data []byte) (result Book, err error) {
	defer func() {
		if recover() != nil {
			result, err = Book{}, book.Damaged("")
		}
	}()
	if result, err = read(data); err != nil {
		return Book{}, book.AsRefusal(err)
	}
	return result, nil
}

func read(data []byte) (Book, error) {
	if err := book.FileBytes.Check(len(data)); err != nil {
		return Book{}, err
	}
	if !bytes.HasPrefix(data, []byte("PK")) {
		return Book{}, book.Unsupported("")
	}
	a, err := archive.Open(data)
	if err != nil {
		return Book{}, err
	}
	return xlsx.Read(a, "xl/workbook.xml")
}
