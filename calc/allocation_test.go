package calc

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dimchain/calc/costcurve"
)

func planOf(t *testing.T, r *Result, way Way, probabilistic bool) Plan {
	t.Helper()
	n := slices.IndexFunc(r.Allocation.Plans, func(p Plan) bool { return p.Way == way && p.Probabilistic == probabilistic })
	if n < 0 {
		t.Fatalf("no plan %s, probabilistic %v", way, probabilistic)
	}
	return r.Allocation.Plans[n]
}

func TestPublishedMeanTolerancesOfTheMould(t *testing.T) {
	chain := mould()
	for i, l := range chain.Links {
		chain.Links[i] = unknown(l.ID, l.Ratio, l.Nominal, OtherSurface)
	}
	r := solved(t, chain)
	wantNear(t, "max-min", planOf(t, r, EqualTolerances, false).Tolerance, 0.0033, 5e-5)
	wantNear(t, "probabilistic", planOf(t, r, EqualTolerances, true).Tolerance, 0.0081, 1e-4)
	wantVerdict(t, r, Pass)
}

func TestOneGrade(t *testing.T) {
	balancing := unknown("A4", -1, 122, Shaft)
	balancing.Role = Balancing
	r := solved(t, closedBy(Size{1, 0.75, 0},
		unknown("A1", 1, 101, Hole), unknown("A2", 1, 50, OtherSurface), unknown("A3", -1, 5, Shaft), balancing, link("A5", -1, 23, 0, -0.12)))
	wantNear(t, "units", r.Allocation.Adopted().Units, 630/(2.17+1.56+0.73+2.52), 0.2)
	for i, want := range []struct {
		Size
		class string
	}{{Size{101, 0.14, 0}, "H10"}, {Size{50, 0.05, -0.05}, "js10"}, {Size{5, 0, -0.048}, "h10"}, {Size{122, -0.05, -0.392}, ""}} {
		if got := r.Links[i]; got.Size != want.Size || got.Class != want.class {
			t.Errorf("%s = %v %s, want %v", got.ID, got.Size, got.Class, want)
		}
	}
}

func TestUnknownLinkWithItsNominal(t *testing.T) {
	sought := Link{ID: "A2", Ratio: -1, Unknown: UnknownSize}
	chain := closedBy(Size{40, 0.2, -0.2}, link("A1", 1, 100, 0, -0.14), sought)
	if got := solved(t, chain).Links[1].Size; got != (Size{60, 0.06, -0.2}) {
		t.Errorf("size = %v", got)
	}
	chain.Links[1].Ratio = 1
	wantNotice(t, outcome(t, chain), "no-nominal", "negative")
	chain.Links[0] = sought
	wantNotice(t, outcome(t, chain), "unknown-nominals", "")
}

func TestImpossibleTaskSaysByHowMuchAndWhy(t *testing.T) {
	chain := closedBy(Size{35, 0.08, -0.08}, link("A1", -1, 5, 0, -0.05), link("A2", 1, 100, 0, -0.14), unknown("A3", -1, 60, Shaft))
	o := outcome(t, chain)
	fault := wantNotice(t, o, "no-tolerance-left", "")
	wantNear(t, "excess", fault.Numbers["excess"], 0.03, 1e-12)
	if !slices.Equal(fault.Links, []int{1, 0}) {
		t.Errorf("links = %v, want the wider first", fault.Links)
	}
	wantNotice(t, o, "try-probabilistic", "")
	chain.Required.Max = math.Inf(1)
	wantNotice(t, outcome(t, chain), "needs-requirement", "")
}

func TestEveryPlanHoldsAndWastesLittle(t *testing.T) {
	plans := 0
	forRandom(t, 300, func(t *testing.T, rng *rand.Rand) {
		chain := randomChain(rng, 0.9)
		chain.Method, chain.Way = Method(rng.IntN(3)), Way(rng.IntN(3))
		for i, l := range chain.Links {
			if i == 0 || rng.IntN(2) == 0 {
				chain.Links[i].Size, chain.Links[i].Unknown = Size{Nominal: l.Nominal}, UnknownTolerance
			}
		}
		o := outcome(t, chain)
		if o.Fault != nil {
			if left := chain.Required.Width() - fieldBy(chain.Method == Probabilistic, chain.Links).Width(); left > 0.02 {
				t.Errorf("%v with %g left", o.Fault, left)
			}
			return
		}
		for _, p := range o.Chain.Allocation.Plans {
			plans++
			field := fieldBy(p.Probabilistic, p.Links)
			wantWithin(t, p.Way.String(), field, *chain.Required)
			wantNear(t, "width", field.Width(), chain.Required.Width(), 0.012)
		}
		if o.Chain.Verdict == Fail {
			t.Error("the adopted chain fails")
		}
	})
	if plans < 800 {
		t.Errorf("only %d plans were checked", plans)
	}
}

func TestLeastCostIsNeverBeatenByBruteForce(t *testing.T) {
	forRandom(t, 25, func(t *testing.T, rng *rand.Rand) {
		chain := closedBy(Size{0, 0.06, -0.06})
		chain.Method = []Method{MaxMin, Probabilistic}[rng.IntN(2)]
		var cost [3]func(float64) float64
		for i := range cost {
			a, b, c := rng.Float64(), 0.1+rng.Float64(), -0.3-rng.Float64()
			cost[i] = func(tolerance float64) float64 { return a + b*math.Pow(tolerance, c) }
			l := unknown("", []float64{1, -1, 0.5}[i], 0, OtherSurface)
			for _, tolerance := range []float64{0.005, 0.01, 0.03, 0.06, 0.1} {
				l.Costs = append(l.Costs, costcurve.Point{Tolerance: tolerance, Cost: cost[i](tolerance)})
			}
			chain.Links = append(chain.Links, l)
		}
		p := solved(t, chain).Allocation.Adopted()
		wantWithin(t, "least cost", fieldBy(p.Probabilistic, p.Links), *chain.Required)
		cheapest := math.Inf(1)
		for x := 0.005; x <= 0.1; x += 0.0005 {
			for y := 0.005; y <= 0.1; y += 0.0005 {
				z := 2 * (0.12 - x - y)
				if p.Probabilistic {
					z = 2 * math.Sqrt(0.12*0.12-x*x-y*y)
				}
				if z >= 0.005 {
					cheapest = min(cheapest, cost[0](x)+cost[1](y)+cost[2](min(z, 0.1)))
				}
			}
		}
		if p.Way != LeastCost || p.Total > cheapest*(1+1e-5) || p.Total < cheapest*0.99 {
			t.Errorf("%s costs %g, and brute force finds %g", p.Way, p.Total, cheapest)
		}
	})
}

func TestWayThatCannotApplyIsReplacedAloud(t *testing.T) {
	chain := closedBy(Size{0, 0.1, -0.1}, unknown("A", 1, 4000, Hole), unknown("B", -1, 4000, Shaft))
	chain.Way = OneGrade
	wantNotice(t, outcome(t, chain), "way-replaced", "grade")
	chain.Way = LeastCost
	wantNotice(t, outcome(t, chain), "way-replaced", "no-costs")
}
