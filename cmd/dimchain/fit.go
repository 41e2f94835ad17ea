package main

import (
	"encoding/json"
	"math"
	"slices"

	"github.com/spf13/cobra"

	"dimchain/calc"
	"dimchain/cmd/internal/terminal"
	"dimchain/reader"
	"dimchain/report/locale"
	"dimchain/report/record"
)

func newFit(c *terminal.Console) *cobra.Command {
	command := newCommand(c, "fit", 1, math.MaxInt)
	asJSON := command.Flags().Bool("json", false, c.T("cli-flag-json"))
	command.ValidArgsFunction = cobra.NoFileCompletions
	command.RunE = func(_ *cobra.Command, sizes []string) (outcome error) {
		for _, text := range sizes {
			line := lookUp(c.Printer, text)
			if line.fitSize == nil {
				outcome = errUnread
			}
			if !*asJSON {
				printFit(c, line)
				continue
			}
			data, err := json.Marshal(line)
			if err != nil {
				return err
			}
			c.JSON(append(data, '\n'))
		}
		return outcome
	}
	return command
}

// fitLine is the JSON of one size. For a fit, the size at the top is the hole.
type fitLine struct {
	Text string `json:"size"`
	*fitSize
	Shaft       *fitSize            `json:"shaft,omitempty"`
	Clearance   *record.Limits      `json:"clearance,omitempty"` // an interference is negative
	Fit         string              `json:"fit,omitempty"`
	Diagnostics []record.Diagnostic `json:"diagnostics,omitempty"`
}

type fitSize struct {
	Class   string        `json:"class,omitempty"`
	Nominal record.Number `json:"nominal"`
	Upper   record.Number `json:"upper"`
	Lower   record.Number `json:"lower"`
	record.Limits

	size calc.Size
}

func fitSizeOf(s calc.Size, class string) *fitSize {
	return &fitSize{class, record.Length(s.Nominal), record.Length(s.Upper), record.Length(s.Lower), *record.LimitsOf(s.Limits()), s}
}

func lookUp(p *locale.Printer, text string) fitLine {
	d := reader.ParseDesignation(text)
	line := fitLine{Text: text}
	for _, f := range d.Findings {
		line.Diagnostics = append(line.Diagnostics, record.Diagnostic{Severity: f.Severity, Code: f.Code, Cells: []string{}, Message: p.Finding(f)})
	}
	if slices.ContainsFunc(d.Findings, func(f reader.Finding) bool { return f.Severity == reader.Error }) {
		return line
	}
	line.fitSize = fitSizeOf(d.Size, d.Class)
	if d.Mate == nil {
		return line
	}
	hole, shaft := d.Size.Limits(), d.Mate.Limits()
	line.Shaft = fitSizeOf(*d.Mate, d.MateClass)
	line.Clearance = record.LimitsOf(calc.Range{Min: hole.Min - shaft.Max, Max: hole.Max - shaft.Min})
	// By ISO 286-1, a fit whose extreme is exactly zero is not yet a transition fit.
	switch {
	case line.Clearance.Min >= 0:
		line.Fit = "clearance"
	case line.Clearance.Max <= 0:
		line.Fit = "interference"
	default:
		line.Fit = "transition"
	}
	return line
}

func printFit(c *terminal.Console, line fitLine) {
	describe := func(s *fitSize) string {
		limits := s.size.Limits()
		return c.T("cli-fit-size", "size", c.Size(s.size), "min", c.Num(limits.Min), "max", c.Num(limits.Max), "tolerance", c.Num(s.size.Tolerance()))
	}
	switch {
	case line.Shaft != nil:
		gap := line.Clearance.Range()
		c.Say(line.Text + ": " + c.T("cli-fit-"+line.Fit, "least", c.Num(math.Abs(gap.Min)), "most", c.Num(math.Abs(gap.Max)), "tolerance", c.Num(gap.Width())))
		c.Say("    " + c.T("cli-fit-hole", "class", line.Class, "size", describe(line.fitSize)))
		c.Say("    " + c.T("cli-fit-shaft", "class", line.Shaft.Class, "size", describe(line.Shaft)))
	case line.fitSize != nil:
		c.Say(line.Text + ": " + describe(line.fitSize))
	}
	for _, d := range line.Diagnostics {
		c.Warn(line.Text + ": " + c.T("severity-"+string(d.Severity)) + ": " + d.Message)
	}
}
