package watch

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"time"

	"dimchain/cmd/internal/source"
)

// How long a file must stay unchanged to count as copied. A report on half a table would be
// wrong with confidence, so every sign of an unfinished copy buys more time, but none for ever:
// a file that is really damaged needs its report too.
const (
	quiet    = 500 * time.Millisecond
	doubtful = 1400 * time.Millisecond
	stalled  = 10 * time.Second
	heldOpen = time.Minute
)

func patience(file source.File, grew bool) time.Duration {
	if !file.Info.Mode().IsRegular() {
		return quiet
	}
	end := ending(file)
	switch {
	case end == closedZip:
		return quiet
	case beingWritten(file.Path) && !openInOffice(file.Path):
		return heldOpen
	case end == cutShort && grew:
		return stalled
	case end == cutShort, grew:
		return doubtful
	default:
		return quiet
	}
}

type fileEnd int

const (
	untold    fileEnd = iota // text and .xls have no mark at their end
	closedZip                // .xlsx, .ods and .docx end in a directory, which is written last
	cutShort
)

func ending(file source.File) fileEnd {
	const farthestDirectory = 22 + 1<<16 // the end record and the longest comment
	size := file.Info.Size()
	if size == 0 {
		return cutShort
	}
	f, err := os.Open(file.Path)
	if err != nil {
		return untold
	}
	defer f.Close()
	head, tail := make([]byte, 4), make([]byte, min(size, farthestDirectory))
	if _, err := f.ReadAt(head, 0); err != nil || string(head) != "PK\x03\x04" {
		return untold
	}
	if _, err := f.ReadAt(tail, size-int64(len(tail))); err != nil || !bytes.Contains(tail, []byte("PK\x05\x06")) {
		return cutShort
	}
	return closedZip
}

// openInOffice looks for the lock file of Excel or LibreOffice, which keep a saved file open for
// writing as long as it is on the screen.
func openInOffice(path string) bool {
	folder, name := filepath.Split(path)
	return slices.ContainsFunc([]string{"~$" + name, ".~lock." + name + "#"}, func(lock string) bool {
		_, err := os.Lstat(folder + lock)
		return err == nil
	})
}
