package plain

import (
	"strings"
)

// tabbed puts tabs between the columns of each block of lines that is lined up with spaces.
// It reports whether there was one.
func tabbed(text string) (string, bool) {
	const mostBytes = 4 << 20 // such tables are typed or printed, never exported in bulk
	if len(text) > mostBytes || !strings.Contains(text, "  ") {
		return text, false
	}
	lines, found := strings.Split(text, "\n"), false
	for first := 0; first < len(lines); first++ {
		end := first
		for end < len(lines) && (strings.Contains(strings.TrimSpace(lines[end]), "  ") || end > first && isRule(lines[end])) {
			end++
		}
		if end-first > 1 {
			found = tabBlock(lines[first:end]) || found
		}
		first = end
	}
	return strings.Join(lines, "\n"), found
}

// tabBlock divides lines where all of them have two spaces or more. A column needs a heading, so
// that a size with its deviations set apart stays one cell.
func tabBlock(lines []string) bool {
	var inked []bool
	for _, line := range lines {
		if isRule(line) {
			continue
		}
		for i, r := range []rune(line) {
			if i == len(inked) {
				inked = append(inked, false)
			}
			inked[i] = inked[i] || r != ' '
		}
	}
	var starts []int
	gutter, headed := 0, false
	for i, r := range []rune(lines[0]) {
		if i > 1 && i < len(inked) && inked[i] && !inked[i-1] && !inked[i-2] {
			gutter = i
		}
		if r != ' ' {
			if headed && gutter > 0 {
				starts = append(starts, gutter)
			}
			gutter, headed = 0, true
		}
	}
	for n, line := range lines {
		runes, rule := []rune(line), isRule(line)
		for _, start := range starts {
			if start > len(runes) || rule {
				break
			}
			runes[start-1] = '\t'
		}
		lines[n] = string(runes)
	}
	return len(starts) > 0
}
