package overview

import (
	"testing"
	"time"

	"dimchain/report/record"
)

func TestWhatALaterRevisionReplaces(t *testing.T) {
	for _, c := range []struct {
		name          string
		first, second record.File
		want          []string
	}{
		{"mended", file("a", bad("Gap")), file("a", good("Gap")), []string{"a Gap pass"}},
		{"date corrected", file("a", dated(bad("Gap"), "D", "2026-11-25")), file("a", dated(good("Gap"), "D", "2026-11-05")), []string{"a Gap pass"}},
		{"renamed", file("a", bad("Gap")), file("a", good("Play")), []string{"a Play pass"}},
		{"drawing added", file("a", bad("Gap")), file("a", dated(good("Gap"), "D", "")), []string{"a Gap pass"}},
		{"one of two deleted", file("a", bad("Gap"), good("Play")), file("a", good("Play")), []string{"a Play pass"}},
		{"file used for another drawing", file("a", dated(bad("Gap"), "D1", "")), file("a", dated(good("Gap"), "D2", "")), []string{"a Gap fail", "a Gap pass"}},
		{"made readable", unreadable("a", "Damaged."), file("a", good("Gap")), []string{"a Gap pass"}},
		{"made readable, dated earlier", unreadable("a", "Damaged."), file("a", dated(good("Gap"), "", "2026-10-01")), nil},
		{"damaged", file("a", bad("Gap")), unreadable("a", "Damaged."), []string{"a Gap fail", "a error"}},
		{"damaged twice", unreadable("a", "Damaged."), unreadable("a", "Damaged."), []string{"a error"}},
		{
			"one of two moved on", file("a", bad("Gap"), good("Play")),
			file("a", dated(good("Gap"), "", "2026-12-01"), good("Play")), []string{"a Gap fail", "a Play pass"},
		},
	} {
		h := newHistory([]record.Revision{saved("2026-11-02", c.first), saved("2026-11-28", c.second)}, time.UTC)
		expect(t, c.name, contents(h, "2026-11-01"), c.want...)
	}
}

func TestRevisionInALaterMonthLeavesAnEarlierOneAlone(t *testing.T) {
	h := newHistory([]record.Revision{
		saved("2026-11-30", file("a", bad("Gap"))), saved("2026-11-30", unreadable("b", "Damaged.")),
		saved("2026-12-01", file("a", good("Play"))), saved("2026-12-01", file("b", good("Gap"))),
	}, time.UTC)
	expect(t, "November", contents(h, "2026-11-01"), "a Gap fail", "b error")
	expect(t, "December", contents(h, "2026-12-01"), "a Play pass", "b Gap pass")
}
