package ods

import (
	"strings"
	"testing"

	"dimchain/reader/internal/format/archive"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/booktest"
	"dimchain/reader/internal/format/markup"
)

func document(table string) string {
	return `<document><styles>
<number-style name="N"><number decimal-places="3"/></number-style>
<style name="parent" family="table-cell" data-style-name="N"/>
<style name="child" family="table-cell" parent-style-name="parent"/>
<style name="low" family="table-cell" parent-style-name="low"><text-properties text-position="-33% 58%"/></style>
<style name="level" family="text"><text-properties text-position="0% 100%"/></style>
</styles><body><spreadsheet><table name="Л">` + table + `</table></spreadsheet></body></document>`
}

func read(text string) (book.Book, error) {
	s, _ := markup.NewScanner(strings.NewReader(text), len(text))
	return ReadFlat(s)
}

const one = `<table-cell value-type="float" value="1"/>`

var cases = map[string]struct{ table, want string }{
	"empty repeats cost nothing": {
		`<table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="16384"/></table-row>
		<table-row><table-cell number-columns-repeated="26"/>` + one + `</table-row>
		<table-row number-rows-repeated="9999999999"><table-cell number-columns-repeated="9999999999"/></table-row>`,
		"[Л]\nAA1000001=n:1"},
	"filled repeats, in groups of rows": {
		`<table-row-group><table-header-rows><table-row number-rows-repeated="2" visibility="filter">
		<table-cell number-columns-repeated="2" value-type="float" value="1"/></table-row></table-header-rows></table-row-group>`,
		"[Л]\nA1=n:1 | B1=n:1 (hidden)\nA2=n:1 | B2=n:1 (hidden)"},
	"styles of columns and parents": {
		`<table-column/><table-column default-cell-style-name="child"/><table-row>` + one + one +
			`<table-cell style-name="low"><p>-0,1<span style-name="level"><s/>мм</span></p></table-cell></table-row>`,
		"[Л]\nA1=n:1 | B1=n:1/3 | C1=_{-0,1} мм"},
	"times, logicals and a formula without a value": {
		`<table-row><table-cell value-type="time" time-value="PT12H30M00S"/><table-cell value-type="boolean" boolean-value="false"/>
		<table-cell formula="of:=1+1"/></table-row>`,
		"[Л]\nA1=d:12:30:00 | B1=FALSE | C1=e:#N/A"},
	"a bad number":      {`<table-row><table-cell value-type="float" value="x"/></table-row>`, "damaged-file"},
	"too many rows":     {`<table-row number-rows-repeated="2000000">` + one + `</table-row>`, "limit-exceeded rows"},
	"too many columns":  {`<table-row><table-cell number-columns-repeated="20000"/>` + one + `</table-row>`, "limit-exceeded columns"},
	"too many cells":    {`<table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="1000"><p>a</p></table-cell></table-row>`, "limit-exceeded cells"},
	"a negative repeat": {`<table-row number-rows-repeated="-1"/>`, "damaged-file"},
}

func TestRead(t *testing.T) {
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			b, err := read(document(c.table))
			booktest.Expect(t, b, err, c.want)
		})
	}
}

func TestOtherPackages(t *testing.T) {
	for want, parts := range map[string][]string{
		"encrypted-file":                {"META-INF/manifest.xml", "<manifest><file-entry><encryption-data/></file-entry></manifest>", "content.xml", "\x93\x01"},
		"unsupported-format word-other": {"content.xml", "<document-content><body><text/></body></document-content>"},
		"damaged-file":                  {"META-INF/manifest.xml", "<manifest/>"},
	} {
		a, err := archive.Open(booktest.Zip(t, parts...))
		if err != nil {
			t.Fatal(err)
		}
		b, err := Read(a)
		booktest.Expect(t, b, err, want)
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range cases {
		f.Add(document(c.table))
	}
	f.Fuzz(func(t *testing.T, text string) {
		if b, err := read(text); err == nil {
			booktest.Check(t, b)
		}
	})
}
