package batch

import (
	"os"
	"path/filepath"
	"testing"
	"time"
)

// The fixture was written with schema 1, from chain(0.1) and then chain(0.9) as p/a.csv in
// mid-November 2026, into "out". It is never made again: plants have such journals.
func TestAJournalOfSchema1OpensWhole(t *testing.T) {
	fixture, err := os.ReadFile(filepath.Join("testdata", "schema1.db"))
	must(t, err)
	settings := inFreshFolder(t, "p/a.csv", "q/a.csv")
	write(t, settings.Journal, string(fixture))

	s := openSession(t, settings)
	history, err := s.journal.History()
	if err != nil || len(history) != 2 || history[0].File.Tables[0].Verdict != "pass" {
		t.Fatalf("history %+v, %v", history, err)
	}
	previous, err := s.journal.Previous("../p/a.csv", "other")
	if err != nil || previous == nil || previous.File.Chains[0].Links[0].Upper != 0.9 || previous.File.Chains[0].WorstCase.Max != 2 {
		t.Errorf("last revision %+v, %v", previous, err)
	}
	month, err := s.Monthly(time.Date(2026, 11, 1, 0, 0, 0, 0, time.Local), true)
	if err != nil || month.Chains != 1 || month.Verdicts["fail"] != 1 {
		t.Errorf("November %+v, %v", month, err)
	}
	s.Close()
	if got := firstOutputs(run(t, settings, "q")); got != "out/a (q).report.xlsx" {
		t.Errorf("the name of p/a.csv was given away: %s", got)
	}
}
