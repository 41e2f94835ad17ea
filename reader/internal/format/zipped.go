package format

import (
	"path"
	"strings"

	"dimchain/reader/internal/format/archive"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/docx"
	"dimchain/reader/internal/format/ods"
	"dimchain/reader/internal/format/xlsx"
)

func readZipped(data []byte) (Book, error) {
	a, err := archive.Open(data)
	if err != nil {
		return Book{}, err
	}
	result, err := readPackage(a)
	if err != nil {
		return Book{}, err
	}
	return result, a.Verify()
}

func readPackage(a *archive.Archive) (Book, error) {
	if a.Has("content.xml") || a.Has("META-INF/manifest.xml") {
		return ods.Read(a)
	}
	relations, err := a.Relations("")
	if err != nil {
		return Book{}, err
	}
	main := archive.Target(relations, "officeDocument")
	if main == "" && a.Has("xl/workbook.xml") {
		main = "xl/workbook.xml"
	}
	switch name := path.Base(main); {
	case strings.HasSuffix(name, ".bin"):
		return Book{}, book.Unsupported("xlsb")
	case strings.HasPrefix(main, "xl/"), strings.HasPrefix(name, "workbook"):
		return xlsx.Read(a, main)
	case strings.HasPrefix(main, "word/"):
		return docx.Read(a, main)
	case len(relations) > 0:
		return Book{}, book.Unsupported("")
	case a.Has("[Content_Types].xml"):
		return Book{}, book.Damaged("")
	}
	return Book{}, book.Unsupported("archive")
}
