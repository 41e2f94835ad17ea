// Package terminal tells a person at a console what is going on.
package terminal

import (
	"slices"
	"strings"
	"unicode"

	"dimchain/calc"
	"dimchain/reader"
	"dimchain/report/locale"
	"dimchain/report/record"
)

// Plain makes users' text safe to print: an escape sequence in a cell or in a file's name would
// otherwise command the terminal, and a line break would forge a line of ours.
func Plain(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t', r == '\n', r == '\r', unicode.In(r, unicode.Zl, unicode.Zp):
			return ' '
		case unicode.IsControl(r), unicode.Is(unicode.Bidi_Control, r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

var worstFirst = []calc.Verdict{record.Unsolved, calc.Fail, calc.PassCompensated, calc.PassProbabilistic, calc.Pass, calc.Unchecked}

// Tally counts tables by their verdicts.
type Tally map[calc.Verdict]int

// Add counts a file's tables.
func (t Tally) Add(file record.File) {
	for _, table := range file.Tables {
		t[table.Verdict]++
	}
}

// Text lists the counts, worst first.
func (t Tally) Text(p *locale.Printer) string {
	var parts []string
	for _, verdict := range worstFirst {
		if n := t[verdict]; n > 0 {
			parts = append(parts, p.T("cli-count", "what", p.T("verdict-"+string(verdict)), "n", p.Int(n)))
		}
	}
	return strings.Join(parts, "; ")
}

// Outcome says in a few words what a file came to, with the figures where it holds one table.
func Outcome(p *locale.Printer, file record.File) string {
	var text string
	switch len(file.Tables) {
	case 0:
		text = p.T("cli-not-read")
	case 1:
		text = p.T("verdict-"+string(file.Tables[0].Verdict)) + figures(p, file.Tables[0])
	default:
		tally := Tally{}
		tally.Add(file)
		text = tally.Text(p)
	}
	if slices.ContainsFunc(file.Tables, func(t record.Table) bool { return t.Audit != nil && t.Audit.Wrong && t.Audit.Total }) {
		text += "; " + p.T("cli-audit-wrong")
	}
	if file.Cached {
		text += " " + p.T("cli-cached")
	}
	return text
}

func figures(p *locale.Printer, table record.Table) string {
	if table.Computed == nil {
		return ""
	}
	const decimals = 4
	unit := table.Unit
	if unit != "%" {
		unit = p.Unit(calc.Unit(unit))
	}
	if unit != "°" {
		unit = " " + unit
	}
	text := ", " + p.Range(table.Computed.Range(), decimals) + unit
	if table.Required != nil {
		text += " " + p.T("cli-required", "range", p.Range(table.Required.Range(), decimals))
	}
	return text
}

// Problem words a diagnostic with its place.
func Problem(p *locale.Printer, d record.Diagnostic) string {
	if place := p.Place(d.Sheet, d.Cells); place != "" {
		return place + ": " + d.Message
	}
	return d.Message
}

// problems lists a file's errors and then its warnings; notes are left to the report.
func problems(p *locale.Printer, file record.File) []string {
	const most = 10
	var lines []string
	for _, severity := range []reader.Severity{reader.Error, reader.Warning} {
		for _, d := range file.Diagnostics {
			if d.Severity == severity {
				lines = append(lines, p.T("severity-"+string(severity))+": "+Problem(p, d))
			}
		}
	}
	if len(lines) > most+1 {
		lines = append(lines[:most], p.T("cli-more-problems", "n", p.Int(len(lines)-most)))
	}
	return lines
}
