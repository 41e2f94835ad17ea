package archive

import (
	"archive/zip"
	"bytes"
	"hash/crc32"
	"testing"

	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/booktest"
	"dimchain/reader/internal/format/markup"
)

func TestPartsThatBelieTheirHeaders(t *testing.T) {
	content := []byte("<a>text</a>")
	sum, size := crc32.ChecksumIEEE(content), uint64(len(content))
	for _, c := range []struct {
		header zip.FileHeader
		want   string
	}{
		{zip.FileHeader{CRC32: sum, UncompressedSize64: size}, ""},
		{zip.FileHeader{CRC32: sum + 1, UncompressedSize64: size}, "damaged-file"},
		{zip.FileHeader{CRC32: sum, UncompressedSize64: 3}, "damaged-file"},
		{zip.FileHeader{CRC32: sum, UncompressedSize64: 500<<20 + 1}, "limit-exceeded unpacked"},
		{zip.FileHeader{CRC32: sum, UncompressedSize64: 1 << 63}, "limit-exceeded unpacked"},
		{zip.FileHeader{CRC32: sum, UncompressedSize64: size, Flags: 1}, "encrypted-file"},
	} {
		var data bytes.Buffer
		z := zip.NewWriter(&data)
		c.header.Name, c.header.CompressedSize64 = "a.xml", size
		w, err := z.CreateRaw(&c.header)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := w.Write(content); err != nil || z.Close() != nil {
			t.Fatal(err)
		}
		for _, use := range []func(*Archive) error{
			(*Archive).Verify,
			func(a *Archive) error { return a.Scan("a.xml", func(*markup.Scanner, string) {}) },
		} {
			a, err := Open(data.Bytes())
			if err == nil {
				err = use(a)
			}
			booktest.Expect(t, book.Book{}, err, c.want)
		}
	}
}

func TestEncodingsOfParts(t *testing.T) {
	for _, content := range []string{
		"\uFEFF<a>Ж</a>", "<?xml version='1.0' encoding='windows-1251'?><a>\xC6</a>", "\xFF\xFE<\x00a\x00>\x00\x16\x04<\x00/\x00a\x00>\x00",
	} {
		a, err := Open(booktest.Zip(t, `XL\A.xml`, content))
		if err != nil {
			t.Fatal(err)
		}
		var got string
		if err := a.Scan("/xl/a.xml", func(s *markup.Scanner, _ string) { got = s.Text() }); err != nil || got != "Ж" {
			t.Errorf("%q reads as %q, %v", content, got, err)
		}
	}
}
