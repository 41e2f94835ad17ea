package formula

import "math"

// interval holds every value that a quantity takes over a box. Its ends may be infinite. They are
// not rounded outwards: the last binary digit is far below anything that is measured.
type interval struct{ lo, hi float64 }

var everything = interval{math.Inf(-1), math.Inf(1)}

func exactly(x float64) interval { return interval{x, x} }

// between makes an interval of two ends in order. An end that could not be computed is open.
func between(lo, hi float64) interval {
	if math.IsNaN(lo) {
		lo = everything.lo
	}
	if math.IsNaN(hi) {
		hi = everything.hi
	}
	return interval{lo, hi}
}

func (x interval) mid() float64       { return x.lo/2 + x.hi/2 }
func (x interval) width() float64     { return x.hi - x.lo }
func (x interval) magnitude() float64 { return max(-x.lo, x.hi) }

func (x interval) clamp(to interval) interval {
	return interval{max(to.lo, min(x.lo, to.hi)), max(to.lo, min(x.hi, to.hi))}
}

// through maps an interval by a function that rises over it.
func (x interval) through(f func(float64) float64) interval { return between(f(x.lo), f(x.hi)) }

func (x interval) negated() interval         { return interval{-x.hi, -x.lo} }
func (x interval) plus(y interval) interval  { return between(x.lo+y.lo, x.hi+y.hi) }
func (x interval) minus(y interval) interval { return x.plus(y.negated()) }

func (x interval) times(y interval) interval {
	a, b, c, d := product(x.lo, y.lo), product(x.lo, y.hi), product(x.hi, y.lo), product(x.hi, y.hi)
	return interval{min(a, b, c, d), max(a, b, c, d)}
}

// product takes 0·∞ as 0: an infinite end is a limit that no point reaches.
func product(x, y float64) float64 {
	if x == 0 || y == 0 {
		return 0
	}
	return x * y
}

func (x interval) over(y interval) interval {
	if y.lo <= 0 && y.hi >= 0 {
		return x.times(y.reciprocal())
	}
	a, b, c, d := x.lo/y.lo, x.lo/y.hi, x.hi/y.lo, x.hi/y.hi
	return between(min(a, b, c, d), max(a, b, c, d))
}

func (x interval) reciprocal() interval {
	switch {
	case x.lo >= 0:
		return interval{1 / math.Abs(x.hi), 1 / math.Abs(x.lo)}
	case x.hi <= 0:
		return x.negated().reciprocal().negated()
	}
	return everything
}

func (x interval) abs() interval { return interval{max(0, x.lo, -x.hi), x.magnitude()} }

func (x interval) power(n float64) interval {
	switch {
	case n == 1:
		return x
	case n == 2:
		return x.abs().through(func(v float64) float64 { return v * v })
	case n < 0:
		return x.power(-n).reciprocal()
	case !whole(n):
		x = x.clamp(interval{0, everything.hi})
	case whole(n / 2):
		x = x.abs()
	}
	return x.through(func(v float64) float64 { return math.Pow(v, n) })
}

// next is the first of phase + k·period that is not below x.
func next(x, phase, period float64) float64 { return phase + period*math.Ceil((x-phase)/period) }

// wave is the range of a sine or cosine that has a crest at the given phase.
func (x interval) wave(f func(float64) float64, crest float64) interval {
	if !(x.width() < 2*math.Pi) {
		return interval{-1, 1}
	}
	a, b := f(x.lo), f(x.hi)
	y := interval{min(a, b), max(a, b)}
	if next(x.lo, crest, 2*math.Pi) <= x.hi {
		y.hi = 1
	}
	if next(x.lo, crest+math.Pi, 2*math.Pi) <= x.hi {
		y.lo = -1
	}
	return y
}

func (x interval) sin() interval { return x.wave(math.Sin, math.Pi/2) }
func (x interval) cos() interval { return x.wave(math.Cos, 0) }

// pole is the first pole of the tangent in the interval, if there is one.
func (x interval) pole() (float64, bool) {
	at := next(x.lo-poleNoise, math.Pi/2, math.Pi)
	return at, at <= x.hi+poleNoise
}

// betweenPoles maps an interval by a function that rises between the poles of the tangent.
func (x interval) betweenPoles(f func(float64) float64) interval {
	if _, ok := x.pole(); ok {
		return everything
	}
	return x.through(f)
}
