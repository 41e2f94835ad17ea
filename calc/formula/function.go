package formula

import (
	"math"
	"strings"
)

// function is what a name in the text stands for, in terms of the tape's few operations.
type function struct {
	fewest, most int // arguments
	build        build
}

type build func(b *builder, arguments []operand, at place) operand

var functions = spelled(map[string]function{
	"sqrt корень":         {1, 1, rootOf(2)},
	"cbrt":                {1, 1, rootOf(3)},
	"pow power степень":   {2, 2, func(b *builder, x []operand, at place) operand { return b.power(x[0], x[1], at) }},
	"hypot":               {2, math.MaxInt, hypot},
	"abs":                 {1, 1, (*builder).abs},
	"min мин":             {2, math.MaxInt, folded(opMin)},
	"max макс":            {2, math.MaxInt, folded(opMax)},
	"sin":                 {1, 1, trig(opSin)},
	"cos":                 {1, 1, trig(opCos)},
	"tg tan":              {1, 1, trig(opTan)},
	"ctg cot cotan":       {1, 1, cotangent},
	"sec":                 {1, 1, reciprocal(trig(opCos))},
	"cosec csc":           {1, 1, reciprocal(trig(opSin))},
	"inv":                 {1, 1, trig(opInvolute)},
	"arcsin asin":         {1, 1, arc(opAsin)},
	"arccos acos":         {1, 1, complement(arc(opAsin))},
	"arctg arctan atan":   {1, 1, arc(opAtan)},
	"arcctg arccot acot":  {1, 1, complement(arc(opAtan))},
	"exp":                 {1, 1, ofNumber(opExp, 1)},
	"ln":                  {1, 1, ofNumber(opLog, 1)},
	"lg log10":            {1, 1, ofNumber(opLog, math.Log10E)},
	"rad radians радианы": {1, 1, radiansOf},
	"deg degrees градусы": {1, 1, degreesOf},
})

func spelled(bySpellings map[string]function) map[string]function {
	byName := map[string]function{}
	for spellings, f := range bySpellings {
		for name := range strings.FieldsSeq(spellings) {
			byName[name] = f
		}
	}
	return byName
}

// functionNamed forgives the case, and Cyrillic letters in a Latin name.
func functionNamed(word string) (function, bool) {
	word = strings.ToLower(word)
	if f, ok := functions[word]; ok {
		return f, true
	}
	f, ok := functions[strings.Map(latin, word)]
	return f, ok
}

func latin(r rune) rune {
	if alike, ok := lookAlikes[r]; ok {
		return alike
	}
	return r
}

func rootOf(degree float64) build {
	return func(b *builder, x []operand, at place) operand { return b.power(x[0], b.number(1/degree, at), at) }
}

func hypot(b *builder, x []operand, at place) operand {
	for i := range x {
		x[i] = b.power(x[i], b.number(2, at), at)
	}
	return b.power(folded(opAdd)(b, x, at), b.number(0.5, at), at)
}

func (b *builder) abs(x []operand, at place) operand {
	o := b.settle(x[0])
	o.node = b.call(opAbs, o.node, at)
	return o
}

func folded(op op) build {
	return func(b *builder, x []operand, at place) operand {
		result := x[0]
		for _, next := range x[1:] {
			result = b.combine(op, result, next, at)
		}
		return result
	}
}

func trig(op op) build {
	return func(b *builder, x []operand, at place) operand {
		return operand{node: b.call(op, b.trigArgument(x[0]).node, at), place: at}
	}
}

// cotangent is tg(90° − x), which unlike 1/tg x is defined at a right angle.
func cotangent(b *builder, x []operand, at place) operand {
	rest := b.apply(opSubtract, b.constant(math.Pi/2), b.trigArgument(x[0]).node, at)
	return operand{node: b.call(opTan, rest, at), place: at}
}

func reciprocal(of build) build {
	return func(b *builder, x []operand, at place) operand { return b.divide(b.number(1, at), of(b, x, at), at) }
}

func arc(op op) build {
	return func(b *builder, x []operand, at place) operand { return b.inDegrees(ofNumber(op, 1)(b, x, at)) }
}

func complement(of build) build {
	return func(b *builder, x []operand, at place) operand {
		return b.combine(opSubtract, b.markDegrees(b.number(90, at)), of(b, x, at), at)
	}
}

func ofNumber(op op, factor float64) build {
	return func(b *builder, x []operand, at place) operand {
		return operand{node: b.scaled(b.call(op, b.plain(x[0]).node, at), factor), place: at}
	}
}

// radiansOf takes its argument as degrees, marked or not. The result counts as holding π.
func radiansOf(b *builder, x []operand, at place) operand {
	return operand{node: b.inRadians(b.markDegrees(x[0])).node, place: at, pi: 1}
}

func degreesOf(b *builder, x []operand, _ place) operand {
	o := b.settle(x[0])
	if o.angle == 1 {
		return o
	}
	return b.inDegrees(b.inRadians(o))
}
