// Package mechanism words and draws the results that are not dimension chains: four-bar linkages
// and the speed series of gearboxes.
package mechanism

import (
	"math"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
)

func verdictOf(required, fails bool) calc.Verdict {
	switch {
	case !required:
		return calc.Unchecked
	case fails:
		return calc.Fail
	default:
		return calc.Pass
	}
}

// decimalsFor shows a figure of that size to so many significant digits.
func decimalsFor(size float64, digits int) int {
	const most = 10
	if size < math.Pow10(-most) {
		return 0
	}
	return max(0, min(most, digits-1-int(math.Floor(math.Log10(size)))))
}

// decimalsApart adds decimals until a figure beyond its limit no longer prints as the limit.
func decimalsApart(w part.Writer, figure, limit float64, decimals int) int {
	const most = 9
	for decimals < most && figure > limit+math.Pow10(-most) && w.Fixed(figure, decimals) == w.Fixed(limit, decimals) {
		decimals++
	}
	return decimals
}

func signed(w part.Writer, x float64, decimals int) string {
	return locale.Signed(w.Fixed(x, decimals))
}

// signedRange prints a field of errors, such as "−0,22…+0,31".
func signedRange(w part.Writer, lower, upper float64, decimals int) string {
	return signed(w, lower, decimals) + "…" + signed(w, upper, decimals)
}

// operand puts a negative figure in brackets, for use after an operator.
func operand(figure string) string {
	if locale.Signed(figure) == figure && figure != "0" {
		return "(" + figure + ")"
	}
	return figure
}

func equation(label string, lines ...string) doc.Equation {
	e := doc.Equation{Label: label}
	for _, line := range lines {
		e.Lines = append(e.Lines, doc.Markup(line))
	}
	return e
}

// leadColumns head the table of required against computed figures on page one.
func leadColumns(w part.Writer) []doc.Column {
	return []doc.Column{
		part.TextColumn(w.T("mechanism-quantity")), part.FigureColumn(w.T("mechanism-required")),
		part.FigureColumn(w.T("mechanism-computed")), part.TextColumn(w.T("mechanism-assessment")),
	}
}

func toned(text string, tone doc.Tone) doc.Cell {
	return doc.Cell{Text: doc.Plain(text), Tone: tone}
}

// limitRules mark ± a limit on a chart.
func limitRules(w part.Writer, limit float64) []doc.Rule {
	if limit == 0 {
		return nil
	}
	return []doc.Rule{
		{Label: w.T("mechanism-limit", "limit", "+"+w.Sig(limit, 6)), Value: limit, Tone: doc.Bad, Dash: doc.Dashed},
		{Label: w.T("mechanism-limit", "limit", w.Sig(-limit, 6)), Value: -limit, Tone: doc.Bad, Dash: doc.Dashed},
	}
}
