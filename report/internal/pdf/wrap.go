package pdf

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"dimchain/report/internal/doc"
)

// slack keeps rounding from wrapping text in a space that was measured for it.
const slack = 1e-6

// place is a position in a Text. A run's stacked deviations lie after its last byte.
type place struct{ run, offset int }

func slice(t doc.Text, from, to place) doc.Text {
	part := slices.Clone(t[from.run:min(to.run+1, len(t))])
	if len(part) == 0 {
		return nil
	}
	if to.run < len(t) {
		last := &part[len(part)-1]
		last.Text, last.Upper, last.Lower = last.Text[:to.offset], "", ""
	}
	part[0].Text = part[0].Text[from.offset:]
	return part
}

func hasLineFeed(t doc.Text) bool {
	return slices.ContainsFunc(t, func(run doc.Run) bool { return strings.Contains(run.Text, "\n") })
}

// wrap breaks cleaned text into lines no wider than width. Empty text has none.
func (st style) wrap(t doc.Text, width float64) []doc.Text {
	var lines []doc.Text
	for from := (place{}); from.run < len(t); {
		end, next := st.lineEnd(t, from, width)
		if from == (place{}) && end.run == len(t) {
			return []doc.Text{t}
		}
		lines = append(lines, slice(t, from, end))
		from = skipSpaces(t, next)
	}
	return lines
}

func skipSpaces(t doc.Text, p place) place {
	for ; p.run < len(t); p = (place{run: p.run + 1}) {
		run := t[p.run]
		rest := strings.TrimLeft(run.Text[p.offset:], " ")
		if rest != "" || run.Upper != "" || run.Lower != "" {
			return place{p.run, len(run.Text) - len(rest)}
		}
	}
	return p
}

// lineEnd finds where the line that starts at from ends, and where the next starts. A word wider
// than the line is cut; a line takes at least one character.
func (st style) lineEnd(t doc.Text, from place, width float64) (end, next place) {
	used, previous := 0.0, ' '
	end = from
	overflows := func(here place, more float64) bool {
		if used += more; used <= width+slack || here == from {
			return false
		}
		if end == from {
			end = here
		}
		return true
	}
	for i, start := from.run, from.offset; i < len(t); i, start = i+1, 0 {
		text, runStyle := t[i].Text, st.of(t[i])
		for offset, r := range text[start:] {
			here := place{i, start + offset}
			if r == '\n' {
				return here, place{i, here.offset + 1}
			}
			if here != from && breaksBefore(previous, text[here.offset:]) {
				end = here
			}
			if here.offset+utf8.RuneLen(r) == len(text) {
				used += st.stackWidth(t[i])
			}
			if overflows(here, runStyle.runeWidth(r)) {
				return end, end
			}
			previous = r
		}
		if start == len(text) && overflows(place{i, start}, st.stackWidth(t[i])) {
			return end, end
		}
	}
	return place{run: len(t)}, place{run: len(t)}
}

// breaksBefore reports whether a line may end between a character and the rest of its run.
func breaksBefore(previous rune, rest string) bool {
	if rest[0] == ' ' {
		return previous != ' ' && !clings(previous, rest[1:])
	}
	if previous != '-' && previous != '/' && previous != '\\' && previous != '_' {
		return false
	}
	return leadingLetters(rest) > shortWord
}

// shortWord is the most letters that a unit has: мм, мкм, ppm.
const shortWord = 3

// clings keeps a dash off the start of a line, and a figure with its unit, deviation or № sign.
func clings(previous rune, word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	if first == '—' || previous == '№' {
		return true
	}
	if previous < '0' || previous > '9' {
		return false
	}
	letters := leadingLetters(word)
	return strings.ContainsRune("±%‰°", first) || letters > 1 && letters <= shortWord
}

// leadingLetters counts no further than it takes to tell a short word.
func leadingLetters(s string) int {
	count := 0
	for _, r := range s {
		if count > shortWord || !unicode.IsLetter(r) {
			break
		}
		count++
	}
	return count
}

// longestWord is the least width at which wrap cuts no word.
func (st style) longestWord(t doc.Text) float64 {
	longest, word, previous := 0.0, 0.0, ' '
	for _, run := range t {
		runStyle := st.of(run)
		for offset, r := range run.Text {
			if r == '\n' || breaksBefore(previous, run.Text[offset:]) {
				longest, word = max(longest, word), 0
			}
			if word > 0 || r != ' ' && r != '\n' {
				word += runStyle.runeWidth(r)
			}
			previous = r
		}
		word += st.stackWidth(run)
	}
	return max(longest, word)
}

// shorten cuts cleaned text to one line of the given width, ending it with an ellipsis.
func (st style) shorten(t doc.Text, width float64) doc.Text {
	if st.width(t) <= width+slack {
		return t
	}
	room := width - st.runeWidth('…')
	for i, run := range t {
		for offset, r := range run.Text {
			room -= st.of(run).runeWidth(r)
			if offset+utf8.RuneLen(r) == len(run.Text) {
				room -= st.stackWidth(run)
			}
			if room < 0 {
				return append(slice(t, place{}, place{i, len(strings.TrimRight(run.Text[:offset], " "))}), doc.Run{Text: "…"})
			}
		}
	}
	return t
}

// wrapAtMost shortens the last line where the text needs more than count.
func (st style) wrapAtMost(t doc.Text, width float64, count int) []doc.Text {
	var lines []doc.Text
	for from := (place{}); from.run < len(t); {
		if len(lines) >= count-1 {
			return append(lines, st.shorten(slice(t, from, place{run: len(t)}), width))
		}
		end, next := st.lineEnd(t, from, width)
		lines = append(lines, slice(t, from, end))
		from = skipSpaces(t, next)
	}
	return lines
}
