package main

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"dimchain/calc"
	"dimchain/cmd/internal/batch"
	"dimchain/cmd/internal/journal"
	"dimchain/cmd/internal/source"
	"dimchain/cmd/internal/terminal"
	"dimchain/report/record"
)

func newRun(c *terminal.Console) *cobra.Command {
	return newBatchCommand(c, journal.Run, source.Tables)
}

// newBatchCommand gives a command, named as its job, that works once through files and folders.
func newBatchCommand(c *terminal.Console, job journal.Job, reach source.Reach) *cobra.Command {
	var options solveOptions
	command := newCommand(c, string(job), 1, math.MaxInt)
	options.register(c, command)
	strict := command.Flags().Bool("strict", false, c.T("cli-flag-strict"))
	command.RunE = func(command *cobra.Command, paths []string) error {
		settings, err := options.settings(c, command)
		if err != nil {
			return err
		}
		settings.Job = job
		r := batchRun{Console: c, settings: settings, tally: terminal.Tally{}}
		switch err := r.run(command.Context(), source.Find(paths, settings.Output, reach)); {
		case err != nil:
			return err
		case r.faulty > 0:
			return errUnread
		case *strict && r.tally[calc.Fail] > 0:
			return errFails
		}
		return nil
	}
	return command
}

type batchRun struct {
	*terminal.Console
	settings batch.Settings

	briefs         []record.File
	tally          terminal.Tally
	faulty, cached int
}

func (r *batchRun) run(ctx context.Context, found source.Found) error {
	if n := len(found.Skipped); n > 0 {
		const named = 5
		r.Warn(r.T("cli-skipped", "n", r.Int(n), "list", r.List(found.Skipped, named)))
	}
	if len(found.Files) == 0 {
		r.Warn(r.T("cli-no-files"))
	}
	// A mistyped path makes no folder and costs no summary.
	if !slices.ContainsFunc(found.Files, func(f source.File) bool { return f.Err == nil }) {
		for _, file := range found.Files {
			r.note(r.settings.Missing(file))
		}
		return nil
	}
	session, err := openSession(ctx, r.Console, r.settings)
	if err != nil {
		return err
	}
	defer session.Close()
	r.Start(len(found.Files))
	runErr := session.Run(ctx, found.Files, r.note)
	r.Stop()
	if len(r.briefs) < len(found.Files) {
		return runErr
	}
	overview, err := session.Overview(r.briefs)
	if !r.settings.Full {
		r.conclude(overview)
	}
	return cmp.Or(runErr, err)
}

func openSession(ctx context.Context, c *terminal.Console, settings batch.Settings) (*batch.Session, error) {
	return batch.Open(ctx, settings, func() { c.Warn(c.T("cli-waiting", "path", settings.Output)) })
}

func (r *batchRun) note(result batch.Result) {
	r.briefs = append(r.briefs, result.Brief)
	r.tally.Add(result.Brief)
	if result.Brief.Status != record.OK {
		r.faulty++
	}
	if result.Brief.Cached {
		r.cached++
	}
	if r.settings.Full {
		r.JSON(result.Line)
	} else {
		r.File(result.Input.Path, result.Brief)
	}
	r.Step()
}

func (r *batchRun) conclude(overview []string) {
	r.Say("")
	if len(r.briefs) > 1 {
		r.Say(r.T("cli-total-files", "n", r.Int(len(r.briefs)), "faulty", r.Int(r.faulty), "cached", r.Int(r.cached)))
		if len(r.tally) > 0 {
			r.Say(r.T("cli-total-tables", "list", r.tally.Text(r.Printer)))
		}
	}
	job := string(r.settings.Job)
	r.Say(r.T("cli-"+job+"-folder", "path", r.settings.Output))
	if len(overview) > 0 {
		r.Say(r.T("cli-"+job+"-overview", "list", strings.Join(overview, ", ")))
	}
}
