package calc

import "math"

// minimise finds, to within the accuracy, the least point of a function with one minimum between lo
// and hi, by golden section. gonum has no bounded search in one variable.
func minimise(f func(float64) float64, lo, hi, accuracy float64) float64 {
	const shrink = math.Phi - 1
	left, right := hi-shrink*(hi-lo), lo+shrink*(hi-lo)
	atLeft, atRight := f(left), f(right)
	for hi-lo > accuracy {
		if atRight < atLeft {
			lo, left, atLeft = left, right, atRight
			right = lo + shrink*(hi-lo)
			atRight = f(right)
		} else {
			hi, right, atRight = right, left, atLeft
			left = hi - shrink*(hi-lo)
			atLeft = f(left)
		}
	}
	return (lo + hi) / 2
}

// lastHolding goes from a point that holds towards one that does not, and gives the last point that
// still holds.
func lastHolding(holds func(float64) bool, good, bad float64) float64 {
	const halvings = 52
	for range halvings {
		if mid := (good + bad) / 2; holds(mid) {
			good = mid
		} else {
			bad = mid
		}
	}
	return good
}
