package notation

import (
	"errors"
	"math"
	"strings"

	"dimchain/calc"
	"dimchain/calc/iso"
)

func classFault(err error) Fault {
	switch {
	case errors.Is(err, iso.ErrSize):
		return ClassTooLarge
	case errors.Is(err, iso.ErrDisputed):
		return ClassDisputed
	default:
		return NoSuchClass
	}
}

func (p *parser) millimetres(x float64) float64 { return Convert(x, p.Wanted, Millimetre) }

func (p *parser) byStandard(upper, lower float64) {
	p.size.Form, p.size.ByClass = Toleranced, true
	p.size.Upper, p.size.Lower = Convert(upper, Millimetre, p.Wanted), Convert(lower, Millimetre, p.Wanted)
}

// class applies a class, or checks it against the figures typed beside it, which outrank it.
func (p *parser) class(t token) error {
	if t.oldFit && p.size.Form == Toleranced {
		return nil
	} else if t.oldFit {
		return OldFit
	}
	class, err := iso.ParseClass(t.class)
	if t.sign != 0 {
		return BadSyntax
	}
	if err != nil {
		return NoSuchClass
	}
	p.size.Class = class.String()
	if p.size.Form == Toleranced {
		if !ClassAgrees(p.size.Class, p.size.Size, p.Wanted) {
			p.size.Doubt = ClassMismatch
		}
		return nil
	}
	upper, lower, err := class.Deviations(p.millimetres(math.Abs(p.size.Nominal)))
	if err != nil {
		return classFault(err)
	}
	p.byStandard(upper, lower)
	return nil
}

// ClassAgrees reports whether the deviations are those of the class. Where the standard gives
// none to compare with, they stand.
func ClassAgrees(name string, size calc.Size, unit Unit) bool {
	class, err := iso.ParseClass(name)
	if err != nil {
		return false
	}
	nominal := Convert(math.Abs(size.Nominal), unit, Millimetre)
	if _, _, err := class.Deviations(nominal); err != nil {
		return !errors.Is(err, iso.ErrNotEstablished)
	}
	return class.Agrees(nominal, Convert(size.Upper, unit, Millimetre), Convert(size.Lower, unit, Millimetre))
}

// grade reads ±IT14/2, +IT14, −IT14 and IT14.
func (p *parser) grade(t token) error {
	grade, err := iso.ParseGrade(t.class)
	if err != nil {
		return NoSuchClass
	}
	if t.sign == '±' && t.value == 0 {
		return BadSyntax
	}
	width, err := iso.Tolerance(grade, p.millimetres(math.Abs(p.size.Nominal)))
	if p.size.Form == Toleranced {
		// GOST 25347-82 takes 1 µm off an odd tolerance before halving it.
		if err == nil && math.Abs(p.millimetres(p.size.Tolerance())-width) > 0.00101 {
			p.size.Class, p.size.Doubt = grade.String(), ClassMismatch
		}
		return nil
	}
	if err != nil {
		return classFault(err)
	}
	switch t.sign {
	case '±':
		p.byStandard(width/2, -width/2)
	case '-':
		p.byStandard(0, -width)
	case '+':
		p.byStandard(width, 0)
	default:
		p.byStandard(width, 0)
		p.size.Form = Width
	}
	return nil
}

// ParseFit reads a hole with its shaft: 25H7/g6, Ø5H12/4,8h11, "5 +0,12/0; 4,8 0/−0,075", or
// Ø4,5H13/M4 for a screw. The error is BadSyntax where the text is not a pair at all.
func ParseFit(text string, units Units) (hole, shaft Size, err error) {
	err = BadSyntax
	if len(text) > longestSize {
		return hole, shaft, err
	}
	text = strings.NewReplacer(" и ", ";", " and ", ";", " & ", ";").Replace(Normal(text))
	for i, r := range text {
		if r != '/' && r != ';' && r != '\\' && r != ' ' {
			continue
		}
		first, second, fault := parsePair(text[:i], strings.Trim(text[i+1:], " ¦"), r != ' ', units)
		if fault == nil {
			if shaftClass(first.Class) && second.Class != "" && !shaftClass(second.Class) {
				return second, first, nil
			}
			return first, second, nil
		}
		if errors.Is(fault, NoSuchClass) || errors.Is(fault, ClassTooLarge) || errors.Is(fault, ClassDisputed) {
			err = fault
		}
	}
	return hole, shaft, err
}

func shaftClass(class string) bool { return class != "" && class[0] >= 'a' }

func parsePair(left, right string, separated bool, units Units) (first, second Size, err error) {
	if first, err = ParseSize(left, units); err != nil {
		return first, second, err
	}
	latin := strings.Map(Latin, right)
	thread, screw := strings.CutPrefix(latin, "M")
	switch {
	case screw && separated:
		diameter, _, _ := strings.Cut(strings.ReplaceAll(thread, "×", "x"), "x")
		second, err = ParseSize(diameter, Units{Millimetre, units.Wanted})
		second.Form = Toleranced
	case separated && latin != "" && 'a' <= latin[0] && latin[0] <= 'z' && first.Class != "":
		second, err = ParseField(right, first, units)
	default:
		second, err = ParseSize(right, units)
	}
	if err != nil {
		return first, second, err
	}
	sized := func(s Size) bool { return (s.Form == Toleranced || s.Form == Limits) && !s.Angular }
	if !sized(first) || !sized(second) || min(first.Nominal, second.Nominal) <= max(first.Nominal, second.Nominal)/3 {
		return first, second, BadSyntax
	}
	return first, second, nil
}
