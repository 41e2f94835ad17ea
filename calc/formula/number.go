package formula

import (
	"strconv"
	"strings"
)

var (
	superscripts = pairs("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
	// perDegree says how many of each mark make a degree.
	perDegree = map[rune]float64{'°': 1, 'º': 1, '˚': 1, '′': 60, '\'': 60, '’': 60, '″': 3600, '"': 3600, '”': 3600}
)

func digit(r rune) bool  { return '0' <= r && r <= '9' }
func raised(r rune) bool { return superscripts[r] != 0 }

// number reads 0,5 or 1.2e-5, or an angle such as 30°15′.
func (s *scanner) number(at int) (token, *Error) {
	value, to, ok := s.decimal(at)
	if !ok {
		return token{}, s.place(at, to).error(kindNumber)
	}
	unit, after := s.angleMark(to)
	if unit == 0 {
		return token{place: s.place(at, to), symbol: number, value: value}, nil
	}
	value, to = value/unit, after
	for next := s.skipBlanks(to); digit(s.rune(next)); next = s.skipBlanks(to) {
		part, partEnd, ok := s.decimal(next)
		finer, after := s.angleMark(partEnd)
		if !ok || finer <= unit {
			break
		}
		value, unit, to = value+part/finer, finer, after
	}
	return token{place: s.place(at, to), symbol: angleNumber, value: value}, nil
}

func (s *scanner) angleMark(at int) (unit float64, to int) {
	if unit = perDegree[s.rune(at)]; unit == 60 && perDegree[s.rune(at+1)] == 60 {
		return 3600, at + 2
	}
	return unit, at + 1
}

func (s *scanner) decimal(at int) (value float64, to int, ok bool) {
	to = s.skip(at, digit)
	if r := s.rune(to); (r == '.' || r == ',') && digit(s.rune(to+1)) {
		to = s.skip(to+1, digit)
	}
	if s.rune(to) == '.' && digit(s.rune(to+1)) {
		return 0, s.skip(to+1, digit), false
	}
	to = s.exponent(to)
	text := strings.NewReplacer(",", ".", "−", "-").Replace(string(s.text[at:to]))
	value, err := strconv.ParseFloat(text, 64)
	return value, to, err == nil
}

// exponent passes the e-5 of 1e-5, but not the link of 2E1.
func (s *scanner) exponent(at int) int {
	if r := s.rune(at); r != 'e' && r != 'E' {
		return at
	}
	digits := at + 1
	if strings.ContainsRune("+-−", s.rune(digits)) {
		digits++
	}
	if t, _, isLink := s.link(at); !digit(s.rune(digits)) || isLink && len(t.text) > 1 && t.likeness < sameButCase {
		return at
	}
	return s.skip(digits, digit)
}

func (s *scanner) superscript(at int) (token, *Error) {
	p := s.place(at, s.skip(at, raised))
	power, err := strconv.Atoi(strings.Map(func(r rune) rune { return superscripts[r] }, p.text))
	if err != nil {
		return token{}, p.error(kindNumber)
	}
	return token{place: p, symbol: superscript, value: float64(power)}, nil
}
