package spc

import (
	"math"
	"slices"
	"time"
)

// Charts are Shewhart's pair: X̄ and R for subgroups, else individuals and moving ranges.
type Charts struct {
	Subgrouped bool
	// Reordered is true where the rows were not in the order of their dates, and the charts are.
	Reordered bool
	Samples   []Sample
	// Location has a point for each sample. Spread has none for a subgroup of one, or for the
	// first individual value.
	Location, Spread []Point
	// MeanRange is R̄ or MR̄. D2 is the factor that turns it into σ, and 0 where the subgroups
	// differ in size: σ is then the mean of Rᵢ/d₂(nᵢ).
	MeanRange, D2 float64
}

// Sample is a subgroup, or one value.
type Sample struct {
	Name string
	Date time.Time
	Size int
}

// Point is a statistic of one sample, with the centre line and the 3σ limits for its size.
type Point struct {
	Sample                      int // index in Charts.Samples
	Value, Centre, Lower, Upper float64
	Signal                      Signal
}

// Signal is the sign of a special cause at a point.
type Signal uint8

// The signals. Runs and trends are sought on the location chart alone, and mark the point that
// completes them.
const (
	NoSignal Signal = iota
	Beyond          // outside the control limits
	Run             // the ninth point in a row on one side of the centre line
	Trend           // the sixth point in a row that rises, or falls
)

const runLength, trendLength = 9, 6

// chart also gives the σ within, from which the limits are drawn.
func chart(values []Value, mean float64) (Charts, estimate) {
	groups := subgroups(values, mean)
	c := Charts{Subgrouped: len(groups) < len(values), Reordered: sortByDate(groups)}
	c.Samples, c.Location = make([]Sample, len(groups)), make([]Point, len(groups))
	c.Spread = make([]Point, 0, len(groups))
	for i, g := range groups {
		c.Samples[i] = Sample{g.name, g.date, g.size}
		c.Location[i] = Point{Sample: i, Value: mean + g.sum/float64(g.size), Centre: mean}
		switch {
		case g.size > 1:
			c.Spread = append(c.Spread, Point{Sample: i, Value: g.high - g.low})
		case !c.Subgrouped && i > 0:
			c.Spread = append(c.Spread, Point{Sample: i, Value: math.Abs(g.sum - groups[i-1].sum)})
		}
	}
	cache := factorCache{}
	within := c.estimate(cache)
	for i := range c.Spread {
		p := &c.Spread[i]
		f := c.factors(*p, cache)
		p.Centre, p.Lower, p.Upper = f.d2*within.sigma, max(0, f.d2-3*f.d3)*within.sigma, (f.d2+3*f.d3)*within.sigma
	}
	for i := range c.Location {
		half := 3 * within.sigma / math.Sqrt(float64(c.Samples[i].Size))
		c.Location[i].Lower, c.Location[i].Upper = mean-half, mean+half
	}
	markPatterns(c.Location)
	markBeyond(c.Location)
	markBeyond(c.Spread)
	return c, within
}

func (c *Charts) factors(spread Point, cache factorCache) factors {
	return cache.of(max(2, c.Samples[spread.Sample].Size))
}

// estimate gives σ the degrees of freedom of a sample deviation that is as uncertain: ν = 1/(2·CV²).
func (c *Charts) estimate(cache factorCache) estimate {
	if len(c.Spread) == 0 {
		return estimate{}
	}
	k := float64(len(c.Spread))
	var sigma, variance float64
	c.D2 = c.factors(c.Spread[0], cache).d2
	for _, p := range c.Spread {
		f := c.factors(p, cache)
		c.MeanRange += p.Value / k
		sigma += p.Value / f.d2 / k
		variance += f.d3 * f.d3 / (f.d2 * f.d2)
		if f.d2 != c.D2 {
			c.D2 = 0
		}
	}
	if !c.Subgrouped {
		// Neighbouring moving ranges share a value; their relative covariance is √3/2 + π/12 − 1.
		variance += 2 * (k - 1) * (math.Sqrt(3)/2 + math.Pi/12 - 1)
	}
	if centre := c.Location[0].Centre; !exceeds(centre+sigma, centre) {
		sigma = 0
	}
	return estimate{sigma, max(1, k*k/(2*variance))}
}

func markBeyond(points []Point) {
	for i, p := range points {
		if exceeds(p.Value, p.Upper) || exceeds(p.Lower, p.Value) {
			points[i].Signal = Beyond
		}
	}
}

func markPatterns(points []Point) {
	var side, slope streak
	for i, p := range points {
		if i > 0 && slope.extend(p.Value, points[i-1].Value) == trendLength-1 {
			points[i].Signal = Trend
		}
		if side.extend(p.Value, p.Centre) == runLength {
			points[i].Signal = Run
		}
	}
}

// streak counts comparisons in a row that came out the same way: up if positive.
type streak int

func (s *streak) extend(a, b float64) int {
	switch {
	case exceeds(a, b):
		*s = max(*s, 0) + 1
	case exceeds(b, a):
		*s = min(*s, 0) - 1
	default:
		*s = 0
	}
	return int(max(*s, -*s))
}

// Signals counts the points of both charts that carry one of the signals.
func (c Charts) Signals(kinds ...Signal) int {
	return countSignals(c.Location, kinds...) + countSignals(c.Spread, kinds...)
}

func countSignals(points []Point, kinds ...Signal) int {
	count := 0
	for _, p := range points {
		if slices.Contains(kinds, p.Signal) {
			count++
		}
	}
	return count
}

// Unstable reports whether there are more signals of some kind than a steady process gives by
// chance: on a short chart one is enough, while among 100,000 values 270 lie beyond 3σ anyway.
func (c Charts) Unstable() bool {
	const (
		beyondRate = 0.0027
		rangeRate  = 0.0092    // the greatest over subgroup sizes, at n = 2
		runRate    = 1.0 / 512 // a change of side, then eight points that keep it
		trendRate  = 2.0 / 720 // two of the 6! orders
	)
	tooMany := func(points []Point, kind Signal, rate float64) bool {
		expected := rate * float64(len(points))
		return float64(countSignals(points, kind)) > expected+3*math.Sqrt(expected)+0.1*expected
	}
	return tooMany(c.Location, Beyond, beyondRate) || tooMany(c.Spread, Beyond, rangeRate) ||
		tooMany(c.Location, Run, runRate) || tooMany(c.Location, Trend, trendRate)
}
