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
	// Field holds the same share of the trials as the probabilistic field does of a normal law.
	Field Range
	// Below and Above count the trials outside the requirement. Undefined counts those at which a
	// formula has no value; they are rejects too.
	Below, Above, Undefined int
	// Counts is a histogram of equal bins over Span. Trials outside Span are left out of it.
	Span   Range
	Counts [bins]int
}

const (
	bins = 60
	// The trials are counted in finer bins, from which quantiles are read without sorting.
	fineBins = 16 * bins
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
}

// histogram has one more bin at each end, for the trials outside its span.
type histogram [fineBins + 2]int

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
	work := func(counts *histogram) {
		values := make([]float64, block)
		for lane := int(next.Add(1)) - 1; lane < lanes; lane = int(next.Add(1)) - 1 {
			stream, t := newStream(options.Seed, uint64(lane)), tally{least: math.Inf(1), most: math.Inf(-1)}
			for left := (trials + lane) / lanes; left > 0 && ctx.Err() == nil; left -= block {
				some := values[:min(left, block)]
				sample(&stream, some)
				t.count(some, counts, required.shifted(-centre), m.Span.shifted(-centre))
			}
			tallies[lane] = t
		}
	}
	workers := options.Workers
	if workers <= 0 {
		workers = runtime.GOMAXPROCS(0)
	}
	var group sync.WaitGroup
	counts := make([]histogram, min(workers, lanes))
	for n := 1; n < len(counts); n++ {
		group.Go(func() { work(&counts[n]) })
	}
	work(&counts[0])
	group.Wait()
	m.gather(tallies[:], centre)
	m.readHistogram(counts, distuv.UnitNormal.CDF(-s.t()))
	return m
}

// sampler gives a function that fills values with the closing link less centre.
func (s system) sampler(centre float64) func(x *xoshiro, values []float64) {
	if s.curve != nil {
		return func(x *xoshiro, values []float64) {
			s.sampleCurve(x, 1, values, nil)
			for i := range values {
				values[i] -= centre
			}
		}
	}
	terms := s.terms()
	return func(x *xoshiro, values []float64) {
		clear(values)
		x.add(values, terms...)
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

func (t *tally) count(values []float64, counts *histogram, required, span Range) {
	sum, squares, least, most := 0.0, 0.0, t.least, t.most
	perBin := fineBins / span.Width()
	below, above := 0, 0
	for _, v := range values {
		if bin := (v - span.Min) * perBin; bin >= 0 && bin < fineBins {
			counts[int(bin)+1]++
		} else if math.IsNaN(v) || math.IsInf(v, 0) {
			t.undefined++
			continue
		} else {
			counts[one(bin > 0)*(fineBins+1)]++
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
	}
	n := float64(m.Trials - m.Undefined)
	m.Mean = centre + sum/n
	m.Sigma = math.Sqrt(max(0, squares-sum*sum/n) / max(1, n-1))
}

// readHistogram fills Counts, and the Field that leaves the tail share of the trials out on each side.
func (m *Simulation) readHistogram(parts []histogram, tail float64) {
	var counts histogram
	for n := range parts {
		for bin, count := range &parts[n] {
			counts[bin] += count
		}
	}
	for bin, count := range counts[1 : fineBins+1] {
		m.Counts[bin*bins/fineBins] += count
	}
	quantile := func(share float64) float64 {
		bin, left := 0, share*float64(m.Trials-m.Undefined)
		for ; bin <= fineBins && left > float64(counts[bin]); bin++ {
			left -= float64(counts[bin])
		}
		switch bin {
		case 0:
			return m.Seen.Min
		case fineBins + 1:
			return m.Seen.Max
		default:
			size := m.Span.Min + (float64(bin-1)+left/float64(counts[bin]))*m.Span.Width()/fineBins
			return min(m.Seen.Max, max(m.Seen.Min, size))
		}
	}
	m.Field = Range{quantile(tail), quantile(1 - tail)}
}
