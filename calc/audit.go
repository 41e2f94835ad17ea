package calc

import "math"

// Match names the method that reproduces a stated result. Its value is the word used in JSON.
type Match string

// The matches.
const (
	MatchesMaxMin        Match = "worst_case"
	MatchesProbabilistic Match = "probabilistic"
	MatchesNone          Match = "none"
)

// Slip is a common mistake in a chain worked by hand. Its value is the word used in JSON.
type Slip string

// The slips.
const (
	FlippedDirection Slip = "flipped_direction"
	NotSwapped       Slip = "deviations_not_swapped"
	MissedLink       Slip = "missed_link"
)

// Audit compares the result that a table states with ours, to the last printed digit.
type Audit struct {
	Matches          Match
	Stated, Computed Range
	// Wrong is false for a match, and for a closing link that reads as a requirement which is met.
	Wrong bool
	Slip  Slip  // empty where no single slip explains the difference
	Links []int // each link whose slip would explain it; all decreasing ones for a slip made throughout
}

func (s system) audit(r *Result) *Audit {
	stated := s.chain.Stated
	if stated == nil {
		return nil
	}
	a := &Audit{Matches: MatchesNone, Stated: stated.Limits(), Computed: r.WorstCase.Limits()}
	agrees := func(field Range) bool {
		return near(field.Min, a.Stated.Min, stated.Resolution) && near(field.Max, a.Stated.Max, stated.Resolution)
	}
	switch {
	case agrees(a.Computed):
		a.Matches = MatchesMaxMin
		return a
	case agrees(r.Probabilistic.Limits()):
		a.Matches, a.Computed = MatchesProbabilistic, r.Probabilistic.Limits()
		return a
	case stated.Total:
		a.Wrong = true
		a.Slip, a.Links = s.findSlip(r.WorstCase, stated.Resolution)
		s.note(Notice{Code: "stated-mismatch", Numbers: map[string]float64{
			"stated_min": a.Stated.Min, "stated_max": a.Stated.Max,
			"min": roundTo(a.Computed.Min, s.step()/10), "max": roundTo(a.Computed.Max, s.step()/10),
		}})
	case len(r.Assigned) == 0 && r.Verdict != PassCompensated:
		// A closing link may be a requirement, and a round requirement is often close to some slip by
		// chance. Only an exact agreement shows that it was worked out from the links.
		a.Slip, a.Links = s.findSlip(r.WorstCase, 0)
		halfRight := stated.Upper != 0 && same(a.Stated.Max, a.Computed.Max) || stated.Lower != 0 && same(a.Stated.Min, a.Computed.Min)
		a.Wrong = a.Slip != "" || halfRight || !a.Stated.Holds(a.Computed) && !a.Stated.Holds(r.Probabilistic.Checked)
	}
	return a
}

func near(a, b, resolution float64) bool { return atMost(math.Abs(a-b), resolution/2) }

// findSlip redoes max-min with each slip in turn. The nominal may have suffered with the
// deviations, or been copied from the drawing.
func (s system) findSlip(right Size, resolution float64) (Slip, []int) {
	if s.curve != nil {
		return "", nil
	}
	stated := s.chain.Stated.Size
	explains := func(change Size) bool {
		return (near(right.Nominal, stated.Nominal, resolution) || near(right.Nominal+change.Nominal, stated.Nominal, resolution)) &&
			near(right.Upper+change.Upper, stated.Upper, resolution) && near(right.Lower+change.Lower, stated.Lower, resolution)
	}
	notSwapped := func(l Link) Size {
		width := min(0, l.Ratio) * l.Tolerance()
		return Size{0, width, -width}
	}
	for _, slip := range []struct {
		name   Slip
		change func(Link) Size
	}{
		{FlippedDirection, func(l Link) Size {
			return Size{-2 * l.Ratio * l.Nominal, -2 * l.Ratio * l.Mid(), -2 * l.Ratio * l.Mid()}
		}},
		{NotSwapped, notSwapped},
		{MissedLink, func(l Link) Size { upper, lower := l.Effect(); return Size{-l.Ratio * l.Nominal, -upper, -lower} }},
	} {
		if links := indicesOf(s.links, func(l Link) bool { return explains(slip.change(l)) }); links != nil {
			return slip.name, links
		}
	}
	// Made throughout, the slip has two forms: the columns are subtracted as they stand, or simply added up.
	var subtracted, added float64
	for _, l := range s.links {
		subtracted += notSwapped(l).Upper
		added -= 2 * min(0, l.Ratio) * l.Mid()
	}
	if explains(Size{0, subtracted, -subtracted}) || explains(Size{0, added, added}) {
		return NotSwapped, indicesOf(s.links, func(l Link) bool { return l.Ratio < 0 })
	}
	return "", nil
}
