package batch

import (
	"os"
	"reflect"
	"testing"
	"time"

	"dimchain/calc"
)

func TestWhatMakesAFileBeDoneAgain(t *testing.T) {
	settings := inFreshFolder(t, "a.csv")
	first := run(t, settings, "a.csv")[0]
	second := run(t, settings, "a.csv")[0]
	if first.Cached = true; !reflect.DeepEqual(first.Brief(), second.Brief()) || len(second.Chains) != 1 {
		t.Fatalf("the cached record differs:\n%+v\n%+v", first, second)
	}
	stamp := time.Now().Add(-time.Hour)
	for _, step := range []struct {
		name   string
		change func()
		cached bool
	}{
		{"a new time", func() { must(t, os.Chtimes("a.csv", stamp, stamp)) }, true},
		{"a copied PDF", func() { must(t, os.Chtimes("out/a.report.pdf", stamp, stamp)) }, true},
		{"other jobs", func() { settings.Jobs = 1 }, true},
		{"an edited workbook", func() { write(t, "out/a.report.xlsx", "edited") }, true},
		{"new content of the same size and time", func() { write(t, "a.csv", chain(0.02)); must(t, os.Chtimes("a.csv", stamp, stamp)) }, false},
		{"an emptied workbook", func() { write(t, "out/a.report.xlsx", "") }, false},
		{"a deleted PDF", func() { must(t, os.Remove("out/a.report.pdf")) }, false},
		{"an unjournalled PDF", func() { write(t, "out/a.report.pdf", "of another revision") }, false},
		{"a seed", func() { settings.Seed++ }, false},
		{"trials", func() { settings.Trials = 100 }, false},
		{"a language", func() { settings.Style.Language = "ru" }, false},
		{"a version", func() { settings.Style.Version = "2" }, false},
		{"force", func() { settings.Force = true }, false},
	} {
		step.change()
		if got := run(t, settings, "a.csv")[0].Cached; got != step.cached {
			t.Errorf("after %s: cached %v", step.name, got)
		}
	}
}

func TestAnUnchangedSummaryIsLeftAlone(t *testing.T) {
	settings := inFreshFolder(t, "in/a.csv")
	calls := 0
	settings.Jobs, settings.Clock = 1, func() time.Time { calls++; return time.Now() }
	run(t, settings, "in")
	calls = 0
	if run(t, settings, "in"); calls != 0 {
		t.Error("something was made again")
	}
	must(t, os.Remove("out/summary.pdf"))
	if run(t, settings, "in"); read("out/summary.pdf") == "" || read("out/summary (2).pdf") != "" {
		t.Error("a deleted summary did not come back under its name")
	}
}

func TestMonthsCountEachChainOnceByItsLastRevision(t *testing.T) {
	settings := inFreshFolder(t)
	december := time.Date(2025, 12, 1, 0, 0, 0, 0, time.Local)
	save := func(name string, upper float64, at time.Time) {
		write(t, name, chain(upper))
		must(t, os.Chtimes(name, at, at))
		run(t, settings, "in")
	}
	save("in/a.csv", 0.1, december.AddDate(0, 0, -9))
	save("in/a.csv", 0.9, december.Add(-time.Second))
	save("in/a.csv", 0.2, december)
	must(t, os.Remove("in/a.csv"))
	save("in/renamed.csv", 0.2, december)
	save("in/renamed.csv", 0.2, december.AddDate(0, 1, 0))

	s := openSession(t, settings)
	defer s.Close()
	for offset, want := range map[int]calc.Verdict{-1: calc.Fail, 0: calc.Pass, 1: calc.Pass} {
		month, err := s.Monthly(december.AddDate(0, offset, 0), true)
		if err != nil || month.Chains != 1 || month.Verdicts[string(want)] != 1 || len(month.Outputs) != 2 {
			t.Errorf("got %+v, %v, want one chain: %s", month, err, want)
		}
	}
	if got := LastMonth(time.Date(2026, 1, 31, 0, 0, 0, 0, time.Local)); !got.Equal(december) {
		t.Errorf("the month before January is %v", got)
	}
}
