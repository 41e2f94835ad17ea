// Package format tells a file's format by its content and reads it into sheets.
// Each format has a package below this one; book holds what they share.
package format

import (
	"bytes"
	"regexp"
	"strings"

	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/charset"
	"dimchain/reader/internal/format/html"
	"dimchain/reader/internal/format/markup"
	"dimchain/reader/internal/format/ods"
	"dimchain/reader/internal/format/plain"
	"dimchain/reader/internal/format/xls"
	"dimchain/reader/internal/format/xml2003"
)

// Book is a file as sheets.
type Book = book.Book

// Refusal says why a file is not read. The message is "finding-CODE-VARIANT" of the catalogue.
type Refusal = book.Refusal

// Read reads a whole file or none of it. The error is a *Refusal.
func Read(data []byte) (Book, error) { return guarded(read, data) }

// guarded keeps a panic in a library from stopping the batch.
func guarded(read func([]byte) (Book, error), data []byte) (result Book, err error) {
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
	switch {
	case bytes.HasPrefix(data, []byte("PK\x03\x04")), bytes.HasPrefix(data, []byte("PK\x05\x06")):
		return readZipped(data)
	case bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")):
		return readCompound(data)
	case xls.IsStream(data):
		return xls.Read(data)
	}
	if variant, known := foreignFormat(data); known {
		return Book{}, book.Unsupported(variant)
	}
	text, codePage, err := charset.Decode(data)
	if err != nil {
		return Book{}, err
	}
	result, err := readText(text)
	result.Encoding = codePage
	return result, err
}

var (
	pageStart  = regexp.MustCompile(`(?i)<(!doctype\s+html|html|head|body|table)[\s>]`)
	tableStart = regexp.MustCompile(`(?i)<table[\s>]`)
)

func readText(text string) (Book, error) {
	const headBytes = 4 << 10
	head := strings.TrimSpace(text)
	head = head[:min(len(head), headBytes)]
	if head == "" {
		return Book{}, book.Damaged("empty")
	}
	if head[0] == '<' {
		s, root := markup.NewScanner(strings.NewReader(text), len(text))
		switch {
		case root == "Workbook":
			return xml2003.Read(s)
		case root == "document" && strings.Contains(head, "opendocument"):
			return ods.ReadFlat(s)
		case root == "wordDocument", root == "package":
			return Book{}, book.Unsupported("word-other")
		case strings.HasPrefix(head, "<?xml") && !strings.EqualFold(root, "html") && !strings.Contains(head, "<!DOCTYPE html"):
			return Book{}, book.Unsupported("")
		case pageStart.MatchString(head), tableStart.MatchString(text):
			return html.Read(text)
		}
	}
	if (strings.Contains(text, "</table>") || strings.Contains(text, "</TABLE>")) && tableStart.MatchString(text) {
		return html.ReadAmongText(text)
	}
	return plain.Read(text)
}
