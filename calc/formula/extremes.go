package formula

import "math"

// Extremes is the range of a formula over the fields of its links.
type Extremes struct {
	Min, Max     float64   // never narrower than the truth
	AtMin, AtMax []float64 // the sizes that come nearest to them
	Proven       bool      // they are attained there; if false, the true range may be narrower
}

// Extremes finds the least and the greatest value for sizes between lo and hi, inside the fields
// as well as at their ends. Where the formula is undefined for some such sizes, the error is an
// *Error that holds them.
func (f *Formula) Extremes(lo, hi []float64) (Extremes, error) {
	fields := boxOf(lo, hi)
	e := newEnclosure(f.tape, len(f.used))
	e.effort = f.effort
	if fault := e.checkDomain(f.root, fields); fault != nil {
		return Extremes{}, fault
	}
	r := e.extremes(f.root, fields)
	if width := r.Max - r.Min; math.IsNaN(width) || math.IsInf(width, 0) {
		at := r.AtMax
		if math.IsInf(r.Min, 0) {
			at = r.AtMin
		}
		return Extremes{}, f.tape[f.root].undefined(kindUnbounded, at)
	}
	return r, nil
}

// Hasty is the same formula with a search for extremes that gives up fifty times sooner. Its bounds
// are as safe, but are less often proven.
func (f *Formula) Hasty() *Formula {
	hasty := *f
	hasty.effort = mostWork / 50
	return &hasty
}

func (e *enclosure) extremes(root int, fields box) Extremes {
	low, high := e.highest(root, -1, fields), e.highest(root, 1, fields)
	return Extremes{0 - low.bound, high.bound, low.sizes, high.sizes, low.proven && high.proven}
}

func (n node) undefined(kind Kind, at []float64) *Error {
	fault := n.place.error(kind)
	fault.At = at
	return fault
}
