// Package batch takes input files through reading, solving and reporting into an output folder,
// and keeps the journal of it.
package batch

import (
	"context"
	"errors"
	"path/filepath"
	"sync"

	"dimchain/cmd/internal/disk"
	"dimchain/cmd/internal/journal"
	"dimchain/report/locale"
)

// Session is a turn at an output folder and its journal. Other processes wait until it is closed.
type Session struct {
	Settings
	folder   *disk.Folder
	journal  *journal.Journal
	shelf    journal.Shelf
	root     string // the output folder, as disk.Real gives it
	settings string // their fingerprint
	inputs   map[string]bool
	large    sync.Mutex // held while a large file is in memory
}

// Open waits for the output folder, calling waiting once if another process has it.
func Open(ctx context.Context, settings Settings, waiting func()) (*Session, error) {
	folder, err := disk.Hold(ctx, settings.Output, waiting)
	if err != nil {
		return nil, writeFault(settings.Output, err)
	}
	s := &Session{
		Settings: settings, folder: folder, root: disk.Real(settings.Output), settings: settings.fingerprint(),
		inputs: map[string]bool{},
	}
	if s.journal, err = journal.Open(settings.Journal); err != nil {
		folder.Release()
		return nil, s.journalFault(err)
	}
	s.shelf = journal.Shelf{Folder: s.journal.Key(s.root), Job: settings.Job}
	return s, nil
}

// Close ends the turn.
func (s *Session) Close() {
	_ = s.journal.Close() // every change was committed, or its fault reported, before
	s.folder.Release()
}

// isInput reports whether an output of this name would be written over one of the inputs.
func (s *Session) isInput(name string) bool {
	return len(s.inputs) > 0 && s.inputs[disk.Fold(filepath.Join(s.root, filepath.FromSlash(name)))]
}

// fault is an error that concerns the whole batch and can be worded in the user's language.
type fault struct {
	message, path string
	err           error
}

func (f *fault) Error() string { return Explain(locale.For("en"), f) }

func (f *fault) Unwrap() error { return f.err }

func writeFault(path string, err error) error { return &fault{"cli-cannot-write", path, err} }

func (s *Session) journalFault(err error) error {
	if err == nil {
		return nil
	}
	return &fault{"cli-journal-failed", s.Journal, err}
}

// Explain words an error of this package, or the first of several.
func Explain(p *locale.Printer, err error) string {
	if f, ok := errors.AsType[*fault](err); ok {
		return p.T(f.message, "path", f.path, "reason", journal.Reason(p, f.err))
	}
	return err.Error()
}
