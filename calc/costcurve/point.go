// Package costcurve fits curves of cost against tolerance and finds the cheapest set of tolerances.
package costcurve

// Point is the cost of making a size to one tolerance.
type Point struct {
	Tolerance, Cost float64
}
