package format

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"

	"dimchain/reader/internal/format/booktest"
)

func fixture(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// gap is what testdata/gap.fods says, less the sheet and the area under our names.
const gap = `
[Зазор д'1]
A1=Зазор & натяг¶в  узле | H1=правее
A2=А_{1} | B2=20^{+0,1}_{-0,2} | C2=n:-0.12 | D2=n:0.0125/2 | E2=±0.025
A3=n:-5 | B3=n:-5 | C3=n:-5 | D3=^{+0,3} (hidden)
A6=%:0.0027/1 | B6=d:2026-03-01 | C6=n:-0.24 | D6=25e7 | E6=e:#DIV/0!
merge A1:C1
[Черновик] (hidden)
A1=n:1`

var gapFormats = map[string]string{"gap.fods": "ods", "gap.ods": "ods", "gap.xls": "xls", "gap.xlsx": "xlsx"}

func TestEveryWorkbookFormatGivesTheSameGrid(t *testing.T) {
	for name, format := range gapFormats {
		t.Run(name, func(t *testing.T) {
			b, err := Read(fixture(t, name))
			booktest.Expect(t, b, err, gap)
			if b.Format != format || b.Encoding != "" {
				t.Errorf("format %q, encoding %q", b.Format, b.Encoding)
			}
		})
	}
}

func TestACutFileIsRefusedOrReadWhole(t *testing.T) {
	for name := range gapFormats {
		data := fixture(t, name)
		for length := 400; length < len(data); length += 37 {
			if b, err := Read(data[:length]); err == nil && booktest.Show(b, err) != strings.TrimSpace(gap) {
				t.Errorf("%s cut to %d bytes reads as\n%s", name, length, booktest.Show(b, err))
			}
		}
	}
}

func TestAChangedByteInAPackageIsNeverMisread(t *testing.T) {
	data := fixture(t, "gap.xlsx")
	for at := 4; at < len(data); at += 17 {
		changed := bytes.Clone(data)
		changed[at] ^= 0x10
		if b, err := Read(changed); err == nil && booktest.Show(b, err) != strings.TrimSpace(gap) {
			t.Errorf("with byte %d changed it reads as\n%s", at, booktest.Show(b, err))
		}
	}
}

func TestFormatsOfText(t *testing.T) {
	const table = "<table><tr><td>Звено<td>20</table>"
	for _, c := range []struct{ text, format, want string }{
		{"\n<!DOCTYPE html><html>" + table, "html", "A1=Звено | B1=20"},
		{`<?xml version="1.0"?><html>` + table + "</html>", "html", "A1=Звено | B1=20"},
		{table, "html", "A1=Звено | B1=20"},
		{"Цепь А\nЦех\t5\n" + table, "html", "A1=Цепь А\nA2=Цех | B2=5\nA3=Звено | B3=20"},
		{"<sub>0</sub>;20\nА;30", "text", "A1=_{0} | B1=20\nA2=А | B2=30"},
		{"ID;Part\nPK1;2", "text", "A1=ID | B1=Part\nA2=PK1 | B2=2"},
		{`<Workbook><Worksheet Name="Л"><Table><Row><Cell><Data Type="Number">2</Data></Cell></Row></Table></Worksheet></Workbook>`, "xml", "[Л]\nA1=n:2"},
	} {
		b, err := Read([]byte(c.text))
		if booktest.Expect(t, b, err, c.want); b.Format != c.format {
			t.Errorf("%q is %s, want %s", c.text, b.Format, c.format)
		}
	}
}

func TestAGuessedCodePageIsNamed(t *testing.T) {
	data, _ := charmap.CodePage866.NewEncoder().Bytes([]byte("Звено;Размер\r\nА1;20\r\n\x1A"))
	b, err := Read(data)
	if booktest.Expect(t, b, err, "A1=Звено | B1=Размер\nA2=А1 | B2=20"); b.Encoding != "cp866" {
		t.Errorf("encoding %q", b.Encoding)
	}
}

func encrypted(t *testing.T) string {
	t.Helper()
	data, err := excelize.Encrypt(fixture(t, "gap.xlsx"), &excelize.Options{Password: "password"})
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// renamed gives a compound file another stream in place of its workbook.
func renamed(t *testing.T, stream string) string {
	t.Helper()
	const lengthField = 64
	wide := func(name string) (b []byte) {
		for _, unit := range utf16.Encode([]rune(name + "\x00")) {
			b = append(b, byte(unit), byte(unit>>8))
		}
		return b
	}
	data := fixture(t, "gap.xls")
	before, _, _ := bytes.Cut(data, wide("Workbook"))
	entry := data[len(before):]
	entry[lengthField] = byte(copy(entry, wide(stream)))
	return string(data)
}

func TestRefusals(t *testing.T) {
	office := func(main string) string {
		return string(booktest.Zip(t, "_rels/.rels", `<Relationships><Relationship Type="x/officeDocument" Target="`+main+`"/></Relationships>`))
	}
	catalogue, err := os.ReadFile("../../../templates/messages/formats.toml")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ data, want string }{
		{"", "damaged-file empty"},
		{"\xEF\xBB\xBF \r\n", "damaged-file empty"},
		{strings.Repeat("\x00", 9000), "damaged-file"},
		{"PK\x03\x04 and no more", "damaged-file"},
		{"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "damaged-file"},
		{office("xl/workbook.xml"), "damaged-file"},
		{"А;Б\nВ;\xFF", "damaged-file encoding 2"},
		{"a;b\nc;\"d", "damaged-file quote 2"},
		{"link,size\nA,1,5", "damaged-file commas 2"},
		{encrypted(t), "encrypted-file"},
		{renamed(t, "WordDocument"), "unsupported-format doc"},
		{renamed(t, "Contents"), "unsupported-format"},
		{"%PDF-1.7\n", "unsupported-format pdf"},
		{`{\rtf1\ansi`, "unsupported-format rtf"},
		{"\x89PNG\r\n\x1A\n", "unsupported-format image"},
		{"\xFF\xD8\xFF\xE0", "unsupported-format image"},
		{"BM\x36\x10\x00\x00\x00\x00\x00\x00", "unsupported-format image"},
		{office("xl/workbook.bin"), "unsupported-format xlsb"},
		{office("ppt/presentation.xml"), "unsupported-format"},
		{string(booktest.Zip(t, "gap.csv", "a;b")), "unsupported-format archive"},
		{"\x09\x04\x06\x00\x00\x00\x10\x00\x00\x00", "unsupported-format old-excel"},
		{"MIME-Version: 1.0\n", "unsupported-format web-archive"},
		{`<?xml version="1.0"?><w:wordDocument/>`, "unsupported-format word-other"},
		{`<?xml version="1.0"?><order/>`, "unsupported-format"},
		{"\x7FELF\x02\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x02\x00>", "unsupported-format"},
		{strings.Repeat("a;", 20_000), "limit-exceeded columns"},
		{strings.Repeat("\n", 1<<20) + "a", "limit-exceeded rows"},
		{strings.Repeat("a", 1<<20+1), "limit-exceeded cell-text"},
	} {
		b, err := Read([]byte(c.data))
		booktest.Expect(t, b, err, c.want)
		refusal, ok := errors.AsType[*Refusal](err)
		if !ok {
			t.Fatalf("%s: the error is %T", c.want, err)
		}
		if id := strings.TrimSuffix("finding-"+refusal.Code+"-"+refusal.Variant, "-"); !bytes.Contains(catalogue, []byte("["+id+"]")) {
			t.Errorf("no message %s", id)
		}
	}
}

func TestTheLimitOnAFileIsGivenInMegabytes(t *testing.T) {
	_, err := Read(make([]byte, 100<<20+1))
	if refusal, ok := errors.AsType[*Refusal](err); !ok || refusal.Variant != "file" || refusal.Numbers["limit"] != 100 {
		t.Errorf("got %#v", err)
	}
}

func TestAPanicIsARefusal(t *testing.T) {
	b, err := guarded(func([]byte) (Book, error) { panic("in a library") }, nil)
	booktest.Expect(t, b, err, "damaged-file")
}

// FuzzRead goes round the guard of Read, so that a panic shows.
func FuzzRead(f *testing.F) {
	for name := range gapFormats {
		f.Add(fixture(f, name))
	}
	f.Add([]byte("\xFF\xFEa\x00;\x00b\x00"))
	f.Add([]byte("<meta charset=koi8-r><table><tr><td>\xFA\xD7</table>"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if b, err := read(data); err == nil {
			booktest.Check(t, b)
		}
	})
}

func BenchmarkRead(b *testing.B) {
	for _, name := range []string{"gap.xlsx", "gap.xls", "gap.ods"} {
		b.Run(name, func(b *testing.B) { benchmark(b, fixture(b, name)) })
	}
	const rows = 100_000
	b.Run("100000-rows.csv", func(b *testing.B) {
		benchmark(b, bytes.Repeat([]byte("А1;Втулка;20,013;0,1;-0,2\n"), rows))
	})
	b.Run("100000-rows.xlsx", func(b *testing.B) {
		f := excelize.NewFile()
		sheet, err := f.NewStreamWriter("Sheet1")
		for row := 1; row <= rows && err == nil; row++ {
			cell, _ := excelize.CoordinatesToCellName(1, row)
			err = sheet.SetRow(cell, []any{"А1", "Втулка", 20 + float64(row)/1000, 0.1, -0.2})
		}
		var data bytes.Buffer
		if err = errors.Join(err, sheet.Flush(), f.Write(&data), f.Close()); err != nil {
			b.Fatal(err)
		}
		benchmark(b, data.Bytes())
	})
}

func benchmark(b *testing.B, data []byte) {
	b.ReportAllocs()
	for b.Loop() {
		if _, err := Read(data); err != nil {
			b.Fatal(err)
		}
	}
}
