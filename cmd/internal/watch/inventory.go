package watch

import (
	"io/fs"
	"os"
	"slices"
	"time"

	"dimchain/cmd/internal/batch"
	"dimchain/cmd/internal/source"
	"dimchain/report/record"
)

// inventory is what is known of the folder's files.
type inventory struct {
	list    []*entry // in the order of the scan
	byPath  map[string]*entry
	started time.Time
	away    bool // the folder cannot be listed
}

type entry struct {
	file  source.File
	since time.Time // when it was last seen to change
	grew  bool      // it was seen at two sizes on its way in
	due   time.Time // when to look at it next; zero once it is done
	tries int       // in a row that did not succeed
	aside bool      // it is heavy, and waits for the background
	brief *record.File
}

func same(a, b fs.FileInfo) bool {
	if a == nil || b == nil {
		return a == b
	}
	return a.Size() == b.Size() && a.ModTime().Equal(b.ModTime())
}

// see takes a fresh look at the file, and starts its wait anew if it has changed.
func (e *entry) see(file source.File, touched bool, now time.Time) (changed bool) {
	old := e.file.Info
	e.file = file
	if !touched && same(old, file.Info) {
		return false
	}
	if !e.due.IsZero() && old != nil && file.Info != nil && old.Size() > 0 && old.Size() < file.Info.Size() {
		e.grew = true
	}
	e.since, e.due, e.tries, e.aside = now, now.Add(quiet), 0, false
	return true
}

// update takes in a scan, and reports whether a file with a result has gone. Touched paths are
// those that had events, which show a change that size and time may not.
func (v *inventory) update(files []source.File, touched map[string]bool, now time.Time) (removed bool) {
	known := v.byPath
	v.list, v.byPath = v.list[:0], make(map[string]*entry, len(files))
	for _, file := range files {
		e, old := known[file.Path]
		if !old {
			e = &entry{}
		}
		delete(known, file.Path)
		e.see(file, !old || touched[file.Path], now)
		v.list, v.byPath[file.Path] = append(v.list, e), e
	}
	if v.started.IsZero() {
		v.started = now
	}
	for _, e := range known {
		removed = removed || e.brief != nil
	}
	return removed
}

// starting is true until the files of the first scan have had their time to settle.
func (v *inventory) starting(now time.Time) bool {
	return v.started.IsZero() || now.Before(v.started.Add(quiet))
}

func (v *inventory) anyAside() bool {
	return slices.ContainsFunc(v.list, func(e *entry) bool { return e.aside })
}

// forget has every finished file done again.
func (v *inventory) forget() {
	for _, e := range v.list {
		if e.due.IsZero() {
			e.due = e.since
		}
	}
}

// ready gives up to most files whose copying has ended, and whether there may be more. The latest
// drop goes first: somebody is waiting for it.
func (v *inventory) ready(now time.Time, most int, held func(path string) bool) (files []source.File, more bool) {
	var due []*entry
	for _, e := range v.list {
		if !e.due.IsZero() && !now.Before(e.due) && (!e.aside || !held(e.file.Path)) {
			due = append(due, e)
		}
	}
	slices.SortStableFunc(due, func(a, b *entry) int { return b.since.Compare(a.since) })
	for _, e := range due {
		if len(files) == most {
			return files, true
		}
		if e.arrived(now) {
			files = append(files, e.file)
		}
	}
	return files, false
}

func (e *entry) arrived(now time.Time) bool {
	if e.file.Err != nil {
		return true
	}
	file := e.file
	if file.Info, file.Err = os.Stat(file.Path); file.Err != nil {
		e.due = now.Add(quiet) // the next scan drops it
		return false
	}
	return !e.see(file, false, now) && now.Sub(e.since) >= patience(file, e.grew)
}

// done takes in the result of a ready file, and reports whether it is news.
func (v *inventory) done(result batch.Result, now time.Time) (news bool) {
	const longestWait, toldAtTry = 3, 3
	e := v.byPath[result.Input.Path]
	if e.aside = result.SetAside; e.aside {
		return false
	}
	retried := e.tries > 0
	e.due, e.grew = time.Time{}, false
	if e.tries++; result.Retry {
		e.due = now.Add(retryEvery * time.Duration(min(e.tries, longestWait)) / 2)
	} else {
		e.tries = 0
	}
	if result.PutOff {
		return e.tries == toldAtTry
	}
	news = !retried || !result.Retry || e.brief == nil || e.brief.SHA256 != result.Brief.SHA256 ||
		len(e.brief.Diagnostics) != len(result.Brief.Diagnostics)
	brief := result.Brief
	e.brief = &brief
	return news
}

// again has the files done once more, after a turn that the journal did not take in.
func (v *inventory) again(files []source.File, at time.Time) {
	for _, file := range files {
		v.byPath[file.Path].due = at
	}
}

func (v *inventory) briefs() []record.File {
	briefs := make([]record.File, 0, len(v.list))
	for _, e := range v.list {
		if e.brief != nil {
			briefs = append(briefs, *e.brief)
		}
	}
	return briefs
}
