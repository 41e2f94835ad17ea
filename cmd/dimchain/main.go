// Command dimchain solves the dimension chains in spreadsheets and writes reports on them.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/inconshreveable/mousetrap"

	"dimchain/cmd/internal/batch"
	"dimchain/cmd/internal/disk"
	"dimchain/cmd/internal/terminal"
	"dimchain/report/locale"
)

func main() {
	tuneCollector()
	signal.Ignore(syscall.SIGPIPE) // the reports are wanted even if the printed lines are not
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the process at once
	if mousetrap.StartedByExplorer() {
		os.Exit(executeInWindow(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
	}
	os.Exit(execute(ctx, os.Args[1:], os.Stdout, os.Stderr))
}

// Outcomes that the output has told in full, so that only the exit status is left to set.
var (
	errUnread = errors.New("some input could not be read")
	errFails  = errors.New("a chain fails")
)

// usageError is a worded mistake in the command line.
type usageError string

func (e usageError) Error() string { return string(e) }

// execute runs a command line and gives the exit status.
func execute(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	console := &terminal.Console{Printer: locale.For(languageOf(args)), Out: stdout, Err: stderr}
	root := newRoot(console)
	root.SetArgs(append([]string{}, args...)) // for nil, cobra would take os.Args
	command, err := root.ExecuteContextC(ctx)
	if lost := console.Lost(); lost != nil {
		err = errors.New(console.T("cli-cannot-write", "path", "stdout", "reason", disk.Reason(console.Printer, lost)))
	}
	_, misused := errors.AsType[usageError](err)
	switch {
	case err == nil:
		return 0
	case errors.Is(err, errUnread):
		return 1
	case misused:
		console.Warn(err.Error())
		fmt.Fprintln(stderr, console.T("cli-see-help", "command", command.CommandPath()))
		return 2
	case errors.Is(err, errFails):
		return 3
	case errors.Is(err, context.Canceled):
		console.Warn(console.T("cli-interrupted"))
		return 130
	default:
		console.Warn(batch.Explain(console.Printer, err))
		return 1
	}
}
