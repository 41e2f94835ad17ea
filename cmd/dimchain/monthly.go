package main

import (
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"dimchain/calc"
	"dimchain/cmd/internal/batch"
	"dimchain/cmd/internal/terminal"
	"dimchain/report/record"
)

func newMonthly(c *terminal.Console) *cobra.Command {
	var options outputOptions
	command := newCommand(c, "monthly", 0, 0)
	asked := command.Flags().String("month", "", c.T("cli-flag-month"))
	options.register(c, command)
	command.ValidArgsFunction = cobra.NoFileCompletions
	command.RunE = func(command *cobra.Command, _ []string) error {
		settings, err := options.settings(c, command)
		if err != nil {
			return err
		}
		day, ok := parseMonth(*asked, settings.Clock())
		if !ok {
			return usageError(c.T("cli-bad-month", "value", *asked))
		}
		// An empty report from a journal made on the spot would pass for a month without work.
		if _, err := os.Stat(settings.Journal); errors.Is(err, fs.ErrNotExist) {
			return errors.New(c.T("cli-no-journal", "path", filepath.Clean(settings.Journal)))
		}
		session, err := openSession(command.Context(), c, settings)
		if err != nil {
			return err
		}
		defer session.Close()
		month, err := session.Monthly(day, true)
		if err != nil {
			return err
		}
		if options.json {
			return json.NewEncoder(c.Out).Encode(month)
		}
		printMonth(c, month)
		return nil
	}
	return command
}

func parseMonth(text string, now time.Time) (time.Time, bool) {
	if text == "" {
		return batch.LastMonth(now), true
	}
	for _, layout := range []string{"2006-1", "1.2006"} {
		if day, err := time.ParseInLocation(layout, text, time.Local); err == nil {
			return day, true
		}
	}
	return time.Time{}, false
}

func printMonth(c *terminal.Console, month record.Month) {
	if month.Files == 0 {
		c.Say(c.T("cli-month-empty", "month", month.Month))
	} else {
		c.Say(c.T("cli-month-total", "month", month.Month, "files", c.Int(month.Files), "chains", c.Int(month.Chains)))
	}
	if month.Chains > 0 {
		tally := terminal.Tally{}
		for verdict, n := range month.Verdicts {
			tally[calc.Verdict(verdict)] = n
		}
		c.Say(c.T("cli-total-tables", "list", tally.Text(c.Printer)))
	}
	if len(month.Outputs) > 0 {
		c.Say(c.T("cli-month-written", "list", strings.Join(month.Outputs, ", ")))
	}
}
