package xlsx

import (
	"cmp"
	"testing"

	"dimchain/reader/internal/format/archive"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/booktest"
)

type parts struct{ workbook, strings, rows, afterRows, extra string }

const styles = `<styleSheet>
<numFmts><numFmt numFmtId="164" formatCode="0.000&quot; mm&quot;"/></numFmts>
<fonts><font/><font><vertAlign val="superscript"/></font></fonts>
<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
<cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="10"/><xf fontId="1"/></cellXfs></styleSheet>`

func read(t testing.TB, p parts) (book.Book, error) {
	t.Helper()
	a, err := archive.Open(booktest.Zip(t,
		"xl/workbook.xml", `<x:workbook xmlns:x="m" xmlns:id="n">`+p.workbook+`<x:sheets><x:sheet name="Л" sheetId="7" r:id="a"/></x:sheets></x:workbook>`,
		"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="a" Type="x/worksheet" Target="/xl/one.xml"/></Relationships>`,
		"xl/styles.xml", styles,
		"xl/SharedStrings.xml", "<sst>"+p.strings+"</sst>",
		`xl\one.xml`, "<worksheet><sheetData>"+p.rows+"</sheetData>"+p.afterRows+"</worksheet>",
		cmp.Or(p.extra, "docProps/app.xml"), "x"))
	if err != nil {
		t.Fatal(err)
	}
	return Read(a, "xl/workbook.xml")
}

const stale = `<calcPr fullCalcOnLoad="1"/>`

var cases = map[string]struct {
	parts
	want string
}{
	"stored values, not those shown": {
		parts{rows: `<row><c s="1"><v>0.0125</v></c><c s="3"><v>0.01</v></c><c><v>0.30000000000000004</v></c><c><v>2E+09</v></c>
			<c t="b"><v>1</v></c><c t="e"><v>#REF!</v></c><c s="99"><v>-0</v></c><c s="1"/></row>`},
		"[Л]\nA1=n:0.0125/3 | B1=%:0.01/2 | C1=n:0.3 | D1=n:2000000000 | E1=TRUE | F1=e:#REF! | G1=n:0"},
	"dates from 1900": {
		parts{rows: `<row><c s="2"><v>36526.5</v></c><c s="2"><v>20</v></c><c t="d"><v>2026-03-01T00:00:00Z</v></c></row>`},
		"[Л]\nA1=d:2000-01-01T12:00:00 | B1=d:1900-01-20 | C1=d:2026-03-01"},
	"dates from 1904": {
		parts{workbook: `<workbookPr date1904="true"/>`, rows: `<row><c s="2"><v>366</v></c><c><v>366</v></c></row>`},
		"[Л]\nA1=d:1905-01-01 | B1=n:366"},
	"runs": {
		parts{strings: `<si><r><t>20</t></r><r><rPr><vertAlign val="subscript"/></rPr><t>-0,1</t></r><rPh><t>x</t></rPh></si>`,
			rows: `<row><c t="s"><v>0</v></c><c t="inlineStr"><v>9</v><is><t>a_x000D_
b_x005F_x0041_</t></is></c></row>`},
		"[Л]\nA1=20_{-0,1} | B1=a¶b_x0041_"},
	"a raised cell font holds until the first run with its own": {
		parts{strings: `<si><t>+0,1</t></si><si><r><t>+0,2</t></r><r><rPr><b/></rPr><t>мм</t></r></si>`,
			rows: `<row><c t="s" s="4"><v>0</v></c><c t="s"><v>0</v></c><c t="s" s="4"><v>1</v></c><c s="4"><v>0.3</v></c></row>`},
		"[Л]\nA1=^{+0,1} | B1=+0,1 | C1=^{+0,2}мм | D1=n:^{0.3}"},
	"a stray last row, hidden rows and rows out of order": {
		parts{rows: `<row r="1048576"><c r="XFD1048576"><v>1</v></c></row><row r="2" hidden="1"><c r="C2"><v>2</v></c><c><v>3</v></c></row><row><c><v>4</v></c></row>`},
		"[Л]\nC2=n:2 | D2=n:3 (hidden)\nA3=n:4\nXFD1048576=n:1"},
	"merges": {
		parts{rows: `<row><c><v>1</v></c><c><v>2</v></c></row>`, afterRows: `<mergeCells><mergeCell ref="A1:B2"/></mergeCells>`},
		"[Л]\nA1=n:1\nmerge A1:B2"},
	"our area": {
		parts{workbook: `<definedName name="_DIMCHAIN_area_1" localSheetId="0">л!$B:$C</definedName><definedName name="_dimchain_area_2">Л!#REF!</definedName>
			<definedName name="_dimchain_sheet_1">#REF!$A$1</definedName>`, rows: `<row><c><v>1</v></c><c><v>2</v></c><c><v>3</v></c><c><v>4</v></c></row>`},
		"[Л]\nA1=n:1 | D1=n:4"},
	"our sheet, though its first row was deleted": {
		parts{workbook: `<definedName name="_dimchain_sheet_1">'Л'!#REF!</definedName>`, rows: `<row><c><v>1</v></c></row>`}, ""},
	"a stored result outranks its formula": {
		parts{rows: `<row><c><f>1+1</f><v>5</v></c><c><f>A1*2</f><v/></c><c t="str"><f>X()</f><v></v></c><c t="str"><f>X()</f></c><c><f>1+1</f><v>0</v></c></row>`},
		"[Л]\nA1=n:5 | B1=n:10 | D1=e:#N/A | E1=n:0"},
	"shared formulas and names": {
		parts{workbook: `<definedName name="Шаг">Л!$A$1</definedName>`, rows: `<row><c><v>2</v></c><c><f t="shared" si="0">A1*шаг+A$1</f></c></row>
			<row><c><v>3</v></c><c s="1"><f t="shared" si="0"/></c><c><f t="array">A1</f></c></row>`},
		"[Л]\nA1=n:2 | B1=n:6\nA2=n:3 | B2=n:8/3 | C2=e:#N/A"},
	"the zeros of a writer that cannot calculate": {
		parts{workbook: stale, rows: `<row><c><f>1+1</f><v>0</v></c><c><f>X()</f><v>0</v></c></row>`}, "[Л]\nA1=n:2 | B1=e:#N/A"},
	"a zero among calculated values": {
		parts{workbook: stale, rows: `<row><c><f>X()</f><v>2</v></c><c><f>X()</f><v>0</v></c></row>`}, "[Л]\nA1=n:2 | B1=n:0"},
	"a bad string index": {parts{rows: `<row><c t="s"><v>0</v></c></row>`}, "damaged-file Л"},
	"a bad number":       {parts{rows: `<row><c><v>1,5</v></c></row>`}, "damaged-file Л"},
	"a bad address":      {parts{rows: `<row><c r="1A"><v>1</v></c></row>`}, "damaged-file Л"},
	"a sheet that breaks off after good rows": {
		parts{rows: `<row><c><v>1</v></c></row><row><c><v>2</row>`}, "damaged-file Л"},
}

func TestRead(t *testing.T) {
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			b, err := read(t, c.parts)
			booktest.Expect(t, b, err, c.want)
		})
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range cases {
		f.Add(c.workbook, c.strings, c.rows, c.afterRows)
	}
	f.Fuzz(func(t *testing.T, workbook, strings, rows, afterRows string) {
		if b, err := read(t, parts{workbook: workbook, strings: strings, rows: rows, afterRows: afterRows}); err == nil {
			booktest.Check(t, b)
		}
	})
}
