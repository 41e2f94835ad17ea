package overview

import (
	"testing"

	"dimchain/calc"
	"dimchain/report/record"
)

func audited(name, matches string, wrong bool) record.File {
	table := chain(name, calc.Pass, 0.5)
	table.Audit = &record.Audit{
		Matches: matches, Wrong: wrong, Text: "Audit of " + name + ".",
		Stated: record.Limits{Min: 0.89, Max: 1.38}, Computed: record.Limits{Min: 0.94, Max: 1.33},
	}
	return file(name, table)
}

func TestRegisterPutsWrongResultsFirst(t *testing.T) {
	files := []record.File{
		audited("right", "probabilistic", false),
		unreadable("old.doc", "Save it as .docx."),
		audited("requirement", "none", false),
		broken("gaps", "D4", "Give the direction."),
		file("silent", chain("Silent", calc.Fail, 2)),
		audited("wrong", "none", true),
	}
	d := Register(english, files)
	for _, workbook := range []bool{false, true} {
		expect(t, "files", fileNames(d, workbook), "wrong", "gaps", "old.doc", "silent", "requirement", "right")
	}
	expect(t, "counts", texts(column(d, false, "Count")), "1", "1", "1", "2", "1")
	expect(t, "link", []string{column(d, false, "File and table")[0].Link}, "wrong.report.xlsx")
	mentions(t, wording(t, d), "Stated results that disagree with their links: 1 of 2", "0.89…1.38 mm", "0.94…1.33 mm",
		"Audit of wrong.", "Save it as .docx.", "D4: Give the direction.")
	wording(t, Register(russian, files))
}

func TestRegisterClaimsNoMoreThanWasChecked(t *testing.T) {
	right := audited("right", "worst_case", false)
	for want, files := range map[string][]record.File{
		"Every stated result is confirmed":     {right},
		"not everything could be checked":      {right, unreadable("x", "No.")},
		"the tables state no results to audit": {file("a", chain("A", calc.Pass, 1))},
		"There are no files":                   nil,
	} {
		mentions(t, wording(t, Register(english, files)), want)
	}
}
