package main

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"dimchain/cmd/internal/terminal"
)

// usage stands in for cobra's, whose headings and "default" are English, and whose columns are
// measured in bytes.
func usage(c *terminal.Console, command *cobra.Command) error {
	w := tabwriter.NewWriter(command.OutOrStderr(), 0, 0, 2, ' ', 0)
	if command.HasParent() {
		fmt.Fprintf(w, "%s\n  dimchain %s\n", c.T("cli-heading-usage"), command.Use)
	} else {
		fmt.Fprintln(w, c.T("cli-heading-commands"))
		for _, sub := range command.Commands() {
			if !sub.Hidden {
				fmt.Fprintf(w, "  %s\t%s\n", sub.Name(), sub.Short)
			}
		}
	}
	if command.HasExample() {
		fmt.Fprintf(w, "\n%s\n  %s\n", c.T("cli-heading-examples"), strings.ReplaceAll(command.Example, "\n", "\n  "))
	}
	fmt.Fprintf(w, "\n%s\n", c.T("cli-heading-flags"))
	describe := func(flag *pflag.Flag) {
		short := "   "
		if flag.Shorthand != "" {
			short = "-" + flag.Shorthand + ","
		}
		// A description may begin with the name of the flag's value and a bar.
		value, text, named := strings.Cut(flag.Usage, " | ")
		if !named {
			value, text = "", flag.Usage
		}
		fmt.Fprintf(w, "  %s --%s %s\t%s\n", short, flag.Name, value, text)
	}
	command.LocalFlags().VisitAll(describe)
	command.InheritedFlags().VisitAll(describe)
	return w.Flush()
}
