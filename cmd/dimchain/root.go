package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"dimchain/cmd/internal/terminal"
)

func init() {
	cobra.MousetrapHelpText = "" // or cobra refuses to start from Explorer
	cobra.EnableCommandSorting = false
}

func newRoot(c *terminal.Console) *cobra.Command {
	root := &cobra.Command{
		Use: "dimchain", Long: c.T("cli-root-long"), Example: c.T("cli-root-example"), Version: programVersion(),
		SilenceErrors: true, SilenceUsage: true, SuggestionsMinimumDistance: 2,
		Args: func(root *cobra.Command, args []string) error {
			if len(args) == 0 {
				return nil
			}
			if near := root.SuggestionsFor(args[0]); len(near) > 0 {
				return usageError(c.T("cli-unknown-command-near", "command", args[0], "near", near[0]))
			}
			return usageError(c.T("cli-unknown-command", "command", args[0]))
		},
		PersistentPreRunE: func(command *cobra.Command, _ []string) error {
			if language := askedLanguage(command); language != "" && language != "ru" && language != "en" {
				return usageError(c.T("cli-bad-lang", "value", language))
			}
			return nil
		},
		RunE: func(root *cobra.Command, _ []string) error {
			fmt.Fprint(c.Err, root.Long, "\n\n", root.UsageString(), "\n")
			return usageError(c.T("cli-no-command"))
		},
	}
	root.SetOut(c.Out)
	root.SetErr(c.Err)
	root.SetVersionTemplate("dimchain {{.Version}}\n")
	root.SetFlagErrorFunc(func(_ *cobra.Command, err error) error { return flagError(c, err) })
	root.SetUsageFunc(func(command *cobra.Command) error { return usage(c, command) })
	root.PersistentFlags().String("lang", "", c.T("cli-flag-lang"))
	root.PersistentFlags().BoolP("help", "h", false, c.T("cli-flag-help"))
	root.Flags().Bool("version", false, c.T("cli-flag-version"))
	complete(root, "lang", "ru", "en")

	root.AddCommand(newRun(c), newWatch(c), newMonthly(c), newConvert(c), newNew(c), newFit(c), newCompletion(c))
	root.InitDefaultHelpCmd()
	for _, command := range root.Commands() {
		command.Short = c.T("cli-" + command.Name() + "-short")
	}
	root.AddCommand(newWorker())
	return root
}

// newCommand gives a command with its help from the catalogue, taking least…most arguments.
func newCommand(c *terminal.Console, name string, least, most int) *cobra.Command {
	text := func(part string) string { return c.T("cli-" + name + "-" + part) }
	use := strings.TrimSpace(name + " " + text("args"))
	command := &cobra.Command{
		Use: use, Long: text("long"), Example: text("example"),
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) < least || len(args) > most {
				return usageError(c.T("cli-bad-arguments", "use", "dimchain "+use))
			}
			return nil
		},
	}
	command.Flags().SortFlags = false
	return command
}

func complete(command *cobra.Command, flag string, values ...string) {
	_ = command.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp))
}

// languageOf looks for --lang before the line is parsed, as help and mistakes are worded in it.
func languageOf(args []string) string {
	language := terminal.Language()
	for i, arg := range args {
		value, found := strings.CutPrefix(arg, "--lang=")
		if arg == "--lang" && i+1 < len(args) {
			value, found = args[i+1], true
		}
		if value = strings.ToLower(value); found && (value == "ru" || value == "en") {
			language = value
		}
	}
	return language
}

// askedLanguage is empty where reports are to follow their tables.
func askedLanguage(command *cobra.Command) string {
	return strings.ToLower(command.Root().PersistentFlags().Lookup("lang").Value.String())
}

func flagError(c *terminal.Console, err error) error {
	dashed := func(name, shorthands string) string {
		if shorthands != "" {
			return "-" + shorthands
		}
		return "--" + name
	}
	if e, ok := errors.AsType[*pflag.NotExistError](err); ok {
		return usageError(c.T("cli-unknown-flag", "flag", dashed(e.GetSpecifiedName(), e.GetSpecifiedShortnames())))
	}
	if e, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return usageError(c.T("cli-flag-needs-value", "flag", dashed(e.GetSpecifiedName(), e.GetSpecifiedShortnames())))
	}
	if e, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return usageError(c.T("cli-bad-value", "flag", "--"+e.GetFlag().Name, "value", e.GetValue()))
	}
	return usageError(err.Error())
}
