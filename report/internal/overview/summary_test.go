package overview

import (
	"fmt"
	"testing"

	"dimchain/calc"
	"dimchain/reader"
	"dimchain/report/internal/doc"
	"dimchain/report/record"
)

func mixedBatch() []record.File {
	blamed := chain("Far out", calc.Fail, 2.5)
	blamed.Blame = []record.Blame{{ID: "A3", Share: 0.62}, {ID: "A1", Share: 0.2}}
	warned := file("warned", chain("Tight", calc.Pass, 0.99))
	warned.Diagnostics = []record.Diagnostic{{Severity: reader.Warning}, {Severity: reader.Note}}
	return []record.File{
		file("two", chain("Roomy", calc.Pass, 0.3), chain("Just out", calc.Fail, 1.1)),
		warned,
		file("free", record.Table{Name: "Free", Verdict: calc.Unchecked, Computed: &record.Limits{Min: 1, Max: 2}}),
		unreadable("scan.pdf", "Retype the table."),
		file("shop/far", blamed),
		broken("bad", "C7", "Not a size."),
		file("likely", chain("Likely", calc.PassProbabilistic, 0.8)),
	}
}

func TestSummaryPutsTheWorstFirst(t *testing.T) {
	d := Summary(english, mixedBatch())
	for _, workbook := range []bool{false, true} {
		expect(t, "files", fileNames(d, workbook), "bad", "scan.pdf", "shop/far", "two", "likely", "free", "warned", "two")
	}
	mentions(t, wording(t, d),
		"The requirement fails in 2 tables of 5", "Files: 7; tables in them: 7. Files not read: 1. Tables not solved: 1.",
		"Sheet “Sheet1”, C7: Not a size.", "Retype the table.", "−0.75…1.75 mm", "250.0 %", "A3 (62 %), A1 (20 %)",
		"About Tight. Warnings in the file: 1.")
	mentions(t, wording(t, Summary(russian, mixedBatch())), "Требование не обеспечено в 2 таблицах из 5")
}

func TestSummaryLinksToReportsOfItsOwnKind(t *testing.T) {
	d := Summary(english, []record.File{file("shop/a", chain("Gap", calc.Pass, 1))})
	expect(t, "links", []string{column(d, false, "File and table")[0].Link, column(d, true, "Workbook")[0].Link, column(d, true, "Report")[0].Link},
		"shop/a.report.pdf", "shop/a.report.xlsx", "shop/a.report.pdf")
}

func TestSummaryIsGreenOnlyWhereEverythingHolds(t *testing.T) {
	good := file("good", chain("Gap", calc.Pass, 1))
	for name, c := range map[string]struct {
		files []record.File
		want  doc.Tone
	}{
		"all hold":        {[]record.File{good}, doc.Good},
		"one unread":      {[]record.File{good, unreadable("x", "No.")}, doc.Bad},
		"one conditional": {[]record.File{good, file("p", chain("P", calc.PassCompensated, 1))}, doc.Caution},
		"no requirements": {[]record.File{file("u", chain("U", calc.Unchecked, 0))}, doc.Neutral},
		"no files":        {nil, doc.Neutral},
	} {
		d := Summary(english, c.files)
		wording(t, d)
		if got := blocksOf[doc.Banner](d, false)[0].Tone; got != c.want {
			t.Errorf("%s: tone %d, want %d", name, got, c.want)
		}
	}
}

func largeBatch(n int) []record.File {
	files := make([]record.File, n)
	for i := range files {
		files[i] = file(fmt.Sprint("file", i), chain("Gap", calc.Pass, float64(i%100)/100))
	}
	return files
}

func TestLongSummaryIsCutInPrintAlone(t *testing.T) {
	d := Summary(english, largeBatch(mostPrinted+7))
	expect(t, "rows", []int{len(column(d, false, "File and table")), len(column(d, true, "File"))}, mostPrinted, mostPrinted+7)
	mentions(t, wording(t, d), fmt.Sprintf("the first %d rows of %d", mostPrinted, mostPrinted+7))
}

func BenchmarkSummary(b *testing.B) {
	files := largeBatch(10_000)
	b.ReportAllocs()
	for b.Loop() {
		Summary(russian, files)
	}
}
