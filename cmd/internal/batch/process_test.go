package batch

import (
	"context"
	"errors"
	"os"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"dimchain/cmd/internal/source"
	"dimchain/reader"
	"dimchain/report/record"
)

func TestAPanicCostsOneFile(t *testing.T) {
	settings := inFreshFolder(t, "in/a.csv", "in/b.csv")
	var broken atomic.Bool
	settings.Jobs, settings.Clock = 1, func() time.Time {
		if !broken.Swap(true) {
			panic("out of range")
		}
		return time.Now()
	}
	records := run(t, settings, "in")
	if codes(records[0]) != "internal-error " || len(records[0].Outputs) != 3 || records[1].Status != record.OK {
		t.Errorf("got %+v", records)
	}
}

func TestATooLargeFileReplacesItsOldReport(t *testing.T) {
	settings := inFreshFolder(t, "a.csv")
	run(t, settings, "a.csv")
	old := read("out/a.report.pdf")
	must(t, os.Truncate("a.csv", reader.MaxFileBytes+1))
	settings.Formats = []Format{PDF}
	rec := run(t, settings, "a.csv")[0]
	if rec.Status != record.Error || codes(rec) != "limit-exceeded " || !strings.Contains(rec.Diagnostics[0].Message, "100") {
		t.Errorf("got %+v", rec)
	}
	if now := read("out/a.report.pdf"); now == old || now == "" || read("out/a.report.xlsx") != "" {
		t.Error("a report of the old revision is still there")
	}
}

func TestAVanishedInputKeepsItsReport(t *testing.T) {
	settings := inFreshFolder(t, "in/a.csv", "in/b.csv")
	run(t, settings, "in")
	old, files := read("out/a.report.json"), source.Find([]string{"in"}, "out", source.Tables).Files
	must(t, os.Remove("in/a.csv"))
	s := openSession(t, settings)
	defer s.Close()
	var briefs []record.File
	must(t, s.Run(t.Context(), files, func(r Result) { briefs = append(briefs, r.Brief) }))
	if codes(briefs[0]) != "file-not-found " || briefs[1].Status != record.OK || read("out/a.report.json") != old {
		t.Errorf("got %+v", briefs)
	}
}

func TestAnInterruptedBatchKeepsWhatItFinished(t *testing.T) {
	settings := inFreshFolder(t, "in/a.csv", "in/b.csv")
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	settings.Jobs, settings.Clock = 1, func() time.Time {
		if read("out/a.report.json") != "" {
			cancel()
		}
		return time.Now()
	}
	s := openSession(t, settings)
	err := s.Run(ctx, source.Find([]string{"in"}, "out", source.Tables).Files, func(Result) {})
	s.Close()
	if records := run(t, settings, "in"); !errors.Is(err, context.Canceled) || !records[0].Cached || records[1].Cached {
		t.Errorf("error %v, cached %v and %v", err, records[0].Cached, records[1].Cached)
	}
}
