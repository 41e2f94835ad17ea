package notation

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	tokenEnd tokenKind = iota
	tokenNumber
	tokenClass // letters and a grade: H7, IT14
	tokenRange
	tokenSlash
	tokenQuery
	tokenAtLeast
	tokenAtMost
)

type token struct {
	kind     tokenKind
	sign     rune // '+', '-', '±' or 0
	script   rune
	value    float64 // without the sign
	decimals int
	unit     Unit
	class    string
	oldFit   bool
}

func (t token) signed() float64 {
	if t.sign == '-' && t.value != 0 {
		return -t.value
	}
	return t.value
}

var boundWords = strings.NewReplacer(
	"не менее", "≥", "не меньше", "≥", "at least", "≥", "не более", "≤", "не больше", "≤", "at most", "≤",
	"Не менее", "≥", "At least", "≥", "Не более", "≤", "At most", "≤", "НЕ МЕНЕЕ", "≥", "НЕ БОЛЕЕ", "≤")

var wordTokens = map[string]tokenKind{
	"до": tokenRange, "to": tokenRange,
	"min": tokenAtLeast, "мин": tokenAtLeast, "max": tokenAtMost, "макс": tokenAtMost, "мах": tokenAtMost,
}

var signTokens = map[rune]tokenKind{
	'…': tokenRange, '/': tokenSlash, '\\': tokenSlash, '?': tokenQuery,
	'≥': tokenAtLeast, '>': tokenAtLeast, '≤': tokenAtMost, '<': tokenAtMost,
}

type lexer struct {
	rest    string
	angular bool // " is a second of arc, not an inch
	sign    rune
	script  rune
	tokens  []token
}

// lex splits a normalised text. Brackets and separators carry no meaning in a size and are dropped.
func lex(text string, angular bool) ([]token, bool) {
	l := lexer{
		rest:    boundWords.Replace(text),
		angular: angular || strings.ContainsAny(text, "°'"),
		script:  baseline,
		tokens:  make([]token, 0, 4),
	}
	for l.rest != "" {
		if !l.step() {
			return nil, false
		}
	}
	return l.tokens, l.sign == 0
}

func (l *lexer) push(t token) bool {
	t.sign, t.script, l.sign = l.sign, l.script, 0
	l.tokens = append(l.tokens, t)
	return t.sign == 0 || t.kind == tokenNumber || t.kind == tokenClass || t.kind == tokenQuery
}

func (l *lexer) step() bool {
	if f := scanFigure(l.rest); f.length > 0 {
		l.rest = l.rest[f.length:]
		if digit(l.rest, 1) && (l.rest[0] == ',' || l.rest[0] == '.') {
			return false
		}
		return l.push(token{kind: tokenNumber, value: f.value, decimals: f.decimals})
	}
	r, width := utf8.DecodeRuneInString(l.rest)
	if len(l.tokens) == 0 && strings.ContainsRune("Øø⌀∅ÖΦφϕФфR□", r) {
		l.rest = l.rest[width:]
		return true
	}
	if unicode.IsLetter(r) {
		return l.word()
	}
	l.rest = l.rest[width:]
	switch r {
	case '+', '-', '±':
		first := l.sign == 0
		l.sign = r
		return first
	case raised, lowered, baseline:
		l.script = r
		return true
	case '°':
		return l.unit(Degree)
	case '\'':
		return l.unit(Arcminute)
	case '"':
		if l.angular {
			return l.unit(unitNames["arcsec"])
		}
		return l.unit(unitNames["in"])
	}
	if kind, ok := signTokens[r]; ok {
		return l.push(token{kind: kind})
	}
	if r == ',' {
		return !digit(l.rest, 0)
	}
	return strings.ContainsRune(" ()[]{};.", r) || r == '*' && !digit(strings.TrimLeft(l.rest, " "), 0)
}

func (l *lexer) word() bool {
	end := strings.IndexFunc(l.rest, func(r rune) bool { return !unicode.IsLetter(r) })
	if end < 0 {
		end = len(l.rest)
	}
	word, lower := l.rest[:end], strings.ToLower(l.rest[:end])
	l.rest = l.rest[end:]
	if kind, ok := wordTokens[lower]; ok {
		return l.push(token{kind: kind})
	}
	if lower == "от" || lower == "from" || lower == "dia" {
		return len(l.tokens) == 0
	}
	if unit := unitNames[unitKey(word)]; (unit.Kind == Length || unit.Kind == Angle) && !digit(l.rest, 0) {
		return l.unit(unit)
	}
	l.rest = strings.TrimPrefix(l.rest, " ")
	end = digitsEnd(l.rest, 0)
	class := strings.Map(Latin, word) + l.rest[:end]
	l.rest = l.rest[end:]
	if end == 0 || utf8.RuneCountInString(word) > 2 || digit(l.rest, 1) && (l.rest[0] == ',' || l.rest[0] == '.') {
		return false
	}
	return l.push(token{kind: tokenClass, class: class, oldFit: oldFits[word+class[len(class)-end:]]})
}

// oldFits are fields of the Soviet OST system, in Cyrillic. ISO 286 has classes that look the same
// and lie elsewhere: 20А3 is +0,045/0, and 20A3 is +0,304/+0,3.
var oldFits = map[string]bool{
	"А1": true, "А2": true, "А3": true, "А4": true, "А5": true, "А7": true, "А8": true,
	"В1": true, "В2": true, "В3": true, "В4": true, "В5": true, "В7": true,
	"С1": true, "С2": true, "С3": true, "С4": true, "С5": true, "Х1": true, "Х2": true, "Х3": true, "Х4": true, "Х5": true,
}

// unit gives the last figure its unit, and joins minutes to the degrees before them.
func (l *lexer) unit(unit Unit) bool {
	i := len(l.tokens) - 1
	for i >= 0 && l.tokens[i].kind != tokenNumber {
		i--
	}
	if i < 0 || l.sign != 0 {
		return false
	}
	last := &l.tokens[i]
	if last.unit.Kind != NoUnit {
		return last.unit == unit
	}
	last.unit = unit
	if i == 0 || unit.Kind != Angle || last.sign != 0 || last.value == 0 && !l.zeroIsPart(*last) {
		return true
	}
	if whole := &l.tokens[i-1]; whole.unit.Kind == Angle && whole.unit.Factor > unit.Factor && last.value < 60 && i == len(l.tokens)-1 {
		whole.value += last.value * unit.Factor / whole.unit.Factor
		whole.decimals = 2
		l.tokens = l.tokens[:i]
	}
	return true
}

// zeroIsPart tells the minutes of 15°00′ from the upper deviation of 15° 0′/−30′.
func (l *lexer) zeroIsPart(zero token) bool {
	return zero.script == baseline && !strings.HasPrefix(strings.TrimLeft(l.rest, " "), "/")
}
