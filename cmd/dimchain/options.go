package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"dimchain/calc"
	"dimchain/cmd/internal/batch"
	"dimchain/cmd/internal/disk"
	"dimchain/cmd/internal/journal"
	"dimchain/cmd/internal/source"
	"dimchain/cmd/internal/terminal"
	"dimchain/reader"
	"dimchain/report"
)

const (
	defaultOutput = "reports"
	defaultTrials = 100_000
	defaultSeed   = 1
	maxJobs       = 256
)

// outputOptions are the flags of every command that writes into an output folder.
type outputOptions struct {
	folder, journal, template string
	formats                   []string
	json                      bool
}

func (o *outputOptions) register(c *terminal.Console, command *cobra.Command) {
	flags := command.Flags()
	flags.StringVarP(&o.folder, "output", "o", "", c.T("cli-flag-output"))
	flags.StringSliceVar(&o.formats, "format", []string{"xlsx", "pdf", "json"}, c.T("cli-flag-format"))
	flags.StringVar(&o.template, "template", "", c.T("cli-flag-template"))
	flags.StringVar(&o.journal, "db", "", c.T("cli-flag-db"))
	flags.BoolVar(&o.json, "json", false, c.T("cli-flag-json"))
	complete(command, "format", "xlsx", "pdf", "json", "xlsx,pdf")
	_ = command.MarkFlagDirname("output")
	_ = command.MarkFlagFilename("template", "toml")
}

func (o *outputOptions) settings(c *terminal.Console, command *cobra.Command) (s batch.Settings, err error) {
	s = batch.Settings{Job: journal.Run, Output: cmp.Or(o.folder, defaultOutput), Full: o.json, Style: styleOf(c, command)}
	s.Journal = cmp.Or(o.journal, s.Output)
	if info, err := os.Stat(s.Journal); o.journal == "" || err == nil && info.IsDir() {
		s.Journal = filepath.Join(s.Journal, source.JournalName)
	}
	if s.Formats, err = parseFormats(c, o.formats); err != nil {
		return s, err
	}
	if s.TemplatePath = o.template; o.template != "" {
		if s.Style.Template, err = report.LoadTemplate(o.template, c.Printer); err != nil {
			return s, usageError(err.Error())
		}
	}
	s.Extra = fmt.Appendf(nil, "%s\n%s\n", buildMark(), os.Getenv(epochVariable))
	s.Clock, err = clock(c)
	return s, err
}

func parseFormats(c *terminal.Console, names []string) ([]batch.Format, error) {
	chosen := map[batch.Format]bool{}
	for _, name := range names {
		format := batch.Format(strings.ToLower(strings.TrimSpace(name)))
		if !slices.Contains(batch.Formats, format) {
			return nil, usageError(c.T("cli-bad-format", "value", name))
		}
		chosen[format] = true
	}
	if len(chosen) == 0 {
		return nil, usageError(c.T("cli-bad-format", "value", ""))
	}
	return slices.DeleteFunc(slices.Clone(batch.Formats), func(f batch.Format) bool { return !chosen[f] }), nil
}

func styleOf(c *terminal.Console, command *cobra.Command) report.Style {
	return report.Style{Language: askedLanguage(command), Fallback: c.Language(), Version: programVersion()}
}

const epochVariable = "SOURCE_DATE_EPOCH"

// clock stands still, in UTC, where reports are to be reproducible.
func clock(c *terminal.Console) (func() time.Time, error) {
	epoch := os.Getenv(epochVariable)
	if epoch == "" {
		return time.Now, nil
	}
	const year10000 = 253402300800
	seconds, err := strconv.ParseInt(epoch, 10, 64)
	if err != nil || seconds < 0 || seconds >= year10000 {
		return nil, usageError(c.T("cli-bad-epoch", "value", epoch))
	}
	return func() time.Time { return time.Unix(seconds, 0).UTC() }, nil
}

// solveOptions are the flags of every command that solves chains.
type solveOptions struct {
	outputOptions
	vocabulary string
	trials     int64
	seed       uint64
	jobs       int
	force      bool
}

func (o *solveOptions) register(c *terminal.Console, command *cobra.Command) {
	o.outputOptions.register(c, command)
	flags := command.Flags()
	flags.StringVar(&o.vocabulary, "vocabulary", "", c.T("cli-flag-vocabulary"))
	flags.Int64Var(&o.trials, "trials", defaultTrials, c.T("cli-flag-trials", "n", c.Int(defaultTrials)))
	flags.Uint64Var(&o.seed, "seed", defaultSeed, c.T("cli-flag-seed", "n", c.Int(defaultSeed)))
	flags.IntVarP(&o.jobs, "jobs", "j", 0, c.T("cli-flag-jobs"))
	flags.BoolVar(&o.force, "force", false, c.T("cli-flag-force"))
	_ = command.MarkFlagFilename("vocabulary", "toml")
}

func (o *solveOptions) settings(c *terminal.Console, command *cobra.Command) (batch.Settings, error) {
	s, err := o.outputOptions.settings(c, command)
	switch {
	case err != nil:
		return s, err
	case o.trials < 0 || o.trials > calc.MaxTrials:
		return s, usageError(c.T("cli-out-of-range", "flag", "--trials", "most", c.Int(calc.MaxTrials)))
	case o.jobs < 0 || o.jobs > maxJobs:
		return s, usageError(c.T("cli-out-of-range", "flag", "--jobs", "most", c.Int(maxJobs)))
	}
	s.Trials, s.Seed, s.Force = int(o.trials), o.seed, o.force
	s.Jobs, s.Worker = cmp.Or(o.jobs, runtime.GOMAXPROCS(0)), workerProcess
	if o.vocabulary == "" {
		return s, nil
	}
	if s.VocabularyText, err = os.ReadFile(o.vocabulary); err == nil {
		s.Vocabulary, err = reader.ParseVocabulary(s.VocabularyText)
	}
	if fault, ok := errors.AsType[*reader.VocabularyError](err); ok {
		err = errors.New(c.Finding(fault.Finding))
	}
	if err != nil {
		return s, usageError(c.T("cli-bad-vocabulary", "path", o.vocabulary, "reason", disk.Reason(c.Printer, err)))
	}
	return s, nil
}
