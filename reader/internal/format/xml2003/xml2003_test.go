package xml2003

import (
	"strings"
	"testing"

	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/booktest"
	"dimchain/reader/internal/format/markup"
)

func read(text string) (book.Book, error) {
	s, _ := markup.NewScanner(strings.NewReader(text), len(text))
	return Read(s)
}

const sample = `<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
<Workbook><Styles><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style><Style ss:ID="s"><Font ss:VerticalAlign="Subscript"/></Style></Styles>
<Names><NamedRange ss:Name="_dimchain_area_1" ss:RefersTo="='Л 1'!R1C4:R9C5"/></Names>
<Worksheet ss:Name="Л 1"><Table>
<Row ss:Index="2"><Cell ss:MergeAcross="1"><ss:Data ss:Type="String"><Font>20<Sup>+0,1</Sup></Font></ss:Data><Comment><Data>note</Data></Comment></Cell>
<Cell ss:StyleID="p"><Data ss:Type="Number">0.01</Data></Cell><Cell><Data ss:Type="String">ours</Data></Cell></Row>
<Row ss:Span="1"/>
<Row ss:Hidden="1"><Cell ss:Index="2"><Data ss:Type="DateTime">2026-03-01T00:00:00.000</Data></Cell><Cell ss:Formula="=1+1"/></Row>
<Row><Cell ss:StyleID="s"><Data ss:Type="Number">-0,2</Data></Cell></Row>
</Table><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>`

func TestRead(t *testing.T) {
	b, err := read(sample)
	booktest.Expect(t, b, err, `
[Л 1] (hidden)
A2=20^{+0,1} | C2=%:0.01/2
B5=d:2026-03-01 | C5=e:#N/A (hidden)
A6=_{-0,2}
merge A2:B2`)
	b, err = read(strings.TrimSuffix(sample, "</Workbook>"))
	booktest.Expect(t, b, err, "damaged-file")
}

func FuzzRead(f *testing.F) {
	f.Add(sample)
	f.Fuzz(func(t *testing.T, text string) {
		if b, err := read(text); err == nil {
			booktest.Check(t, b)
		}
	})
}
