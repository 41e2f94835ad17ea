package calc

import (
	"context"
	"slices"

	"dimchain/calc/spc"
)

// Result is a solved chain. A part that does not apply is nil.
type Result struct {
	Chain *Chain // as it was given
	Unit  Unit   // of the closing link: Degree where a formula gives an angle
	// Links are the chain's links with their ratios and assigned sizes filled in, followed by the
	// toleranced angles of a planar chain.
	Links    []Link
	Assigned []int // the links whose sizes were found, not given
	Shares   []Share
	// Linear is true where the closing link is Offset + Σξ·size. Otherwise the ratios are partial
	// derivatives at the nominals.
	Linear bool
	Offset float64

	Verdict       Verdict
	WorstCase     Size
	LinearWorst   Size // max-min by the ratios alone
	Probabilistic Field
	MonteCarlo    *Simulation
	Exact         *Distribution
	Operating     *Operating

	Allocation *Allocation
	Costs      []LinkCosts
	Fitting    *Fitting
	Shims      *ShimSet
	Groups     *Groups
	Advice     *Advice // for a failing chain

	Measured *Measured
	Audit    *Audit
}

// solveChain takes the sizes of shared links from sizes, by link index.
func solveChain(ctx context.Context, chain *Chain, sizes map[int]Size, options Options) Outcome {
	s, fault := newSystem(chain, sizes)
	if fault != nil {
		return Outcome{Fault: fault, Notices: *s.notices}
	}
	r := &Result{Chain: chain, Assigned: indicesOf(chain.Links, func(l Link) bool { return l.Unknown != Known })}
	s = s.sizeForCompensation()
	r.Costs = s.costCurves()
	if len(s.free()) > 0 {
		if r.Allocation, fault = s.allocate(r.Costs); fault != nil {
			return Outcome{Fault: fault, Notices: *s.notices}
		}
		s = s.with(r.Allocation.Adopted().Links)
	}
	if r.WorstCase, fault = s.checkedWorstCase(); fault != nil {
		return Outcome{Fault: fault, Notices: *s.notices}
	}
	r.Unit, r.Links, r.Linear, r.Offset = s.unit, s.links, s.curve == nil, s.offset
	r.LinearWorst, r.Probabilistic, r.Shares = s.linearWorstCase(), s.probabilistic(), s.shares()
	if r.PoorlyLinear() {
		s.reshare(r.Shares)
	}
	if options.Trials > 0 {
		r.MonteCarlo = s.simulate(ctx, options, r.WorstCase.Limits().union(r.Probabilistic.Checked))
	}
	r.Exact = s.distribution()
	compensated := s.compensate(r)
	r.Operating = s.operating(r.Probabilistic, compensated)
	r.Verdict = s.verdict(r, compensated)
	if r.Verdict == Fail {
		r.Advice = s.advise(r)
	}
	r.Measured, r.Audit = s.measured(), s.audit(r)
	s.doubt(r)
	return Outcome{Chain: r, Notices: *s.notices}
}

func (s system) verdict(r *Result, compensated bool) Verdict {
	required := s.chain.Required
	switch {
	case required == nil:
		return Unchecked
	case r.Operating != nil && r.Operating.Verdict == Fail:
		return Fail
	case required.Holds(r.WorstCase.Limits()):
		return Pass
	case s.chain.Method != MaxMin && required.Holds(r.Probabilistic.Checked):
		return PassProbabilistic
	case compensated:
		return PassCompensated
	default:
		return Fail
	}
}

// doubt notes what is odd about a chain that did solve.
func (s system) doubt(r *Result) {
	if c := s.chain.Closing; c != nil && c.Size != nil && s.nominalsMustClose() && !same(c.Size.Nominal, r.WorstCase.Nominal) {
		s.note(Notice{Code: "nominal-mismatch", Closing: true, Numbers: map[string]float64{"stated": c.Size.Nominal, "sum": roundTo(r.WorstCase.Nominal, s.step()/100)}})
	}
	for _, twins := range duplicateNames(s.chain.Links) {
		s.note(Notice{Code: "duplicate-link", Links: twins, Texts: map[string]string{"link": s.links[twins[0]].ID}})
	}
	if !atMost(r.Probabilistic.Limits().Width(), r.WorstCase.Tolerance()) {
		s.note(Notice{Code: "probabilistic-wider", Minor: true})
	}
	if r.PoorlyLinear() {
		s.note(Notice{Code: "poor-linearisation", Minor: true, Formula: true})
	}
	if s.curve != nil {
		if extremes, _ := s.extremes(); !extremes.Proven {
			s.note(Notice{Code: "wide-extremes", Formula: true})
		}
	}
	if r.MonteCarlo != nil && r.MonteCarlo.Undefined > 0 {
		s.note(Notice{Code: "undefined-trials", Formula: true, Numbers: map[string]float64{"count": float64(r.MonteCarlo.Undefined)}})
	}
	if few := indicesOf(s.links, func(l Link) bool { return len(l.Measured) > 0 && len(l.Measured) < spc.FewValues }); few != nil {
		s.note(Notice{Code: "few-measurements", Links: few, Numbers: map[string]float64{"least": spc.FewValues}})
	}
	if c := s.chain.Closing; c != nil && len(c.Measured) > 0 && len(c.Measured) < spc.FewValues {
		s.note(Notice{Code: "few-measurements", Closing: true, Numbers: map[string]float64{"least": spc.FewValues}})
	}
}

// nominalsMustClose is false where the computed nominal is irrational and the closing link's is
// that figure rounded, and where the requirement was written as two limits about the computed one.
func (s system) nominalsMustClose() bool {
	if s.chain.Formula == "" && !slices.ContainsFunc(s.chain.Links, func(l Link) bool { return l.Angle != nil }) {
		return true
	}
	const rounding = 0.02
	gap, size := s.chain.Closing.Size.Nominal-s.nominal(), s.chain.Closing.Size
	return max(gap, -gap) > max(rounding*size.Tolerance(), 5*s.step())
}

func duplicateNames(links []Link) [][]int {
	byName := map[string][]int{}
	for i, l := range links {
		if l.ID != "" {
			byName[nameKey(l.ID)] = append(byName[nameKey(l.ID)], i)
		}
	}
	var twins [][]int
	for i, l := range links {
		if found := byName[nameKey(l.ID)]; len(found) > 1 && found[0] == i {
			twins = append(twins, found)
		}
	}
	return twins
}

// PoorlyLinear reports whether the ratios misplace a limit of the closing link by over 5 % of its
// field.
func (r *Result) PoorlyLinear() bool {
	const allowed = 0.05
	off := func(estimate, truth Range) bool {
		gap := max(estimate.Min-truth.Min, truth.Min-estimate.Min, estimate.Max-truth.Max, truth.Max-estimate.Max)
		return !atMost(gap, allowed*truth.Width())
	}
	return !r.Linear && (off(r.LinearWorst.Limits(), r.WorstCase.Limits()) || off(r.Probabilistic.Limits(), r.Probabilistic.Checked))
}
