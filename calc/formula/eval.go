package formula

import "math"

// A size exactly on the edge of a function's domain is inside it, whatever binary rounding makes of it.
const (
	rootNoise = 1e-9 // differences of squared sizes are this coarse
	arcNoise  = 1e-12
	poleNoise = 1e-12
)

type evaluator func(sizes []float64) float64

var unary = [...]func(float64) float64{
	opAbs: math.Abs, opSin: math.Sin, opCos: math.Cos, opTan: tan, opInvolute: involute,
	opAsin: asin, opAtan: math.Atan, opExp: math.Exp, opLog: log,
}

func (t tape) compile(root int) evaluator { return t.closure(t[root].instruction) }

func (t tape) closure(in instruction) evaluator {
	switch {
	case in.op == opConstant:
		value := in.value
		return func([]float64) float64 { return value }
	case in.op == opVariable:
		i := in.a
		return func(s []float64) float64 { return s[i] }
	case in.op == opPower:
		return powerClosure(t.compile(in.a), in.value)
	case in.op > opPower:
		f, a := unary[in.op], t.compile(in.a)
		return func(s []float64) float64 { return f(a(s)) }
	case in.additive() && t[in.a].additive():
		return t.sumClosure(in)
	case in.op == opMultiply && t[in.b].op == opConstant:
		a, factor := t.compile(in.a), t[in.b].value
		return func(s []float64) float64 { return a(s) * factor }
	}
	return binaryClosure(in.op, t.compile(in.a), t.compile(in.b))
}

func (in instruction) additive() bool { return in.op == opAdd || in.op == opSubtract }

// sumClosure runs through a long sum in a loop: as nested calls it is several times slower.
func (t tape) sumClosure(in instruction) evaluator {
	type addend struct {
		sign  float64
		value evaluator
	}
	var addends []addend
	for ; in.additive(); in = t[in.a].instruction {
		next := addend{1, t.compile(in.b)}
		if in.op == opSubtract {
			next.sign = -1
		}
		addends = append(addends, next)
	}
	first := t.closure(in)
	return func(s []float64) float64 {
		sum := first(s)
		for i := len(addends) - 1; i >= 0; i-- {
			sum += addends[i].sign * addends[i].value(s)
		}
		return sum
	}
}

func binaryClosure(op op, a, b evaluator) evaluator {
	switch op {
	case opAdd:
		return func(s []float64) float64 { return a(s) + b(s) }
	case opSubtract:
		return func(s []float64) float64 { return a(s) - b(s) }
	case opMultiply:
		return func(s []float64) float64 { return a(s) * b(s) }
	case opDivide:
		return func(s []float64) float64 { return quotient(a(s), b(s)) }
	case opMin:
		return func(s []float64) float64 { return min(a(s), b(s)) }
	default:
		return func(s []float64) float64 { return max(a(s), b(s)) }
	}
}

func powerClosure(a evaluator, n float64) evaluator {
	switch {
	case n == 2:
		return func(s []float64) float64 { x := a(s); return x * x }
	case n == 0.5:
		return func(s []float64) float64 { return math.Sqrt(radicand(a(s))) }
	case whole(n):
		return func(s []float64) float64 { return math.Pow(a(s), n) }
	default:
		return func(s []float64) float64 { return math.Pow(radicand(a(s)), n) }
	}
}

func whole(n float64) bool { return n == math.Trunc(n) }

func radicand(x float64) float64 {
	if x < 0 && x >= -rootNoise {
		return 0
	}
	return x
}

func quotient(x, y float64) float64 {
	if y == 0 {
		return math.NaN()
	}
	return x / y
}

func tan(x float64) float64 {
	if y := math.Tan(x); math.Abs(y) < 1/poleNoise {
		return y
	}
	return math.NaN()
}

// involute is the gear cutter's inv α = tg α − α.
func involute(x float64) float64 { return tan(x) - x }

func asin(x float64) float64 {
	if math.Abs(x) <= 1+arcNoise {
		x = max(-1, min(x, 1))
	}
	return math.Asin(x)
}

func log(x float64) float64 {
	if x == 0 {
		return math.NaN()
	}
	return math.Log(x)
}
