package docx

import (
	"strings"
	"testing"

	"dimchain/reader/internal/format/archive"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/booktest"
)

func read(t testing.TB, body string) (book.Book, error) {
	t.Helper()
	a, err := archive.Open(booktest.Zip(t,
		"word/document.xml", "<w:document><w:body>"+body+"</w:body></w:document>",
		"word/_rels/document.xml.rels", `<Relationships><Relationship Type="x/styles" Target="styles.xml"/></Relationships>`,
		"word/styles.xml", `<styles><style styleId="Index"><rPr><vertAlign val="subscript"/></rPr></style></styles>`))
	if err != nil {
		t.Fatal(err)
	}
	return Read(a, "word/document.xml")
}

func run(properties, text string) string {
	return "<r><rPr>" + properties + "</rPr><t>" + text + "</t></r>"
}
func text(s string) string      { return run("", s) }
func p(content string) string   { return "<p>" + content + "</p>" }
func tr(cells ...string) string { return "<tr>" + strings.Join(cells, "") + "</tr>" }
func tbl(rows ...string) string { return "<tbl><tblPr/>" + strings.Join(rows, "") + "</tbl>" }
func cell(s string) string      { return tc("", p(text(s))) }

func tc(properties, content string) string {
	return "<tc><tcPr>" + properties + "</tcPr>" + content + "</tc>"
}

var cases = map[string]struct{ body, want string }{
	"paragraphs between tables": {
		p(text("Цепь А")) + p("") + tbl(tr(cell("1"), tc("", p(text("a"))+p(text("b"))))) + p(text("Риск")+"<r><tab/></r>"+text("1 %")),
		"A1=Цепь А\nA2=1 | B2=a¶b\nA4=Риск | B4=1 %"},
	"spans": {
		tbl(tr(tc(`<vMerge val="restart"/>`, p(text("Звено"))), tc(`<gridSpan val="2"/>`, p(text("Отклонения")))),
			tr(tc("<vMerge/>", p(text("unseen"))), cell("ES"), cell("EI")),
			tr(`<trPr><gridBefore val="1"/></trPr>`, cell("0,1"))),
		"A1=Звено | B1=Отклонения\nB2=ES | C2=EI\nB3=0,1\nmerge A1:A2\nmerge B1:C1"},
	"raised and lowered text": {
		p(text("А") + run(`<rStyle val="Index"/>`, "1") + text(" 20") + run(`<vertAlign val="superscript"/>`, "+0,1") +
			run(`<position val="-6"/>`, "-0,2") + run(`<position val="1"/>`, " мм")),
		"A1=А_{1} 20^{+0,1}_{-0,2} мм"},
	"tracked changes and hidden text": {
		tbl(tr("<trPr><del/></trPr>", cell("gone")),
			tr("<sdt><sdtContent>"+tc("", p("<del><r><delText>3</delText></r></del><ins>"+text("2")+"</ins><moveFrom>"+text("9")+"</moveFrom>"+
				run("<vanish/>", "7")+run(`<vanish val="0"/><rPrChange><rPr><vertAlign val="subscript"/></rPr></rPrChange>`, "0")))+"</sdtContent></sdt>")),
		"A1=20"},
	"signs": {
		p(`<r><sym font="Symbol" char="F0C6"/><t>20</t><sym font="Symbol" char="F0B1"/><noBreakHyphen/><softHyphen/><sym font="Wingdings" char="F0E0"/></r>` +
			run(`<rFonts ascii="Symbol"/>`, "D-\uF031")),
		"A1=Ø20±-\uFFFCΔ−1"},
	"equations": {
		p("<oMath><sSubSup><e>"+text("20")+"</e><sub>"+text("-0,2")+"</sub><sup>"+text("+0,1")+"</sup></sSubSup></oMath>") +
			p(text("30")+`<oMath><d><e><f><fPr><type val="noBar"/></fPr><num>`+text("+1")+"</num><den>"+text("-2")+"</den></f></e></d></oMath>") +
			p("<oMath><f><num>"+text("a+b")+"</num><den>"+text("c")+"</den></f></oMath>"),
		"A1=20^{+0,1}_{-0,2}\nA2=30(^{+1}_{-2})\nA3=(a+b)/(c)"},
	"deviations that cannot be read leave a mark": {
		tbl(tr(tc("", p(text("20")+"<r><object/></r>")), tc("", p(text("30")+`<r><instrText> EQ \a(+1;-2)</instrText></r>`)), tc("", p(text("40")+"<r><drawing/></r>")))),
		"A1=20\uFFFC | B1=30\uFFFC | C1=40\uFFFC"},
	"a table in a text box is read once": {
		p("<r><AlternateContent><Choice><txbxContent>" + tbl(tr(cell("1"))) + "</txbxContent></Choice><Fallback><txbxContent>" +
			tbl(tr(cell("1"))) + "</txbxContent></Fallback></AlternateContent></r>"),
		"A1=1"},
	"a document that breaks off": {tbl(tr(cell("1"))) + "<tbl><tr>", "damaged-file"},
}

func TestRead(t *testing.T) {
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			b, err := read(t, c.body)
			booktest.Expect(t, b, err, c.want)
		})
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range cases {
		f.Add(c.body)
	}
	f.Fuzz(func(t *testing.T, body string) {
		if b, err := read(t, body); err == nil {
			booktest.Check(t, b)
		}
	})
}
