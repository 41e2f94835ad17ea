package terminal

import (
	"strings"
	"testing"

	"dimchain/calc"
	"dimchain/reader"
	"dimchain/report/locale"
	"dimchain/report/record"
)

func printed(language, path string, file record.File) string {
	var out strings.Builder
	c := Console{Printer: locale.For(language), Out: &out, Err: &out}
	c.Start(1) // draws nothing, as this is no terminal
	c.File(path, file)
	c.Step()
	c.Stop()
	return out.String()
}

func TestFileWithOneTableShowsItsFigures(t *testing.T) {
	table := record.Table{Verdict: calc.Fail, Unit: "mm", Computed: &record.Limits{Min: 0.1, Max: 0.1 + 0.2}, Required: &record.Limits{Min: 0, Max: 0.25}}
	got := printed("ru", "а.xlsx", record.File{Tables: []record.Table{table}})
	if want := "а.xlsx: не обеспечено, 0,1…0,3 мм (требуется 0…0,25)\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestErrorsComeFirstAndUsersTextCannotCommandTheTerminal(t *testing.T) {
	got := printed("en", "a\x1b[2J\u202e.csv", record.File{
		Cached: true, Tables: []record.Table{{Verdict: calc.Pass}, {Verdict: record.Unsolved}, {Verdict: calc.Pass}},
		Diagnostics: []record.Diagnostic{
			{Severity: reader.Note, Message: "quiet"},
			{Severity: reader.Warning, Message: "two\nlines\u009b"},
			{Severity: reader.Error, Sheet: "S", Cells: []string{"C7"}, Message: "Type a size."},
		},
	})
	want := "a�[2J�.csv: not solved: 1; holds: 2 [cached]\n    error: sheet “S”, C7: Type a size.\n    warning: two lines�\n"
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAFloodOfErrorsIsCounted(t *testing.T) {
	var file record.File
	for range 25 {
		file.Diagnostics = append(file.Diagnostics, record.Diagnostic{Severity: reader.Error})
	}
	if got := printed("en", "a", file); strings.Count(got, "\n") != 12 || !strings.Contains(got, "15 more") {
		t.Error(got)
	}
}
