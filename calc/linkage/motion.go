package linkage

import "math"

const degree = math.Pi / 180

// Vector lies in the plane of the linkage.
type Vector struct {
	X, Y float64
}

// Length is the magnitude.
func (v Vector) Length() float64 { return math.Hypot(v.X, v.Y) }

func (v Vector) plus(w Vector) Vector   { return Vector{v.X + w.X, v.Y + w.Y} }
func (v Vector) minus(w Vector) Vector  { return Vector{v.X - w.X, v.Y - w.Y} }
func (v Vector) times(k float64) Vector { return Vector{k * v.X, k * v.Y} }
func (v Vector) dot(w Vector) float64   { return v.X*w.X + v.Y*w.Y }
func (v Vector) cross(w Vector) float64 { return v.X*w.Y - v.Y*w.X }
func (v Vector) left() Vector           { return Vector{-v.Y, v.X} }
func (v Vector) degrees() float64       { return math.Atan2(v.Y, v.X) / degree }

// angleTo is the turn from v to w in degrees, anticlockwise, within ±180.
func (v Vector) angleTo(w Vector) float64 { return Vector{v.dot(w), v.cross(w)}.degrees() }

// direction is exact at right angles, where sin and cos would leave 1e-16 in place of 0.
func direction(deg float64) Vector {
	sin, cos := math.Sincos(math.Mod(deg, 360) * degree)
	if math.Mod(deg, 90) == 0 {
		return Vector{math.Round(cos), math.Round(sin)}
	}
	return Vector{cos, sin}
}

// Joint is the motion of a pin, in the unit of the lengths and seconds.
type Joint struct {
	Position, Velocity, Acceleration Vector
}

// Rotation is the motion of a bar, anticlockwise.
type Rotation struct {
	Deg     float64 // from the x axis, within ±180
	Omega   float64 // rad/s
	Epsilon float64 // rad/s²
}

// State is the linkage at one crank angle. A is the crank's pivot, B its pin, C the rocker's pin
// and D the rocker's pivot.
type State struct {
	CrankDeg        float64
	B, C            Joint
	Coupler, Rocker Rotation // of BC and of DC
	TransmissionDeg float64  // the angle BCD, 0…180
	// Ratios are ∂ψ/∂l of each bar, in degrees of the rocker per unit of length.
	Ratios [4]float64
	// Error is nil where some lengths within the tolerances do not close.
	Error *Band
}

// lengths are indexed by Crank, Coupler, Rocker and Frame.
type lengths [4]float64

func (l lengths) perimeter() float64 { return l[Crank] + l[Coupler] + l[Rocker] + l[Frame] }

// noise is the difference of lengths that is only binary rounding.
func (l lengths) noise() float64 { return 1e-12 * l.perimeter() }

// setting is a crank angle with the assembly: side is +1 where C lies to the left of B→D.
type setting struct {
	crank Vector // of unit length
	side  float64
}

// pose is the closed loop, as the vectors AB, BC and DC.
type pose struct {
	ab, bc, dc Vector
}

// close finds C where the circles about B and D meet. It fails in a dead position too, where
// the coupler and the rocker are in line and the crank does not determine their motion.
func (l lengths) close(s setting) (pose, bool) {
	const inLine = 1e-13 // of (height of C over BD / coupler)²
	ab := s.crank.times(l[Crank])
	bd := Vector{l[Frame], 0}.minus(ab)
	span := bd.dot(bd)
	coupler := l[Coupler] * l[Coupler]
	along := (span + (l[Coupler]-l[Rocker])*(l[Coupler]+l[Rocker])) / (2 * span)
	across := coupler/span - along*along
	if !(across*span > inLine*coupler) || span < l.noise()*l.noise() {
		return pose{}, false
	}
	bc := bd.times(along).plus(bd.left().times(s.side * math.Sqrt(across)))
	return pose{ab, bc, bc.minus(bd)}, true
}

// ratios projects the varied loop onto the coupler, which removes the coupler's own turn:
// dψ = −[cos(φ − θ)·dl₁ + dl₂ − cos(ψ − θ)·dl₃ − cos θ·dl₄] / (l₃·sin(ψ − θ)).
func (l lengths) ratios(p pose) [4]float64 {
	k := -1 / (p.bc.cross(p.dc) * degree)
	return [4]float64{k * p.bc.dot(p.ab) / l[Crank], k * l[Coupler], -k * p.bc.dot(p.dc) / l[Rocker], -k * p.bc.X}
}

// move differentiates AB + BC = AD + DC twice, for a crank of constant speed.
func (l lengths) move(p pose, omega float64) State {
	b := Joint{p.ab, p.ab.left().times(omega), p.ab.times(-omega * omega)}
	det := p.bc.cross(p.dc)
	// turns solves known + x·left(BC) = y·left(DC) by projecting it on DC and on BC.
	turns := func(known Vector) (x, y float64) { return -known.dot(p.dc) / det, -known.dot(p.bc) / det }
	w2, w3 := turns(b.Velocity)
	e2, e3 := turns(b.Acceleration.minus(p.bc.times(w2 * w2)).plus(p.dc.times(w3 * w3)))
	return State{
		B:       b,
		C:       Joint{p.ab.plus(p.bc), p.dc.left().times(w3), p.dc.left().times(e3).minus(p.dc.times(w3 * w3))},
		Coupler: Rotation{p.bc.degrees(), w2, e2}, Rocker: Rotation{p.dc.degrees(), w3, e3},
		TransmissionDeg: math.Abs(p.bc.angleTo(p.dc)),
		Ratios:          l.ratios(p),
	}
}
