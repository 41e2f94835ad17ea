package html

import (
	"strconv"
	"strings"

	"golang.org/x/net/html/atom"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
)

// look is the part of an element's style that bears on its meaning.
type look struct {
	script               grid.Script
	hidden, preformatted bool
}

func (l look) inside(outer look) look {
	return look{book.Inside(l.script, outer.script), l.hidden || outer.hidden, l.preformatted || outer.preformatted}
}

func (r *reader) lookOf(tag atom.Atom, attrs attributes) look {
	l := look{script: book.ParseScript(tag.String()), hidden: attrs.hidden, preformatted: tag == atom.Pre}
	switch tag {
	case atom.Style, atom.Script, atom.Title, atom.Del, atom.Template, atom.Noscript, atom.Math, atom.Svg:
		l.hidden = true
	}
	for class := range strings.FieldsSeq(attrs.class) {
		l = r.classes[class].inside(l)
	}
	return parseStyle(attrs.style).inside(l)
}

func parseStyle(declarations string) look {
	var l look
	for declaration := range strings.SplitSeq(strings.ToLower(declarations), ";") {
		property, value, _ := strings.Cut(declaration, ":")
		switch value = strings.TrimSpace(value); strings.TrimSpace(property) {
		case "vertical-align":
			l.script = book.Inside(book.ParseScript(value), l.script)
		case "text-decoration", "text-decoration-line":
			if strings.Contains(value, "line-through") {
				l.script = book.Struck
			}
		case "display":
			l.hidden = value == "none"
		}
	}
	return l
}

// readClasses takes the rules of a style sheet whose selector is a lone class, with or without a tag.
func (r *reader) readClasses(sheet string) {
	const mostClasses = 100_000
	for rule := range strings.SplitSeq(strings.ReplaceAll(sheet, "<!--", ""), "}") {
		selectors, declarations, _ := strings.Cut(rule, "{")
		l := parseStyle(declarations)
		if l == (look{}) || len(r.classes) > mostClasses {
			continue
		}
		for selector := range strings.SplitSeq(selectors, ",") {
			if tag, class, ok := strings.Cut(strings.TrimSpace(selector), "."); ok && !strings.ContainsAny(tag, " >@") {
				r.classes[class] = l
			}
		}
	}
}

var plainFigure = strings.NewReplacer(",", ".", " ", "", "\u00A0", "")

// storedValue prefers the number that a spreadsheet saved to the rounded one it showed. A text that
// is no plain figure, such as a date, stays as it is shown.
func storedValue(stored string) func(grid.Cell) grid.Cell {
	value, err := strconv.ParseFloat(stored, 64)
	if err != nil {
		return nil
	}
	return func(shown grid.Cell) grid.Cell {
		figure, isPercent := strings.CutSuffix(shown.Text, "%")
		figure = plainFigure.Replace(figure)
		rounded, err := strconv.ParseFloat(figure, 64)
		style := book.Style{}
		if isPercent {
			style.Kind, rounded = grid.Percent, rounded/100
		}
		if err != nil || shown.Runs != nil || max(rounded-value, value-rounded) > 0.5 {
			return shown
		}
		if _, fraction, ok := strings.Cut(figure, "."); ok {
			style.Decimals = uint8(min(len(fraction), 15))
		}
		return style.Number(value, book.Epoch1900)
	}
}
