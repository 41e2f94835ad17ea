package reader

import (
	"slices"
	"strings"
)

// What a template computes under its links is neither a chain nor a requirement.

// onlyResults is true for the summary under a template's links: "Worst case", "RSS".
func (r *reading) onlyResults(rows []row) bool {
	return len(rows) > 0 && !slices.ContainsFunc(rows, func(row row) bool {
		return r.vocabulary.remarked(row.cells[0].Text, WordTotal) == "" && r.vocabulary.remarked(row.cells[0].Text, WordMaxMin, WordProbabilistic) == ""
	})
}

// withoutResults drops Min and Max under a heading such as "Results": a chain would always meet
// its own limits. Right under a row of totals they are kept, with a warning.
func (r *reading) withoutResults(s *sheet, settings []*setting) []*setting {
	const mostRowsUp = 6
	demands := []string{"sl", "goal", "spec", "limit", "req", "target", "треб", "предел", "границ", "не "}
	return slices.DeleteFunc(settings, func(set *setting) bool {
		name := strings.ToLower(set.name)
		if set.term != SetMin && set.term != SetMax || slices.ContainsFunc(demands, func(part string) bool { return strings.Contains(name, part) }) {
			return false
		}
		for row := set.row() - 1; row >= set.row()-mostRowsUp; row-- {
			l := s.line(row).within(set.value.at.Col-2, set.value.at.Col+2)
			switch {
			case len(l.cells) == 0:
				return false
			case r.vocabulary.remarked(l.cells[0].Text, WordTotal) == "":
			case len(l.cells) == 1:
				s.note("stated-limit", set.place())
				return true
			default:
				s.warn("stated-limit/doubt", set.place())
				return false
			}
		}
		return false
	})
}

// statesRequirement is true for the one row "Gap | 0.5 | 1.5" under "Min" and "Max", which are then settings.
func (r *reading) statesRequirement(b *block, sample []line) bool {
	if len(sample) == 0 || len(b.columns) != 3 || !b.has(ColMin) || !b.has(ColMax) || len(sample) > 1 && sample[1].index == sample[0].index+1 {
		return false
	}
	name := sample[0].cells[0].Text
	return r.vocabulary.word(name, wordGap)+r.vocabulary.word(name, WordClosing) != ""
}

// doubtTotals names a row such as "Total runout" that was taken for a sum and is not that of the links above it.
func (c *chainReader) doubtTotals(entries []*entry) {
	var links []*entry
	doubted := 0
	for _, e := range entries {
		switch {
		case !e.total && !e.marked:
			links = append(links, e)
		case !e.total, doubted == mostAlike, c.vocabulary.word(e.link.ID, WordTotal) != "", c.vocabulary.firstWord(e.link.ID, WordTotal) == "":
		default:
			_, rest, _ := strings.Cut(e.link.ID, " ")
			if doubted++; c.vocabulary.firstWord(rest, directionWords...) == "" && !closesOn(links, e) {
				c.warn("row-skipped/total", at(e.origin.At), quote("text", e.link.ID))
			}
		}
	}
}
