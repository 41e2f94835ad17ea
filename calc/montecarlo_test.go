package calc

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"testing"
)

func TestTrialsOfBoundedLawsLieWithinMaxMin(t *testing.T) {
	forRandom(t, 60, func(t *testing.T, rng *rand.Rand) {
		chain := randomChain(rng, 1)
		for i := range chain.Links {
			chain.Links[i].Law = []Law{Uniform, Triangular}[rng.IntN(2)]
		}
		wantWithin(t, "trials", outcomes(t, Options{Trials: 5000, Seed: rng.Uint64()}, chain)[0].Chain.MonteCarlo.Seen, corners(chain.Links))
	})
}

func TestEachLawHasItsMomentsAndTail(t *testing.T) {
	const trials = 400_000
	// The field is 0…2, and the tail is the share above 1.5.
	rayleighScale := 2 / math.Sqrt(-2*math.Log(0.0027))
	for law, tail := range map[Law]float64{
		Normal: math.Erfc(1.5/math.Sqrt2) / 2, Uniform: 0.25, Triangular: 0.125, Rayleigh: math.Exp(-1.5 * 1.5 / (2 * rayleighScale * rayleighScale)),
	} {
		l := link("A", 1, 0, 2, 0)
		l.Law = law
		r := outcomes(t, Options{Trials: trials, Seed: 1}, &Chain{Links: []Link{l}, Required: &Range{math.Inf(-1), 1.5}})[0].Chain
		want := threeSigma([]Link{l})
		wantNear(t, law.String()+" mean", r.MonteCarlo.Mean, want.Mid(), 0.004)
		wantNear(t, law.String()+" σ", r.MonteCarlo.Sigma, want.Width()/6, 0.003)
		share, _ := r.MonteCarlo.Rejects()
		wantNear(t, law.String()+" simulated tail", share, tail, 4*math.Sqrt(tail/trials))
		wantNear(t, law.String()+" exact tail", r.Exact.Above, tail, 0.002*tail)
	}
}

func TestSimulatedFieldIsTheQuantiles(t *testing.T) {
	l := link("A", 1, 0, 1, -1)
	l.Law = Triangular
	field := outcomes(t, Options{Trials: 400_000}, &Chain{Links: []Link{l}})[0].Chain.MonteCarlo.Field
	wantNear(t, "upper", field.Max, 1-math.Sqrt(2*0.00135), 0.004)
	wantNear(t, "lower", field.Min, math.Sqrt(2*0.00135)-1, 0.004)
}

func TestFiguresDependOnTheSeedAndNotOnTheCores(t *testing.T) {
	chain := randomChain(rand.New(rand.NewPCG(1, 1)), 0.5)
	run := func(seed uint64, workers int) Simulation {
		return *outcomes(t, Options{Trials: 100_003, Seed: seed, Workers: workers}, chain)[0].Chain.MonteCarlo
	}
	if one, many := run(5, 1), run(5, 7); one != many {
		t.Errorf("one core gives %+v and seven %+v", one, many)
	}
	if run(5, 1).Mean == run(6, 1).Mean {
		t.Error("two seeds give one mean")
	}
}

func TestRejectIntervalIsWilsons(t *testing.T) {
	_, interval := (&Simulation{Trials: 100, Above: 10}).Rejects()
	wantNear(t, "low", interval.Min, 0.0552, 1e-4)
	wantNear(t, "high", interval.Max, 0.1744, 1e-4)
}

func TestCancelledSimulationGivesNoFigures(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := SolveAll(ctx, []Task{{Chain: mould()}}, Options{Trials: MaxTrials}); !errors.Is(err, context.Canceled) {
		t.Errorf("error = %v", err)
	}
}

func BenchmarkMonteCarlo(b *testing.B) {
	const trials = 1_000_000
	chain := &Chain{Required: &Range{-0.3, 0.3}}
	for i := range 10 {
		l := link("", float64(1-i%2*2), 20, 0.04, -0.04-0.001*float64(i))
		l.Law = Law(i % 2)
		chain.Links = append(chain.Links, l)
	}
	for b.Loop() {
		outcomes(b, Options{Trials: trials}, chain)
	}
	b.ReportMetric(trials*float64(b.N)/b.Elapsed().Seconds(), "trials/s")
}
