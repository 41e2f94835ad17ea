package formula

import "math"

type op int

const (
	opConstant op = iota
	opVariable
	opAdd
	opSubtract
	opMultiply
	opDivide
	opMin
	opMax
	opPower // to a constant above 0; from here on, one argument
	opAbs
	opSin
	opCos
	opTan
	opInvolute
	opAsin
	opAtan
	opExp
	opLog
)

type instruction struct {
	op    op
	a, b  int     // earlier nodes; for a variable, a is its index
	value float64 // the constant, or the power
}

type node struct {
	instruction
	place  place
	linear bool
}

// tape is a formula with every node after its arguments, and equal parts written once.
type tape []node

func (b *builder) write(in instruction, at place) int {
	if i, ok := b.written[in]; ok {
		return i
	}
	b.written[in] = len(b.tape)
	b.tape = append(b.tape, node{in, at, b.tape.isLinear(in)})
	return len(b.tape) - 1
}

func (t tape) isLinear(in instruction) bool {
	switch in.op {
	case opConstant, opVariable:
		return true
	case opAdd, opSubtract:
		return t[in.a].linear && t[in.b].linear
	case opMultiply, opDivide:
		return t[in.a].linear && t[in.b].op == opConstant
	default:
		return false
	}
}

func (b *builder) constant(value float64) int {
	return b.write(instruction{op: opConstant, value: value}, place{})
}

// operation computes at once what does not depend on a link.
func (b *builder) operation(in instruction, at place) int {
	if b.tape[in.a].op != opConstant || b.tape[in.b].op != opConstant {
		return b.write(in, at)
	}
	value := b.tape.closure(in)(nil)
	if math.IsNaN(value) || math.IsInf(value, 0) {
		b.fail(at.error(kindConstant))
		value = 0
	}
	return b.constant(value)
}

func (b *builder) apply(op op, x, y int, at place) int {
	switch {
	case op == opMultiply && x == y: // as a square it is known not to be negative
		return b.raise(x, 2, at)
	case (op == opMin || op == opMax) && x == y:
		return x
	case op == opMultiply && b.tape[x].op == opConstant:
		x, y = y, x
	case op == opDivide && b.tape[y].instruction == instruction{op: opConstant}:
		b.fail(at.error(kindConstant))
	}
	return b.operation(instruction{op: op, a: x, b: y}, at)
}

func (b *builder) call(op op, x int, at place) int { return b.operation(instruction{op: op, a: x}, at) }

func (b *builder) scaled(x int, factor float64) int {
	if factor == 1 {
		return x
	}
	return b.apply(opMultiply, x, b.constant(factor), b.tape[x].place)
}

func (b *builder) raise(x int, power float64, at place) int {
	switch {
	case power == 0:
		return b.constant(1)
	case power == 1:
		return x
	case power < 0:
		return b.apply(opDivide, b.constant(1), b.raise(x, -power, at), at)
	}
	return b.operation(instruction{op: opPower, a: x, value: power}, at)
}
