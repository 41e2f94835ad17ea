package calc

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestMouldIsToBeFitted(t *testing.T) {
	advice := solved(t, mould()).Advice
	wantNear(t, "mean tolerance", advice.MeanTolerance, 0.0033, 5e-5)
	wantNear(t, "by the probabilistic method", advice.MeanProbable, 0.0081, 1e-4)
	if best := advice.Remedies[0]; best.Kind != Fit || best.Fitting.Link != 4 {
		t.Errorf("recommended %+v, want the smallest insert fitted", best)
	}
	for _, m := range advice.Remedies {
		if m.Kind == Tighten && m.Difficulty() != Uneconomic {
			t.Errorf("%s is not called uneconomic", m.Grade)
		}
	}
}

func TestOffCentreChainIsOnlyShifted(t *testing.T) {
	for _, required := range []Range{{0.1, 0.4}, {0.15, math.Inf(1)}} {
		best := solved(t, &Chain{Links: []Link{link("A", 1, 50, 0.1, 0), link("B", -1, 50, 0, -0.1)}, Required: &required}).Advice.Remedies[0]
		if best.Kind != Recentre || !slices.Equal(best.Changed, []int{0}) || best.Links[0].Size != (Size{50, 0.25, 0.15}) {
			t.Errorf("for %v recommended %+v", required, best)
		}
	}
}

func TestOnlyTheCoarseLinkIsTightened(t *testing.T) {
	coarse := link("B", -1, 50, 0, -0.62)
	coarse.Class = "h14"
	best := solved(t, closedBy(Size{10, 0.25, 0}, link("A", 1, 70, 0.046, 0), coarse, link("C", -1, 10, 0, -0.036))).Advice.Remedies[0]
	if !slices.Equal(best.Changed, []int{1}) || best.Links[1].Class != "h11" || best.Probabilistic {
		t.Errorf("recommended %+v, want 50h11", best)
	}
}

func wantRemedyHolds(t *testing.T, chain Chain, m Remedy) {
	t.Helper()
	switch m.Kind {
	case Fit:
		wantFittingHolds(t, chain.Links, m.Fitting)
	case Adjust:
		wantShimsHold(t, m.Links, m.Shims)
	case Sort:
		for _, group := range m.Groups.Groups {
			links := slices.Clone(m.Links)
			for i := range links {
				links[i].Size = group.Links[i]
			}
			wantWithin(t, "a group", corners(links), m.Field)
		}
	case AssembleTo:
	default:
		wantWithin(t, string(m.Kind), fieldBy(m.Probabilistic, m.Links), *chain.Required)
		chain.Links, chain.Method = m.Links, AnyMethod
		if r := solved(t, &chain); r.Verdict == Fail {
			t.Errorf("%s leaves the chain failing", m.Kind)
		}
		return
	}
	wantWithin(t, "target", m.Field, *chain.Required)
	if chain.Service.given() {
		nominal := chain.Closing.Size.Nominal
		chain.Service.Technological = &Spread{m.Field.Mid() - nominal, m.Field.Width() / 2}
		wantWithin(t, "in service", solved(t, &chain).Operating.Envelope.shifted(nominal), *chain.Required)
	}
}

func TestEveryRemedyHolds(t *testing.T) {
	kinds := map[RemedyKind]int{}
	forRandom(t, 400, func(t *testing.T, rng *rand.Rand) {
		chain := randomChain(rng, 0.1+0.95*rng.Float64())
		chain.Method = Method(rng.IntN(3))
		if rng.IntN(3) == 0 {
			randomService(rng, chain)
		}
		r := solved(t, chain)
		if r.Verdict != Fail {
			return
		}
		if len(r.Advice.Remedies) == 0 && r.Operating == nil {
			t.Error("no remedy")
		}
		for _, m := range r.Advice.Remedies {
			kinds[m.Kind]++
			wantRemedyHolds(t, *chain, m)
		}
	})
	for _, kind := range []RemedyKind{Recentre, Tighten, AcceptRisk, Sort, Fit, Adjust, AssembleTo} {
		if kinds[kind] == 0 {
			t.Errorf("no chain got the remedy %s", kind)
		}
	}
}

func TestRemediesSpareBoughtPartsAndPreferSpacers(t *testing.T) {
	bearing, spacer := link("B", -1, 15, 0, -0.12), link("S", -1, 25, 0, -0.21)
	bearing.Description, spacer.Description = "Подшипник левый", "Кольцо распорное"
	for _, m := range solved(t, closedBy(Size{0.2, 0.3, 0}, link("H", 1, 60.2, 0.3, 0), bearing, spacer, link("G", -1, 20, 0, -0.13))).Advice.Remedies {
		if slices.Contains(m.Changed, 1) || m.Fitting != nil && m.Fitting.Link != 2 || m.Shims != nil && m.Shims.Link != 2 {
			t.Errorf("%s changes links %v", m.Kind, m.Changed)
		}
	}
	for description, bought := range map[string]bool{
		"Шарикоподшипник 205": true, "Левый подшипник": true, "Bearing 6205": true, "Left bearing": true,
		"Крышка подшипника": false, "Расточка под подшипник": false, "Bearing cover": false,
	} {
		if (&Link{Description: description}).Bought() != bought {
			t.Errorf("%s: bought is not %v", description, bought)
		}
	}
}

func TestRadialErrorUnderOneLimitIsTightened(t *testing.T) {
	chain := &Chain{
		Unit: Millimetre, Method: MaxMin, Formula: "sqrt(X^2+Y^2)", Required: &Range{math.Inf(-1), 0.05},
		Links: []Link{link("X", 1, 0, 0.1, -0.1), link("Y", 1, 0, 0.1, -0.1)},
	}
	best := solved(t, chain).Advice.Remedies[0]
	if radius := math.Hypot(best.Links[0].Upper, best.Links[1].Upper); best.Kind != Tighten || radius > 0.05 || radius < 0.035 {
		t.Errorf("remedy %s leaves a radius of %g", best.Kind, radius)
	}
}

func TestRunOutIsNeverMovedBelowZero(t *testing.T) {
	chain := &Chain{Unit: Millimetre, Required: &Range{math.Inf(-1), 0.05}, Links: []Link{link("A", 1, 0, 0.06, 0), link("B", 1, 0, 0.04, 0)}}
	remedies := solved(t, chain).Advice.Remedies
	if len(remedies) == 0 {
		t.Fatal("no remedy")
	}
	for _, remedy := range remedies {
		wantWithin(t, "field", fieldBy(remedy.Probabilistic, remedy.Links), Range{0, 0.05})
	}
}

func TestWeakLinkIsNotTheOneMoved(t *testing.T) {
	best := solved(t, closedBy(Size{30, 0.3, 0.1}, link("A", 0.02, 500, 0.1, -0.1), link("B", 1, 20, 0.05, -0.05))).Advice.Remedies[0]
	wantRange(t, "B", best.Links[1].Limits(), Range{20.15, 20.25})
}
