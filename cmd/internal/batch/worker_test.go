package batch

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"dimchain/report/record"
)

const fateVariable = "DIMCHAIN_TEST_WORKER"

// TestMain lets the test program stand in for a worker that lives or dies as it is told.
func TestMain(m *testing.M) {
	switch os.Getenv(fateVariable) {
	case "":
		m.Run()
		return
	case "lives":
		_ = Work(os.Stdin, os.Stdout, func() {})
		os.Exit(0)
	case "starves on the workbook":
		_ = Work(os.Stdin, diesAtZip{}, func() {})
	case "breaks":
		fmt.Fprintln(os.Stderr, "fatal error: stack overflow")
		os.Exit(2)
	}
	fmt.Fprintln(os.Stderr, "fatal error: out of memory")
	os.Exit(2)
}

type diesAtZip struct{}

func (diesAtZip) Write(data []byte) (int, error) {
	if bytes.HasPrefix(data, []byte("PK")) {
		return 0, errors.New("a zip")
	}
	return os.Stdout.Write(data)
}

// withHeavyFile gives a folder whose a.csv goes to a worker of this fate, and whose b.csv does not.
func withHeavyFile(t *testing.T, fate string) Settings {
	t.Helper()
	settings := inFreshFolder(t, "in/b.csv")
	write(t, "in/a.csv", chain(0.1)+strings.Repeat("\n", largeText))
	settings.Worker = workerThat(t, fate)
	return settings
}

func workerThat(t *testing.T, fate string) func(context.Context) *exec.Cmd {
	t.Helper()
	self, err := os.Executable()
	must(t, err)
	return func(ctx context.Context) *exec.Cmd {
		process := exec.CommandContext(ctx, self)
		process.Env = append(os.Environ(), fateVariable+"="+fate)
		return process
	}
}

func TestAWorkerGivesTheSameOutputs(t *testing.T) {
	settings := withHeavyFile(t, "lives")
	settings.Trials, settings.Seed, settings.Force = 1000, 7, true
	settings.Clock = func() time.Time { return time.Unix(1e9, 0).UTC() }
	start, started := settings.Worker, 0
	settings.Worker = func(ctx context.Context) *exec.Cmd { started++; return start(ctx) }
	run(t, settings, "in")
	pdf, line := read("out/a.report.pdf"), read("out/a.report.json")
	settings.Worker = func(ctx context.Context) *exec.Cmd { return exec.CommandContext(ctx, "./absent") }
	rec := run(t, settings, "in")[0]
	if started != 1 || rec.Status != record.OK || len(rec.Outputs) != 3 {
		t.Fatalf("%d workers; without one: %+v", started, rec)
	}
	if pdf != read("out/a.report.pdf") || line != read("out/a.report.json") {
		t.Errorf("the outputs differ:\n%s%s", line, read("out/a.report.json"))
	}
}

func TestAWorkersDeathCostsOnlyWhatItHadNotFinished(t *testing.T) {
	for _, c := range []struct {
		fate, code, words string
		outputs           int
		triedAgain        bool
	}{
		{"starves", "out-of-memory ", "not enough memory", 3, true},
		{"starves on the workbook", "output-not-rendered ", "memory to make a.report.xlsx", 2, true},
		{"breaks", "internal-error ", "stack overflow", 3, false},
	} {
		t.Run(c.fate, func(t *testing.T) {
			settings := withHeavyFile(t, c.fate)
			records := run(t, settings, "in")
			a := records[0]
			if codes(a) != c.code || !strings.Contains(a.Diagnostics[0].Message, c.words) || len(a.Outputs) != c.outputs || records[1].Status != record.OK {
				t.Fatalf("got %+v", records)
			}
			settings.Worker = workerThat(t, "lives")
			if a = run(t, settings, "in")[0]; (a.Status == record.OK) != c.triedAgain {
				t.Errorf("the next run gave %+v", a)
			}
		})
	}
}
