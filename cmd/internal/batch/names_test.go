package batch

import (
	"os"
	"strings"
	"testing"

	"dimchain/cmd/internal/disk"
)

func TestInputsNeverShareOutputs(t *testing.T) {
	settings := inFreshFolder(t, "in/a.csv", "in/a.txt", "in/a.txt.csv", "in/цех/a.csv", "in/Б.csv", "in/б.csv", "in/"+strings.Repeat("я", 120)+".csv")
	seen := map[string]bool{}
	for _, rec := range run(t, settings, "in") {
		name := disk.Fold(rec.Outputs[2])
		if seen[name] || !strings.Contains(read(rec.Outputs[2]), rec.SHA256) {
			t.Errorf("%s is not the own output of %s", name, rec.File)
		}
		seen[name] = true
	}
	for _, name := range []string{"out/a.report.json", "out/a.txt.report.json", "out/цех/a.report.json"} {
		if read(name) == "" {
			t.Errorf("no %s", name)
		}
	}
}

func TestNamesHoldAcrossRuns(t *testing.T) {
	settings := inFreshFolder(t, "p/a.csv", "q/a.csv", "r/a.csv")
	run(t, settings, "p")
	run(t, settings, "q")
	if got, want := firstOutputs(run(t, settings, "q/a.csv", "p/a.csv")), "out/a (q).report.xlsx | out/a.report.xlsx"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	must(t, os.RemoveAll("p"))
	if got := firstOutputs(run(t, settings, "r")); got != "out/a (r).report.xlsx" {
		t.Errorf("the report of a deleted file was given away: %s", got)
	}
}

func TestASuccessorTakesTheName(t *testing.T) {
	settings := inFreshFolder(t, "p/a.csv")
	run(t, settings, "p")
	must(t, os.Rename("p", "moved"))
	moved := firstOutputs(run(t, settings, "moved"))
	must(t, os.Remove("moved/a.csv"))
	write(t, "moved/a.txt", chain(0.2))
	if resaved := firstOutputs(run(t, settings, "moved")); moved != "out/a.report.xlsx" || resaved != moved {
		t.Errorf("moved: %s, saved in another format: %s", moved, resaved)
	}
}

func TestInputsInTheOutputFolderAreNotWrittenOver(t *testing.T) {
	settings := inFreshFolder(t, "out/a.csv", "out/a.report.xlsx", "out/summary.xlsx")
	before := read("out/a.report.xlsx") + read("out/summary.xlsx")
	run(t, settings, "out/a.csv", "out/a.report.xlsx")
	if read("out/a.report.xlsx")+read("out/summary.xlsx") != before || read("out/summary (2).pdf") == "" {
		t.Error("a user's file was replaced, or there is no summary beside it")
	}
}
