// Package watch keeps the reports of a drop folder current.
package watch

import (
	"cmp"
	"context"
	"errors"
	"io"
	"log/slog"
	"os"
	"time"

	"dimchain/cmd/internal/batch"
	"dimchain/cmd/internal/source"
	"dimchain/report/locale"
)

// Watcher works a folder until it is stopped.
type Watcher struct {
	Folder   string
	Settings batch.Settings
	Scan     time.Duration // between looks through the whole folder, since shares lose events
	Printer  *locale.Printer
	Log      *slog.Logger
	JSON     io.Writer // takes a line per result where Settings.Full is set

	files   inventory
	skipped map[string]bool
	fault   string // the last one logged, so that a lasting fault is logged once

	summaryStale bool
	summaryAfter time.Time
	month        time.Time // the last full month, once its report is seen to
	monthAfter   time.Time
	openAfter    time.Time
}

const (
	tick       = 100 * time.Millisecond
	retryEvery = 2 * time.Second
	// filesPerTurn keeps a backlog from delaying a fresh drop, or another process, for long.
	filesPerTurn = 16
)

// Run returns nil when the context ends. It returns an error only at the start, for an output
// folder or a journal that cannot be used: later faults are logged and outlived.
func (w *Watcher) Run(ctx context.Context) error {
	w.Settings.Live, w.Settings.Aside = true, &batch.Aside{}
	session, err := w.open(ctx)
	if ctx.Err() != nil && err != nil {
		return nil //nolint:nilerr // being stopped is how a watch ends
	}
	if err != nil {
		return err
	}
	session.Close()
	events := listen(w.Folder, func(err error) { w.Log.Warn(w.Printer.T("cli-log-no-events"), "reason", err.Error()) })
	defer events.close()
	w.Log.Info(w.Printer.T("cli-log-started"), "folder", w.Folder, "output", w.Settings.Output, "version", w.Settings.Style.Version)
	defer w.Log.Info(w.Printer.T("cli-log-stopped"))

	var scanned time.Time
	var cost time.Duration
	for ctx.Err() == nil {
		// A large folder is scanned less often, so that an idle watch stays cheap.
		idle := time.Since(scanned)
		if events.pending() && idle >= cost || idle >= max(w.Scan, 10*cost) {
			start := time.Now()
			touched := events.take()
			events.follow(w.scan(start, touched))
			scanned, cost = time.Now(), time.Since(start)
		}
		if !w.work(ctx, time.Now()) {
			select {
			case <-ctx.Done():
			case <-time.After(tick):
			}
		}
	}
	return nil
}

func (w *Watcher) open(ctx context.Context) (*batch.Session, error) {
	return batch.Open(ctx, w.Settings, func() { w.Log.Debug(w.Printer.T("cli-waiting", "path", w.Settings.Output)) })
}

// scan brings the inventory up to date and gives the folders that it saw.
func (w *Watcher) scan(now time.Time, touched map[string]bool) []string {
	found := source.Find([]string{w.Folder}, w.Settings.Output, source.Documents)
	if len(found.Folders) == 0 {
		w.lost(found)
		return nil
	}
	w.summaryStale = w.files.update(found.Files, touched, now) || w.summaryStale
	if _, err := os.Stat(w.Settings.Journal); errors.Is(err, os.ErrNotExist) {
		w.files.forget() // somebody cleared the reports out
	}
	skipped := make(map[string]bool, len(found.Skipped))
	for _, name := range found.Skipped {
		if skipped[name] = true; !w.skipped[name] {
			w.Log.Warn(w.Printer.T("cli-log-skipped"), "file", name)
		}
	}
	w.skipped = skipped
	if w.files.away {
		w.files.away = false
		w.settle(nil)
	}
	return found.Folders
}

// work takes one turn at the output folder if anything is due, and reports whether more is.
func (w *Watcher) work(ctx context.Context, now time.Time) (more bool) {
	if w.files.away || now.Before(w.openAfter) {
		return false
	}
	ready, more := w.files.ready(now, filesPerTurn*w.Settings.Jobs, w.Settings.Aside.Holds)
	if len(ready) == 0 && !w.summaryDue(now) && !w.monthDue(now) {
		return false
	}
	// Opening would make the folder anew where a share has just gone.
	if _, err := os.Stat(w.Folder); err != nil {
		return false
	}
	session, err := w.open(ctx)
	if err != nil {
		w.openAfter = now.Add(retryEvery)
		w.settle(err)
		return false
	}
	defer session.Close()
	if len(ready) > 0 {
		if err = session.Run(ctx, ready, func(r batch.Result) { w.note(r, now) }); err != nil {
			w.files.again(ready, now.Add(retryEvery))
		}
	}
	if !more && ctx.Err() == nil {
		err = cmp.Or(err, w.summarise(session, now), w.closeMonth(session, now))
	}
	if err != nil || !w.summaryStale {
		w.settle(err)
	}
	return more
}

// summaryDue waits for the files that were there at the start, or a restart would shrink the summary.
// An empty mount point, left by a share that has gone, gets no summary either.
func (w *Watcher) summaryDue(now time.Time) bool {
	if !w.summaryStale || now.Before(w.summaryAfter) || w.files.starting(now) {
		return false
	}
	_, err := os.Stat(w.Settings.Output)
	return err == nil
}

func (w *Watcher) summarise(session *batch.Session, now time.Time) error {
	if !w.summaryDue(now) {
		return nil
	}
	start := time.Now()
	_, err := session.Overview(w.files.briefs())
	// A summary of thousands takes seconds, and must leave most of the time to new files.
	w.summaryAfter, w.summaryStale = now.Add(3*time.Since(start)), err != nil
	if err != nil {
		w.summaryAfter = w.summaryAfter.Add(retryEvery)
	}
	return err
}

func (w *Watcher) monthDue(now time.Time) bool {
	return !w.month.Equal(batch.LastMonth(w.Settings.Clock())) && !now.Before(w.monthAfter) && !w.files.starting(now) &&
		!w.files.anyAside()
}

// closeMonth writes last month's report when the month turns. At the start it makes up for a turn
// that was missed, unless the journal has nothing for that month.
func (w *Watcher) closeMonth(session *batch.Session, now time.Time) error {
	if !w.monthDue(now) {
		return nil
	}
	last, turned := batch.LastMonth(w.Settings.Clock()), !w.month.IsZero()
	if turned || session.MonthlyDue(last) {
		month, err := session.Monthly(last, turned)
		if err != nil {
			w.monthAfter = now.Add(10 * retryEvery)
			return err
		}
		if len(month.Outputs) > 0 {
			w.Log.Info(w.Printer.T("cli-log-monthly"), "month", month.Month, "outputs", month.Outputs)
		}
	}
	w.month = last
	return nil
}
