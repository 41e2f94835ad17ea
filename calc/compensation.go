package calc

import (
	"math"
	"slices"

	"dimchain/calc/iso"
)

// economicGrade is what ordinary turning and milling hold with no extra care.
const economicGrade iso.Grade = 10

func (s system) withRole(role Role) []int {
	return indicesOf(s.links, func(l Link) bool { return l.Role == role })
}

func (s system) hasCompensator() bool {
	return slices.ContainsFunc(s.links, func(l Link) bool { return l.Role == Fitted || l.Role == Adjusted })
}

// sizeForCompensation gives the "?" links of a chain with a compensator an economic tolerance: the
// compensator is there so that they need not share the requirement.
func (s system) sizeForCompensation() system {
	free, required := s.free(), s.chain.Required
	if len(free) == 0 || !s.hasCompensator() || s.chain.Way != AnyWay || s.curve != nil || required == nil || !required.Bounded() {
		return s
	}
	links := slices.Clone(s.links)
	for _, i := range free {
		l := links[i]
		tolerance := s.rung(l, economicGrade)
		if l.Role == Adjusted {
			tolerance = min(tolerance, s.shimTolerance(l, s.assemblyTarget()))
		}
		links[i] = s.resized(l, place(l.Nominal, tolerance, l.Surface))
	}
	s.note(Notice{Code: "economic-tolerance", Minor: true, Links: free, Numbers: map[string]float64{"grade": float64(economicGrade)}})
	return s.with(links)
}

// compensate works out the fitting, shims and groups that the table asks for, and reports whether
// one of them holds the requirement.
func (s system) compensate(r *Result) bool {
	fitted, adjusted, selective := s.withRole(Fitted), s.withRole(Adjusted), s.chain.Method == Selective
	required := s.chain.Required
	if fitted == nil && adjusted == nil && !selective {
		return false
	}
	if required == nil || !required.Bounded() {
		s.note(Notice{Code: "compensation", Variant: "needs-limits", Links: append(fitted, adjusted...)})
		return false
	}
	var trouble *Notice
	target := s.assemblyTarget()
	if k, ok := s.compensator(fitted); ok {
		if r.Fitting, trouble = s.fitting(k, target); trouble != nil {
			s.note(*trouble)
		}
	}
	if k, ok := s.compensator(adjusted); ok {
		if r.Shims, trouble = s.shimSet(k, target); trouble != nil {
			s.note(*trouble)
		} else {
			s.shareShims(r.Shims)
		}
	}
	if selective {
		r.Groups = s.groups(target)
	}
	return r.Fitting != nil || r.Shims != nil || r.Groups != nil && r.Groups.Obstacle == NoObstacle
}

// assemblyTarget is the field that compensation brings the closing link into. A given technological
// component inside the requirement outranks it, since the verdict in service counts on that field.
func (s system) assemblyTarget() Range {
	required := *s.chain.Required
	if given := s.chain.Service.Technological; given != nil && given.Half > 0 {
		if field := given.Limits().shifted(s.nominal()); required.Holds(field) {
			return Range{tidy(field.Min), tidy(field.Max)}
		}
	}
	return required
}

// compensator takes the first of the links marked with one role.
func (s system) compensator(marked []int) (int, bool) {
	if len(marked) == 0 {
		return 0, false
	}
	if len(marked) > 1 {
		s.note(Notice{Code: "compensation", Variant: "several", Links: marked, Texts: map[string]string{"link": s.links[marked[0]].ID}})
	}
	if s.curve != nil {
		s.note(Notice{Code: "compensation", Variant: "nonlinear", Links: marked[:1]})
	}
	return marked[0], s.curve == nil
}

// direct reports whether a change of the link changes the closing link by as much.
func direct(l Link) bool { return same(math.Abs(l.Ratio), 1) && l.Joint == nil }

func tooThin(k int, least float64) *Notice {
	return &Notice{Code: "compensation", Variant: "too-thin", Links: []int{k}, Numbers: map[string]float64{"least": tidy(least)}}
}
