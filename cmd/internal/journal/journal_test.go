package journal

import (
	"bytes"
	"database/sql"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"dimchain/report/locale"
)

var november = time.Date(2026, 11, 15, 12, 0, 0, 0, time.Local)

func open(t testing.TB, path string) *Journal {
	t.Helper()
	j, err := Open(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { j.Close() })
	return j
}

func fresh(t testing.TB) *Journal { return open(t, filepath.Join(t.TempDir(), "dimchain.db")) }

func update(t testing.TB, j *Journal, change func(*Tx)) {
	t.Helper()
	if err := j.Update(change); err != nil {
		t.Fatal(err)
	}
}

func entry(key, sha string) Entry {
	text := fmt.Appendf(nil, `{"sha256":%q}`, sha)
	return Entry{Job: Run, Key: key, SHA256: sha, Modified: november, Recorded: november, Brief: text, Record: text}
}

func history(t *testing.T, j *Journal) string {
	t.Helper()
	revisions, err := j.History()
	if err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, r := range revisions {
		lines = append(lines, r.Key+"="+r.File.SHA256)
	}
	return strings.Join(lines, " ")
}

func TestPathIsTakenLiterallyAndThereIsNoWAL(t *testing.T) {
	name := "отчёты 100% #1?mode=memory"
	if runtime.GOOS == "windows" {
		name = "отчёты 100% #1"
	}
	path := filepath.Join(t.TempDir(), name, "dimchain.db")
	var mode string
	if err := open(t, path).db.QueryRow("PRAGMA journal_mode").Scan(&mode); err != nil || mode != "delete" {
		t.Errorf("journal mode %q, %v", mode, err)
	}
	if _, err := os.Stat(path); err != nil {
		t.Error(err)
	}
}

func TestWhatIsNotOursIsRefusedAndLeftAlone(t *testing.T) {
	for setup, want := range map[string]string{
		"PRAGMA user_version = 99": "newer dimchain", "CREATE TABLE wages (x)": "not a dimchain journal", "": "damaged",
	} {
		path := filepath.Join(t.TempDir(), "other.db")
		db, err := sql.Open("sqlite", address(path))
		if err != nil {
			t.Fatal(err)
		}
		if setup == "" {
			err = os.WriteFile(path, bytes.Repeat([]byte("noise "), 999), 0o666)
		} else {
			_, err = db.Exec(setup)
		}
		if err = errors.Join(err, db.Close()); err != nil {
			t.Fatal(err)
		}
		before, _ := os.ReadFile(path)
		_, err = Open(path)
		if after, _ := os.ReadFile(path); err == nil || !strings.Contains(Reason(locale.For("en"), err), want) || !bytes.Equal(before, after) {
			t.Errorf("%q: got %v, want %q and the file unchanged", setup, err, want)
		}
	}
}

func TestMigrationIsWholeOrNothing(t *testing.T) {
	j := fresh(t)
	update(t, j, func(tx *Tx) { tx.Add(entry("a", "1")) })
	next := append(slices.Clone(migrations), "ALTER TABLE revisions ADD remark TEXT")
	if j.migrate(append(slices.Clone(next), "not SQL")) == nil {
		t.Fatal("a broken step passed")
	}
	if err := j.migrate(next); err != nil { // would fail on a column left by the attempt above
		t.Fatal(err)
	}
	if err := j.migrate(migrations); !errors.Is(err, ErrNewer) || history(t, j) != "a=1" {
		t.Errorf("got %v and %q", err, history(t, j))
	}
}

func TestAFullDiskUndoesOneTransactionOnly(t *testing.T) {
	j := fresh(t)
	update(t, j, func(tx *Tx) { tx.Add(entry("a", "1")) })
	if _, err := j.db.Exec("PRAGMA max_page_count = 30"); err != nil {
		t.Fatal(err)
	}
	large := entry("c", "3")
	large.Record = make([]byte, 1<<20)
	err := j.Update(func(tx *Tx) {
		tx.Add(entry("b", "2"))
		tx.Add(large)
		tx.Add(entry("d", "4"))
	})
	if err == nil || !strings.Contains(Reason(locale.For("en"), err), "disk is full") {
		t.Fatalf("got %v", err)
	}
	update(t, j, func(tx *Tx) { tx.Add(entry("e", "5")) })
	if got := history(t, j); got != "a=1 e=5" {
		t.Error(got)
	}
}

func TestSeveralWritersFromTheFirstMoment(t *testing.T) {
	path := filepath.Join(t.TempDir(), "dimchain.db")
	var all sync.WaitGroup
	for writer := range 3 {
		all.Go(func() {
			j, err := Open(path)
			if err != nil {
				t.Error(err)
				return
			}
			defer j.Close()
			for i := range 4 {
				if err := j.Update(func(tx *Tx) { tx.Add(entry(strconv.Itoa(writer), strconv.Itoa(i))) }); err != nil {
					t.Error(err)
				}
			}
		})
	}
	all.Wait()
	if got := history(t, open(t, path)); strings.Count(got, "=") != 12 {
		t.Error(got)
	}
}

// BenchmarkFile does all that a new file asks of the journal, a hundred files to a commit.
func BenchmarkFile(b *testing.B) {
	j, shelf := fresh(b), Shelf{".", Run}
	for start := 0; start < b.N; start += 100 {
		var slots []Slot
		update(b, j, func(tx *Tx) {
			for i := start; i < min(b.N, start+100); i++ {
				key := strconv.Itoa(i)
				tx.SlotOf(shelf, key, key)
				tx.Holder(shelf, key)
				slots = append(slots, tx.Claim(shelf, key, key, key))
			}
		})
		for _, slot := range slots {
			_, _ = j.FormerKey(Run, slot.Key, slot.Key)
			_, _ = j.Previous(slot.Key, slot.Key)
		}
		update(b, j, func(tx *Tx) {
			for _, slot := range slots {
				e := entry(slot.Key, slot.Key)
				e.Brief, e.Record = bytes.Repeat([]byte(" "), 1000), bytes.Repeat([]byte(" "), 6000)
				slot.Revision = tx.Add(e)
				tx.Fill(slot)
			}
		})
	}
}
