package calc

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestPublishedFitting(t *testing.T) {
	chain := mould()
	chain.Links[4].Role = Fitted
	r := solved(t, chain)
	wantNear(t, "compensation", r.Fitting.Compensation, 0.134, 1e-12)
	wantNear(t, "correction", r.Fitting.Correction, 0.134, 1e-12)
	wantRange(t, "insert", r.Fitting.Size.Limits(), Range{10.714, 10.734})
	wantVerdict(t, r, PassCompensated)
}

// wantFittingHolds cuts the two extreme assemblies: each must reach the target with a cut of 0…V.
func wantFittingHolds(t *testing.T, links []Link, f *Fitting) {
	t.Helper()
	links = slices.Clone(links)
	links[f.Link].Size = f.Size
	perCut := -links[f.Link].Ratio
	if links[f.Link].Surface == Hole {
		perCut = -perCut
	}
	before := corners(links)
	for _, closing := range []float64{before.Min, before.Max} {
		reachable := Range{closing, closing}.union(Range{closing, closing}.shifted(perCut * f.Compensation))
		if reachable.Max < f.Target.Min-1e-9 || reachable.Min > f.Target.Max+1e-9 {
			t.Errorf("an assembly at %g reaches only %v of %v", closing, reachable, f.Target)
		}
	}
	for _, cut := range f.Cuts {
		least, most := cut.Measured+perCut*cut.Remove.Min, cut.Measured+perCut*cut.Remove.Max
		wantRange(t, "a row of the shop's table", Range{min(least, most), max(least, most)}, f.Target)
	}
}

func TestEveryFittingPlanHolds(t *testing.T) {
	forRandom(t, 200, func(t *testing.T, rng *rand.Rand) {
		chain := randomChain(rng, 0.1)
		before := corners(chain.Links).Mid()
		chain.Links[0].Ratio, chain.Links[0].Role = math.Copysign(1, chain.Links[0].Ratio), Fitted
		chain.Required = new(chain.Required.shifted(corners(chain.Links).Mid() - before))
		r := solved(t, chain)
		wantFittingHolds(t, chain.Links, r.Fitting)
		wantNear(t, "V", r.Fitting.Compensation, corners(chain.Links).Width()-chain.Required.Width(), 1e-9)
	})
}

// wantShimsHold checks that the gaps leave no hole, that each size serves its own, and that one
// size fewer could not cover them however it were placed.
func wantShimsHold(t *testing.T, links []Link, set *ShimSet) {
	t.Helper()
	ratio := links[set.Link].Ratio
	gap := corners(slices.Delete(slices.Clone(links), set.Link, set.Link+1))
	shims := slices.SortedFunc(slices.Values(set.Shims), func(a, b Shim) int { return int(math.Copysign(1, a.Gap.Min-b.Gap.Min)) })
	served := gap.Min
	for _, shim := range shims {
		wantNear(t, "start of a gap", shim.Gap.Min, served, 1e-9)
		served = shim.Gap.Max
		a, b := ratio*shim.Size.Min, ratio*shim.Size.Max
		wantWithin(t, "shimmed", Range{shim.Gap.Min + min(a, b), shim.Gap.Max + max(a, b)}, set.Target)
		wantNear(t, "tolerance of a shim", shim.Size.Width(), links[set.Link].Tolerance(), 1e-9)
	}
	wantNear(t, "end of the gaps", served, gap.Max, 1e-9)
	if each := set.Target.Width() - math.Abs(ratio)*links[set.Link].Tolerance(); len(shims) > 1 && float64(len(shims)-1)*each >= gap.Width()-1e-11 {
		t.Errorf("%d sizes would do", len(shims)-1)
	}
	if !slices.IsSortedFunc(set.Shims, func(a, b Shim) int { return int(math.Copysign(1, a.Size.Min-b.Size.Min)) }) {
		t.Error("sizes do not rise")
	}
}

func TestEveryShimSetHoldsAndNoneIsSpare(t *testing.T) {
	forRandom(t, 150, func(t *testing.T, rng *rand.Rand) {
		chain := randomChain(rng, 0.25)
		shim := &chain.Links[0]
		shim.Role, shim.Upper = Adjusted, shim.Lower+0.004
		set := solved(t, chain).Shims
		wantShimsHold(t, chain.Links, set)
		var total float64
		for _, shim := range set.Shims {
			total += shim.Share
		}
		wantNear(t, "shares", total, 1, 1e-9)
	})
}

func TestShimSharesFollowTheGap(t *testing.T) {
	housing, shim := link("H", 1, 50, 0.3, 0), link("S", -1, 49.9, 0, -0.02)
	housing.Law, shim.Role = Uniform, Adjusted
	set := solved(t, closedBy(Size{0.1, 0.1, 0}, housing, shim)).Shims
	for n, want := range []float64{8.0 / 30, 8.0 / 30, 8.0 / 30, 6.0 / 30} {
		wantNear(t, "share", set.Shims[n].Share, want, 0.002)
	}
}

func TestCompensatorThatCannotWork(t *testing.T) {
	for variant, spoil := range map[string]func(*Link){
		"coarse-shim": func(l *Link) { l.Role = Adjusted },
		"ratio":       func(l *Link) { l.Role, l.Ratio, l.Nominal = Fitted, -2, 5.3 },
		"too-thin":    func(l *Link) { l.Role, l.Ratio = Fitted, 1 },
	} {
		chain := mould()
		spoil(&chain.Links[4])
		o := outcome(t, chain)
		wantNotice(t, o, "compensation", variant)
		wantVerdict(t, o.Chain, Fail)
	}
}

func TestUnknownLinksBesideACompensatorGetAnEconomicGrade(t *testing.T) {
	shim := unknown("S", -1, 2.9, Shaft)
	shim.Role = Adjusted
	r := solved(t, closedBy(Size{0.1, 0.03, 0}, unknown("H", 1, 150, Hole), unknown("B", -1, 147, Shaft), shim))
	if got := mapped(r.Links, func(l Link) string { return l.Class }); !slices.Equal(got, []string{"H10", "h10", "h7"}) {
		t.Errorf("classes = %v", got)
	}
	wantVerdict(t, r, PassCompensated)
}

func TestSelectiveAssembly(t *testing.T) {
	chain := closedBy(Size{0, 0.019, 0.013}, link("hole", 1, 25, 0.012, 0), link("pin", -1, 25, -0.004, -0.016))
	chain.Method = Selective
	r := solved(t, chain)
	wantVerdict(t, r, PassCompensated)
	wantNear(t, "groups", float64(len(r.Groups.Groups)), 4, 0)
	wantRange(t, "smallest pins", r.Groups.Groups[0].Links[1].Limits(), Range{24.984, 24.987})
	wantRange(t, "their clearance", r.Groups.Groups[0].Closing, Range{0.013, 0.019})
	wantNear(t, "unmatched under one law", r.Groups.Unmatched, 0, 1e-9)

	// Uniform pins put 25 % in each outer group, and normal holes (Φ(3) − Φ(1.5))/0.9973.
	chain.Links[1].Law = Uniform
	wantNear(t, "unmatched", solved(t, chain).Groups.Unmatched, 2*(0.25-0.06546/0.9973), 1e-4)

	for want, pin := range map[Obstacle]Size{OffCentre: {25, 0, -0.012}, UnequalSums: {25, 0.004, -0.024}} {
		chain.Links[1].Size = pin
		if got := solved(t, chain).Groups.Obstacle; got != want {
			t.Errorf("obstacle = %q, want %q", got, want)
		}
	}
}
