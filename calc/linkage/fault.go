package linkage

import (
	"math"
	"slices"

	"dimchain/calc/internal/fault"
)

// Fault is a reason why there is no result, or a doubt about one. Its Items are bars.
type Fault = fault.Fault

// check refuses bars that make no linkage at any crank angle.
func (f FourBar) check() *Fault {
	for i, bar := range f.Bars() {
		if least := bar.Nominal + min(bar.Lower, bar.Upper, 0); !(least > 0) || math.IsInf(bar.Nominal+bar.Upper, 0) {
			return &Fault{Code: "linkage-bad-length", Items: []int{i}}
		}
	}
	l := f.nominal()
	longest := slices.Max(l[:])
	if others := l.perimeter() - longest; others-longest <= l.noise() {
		return &Fault{
			Code: "linkage-cannot-close", Items: []int{slices.Index(l[:], longest)},
			Numbers: map[string]float64{"longest": longest, "others": others},
		}
	}
	return nil
}

func (a Arc) figures() map[string]float64 {
	a = a.Inward()
	return map[string]float64{"from": a.From, "to": a.To}
}

func (r *Result) doubts() []Fault {
	var found []Fault
	if !r.Travel.Full() {
		found = append(found, Fault{Code: "linkage-partial-turn", Items: []int{Crank}, Numbers: r.Travel.figures()})
	}
	if r.Kind.HasChangePoint() {
		found = append(found, Fault{Code: "linkage-change-point", Items: []int{Crank, Coupler, Rocker, Frame}})
	}
	switch {
	case r.At.Error == nil:
		found = append(found, Fault{
			Code: "linkage-tolerance-jam", Variant: "here", Items: []int{Crank, Coupler, Rocker, Frame},
			Numbers: map[string]float64{"angle": r.Task.CrankDeg},
		})
	case r.Travel.Full() && !r.SureTravel.Full():
		found = append(found, Fault{Code: "linkage-tolerance-jam", Items: []int{Crank, Coupler, Rocker, Frame}, Numbers: r.SureTravel.figures()})
	}
	return found
}
