package overview

import (
	"slices"
	"testing"
	"time"

	"dimchain/calc"
	"dimchain/report/record"
)

// at reads a moment in UTC, or a day for its noon.
func at(text string) time.Time {
	if len(text) == len(time.DateOnly) {
		text += " 12:00:00"
	}
	moment, err := time.Parse(time.DateTime, text)
	if err != nil {
		panic(err)
	}
	return moment
}

func saved(when string, f record.File) record.Revision {
	return record.Revision{Key: f.File, Modified: at(when), File: f}
}

func dated(t record.Table, drawing, date string) record.Table {
	t.Drawing, t.Date = drawing, date
	return t
}

func good(name string) record.Table { return chain(name, calc.Pass, 0.5) }
func bad(name string) record.Table  { return chain(name, calc.Fail, 1.5) }

// contents lists a month's entries as "file name verdict", sorted.
func contents(h history, day string) []string {
	var list []string
	for _, e := range h.months[monthOf(at(day))] {
		list = append(list, sentences(e.key, e.table.Name, string(e.table.Verdict)))
	}
	slices.Sort(list)
	return list
}

func TestMonthBoundaries(t *testing.T) {
	revisions := []record.Revision{
		saved("2025-12-31 23:59:59", file("last second", good(""))),
		saved("2026-01-01 00:00:00", file("first second", good(""))),
		saved("2026-01-20", file("dated last day", dated(good(""), "", "2025-12-31"))),
		saved("2025-12-20", file("dated first day", dated(good(""), "", "2026-01-01"))),
	}
	for _, c := range []struct {
		hours             int
		december, january []string
	}{
		{0, []string{"dated last day pass", "last second pass"}, []string{"dated first day pass", "first second pass"}},
		{+5, []string{"dated last day pass"}, []string{"dated first day pass", "first second pass", "last second pass"}},
		{-5, []string{"dated last day pass", "first second pass", "last second pass"}, []string{"dated first day pass"}},
	} {
		h := newHistory(revisions, time.FixedZone("", c.hours*3600))
		expect(t, "December", contents(h, "2025-12-01"), c.december...)
		expect(t, "January", contents(h, "2026-01-01"), c.january...)
	}
}

func TestOneDrawingAndNameIsOneChainAcrossFiles(t *testing.T) {
	revisions := []record.Revision{
		saved("2026-12-01", file("late", dated(good("Gap"), "AB.01", "2026-11-20"))),
		saved("2026-12-02", file("early", dated(bad(" gap "), "ab.01", "2026-11-05"))),
		saved("2026-11-02", file("other drawing", dated(bad("Gap"), "AB.02", ""))),
		saved("2026-11-02", file("no drawing 1", bad("Gap"))),
		saved("2026-11-02", file("no drawing 2", bad("Gap"))),
		saved("2026-11-02", file("no name 1", dated(bad(""), "AB.03", ""))),
		saved("2026-11-02", file("no name 2", dated(bad(""), "AB.03", ""))),
	}
	for range 2 {
		expect(t, "November", contents(newHistory(revisions, time.UTC), "2026-11-01"), "late Gap pass",
			"no drawing 1 Gap fail", "no drawing 2 Gap fail", "no name 1 fail", "no name 2 fail", "other drawing Gap fail")
		slices.Reverse(revisions)
	}
}

func TestTablesOfOneFileNeverMerge(t *testing.T) {
	twins := file("a", dated(good("Gap"), "AB.01", ""), dated(bad("Gap"), "AB.01", ""), good("Play"), good("Play"))
	h := newHistory([]record.Revision{saved("2026-11-02", twins), saved("2026-11-03", twins)}, time.UTC)
	expect(t, "November", contents(h, "2026-11-01"), "a Gap fail", "a Gap pass", "a Play pass", "a Play pass")
}
