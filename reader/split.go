package reader

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Where one chain ends and the next begins, when the headers do not show it.

// resume joins a table to one above with the same header, where they are parted by a line such as
// "Продолжение таблицы 1", by the heading of the other direction, or by nothing amid A2, A3.
func (r *reading) resume(above, b *block) bool {
	same := func(a, b column) bool { return a.index == b.index && a.title == b.title }
	if above == nil || above.closed || len(above.body) == 0 || !slices.EqualFunc(above.columns, b.columns, same) {
		return false
	}
	last := above.body[len(above.body)-1]
	lone := len(last.cells) == 1
	switch {
	case lone && r.vocabulary.firstWord(last.cells[0].Text, wordContinued) != "":
		last.take()
		above.body = above.body[:len(above.body)-1]
	case lone && r.vocabulary.heading(last.cells[0].Text) != "" && r.otherSide(above, r.vocabulary.heading(last.cells[0].Text)):
	case last.index+1 == b.top() && b.follows(last):
	default:
		return false
	}
	for _, l := range b.header {
		l.take()
	}
	above.resumed = b.bottom()
	return true
}

// otherSide reports whether the table is headed by a direction and has not had this one yet.
func (r *reading) otherSide(b *block, heading Term) bool {
	top := b.page.line(b.top()-1).within(b.from, b.to)
	if len(top.cells) != 1 || slices.ContainsFunc(b.body[:len(b.body)-1], func(l line) bool {
		return len(l.cells) == 1 && r.vocabulary.heading(l.cells[0].Text) == heading
	}) {
		return false
	}
	first := r.vocabulary.heading(top.cells[0].Text)
	if first == "" || first == heading {
		return false
	}
	b.heading = first
	top.take()
	return true
}

// follows reports whether the table's first link has the next name after that of the line.
func (b *block) follows(last line) bool {
	sample, ids := b.sample(), b.find(ColID)
	if len(sample) == 0 {
		return false
	}
	letter, index := splitName(b.field(last, ids).Text)
	nextLetter, next := splitName(b.field(sample[0], ids).Text)
	return letter != "" && letter == nextLetter && index > 0 && next == index+1
}

// splitName parts A12 into its letter and its index, which is 0 for AΔ.
func splitName(name string) (letter string, index int) {
	key := nameKey(name)
	if !indexedName.MatchString(key) {
		return "", 0
	}
	letter = strings.TrimRightFunc(key, func(r rune) bool { return !unicode.IsLetter(r) || r == 'Δ' || r == 'Σ' })
	index, _ = strconv.Atoi(key[len(letter):])
	return letter, index
}

// checkChainColumn drops the meaning of a column "Chain" whose cells do not repeat.
func (b *block) checkChainColumn(rows []row) {
	for i := range b.columns {
		c := &b.columns[i]
		if !c.is(colChain) {
			continue
		}
		names := map[string]bool{}
		for _, row := range rows {
			if f := b.field(row.line, c); f.filled {
				names[f.Text] = true
			}
		}
		if len(names) == 0 || 2*len(names) > len(rows) {
			c.match = match{}
		}
	}
}

// splitChains parts the rows under one header into chains.
func (t *layout) splitChains(rows []row) (parts [][]row) {
	if c := t.find(colChain); c != nil {
		return t.splitByColumn(rows, c)
	}
	letter := func(r row) string { letter, _ := splitName(t.cell(r.line, ColID).Text); return letter }
	closed := func(part []row) bool {
		return len(part) > 1 && len(slices.DeleteFunc(slices.Clone(part), func(r row) bool { return !r.closing })) == 1
	}
	totalled := func(part []row) bool { return len(part) > 2 && part[len(part)-1].total && part[0].heading == "" }
	for _, titled := range cutRows(rows, func(_ []row, next row) bool { return next.titled }) {
		closings := 0
		byGaps := cutRows(titled, func(part []row, next row) bool {
			if part[len(part)-1].closing {
				closings++
			}
			cut := next.apart && closings > 0 && len(part) > 1
			if cut {
				closings = 0
			}
			return cut
		})
		switch {
		case all(byGaps, closed):
			parts = append(parts, byGaps...)
		case !slices.ContainsFunc(titled, func(r row) bool { return r.closing || r.total }):
			parts = append(parts, titled)
		default:
			byLetters := cutRows(titled, func(part []row, next row) bool { return !next.total && letter(next) != letter(part[0]) })
			byTotals := cutRows(titled, func(part []row, next row) bool {
				_, index := splitName(t.cell(next.line, ColID).Text)
				return part[len(part)-1].total && !next.total && index == 1
			})
			switch {
			case all(byLetters, closed):
				parts = append(parts, byLetters...)
			case all(byTotals, totalled):
				parts = append(parts, byTotals...)
			default:
				parts = append(parts, titled)
			}
		}
	}
	return parts
}

func all(parts [][]row, test func([]row) bool) bool {
	return !slices.ContainsFunc(parts, func(part []row) bool { return !test(part) })
}

func cutRows(rows []row, before func(part []row, next row) bool) (parts [][]row) {
	start := 0
	for i := 1; i < len(rows); i++ {
		if before(rows[start:i], rows[i]) {
			parts, start = append(parts, rows[start:i]), i
		}
	}
	return append(parts, rows[start:])
}

// splitByColumn lets an empty cell repeat the chain above it.
func (t *layout) splitByColumn(rows []row, c *column) (parts [][]row) {
	places := map[string]int{}
	var name field
	for _, r := range rows {
		if f := t.field(r.line, c); f.filled && !r.total {
			name = f
		}
		i, known := places[name.Text]
		if !known {
			i, r.caption = len(parts), name
			places[name.Text], parts = i, append(parts, nil)
		}
		parts[i] = append(parts[i], r)
	}
	return parts
}
