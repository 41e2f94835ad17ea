package reader

import (
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"dimchain/reader/internal/notation"
)

// longestName bounds, in bytes, the text that is looked up: a longer one is prose.
const longestName = 300

// longestPhrase is the most words that a spelling is looked for in.
const longestPhrase = 10

// lexicon is the spellings of one section of the vocabulary.
type lexicon struct {
	exact   map[string][]Term
	phrases map[rune][]phrase // by their first letter
	// starts holds the keys of the spellings and the second words of pairs, sorted.
	starts []string
}

// mayStart rules out most of a sheet's prose by its first word, and by those that may begin a second language.
func (l *lexicon) mayStart(text string) bool {
	if len(text) > longestName {
		return false
	}
	for {
		if l.startsWith(strings.TrimLeft(text, " \n")) {
			return true
		}
		next := strings.IndexAny(text, "/|(")
		if next < 0 {
			return false
		}
		text = text[next+1:]
	}
}

func (l *lexicon) startsWith(text string) bool {
	key := make([]byte, 0, 64)
	indexed := false
	for i, r := range text {
		if !russian(r) && !unicode.IsLetter(r) {
			if indexed = i > 0 && unicode.IsNumber(r); indexed && i <= len("АБ") && strings.Contains(text, " ") { // "A1 cost"
				return true
			}
			break
		}
		key = utf8.AppendRune(key, foldLetter(r))
	}
	i := sort.Search(len(l.starts), func(i int) bool { return l.starts[i] >= string(key) })
	return i < len(l.starts) && strings.HasPrefix(l.starts[i], string(key)) && (!indexed || len(l.starts[i]) == len(key))
}

type phrase struct {
	term  Term
	words []word
	key   []rune
}

func (l *lexicon) add(term Term, spellings []string) {
	if l.exact == nil {
		l.exact, l.phrases = make(map[string][]Term, 512), map[rune][]phrase{}
	}
	for _, spelling := range spellings {
		words := splitWords(notation.Normal(spelling))
		key := joinKeys(words)
		if l.starts = append(l.starts, key); len(words) > 1 {
			l.starts = append(l.starts, words[len(words)-1].key+words[0].key)
		}
		if !slices.Contains(l.exact[key], term) {
			l.exact[key] = append(l.exact[key], term)
			p := phrase{term, words, []rune(key)}
			l.phrases[p.key[0]] = append(l.phrases[p.key[0]], p)
		}
	}
}

// leading finds the longest spelling that the words start with, of the given terms or of any.
func (l *lexicon) leading(words []word, among []Term) (term Term, length int) {
	wanted := func(t Term) bool { return among == nil || slices.Contains(among, t) }
	for n := min(len(words), longestPhrase); n > 0; n-- {
		terms := l.exact[joinKeys(words[:n])]
		if terms == nil && n == 2 {
			terms = l.exact[words[1].key+words[0].key]
		}
		if i := slices.IndexFunc(terms, wanted); i >= 0 {
			return terms[i], n
		}
		if term = l.abbreviated(words[:n], wanted); term != "" {
			return term, n
		}
	}
	return "", 0
}

// abbreviated gives the one term that the words are short for, if there is just one.
func (l *lexicon) abbreviated(words []word, wanted func(Term) bool) (term Term) {
	if len(words) == 1 && !words[0].dotted {
		return ""
	}
	try := func(words []word) bool {
		first, _ := utf8.DecodeRuneInString(words[0].key)
		for _, p := range l.phrases[first] {
			if p.term != term && shortFor(words, p.words) && wanted(p.term) {
				if term != "" {
					return false
				}
				term = p.term
			}
		}
		return true
	}
	if !try(words) || term == "" && len(words) == 2 && !try([]word{words[1], words[0]}) {
		return ""
	}
	return term
}

func shortFor(words, full []word) bool {
	for _, f := range full {
		if len(words) == 0 || !strings.HasPrefix(f.key, words[0].key) {
			return false
		}
		w := words[0]
		words = words[1:]
		if w.key == f.key {
			continue
		}
		if len(words) > 0 && words[0].glued && strings.HasSuffix(f.key, words[0].key) {
			words = words[1:]
		} else if letters := utf8.RuneCountInString(w.key); letters < 3 && (!w.dotted || len(full) == 1) {
			return false
		}
	}
	return len(words) == 0
}

