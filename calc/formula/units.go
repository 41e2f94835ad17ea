package formula

import "math"

const radiansPerDegree = math.Pi / 180

// operand is a piece of a formula with what is known of its unit. An angle stays a number of
// degrees for as long as it meets only angles and pure numbers, and turns into radians where it
// enters a trigonometric function or meets a length.
type operand struct {
	node          int
	place         place   // where it starts, or its angle if it has one
	angle, length float64 // powers of the degree and of the other links' unit
	pi            int     // power of π among its factors
	halfTurns     int     // power of 180 or 360
	radians       int     // power of 57.3, the degrees in a radian
}

// builder writes operands to the tape. Node 0 is a constant, so the zero operand is safe after a fault.
type builder struct {
	tape      tape
	written   map[instruction]int
	variables []Variable
	used      []bool
	doubts    []Error
	doubted   map[Kind]bool
	fault     *Error
}

func newBuilder(variables []Variable, doubts []Error) *builder {
	b := &builder{
		written: map[instruction]int{}, variables: variables, used: make([]bool, len(variables)),
		doubts: doubts, doubted: map[Kind]bool{},
	}
	b.constant(0)
	return b
}

func (b *builder) fail(e *Error) {
	if b.fault == nil {
		b.fault = e
	}
}

// doubt keeps the first of each kind: the remedy is the same for the rest.
func (b *builder) doubt(kind Kind, at place) {
	if !b.doubted[kind] {
		b.doubted[kind] = true
		b.doubts = append(b.doubts, *at.error(kind))
	}
}

func (b *builder) number(value float64, at place) operand {
	o := operand{node: b.constant(value), place: at}
	const near = 0.003 // takes in 3.14 and 0.0175
	switch {
	case value == 180 || value == 360:
		o.halfTurns = 1
	case math.Abs(value/math.Pi-1) < near/4:
		o.pi = 1
	case math.Abs(value*radiansPerDegree-1) < near/4:
		o.radians = 1
	case math.Abs(value/radiansPerDegree-1) < near:
		o.radians = -1
	}
	return o
}

func (b *builder) pi(at place) operand { return b.number(math.Pi, at) }

func (b *builder) link(i int, at place) operand {
	b.used[i] = true
	o := operand{node: b.write(instruction{op: opVariable, a: i}, at), place: at, length: 1}
	if b.variables[i].Degrees {
		o.angle, o.length = 1, 0
	}
	return o
}

func (b *builder) markDegrees(o operand) operand {
	return operand{node: b.settle(o).node, place: o.place, angle: 1}
}

func (b *builder) multiply(x, y operand, at place) operand {
	return productOf(b.apply(opMultiply, x.node, y.node, at), x, y, 1)
}

func (b *builder) divide(x, y operand, at place) operand {
	return productOf(b.apply(opDivide, x.node, y.node, at), x, y, -1)
}

func productOf(node int, x, y operand, power int) operand {
	if x.angle == 0 && y.angle != 0 {
		x.place = y.place
	}
	return operand{
		node: node, place: x.place,
		angle: x.angle + float64(power)*y.angle, length: x.length + float64(power)*y.length,
		pi: x.pi + power*y.pi, halfTurns: x.halfTurns + power*y.halfTurns, radians: x.radians + power*y.radians,
	}
}

// settle decides the unit of a finished product. An author who converts by hand, as in α·π/180
// or arctg(x)·180/π, must not have it done twice.
func (b *builder) settle(o operand) operand {
	toDegrees := o.halfTurns == 1 && o.pi == -1
	switch {
	case o.angle == 1 && (o.halfTurns == -1 || o.radians == -1):
		o.angle = 0
	case o.angle == 1 && (toDegrees || o.radians == 1), o.angle == 0 && toDegrees && !b.isConstant(o):
		if o = b.inRadians(o); o.length == 0 {
			o.angle = 1
		}
	case o.angle != 0 && o.length != 0:
		b.doubt(kindRadians, o.place)
		o = b.inRadians(o)
	}
	o.halfTurns, o.radians = 0, 0
	return o
}

func (b *builder) inRadians(o operand) operand {
	o.node, o.angle = b.scaled(o.node, math.Pow(radiansPerDegree, o.angle)), 0
	return o
}

func (b *builder) inDegrees(o operand) operand {
	return operand{node: b.scaled(o.node, 1/radiansPerDegree), place: o.place, angle: 1}
}

// plain makes a pure number or a length of an operand.
func (b *builder) plain(o operand) operand {
	if o = b.settle(o); o.angle != 0 {
		b.doubt(kindRadians, o.place)
	}
	return b.inRadians(o)
}

func (b *builder) result(o operand) operand {
	if o = b.settle(o); o.angle == 1 {
		return o
	}
	return b.plain(o)
}

func (b *builder) isConstant(o operand) bool { return b.tape[o.node].op == opConstant }

// combine adds, subtracts or compares two operands in one unit.
func (b *builder) combine(op op, x, y operand, at place) operand {
	x, y = b.settle(x), b.settle(y)
	switch {
	case x.angle == y.angle:
	case x.angle == 1 && y.angle == 0 && b.isConstant(y):
		y = b.besideAngle(y)
	case y.angle == 1 && x.angle == 0 && b.isConstant(x):
		x = b.besideAngle(x)
	default:
		x, y = b.plain(x), b.plain(y)
	}
	sum := operand{node: b.apply(op, x.node, y.node, at), place: x.place, angle: x.angle, length: x.length}
	if x.length == 0 {
		sum.length = y.length
	}
	if x.pi == 1 || y.pi == 1 {
		sum.pi = 1
	}
	return sum
}

// besideAngle reads the number in 90 − α as degrees, and that in π/2 − α as radians.
func (b *builder) besideAngle(o operand) operand {
	value := math.Abs(b.tape[o.node].value)
	if o.pi == 1 {
		return b.inDegrees(o)
	}
	if value != 0 && value <= 2*math.Pi {
		b.doubt(kindAsDegrees, o.place)
	}
	return b.markDegrees(o)
}

// trigArgument gives the radians that a trigonometric function takes.
func (b *builder) trigArgument(o operand) operand {
	converted := o.pi > 0 || o.radians < 0
	o = b.settle(o)
	value := math.Abs(b.tape[o.node].value)
	switch {
	case o.angle == 1:
		return b.inRadians(o)
	case o.angle != 0 || converted:
	case b.isConstant(o) && value > 2*math.Pi: // nobody means 30 radians
		b.doubt(kindAsDegrees, o.place)
		return b.inRadians(b.markDegrees(o))
	case b.isConstant(o) && value != 0:
		b.doubt(kindAsRadians, o.place)
	case o.length != 0:
		b.doubt(kindNotAngle, o.place)
	}
	return b.plain(o)
}

func (b *builder) power(base, exponent operand, at place) operand {
	base, exponent = b.settle(base), b.plain(exponent)
	if !b.isConstant(exponent) {
		logarithm := b.call(opLog, b.plain(base).node, at)
		return operand{node: b.call(opExp, b.apply(opMultiply, exponent.node, logarithm, at), at), place: base.place}
	}
	n := b.tape[exponent.node].value
	return operand{node: b.raise(base.node, n, at), place: base.place, angle: base.angle * n, length: base.length * n}
}
