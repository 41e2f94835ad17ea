package calc

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dimchain/calc/spc"
)

func TestLinearFormulaEqualsThePlainChain(t *testing.T) {
	forRandom(t, 50, func(t *testing.T, rng *rand.Rand) {
		plain := randomChain(rng, 0.7)
		randomService(rng, plain)
		written := *plain
		written.Formula = strings.Join(mapped(plain.Links, func(l Link) string { return fmt.Sprintf("(%g)*%s", l.Ratio, l.ID) }), " + ")
		written.Links = mapped(plain.Links, func(l Link) Link { l.Ratio = 0; return l })
		both := outcomes(t, Options{Trials: 1000, Seed: 2}, plain, &written)
		a, b := both[0].Chain, both[1].Chain
		wantVerdict(t, b, a.Verdict)
		wantRange(t, "max-min", b.WorstCase.Limits(), a.WorstCase.Limits())
		wantRange(t, "probabilistic", b.Probabilistic.Checked, a.Probabilistic.Checked)
		wantRange(t, "trials", b.MonteCarlo.Seen, a.MonteCarlo.Seen)
		wantRange(t, "envelope", b.Operating.Envelope, a.Operating.Envelope)
	})
}

func centreDistance(closing Size, x, y Link) *Chain {
	chain := closedBy(closing, x, y)
	chain.Formula = "sqrt(X^2 + Y^2)"
	return chain
}

func diagonal(links []Link) Range {
	x, y := links[0].Limits(), links[1].Limits()
	return Range{math.Hypot(x.Min, y.Min), math.Hypot(x.Max, y.Max)}
}

func TestFormulaHasDerivedRatiosAndTrueExtremes(t *testing.T) {
	chain := centreDistance(Size{50, 1, -1}, link("X", 0, 30, 0.1, -0.1), link("Y", 0, 40, 0.1, -0.1))
	r := outcomes(t, Options{Trials: 50_000}, chain)[0].Chain
	wantNear(t, "ratio", r.Links[0].Ratio, 0.6, 1e-12)
	wantRange(t, "max-min", r.WorstCase.Limits(), diagonal(chain.Links))
	wantNear(t, "simulated σ", r.MonteCarlo.Sigma, 0.1/3, 0.0005)
}

func TestFlatLinearisationDoesNotPassAChain(t *testing.T) {
	// The distance from a true position has no slope at 0, and reaches 0.115 in 0.27 % of parts.
	o := outcome(t, centreDistance(Size{0, 0.05, 0}, link("X", 0, 0, 0.1, -0.1), link("Y", 0, 0, 0.1, -0.1)))
	wantVerdict(t, o.Chain, Fail)
	wantNotice(t, o, "poor-linearisation", "")
}

func TestLinkAtAPeakIsBlamedAndTightened(t *testing.T) {
	tilt := link("a", 0, 0, 10, -10)
	tilt.Angular = true
	chain := closedBy(Size{100, 0.2, -0.3}, link("L", 0, 100, 0.1, -0.1), tilt)
	chain.Formula = "L*cos(a)"
	r := solved(t, chain)
	drop := 100 * (1 - math.Cos(math.Pi/18))
	wantNear(t, "share of the tilt", r.Shares[1].Tolerance, drop/(drop+0.2), 1e-6)
	if best := r.Advice.Remedies[0]; !slices.Equal(best.Changed, []int{1}) || 99.9*math.Cos(best.Links[1].Upper*math.Pi/180) < 99.7 {
		t.Errorf("recommended %+v, want a smaller tilt", best)
	}
}

func TestAllocationAndRemediesHoldByTheFormulaItself(t *testing.T) {
	forRandom(t, 8, func(t *testing.T, rng *rand.Rand) {
		k := float64(1 + rng.IntN(10))
		closing := Size{5 * k, 0.3 * rng.Float64(), -0.05 - 0.3*rng.Float64()}
		open := centreDistance(closing, unknown("X", 0, 3*k, Hole), unknown("Y", 0, 4*k, Shaft))
		wantWithin(t, "assigned", diagonal(solved(t, open).Links), closing.Limits())
		remedies := solved(t, centreDistance(closing, link("X", 0, 3*k, 1, 0), link("Y", 0, 4*k, 0.6, -0.6))).Advice.Remedies
		n := slices.IndexFunc(remedies, func(m Remedy) bool { return m.Kind == Tighten && !m.Probabilistic })
		wantWithin(t, "tightened", diagonal(remedies[n].Links), closing.Limits())
	})
}

