package calc

import "math"

// Size is a nominal with its signed upper and lower deviations.
type Size struct {
	Nominal, Upper, Lower float64
}

// Tolerance is the width of the field, T = ES − EI.
func (s Size) Tolerance() float64 { return s.Upper - s.Lower }

// Mid is the deviation of the middle of the field, C = (ES + EI)/2.
func (s Size) Mid() float64 { return (s.Upper + s.Lower) / 2 }

// Limits gives the smallest and the largest size.
func (s Size) Limits() Range { return Range{s.Nominal + s.Lower, s.Nominal + s.Upper} }

// Range is a closed interval. An open side is an infinity.
type Range struct {
	Min, Max float64
}

// Width is infinite where a side is open.
func (r Range) Width() float64 { return r.Max - r.Min }

// Mid has a meaning only for a bounded range.
func (r Range) Mid() float64 { return (r.Min + r.Max) / 2 }

// Bounded reports whether both sides are finite.
func (r Range) Bounded() bool { return !math.IsInf(r.Min, 0) && !math.IsInf(r.Max, 0) }

// Holds reports whether inner lies within r. A value on a limit is inside, whatever binary
// rounding did to it.
func (r Range) Holds(inner Range) bool { return atMost(r.Min, inner.Min) && atMost(inner.Max, r.Max) }

// Margin is the distance from inner to the nearer limit of r, negative where inner sticks out.
func (r Range) Margin(inner Range) float64 {
	margin := min(inner.Min-r.Min, r.Max-inner.Max)
	if r.Holds(inner) {
		return max(margin, 0)
	}
	return margin
}

func (r Range) shifted(by float64) Range { return Range{r.Min + by, r.Max + by} }

func (r Range) union(other Range) Range { return Range{min(r.Min, other.Min), max(r.Max, other.Max)} }

// Spread is a quantity written as "mean ± half".
type Spread struct {
	Mean, Half float64
}

// Limits gives mean − half … mean + half.
func (s Spread) Limits() Range { return Range{s.Mean - s.Half, s.Mean + s.Half} }

// Times scales the quantity.
func (s Spread) Times(factor float64) Spread {
	return Spread{s.Mean*factor + 0, s.Half * math.Abs(factor)}
}

// noise is the difference under which two figures count as equal: far above the rounding of a
// long sum of sizes, far below anything a shop can measure.
const noise = 1e-10

func atMost(a, b float64) bool {
	return a <= b || !math.IsInf(a, 0) && !math.IsInf(b, 0) && a-b <= noise+1e-14*math.Abs(a)
}

func same(a, b float64) bool { return atMost(a, b) && atMost(b, a) }

// Unit is the unit of a size. Its value is the symbol used in JSON.
type Unit string

// The units of sizes.
const (
	Millimetre Unit = "mm"
	Micrometre Unit = "um"
	Metre      Unit = "m"
	Inch       Unit = "in"
	Degree     Unit = "deg"
)

// Millimetres is the length of the unit in millimetres, and 0 for an angle.
func (u Unit) Millimetres() float64 {
	switch u {
	case Micrometre:
		return 0.001
	case Metre:
		return 1000
	case Inch:
		return 25.4
	case Degree:
		return 0
	default:
		return 1
	}
}
