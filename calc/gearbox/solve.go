package gearbox

import (
	"math"
	"slices"
)

// Result is a diagnosed series. All errors are in per cent.
type Result struct {
	Task Series
	// Ratio is the series' φ as it is quoted (1.26, 1.41); 0 where all standard speeds are equal.
	Ratio float64
	// Tolerance is the permitted ± total error; 0 where it is not given and there is no φ.
	Tolerance float64

	Steps  []Deviation // parallel to Task.Steps
	Spread float64     // the largest error of a step less the smallest
	Totals Range       // the least and the greatest total error
	Failed []int       // the steps outside the tolerance

	Groups []Group // parallel to Task.Groups
	// Balanced is true where every gear's error is known, so that the steps have a balance.
	Balanced bool
	// Contradictory is true where the balance leaves so much that the gears' errors mean little:
	// one mistyped speed is spread over every gear of its step.
	Contradictory bool
	// Constant is the error that all steps share: of the motor, the belt and the fixed gears, and
	// of the gear of each group that the others are measured against.
	Constant float64
	Repair   *Repair // nil unless the series fails and its balance can be trusted

	Warnings []Fault
}

// Range is a pair of errors.
type Range struct {
	Min, Max float64
}

// Deviation is the error of one step, with N its actual, Ns its standard and Ng its geometric speed.
type Deviation struct {
	Geometric float64 // the term 10^(k/40) nearest Ns
	Error     float64 // (N − Ng)/Ng
	Rounding  float64 // (Ng − Ns)/Ns
	Total     float64 // (N − Ns)/Ns
	// Gears is the sum of the errors of the engaged gears, and Residual what the balance leaves:
	// Total − (Constant + Gears + Rounding). Both are 0 unless the result is Balanced.
	Gears, Residual float64
}

// Solve diagnoses the series. The error is a *Fault.
func Solve(task Series) (*Result, error) {
	if fault := task.check(); fault != nil {
		return nil, fault
	}
	r := &Result{Task: task, Ratio: ratio(task.Steps), Tolerance: math.Abs(task.TolerancePercent)}
	if r.Tolerance == 0 && r.Ratio > 0 {
		r.Tolerance = math.Round(100*(r.Ratio-1)) / 10
	}
	for _, s := range task.Steps {
		geometric := math.Pow(10, float64(term(s.Standard))/40)
		r.Steps = append(r.Steps, Deviation{
			Geometric: geometric, Error: percent(s.Actual, geometric),
			Rounding: percent(geometric, s.Standard), Total: percent(s.Actual, s.Standard),
		})
	}
	errors := span(len(r.Steps), func(i int) float64 { return r.Steps[i].Error })
	r.Spread, r.Totals = errors.Max-errors.Min, span(len(r.Steps), func(i int) float64 { return r.Steps[i].Total })
	r.Failed = where(r.Steps, func(d Deviation) bool { return !r.allows(d.Total) })
	for g := range task.Groups {
		r.Groups = append(r.Groups, r.group(g))
	}
	r.balance()
	if r.Balanced && !r.Contradictory && r.Failed != nil {
		r.Repair = r.repair()
	}
	r.Warnings = r.doubts()
	return r, nil
}

// noise keeps binary rounding from putting an error that is exactly on a limit outside it.
const noise = 1e-9

func (r *Result) allows(total float64) bool {
	return r.Tolerance == 0 || math.Abs(total) <= r.Tolerance+noise
}

func percent(value, base float64) float64 { return 100 * (value - base) / base }

func span(n int, value func(int) float64) Range {
	r := Range{math.Inf(1), math.Inf(-1)}
	for i := range n {
		v := value(i)
		r = Range{min(r.Min, v), max(r.Max, v)}
	}
	return r
}

// term is the k of the 10^(k/40) nearest the speed.
func term(speed float64) int { return int(math.Round(40 * math.Log10(speed))) }

// ratio takes φ from the gaps between the standard speeds. The least gap is φ if all others are
// its multiples, as in a series with steps left out; otherwise a speed is odd, and the commonest is.
func ratio(steps []Step) float64 {
	terms := make([]int, len(steps))
	for i, s := range steps {
		terms[i] = term(s.Standard)
	}
	slices.Sort(terms)
	terms = slices.Compact(terms)
	var gaps []int
	count := map[int]int{}
	for i := 1; i < len(terms); i++ {
		gaps = append(gaps, terms[i]-terms[i-1])
		count[terms[i]-terms[i-1]]++
	}
	if gaps == nil {
		return 0
	}
	slices.Sort(gaps)
	gap := gaps[0]
	// A gap of 1 divides any other, so it proves nothing.
	if gap == 1 || slices.ContainsFunc(gaps, func(g int) bool { return g%gap != 0 }) {
		gap = slices.MaxFunc(gaps, func(a, b int) int { return count[a] - count[b] })
	}
	return math.Round(100*math.Pow(10, float64(gap)/40)) / 100
}

// explains reports whether the errors of all the step's gears are known.
func (r *Result) explains(s Step) bool {
	for g, number := range s.Gears {
		if !r.Groups[g].Gear(number).Known {
			return false
		}
	}
	return true
}

func (r *Result) balance() {
	r.Balanced = !slices.ContainsFunc(r.Task.Steps, func(s Step) bool { return !r.explains(s) }) && len(r.Groups) > 0
	if !r.Balanced {
		return
	}
	for i, s := range r.Task.Steps {
		d := &r.Steps[i]
		for g, number := range s.Gears {
			d.Gears += r.Groups[g].Gear(number).Error
		}
		r.Constant += (d.Error - d.Gears) / float64(len(r.Steps))
	}
	widest := span(len(r.Groups), func(g int) float64 { return r.Groups[g].Spread }).Max
	for i, d := range r.Steps {
		r.Steps[i].Residual = d.Total - (r.Constant + d.Gears + d.Rounding)
		r.Contradictory = r.Contradictory || math.Abs(r.Steps[i].Residual) > max(maxResidual, widest/4)
	}
}