func TestUnknownNominalOfAFormula(t *testing.T) {
	r := solved(t, centreDistance(Size{50, 0.2, -0.2}, link("X", 0, 30, 0.1, -0.1), Link{ID: "Y", Unknown: UnknownSize}))
	wantNear(t, "nominal", r.Links[1].Nominal, 40, 1e-9)
}

func TestFormulaFaults(t *testing.T) {
	chain := &Chain{Links: []Link{link("A", 0, 10, 0.1, -0.1), link("B", 0, 10, 0, 0), link("C", 0, 1, 0, 0)}, Formula: "A*B"}
	if got := wantNotice(t, outcome(t, chain), "unused-link", "").Links; !slices.Equal(got, []int{2}) {
		t.Errorf("unused = %v", got)
	}
	chain.Formula = "C*sqrt(A-B)"
	if fault := outcome(t, chain).Fault; fault == nil || fault.Code != "bad-formula" || fault.Point[0] >= 10 {
		t.Errorf("fault = %+v, want a point where A < B", fault)
	}
}

func TestPlanarChain(t *testing.T) {
	arm, strut := link("A", 1, 100, 0.1, -0.1), link("B", 1, 40, 0.2, -0.2)
	arm.Angle, strut.Angle = &Size{}, &Size{Nominal: 120}
	r := solved(t, &Chain{Links: []Link{arm, strut}})
	wantRange(t, "exact angles", r.WorstCase.Limits(), Range{79.8, 80.2})

	// The arm's projection peaks inside the field of its angle.
	arm.Angle = &Size{0, 2, -2}
	r = solved(t, &Chain{Links: []Link{arm, strut}})
	wantRange(t, "toleranced angle", r.WorstCase.Limits(), Range{99.9*math.Cos(math.Pi/90) - 20.1, 80.2})
}

func TestAssemblyShiftIsHalfTheLargestClearance(t *testing.T) {
	float := Joint{Hole: Size{5, 0.12, 0}, Pin: Size{4.8, 0, -0.075}}.Float()
	wantRange(t, "float", float.Limits(), Range{-0.1975, 0.1975})
}

func TestChainAsMeasured(t *testing.T) {
	chain := closedBy(Size{6, 0.3, -0.3}, link("A", 1, 10, 0.1, -0.1), link("B", -1, 4, 0.09, -0.09))
	chain.Links[0].Measured = []spc.Value{{Size: 10.01}, {Size: 10.05}, {Size: 10.09}}
	o := outcome(t, chain)
	wantNear(t, "mean", o.Chain.Measured.Field.Mean, 6.05, 1e-12)
	wantNear(t, "σ", o.Chain.Measured.Field.Sigma, math.Hypot(0.04, 0.03), 1e-12)
	wantNotice(t, o, "few-measurements", "")
}

func TestSlightCurvatureLeavesEqualTolerancesAlone(t *testing.T) {
	chain := closedBy(Size{50, 0.7, -0.7}, unknown("X", 1, 30, Hole), unknown("Y", 1, 40, Hole))
	chain.Formula, chain.Way = "sqrt(X^2+Y^2)", EqualTolerances
	r := solved(t, chain)
	wantNear(t, "tolerance", r.Allocation.Adopted().Tolerance, 1.4/(0.6+0.8), 1e-9)
	x, y := r.Links[0].Limits(), r.Links[1].Limits()
	wantWithin(t, "distance", Range{math.Hypot(x.Min, y.Min), math.Hypot(x.Max, y.Max)}, *chain.Required)
}

func TestRemedyForAFormulaWithManyPeaks(t *testing.T) {
	const count = 10
	chain := &Chain{Unit: Millimetre, Required: &Range{0, 0.001}, Method: MaxMin}
	for i := range count {
		chain.Links = append(chain.Links, link(fmt.Sprint("A", i), 1, 10, 0.1, -0.1))
		chain.Formula += fmt.Sprintf("+(A%d-A%d)^2", i, (i+1)%count)
	}
	best := solved(t, chain).Advice.Remedies[0]
	// The sum is greatest with neighbours at opposite limits.
	var most float64
	for i, l := range best.Links {
		gap := l.Upper - best.Links[(i+1)%count].Lower
		most += gap * gap
	}
	if best.Kind != Tighten || most > 0.001+1e-12 || most < 0.0005 {
		t.Errorf("remedy %s reaches %g of 0.001", best.Kind, most)
	}
}
