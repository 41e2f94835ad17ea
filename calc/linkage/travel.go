package linkage

import (
	"math"
	"slices"
)

// Kind is the type of a linkage by Grashof's rule.
type Kind string

// The kinds. Where the shortest and the longest bar together are shorter than the other two, the
// shortest turns fully against the rest.
const (
	CrankRocker   Kind = "crank-rocker"  // the shortest is the crank
	DoubleRocker  Kind = "double-rocker" // the coupler
	RockerCrank   Kind = "rocker-crank"  // the rocker, so that the driven bar only swings
	DoubleCrank   Kind = "double-crank"  // the frame
	TripleRocker  Kind = "triple-rocker" // the rule is not met: no bar turns fully
	ChangePoint   Kind = "change-point"  // the sums are equal
	Parallelogram Kind = "parallelogram" // opposite bars are equal
)

// HasChangePoint reports whether all bars can come into line, and leave it in either assembly.
func (k Kind) HasChangePoint() bool { return k == ChangePoint || k == Parallelogram }

// grashof gives the sum of the shortest and the longest bar, and that of the other two.
func (l lengths) grashof() (extremes, others float64) {
	slices.Sort(l[:])
	return l[0] + l[3], l[1] + l[2]
}

func (l lengths) kind() Kind {
	extremes, others := l.grashof()
	switch {
	case math.Abs(l[Crank]-l[Rocker]) <= l.noise() && math.Abs(l[Coupler]-l[Frame]) <= l.noise():
		return Parallelogram
	case math.Abs(extremes-others) <= l.noise():
		return ChangePoint
	case extremes > others:
		return TripleRocker
	default:
		return [...]Kind{CrankRocker, DoubleRocker, RockerCrank, DoubleCrank}[slices.Index(l[:], slices.Min(l[:]))]
	}
}

// Arc is a range of angles in degrees, anticlockwise.
type Arc struct {
	From, To float64
}

// Full reports whether the arc is a whole turn.
func (a Arc) Full() bool { return a.To-a.From >= 360 }

// step is 1°, or the power of ten that still gives a short arc some tens of samples.
func (a Arc) step() float64 {
	return min(1, math.Pow(10, math.Floor(math.Log10(max(a.To-a.From, 1e-6)/30))))
}

// Inward rounds the ends for print, towards each other, so that it names no angle outside the arc.
func (a Arc) Inward() Arc {
	const noise = 1e-6
	scale := math.Round(10 / a.step())
	return Arc{math.Ceil(a.From*scale-noise) / scale, math.Floor(a.To*scale+noise) / scale}
}

func (a Arc) middle() float64 {
	perDegree := math.Round(1 / a.step())
	return math.Round((a.From+a.To)/2*perDegree) / perDegree
}

// opposite is the angle between sides a and b of a triangle, or the nearest to it that exists.
func (l lengths) opposite(a, b, c float64) float64 {
	switch {
	case c >= a+b-l.noise():
		return 180
	case c <= math.Abs(a-b)+l.noise():
		return 0
	default:
		return math.Acos(max(-1, min(1, (a*a+b*b-c*c)/(2*a*b)))) / degree
	}
}

// reach is the range of |φ| in which |l₂ − l₃| ≤ BD ≤ l₂ + l₃.
func (l lengths) reach() Arc {
	return Arc{
		l.opposite(l[Crank], l[Frame], math.Abs(l[Coupler]-l[Rocker])),
		l.opposite(l[Crank], l[Frame], l[Coupler]+l[Rocker]),
	}
}

// travel turns a reach into the arc that the crank sweeps. A reach that touches neither 0° nor
// 180° makes two mirrored arcs, and the linkage stays in the one on the side of the given angle.
func travel(reach Arc, crankDeg float64) Arc {
	switch {
	case reach == Arc{0, 180}:
		return Arc{0, 360}
	case reach.From == 0:
		return Arc{-reach.To, reach.To}
	case reach.To == 180:
		return Arc{reach.From, 360 - reach.From}
	case direction(crankDeg).Y < 0:
		return Arc{360 - reach.To, 360 - reach.From}
	default:
		return reach
	}
}

// transmission is the range of the angle BCD, which grows with BD.
func (l lengths) transmission() Arc {
	return Arc{
		l.opposite(l[Coupler], l[Rocker], math.Abs(l[Frame]-l[Crank])),
		l.opposite(l[Coupler], l[Rocker], l[Frame]+l[Crank]),
	}
}

// Swing is the stroke of the rocker of a crank-rocker.
type Swing struct {
	Rocker Arc // its extreme angles
	// Crank holds the crank angles at those extremes: crank and coupler stretched out, then folded.
	Crank Arc
	// TimeRatio is the time of the slower stroke over that of the faster.
	TimeRatio float64
}

func (l lengths) swing() *Swing {
	far, near := l[Coupler]+l[Crank], l[Coupler]-l[Crank]
	crank := Arc{l.opposite(far, l[Frame], l[Rocker]), 180 + l.opposite(near, l[Frame], l[Rocker])}
	stroke := crank.To - crank.From
	return &Swing{
		Rocker:    Arc{180 - l.opposite(l[Rocker], l[Frame], far), 180 - l.opposite(l[Rocker], l[Frame], near)},
		Crank:     crank,
		TimeRatio: max(stroke, 360-stroke) / min(stroke, 360-stroke),
	}
}
