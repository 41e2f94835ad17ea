package chain

import (
	"strings"

	"dimchain/report/internal/doc"
)

// sum writes out the terms of a worked formula, and cuts a long one short.
func sum(count int, term func(int) string) string {
	const most = 14
	var text strings.Builder
	for i := range count {
		if count > most && i >= most-3 && i < count-1 {
			if i == most-3 {
				text.WriteString(" + …")
			}
			continue
		}
		switch next, negative := strings.CutPrefix(term(i), "−"); {
		case negative && i == 0:
			text.WriteString("−" + next)
		case negative:
			text.WriteString(" − " + next)
		case i == 0:
			text.WriteString(next)
		default:
			text.WriteString(" + " + next)
		}
	}
	return text.String()
}

// bracketed encloses a negative figure that follows a sign.
func bracketed(figure string) string {
	if strings.HasPrefix(figure, "−") {
		return "(" + figure + ")"
	}
	return figure
}

// times writes ξ·figure, without the factor where it is ±1.
func (b *builder) times(ratio float64, figure string) string {
	switch ratio {
	case 1:
		return bracketed(figure)
	case -1:
		return "−" + bracketed(figure)
	default:
		return b.Sig(ratio, 4) + "·" + bracketed(figure)
	}
}

// equation makes a worked formula of our own lines, which may hold markup.
func equation(label string, lines ...string) doc.Equation {
	e := doc.Equation{Label: label}
	for _, line := range lines {
		e.Lines = append(e.Lines, doc.Markup(line))
	}
	return e
}

// explain is a paragraph of our own wording, which may hold markup.
func explain(text string) doc.Paragraph { return doc.Paragraph{Text: doc.Markup(text)} }

// legend is the same in small type.
func legend(text string) doc.Paragraph { return doc.Paragraph{Text: doc.Markup(text), Small: true} }
