// Package disk writes into an output folder so that a file appears whole or not at all, and so
// that only one process writes there at a time.
package disk

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strconv"
	"sync/atomic"
	"syscall"
)

// scratchName is the one place for unfinished files, so that what a killed process left is swept
// up without a walk through the reports.
const scratchName = ".dimchain.tmp"

// Folder is an output folder held by this process. It is safe for concurrent use.
type Folder struct {
	root   string
	unlock func()
	serial atomic.Int64
}

// Hold creates the folder and takes it. If another process has it, Hold calls waiting once and waits.
func Hold(ctx context.Context, root string, waiting func()) (*Folder, error) {
	if err := os.MkdirAll(root, 0o777); err != nil {
		return nil, err
	}
	unlock, err := lock(ctx, filepath.Join(root, lockName), waiting)
	if err != nil {
		return nil, err
	}
	f := &Folder{root: root, unlock: unlock}
	_ = os.RemoveAll(f.Path(scratchName)) // what stays is written over or swept up by Release
	if err := os.MkdirAll(f.Path(scratchName), 0o777); err != nil {
		unlock()
		return nil, err
	}
	return f, nil
}

// Release leaves nothing of ours in the folder but finished files.
func (f *Folder) Release() {
	_ = os.RemoveAll(f.Path(scratchName)) // the next Hold tries again
	f.unlock()
}

// Path gives the place of a name, which is relative to the folder and has forward slashes.
func (f *Folder) Path(name string) string { return filepath.Join(f.root, filepath.FromSlash(name)) }

// Write puts a file in place by renaming. The error is ErrInUse where the old file will not go.
//
// Nothing is synced, as that would cost more than making the report. A killed process tears
// nothing, and a file that a power cut emptied is made again by the next run.
func (f *Folder) Write(name string, data []byte) error {
	scratch := filepath.Join(f.root, scratchName, strconv.FormatInt(f.serial.Add(1), 10))
	err := os.WriteFile(scratch, data, 0o666)
	if err == nil {
		err = move(scratch, f.Path(name))
	}
	if err != nil {
		_ = os.Remove(scratch) // frees a full disk at once
	}
	return err
}

func move(from, to string) error {
	err := rename(from, to)
	// A second try is for a folder that was pruned just after it was made.
	for try := 0; try < 2 && errors.Is(err, fs.ErrNotExist); try++ {
		if err := os.MkdirAll(filepath.Dir(to), 0o777); err != nil {
			return err
		}
		err = rename(from, to)
	}
	if err == nil || isFull(err) {
		return err
	}
	// Windows and shares say "access denied" of a file that is open in Excel.
	if _, statErr := os.Lstat(to); statErr == nil {
		return errors.Join(ErrInUse, err)
	}
	return err
}

// Remove deletes a file if there is one.
func (f *Folder) Remove(name string) error {
	if err := os.Remove(f.Path(name)); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

// Prune deletes a subfolder, and those above it, as far as they are empty.
func (f *Folder) Prune(name string) {
	for name != "." && syscall.Rmdir(f.Path(name)) == nil {
		name = path.Dir(name)
	}
}

// Create writes a file that must not exist yet, and leaves nothing if it fails.
func Create(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Close()); err != nil {
		_ = os.Remove(path)
	}
	return err
}

// Real gives one spelling for all the paths to a place, which need not exist yet.
func Real(path string) string {
	abs, err := filepath.Abs(path)
	if err != nil {
		return filepath.Clean(path)
	}
	if resolved, err := filepath.EvalSymlinks(abs); err == nil {
		return resolved
	}
	if parent := filepath.Dir(abs); parent != abs {
		return filepath.Join(Real(parent), filepath.Base(abs))
	}
	return abs
}

// Within reports whether path is folder or lies under it. Both are as Real gives them.
func Within(path, folder string) bool {
	rel, err := filepath.Rel(folder, path)
	return err == nil && filepath.IsLocal(rel)
}
