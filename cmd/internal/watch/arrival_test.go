package watch

import (
	"os"
	"runtime"
	"testing"
	"time"
)

func TestSlowCopyOfAWorkbookIsReportedOnce(t *testing.T) {
	b := newBench(t)
	b.save("a.csv", holding)
	b.expect(time.Second, "a.csv ok pass")
	book := b.output("a.report.xlsx")
	for part, pause := range []time.Duration{time.Second, time.Second, 5 * time.Second, 5 * time.Second} {
		b.save("b.xlsx", book[:len(book)*part/4])
		b.expect(pause, "")
	}
	b.save("b.xlsx", book)
	b.expect(time.Second, "b.xlsx ok pass")

	b.save("damaged.xlsx", book[:len(book)/2])
	b.expect(2*time.Second, "damaged.xlsx error")
}

func TestHalfATextWaitsForItsWriter(t *testing.T) {
	b := newBench(t)
	file, err := os.Create("drop/a.csv")
	b.must(err)
	defer file.Close()
	if !beingWritten("drop/a.csv") {
		t.Skipf("this file system of %s does not tell of writers", runtime.GOOS)
	}
	_, err = file.WriteString(head)
	b.must(err)
	b.expect(20*time.Second, "")
	_, err = file.WriteString(holding[len(head):])
	b.must(err)
	b.save("~$a.csv", "") // Excel has saved it and keeps it open
	b.expect(2*time.Second, "a.csv ok pass")
}
