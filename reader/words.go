package reader

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"dimchain/reader/internal/notation"
)

// word is a word, a number or a sign of a header, folded so that its spellings compare equal.
type word struct {
	key        string
	start, end int // in the normalised text
	cyrillic   bool
	dotted     bool // a point follows, as after an abbreviation
	glued      bool // a hyphen joins it to the word before, as in коэф-т
}

// russian spares the letters of most headers a search in the tables of Unicode.
func russian(r rune) bool { return 'А' <= r && r <= 'я' }

// foldLetter also gives й one spelling, since some systems store it as и and a breve.
func foldLetter(r rune) rune {
	if !russian(r) {
		r = unicode.ToLower(r)
	} else if r < 'а' {
		r += 'а' - 'А'
	}
	switch r {
	case 'ё':
		r = 'е'
	case 'й':
		r = 'и'
	}
	return notation.Latin(r)
}

func alphanumeric(r rune) bool { return russian(r) || unicode.IsLetter(r) || unicode.IsDigit(r) }

func hasCyrillic(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return russian(r) || r >= utf8.RuneSelf && unicode.Is(unicode.Cyrillic, r) })
}

// splitWords takes a normalised text. One without letters or digits, such as an arrow, is one word.
func splitWords(text string) []word {
	if !strings.ContainsFunc(text, alphanumeric) && !strings.ContainsAny(text, "№#") {
		if key := strings.Trim(strings.ReplaceAll(text, " ", ""), "()[]"); key != "" {
			return []word{{key: key, end: len(text)}}
		}
		return nil
	}
	words := make([]word, 0, 4)
	for i := 0; i < len(text); {
		r, width := utf8.DecodeRuneInString(text[i:])
		end := i + width
		switch {
		case alphanumeric(r):
			end = wordEnd(text, i, unicode.IsDigit(r))
			words = append(words, word{
				key: foldWord(text[i:end]), start: i, end: end, cyrillic: hasCyrillic(text[i:end]),
				dotted: strings.HasPrefix(text[end:], "."), glued: i > 0 && text[i-1] == '-',
			})
		case r == '-' && len(words) > 0 && startsWord(text[end:]):
		case strings.ContainsRune("+-±№#→←", r):
			words = append(words, word{key: string(r), start: i, end: end})
		}
		i = end
	}
	return words
}

func foldWord(text string) string {
	return strings.Map(func(r rune) rune {
		if !russian(r) && unicode.IsMark(r) {
			return -1
		}
		return foldLetter(r)
	}, text)
}

func wordEnd(text string, start int, digits bool) int {
	for i, r := range text[start:] {
		if russian(r) && !digits {
			continue
		}
		if digits != unicode.IsDigit(r) || !alphanumeric(r) && !unicode.IsMark(r) {
			return start + i
		}
	}
	return len(text)
}

func startsWord(text string) bool {
	r, _ := utf8.DecodeRuneInString(strings.TrimLeft(text, " "))
	return alphanumeric(r)
}

func joinKeys(words []word) string {
	if len(words) == 1 {
		return words[0].key
	}
	var b strings.Builder
	for _, w := range words {
		b.WriteString(w.key)
	}
	return b.String()
}

func keyOf(text string) string { return joinKeys(splitWords(notation.Normal(text))) }

// splitUnit parts a header from the unit that ends it. The name comes back normalised.
func splitUnit(text string) (name string, unit notation.Unit) {
	text = strings.TrimRight(notation.Normal(text), ":= ")
	for i, r := range text {
		if i == 0 || !strings.ContainsRune(",([_ ·×*", r) {
			continue
		}
		tail := strings.TrimLeft(text[i:], ",([_ ")
		tail = strings.TrimPrefix(strings.TrimPrefix(tail, "в "), "in ")
		// A lone capital after a space is a symbol or a link's name, as in "Размер М".
		if first, width := utf8.DecodeRuneInString(tail); r == ' ' && width == len(tail) && unicode.IsUpper(first) {
			continue
		}
		if unit, ok := notation.ParseUnit(tail); ok {
			return text[:i], unit
		}
	}
	return text, notation.Unit{}
}

// splitInnerUnit takes the unit out of "Отклонение (мкм) верхнее".
func splitInnerUnit(name string) (string, notation.Unit) {
	before, rest, _ := strings.Cut(name, "(")
	if inner, after, closed := strings.Cut(rest, ")"); closed && len(inner) > 1 {
		if unit, _ := notation.ParseUnit(inner); unit.Kind == notation.Length {
			return before + after, unit
		}
	}
	return name, notation.Unit{}
}

// nameKey folds a link's name: А₁ in Cyrillic is A1 in Latin. Case counts, as d and D differ.
func nameKey(name string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(" _^¦", r) {
			return -1
		}
		return notation.Latin(r)
	}, notation.Normal(name))
}

// editDistance counts insertions, deletions, changes and swaps of neighbours.
func editDistance(a, b []rune) int {
	before, last, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range last {
		last[j] = j
	}
	for i := range a {
		row[0] = i + 1
		for j := range b {
			change := last[j]
			if a[i] != b[j] {
				change++
			}
			row[j+1] = min(change, last[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], before[j-1]+1)
			}
		}
		before, last, row = last, row, before
	}
	return last[len(b)]
}
