package calc

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestPublishedChains(t *testing.T) {
	wantRange(t, "mould", solved(t, mould()).WorstCase.Limits(), Range{0, 0.154})
	gap := solved(t, sensorGap())
	wantRange(t, "sensor gap", gap.WorstCase.Limits(), Range{-1.183, 1.623})
	wantNear(t, "its mean", gap.Probabilistic.Mean, 0.22, 1e-9)
	wantNear(t, "its 3σ", 3*gap.Probabilistic.Sigma, math.Sqrt(0.25+0.01+0.5476+0.2704+0.148996+0.3136)/2, 1e-9)
	wantVerdict(t, gap, Fail)
}

func TestVerdicts(t *testing.T) {
	// Max-min is ±0.2 and the probabilistic field ±0.1.
	links := slices.Repeat([]Link{link("", 1, 10, 0.05, -0.05)}, 4)
	for _, c := range []struct {
		required *Range
		method   Method
		want     Verdict
	}{
		{nil, AnyMethod, Unchecked},
		{&Range{39.8, 40.2}, AnyMethod, Pass},
		{&Range{39.8, math.Inf(1)}, AnyMethod, Pass},
		{&Range{39.800001, 40.2}, AnyMethod, PassProbabilistic},
		{&Range{39.9, 40.1}, AnyMethod, PassProbabilistic},
		{&Range{39.9, 40.1}, MaxMin, Fail},
		{&Range{39.9, 40.099999}, AnyMethod, Fail},
	} {
		wantVerdict(t, solved(t, &Chain{Links: links, Required: c.required, Method: c.method}), c.want)
	}
}

func TestLimitMetExactlyByALongChainHolds(t *testing.T) {
	links := slices.Repeat([]Link{link("", 1, 0.1, 0.003, -0.007), link("", -1, 0.3, 0.001, 0)}, MaxLinks/2)
	wantVerdict(t, solved(t, &Chain{Links: links, Required: &Range{-1040, -985}}), Pass)
}

func TestFieldsAgreeWithIndependentArithmetic(t *testing.T) {
	forRandom(t, 200, func(t *testing.T, rng *rand.Rand) {
		chain := randomChain(rng, 1.5)
		r := solved(t, chain)
		wantRange(t, "max-min", r.WorstCase.Limits(), corners(chain.Links))
		wantRange(t, "probabilistic", r.Probabilistic.Limits(), threeSigma(chain.Links))
	})
}

func TestRowOrderDoesNotMatter(t *testing.T) {
	forRandom(t, 50, func(t *testing.T, rng *rand.Rand) {
		chain := randomChain(rng, 0.6)
		shuffled := *chain
		shuffled.Links = slices.Clone(chain.Links)
		rng.Shuffle(len(chain.Links), func(i, j int) { shuffled.Links[i], shuffled.Links[j] = shuffled.Links[j], shuffled.Links[i] })
		both := outcomes(t, Options{Trials: 2000, Seed: 3}, chain, &shuffled)
		a, b := both[0].Chain, both[1].Chain
		wantVerdict(t, b, a.Verdict)
		wantRange(t, "max-min", b.WorstCase.Limits(), a.WorstCase.Limits())
		wantRange(t, "probabilistic", b.Probabilistic.Limits(), a.Probabilistic.Limits())
		wantRange(t, "trials", b.MonteCarlo.Seen, a.MonteCarlo.Seen)
		wantNear(t, "tail", b.Exact.Above, a.Exact.Above, 1e-6*a.Exact.Above)
	})
}

func TestSharesCpAndAsymmetry(t *testing.T) {
	a, b := link("A", 1, 10, 0.3, 0), link("B", -2, 1, 0.1, -0.1)
	a.Cp, a.Asymmetry = 2, 0.2
	r := solved(t, &Chain{Links: []Link{a, b}})
	wantNear(t, "mean", r.Probabilistic.Mean, 10+0.15+0.2*0.15-2, 1e-12)
	wantNear(t, "tolerance share", r.Shares[0].Tolerance, 0.3/0.7, 1e-12)
	wantNear(t, "variance share", r.Shares[0].Variance, 0.025*0.025/(0.025*0.025+0.2*0.2/9), 1e-12)
}

func TestDoubts(t *testing.T) {
	chain := closedBy(Size{5, 1, -1}, link("А1", 1, 10, 0.1, 0), link("A1", -1, 4, 0.1, 0)) // a Cyrillic and a Latin A
	o := outcome(t, chain)
	wantNear(t, "sum of nominals", wantNotice(t, o, "nominal-mismatch", "").Numbers["sum"], 6, 0)
	if got := wantNotice(t, o, "duplicate-link", "").Links; !slices.Equal(got, []int{0, 1}) {
		t.Errorf("twins = %v", got)
	}
	uniform := link("A", 1, 10, 0.1, 0)
	uniform.Law = Uniform
	wantNotice(t, outcome(t, &Chain{Links: []Link{uniform}}), "probabilistic-wider", "")
	wantNotice(t, outcome(t, &Chain{}), "no-links", "")
}

func TestExactLinksGiveNoNaN(t *testing.T) {
	r := outcomes(t, Options{Trials: 100}, closedBy(Size{6, 0, 0}, link("A", 1, 10, 0, 0), link("B", -1, 4, 0, 0)))[0].Chain
	wantVerdict(t, r, Pass)
	share, _ := r.MonteCarlo.Rejects()
	wantNear(t, "all that should be zero", share+r.MonteCarlo.Sigma+r.Exact.Below+r.Exact.Above+r.Shares[0].Variance, 0, 0)
}

func TestLimitMetExactlyByHugeSizesHolds(t *testing.T) {
	for _, huge := range []float64{2e5, 3e6, 4e7, 1e9} {
		o := outcome(t, closedBy(Size{0.3, 0.2, 0}, link("A", 1, huge+0.4, 0.1, 0), link("B", -1, huge+0.1, 0, -0.1)))
		wantVerdict(t, o.Chain, Pass)
		if len(o.Notices) > 0 {
			t.Errorf("sizes of %g raise %+v", huge, o.Notices)
		}
	}
}
