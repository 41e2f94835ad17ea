package calc

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestCheckedFieldCoversTheCurvatureAndLittleMore(t *testing.T) {
	// A² rises over the whole scatter of A, so its quantiles are the squares of the limits.
	for _, half := range []float64{0.2, 0.5, 1, 3} {
		field := solved(t, &Chain{Unit: Millimetre, Formula: "A^2", Links: []Link{link("A", 1, 10, half, -half)}}).Probabilistic
		truth := Range{(10 - half) * (10 - half), (10 + half) * (10 + half)}
		wantWithin(t, "true field", truth, field.Checked)
		wantNear(t, "upper limit", field.Checked.Max, truth.Max, 0.025*truth.Width())
	}
}

func TestNegligibleCurvatureLeavesTheTextbookField(t *testing.T) {
	chain := &Chain{Unit: Millimetre, Formula: "sqrt(X^2+Y^2)", Links: []Link{link("X", 1, 30, 0.1, -0.1), link("Y", 1, 40, 0.1, -0.1)}}
	wantRange(t, "field", solved(t, chain).Probabilistic.Checked, Range{49.9, 50.1})
}

func TestTrimmedAgreesWithSorting(t *testing.T) {
	forRandom(t, 50, func(t *testing.T, rng *rand.Rand) {
		values := make([]float64, 1+rng.IntN(300))
		for i := range values {
			values[i] = float64(rng.IntN(100))
		}
		tail, sorted := rng.IntN(len(values)), slices.Sorted(slices.Values(values))
		wantRange(t, "trimmed", trimmed(values, tail), Range{sorted[tail], sorted[len(sorted)-1-tail]})
	})
}
