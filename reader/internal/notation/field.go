package notation

import (
	"strings"
)

// ParseField reads what follows a nominal in a column of its own: a class, deviations or both.
// A lone number without a sign is a Width.
func ParseField(text string, nominal Size, units Units) (Size, error) {
	if nominal.Angular && units.Typed.Kind != Angle {
		units.Typed = Degree
	}
	p, err := newParser(text, units)
	if err != nil {
		return Size{}, err
	}
	if p.size.Doubt != NoDoubt {
		p.size.Doubt, p.tokens[0].unit = NoDoubt, Micrometre
	}
	p.size.Nominal, p.size.Unit = nominal.Nominal, Unit{}
	switch t := p.tokens; {
	case p.is(tokenNumber) && t[0].sign == 0:
		p.noteDigits(t[0])
		p.size.Form, p.size.Upper = Width, p.value(t[0])
	case p.is(tokenNumber, tokenRange, tokenNumber) && t[0].sign+t[2].sign != 0:
		t[1].kind = tokenSlash
		fallthrough
	default:
		err = p.field()
	}
	return p.size, err
}

// field reads the tokens after the nominal.
func (p *parser) field() error {
	if p.is(tokenQuery) {
		p.size.Form = OpenTolerance
		return nil
	}
	var class token
	figures := make([]token, 0, 2)
	for i := 0; i < len(p.tokens); i++ {
		switch t := p.tokens[i]; {
		case t.kind == tokenNumber:
			figures = append(figures, t)
		case t.kind == tokenClass && class.kind == tokenEnd:
			class = t
			if rest := p.tokens[i+1:]; t.sign == '±' && len(rest) > 1 && rest[0].kind == tokenSlash && rest[1].value == 2 {
				class.value = 0.5
				i += 2
			}
		case t.kind != tokenSlash || i+1 == len(p.tokens) || p.tokens[i+1].kind != tokenNumber:
			return BadSyntax
		}
	}
	if err := p.deviations(figures); err != nil || class.kind == tokenEnd {
		return err
	}
	if p.size.Angular {
		return MixedUnits
	}
	if strings.HasPrefix(strings.ToUpper(class.class), "IT") {
		return p.grade(class)
	}
	return p.class(class)
}

func (p *parser) deviations(figures []token) error {
	if len(figures) == 0 {
		return nil
	}
	for _, t := range figures {
		if t.sign == 0 && (t.value != 0 || len(figures) == 1) {
			return Unsigned
		}
		if len(figures) > 2 || t.sign == '±' && len(figures) > 1 {
			return BadSyntax
		}
		p.noteDigits(t)
	}
	a, b := p.value(figures[0]), 0.0
	if figures[0].sign == '±' {
		b = 0 - a
	}
	if len(figures) == 2 {
		b = p.value(figures[1])
		if s, z := figures[0].script, figures[1].script; s == raised && z == lowered && a < b || s == lowered && z == raised && b < a {
			return Reversed
		}
	}
	p.size.Form, p.size.Upper, p.size.Lower = Toleranced, max(a, b), min(a, b)
	return nil
}
