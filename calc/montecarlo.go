package calc

import (
	"context"
	"math"
	"runtime"
	"sync"
	"sync/atomic"

	"gonum.org/v1/gonum/stat/distuv"
)

// Simulation is the Monte Carlo result. Laws are not truncated at the limits of the links.
type Simulation struct {
	Trials      int
	Seed        uint64
	Mean, Sigma float64
	Seen        Range // the least and the greatest trial
	// Below and Above count the trials outside the requirement. Undefined counts those at which a
	// formula has no value; they are rejects too.
	Below, Above, Undefined int
	// Counts is a histogram of equal bins over Span. Trials outside Span are left out of it.
	Span   Range
	Counts [bins]int
}

const (
	bins = 60
	// Trials are dealt to a fixed number of lanes, each with its own random stream and sums. The
	// figures then do not depend on which core ran which lane.
	lanes = 32
	block = 2048
)

// Rejects gives the share of trials outside the requirement with Wilson's 95 % interval.
func (m *Simulation) Rejects() (share float64, interval Range) {
	n, z := float64(m.Trials), distuv.UnitNormal.Quantile(0.975)
	share = float64(m.Below+m.Above+m.Undefined) / n
	centre := (share + z*z/(2*n)) / (1 + z*z/n)
	half := z * math.Sqrt(share*(1-share)/n+z*z/(4*n*n)) / (1 + z*z/n)
	return share, Range{min(share, max(0, centre-half)), max(share, min(1, centre+half))}
}

// tally sums the trials of one lane, as deviations from the expected mean.
type tally struct {
	sum, squares, least, most float64
	below, above, undefined   int
	counts                    [bins]int
}

// simulate runs the trials. reach is where the closing link is expected to lie.
func (s system) simulate(ctx context.Context, options Options, reach Range) *Simulation {
	trials, centre := min(options.Trials, MaxTrials), s.at(s.means())
	m := &Simulation{Trials: trials, Seed: options.Seed, Span: s.histogramSpan(reach)}
	required := Range{math.Inf(-1), math.Inf(1)}
	if s.chain.Required != nil {
		required = Range{s.chain.Required.Min - noise, s.chain.Required.Max + noise}
	}
	sample := s.sampler(centre)
	var tallies [lanes]tally
	var next atomic.Int64
	work := func() {
		values := make([]float64, block)
		for lane := int(next.Add(1)) - 1; lane < lanes; lane = int(next.Add(1)) - 1 {
			d, t := newDraws(options.Seed, uint64(lane)), tally{least: math.Inf(1), most: math.Inf(-1)}
			for left := (trials + lane) / lanes; left > 0 && ctx.Err() == nil; left -= block {
				some := values[:min(left, block)]
				sample(d, some)
				t.count(some, required.shifted(-centre), m.Span.shifted(-centre))
			}
			tallies[lane] = t
		}
	}
	workers := options.Workers
	if workers <= 0 {
		workers = runtime.GOMAXPROCS(0)
	}
	var group sync.WaitGroup
	for range min(workers, lanes) - 1 {
		group.Go(work)
	}
	work()
	group.Wait()
	m.gather(tallies[:], centre)
	return m
}

// sampler gives a function that fills values with the closing link less centre.
func (s system) sampler(centre float64) func(d draws, values []float64) {
	if s.curve != nil {
		return func(d draws, values []float64) {
			s.sampleCurve(d, values, nil)
			for i := range values {
				values[i] -= centre
			}
		}
	}
	terms := s.terms()
	return func(d draws, values []float64) {
		clear(values)
		for _, t := range terms {
			d.add(values, t)
		}
	}
}

// histogramSpan covers all but a negligible share of the trials.
func (s system) histogramSpan(reach Range) Range {
	const sigmas = 4.5
	span := reach
	if s.curve == nil {
		f := s.probabilistic()
		span = Spread{f.Mean, sigmas * f.Sigma}.Limits()
	}
	if same(span.Min, span.Max) {
		return Spread{span.Min, s.step()}.Limits()
	}
	return span
}

func (t *tally) count(values []float64, required, span Range) {
	sum, squares, least, most := 0.0, 0.0, t.least, t.most
	perBin := bins / span.Width()
	below, above := 0, 0
	for _, v := range values {
		if bin := (v - span.Min) * perBin; bin >= 0 && bin < bins {
			t.counts[int(bin)]++
		} else if math.IsNaN(v) || math.IsInf(v, 0) {
			t.undefined++
			continue
		}
		sum += v
		squares += v * v
		if v < least {
			least = v
		}
		if v > most {
			most = v
		}
		below += one(v < required.Min)
		above += one(v > required.Max)
	}
	t.sum, t.squares, t.least, t.most = t.sum+sum, t.squares+squares, least, most
	t.below, t.above = t.below+below, t.above+above
}

// one compiles without a branch, which a chain with many rejects would mispredict.
func one(yes bool) int {
	if yes {
		return 1
	}
	return 0
}

func (m *Simulation) gather(tallies []tally, centre float64) {
	var sum, squares float64
	m.Seen = Range{math.Inf(1), math.Inf(-1)}
	for i := range tallies {
		t := &tallies[i]
		sum, squares = sum+t.sum, squares+t.squares
		m.Below, m.Above, m.Undefined = m.Below+t.below, m.Above+t.above, m.Undefined+t.undefined
		m.Seen = m.Seen.union(Range{centre + t.least, centre + t.most})
		for bin, count := range t.counts {
			m.Counts[bin] += count
		}
	}
	n := float64(m.Trials - m.Undefined)
	m.Mean = centre + sum/n
	m.Sigma = math.Sqrt(max(0, squares-sum*sum/n) / max(1, n-1))
}
