package batch

import (
	"archive/zip"
	"bytes"
	"strings"
	"testing"

	"dimchain/reader"
)

func TestAZipIsWeighedByItsMarkup(t *testing.T) {
	for name, want := range map[string]bool{"xl/worksheets/sheet1.xml": true, "xl/media/image1.png": false} {
		var book bytes.Buffer
		w := zip.NewWriter(&book)
		part, err := w.Create(name)
		must(t, err)
		_, err = part.Write(make([]byte, largeMarkup))
		must(t, err)
		must(t, w.Close())
		if heavy(book.Bytes()) != want {
			t.Errorf("%s: want %v", name, want)
		}
	}
	if heavy([]byte(chain(0.1))) || !heavy(make([]byte, largeText)) {
		t.Error("a text is weighed by its length")
	}
}

func TestAFileThatWasLightToReadIsWeighedAgain(t *testing.T) {
	for text, want := range map[string]bool{
		chain(0.1): false,
		strings.Repeat(chain(0.1)+"\n", manyTables):                     true,
		chain(0.1) + strings.Repeat("A3,1,0,0,increasing\n", manyLinks): true,
		strings.Repeat("1;1;1;1;1;1;1;1;1;1\n", manyCells/10):           true,
	} {
		if laborious(reader.Read([]byte(text), nil)) != want {
			t.Errorf("%d bytes: want %v", len(text), want)
		}
	}
}
