package calc

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func link(id string, ratio, nominal, upper, lower float64) Link {
	return Link{ID: id, Ratio: ratio, Size: Size{nominal, upper, lower}}
}

func unknown(id string, ratio, nominal float64, surface Surface) Link {
	return Link{ID: id, Ratio: ratio, Size: Size{Nominal: nominal}, Unknown: UnknownTolerance, Surface: surface}
}

// closedBy makes a chain in millimetres whose closing link is its requirement.
func closedBy(closing Size, links ...Link) *Chain {
	return &Chain{Unit: Millimetre, Links: links, Closing: &Closing{ID: "A0", Size: &closing}, Required: new(closing.Limits())}
}

// mould is the chain of inserts from Abramov, 2007.
func mould() *Chain {
	return closedBy(Size{0, 0.02, 0},
		link("A1", -1, 23.6, 0, -0.02), link("A2", -1, 15.8, 0, -0.02), link("A3", -1, 20, 0, -0.02),
		link("A4", -1, 20, 0, -0.02), link("A5", -1, 10.6, 0, -0.02), link("A6", 1, 90, 0.054, 0))
}

// sensorGap is the gap of the pressure sensor from Lebedev and Kotenko, 2024.
func sensorGap() *Chain {
	return closedBy(Size{0.3, 0, -0.1},
		link("И1", -1, 32.5, 0, -0.5), link("И2", 1, 0.2, 0.1, 0), link("И3", 1, 55.7, 0, -0.74),
		link("И4", 1, 20, 0.52, 0), link("И5", -1, 20, 0.183, -0.203), link("И6", -1, 23.1, 0.56, 0))
}

func outcomes(t testing.TB, options Options, chains ...*Chain) []Outcome {
	t.Helper()
	all, err := SolveAll(t.Context(), mapped(chains, func(c *Chain) Task { return Task{Chain: c} }), options)
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func outcome(t testing.TB, chain *Chain) Outcome {
	t.Helper()
	return outcomes(t, Options{}, chain)[0]
}

func solved(t testing.TB, chain *Chain) *Result {
	t.Helper()
	o := outcome(t, chain)
	if o.Fault != nil {
		t.Fatalf("not solved: %+v", *o.Fault)
	}
	return o.Chain
}

func wantNear(t *testing.T, what string, got, want, within float64) {
	t.Helper()
	if !(math.Abs(got-want) <= within) {
		t.Errorf("%s = %.12g, want %.12g ± %g", what, got, want, within)
	}
}

func wantRange(t *testing.T, what string, got, want Range) {
	t.Helper()
	wantNear(t, what+" min", got.Min, want.Min, 1e-9)
	wantNear(t, what+" max", got.Max, want.Max, 1e-9)
}

func wantVerdict(t *testing.T, r *Result, want Verdict) {
	t.Helper()
	if r.Verdict != want {
		t.Errorf("verdict = %s, want %s", r.Verdict, want)
	}
}

func wantNotice(t *testing.T, o Outcome, code, variant string) Notice {
	t.Helper()
	all := o.Notices
	if o.Fault != nil {
		all = append(all, *o.Fault)
	}
	n := slices.IndexFunc(all, func(n Notice) bool { return n.Code == code && n.Variant == variant })
	if n < 0 {
		t.Fatalf("no notice %s %s among %+v", code, variant, all)
	}
	return all[n]
}

// forRandom runs a property on seeded random inputs, and names the seed that breaks it.
func forRandom(t *testing.T, runs uint64, property func(t *testing.T, rng *rand.Rand)) {
	t.Helper()
	for seed := range runs {
		if property(t, rand.New(rand.NewPCG(seed, 7))); t.Failed() {
			t.Fatalf("with seed %d", seed)
		}
	}
}

// randomChain has two to eight links in whole micrometres, and a requirement that is the given
// part of its max-min spread, somewhere near its middle.
func randomChain(rng *rand.Rand, part float64) *Chain {
	micrometres := func(from, to int) float64 { return float64(from+rng.IntN(to-from+1)) / 1000 }
	links := make([]Link, 2+rng.IntN(7))
	var nominal float64
	for i := range links {
		lower := micrometres(-150, 50)
		links[i] = link(fmt.Sprint("A", i+1), []float64{1, -1, 1, -1, 0.5, -2}[rng.IntN(6)], float64(5+rng.IntN(200)), tidy(lower+micrometres(20, 300)), lower)
		links[i].Law, links[i].Surface = Law(rng.IntN(4)), Surface(rng.IntN(3))
		nominal += links[i].Ratio * links[i].Nominal
	}
	worst := corners(links)
	lower := roundTo(worst.Mid()-nominal-part*worst.Width()/2+micrometres(-40, 40), 0.001)
	return closedBy(Size{nominal, tidy(lower + ceilTo(part*worst.Width(), 0.001)), lower}, links...)
}

// corners is max-min by trying every combination of limits.
func corners(links []Link) Range {
	r := Range{math.Inf(1), math.Inf(-1)}
	for corner := range 1 << len(links) {
		var sum float64
		for i, l := range links {
			sum += l.Ratio * (l.Nominal + []float64{l.Lower, l.Upper}[corner>>i&1])
		}
		r = Range{min(r.Min, sum), max(r.Max, sum)}
	}
	return r
}

// threeSigma is the probabilistic field, written out from the textbook.
func threeSigma(links []Link) Range {
	var mean, variance float64
	for _, l := range links {
		centre, sigma := (l.Upper+l.Lower)/2, (l.Upper-l.Lower)/[]float64{6, math.Sqrt(12), math.Sqrt(24), 1}[l.Law]
		if l.Law == Rayleigh {
			scale := sigma / math.Sqrt(-2*math.Log(0.0027))
			centre, sigma = l.Lower+scale*math.Sqrt(math.Pi/2), scale*math.Sqrt(2-math.Pi/2)
		}
		mean, variance = mean+l.Ratio*(l.Nominal+centre), variance+l.Ratio*l.Ratio*sigma*sigma
	}
	return Range{mean - 3*math.Sqrt(variance), mean + 3*math.Sqrt(variance)}
}

func wantWithin(t *testing.T, what string, field, required Range) {
	t.Helper()
	if field.Min < required.Min-1e-9 || field.Max > required.Max+1e-9 {
		t.Errorf("%s: %v leaves %v", what, field, required)
	}
}

func fieldBy(probabilistic bool, links []Link) Range {
	if probabilistic {
		return threeSigma(links)
	}
	return corners(links)
}
