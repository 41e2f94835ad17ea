package watch

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"dimchain/cmd/internal/batch"
	"dimchain/cmd/internal/disk"
	"dimchain/cmd/internal/source"
	"dimchain/cmd/internal/terminal"
	"dimchain/reader"
	"dimchain/report/record"
)

// note takes in a result. A retry that ends as the last one did is not told again.
func (w *Watcher) note(result batch.Result, now time.Time) {
	if !w.files.done(result, now) {
		return
	}
	if result.PutOff {
		w.Log.Warn(w.Printer.T("cli-log-fault"), "file", result.Input.Title, "reason", disk.Reason(w.Printer, disk.ErrInUse))
		return
	}
	w.summaryStale = true
	level := slog.LevelInfo
	if result.Brief.Status != record.OK {
		level = slog.LevelWarn
	}
	details := []slog.Attr{
		slog.String("file", result.Input.Title), slog.String("status", string(result.Brief.Status)),
		slog.String("result", terminal.Outcome(w.Printer, result.Brief)),
	}
	for _, d := range result.Brief.Diagnostics {
		if d.Severity == reader.Error {
			details = append(details, slog.String("error", terminal.Problem(w.Printer, d)))
			break
		}
	}
	w.Log.LogAttrs(context.Background(), level, w.Printer.T("cli-log-done"), details...)
	if w.Settings.Full {
		_, _ = w.JSON.Write(result.Line)
	}
}

// lost notes that the folder cannot be listed. What is known of its files is kept for its return.
func (w *Watcher) lost(found source.Found) {
	err := disk.ErrNotAFolder
	if len(found.Files) > 0 && found.Files[0].Err != nil {
		err = found.Files[0].Err
	}
	w.files.away = true
	w.settle(errors.New(w.Printer.T("cli-cannot-watch", "path", w.Folder, "reason", disk.Reason(w.Printer, err))))
}

// settle logs a fault when it begins and, given nil, when it has passed.
func (w *Watcher) settle(err error) {
	var fault string
	if err != nil {
		fault = batch.Explain(w.Printer, err)
	}
	switch {
	case fault == w.fault, errors.Is(err, context.Canceled):
	case err == nil:
		w.Log.Info(w.Printer.T("cli-log-recovered"))
	default:
		w.Log.Error(w.Printer.T("cli-log-fault"), "reason", fault)
	}
	w.fault = fault
}
