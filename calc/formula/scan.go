package formula

import (
	"slices"
	"strings"
	"unicode"
)

// symbol is the type of a token. An operator or a bracket is its own plainest spelling.
type symbol rune

const (
	end symbol = -iota
	number
	angleNumber
	superscript
	piSign
	linkName
	functionName
)

type token struct {
	place
	symbol   symbol
	value    float64
	link     int
	likeness likeness
	function function
}

var operators = pairs(
	"+＋-−–—‒‐‑－*×·⋅∙•∗/÷:∕⁄^()[]{}|;,°º˚%",
	"++--------*******/////^()[]{}|;,°°°%")

type scanner struct {
	text   []rune
	names  names
	tokens []token
}

func scan(text []rune, names names) ([]token, []Error, *Error) {
	s := scanner{text: text, names: names}
	at, fault := s.afterEquals()
	for at = s.skipBlanks(at); fault == nil && at < len(text); at = s.skipBlanks(at) {
		var t token
		t, fault = s.token(at)
		s.tokens = append(s.tokens, t)
		at += len([]rune(t.text))
	}
	if fault != nil {
		return nil, nil, fault
	}
	doubts, fault := s.checkCase()
	return append(s.tokens, token{place: place{position: len(text) + 1}}), doubts, fault
}

func (s *scanner) place(from, to int) place { return place{from + 1, string(s.text[from:to])} }

// rune is 0 past the end.
func (s *scanner) rune(at int) rune {
	if at < len(s.text) {
		return s.text[at]
	}
	return 0
}

func (s *scanner) skip(at int, while func(rune) bool) int {
	for at < len(s.text) && while(s.text[at]) {
		at++
	}
	return at
}

func (s *scanner) skipBlanks(at int) int { return s.skip(at, blank) }

func (s *scanner) bracketAt(at int) bool { return s.rune(s.skipBlanks(at)) == '(' }

// afterEquals passes a leading "=" or "X =". A left side such as "tg α" or "2X" is an equation,
// and dropping it would solve another one.
func (s *scanner) afterEquals() (int, *Error) {
	equals := slices.Index(s.text, '=')
	if equals < 0 {
		return 0, nil
	}
	start := s.skipBlanks(0)
	left := s.text[start:equals]
	links, likeness := s.names.find(string(left))
	isLink := links != nil && likeness < sameButCase
	_, to := s.functionPrefix(start)
	isFunction := to > start && (s.skip(start, inWord) <= to+1) && s.skipBlanks(to) < equals
	if isLink || isFunction || digit(s.rune(start)) ||
		slices.ContainsFunc(left, func(r rune) bool { return !inWord(r) && !blank(r) }) {
		return 0, s.place(equals, equals+1).error(kindEquals)
	}
	return equals + 1, nil
}

func (s *scanner) token(at int) (token, *Error) {
	if t, fault, ok := s.link(at); ok {
		return t, fault
	}
	r := s.text[at]
	one := s.place(at, at+1)
	switch {
	case digit(r), r == '.' && digit(s.rune(at+1)):
		return s.number(at)
	case raised(r):
		return s.superscript(at)
	case r == '*' && s.rune(at+1) == '*':
		return token{place: s.place(at, at+2), symbol: '^'}, nil
	case r == '√':
		return token{place: one, symbol: functionName, function: functions["sqrt"]}, nil
	case r == 'π':
		return token{place: one, symbol: piSign}, nil
	case operators[r] != 0:
		return token{place: one, symbol: symbol(operators[r])}, nil
	case r == '=':
		return token{}, one.error(kindEquals)
	case inWord(r):
		return s.word(at)
	}
	return token{}, one.error(kindCharacter)
}

// link takes the longest link name that starts here. Names may hold spaces and signs, and may run
// into a function or π, as in Lcosα. But acos is the arccosine even beside a link a.
func (s *scanner) link(at int) (token, *Error, bool) {
	_, functionEnd := s.functionPrefix(at)
	for to := at + s.names.reach(s.text[at:]); to > at; to-- {
		if to < functionEnd || blank(s.text[to-1]) || inWord(s.text[to-1]) && !s.wordEndsAt(to) {
			continue
		}
		p := s.place(at, to)
		links, likeness := s.names.find(p.text)
		_, isFunction := functionNamed(p.text)
		switch {
		case links == nil, isFunction && s.bracketAt(to):
		case len(links) > 1:
			return token{}, p.error(kindAmbiguousName), true
		default:
			return token{place: p, symbol: linkName, link: links[0], likeness: likeness}, nil, true
		}
	}
	return token{}, nil, false
}

func (s *scanner) wordEndsAt(at int) bool {
	if r := s.rune(at); !inWord(r) || r == 'π' || operators[r] != 0 {
		return true
	}
	_, to := s.functionPrefix(at)
	return to > at
}

// functionPrefix is the longest function name that starts here, and its end.
func (s *scanner) functionPrefix(at int) (function, int) {
	const longestFunction = 8
	to := at
	for to < at+longestFunction && inWord(s.rune(to)) {
		to++
	}
	for ; to > at; to-- {
		if f, ok := functionNamed(string(s.text[at:to])); ok {
			return f, to
		}
	}
	return function{}, at
}

// word reads what is not a link: a function, pi, an x for ×, or a mistake.
func (s *scanner) word(at int) (token, *Error) {
	to := s.skip(at, inWord)
	whole := s.place(at, to)
	lower := strings.ToLower(whole.text)
	if lower == "pi" || lower == "пи" {
		return token{place: whole, symbol: piSign}, nil
	}
	if f, split := s.functionPrefix(at); split == to || split > at && s.argumentAt(split, to) {
		return token{place: s.place(at, split), symbol: functionName, function: f}, nil
	}
	if (lower == "x" || lower == "х") && s.afterOperand() && s.beforeOperand(to) {
		return token{place: whole, symbol: '*'}, nil
	}
	if s.bracketAt(to) {
		return token{}, whole.suggest(kindUnknownFunction, nearestFunction(whole.text))
	}
	return token{}, whole.suggest(kindUnknownName, s.names.nearestLink(whole.text))
}

// argumentAt tells sinα and tg20° from unknown functions such as sinh(…) and atan2(…).
func (s *scanner) argumentAt(at, wordEnd int) bool {
	_, _, isLink := s.link(at)
	return (isLink || digit(s.rune(at))) && !s.bracketAt(wordEnd)
}

func (s *scanner) afterOperand() bool {
	return len(s.tokens) > 0 &&
		slices.Contains([]symbol{number, angleNumber, superscript, piSign, linkName, ')', ']', '}'}, s.tokens[len(s.tokens)-1].symbol)
}

func (s *scanner) beforeOperand(at int) bool {
	return unicode.IsSpace(s.rune(at)) && (inWord(s.rune(s.skipBlanks(at))) || s.bracketAt(at))
}

// checkCase lets a1 stand for A1, unless both are typed: in D − d they are two sizes.
func (s *scanner) checkCase() ([]Error, *Error) {
	exact, doubted := map[int]bool{}, map[int]bool{}
	for _, t := range s.tokens {
		if t.symbol == linkName && t.likeness < sameButCase {
			exact[t.link] = true
		}
	}
	var doubts []Error
	for _, t := range s.tokens {
		if t.symbol != linkName || t.likeness < sameButCase || doubted[t.link] {
			continue
		}
		name := s.names.variables[t.link].Name
		if exact[t.link] {
			return nil, t.suggest(kindUnknownName, name)
		}
		doubted[t.link] = true
		doubts = append(doubts, *t.suggest(kindCase, name))
	}
	return doubts, nil
}
