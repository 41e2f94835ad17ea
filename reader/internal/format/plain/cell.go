package plain

import (
	"html"
	"regexp"
	"strings"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
)

var entity = regexp.MustCompile(`&#?\w+;`)

// cell reads the little markup that text exported from a document keeps.
func (r *reader) cell(field string) grid.Cell {
	field = withoutMarkdown(strings.TrimSpace(field))
	if !strings.ContainsAny(field, "<&") {
		return grid.Cell{Text: field}
	}
	script := grid.Baseline
	for field != "" {
		text, tag, rest := cutTag(field)
		next := book.ParseScript(tag)
		if next != grid.Baseline { // converters put a space before it, where the original had none
			text = strings.TrimRight(text, " ")
		}
		if strings.Contains(text, "&") {
			text = entity.ReplaceAllStringFunc(text, html.UnescapeString)
		}
		r.text.Write(text, script)
		switch field = rest; tag {
		case "sub", "sup", "/sub", "/sup":
			script = next
		case "br":
			r.text.Write("\n", script)
		}
	}
	return r.text.TakeTrimmed()
}

// cutTag cuts around the first known tag, and gives its name in lower case. Any other < is text.
func cutTag(field string) (before, tag, after string) {
	const longest = len("</strong>")
	for i := range len(field) {
		if field[i] != '<' {
			continue
		}
		name, _, closed := strings.Cut(field[i+1:min(i+longest, len(field))], ">")
		tag = strings.ToLower(strings.TrimRight(name, " /"))
		switch strings.TrimPrefix(tag, "/") {
		case "sub", "sup", "br", "b", "i", "u", "em", "strong":
			if closed {
				return field[:i], tag, field[i+len(name)+len("<>"):]
			}
		}
	}
	return field, "", ""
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
