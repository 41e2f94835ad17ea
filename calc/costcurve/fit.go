package costcurve

import (
	"cmp"
	"math"
	"slices"
)

// Trouble is what is wrong with a cost table.
type Trouble string

// The troubles, gravest first.
const (
	TooFewPoints Trouble = "too-few-points" // under three different tolerances; two give Q = a + b/δ
	NotFalling   Trouble = "not-falling"    // somewhere a wider tolerance costs more
	BadPoints    Trouble = "bad-points"     // points without a tolerance above 0 were left out
	PoorFit      Trouble = "poor-fit"       // the best curve misses by over a tenth of the range of costs
)

// Fits is the curves fitted to one cost table.
type Fits struct {
	Curves   []Curve // empty where the table has under two tolerances, or no curve falls
	Best     Curve   // the one of least error
	Min, Max float64 // the table's range of tolerances
	Trouble  Trouble // empty if none
}

// Fit fits each form by least squares. For a given c the best a and b are a straight-line fit, so
// only c is searched, over all the values that keep the curve convex.
func Fit(points []Point) Fits {
	t := newTable(points)
	levels := t.levels()
	if len(levels) < 2 {
		return Fits{Trouble: TooFewPoints}
	}
	fits := Fits{Min: levels[0].Tolerance, Max: levels[len(levels)-1].Tolerance}
	candidates := []Curve{t.line(Power, -1)}
	if len(levels) > 2 {
		candidates = []Curve{t.search(Power), t.search(Exponential), t.search(Logarithmic)}
	}
	spread := slices.MaxFunc(t, byCost).Cost - slices.MinFunc(t, byCost).Cost
	for _, c := range candidates {
		if math.IsInf(c.Error, 1) || spread == 0 {
			continue
		}
		// Through three points all forms pass exactly, and rounding must not choose among them.
		if fits.Curves == nil || c.Error < fits.Best.Error-1e-7*spread {
			fits.Best = c
		}
		fits.Curves = append(fits.Curves, c)
	}
	switch {
	case fits.Curves != nil && len(levels) == 2:
		fits.Trouble = TooFewPoints
	case fits.Curves == nil || !slices.IsSortedFunc(levels, func(a, b Point) int { return byCost(b, a) }):
		fits.Trouble = NotFalling
	case len(t) < len(points):
		fits.Trouble = BadPoints
	case fits.Best.Error > spread/10:
		fits.Trouble = PoorFit
	}
	return fits
}

func byCost(a, b Point) int { return cmp.Compare(a.Cost, b.Cost) }

// table is usable points in order of tolerance.
type table []Point

func newTable(points []Point) table {
	t := slices.DeleteFunc(slices.Clone(points), func(p Point) bool {
		return p.Tolerance <= 0 || !finite(p.Tolerance) || !finite(p.Cost)
	})
	slices.SortFunc(t, func(a, b Point) int { return cmp.Or(cmp.Compare(a.Tolerance, b.Tolerance), byCost(a, b)) })
	return t
}

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

// levels gives the mean cost of each tolerance.
func (t table) levels() []Point {
	var levels []Point
	var count float64
	for i, p := range t {
		if i == 0 || p.Tolerance != t[i-1].Tolerance {
			levels, count = append(levels, p), 0
		}
		count++
		last := &levels[len(levels)-1]
		last.Cost += (p.Cost - last.Cost) / count
	}
	return levels
}

// line is the best curve with this c. Its error is infinite unless it falls.
func (t table) line(form Form, c float64) Curve {
	n := float64(len(t))
	xs := make([]float64, len(t))
	var meanX, meanY, sxx, sxy, sse float64
	for i, p := range t {
		xs[i] = form.basis(p.Tolerance, c)
		meanX, meanY = meanX+xs[i]/n, meanY+p.Cost/n
	}
	for i, p := range t {
		sxx += (xs[i] - meanX) * (xs[i] - meanX)
		sxy += (xs[i] - meanX) * (p.Cost - meanY)
	}
	curve := Curve{Form: form, A: meanY - sxy/sxx*meanX, B: sxy / sxx, C: c}
	for i, p := range t {
		miss := p.Cost - curve.A - curve.B*xs[i]
		sse += miss * miss
	}
	if curve.Error = math.Sqrt(sse / n); !finite(curve.Error) || !(curve.saving(t[0].Tolerance) > 0) {
		curve.Error = math.Inf(1)
	}
	return curve
}

// shape maps 0…1 onto the values of c, from a sharp knee at the tightest tolerance to a straight
// line. The ends stop where a and b would grow too large to print.
func (t table) shape(form Form, u float64) float64 {
	least, width := t[0].Tolerance, t[len(t)-1].Tolerance-t[0].Tolerance
	geometric := func(from, to float64) float64 { return from * math.Pow(to/from, u) }
	switch form {
	case Power:
		const steepest, flattest = -8, 0.001 // at c = 0 the power turns into the logarithm
		c := steepest + (1-steepest)*u
		return math.Copysign(max(math.Abs(c), flattest), c)
	case Exponential:
		return -geometric(20/least, min(0.01/width, 1/least))
	default:
		return geometric(least/1000, 100*(least+width)) - least
	}
}

// search scans the shapes and refines every dip by golden section.
func (t table) search(form Form) Curve {
	const steps = 100
	at := func(u float64) Curve { return t.line(form, t.shape(form, max(0, min(u, 1)))) }
	best := Curve{Error: math.Inf(1)}
	before, here := best, at(0)
	for i := 0.0; i <= steps; i++ {
		after := at((i + 1) / steps)
		if here.Error < before.Error && here.Error <= after.Error {
			best = better(best, better(here, refine(at, (i-1)/steps, (i+1)/steps)))
		}
		before, here = here, after
	}
	return best
}

func better(a, b Curve) Curve {
	if b.Error < a.Error {
		return b
	}
	return a
}

func refine(at func(float64) Curve, lo, hi float64) Curve {
	const golden = math.Phi - 1
	left, right := at(hi-golden*(hi-lo)), at(lo+golden*(hi-lo))
	for hi-lo > 1e-11 {
		if left.Error < right.Error {
			hi = lo + golden*(hi-lo)
			left, right = at(hi-golden*(hi-lo)), left
		} else {
			lo = hi - golden*(hi-lo)
			left, right = right, at(lo+golden*(hi-lo))
		}
	}
	return better(left, right)
}
