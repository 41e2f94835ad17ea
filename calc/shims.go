package calc

import (
	"math"
	"slices"
)

// ShimSet is a compensator made in several sizes, of which each assembly takes one.
type ShimSet struct {
	Link int
	// Spread is W, the max-min spread of the other links, and Step is TΔ − |ξ|Tₖ.
	Spread, Step float64
	Tolerance    float64 // Tₖ
	Target       Range
	Shims        []Shim // in rising order
}

// Shim is one size of a set.
type Shim struct {
	Size Range
	// Gap is the closing link measured without the shim, in the assemblies that take this size.
	Gap   Range
	Share float64
}

// mostShims is far beyond any set that a shop would keep.
const mostShims = 1000

func (s system) shimSet(k int, target Range) (*ShimSet, *Notice) {
	l := s.links[k]
	if l.Ratio == 0 || l.Joint != nil {
		return nil, &Notice{Code: "compensation", Variant: "ratio", Links: []int{k}}
	}
	gap, own := s.withSize(k, Size{}).linearWorstCase().Limits(), math.Abs(l.Ratio)*l.Tolerance()
	set := &ShimSet{Link: k, Spread: tidy(gap.Width()), Step: tidy(target.Width() - own), Tolerance: l.Tolerance(), Target: target}
	if atMost(set.Step, 0) {
		return nil, &Notice{Code: "compensation", Variant: "coarse-shim", Links: []int{k}, Numbers: map[string]float64{"own": tidy(own), "required": tidy(target.Width())}}
	}
	count := max(1, math.Ceil((set.Spread-noise)/set.Step))
	if count > mostShims {
		return nil, &Notice{Code: "compensation", Variant: "many-shims", Links: []int{k}, Numbers: map[string]float64{"count": count}}
	}
	for n := range int(count) {
		from := gap.Min + float64(n)*set.Step
		a, b := tidy((target.Min-from)/l.Ratio), tidy((target.Min-from+own)/l.Ratio)
		set.Shims = append(set.Shims, Shim{Size: Range{min(a, b), max(a, b)}, Gap: Range{tidy(from), tidy(min(from+set.Step, gap.Max))}})
	}
	if l.Ratio > 0 {
		slices.Reverse(set.Shims)
	}
	if least := set.Shims[0].Size.Min; !atMost(0, least) {
		return nil, tooThin(k, least)
	}
	return set, nil
}

// shareShims finds how often each size is needed. The end sizes take the tails.
func (s system) shareShims(set *ShimSet) {
	d := s.withSize(set.Link, Size{}).convolution()
	shims := set.Shims
	if s.links[set.Link].Ratio > 0 {
		slices.Reverse(shims)
		defer slices.Reverse(shims)
	}
	served, under := 0.0, d.cumulative(mapped(shims, func(shim Shim) float64 { return shim.Gap.Max }))
	for n := range shims {
		upTo := 1.0
		if n < len(shims)-1 {
			upTo = max(served, under[n])
		}
		shims[n].Share, served = upTo-served, upTo
	}
}

// shimTolerance is the coarsest standard tolerance that leaves two thirds of the target for the step.
func (s system) shimTolerance(l Link, target Range) float64 {
	most := target.Width() / 3 / max(1, math.Abs(l.Ratio))
	for grade := coarsestGrade; grade > finestGrade; grade-- {
		if tolerance := s.rung(l, grade); atMost(tolerance, most) {
			return tolerance
		}
	}
	return s.rung(l, finestGrade)
}
