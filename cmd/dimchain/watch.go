package main

import (
	"cmp"
	"errors"
	"log/slog"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"dimchain/cmd/internal/disk"
	"dimchain/cmd/internal/terminal"
	"dimchain/cmd/internal/watch"
)

func newWatch(c *terminal.Console) *cobra.Command {
	var options solveOptions
	command := newCommand(c, "watch", 1, 1)
	options.register(c, command)
	command.Flags().Lookup("output").Usage = c.T("cli-flag-output-watch")
	scan := command.Flags().Duration("scan", time.Second, c.T("cli-flag-scan"))
	logFile := command.Flags().String("log", "", c.T("cli-flag-log"))
	command.ValidArgsFunction = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs)
	command.RunE = func(command *cobra.Command, args []string) error {
		folder := args[0]
		options.folder = cmp.Or(options.folder, filepath.Join(folder, defaultOutput))
		settings, err := options.settings(c, command)
		if err != nil {
			return err
		}
		switch info, err := os.Stat(folder); {
		case *scan <= 0:
			return usageError(c.T("cli-bad-value", "flag", "--scan", "value", scan.String()))
		case err != nil:
			return errors.New(c.T("cli-cannot-watch", "path", folder, "reason", disk.Reason(c.Printer, err)))
		case !info.IsDir():
			return usageError(c.T("cli-not-a-folder", "path", folder))
		}
		log := c.Err
		if *logFile != "" {
			file, err := os.OpenFile(*logFile, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666)
			if err != nil {
				return errors.New(c.T("cli-cannot-write", "path", *logFile, "reason", disk.Reason(c.Printer, err)))
			}
			defer file.Close()
			log = file
		}
		watcher := watch.Watcher{
			Folder: folder, Settings: settings, Scan: *scan,
			Printer: c.Printer, Log: slog.New(slog.NewTextHandler(log, nil)), JSON: c.Out,
		}
		return watcher.Run(command.Context())
	}
	return command
}
