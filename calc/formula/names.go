package formula

import (
	"maps"
	"slices"
	"strings"
	"unicode"
)

// likeness is how closely a word must match a link's name. The closest match wins, so D and d, or
// a Latin and a Cyrillic B, can be two links.
type likeness int

const (
	sameLetters likeness = iota // but for subscripts, underscores, spaces and primes
	sameLook                    // Cyrillic and Greek letters that look Latin
	sameButCase
	likenesses
)

func pairs(from, to string) map[rune]rune {
	m, targets := map[rune]rune{}, []rune(to)
	for i, r := range []rune(from) {
		m[r] = targets[i]
	}
	return m
}

var (
	variants   = pairs("₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ′’″∆∑µϕϑϵØø⌀", "0123456789aeoxhklmnpstij''\"ΔΣμφθεØØØ")
	lookAlikes = pairs("АВЕКМНОРСТУХІаеорсухкіΑΒΕΖΗΙΚΜΝΟΡΤΥΧΓΠΦёЁ", "ABEKMHOPCTYXIaeopcyxkiABEZHIKMNOPTYXГПФeE")
)

func (l likeness) key(word string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || blank(r) {
			return -1
		}
		if plain, ok := variants[r]; ok {
			r = plain
		}
		// Greek small letters keep their case: α is not a, nor β b.
		if l == sameButCase && !unicode.Is(unicode.Greek, r) {
			r = unicode.ToUpper(r)
		}
		if latin, ok := lookAlikes[r]; ok && l >= sameLook {
			r = latin
		}
		return r
	}, word)
}

func blank(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }

func inWord(r rune) bool {
	_, variant := variants[r]
	return variant || r == '_' || r == '\'' || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
}

const longestName = 200 // runes

// names finds links by the ways their names get typed.
type names struct {
	variables []Variable
	byKey     [likenesses]map[string][]int
	prefixes  map[string]bool // of the loosest keys
}

func newNames(variables []Variable) names {
	n := names{variables: variables, prefixes: map[string]bool{}}
	for l := range likenesses {
		n.byKey[l] = map[string][]int{}
	}
	for i, v := range variables {
		// A link called "2" cannot be told from the number.
		if !strings.ContainsFunc(v.Name, func(r rune) bool { return inWord(r) && !unicode.IsDigit(r) }) {
			continue
		}
		for l := range likenesses {
			key := l.key(v.Name)
			n.byKey[l][key] = append(n.byKey[l][key], i)
		}
		key := []rune(sameButCase.key(v.Name))
		for to := range min(len(key), longestName) {
			n.prefixes[string(key[:to+1])] = true
		}
	}
	return n
}

// reach is how many runes of the text could be the start of a name.
func (n names) reach(text []rune) int {
	text = text[:min(len(text), longestName)]
	prefix := ""
	for i, r := range text {
		if prefix += sameButCase.key(string(r)); prefix != "" && !n.prefixes[prefix] {
			return i
		}
	}
	return len(text)
}

// find gives the links that match a word best, and how well.
func (n names) find(word string) ([]int, likeness) {
	for l := range likenesses {
		found := n.byKey[l][l.key(word)]
		if len(found) > 1 {
			if i := slices.IndexFunc(found, func(i int) bool { return n.variables[i].Name == word }); i >= 0 {
				return found[i : i+1], l
			}
		}
		// "A B" is not the link AB, though "A 1" is A1.
		if len(found) > 0 && (spacedLetters(word) == spacedLetters(n.variables[found[0]].Name) || !spacedLetters(word)) {
			return found, l
		}
	}
	return nil, likenesses
}

func spacedLetters(word string) bool {
	parts := strings.FieldsFunc(word, blank)
	return len(parts) > 1 && strings.ContainsFunc(strings.Join(parts[1:], ""), unicode.IsLetter)
}

func (n names) nearestLink(word string) string {
	candidates := make([]string, len(n.variables))
	for i, v := range n.variables {
		candidates[i] = v.Name
	}
	return nearest(word, candidates)
}

func nearestFunction(word string) string {
	if strings.EqualFold(word, "log") { // decimal in a spreadsheet, natural in most languages
		return "lg, ln"
	}
	return nearest(word, slices.Sorted(maps.Keys(functions)))
}

// nearest is the one candidate that is a slip or two away from the word, or "".
func nearest(word string, candidates []string) string {
	typed := []rune(sameButCase.key(word))
	best, least := "", min(len(typed), 2+len(typed)/6)
	for _, candidate := range candidates {
		key := []rune(sameButCase.key(candidate))
		if max(len(key)-len(typed), len(typed)-len(key)) > least {
			continue
		}
		switch d := slips(typed, key); {
		case d < least:
			best, least = candidate, d
		case d == least:
			best = ""
		}
	}
	return best
}

// slips counts the letters to add, drop, change or swap to turn a into b.
func slips(a, b []rune) int {
	before, previous, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		before, previous, row = previous, row, before
		row[0] = i + 1
		for j := range b {
			row[j+1] = min(previous[j+1], row[j], previous[j]) + 1
			if a[i] == b[j] {
				row[j+1] = previous[j]
			} else if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], before[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
