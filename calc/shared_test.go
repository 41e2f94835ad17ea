package calc

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// withSpacer is a chain of a housing less the shared spacer of 60.
func withSpacer(name string, closing Size, spacer Link, others ...Link) *Chain {
	spacer.Description = "Spacer"
	chain := closedBy(closing, append([]Link{spacer}, others...)...)
	chain.Name = name
	return chain
}

func TestOnePartWithTwoSizesIsDoubted(t *testing.T) {
	a, b := withSpacer("a", Size{60, 1, -1}, link("A1", 1, 60, 0, -0.1)), withSpacer("b", Size{60, 1, -1}, link("А1", 1, 60, 0, -0.2))
	for n, o := range outcomes(t, Options{}, a, b) {
		if got := wantNotice(t, o, "shared-link", "differs").Texts["chain"]; got != []string{"b", "a"}[n] {
			t.Errorf("the other chain is %q", got)
		}
	}
	b.Unit, b.Links[0].Size, b.Closing = Micrometre, Size{60000, 0, -100}, nil
	for _, o := range outcomes(t, Options{}, a, b) {
		if len(o.Notices) > 0 {
			t.Errorf("one size in two units gives %+v", o.Notices)
		}
	}
}

func TestUnknownTakesTheSizeFixedElsewhere(t *testing.T) {
	o := outcomes(t, Options{}, withSpacer("a", Size{60, 1, -1}, unknown("A1", 1, 60, Shaft)), withSpacer("b", Size{60, 1, -1}, link("A1", 1, 60, 0, -0.2)))[0]
	wantNotice(t, o, "shared-link", "taken")
	wantRange(t, "spacer", o.Chain.Links[0].Limits(), Range{59.8, 60})
}

func TestSharedUnknownGetsWhatBothChainsAllow(t *testing.T) {
	spacer := unknown("A1", -1, 60, Shaft)
	a := withSpacer("front", Size{40, 0.2, -0.2}, spacer, link("A2", 1, 100, 0, -0.14)) // 59.8…60.06
	b := withSpacer("rear", Size{20, 0.2, -0.1}, spacer, link("B2", 1, 80, 0.1, 0))     // 59.9…60.1
	for _, o := range outcomes(t, Options{}, a, b) {
		wantRange(t, "spacer", o.Chain.Links[0].Limits(), Range{59.9, 60.06})
		wantVerdict(t, o.Chain, Pass)
	}
	b.Links[1].Size = Size{80, 0.4, 0.3} // 60.2…60.4
	for _, o := range outcomes(t, Options{}, a, b) {
		if names := wantNotice(t, o, "shared-link-conflict", "").Texts["chains"]; !strings.Contains(names, "front") || !strings.Contains(names, "rear") {
			t.Errorf("conflicting chains = %q", names)
		}
	}
}

func TestSharedLinksSatisfyEveryChain(t *testing.T) {
	agreed := 0
	forRandom(t, 150, func(t *testing.T, rng *rand.Rand) {
		var chains []*Chain
		for range 2 + rng.IntN(2) {
			chain := randomChain(rng, 1.2)
			chain.Method = Method(rng.IntN(3))
			for i, l := range chain.Links[:2] {
				chain.Required = new(chain.Required.shifted(l.Ratio * (60 - l.Nominal - l.Mid())))
				chain.Links[i] = unknown(l.ID, l.Ratio, 60, Shaft)
				if i == 0 || rng.IntN(2) == 0 {
					chain.Links[i].Description = "shared"
				}
			}
			chains = append(chains, chain)
		}
		all := outcomes(t, Options{}, chains...)
		for n, o := range all {
			if o.Fault != nil {
				return
			}
			wantWithin(t, "chain", fieldBy(chains[n].Method == Probabilistic, o.Chain.Links), *chains[n].Required)
			wantRange(t, "shared size", o.Chain.Links[0].Limits(), all[0].Chain.Links[0].Limits())
		}
		agreed++
	})
	if agreed < 140 {
		t.Errorf("only %d workbooks were solved", agreed)
	}
}

func TestLongRowOfChainsIsNoConflict(t *testing.T) {
	// Each part must be 0.1…0.2 longer than the next, which fields of 0.05 allow, 0.15 apart.
	part := func(n int, ratio float64) Link {
		l := unknown(fmt.Sprint("B", n), ratio, 500, OtherSurface)
		l.Description = "plate"
		return l
	}
	chains := make([]*Chain, 60)
	for n := range chains {
		chains[n] = closedBy(Size{0, 0.2, 0.1}, part(n, 1), part(n+1, -1))
	}
	for n, o := range outcomes(t, Options{}, chains...) {
		if o.Fault != nil {
			t.Fatalf("chain %d: %+v", n, *o.Fault)
		}
		wantWithin(t, "field", corners(o.Chain.Links), *chains[n].Required)
		// IT6 of 500 mm is 0.040, and IT7 would not fit twice.
		if got := o.Chain.Links[1].Tolerance(); got < 0.039 {
			t.Errorf("tolerance %g is finer than a chain alone asks for", got)
		}
	}
}
