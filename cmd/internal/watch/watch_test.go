package watch

import (
	"bytes"
	"context"
	"encoding/json"
	"log/slog"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"dimchain/cmd/internal/batch"
	"dimchain/cmd/internal/disk"
	"dimchain/cmd/internal/journal"
	"dimchain/report"
	"dimchain/report/locale"
	"dimchain/report/record"
)

const (
	head    = "Link,Nominal,Upper,Lower,Direction\nA0,1,0.3,0,closing\nA2,49,0,-0.1,decreasing\n"
	holding = head + "A1,50,0.1,0,increasing\n"
	failing = head + "A1,50,0.9,0,increasing\n"
)

// bench drives a watcher over real folders by a clock of its own, so no test waits or races.
type bench struct {
	*testing.T
	w          *Watcher
	now        time.Time
	log, lines bytes.Buffer
}

func newBench(t *testing.T) *bench {
	t.Chdir(t.TempDir())
	b := &bench{T: t, now: time.Date(2025, 11, 20, 12, 0, 0, 0, time.Local)}
	b.must(os.MkdirAll("drop/reports", 0o777))
	b.restart()
	return b
}

func (b *bench) restart() {
	b.w = &Watcher{
		Folder: "drop", Scan: time.Hour, Printer: locale.For("en"), Log: slog.New(slog.NewTextHandler(&b.log, nil)), JSON: &b.lines,
		Settings: batch.Settings{
			Job: journal.Run, Output: "drop/reports", Journal: "drop/reports/dimchain.db", Formats: batch.Formats,
			Style: report.Style{Fallback: "en"}, Clock: func() time.Time { return b.now }, Jobs: 1, Full: true, Live: true,
		},
	}
}

func (b *bench) must(err error) {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
}

// save writes a file as Excel does: under another name, which is then changed.
func (b *bench) save(name, text string) {
	b.Helper()
	b.must(disk.Create("drop/A1B2C3D4", []byte(text)))
	b.must(os.Chtimes("drop/A1B2C3D4", b.now, b.now))
	b.must(os.Rename("drop/A1B2C3D4", "drop/"+name))
}

