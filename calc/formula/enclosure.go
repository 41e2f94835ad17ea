package formula

import (
	"math"
	"slices"
)

// box is a field for each variable.
type box []interval

func boxOf(lo, hi []float64) box {
	b := make(box, len(lo))
	for i := range b {
		b[i] = interval{min(lo[i], hi[i]), max(lo[i], hi[i])}
	}
	return b
}

func (b box) centre() []float64 {
	sizes := make([]float64, len(b))
	for i, field := range b {
		sizes[i] = field.mid()
	}
	return sizes
}

// enclosure bounds the nodes of a tape and their derivatives over a box. For a box of one point the
// bounds are the values themselves.
type enclosure struct {
	tape     tape
	known    []interval // what each node is already known to stay within
	values   []interval
	adjoints []interval // ∂root/∂node
	slopes   []interval // ∂root/∂variable
	work     int        // nodes bounded so far
	effort   int        // the work after which searches are cut short
}

func newEnclosure(t tape, variables int) *enclosure {
	return &enclosure{
		tape: t, known: slices.Repeat([]interval{everything}, len(t)),
		values: make([]interval, len(t)), adjoints: make([]interval, len(t)), slopes: make([]interval, variables),
	}
}

func (e *enclosure) forward(root int, b box) interval {
	for i := range root + 1 {
		e.values[i] = e.enclose(i, b)
	}
	e.work += root + 1 + len(b)
	return e.values[root]
}

// enclose needs the values of the nodes before i.
func (e *enclosure) enclose(i int, b box) interval {
	switch in := &e.tape[i].instruction; in.op {
	case opConstant:
		return exactly(in.value)
	case opVariable:
		return b[in.a]
	default:
		return in.span(e.values[in.a], e.values[in.b]).clamp(e.known[i])
	}
}

func (in *instruction) span(x, y interval) interval {
	switch in.op {
	case opAdd:
		return x.plus(y)
	case opSubtract:
		return x.minus(y)
	case opMultiply:
		return x.times(y)
	case opDivide:
		return x.over(y)
	case opMin:
		return interval{min(x.lo, y.lo), min(x.hi, y.hi)}
	case opMax:
		return interval{max(x.lo, y.lo), max(x.hi, y.hi)}
	case opPower:
		return x.power(in.value)
	case opAbs:
		return x.abs()
	case opSin:
		return x.sin()
	case opCos:
		return x.cos()
	case opTan, opInvolute:
		return x.betweenPoles(unary[in.op])
	case opAsin:
		return x.clamp(interval{-1, 1}).through(math.Asin)
	default:
		return x.through(unary[in.op])
	}
}

// backward differentiates in reverse mode after forward, in one pass for all the variables.
func (e *enclosure) backward(root int) []interval {
	clear(e.adjoints[:root])
	clear(e.slopes)
	e.adjoints[root] = exactly(1)
	for i := root; i > 0; i-- {
		in, adjoint := &e.tape[i].instruction, e.adjoints[i]
		switch {
		case in.op == opConstant || adjoint == interval{}:
		case in.op == opVariable:
			e.slopes[in.a] = adjoint
		default:
			dx, dy := in.partials(e.values[in.a], e.values[in.b], e.values[i])
			e.adjoints[in.a] = e.adjoints[in.a].plus(adjoint.times(dx))
			e.adjoints[in.b] = e.adjoints[in.b].plus(adjoint.times(dy))
		}
	}
	return e.slopes
}

// partials bounds the derivatives of z = op(x, y). Across a kink it holds the slopes of both sides.
func (in *instruction) partials(x, y, z interval) (dx, dy interval) {
	one := exactly(1)
	switch in.op {
	case opAdd:
		return one, one
	case opSubtract:
		return one, exactly(-1)
	case opMultiply:
		return y, x
	case opDivide:
		return y.reciprocal(), z.over(y).negated()
	case opMin:
		return below(x, y), below(y, x)
	case opMax:
		return below(y, x), below(x, y)
	case opPower:
		dx = x.power(in.value - 1).times(exactly(in.value))
	case opAbs:
		dx = one.minus(below(x, interval{}).times(exactly(2)))
	case opSin:
		dx = x.cos()
	case opCos:
		dx = x.sin().negated()
	case opTan:
		dx = one.plus(z.power(2))
	case opInvolute:
		dx = x.betweenPoles(tan).power(2)
	case opAsin:
		dx = one.minus(x.power(2)).power(-0.5)
	case opAtan:
		dx = one.plus(x.power(2)).reciprocal()
	case opExp:
		dx = z
	default:
		dx = x.clamp(interval{0, everything.hi}).reciprocal()
	}
	return dx, interval{}
}

// below is 1 where x < y and 0 where x > y.
func below(x, y interval) interval {
	switch {
	case x.hi <= y.lo && x.lo < y.hi:
		return exactly(1)
	case y.hi <= x.lo && y.lo < x.hi:
		return exactly(0)
	}
	return interval{0, 1}
}
