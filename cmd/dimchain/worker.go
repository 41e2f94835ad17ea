package main

import (
	"context"
	"os"
	"os/exec"
	"os/signal"
	"runtime"
	"syscall"

	"github.com/spf13/cobra"

	"dimchain/cmd/internal/batch"
)

const workerName = "__worker"

// newWorker is the command by which the program solves a heavy file in a second process.
func newWorker() *cobra.Command {
	return &cobra.Command{
		Use: workerName, Hidden: true, Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			// Ctrl-C reaches both processes, and must not look to the first like a fault of the file.
			signal.Ignore(os.Interrupt, syscall.SIGTERM)
			return batch.Work(command.InOrStdin(), command.OutOrStdout(), func() { os.Exit(0) })
		},
	}
}

func workerProcess(ctx context.Context) *exec.Cmd {
	path, _ := os.Executable() // without it no worker starts, and the file is solved here
	if runtime.GOOS == "linux" {
		path = "/proc/self/exe" // still this version after an upgrade under a running watch
	}
	process := exec.CommandContext(ctx, path, workerName)
	process.Args[0] = os.Args[0]
	return process
}
