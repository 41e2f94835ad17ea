package gearbox

import (
	"math"
	"slices"

	"dimchain/calc/internal/fault"
)

// Fault is a reason why there is no result, or a doubt about one. Its Items are steps.
type Fault = fault.Fault

func (s Series) check() *Fault {
	if len(s.Steps) == 0 {
		return &Fault{Code: "series-empty"}
	}
	positive := func(x float64) bool { return x > 0 && !math.IsInf(x, 0) }
	if bad := where(s.Steps, func(st Step) bool { return !positive(st.Actual) || !positive(st.Standard) }); bad != nil {
		return &Fault{Code: "series-bad-speed", Items: bad}
	}
	if bad := where(s.Steps, func(st Step) bool {
		return len(st.Gears) != len(s.Groups) || slices.ContainsFunc(st.Gears, func(g int) bool { return g < 0 })
	}); bad != nil {
		return &Fault{Code: "series-bad-gear", Items: bad}
	}
	return nil
}

// The limits of doubt, in per cent.
const (
	// maxRounding is just above the 1.26 % by which a preferred number of R40 can miss its term.
	maxRounding = 1.3
	// maxResidual is above what is left when errors of 10 % are added instead of multiplied.
	maxResidual = 1.0
	// maxError is a whole step of the commonest series.
	maxError = 26.0
)

func (r *Result) doubts() []Fault {
	var found []Fault
	note := func(code string, limit float64, value func(Deviation) float64) {
		if steps := where(r.Steps, func(d Deviation) bool { return math.Abs(value(d)) > limit }); steps != nil {
			found = append(found, Fault{Code: code, Items: steps, Numbers: map[string]float64{"limit": limit}})
		}
	}
	note("series-not-standard", maxRounding, func(d Deviation) float64 { return d.Rounding })
	note("series-far-off", maxError, func(d Deviation) float64 { return d.Total })
	if r.Balanced {
		note("series-unbalanced", maxResidual, func(d Deviation) float64 { return d.Residual })
	}
	if twins := r.Task.twins(); twins != nil {
		found = append(found, Fault{Code: "series-same-gears", Items: twins})
	}
	if lone := where(r.Task.Steps, func(s Step) bool { return !r.explains(s) }); lone != nil {
		found = append(found, Fault{Code: "series-incomplete", Items: lone})
	}
	if r.Tolerance == 0 {
		found = append(found, Fault{Code: "series-no-ratio"})
	}
	return found
}

// twins lists the steps that engage the very same gears as another.
func (s Series) twins() []int {
	if len(s.Groups) == 0 {
		return nil
	}
	count := map[string]int{}
	for _, st := range s.Steps {
		count[st.path(-1)]++
	}
	return where(s.Steps, func(st Step) bool { return count[st.path(-1)] > 1 })
}

func where[T any](items []T, match func(T) bool) []int {
	var found []int
	for i, item := range items {
		if match(item) {
			found = append(found, i)
		}
	}
	return found
}
