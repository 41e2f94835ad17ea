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

// splitLines scores 2 for a split line that follows another, and 1 for the first split line of all.
func splitLines(text string, separator byte) int {
	if strings.IndexByte(text, separator) < 0 {
		return 0
	}
	r := reader{rest: text, separator: separator}
	score, before := 0, unsplit
	var widthBefore int
	for r.rest != "" {
		start := r.rest
		if r.fields = r.fields[:0]; !r.readRecord() {
			_, r.rest, _ = strings.Cut(r.rest, "\n")
			continue
		}
		line := start[:len(start)-len(r.rest)]
		if strings.Trim(line, string(separator)+" \n") == "" {
			continue
		}
		now := splitOf(r.fields, separator)
		if first, _, _ := strings.Cut(line, "\n"); isEnclosed(first, 0) || isRule(first) {
			now = unsplit
		}
		sameWidth := len(r.fields) == widthBefore
		switch {
		case now == firm && before == firm, now == spaced && before == spaced && sameWidth:
			score += 2
		case now != unsplit && before == firm:
			if sameWidth {
				score += 2
			}
			now = firm
		case now == firm:
			score = max(score, 1)
		}
		before, widthBefore = now, len(r.fields)
	}
	return score
}

// split is how surely a line is divided by a sign.
type split uint8

const (
	unsplit split = iota
	decimal       // commas between digits only
	spaced        // commas before spaces, as in prose
	firm
)

func splitOf(fields []string, separator byte) split {
	isFilled := func(field string) bool { return strings.TrimSpace(field) != "" }
	// An indent and the semicolon that ends an item of a list divide nothing.
	first := slices.IndexFunc(fields, isFilled)
	if first < 0 || !slices.ContainsFunc(fields[first+1:], isFilled) {
		return unsplit
	}
	if separator != ',' {
		return firm
	}
	surest := decimal
	for i := first + 1; i < len(fields); i++ {
		left, right := fields[i-1], fields[i]
		switch {
		case strings.HasPrefix(right, " "):
			surest = spaced
		case left == "" || right == "" || !isDigit(left[len(left)-1]) || !isDigit(right[0]):
			return firm
		}
	}
	return surest
}
