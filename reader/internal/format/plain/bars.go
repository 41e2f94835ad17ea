package plain

import (
	"strings"
	"unicode/utf8"
)

// bars divide the cells of a Markdown table, and of one drawn in the frame characters of DOS.
const bars = "|│║¦"

func hasBars(line string) bool {
	return strings.Contains(line, "|") || strings.Contains(line, "│") || strings.Contains(line, "║") || strings.Contains(line, "¦")
}

// isEnclosed reports whether a line starts and ends with a bar. Where bars are the file's own
// separator, those are empty first and last cells.
func isEnclosed(line string, separator byte) bool {
	line = strings.TrimSpace(line)
	first, size := utf8.DecodeRuneInString(line)
	last, _ := utf8.DecodeLastRuneInString(line)
	return separator != '|' && len(line) > size && strings.ContainsRune(bars, first) && strings.ContainsRune(bars, last)
}

// isRule reports whether a line is a horizontal rule, such as |---|:-:| or ├───┼───┤.
// Lone dashes between spaces are a row of cells with no value.
func isRule(line string) bool {
	for _, r := range line {
		if !strings.ContainsRune("|¦-=+: \t", r) && (r < '─' || r > '╬') {
			return false
		}
	}
	for _, stroke := range []string{"--", "==", ":-", "-:", "|-|", "─", "═"} {
		if strings.Contains(line, stroke) {
			return true
		}
	}
	return false
}

func splitAtBars(fields []string, line string) []string {
	line = strings.TrimSpace(line)
	start := 0
	for i, r := range line {
		if !strings.ContainsRune(bars, r) || i > 0 && line[i-1] == '\\' {
			continue
		}
		if i > 0 {
			fields = append(fields, strings.ReplaceAll(line[start:i], `\|`, "|"))
		}
		start = i + utf8.RuneLen(r)
	}
	return append(fields, strings.ReplaceAll(line[start:], `\|`, "|"))
}
