package dossier

import (
	"archive/zip"
	"bytes"
	"slices"

	"dimchain/reader"
	"dimchain/report/internal/doc"
)

// A copy of a larger input would take more memory than all the rest of its report.
const (
	mostCopiedCells = 1_000_000
	mostCopiedBytes = 100 << 20 // of a workbook, unpacked
)

// sourceOf gives what the annotated workbook starts from. It is empty for a refused file, and for
// one too large to copy, which gets a note. Even so it marks the report's sheets as ours.
func sourceOf(file *reader.File, data []byte) (source *doc.Source, notes []reader.Finding) {
	refused := func(f reader.Finding) bool { return f.Code == "limit-exceeded" }
	if len(file.Tables) == 0 && slices.ContainsFunc(file.Findings, refused) {
		return &doc.Source{}, nil
	}
	source = &doc.Source{Sheets: file.Sheets}
	if file.Format == "xlsx" || file.Format == "xlsm" {
		source.Workbook = data
	}
	cells := 0
	for _, sheet := range file.Sheets {
		for _, row := range sheet.Rows {
			cells += len(row.Cells)
		}
	}
	if cells > mostCopiedCells || unpackedBytes(source.Workbook) > mostCopiedBytes {
		return &doc.Source{}, []reader.Finding{{Severity: reader.Note, Code: "not-annotated"}}
	}
	return source, nil
}

func unpackedBytes(workbook []byte) (total uint64) {
	archive, err := zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))
	if err != nil {
		return 0
	}
	for _, part := range archive.File {
		total += part.UncompressedSize64
	}
	return total
}
