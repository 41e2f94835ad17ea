package calc

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"dimchain/calc/iso"
)

// rung is a link's tolerance at a grade, for any link. An angle takes that of a 100 mm side, and a
// length beyond the ISO tables that of the last step in proportion.
func (s system) rung(l Link, grade iso.Grade) float64 {
	const side, longest, shortest = 100.0, 3150.0, 3.0
	size, isLength := isoSize(l, s.chain.Unit)
	if !isLength {
		size = side
	}
	tolerance, _ := iso.Tolerance(grade, min(longest, max(shortest, size)))
	if !isLength {
		return floorTo(tolerance/side*180/math.Pi, angleStep)
	}
	return floorTo(tolerance*max(1, size/longest)/s.chain.Unit.Millimetres(), s.stepOf(l)/10)
}

// narrowed keeps the way the field lies: its class letter, else its zero deviation, else its middle.
func (s system) narrowed(l Link, grade iso.Grade, tolerance float64) Link {
	if class, err := iso.ParseClass(l.Class); err == nil && s.chain.Unit.Millimetres() == 1 {
		class.Grade = grade
		if upper, lower, err := class.Deviations(l.Nominal); err == nil && same(upper-lower, tolerance) {
			l.Size, l.Class = Size{l.Nominal, upper, lower}, class.String()
			return l
		}
	}
	switch {
	case l.Lower == 0:
		return s.resized(l, place(l.Nominal, tolerance, Hole))
	case l.Upper == 0:
		return s.resized(l, place(l.Nominal, tolerance, Shaft))
	case same(l.Mid(), 0):
		return s.resized(l, place(l.Nominal, tolerance, OtherSurface))
	default:
		lower := roundTo(l.Mid()-tolerance/2, s.stepOf(l))
		return s.resized(l, Size{l.Nominal, lower + tolerance, lower})
	}
}

// changeable lists the links whose field a technologist can alter to any effect.
func (s system) changeable() []int {
	links := indicesOf(s.links, func(l Link) bool { return (l.Ratio != 0 || s.curve != nil) && l.Joint == nil })
	return slices.DeleteFunc(links, func(i int) bool { _, unused := slices.BinarySearch(s.unused, i); return unused })
}

// ownMade leaves the bought-in parts out, unless there are no others.
func (s system) ownMade() []int {
	if own := slices.DeleteFunc(s.changeable(), func(i int) bool { return s.links[i].Bought() }); len(own) > 0 {
		return own
	}
	return s.changeable()
}

// capped gives each of the links no more than the tolerance of the grade.
func (s system) capped(links []int, grade iso.Grade) system {
	all := slices.Clone(s.links)
	for _, i := range links {
		if tolerance := s.rung(all[i], grade); !atMost(all[i].Tolerance(), tolerance) {
			all[i] = s.narrowed(all[i], grade, tolerance)
		}
	}
	return s.with(all)
}

func (s system) differing(other system) []int {
	var changed []int
	for i := range s.links {
		if s.links[i].Size != other.links[i].Size {
			changed = append(changed, i)
		}
	}
	return changed
}

// holding returns the chain as it is where it holds, and else with one of the links re-centred.
func (s system) holding(movable []int, field reach) (system, bool) {
	required, now := *s.chain.Required, field(s)
	if required.Holds(now) {
		return s, true
	}
	// The width of a formula's field, or of an envelope, depends a little on where it lies.
	const hopeless = 1.5
	if now.Width() > hopeless*required.Width() {
		return s, false
	}
	if i, ok := s.mover(movable); ok {
		return s.recentred(i, required, field)
	}
	return s, false
}

// tightened finds the coarsest grade that holds the requirement, and then spares what links it can:
// first altogether, then by one grade, beginning with those that gain least.
func (s system) tightened(links []int, field reach, probabilistic bool) (system, iso.Grade, bool) {
	works := func(t system) bool { _, ok := t.holding(s.differing(t), field); return ok }
	grade := coarsestGrade - iso.Grade(sort.Search(int(coarsestGrade), func(n int) bool {
		return works(s.capped(links, coarsestGrade-iso.Grade(n)))
	}))
	if grade < finestGrade {
		return s, 0, false
	}
	best := s.capped(links, grade)
	for _, looser := range []system{s, s.capped(links, min(grade+1, coarsestGrade))} {
		gain := func(i int) float64 {
			w := s.weight(&s.links[i], probabilistic)
			before, after := w*looser.links[i].Tolerance(), w*best.links[i].Tolerance()
			if probabilistic {
				return before*before - after*after
			}
			return before - after
		}
		order := slices.DeleteFunc(best.differing(looser), func(i int) bool { return looser.links[i].Tolerance() <= best.links[i].Tolerance() })
		slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(gain(i), gain(j)) })
		sparing := func(count int) system {
			all := slices.Clone(best.links)
			for _, i := range order[:count] {
				all[i] = looser.links[i]
			}
			return s.with(all)
		}
		// A long chain is spared in lots, so that the number of tries does not grow with it.
		const mostLots = 63
		lot := 1 + len(order)/mostLots
		best = sparing(lot * sort.Search(len(order)/lot, func(n int) bool { return !works(sparing(lot * (n + 1))) }))
	}
	best, ok := best.holding(s.differing(best), field)
	return best, grade, ok
}
