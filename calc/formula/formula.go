// Package formula reads a closing link written as an expression of link names, and gives its value,
// its derivatives and its true extremes over the tolerance fields.
package formula

import (
	"math"
	"slices"
	"unicode/utf8"
)

// Variable is a link that a formula may name. Sizes are passed in the order of the variables.
type Variable struct {
	Name    string
	Degrees bool // the link is an angle, and its size is in degrees
}

// Formula is a parsed expression. It is safe for concurrent use.
type Formula struct {
	tape    tape
	root    int
	eval    evaluator
	used    []bool
	degrees bool
	doubts  []Error
	effort  int // the work after which a search for extremes settles for its bound
}

// longest is in runes: room for a sum of 10,000 links.
const longest = 100_000

// Parse reads a formula. Its error is an *Error.
func Parse(text string, variables []Variable) (*Formula, error) {
	if utf8.RuneCountInString(text) > longest {
		return nil, &Error{Kind: kindTooLong, Position: longest + 1}
	}
	tokens, doubts, fault := scan([]rune(text), newNames(variables))
	if fault != nil {
		return nil, fault
	}
	p := parser{tokens: tokens, builder: newBuilder(variables, doubts)}
	result := p.formula()
	if p.fault != nil {
		return nil, p.fault
	}
	if len(variables) > 0 && !slices.Contains(p.used, true) {
		return nil, &Error{Kind: kindNoLinks, Position: 1}
	}
	slices.SortStableFunc(p.doubts, func(a, b Error) int { return a.Position - b.Position })
	return &Formula{
		tape: p.tape, root: result.node, eval: p.tape.compile(result.node),
		used: p.used, degrees: result.angle == 1, doubts: p.doubts, effort: mostWork,
	}, nil
}

// Eval gives the closing link, or NaN where the formula is undefined.
func (f *Formula) Eval(sizes []float64) float64 {
	if value := f.eval(sizes); !math.IsInf(value, 0) {
		return value
	}
	return math.NaN()
}

// Gradient gives the exact partial derivatives, each per unit of its own variable. At a kink, such
// as that of |x| or √(x² + y²) at 0, it gives the mean of the slopes on the two sides. Where the
// formula is undefined, all are NaN.
func (f *Formula) Gradient(sizes []float64) []float64 {
	if math.IsNaN(f.Eval(sizes)) {
		return slices.Repeat([]float64{math.NaN()}, len(f.used))
	}
	e := newEnclosure(f.tape, len(f.used))
	e.forward(f.root, boxOf(sizes, sizes))
	gradient := make([]float64, len(f.used))
	for i, slope := range e.backward(f.root) {
		gradient[i] = slope.mid()
	}
	return gradient
}

// Uses reports whether the formula names variable i.
func (f *Formula) Uses(i int) bool { return f.used[i] }

// Degrees reports whether the result is an angle, which is then given in degrees.
func (f *Formula) Degrees() bool { return f.degrees }

// Linear reports whether the formula is written as a constant plus a weighted sum of the links.
func (f *Formula) Linear() bool { return f.tape[f.root].linear }

// Doubts lists the places that are legal but may not mean what the author meant.
func (f *Formula) Doubts() []Error { return slices.Clone(f.doubts) }
