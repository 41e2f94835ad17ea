package plain

import (
	"html"
	"regexp"
	"strings"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
)

var (
	// Converters put a space before a raised or lowered part, where the original had none.
	tag    = regexp.MustCompile(`(?i) *<(su[bp])>|</(su[bp])>|<(br) */?>|</?(?:b|i|u|em|strong)>`)
	entity = regexp.MustCompile(`&#?\w+;`)
)

// cell reads the little markup that text exported from a document keeps.
func (r *reader) cell(field string) grid.Cell {
	field = withoutMarkdown(strings.TrimSpace(field))
	if !strings.ContainsAny(field, "<&") {
		return grid.Cell{Text: field}
	}
	script, from := grid.Baseline, 0
	write := func(to int) {
		r.text.Write(entity.ReplaceAllStringFunc(field[from:to], html.UnescapeString), script)
	}
	for _, m := range tag.FindAllStringSubmatchIndex(field, -1) {
		write(m[0])
		switch from = m[1]; {
		case m[2] >= 0:
			script = book.ParseScript(field[m[2]:m[3]])
		case m[4] >= 0:
			script = grid.Baseline
		case m[6] >= 0:
			r.text.Write("\n", script)
		}
	}
	write(len(field))
	return r.text.TakeTrimmed()
}

// withoutMarkdown takes off the marks of a heading, and of bold type around a whole cell.
// Inside a cell, ** may be a power.
func withoutMarkdown(field string) string {
	if title, ok := strings.CutPrefix(strings.TrimLeft(field, "#"), " "); ok {
		field = strings.TrimSpace(title)
	}
	if inner, ok := strings.CutPrefix(field, "**"); ok {
		if inner, ok = strings.CutSuffix(inner, "**"); ok {
			return strings.TrimSpace(inner)
		}
	}
	return field
}
