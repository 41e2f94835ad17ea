package source

import (
	"bytes"
	"errors"
	"io"
	"os"
	"time"

	"dimchain/cmd/internal/disk"
	"dimchain/reader"
)

// ErrTooLarge is the error for a file above reader.MaxFileBytes.
var ErrTooLarge = errors.New("the file is too large")

// Read gives the file's content and the time when it was last changed. The time is known even for
// most files that cannot be read.
func (f File) Read() ([]byte, time.Time, error) {
	// Opening comes second: it would wait for ever on a named pipe.
	info, err := os.Stat(f.Path)
	switch {
	case err != nil:
		return nil, time.Time{}, err
	case info.IsDir(), info.Mode()&(os.ModeNamedPipe|os.ModeSocket|os.ModeDevice) != 0:
		return nil, info.ModTime(), disk.ErrNotAFile
	case info.Size() > reader.MaxFileBytes:
		return nil, info.ModTime(), ErrTooLarge
	}
	file, err := os.Open(f.Path)
	if err != nil {
		return nil, info.ModTime(), err
	}
	defer file.Close()
	content := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	if _, err := content.ReadFrom(io.LimitReader(file, reader.MaxFileBytes+1)); err != nil {
		return nil, info.ModTime(), err
	}
	if content.Len() > reader.MaxFileBytes {
		return nil, info.ModTime(), ErrTooLarge
	}
	return content.Bytes(), info.ModTime(), nil
}
