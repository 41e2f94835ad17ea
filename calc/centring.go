package calc

import (
	"math"
	"slices"
)

// reach gives the field of the closing link that must lie within a requirement.
type reach func(system) Range

func byMethod(probabilistic bool) reach {
	return func(s system) Range { return s.field(probabilistic) }
}

// centringShift moves a field to the middle of the requirement, or just inside a one-sided one.
func centringShift(required, field Range) float64 {
	switch {
	case required.Bounded():
		return required.Mid() - field.Mid()
	case field.Min < required.Min:
		return required.Min - field.Min
	case field.Max > required.Max:
		return required.Max - field.Max
	default:
		return 0
	}
}

// recentred moves the field of link i so that the closing link lies in the middle of the
// requirement, to limits round enough for a drawing. It fails where the requirement still does not hold.
func (s system) recentred(i int, required Range, field reach) (system, bool) {
	// A sum needs one round. A formula needs more, and so does a safety factor, which scales a shift too.
	const rounds, patience = 30, 3
	l, step := s.links[i], s.stepOf(s.links[i])
	from := func(lower float64) system { return s.withSize(i, Size{l.Nominal, lower + l.Tolerance(), lower}) }
	lower, gain := l.Lower, 1.0
	if l.Ratio == 0 {
		return s, false
	}
	now := field(s)
	off := centringShift(required, now)
	for round := 0; round < rounds && math.Abs(off/l.Ratio) > step/100; round++ {
		shift := off / l.Ratio / gain
		lower += shift
		now = field(from(lower))
		next := centringShift(required, now)
		if round >= patience && math.Abs(next) > 0.9*math.Abs(off) {
			break // the function turns back before it gets there
		}
		if slope := (off - next) / (shift * l.Ratio); required.Bounded() && slope > 0.1 {
			gain = slope
		}
		off = next
	}
	if math.IsNaN(off+lower) || math.IsInf(off+lower, 0) || now.Width() > required.Width()+math.Abs(l.Ratio)*step || l.Nominal > 0 && l.Nominal+lower <= 0 {
		return s, false
	}
	candidates := []float64{roundTo(lower, step), floorTo(lower, step), ceilTo(lower, step), roundTo(lower, step/2), roundTo(lower, step/20)}
	if same(lower, -l.Tolerance()/2) {
		candidates[0] = -l.Tolerance() / 2 // ± needs no round limits
	}
	for n, candidate := range candidates {
		if slices.Contains(candidates[:n], candidate) {
			continue
		}
		if moved := from(candidate); required.Holds(field(moved)) {
			return moved, true
		}
	}
	return s, false
}

// balancingAmong picks the link that centres a chain: the one marked so, else the largest length.
func (s system) balancingAmong(links []int) int {
	rank := func(i int) float64 {
		switch l := &s.links[i]; {
		case l.Ratio == 0:
			return math.Inf(-1)
		case l.Unknown == UnknownSize:
			return math.Inf(1)
		case l.Role == Balancing:
			return math.MaxFloat64
		case l.Angular:
			return -1
		default:
			return l.Nominal
		}
	}
	best := links[0]
	for _, i := range links {
		if rank(i) > rank(best) {
			best = i
		}
	}
	return best
}

// mover picks the link whose field a remedy moves: the one marked as balancing, else the largest of
// those with a fair ratio, since a weak link would have to move far. A field that starts at a nominal
// of 0, such as a run-out, stays where it is.
func (s system) mover(links []int) (int, bool) {
	const fair = 0.25 // of the largest ratio among the lengths
	if marked := s.withRole(Balancing); marked != nil && s.links[marked[0]].Ratio != 0 {
		return marked[0], true
	}
	links = slices.DeleteFunc(slices.Clone(links), func(i int) bool {
		l := &s.links[i]
		return l.Ratio == 0 || l.Nominal == 0 && l.Lower == 0 && !l.Angular
	})
	if len(links) == 0 {
		return 0, false
	}
	var largest float64
	for _, i := range links {
		if l := &s.links[i]; !l.Angular {
			largest = max(largest, math.Abs(l.Ratio))
		}
	}
	return s.balancingAmong(slices.DeleteFunc(links, func(i int) bool { return math.Abs(s.links[i].Ratio) < fair*largest })), true
}
