package formula

import "math"

// domain is what an operation demands of one argument.
type domain struct {
	kind     Kind
	argument int
	// breach gives a forbidden value that an argument with this range reaches or passes.
	breach func(x interval) (float64, bool)
	// closed means that the function stays finite up to the edge, so a range that could not be
	// proven to keep off it does no harm.
	closed bool
}

func (in instruction) domain() (domain, bool) {
	switch {
	case in.op == opDivide:
		return domain{kindDivision, in.b, reachesZero, false}, true
	case in.op == opLog:
		return domain{kindLogarithm, in.a, notPositive, false}, true
	case in.op == opTan || in.op == opInvolute:
		return domain{kindTangent, in.a, interval.pole, false}, true
	case in.op == opAsin:
		return domain{kindArc, in.a, beyondOne, true}, true
	case in.op == opPower && !whole(in.value):
		return domain{kindRoot, in.a, negative, true}, true
	}
	return domain{}, false
}

// reachesZero takes for 0 what is small both in itself and beside the rest of the range.
func reachesZero(x interval) (float64, bool) {
	return 0, x.abs().lo <= min(poleNoise, rootNoise*x.magnitude())
}

func notPositive(x interval) (float64, bool) {
	_, zero := reachesZero(x)
	return x.lo, zero || x.lo < 0
}

func negative(x interval) (float64, bool) { return x.lo, x.lo < -rootNoise }

func beyondOne(x interval) (float64, bool) {
	if x.hi > 1+arcNoise {
		return x.hi, true
	}
	return x.lo, x.lo < -1-arcNoise
}

// checkDomain goes through the operations from the inside out, so each argument is already known
// to be defined and continuous, and takes every value between its own extremes.
func (e *enclosure) checkDomain(root int, fields box) *Error {
	e.forward(root, fields)
	for _, n := range e.tape[:root+1] {
		d, limited := n.domain()
		if !limited {
			continue
		}
		if _, suspect := d.breach(e.values[d.argument]); !suspect {
			continue
		}
		if e.work > 20*mostWork { // thousands of doubtful divisors
			return n.undefined(kindUnbounded, fields.centre())
		}
		r := e.extremes(d.argument, fields)
		attained := interval{e.valueAt(d.argument, r.AtMin), e.valueAt(d.argument, r.AtMax)}
		if value, ok := d.breach(attained); ok {
			return n.undefined(d.kind, e.solve(d.argument, value, r))
		}
		if value, ok := d.breach(interval{r.Min, r.Max}); ok && !d.closed {
			kind := kindUnbounded
			if r.Proven {
				kind = d.kind
			}
			return n.undefined(kind, e.solve(d.argument, value, r))
		}
		e.known[d.argument] = interval{r.Min, r.Max}
		e.forward(root, fields)
	}
	return nil
}

func (e *enclosure) valueAt(root int, sizes []float64) float64 {
	return e.forward(root, boxOf(sizes, sizes)).mid()
}

// solve bisects the line between a node's extremes for the sizes that bring it nearest to a value.
func (e *enclosure) solve(root int, value float64, r Extremes) []float64 {
	const halvings = 60
	under, over := r.AtMin, r.AtMax
	miss := func(sizes []float64) float64 { return e.valueAt(root, sizes) - value }
	for i := 0; i < halvings && miss(under) < 0 && miss(over) > 0; i++ {
		if middle := boxOf(under, over).centre(); miss(middle) < 0 {
			under = middle
		} else {
			over = middle
		}
	}
	if math.Abs(miss(under)) <= math.Abs(miss(over)) {
		return under
	}
	return over
}
