package xlsx

import (
	"math"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"dimchain/report/internal/doc"
)

func TestUsersTextStaysText(t *testing.T) {
	for text, want := range map[string]string{
		"=1+1": "", `"<a>&'`: "", "😀 ok": "", "a\x00\x1bb\r\n\tc": "", "_x0041_": "", " 007 ": "", "{name}": "",
		"bad \xff byte":            "bad \uFFFD byte",
		strings.Repeat("я", 40000): strings.Repeat("я", 32766) + "…",
	} {
		if want == "" {
			want = text
		}
		r := rendered(t, patched(nil, "A1", []doc.Cell{words(text)}))
		same(t, "text", r.shown(userSheet, "A1"), want)
		same(t, "formulas", len(r.tree(firstSheet).all("f")), 0)
		same(t, "guarded against editing", strings.Contains(r.parts["xl/styles.xml"], "quotePrefix"), text[0] == '=')
	}
}

func TestNumbersThatAreNotFiniteShowADash(t *testing.T) {
	r := rendered(t, patched(nil, "A1", []doc.Cell{fixed(math.NaN(), 2), fixed(math.Inf(-1), 2), {Number: &doc.Number{Value: math.NaN()}, Formula: "1/0"}}))
	for _, cell := range []string{"A1", "B1", "C1"} {
		same(t, cell, r.shown(userSheet, cell), "—")
	}
}

func TestNumberFormats(t *testing.T) {
	for want, n := range map[string]doc.Number{
		"0.013":            {Value: 0.0126, Decimals: 3},
		"0.0125":           {Value: 0.0125, Decimals: -1},
		"0.000012":         {Value: 0.000012, Decimals: -1},
		"12":               {Value: 12.2},
		"+0.10":            {Value: 0.1, Decimals: 2, Signed: true},
		"-0.10":            {Value: -0.1, Decimals: 2, Signed: true},
		"01.03.2026":       {Value: 46082, Date: true},
		"01.03.2026 12:00": {Value: 46082.5, Date: true},
	} {
		same(t, "shown", rendered(t, patched(nil, "A1", []doc.Cell{{Number: &n}})).shown(userSheet, "A1"), want)
	}
}

// The formatter of excelize misplaces a space before % and ignores the section for zero, so these
// are checked by their codes.
func TestNumberFormatCodes(t *testing.T) {
	for want, n := range map[string]doc.Number{
		`\+0.00;\-0.00;0`:       {Value: math.Copysign(0, -1), Decimals: 2, Signed: true},
		`\+General;\-General;0`: {Decimals: -1, Signed: true},
		`0.0\ %`:                {Value: 0.25, Decimals: 1, Percent: true},
		`0\ %`:                  {Value: 0.07, Decimals: -1, Percent: true},
	} {
		r := rendered(t, patched(nil, "A1", []doc.Cell{{Number: &n}}))
		same(t, "code", r.tree("xl/styles.xml").all("numFmt")[0].attr("formatCode"), want)
		same(t, "a sign is stored", strings.Contains(r.parts[firstSheet], "<v>-"), false)
	}
}

func TestDatesFollowTheWorkbooksEpoch(t *testing.T) {
	workbook := userWorkbook(t, func(f *excelize.File) {
		must(t, f.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: new(true)}))
	})
	r := rendered(t, patched(workbook, "F1", []doc.Cell{{Number: &doc.Number{Value: 46082, Date: true}}}))
	same(t, "date", r.shown(userSheet, "F1"), "01.03.2026")
}

func TestDeviationsAreRaisedAndLowered(t *testing.T) {
	size := doc.Text{{Text: "25", Upper: "+0,1", Lower: "−0,2"}, {Text: " мм", Bold: true}}
	runs, err := rendered(t, patched(nil, "A1", []doc.Cell{{Text: size}})).GetCellRichText(userSheet, "A1")
	must(t, err)
	var got []string
	for _, run := range runs {
		got = append(got, run.Text+run.Font.VertAlign)
	}
	same(t, "runs", strings.Join(got, "|"), "25|+0,1superscript|−0,2subscript| мм")
	same(t, "bold", runs[3].Font.Bold, true)
}
