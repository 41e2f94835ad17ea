package notation

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"dimchain/calc"
)

// Form says what a text gives of a size.
type Form uint8

// The forms.
const (
	Bare          Form = iota // 20
	Toleranced                // 20 ±0,1
	Limits                    // 9,8…10,1: the nominal is the middle
	Width                     // 20 IT14: Upper is the tolerance, and where it lies is not said
	OpenTolerance             // 60 ?
	Unknown                   // ?
	AtLeast                   // ≥ 0,2: the bound is in Nominal
	AtMost                    // ≤ 0,5
)

// Doubt is a choice made in reading that the user should hear of.
type Doubt uint8

// The doubts.
const (
	NoDoubt        Doubt = iota
	ClassMismatch        // the figures are not those of the class beside them
	DashAsRange          // 9,8-10,1 was read as limits
	DashAsMinus          // 10,1-9,8 was read as a deviation
	MicronsForAll        // the µm after 500 ±20 was taken for the nominal too
	MicronsForPart       // the µm after 20 ±50 was taken for the deviations alone
)

// Size is a size as it was read. Its nominal may be negative.
type Size struct {
	calc.Size
	Form    Form
	Angular bool   // the figures are degrees
	Class   string // as typed, in Latin letters
	// ByClass is true where the deviations come from the standard, so they are those of the magnitude.
	ByClass bool
	Doubt   Doubt
	// Resolution is the unit of the last digit typed in the deviations; 0 where none were typed.
	Resolution float64
	// Unit is the unit typed with the nominal, if any.
	Unit Unit
}

// Fault is why a text is not a size. Its value is the variant of the message.
type Fault string

// The faults.
const (
	BadSyntax     Fault = "syntax"
	Unsigned      Fault = "unsigned"
	MixedUnits    Fault = "units"
	Reversed      Fault = "reversed"
	NoSuchClass   Fault = "class"
	OldFit        Fault = "ost"
	ClassTooLarge Fault = "class-size"
	ClassDisputed Fault = "class-disputed"
)

func (f Fault) Error() string { return string(f) }

// Units says what a figure without a unit is in, and what lengths are wanted in. Angles come in degrees.
type Units struct {
	Typed, Wanted Unit
}

// longestSize keeps the work on a cell of prose small.
const longestSize = 200

type parser struct {
	Units
	tokens []token
	size   Size
}

func newParser(text string, units Units) (*parser, error) {
	if len(text) > longestSize {
		return nil, BadSyntax
	}
	tokens, ok := lex(withoutName(Normal(text)), units.Typed.Kind == Angle)
	if !ok || len(tokens) == 0 {
		return nil, BadSyntax
	}
	p := &parser{Units: units, tokens: tokens}
	return p, p.spreadUnits()
}

// withoutName drops the "А1 =" before a size.
func withoutName(text string) string {
	const longestName = len("Ав_12¦ ")
	name, size, named := strings.Cut(text, "=")
	if first, _ := utf8.DecodeRuneInString(name); named && len(name) <= longestName && unicode.IsLetter(first) {
		return size
	}
	return text
}

// spreadUnits gives every figure a unit: its own, else the next one typed, else the one before.
func (p *parser) spreadUnits() error {
	var next Unit
	for _, t := range p.tokens {
		if t.unit.Kind == NoUnit {
			continue
		}
		if next.Kind != NoUnit && next.Kind != t.unit.Kind {
			return MixedUnits
		}
		next = t.unit
	}
	first := p.tokens[0]
	for i := len(p.tokens) - 1; i >= 0; i-- {
		if t := &p.tokens[i]; t.unit.Kind != NoUnit {
			next = t.unit
		} else if t.kind == tokenNumber {
			t.unit = next
		}
	}
	p.size.Angular = next.Kind == Angle || next.Kind == NoUnit && p.Typed.Kind == Angle
	if first.kind == tokenNumber && first.unit.Kind == NoUnit && len(p.tokens) > 1 && first.sign != '±' {
		p.nominalUnit()
	}
	p.size.Unit = p.tokens[0].unit
	return nil
}

// nominalUnit decides whether a fine unit after the deviations is the nominal's too.
func (p *parser) nominalUnit() {
	nominal, second := &p.tokens[0], p.tokens[1]
	if second.kind != tokenNumber {
		return
	}
	switch {
	case nominal.unit.Kind == Angle && nominal.unit.Factor < 1:
		nominal.unit = Degree
	case nominal.unit == Micrometre && p.Typed != Micrometre && nominal.value != 0:
		p.size.Doubt = MicronsForAll
		if max(second.value, p.tokens[len(p.tokens)-1].value) >= nominal.value/10 {
			nominal.unit, p.size.Doubt = Unit{}, MicronsForPart
		}
	}
}

