package plain

import (
	"slices"
	"strings"
)

// findSeparator picks the sign that splits the most lines next to one another. Tabs and semicolons
// win a tie, as commas are in decimals and in prose too. It is 0 where nothing is split.
func findSeparator(text string) byte {
	const sampleBytes = 256 << 10
	text = text[:min(len(text), sampleBytes)]
	var best byte
	bestScore := 0
	for _, separator := range []byte("\t;|,") {
		if score := splitLines(text, separator); score > bestScore {
			best, bestScore = separator, score
		}
	}
	return best
}

// splitLines gives points for a line that is firmly split, and for one as wide as the split line before it.
func splitLines(text string, separator byte) int {
	if strings.IndexByte(text, separator) < 0 {
		return 0
	}
	r := reader{rest: text, separator: separator}
	score, before, widthBefore := 0, unsplit, 0
	for r.rest != "" {
		start := r.rest
		if r.fields = r.fields[:0]; !r.readRecord() {
			return score + 1
		}
		line, _, _ := strings.Cut(start, "\n")
		if strings.Trim(line, string(separator)+" ") == "" {
			continue
		}
		now := splitOf(r.fields, separator)
		if isEnclosed(line, 0) || isRule(line) {
			now = unsplit
		}
		if now == firm {
			score += 2
		}
		switch {
		case len(r.fields) != widthBefore:
		case before == firm && now != unsplit:
			score, now = score+2, firm
		case before == spaced && now >= spaced:
			score++
		}
		before, widthBefore = now, len(r.fields)
	}
	return score
}

// split is how surely a line is divided by a sign.
type split uint8

const (
	unsplit split = iota
	weak          // by commas between digits, or by a sign that ends the line
	spaced        // the sign is followed by a space, as in prose
	firm
)

func splitOf(fields []string, separator byte) split {
	// An indent divides nothing, and half a pair of quotes shows that a field was cut in two.
	first := slices.IndexFunc(fields, func(field string) bool { return strings.TrimSpace(field) != "" })
	if first < 0 || slices.ContainsFunc(fields, hasOpenQuote) {
		return unsplit
	}
	surest := unsplit
	for i := first + 1; i < len(fields); i++ {
		switch left, right := fields[i-1], fields[i]; {
		case separator == '\t' && (strings.TrimRight(left, ";,") != left || strings.TrimLeft(right, ";,") != right): // padding
		case right == "" && i == len(fields)-1: // as at the end of an item of a list
			surest = max(surest, weak)
		case separator != '\t' && strings.HasPrefix(right, " "):
			surest = spaced
		case separator == ',' && left != "" && right != "" && isDigit(left[len(left)-1]) && isDigit(right[0]):
			surest = max(surest, weak)
		default:
			return firm
		}
	}
	return surest
}

// hasOpenQuote passes over a quote at the very end, which is the sign of inches or a ditto mark.
func hasOpenQuote(field string) bool {
	return strings.Count(field, `"`)%2 == 1 && !strings.HasSuffix(field, `"`)
}
