package costcurve

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func hyperbola(b, weight float64) Item {
	return Item{Curve{Form: Power, B: b, C: -1}, 0.01, 10, weight}
}

// With Q = b/T, Lagrange gives T ∝ √b for a plain sum and T ∝ ∛b for a sum of squares.
func TestCheapestClosedForms(t *testing.T) {
	capped := hyperbola(4, 1)
	capped.Max = 1
	for name, c := range map[string]struct {
		items            []Item
		budget, exponent float64
		want             []float64
	}{
		"max-min":         {[]Item{hyperbola(1, 1), hyperbola(4, 1)}, 3, 1, []float64{1, 2}},
		"probabilistic":   {[]Item{hyperbola(27, 1), hyperbola(64, 1)}, 5, 2, []float64{3, 4}},
		"weights":         {[]Item{hyperbola(1, 4), hyperbola(1, 1)}, 6, 1, []float64{1, 2}},
		"at a bound":      {[]Item{hyperbola(1, 1), capped}, 3, 1, []float64{2, 1}},
		"no influence":    {[]Item{hyperbola(1, 0), hyperbola(1, 1)}, 3, 1, []float64{10, 3}},
		"budget to spare": {[]Item{hyperbola(1, 1), capped}, 30, 1, []float64{10, 1}},
		"just enough":     {slices.Repeat([]Item{hyperbola(1, 10)}, 3), 0.3, 1, []float64{0.01, 0.01, 0.01}},
		"too little":      {[]Item{hyperbola(1, 1), capped}, 0.019, 1, nil},
		"negative budget": {[]Item{capped}, -5, 2, nil},
	} {
		got, ok := Cheapest(c.items, c.budget, c.exponent)
		if ok != (c.want != nil) || !slices.EqualFunc(got, c.want, func(a, b float64) bool { return math.Abs(a-b) < 1e-9 }) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func total(items []Item, tolerances []float64) (sum float64) {
	for i, item := range items {
		sum += item.Curve.Cost(tolerances[i])
	}
	return sum
}

// bruteForce tries a grid of the first two tolerances and gives the third what is left.
func bruteForce(items []Item, budget, exponent float64) float64 {
	const steps = 40.0
	least := math.Inf(1)
	for i := 0.0; i <= steps; i++ {
		for j := 0.0; j <= steps; j++ {
			a, b := 0.1+0.9*i/steps, 0.1+0.9*j/steps
			left := math.Pow(budget, exponent) - math.Pow(items[0].Weight*a, exponent) - math.Pow(items[1].Weight*b, exponent)
			if c := min(1, math.Pow(left, 1/exponent)/items[2].Weight); c >= 0.1 {
				least = min(least, total(items, []float64{a, b, c}))
			}
		}
	}
	return least
}

func TestCheapestIsNeverBeatenByBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for range 300 {
		items := make([]Item, 3)
		for i := range items {
			items[i] = Item{randomCurve(r, 1), 0.1, 1, 0.2 + r.Float64()}
		}
		budget, exponent := 2*r.Float64(), float64(1+r.IntN(2))
		got, ok := Cheapest(items, budget, exponent)
		least := bruteForce(items, budget, exponent)
		if ok == math.IsInf(least, 1) {
			t.Fatalf("%+v within %v: feasible = %v, brute force %v", items, budget, ok, least)
		}
		if !ok {
			continue
		}
		spent := math.Pow(problem{items, exponent}.spent(got), 1/exponent)
		if spent > budget+1e-12 || slices.Min(got) < 0.1 || slices.Max(got) > 1 || total(items, got) > least+1e-9 {
			t.Fatalf("%+v within %v: %v costs %v, brute force %v", items, budget, got, total(items, got), least)
		}
	}
}

func BenchmarkCheapest(b *testing.B) {
	var items []Item
	for _, table := range published {
		fits := Fit(table.points)
		items = append(items, Item{fits.Best, fits.Min, fits.Max, 1})
	}
	for b.Loop() {
		Cheapest(items, 0.12, 1)
	}
}