func (p *parser) scale(t token, x float64) float64 {
	from, to := t.unit, p.Wanted
	if p.size.Angular {
		to = Degree
	}
	switch {
	case from.Kind != NoUnit:
	case p.size.Angular && p.Typed.Kind != Angle:
		from = Degree
	default:
		from = p.Typed
	}
	return Convert(x, from, to)
}

func (p *parser) value(t token) float64 { return p.scale(t, t.signed()) }

func (p *parser) noteDigits(t token) {
	if t.value == 0 {
		return
	}
	step := p.scale(t, math.Pow10(-t.decimals))
	if p.size.Resolution == 0 || step < p.size.Resolution {
		p.size.Resolution = step
	}
}

func (p *parser) is(kinds ...tokenKind) bool {
	if len(p.tokens) != len(kinds) {
		return false
	}
	for i, kind := range kinds {
		if p.tokens[i].kind != kind {
			return false
		}
	}
	return true
}

// ParseSize reads a whole size. The error is a Fault.
func ParseSize(text string, units Units) (Size, error) {
	p, err := newParser(text, units)
	if err != nil {
		return Size{}, err
	}
	if err := p.whole(); err != nil {
		return Size{}, err
	}
	return p.size, nil
}

func (p *parser) whole() error {
	t := p.tokens
	switch {
	case p.is(tokenQuery), p.is(tokenQuery, tokenQuery):
		p.size.Form = Unknown
	case p.is(tokenAtLeast, tokenNumber), p.is(tokenNumber, tokenAtLeast):
		return p.bound(AtLeast)
	case p.is(tokenAtMost, tokenNumber), p.is(tokenNumber, tokenAtMost), p.is(tokenRange, tokenNumber):
		return p.bound(AtMost)
	case p.is(tokenNumber, tokenAtLeast, tokenNumber, tokenAtMost), p.is(tokenNumber, tokenAtMost, tokenNumber, tokenAtLeast):
		return p.limits(t[0], t[2])
	case p.is(tokenAtLeast, tokenNumber, tokenAtMost, tokenNumber), p.is(tokenAtMost, tokenNumber, tokenAtLeast, tokenNumber):
		return p.limits(t[1], t[3])
	case t[0].kind != tokenNumber:
		return BadSyntax
	case p.is(tokenNumber, tokenRange, tokenNumber), p.is(tokenNumber, tokenSlash, tokenNumber) && closeLimits(t[0], t[2]):
		return p.limits(t[0], t[2])
	case t[0].sign == '±', p.is(tokenNumber, tokenSlash, tokenNumber) && (t[0].sign != 0 || t[0].value == 0):
		return p.field()
	case p.is(tokenNumber, tokenSlash, tokenNumber), p.is(tokenNumber, tokenNumber) && t[0].sign == '+' && t[1].sign == '-':
		return BadSyntax
	case p.is(tokenNumber, tokenNumber) && p.dashIsRange():
		t[1].sign = 0
		return p.limits(t[0], t[1])
	default:
		p.size.Nominal, p.tokens = p.value(t[0]), t[1:]
		return p.field()
	}
	return nil
}

// closeLimits tells the limits 10,1/9,8 from a fraction.
func closeLimits(a, b token) bool {
	return a.sign == 0 && b.sign == 0 && a.decimals+b.decimals > 0 && min(a.value, b.value) > 0.7*max(a.value, b.value)
}

// dashIsRange is true where a minus would take a size below zero.
func (p *parser) dashIsRange() bool {
	nominal, second := p.value(p.tokens[0]), p.tokens[1]
	if second.sign != '-' || second.script != baseline || nominal <= 0 {
		return false
	}
	switch drop := -p.value(second); {
	case drop > nominal:
		p.size.Doubt = DashAsRange
		return true
	case drop > 0.7*nominal && nominal > 1:
		p.size.Doubt = DashAsMinus
	}
	return false
}

func (p *parser) bound(form Form) error {
	number := p.tokens[0]
	if number.kind != tokenNumber {
		number = p.tokens[1]
	}
	if number.sign == '±' {
		return BadSyntax
	}
	p.size.Form, p.size.Nominal = form, p.value(number)
	return nil
}

func (p *parser) limits(a, b token) error {
	if a.sign == '±' || b.sign == '±' {
		return BadSyntax
	}
	p.noteDigits(a)
	p.noteDigits(b)
	p.size.Form, p.size.Size = Limits, Between(min(p.value(a), p.value(b)), max(p.value(a), p.value(b)))
	return nil
}

// Between is the size with these limits and its nominal in the middle.
func Between(low, high float64) calc.Size {
	half := Difference(high, low) / 2
	return calc.Size{Nominal: Difference(high, -low) / 2, Upper: half, Lower: 0 - half}
}
