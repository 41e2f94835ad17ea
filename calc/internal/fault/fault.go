// Package fault holds what the mechanisms report besides their results.
package fault

// Fault is a reason why there is no result, or a doubt about one, with the figures for its message.
type Fault struct {
	Code, Variant string
	Items         []int // the bars or steps concerned
	Numbers       map[string]float64
}

func (f *Fault) Error() string { return f.Code + " " + f.Variant }
