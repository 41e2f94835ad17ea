package format

import (
	"bytes"
	"cmp"
	"io"
	"strings"

	"github.com/richardlehane/mscfb"

	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/xls"
)

// readCompound reads an OLE compound file: the container of .xls, .doc and encrypted .xlsx and .docx.
func readCompound(data []byte) (Book, error) {
	container, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return Book{}, err
	}
	streams := map[string]*mscfb.File{}
	for _, file := range container.File {
		if len(file.Path) == 0 { // deeper ones belong to embedded objects
			streams[strings.ToLower(file.Name)] = file
		}
	}
	workbook := cmp.Or(streams["workbook"], streams["book"])
	switch {
	case streams["encryptedpackage"] != nil:
		return Book{}, book.Encrypted()
	case streams["worddocument"] != nil:
		return Book{}, book.Unsupported("doc")
	case workbook == nil:
		return Book{}, book.Unsupported("")
	case workbook.Size > int64(len(data)):
		return Book{}, book.Damaged("")
	}
	// One read by mscfb takes time quadratic in its length.
	const pieceBytes = 32 << 10
	stream := make([]byte, workbook.Size)
	for at := 0; at < len(stream); at += pieceBytes {
		if _, err := io.ReadFull(workbook, stream[at:min(at+pieceBytes, len(stream))]); err != nil {
			return Book{}, err
		}
	}
	return xls.Read(stream)
}
