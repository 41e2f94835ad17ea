package batch

import (
	"archive/zip"
	"bytes"
	"testing"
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
