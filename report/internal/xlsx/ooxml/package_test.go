package ooxml

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"strings"
	"testing"
)

func TestZipHoldsWhatCanBeReached(t *testing.T) {
	large := strings.Repeat("0123456789", 20000)
	p := NewPackage()
	p.Put("xl/BOOK.xml", large)
	p.Put("xl/media/image1.png", "orphan")
	p.Relate("", "officeDocument", "xl/book.xml")
	sheet := p.Add("xl/sheets/sheet", ".xml", "type/sheet", "sheet")
	p.Relate("xl/book.xml", "worksheet", sheet)
	p.Relate(sheet, "image", p.Add("xl/media/image", ".png", "image/png", "picture"))
	p.Link(sheet, "../media/image1.png")

	packed, err := p.Zip()
	if err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		t.Fatal(err)
	}
	want := map[string]string{
		ContentTypes:                      `<Override PartName="/xl/media/image2.png" ContentType="image/png"/>`,
		"_rels/.rels":                     `Target="xl/book.xml"`,
		"xl/book.xml":                     large,
		"xl/_rels/book.xml.rels":          `Target="sheets/sheet1.xml"`,
		"xl/sheets/sheet1.xml":            "sheet",
		"xl/sheets/_rels/sheet1.xml.rels": `Target="../media/image2.png"`,
		"xl/media/image2.png":             "picture",
	}
	if len(archive.File) != len(want) {
		t.Errorf("%d parts, want %d", len(archive.File), len(want))
	}
	for name, piece := range want {
		if content, err := fs.ReadFile(archive, name); err != nil || !strings.Contains(string(content), piece) {
			t.Errorf("%s: %.300s, %v", name, content, err)
		}
	}
}
