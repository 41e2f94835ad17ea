package reader

import (
	"cmp"
	"math"
	"slices"

	"dimchain/calc"
)

type closure int

const (
	someSigns closure = iota
	noSigns
	tooManySums // the search was given up
)

const (
	// sumStep is the last digit of a nominal that counts, in the chain's unit.
	sumStep = 1e-7
	// mostSums bounds the search to a few milliseconds. A chain that has more partial sums closes
	// in many ways, if in any.
	mostSums = 1 << 18
)

// closeSum looks for the signs that bring the sum of the terms into the target. A sign is 0 where
// both lead to a solution.
//
// It is a subset sum: layer i holds the distinct sums of the i largest terms from which the rest
// can still reach the target, and a pass back keeps those from which it does.
func closeSum(terms []float64, target calc.Range) ([]float64, closure) {
	order := make([]int, len(terms))
	steps := make([]int64, len(terms))
	total, slack := 0.0, int64(1)
	for i, term := range terms {
		order[i], steps[i], total = i, int64(math.Round(term/sumStep)), total+term
		if math.Abs(term/sumStep-float64(steps[i])) > 0.01 {
			slack++
		}
	}
	if total+math.Abs(target.Min)+math.Abs(target.Max) > 1e11 {
		return nil, tooManySums
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(steps[b], steps[a]) })
	low, high := int64(math.Round(target.Min/sumStep))-slack, int64(math.Round(target.Max/sumStep))+slack
	var left int64
	for _, step := range steps {
		left += step
	}
	layers, count := [][]int64{{0}}, 0
	for _, i := range order {
		left -= steps[i]
		next := spread(layers[len(layers)-1], steps[i], low-left, high+left)
		if count += len(next); count > mostSums {
			return nil, tooManySums
		}
		layers = append(layers, next)
	}
	reached := layers[len(layers)-1]
	if len(reached) == 0 || reached[0] < low || reached[0] > high {
		return nil, noSigns
	}
	signs := make([]float64, len(terms))
	for k, i := range slices.Backward(order) {
		reached, signs[i] = stepBack(layers[k], reached, steps[i])
	}
	return signs, someSigns
}

// spread merges sums − step and sums + step, keeping the distinct ones between low and high.
func spread(sums []int64, step, low, high int64) []int64 {
	next := make([]int64, 0, 2*len(sums))
	for down, up := 0, 0; up < len(sums); {
		sum := sums[up] + step
		if down < len(sums) && sums[down]-step <= sum {
			sum = sums[down] - step
			down++
		} else {
			up++
		}
		if sum >= low && sum <= high && (len(next) == 0 || next[len(next)-1] != sum) {
			next = append(next, sum)
		}
	}
	return next
}

// stepBack keeps the sums that lead to a reached one, and gives the sign that they take.
func stepBack(sums, reached []int64, step int64) (kept []int64, sign float64) {
	var plus, minus float64
	for _, sum := range sums {
		_, up := slices.BinarySearch(reached, sum+step)
		_, down := slices.BinarySearch(reached, sum-step)
		if up {
			plus = 1
		}
		if down {
			minus = 1
		}
		if up || down {
			kept = append(kept, sum)
		}
	}
	return kept, plus - minus
}
