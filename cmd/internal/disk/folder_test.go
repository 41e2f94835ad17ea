package disk

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

func hold(t *testing.T, root string) *Folder {
	t.Helper()
	f, err := Hold(t.Context(), root, func() {})
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestWriteReplacesAndLeavesNothingElse(t *testing.T) {
	root := t.TempDir()
	for _, left := range []string{scratchName + "/7", lockName} { // by a killed process
		if err := Create(filepath.Join(root, left), []byte("half")); err != nil {
			t.Fatal(err)
		}
	}
	f := hold(t, root)
	for _, text := range []string{"a longer first text", "second"} {
		if err := f.Write("цех/а.pdf", []byte(text)); err != nil {
			t.Fatal(err)
		}
	}
	f.Release()
	if got, _ := os.ReadFile(f.Path("цех/а.pdf")); string(got) != "second" {
		t.Errorf("content %q", got)
	}
	if entries, _ := os.ReadDir(root); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}
}

func TestTargetThatWillNotGoIsInUse(t *testing.T) {
	f := hold(t, t.TempDir())
	defer f.Release()
	if err := errors.Join(f.Write("a.pdf/inner", nil), f.Write("file", nil)); err != nil {
		t.Fatal(err)
	}
	if err := f.Write("a.pdf", nil); !InUse(err) {
		t.Errorf("an occupied name gave %v", err)
	}
	if err := f.Write("file/a.pdf", nil); err == nil || InUse(err) {
		t.Errorf("a file in place of the folder gave %v", err)
	}
}

func TestOneHolderAtATime(t *testing.T) {
	root := t.TempDir()
	var inside atomic.Int32
	var all sync.WaitGroup
	for range 6 {
		all.Go(func() {
			for range 5 {
				f, err := Hold(t.Context(), root, func() {})
				if err != nil {
					t.Error(err)
					return
				}
				if inside.Add(1) > 1 {
					t.Error("two hold the folder")
				}
				time.Sleep(time.Millisecond)
				inside.Add(-1)
				f.Release()
			}
		})
	}
	all.Wait()
}

func TestWaitingCanBeCancelled(t *testing.T) {
	root := t.TempDir()
	defer hold(t, root).Release()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, err := Hold(ctx, root, cancel); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestCreateNeverOverwrites(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "a.xlsx")
	first, second := Create(path, []byte("mine")), Create(path, []byte("blank"))
	if got, _ := os.ReadFile(path); first != nil || !errors.Is(second, fs.ErrExist) || string(got) != "mine" {
		t.Errorf("errors %v and %v, content %q", first, second, got)
	}
}
