package pdf

import (
	"bytes"
	"fmt"
	"os/exec"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"dimchain/report/internal/doc"
)

func TestTypicalReport(t *testing.T) {
	pages := checkTidy(t, typicalReport())
	if len(pages) != 4 {
		t.Errorf("%d pages, want 4", len(pages))
	}
	for _, text := range []string{"Приборный завод", "Требование не выполняется", "Поля допусков", "6.", "Лист 1 из 4"} {
		pages[0].find(t, text)
	}
}

func TestAwkwardBlocksStayTidy(t *testing.T) {
	for _, landscape := range []bool{false, true} {
		d := document(awkwardBlocks()...)
		d.Landscape = landscape
		d.Title, d.Organisation, d.Footer = strings.Repeat(awkwardText, 3), strings.Repeat(awkwardText, 9), strings.Repeat(awkwardText, 9)
		checkTidy(t, d)
	}
}

func TestEmptyThingsPrintNothing(t *testing.T) {
	d := &doc.Document{Sections: []doc.Section{
		{NewPage: true, Blocks: []doc.Block{doc.Paragraph{}, doc.List{Title: "none"}, doc.Equation{}, doc.Table{}, doc.Drawing{}, doc.Signatures{}}},
		{NewPage: true, WorkbookOnly: true, Title: "for the workbook"},
	}}
	if pages := printPages(t, d); len(pages) != 1 || len(pages[0]) != 0 {
		t.Errorf("got %v, want one blank page", pages)
	}
}

// The whole font is in play, since gofpdf writes into font bytes and the race detector must see it.
func TestSameBytesFromConcurrentCalls(t *testing.T) {
	d := typicalReport()
	d.Organisation, d.Logo = awkwardText, logoFile(t, "transparent")
	d.Footer = awkwardText
	want := render(t, d)
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			if got, err := Render(d); err != nil || !bytes.Equal(got, want) {
				t.Errorf("another file, or an error: %v", err)
			}
		})
	}
	group.Wait()
}

func TestDateIsNeverTheClock(t *testing.T) {
	for want, created := range map[string]time.Time{
		"20260102030405": time.Date(2026, 1, 2, 3, 4, 5, 0, time.UTC),
		"19700101000000": {},
	} {
		if file := render(t, &doc.Document{Created: created}); bytes.Count(file, []byte("(D:"+want+")")) != 2 {
			t.Errorf("the dates of creation and change are not %s", want)
		}
	}
}

func TestPanicBecomesError(t *testing.T) {
	if file, err := Render(document(nil)); err == nil || file != nil {
		t.Errorf("got %d bytes and error %v", len(file), err)
	}
}

func TestCrossReferencesPointAtObjects(t *testing.T) {
	file := render(t, typicalReport())
	entries := regexp.MustCompile(`(\d{10}) 00000 n `).FindAllSubmatch(file, -1)
	if len(entries) == 0 {
		t.Fatal("no cross-reference table")
	}
	for i, entry := range entries {
		if offset := must(strconv.Atoi(string(entry[1]))); !bytes.HasPrefix(file[offset:], fmt.Appendf(nil, "%d 0 obj", i+1)) {
			t.Errorf("object %d is not at %d", i+1, offset)
		}
	}
}

// poppler runs one of its tools on a file, and fails on any complaint.
func poppler(t *testing.T, file []byte, tool string, args ...string) []byte {
	t.Helper()
	if _, err := exec.LookPath(tool); err != nil {
		t.Skip(tool, "is not installed")
	}
	var complaints bytes.Buffer
	command := exec.Command(tool, args...)
	command.Stdin, command.Stderr = bytes.NewReader(file), &complaints
	out, err := command.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("%s: %v %s", tool, err, &complaints)
	}
	return out
}

func TestPopplerDrawsEveryPage(t *testing.T) {
	d := typicalReport()
	d.Logo, d.Footer = logoFile(t, "transparent"), awkwardText
	if got := bytes.Count(poppler(t, render(t, d), "pdftoppm", "-r", "20", "-gray", "-"), []byte("P5\n166 234\n")); got != 4 {
		t.Errorf("%d A4 pages drawn, want 4", got)
	}
}

func TestMemoryGrowsLinearly(t *testing.T) {
	allocated := func(rows int) float64 {
		d := document(linkTable(rows))
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		render(t, d)
		runtime.ReadMemStats(&after)
		return float64(after.TotalAlloc - before.TotalAlloc)
	}
	if small, large := allocated(1000), allocated(4000); large > 5*small {
		t.Errorf("four times the rows allocate %.1f times as much", large/small)
	}
}

func BenchmarkRender(b *testing.B) {
	rare := typicalReport()
	rare.Footer = "Łódź"
	for _, c := range []struct {
		name string
		d    *doc.Document
	}{
		{"typical", typicalReport()},
		{"whole font", rare},
		{"1000 rows", document(linkTable(1000))},
		{"10000 rows", document(linkTable(10_000))},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			size := 0
			for b.Loop() {
				size = len(render(b, c.d))
			}
			b.ReportMetric(float64(size)/1000, "kB/file")
		})
	}
}
