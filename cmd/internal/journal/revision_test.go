package journal

import (
	"os"
	"path/filepath"
	"testing"
	"time"
)

func TestRevisions(t *testing.T) {
	j := fresh(t)
	converted, redated := entry("a", "9"), entry("a", "2")
	converted.Job, redated.Modified = Convert, november.AddDate(0, 1, 0)
	update(t, j, func(tx *Tx) {
		for _, e := range []Entry{entry("a", "1"), entry("a", "1"), entry("a", ""), converted, entry("a", "2"), redated, entry("b'; --", "1")} {
			tx.Add(e)
		}
	})
	if got, want := history(t, j), "a=1 a= a=2 a=2 b'; --=1"; got != want {
		t.Errorf("history %q, want %q", got, want)
	}
	if previous, err := j.Previous("a", "2"); err != nil || previous == nil || previous.File.SHA256 != "1" || !previous.Modified.Equal(november) {
		t.Errorf("before the second: %+v, %v", previous, err)
	}
	if previous, err := j.Previous("b'; --", "1"); err != nil || previous != nil {
		t.Errorf("before the first: %+v, %v", previous, err)
	}
}

func TestMonthsPartAtLocalMidnight(t *testing.T) {
	midnight := time.Date(2027, 1, 1, 0, 0, 0, 0, time.Local)
	if SameMonth(midnight, midnight.Add(-time.Second)) || SameMonth(midnight, midnight.AddDate(1, 0, 0)) ||
		!SameMonth(midnight.In(time.FixedZone("far west", -13*3600)), midnight.AddDate(0, 0, 30)) {
		t.Error("wrong months")
	}
}

func TestFormerKey(t *testing.T) {
	j := fresh(t)
	if err := os.WriteFile(filepath.Join(j.base, "kept"), nil, 0o666); err != nil {
		t.Fatal(err)
	}
	update(t, j, func(tx *Tx) {
		for _, e := range []Entry{entry("kept", "k"), entry("gone", "old"), entry("gone", "last")} {
			tx.Add(e)
		}
	})
	for _, c := range []struct{ key, sha, want string }{{"new", "last", "gone"}, {"new", "old", ""}, {"new", "k", ""}, {"kept", "last", ""}} {
		if got, err := j.FormerKey(Run, c.key, c.sha); got != c.want || err != nil {
			t.Errorf("%+v: got %q, %v", c, got, err)
		}
	}
}
