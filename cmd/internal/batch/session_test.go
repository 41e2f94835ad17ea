package batch

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"dimchain/cmd/internal/disk"
	"dimchain/cmd/internal/journal"
	"dimchain/cmd/internal/source"
	"dimchain/report"
	"dimchain/report/record"
)

// chain is a gap of 1 +(upper + 0.1)/0 mm, required to stay within 1…1.3.
func chain(upper float64) string {
	return fmt.Sprintf("Link,Nominal,Upper,Lower,Direction\nA1,50,%g,0,increasing\nA2,49,0,-0.1,decreasing\nA0,1,0.3,0,closing\n", upper)
}

// inFreshFolder gives the settings of a run into "out", and makes the named inputs, all different.
func inFreshFolder(t *testing.T, inputs ...string) Settings {
	t.Helper()
	t.Chdir(t.TempDir())
	for i, name := range inputs {
		write(t, name, chain(float64(i+1)/100))
	}
	return Settings{
		Job: journal.Run, Output: "out", Journal: "out/dimchain.db", Formats: Formats,
		Style: report.Style{Fallback: "en"}, Clock: time.Now, Jobs: 2, Full: true,
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func write(t *testing.T, path, text string) {
	t.Helper()
	_ = os.Remove(path)
	must(t, disk.Create(path, []byte(text)))
}

func read(path string) string {
	data, _ := os.ReadFile(path)
	return string(data)
}

func openSession(t *testing.T, settings Settings) *Session {
	t.Helper()
	s, err := Open(t.Context(), settings, func() {})
	must(t, err)
	return s
}

// run does a batch with its overview and gives the full records.
func run(t *testing.T, settings Settings, paths ...string) (records []record.File) {
	t.Helper()
	s := openSession(t, settings)
	defer s.Close()
	var briefs []record.File
	must(t, s.Run(t.Context(), source.Find(paths, settings.Output, source.Tables).Files, func(r Result) {
		var rec record.File
		must(t, json.Unmarshal(r.Line, &rec))
		records, briefs = append(records, rec), append(briefs, r.Brief)
	}))
	_, err := s.Overview(briefs)
	must(t, err)
	return records
}

// firstOutputs lists the workbook of each record.
func firstOutputs(records []record.File) string {
	var names []string
	for _, rec := range records {
		names = append(names, filepath.ToSlash(rec.Outputs[0]))
	}
	return strings.Join(names, " | ")
}

func codes(rec record.File) (all string) {
	for _, d := range rec.Diagnostics {
		all += d.Code + " "
	}
	return all
}