// pass lets so much time go by, with a scan every quarter of a second, and gives what was reported.
func (b *bench) pass(span time.Duration) string {
	for end := b.now.Add(span); b.now.Before(end); b.now = b.now.Add(250 * time.Millisecond) {
		b.w.summaryAfter = time.Time{} // it depends on the machine's speed
		b.w.scan(b.now, nil)
		for more := true; more; {
			more = b.w.work(b.Context(), b.now)
		}
	}
	var told []string
	for decoder := json.NewDecoder(&b.lines); decoder.More(); {
		var rec record.File
		b.must(decoder.Decode(&rec))
		line := strings.ReplaceAll(rec.File[len("drop/"):], `\`, "/") + " " + string(rec.Status)
		if rec.Status == record.OK {
			line += " " + string(rec.Tables[0].Verdict)
		}
		if rec.Cached {
			line += " cached"
		}
		told = append(told, line)
	}
	return strings.Join(told, "; ")
}

func (b *bench) expect(span time.Duration, want string) {
	b.Helper()
	if got := b.pass(span); got != want {
		b.Fatalf("got %q, want %q\n%s", got, want, &b.log)
	}
}

func (b *bench) output(name string) string {
	data, _ := os.ReadFile("drop/reports/" + name)
	return string(data)
}

func TestDropReviseBreakAndRestart(t *testing.T) {
	b := newBench(t)
	b.save("a.csv", holding)
	b.save("~$a.csv", "lock")
	b.expect(time.Second, "a.csv ok pass")
	b.must(os.Mkdir("drop/цех", 0o777))
	b.save("цех/b.csv", failing)
	b.expect(time.Second, "цех/b.csv ok fail")
	pdf, summary := b.output("a.report.pdf"), b.output("summary.pdf")
	b.save("a.csv", "no table here")
	b.expect(time.Second, "a.csv error")
	if now := b.output("a.report.pdf"); now == pdf || now == "" || b.output("summary.pdf") == summary {
		t.Error("the report or the summary is stale")
	}
	b.expect(5*time.Second, "")
	b.restart()
	b.save("c.csv", holding)
	b.expect(time.Second, "a.csv error cached; c.csv ok pass; цех/b.csv ok fail cached")
}

func TestRenamedFileTakesItsReportsAlongAndADeletedOneLeavesThem(t *testing.T) {
	b := newBench(t)
	b.must(disk.Create("drop/old/a.csv", []byte(holding)))
	b.expect(time.Second, "old/a.csv ok pass")
	b.must(os.Rename("drop/old/a.csv", "drop/b.csv"))
	b.expect(time.Second, "b.csv ok pass")
	summary := b.output("summary.pdf")
	b.must(os.Remove("drop/b.csv"))
	b.expect(time.Second, "")
	if _, err := os.Stat("drop/reports/old"); err == nil || b.output("b.report.pdf") == "" || b.output("summary.pdf") == summary {
		t.Error("wrong reports, or a stale summary")
	}
}

func TestAnAnnotatedWorkbookCanBeDroppedAgain(t *testing.T) {
	b := newBench(t)
	b.save("a.csv", holding)
	b.expect(time.Second, "a.csv ok pass")
	b.save("a.report.xlsx", b.output("a.report.xlsx"))
	b.expect(time.Second, "a.report.xlsx ok pass")
}

func TestLockedReportIsRetriedAndSaidSo(t *testing.T) {
	b := newBench(t)
	b.must(os.MkdirAll("drop/reports/a.report.xlsx/held", 0o777)) // no rename replaces this, as with a file open in Excel
	b.save("a.csv", holding)
	b.expect(5*time.Second, "a.csv partial")
	if note := b.output("a.report.xlsx.OUTDATED.txt"); !strings.Contains(note, "Close it") || b.output("a.report.pdf") == "" {
		t.Errorf("note %q, or no PDF", note)
	}
	b.must(os.RemoveAll("drop/reports/a.report.xlsx"))
	b.expect(4*time.Second, "a.csv ok pass")
	if b.output("a.report.xlsx.OUTDATED.txt") != "" || b.output("a.report.xlsx") == "" {
		t.Error("the note stayed, or the workbook did not come")
	}
}

func TestVanishedShareIsLoggedOnceAndOutlived(t *testing.T) {
	b := newBench(t)
	b.save("a.csv", holding)
	b.expect(time.Second, "a.csv ok pass")
	b.must(os.Rename("drop", "away"))
	b.expect(3*time.Second, "")
	b.must(os.Rename("away", "drop")) // fails if the folder was made anew
	b.save("b.csv", failing)
	b.expect(time.Second, "b.csv ok fail")
	if log := b.log.String(); strings.Count(log, "level=ERROR") != 1 || strings.Count(log, "Working again") != 1 {
		t.Error(log)
	}
}

func TestReportsComeBackAfterTheirFolderWasUnusable(t *testing.T) {
	b := newBench(t)
	b.save("a.csv", holding)
	b.expect(time.Second, "a.csv ok pass")
	b.must(os.RemoveAll("drop/reports"))
	b.must(disk.Create("drop/reports", nil))
	b.save("b.csv", failing)
	b.expect(5*time.Second, "")
	b.must(os.Remove("drop/reports"))
	b.expect(3*time.Second, "b.csv ok fail; a.csv ok pass")
	if strings.Count(b.log.String(), "level=ERROR") != 1 {
		t.Error(&b.log)
	}
}

func TestLastMonthsReportIsWrittenWhenTheMonthTurns(t *testing.T) {
	b := newBench(t)
	b.now = time.Date(2025, 12, 31, 23, 59, 58, 0, time.Local)
	b.save("a.csv", holding)
	b.expect(2*time.Second, "a.csv ok pass")
	if b.output("monthly-2025-11.pdf")+b.output("monthly-2025-12.pdf") != "" {
		t.Fatal("a report for an empty or an unfinished month")
	}
	b.expect(time.Second, "")
	if b.output("monthly-2025-12.pdf") == "" || b.output("monthly-2025-12.xlsx") == "" {
		t.Fatal("no report for December")
	}
	b.restart()
	b.expect(time.Second, "a.csv ok pass cached")
	early := b.now.AddDate(0, 0, -5) // as if it had been asked for before the month was over
	b.must(os.Chtimes("drop/reports/monthly-2025-12.pdf", early, early))
	b.restart()
	b.expect(time.Second, "a.csv ok pass cached")
	if n := strings.Count(b.log.String(), "Monthly report written"); n != 2 {
		t.Errorf("written %d times, want at the turn and after the second restart", n)
	}
}

func TestEventsAloneBringAReport(t *testing.T) {
	b := newBench(t)
	b.save("a.csv", holding)
	ctx, stop := context.WithCancel(t.Context())
	ended := make(chan error)
	go func() { ended <- b.w.Run(ctx) }()
	await := func(name string) {
		for deadline := time.Now().Add(time.Minute); b.output(name) == ""; time.Sleep(20 * time.Millisecond) {
			if time.Now().After(deadline) {
				t.Errorf("no %s", name)
				return
			}
		}
	}
	await("a.report.json")
	b.must(disk.Create("drop/new/b.csv", []byte(failing)))
	await("new/b.report.json")
	stop()
	b.must(<-ended)
}

func TestAHeavyFileHoldsUpNoOther(t *testing.T) {
	b := newBench(t)
	release := make(chan struct{})
	b.w.Settings.Aside = &batch.Aside{}
	b.w.Settings.Worker = func(ctx context.Context) *exec.Cmd {
		<-release
		return exec.CommandContext(ctx, "./absent")
	}
	b.save("heavy.csv", failing+strings.Repeat("\n", 1<<20))
	b.expect(time.Second, "")
	b.save("light.csv", holding)
	b.expect(time.Second, "light.csv ok pass")
	close(release)
	for b.w.Settings.Aside.Holds(filepath.Join("drop", "heavy.csv")) {
		time.Sleep(time.Millisecond)
	}
	b.expect(time.Second, "heavy.csv ok fail")
}
