package main

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"dimchain/cmd/internal/disk"
	"dimchain/cmd/internal/terminal"
	"dimchain/report"
)

func newNew(c *terminal.Console) *cobra.Command {
	command := newCommand(c, "new", 2, 2)
	var described []cobra.Completion
	for _, kind := range report.BlankKinds() {
		command.Long += fmt.Sprintf("\n  %-13s %s", kind, c.T("kind-"+kind))
		described = append(described, cobra.CompletionWithDesc(kind, c.T("kind-"+kind)))
	}
	command.ValidArgsFunction = func(_ *cobra.Command, args []string, _ string) ([]cobra.Completion, cobra.ShellCompDirective) {
		if len(args) == 0 {
			return described, cobra.ShellCompDirectiveNoFileComp
		}
		return nil, cobra.ShellCompDirectiveDefault
	}
	command.RunE = func(command *cobra.Command, args []string) error {
		now, err := clock(c)
		if err != nil {
			return err
		}
		style := styleOf(c, command)
		style.Now = now()
		return writeBlank(c, strings.ToLower(args[0]), args[1], style)
	}
	return command
}

func writeBlank(c *terminal.Console, kind, path string, style report.Style) error {
	if !slices.Contains(report.BlankKinds(), kind) {
		return usageError(c.T("cli-unknown-kind", "value", kind, "known", strings.Join(report.BlankKinds(), ", ")))
	}
	// Excel opens a workbook only under its own extension, and a dot may be part of a drawing's number.
	if !strings.EqualFold(filepath.Ext(path), ".xlsx") {
		path += ".xlsx"
	}
	data, err := report.Blank(kind, style).XLSX()
	if err == nil {
		err = disk.Create(path, data)
	}
	switch {
	case errors.Is(err, fs.ErrExist):
		return errors.New(c.T("cli-exists", "path", path))
	case err != nil:
		return errors.New(c.T("cli-cannot-write", "path", path, "reason", disk.Reason(c.Printer, err)))
	}
	c.Say(c.T("cli-new-written", "path", path))
	return nil
}
