package main

import (
	"strings"

	"github.com/spf13/cobra"

	"dimchain/cmd/internal/terminal"
)

// newCompletion replaces cobra's own command, to have its help in the user's language.
func newCompletion(c *terminal.Console) *cobra.Command {
	command := newCommand(c, "completion", 1, 1)
	command.ValidArgs = []string{"bash", "zsh", "fish", "powershell"}
	command.RunE = func(command *cobra.Command, args []string) error {
		switch root := command.Root(); args[0] {
		case "bash":
			return root.GenBashCompletionV2(c.Out, true)
		case "zsh":
			return root.GenZshCompletion(c.Out)
		case "fish":
			return root.GenFishCompletion(c.Out, true)
		case "powershell":
			return root.GenPowerShellCompletionWithDesc(c.Out)
		default:
			return usageError(c.T("cli-unknown-shell", "value", args[0], "known", strings.Join(command.ValidArgs, ", ")))
		}
	}
	return command
}
