package calc

import (
	"math"

	"dimchain/calc/iso"
)

// angleStep is the finest angle put on a drawing, in degrees.
const angleStep = 0.001

// stepOf is what a link's assigned tolerance is rounded to: 1 µm in the chain's unit. In inches
// it is the round figure just under that.
func (s system) stepOf(l Link) float64 {
	if l.Angular {
		return angleStep
	}
	return stepIn(s.chain.Unit)
}

// step is the same for the closing link.
func (s system) step() float64 { return stepIn(s.unit) }

func stepIn(u Unit) float64 {
	switch u {
	case Degree:
		return angleStep
	case Inch:
		return 0.00001
	default:
		return 0.001 / u.Millimetres()
	}
}

// tidy takes binary noise off a size that is meant to be a short decimal.
func tidy(x float64) float64 {
	const perUnit = 1e11
	return math.Round(x*perUnit)/perUnit + 0 // +0 turns −0 into 0
}

// nearInteger forgives a count of steps its binary rounding.
const nearInteger = 1e-6

func floorTo(x, step float64) float64 { return tidy(math.Floor(x/step+nearInteger) * step) }
func ceilTo(x, step float64) float64  { return tidy(math.Ceil(x/step-nearInteger) * step) }
func roundTo(x, step float64) float64 { return tidy(math.Round(x/step) * step) }

// place lays a tolerance into the metal: +T/0 for a hole, 0/−T for a shaft, else ±T/2.
func place(nominal, tolerance float64, surface Surface) Size {
	switch surface {
	case Hole:
		return Size{nominal, tolerance, 0}
	case Shaft:
		return Size{nominal, 0, -tolerance}
	default:
		return Size{nominal, tolerance / 2, -tolerance / 2}
	}
}

// The ISO 286 grades that are assigned.
const (
	finestGrade   iso.Grade = 1
	coarsestGrade iso.Grade = 18
)

// isoSize is the link's nominal in millimetres. A nominal of 0, such as a run-out, takes the first
// step of the tables.
func isoSize(l Link, unit Unit) (float64, bool) {
	scale := unit.Millimetres()
	if l.Angular || scale == 0 {
		return 0, false
	}
	if l.Nominal == 0 {
		return 3, true
	}
	return tidy(l.Nominal * scale), true
}

// ToleranceUnit is the tolerance unit i of a link, in µm.
func ToleranceUnit(l Link, unit Unit) float64 {
	size, _ := isoSize(l, unit)
	return iso.Unit(size)
}

// GradeOf is the coarsest ISO grade whose tolerance a link allows: the grade that it takes to make
// it. There is none for an angle, or for a tolerance finer than IT1.
func GradeOf(l Link, unit Unit) (iso.Grade, bool) {
	return system{chain: &Chain{Unit: unit}}.gradeOf(l)
}

// gradeTolerance is the standard tolerance of a link in the chain's unit.
func (s system) gradeTolerance(l Link, grade iso.Grade) (float64, bool) {
	size, ok := isoSize(l, s.chain.Unit)
	if !ok {
		return 0, false
	}
	tolerance, err := iso.Tolerance(grade, size)
	return tolerance / s.chain.Unit.Millimetres(), err == nil
}

func (s system) gradeOf(l Link) (iso.Grade, bool) {
	for grade := coarsestGrade; grade >= finestGrade; grade-- {
		if tolerance, ok := s.gradeTolerance(l, grade); ok && atMost(tolerance, l.Tolerance()) {
			return grade, true
		}
	}
	return 0, false
}

// classOf names the basic class (H, h or js) that a link's deviations amount to, if any.
func (s system) classOf(l Link) string {
	if l.Nominal == 0 || l.Joint != nil || s.chain.Unit.Millimetres() != 1 {
		return ""
	}
	var letters string
	switch {
	case l.Lower == 0:
		letters = "H"
	case l.Upper == 0:
		letters = "h"
	case same(l.Mid(), 0):
		letters = "js"
	default:
		return ""
	}
	grade, ok := s.gradeOf(l)
	if tolerance, _ := s.gradeTolerance(l, grade); !ok || !same(tolerance, l.Tolerance()) {
		return ""
	}
	return iso.Class{Letters: letters, Grade: grade}.String()
}
