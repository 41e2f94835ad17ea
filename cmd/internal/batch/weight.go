package batch

import (
	"archive/zip"
	"bytes"
	"strings"

	"dimchain/reader"
)

// Files beyond these sizes are taken one at a time, so that memory does not grow with the cores,
// and by a worker.
const (
	largeToHold = 8 << 20
	// About 50,000 cells, each of which takes some hundreds of bytes on its way to a report.
	largeText   = 512 << 10
	largeMarkup = 2 << 20
	// The report takes about 30 kB a link and 300 kB a table.
	manyLinks  = 1000
	manyTables = 100
	manyCells  = 50_000 // an .ods of any size can repeat a row
)

// heavy reports whether a file will take much memory. A zip is judged by its markup unpacked: a
// small one can hold millions of cells, and a large one a single photograph.
func heavy(data []byte) bool {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return len(data) >= largeText
	}
	var markup uint64
	for _, part := range archive.File {
		if strings.HasSuffix(part.Name, ".xml") {
			markup += min(part.UncompressedSize64, largeMarkup)
		}
	}
	return markup >= largeMarkup
}

// laborious reports whether a file that was light to read will have a heavy report.
func laborious(file *reader.File) bool {
	links, cells := 0, 0
	for _, sheet := range file.Sheets {
		for _, row := range sheet.Rows {
			cells += len(row.Cells)
		}
	}
	for _, table := range file.Tables {
		links += len(table.Links)
	}
	return links >= manyLinks || len(file.Tables) >= manyTables || cells >= manyCells
}

// alone waits until no other large file is in memory, and gives the function that ends the turn.
func (s *Session) alone() func() {
	s.large.Lock()
	return s.large.Unlock
}