// nearest gives the term whose spelling the text misses by a letter or two.
func (l *lexicon) nearest(text string) (term Term) {
	name, _ := splitUnit(text)
	key := []rune(keyOf(name))
	if len(key) < 5 {
		return ""
	}
	best := min(3, 1+len(key)/9) + 1
	for _, phrases := range l.phrases {
		for _, p := range phrases {
			if gap := len(p.key) - len(key); gap > best || -gap > best || len(p.key) < 4 {
				continue
			}
			if d := editDistance(key, p.key); d < best || d == best && term != "" && p.term < term {
				best, term = d, p.term
			}
		}
	}
	return term
}

// match is what a header or the name of a setting means.
type match struct {
	term Term
	unit notation.Unit
	rest string // what follows the spelling, such as a link's name
	// loose is true where the rest holds words that may change the meaning.
	loose bool
	// short is true for a symbol such as B or t, which a link may be named as well.
	short    bool
	cyrillic bool
	sign     string // a "-" or "±" after the spelling
}

func (m match) exact() bool { return m.term != "" && !m.loose }

func (m match) is(terms ...Term) bool { return !m.loose && slices.Contains(terms, m.term) }

func (v *Vocabulary) match(l *lexicon, text string) match {
	if len(text) > longestName {
		return match{}
	}
	name, unit := splitUnit(text)
	if unit.Kind == notation.NoUnit {
		name, unit = splitInnerUnit(name)
	}
	words := splitWords(name)
	m := v.matchWords(l, name, words)
	if m.term == ColTolerance || m.term == colHalfTolerance || strings.HasPrefix(name, "T") || strings.HasPrefix(name, "Т") {
		switch compact := strings.ReplaceAll(name, " ", ""); {
		case strings.Contains(compact, "^2"):
			return match{}
		case strings.HasSuffix(compact, "/2") && (m.term == ColTolerance || len(words) <= 3 && len(words[0].key) <= len("tai")):
			m = match{term: colHalfTolerance, cyrillic: m.cyrillic}
		}
	}
	// The language that we know may be the second of two.
	if other := slices.IndexFunc(words, func(w word) bool { return w.cyrillic != words[0].cyrillic }); m.term == "" && other > 0 {
		if between := name[words[other-1].end:words[other].start]; strings.ContainsAny(between, "/|(") {
			m = v.matchWords(l, name, words[other:])
		}
	}
	// A link's name may come first: "A1 cost".
	if m.term == "" && len(words) > 2 && words[0].end == words[1].start && indexedName.MatchString(words[0].key+words[1].key) {
		if after := v.matchWords(l, name, words[2:]); after.term == ColCost || after.term == ColTolerance {
			m = after
			m.rest = name[:words[1].end]
		}
	}
	if unit.Kind != notation.NoUnit {
		m.unit = unit
	}
	return m
}

func (v *Vocabulary) matchWords(l *lexicon, name string, words []word) match {
	term, n := l.leading(words, nil)
	if n == 0 {
		return match{}
	}
	m := match{
		term: term, short: utf8.RuneCountInString(joinKeys(words[:n])) <= 2,
		cyrillic: slices.ContainsFunc(words[:n], func(w word) bool { return w.cyrillic }),
	}
	if n < len(words) {
		m.rest = strings.Trim(name[words[n].start:], " ,()[]¦")
	}
	for rest := words[n:]; len(rest) > 0; rest = rest[n:] {
		w := rest[0]
		var other Term
		other, n = l.leading(rest, nil)
		n = max(n, 1)
		unit, isUnit := notation.ParseUnit(name[w.start:w.end])
		symbol := utf8.RuneCountInString(w.key) <= 2
		switch {
		case w.key == "-" || w.key == "±":
			m.sign, n = w.key, 1
		case (w.key == keyOf("мин") || w.key == "min") && slices.Contains(deviationTerms, term) && strings.Contains(name[:w.start], ","):
			m.unit, n = notation.Arcminute, 1
		case isUnit && utf8.RuneCountInString(w.key) > 1 && m.unit.Kind == notation.NoUnit:
			m.unit, n = unit, 1
		case other == term, isUnit, v.fillers[w.key], symbol && (!m.short || w.key == "i"):
		case m.short && symbol:
			return match{}
		case w.cyrillic != m.cyrillic && !m.short && strings.ContainsAny(name[:w.start], "/|("):
			return m
		default:
			m.loose = true
		}
	}
	if m.loose && m.short {
		return match{}
	}
	return m
}
