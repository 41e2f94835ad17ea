package main

import (
	"github.com/spf13/cobra"

	"dimchain/cmd/internal/journal"
	"dimchain/cmd/internal/source"
	"dimchain/cmd/internal/terminal"
)

// newConvert takes every file of an archive, whatever its name: formats are told by content, and
// the register must account for what could not be converted too.
func newConvert(c *terminal.Console) *cobra.Command {
	return newBatchCommand(c, journal.Convert, source.Everything)
}
