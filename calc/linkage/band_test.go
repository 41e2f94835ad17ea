package linkage

import (
	"math"
	"math/rand/v2"
	"testing"
)

// rockerByCosines is ψ by the law of cosines in the triangle BCD, or NaN where there is none.
func rockerByCosines(l lengths, crankDeg float64) float64 {
	x, y := l[Crank]*math.Cos(crankDeg*degree)-l[Frame], l[Crank]*math.Sin(crankDeg*degree)
	bd := math.Hypot(x, y)
	return (math.Atan2(y, x) - math.Acos((bd*bd+l[Rocker]*l[Rocker]-l[Coupler]*l[Coupler])/(2*bd*l[Rocker]))) / degree
}

func TestBandIsTheRangeOverAGridOfLengths(t *testing.T) {
	const levels = 5
	eachRandom(60, 0.05, func(r *Result, rng *rand.Rand) {
		b := r.Task.box()
		for range 8 {
			s := r.Turn[rng.IntN(len(r.Turn))]
			if s.Error == nil {
				continue
			}
			lower, upper := math.Inf(1), math.Inf(-1)
			for point := range levels * levels * levels * levels {
				var l lengths
				for i := range l {
					l[i] = b.low[i] + (b.high[i]-b.low[i])*float64(point%levels)/(levels-1)
					point /= levels
				}
				e := math.Remainder(rockerByCosines(l, s.CrankDeg)-s.Rocker.Deg, 360)
				lower, upper = min(lower, e), max(upper, e)
			}
			const noise = 1e-7
			slack := 0.01 * (upper - lower)
			if e := s.Error; !(e.Lower <= lower+noise && e.Upper >= upper-noise && e.Lower >= lower-slack && e.Upper <= upper+slack) {
				t.Errorf("%+v at %v°: %v…%v, and %v…%v on the grid", r.Task, s.CrankDeg, e.Lower, e.Upper, lower, upper)
			}
		}
	})
}

func TestExtremeInsideAField(t *testing.T) {
	// The rocker stands square to the coupler, so its ratio is 0: longer or shorter, it turns one way.
	task := fourBar(lengths{4, 5, 4, 5.0000001}, 0, 90)
	task.Rocker.Upper, task.Rocker.Lower = 0.5, -0.5
	e := solved(t, task).At.Error
	near(t, "lower", e.Lower, 0, 1e-6)
	near(t, "upper", e.Upper, rockerByCosines(lengths{4, 5, 3.5, 5}, 90)-90, 1e-5)
}

func TestSmallErrorsAreLinear(t *testing.T) {
	s := solved(t, fourBar(lengths{1, 4, 3, 4}, 1e-6, 50)).At
	var sum, squares float64
	for _, ratio := range s.Ratios {
		sum, squares = sum+math.Abs(ratio), squares+ratio*ratio
	}
	near(t, "upper", s.Error.Upper, 1e-6*sum, 1e-9)
	near(t, "half-field", s.Error.HalfField, 1e-6*math.Sqrt(squares), 1e-12)
	near(t, "coupler's share", s.Error.Shares[Coupler], math.Abs(s.Ratios[Coupler])/sum, 1e-8)
}

func TestEveryLinkageWithinTheTolerancesClosesOverTheSureTravel(t *testing.T) {
	eachRandom(100, 0.1, func(r *Result, rng *rand.Rand) {
		b, sure := r.Task.box(), r.SureTravel
		for i := 0; i < 200 && sure.From < sure.To; i++ {
			var l lengths
			for bar := range l {
				l[bar] = max(b.low[bar], min(b.high[bar], b.low[bar]+(b.high[bar]-b.low[bar])*(3*rng.Float64()-1)))
			}
			for _, deg := range []float64{sure.From + 1e-5, (sure.From + sure.To) / 2, sure.To - 1e-5} {
				if math.IsNaN(rockerByCosines(l, deg)) {
					t.Fatalf("%+v: %v does not close at %v°, inside %v", r.Task, l, deg, sure)
				}
			}
		}
	})
}
