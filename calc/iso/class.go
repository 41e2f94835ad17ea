package iso

import (
	"math"
	"strings"
)

// Class is a tolerance class (поле допуска) such as H7 or js6.
type Class struct {
	Letters string // Latin: capitals for a hole, small letters for a shaft
	Grade   Grade
}

// ParseClass reads a class in Latin letters. The first letter decides between hole and shaft, so
// the old spelling Js7 is JS7.
func ParseClass(text string) (Class, error) {
	text = strings.TrimSpace(text)
	letters := strings.TrimRight(text, "0123456789")
	grade, err := gradeNumbered(text[len(letters):])
	c := Class{strings.TrimSpace(letters), grade}
	if err != nil || !c.known() {
		return Class{}, ErrNotEstablished
	}
	if c.Hole() {
		return Class{strings.ToUpper(c.Letters), grade}, nil
	}
	return Class{c.shaft(), grade}, nil
}

func (c Class) String() string { return c.Letters + c.Grade.number() }

// Hole reports whether the class is that of an internal size.
func (c Class) Hole() bool { return c.Letters != "" && 'A' <= c.Letters[0] && c.Letters[0] <= 'Z' }

// shaft is the letters by which the tables are keyed: holes are derived from shafts.
func (c Class) shaft() string {
	return strings.Map(func(r rune) rune {
		if 'A' <= r && r <= 'Z' {
			return r - 'A' + 'a'
		}
		return r
	}, c.Letters)
}

func (c Class) known() bool {
	s := c.shaft()
	return s == "js" || s == "j" || clearances[s] != nil || interferences[s] != nil
}

// Deviations gives the limit deviations of the class for a nominal size.
func (c Class) Deviations(size float64) (upper, lower float64, err error) {
	it, err := c.Grade.micrometres(size)
	if err != nil {
		return 0, 0, err
	}
	var edge float64 // the fundamental deviation in µm
	isUpper := c.Hole()
	switch s := c.shaft(); {
	case s == "js":
		edge, isUpper = it/2, true
	case s == "j" && c.Hole():
		edge, err = lookUp(holesJ[c.Grade], fineSteps, size)
	case s == "j":
		edge, err = lookUp(shaftsJ[c.Grade], fineSteps, size)
	case clearances[s] != nil:
		edge, err = clearance(s, size)
		if isUpper = !c.Hole(); isUpper {
			edge = -edge
		}
	case c.Hole():
		edge, err = tightHole(s, c.Grade, size)
	case s == "k" && (c.Grade < 4 || c.Grade > 7):
		edge = 0
	default:
		edge, err = lookUp(interferences[s], fineSteps, size)
	}
	switch {
	case err != nil:
		return 0, 0, err
	case isUpper:
		return millimetres(edge), millimetres(edge - it), nil
	default:
		return millimetres(edge + it), millimetres(edge), nil
	}
}

func clearance(shaft string, size float64) (float64, error) {
	switch {
	case (shaft == "a" || shaft == "b") && upTo(size, 1):
		return 0, ErrNotEstablished
	case shaft == "ef" && !upTo(size, 18) && upTo(size, 30):
		return 0, ErrDisputed
	}
	return lookUp(clearances[shaft], fineSteps, size)
}

// tightHole is ES of the holes K to ZC in µm: −ei of the shaft, plus Δ = IT(n) − IT(n−1) in the
// fine grades, so that P7/h6 is the same fit as H7/p6.
func tightHole(shaft string, g Grade, size float64) (float64, error) {
	ei, err := lookUp(interferences[shaft], fineSteps, size)
	if err != nil {
		return 0, err
	}
	lastWithDelta := Grade(7)
	if shaft == "k" || shaft == "m" || shaft == "n" {
		lastWithDelta = 8
	}
	middling := !upTo(size, 3) && upTo(size, 500)
	switch {
	case shaft == "k" && g > 8 && !upTo(size, 3), shaft == "n" && g > 8 && upTo(size, 1):
		return 0, ErrNotEstablished
	case shaft == "n" && g > 8 && middling:
		return 0, nil
	case shaft == "m" && g == 6 && !upTo(size, 250) && upTo(size, 315):
		return -9, nil // the one exception that the standard makes; the rule gives −11
	case !middling || g > lastWithDelta:
		return -ei, nil
	case g < 3:
		return 0, ErrNotEstablished // Δ starts at IT3
	}
	i := step(mainSteps, size)
	return standardTolerances[g-finest][i] - standardTolerances[g-finest-1][i] - ei, nil
}

// Agrees reports whether deviations written beside the class are its own. For js and JS in grades
// 7 to 11 it also takes those of GOST 25347-82, which rounds an odd tolerance down to an even one.
func (c Class) Agrees(size, upper, lower float64) bool {
	es, ei, err := c.Deviations(size)
	if err != nil {
		return false
	}
	near := func(es, ei float64) bool { return math.Abs(upper-es) < noise && math.Abs(lower-ei) < noise }
	if near(es, ei) {
		return true
	}
	half := math.Floor(es*1000+noise) / 1000
	return c.shaft() == "js" && c.Grade >= 7 && c.Grade <= 11 && near(half, -half)
}
