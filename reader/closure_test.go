package reader

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dimchain/calc"
)

func TestCloseSumAgreesWithTryingEverySign(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		terms := make([]float64, random.IntN(9))
		for i := range terms {
			terms[i] = float64(random.IntN(40)) / 10
		}
		goal := float64(random.IntN(60)-20) / 10
		sums, solutions := make([]float64, len(terms)), 0.0
		for mask := range 1 << len(terms) {
			sign := func(i int) float64 { return float64(mask>>i&1)*2 - 1 }
			sum := 0.0
			for i, term := range terms {
				sum += sign(i) * term
			}
			if math.Abs(sum-goal) < 1e-9 {
				solutions++
				for i := range sums {
					sums[i] += sign(i)
				}
			}
		}
		for i := range sums {
			sums[i] = math.Trunc(sums[i] / solutions)
		}
		signs, outcome := closeSum(terms, calc.Range{Min: goal, Max: goal})
		if (outcome == someSigns) != (solutions > 0) || solutions > 0 && !slices.Equal(signs, sums) {
			t.Fatalf("%v to %v: got %v (%v), want %v of %v solutions", terms, goal, signs, outcome, sums, solutions)
		}
	}
}

func TestCloseSumOnLongChains(t *testing.T) {
	terms, sum := make([]float64, calc.MaxLinks), 0.0
	for i := 1; i < len(terms); i++ {
		terms[i] = 1 + float64(i%977)/100
		sum += terms[i]
	}
	terms[0] = sum + 0.5
	if signs, outcome := closeSum(terms, calc.Range{Min: 0.5, Max: 0.5}); outcome != someSigns || signs[0] != 1 || slices.Max(signs[1:]) != -1 {
		t.Errorf("a housing and its stack: outcome %v", outcome)
	}
	if _, outcome := closeSum(terms[1:], calc.Range{}); outcome != tooManySums {
		t.Errorf("a search without end has the outcome %v", outcome)
	}
}
