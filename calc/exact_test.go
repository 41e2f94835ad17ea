package calc

import (
	"math"
	"math/rand/v2"
	"testing"
)

// uniformTail is P(ΣU > top − depth) for uniform laws of these widths, by inclusion and exclusion.
func uniformTail(widths []float64, depth float64) float64 {
	var sum float64
	for subset := range 1 << len(widths) {
		left, sign := depth, 1.0
		for i, width := range widths {
			if subset>>i&1 == 1 {
				left, sign = left-width, -sign
			}
		}
		sum += sign * math.Pow(max(0, left), float64(len(widths)))
	}
	for i, width := range widths {
		sum /= width * float64(i+1)
	}
	return sum
}

func TestTailsOfUniformAndTriangularSums(t *testing.T) {
	forRandom(t, 150, func(t *testing.T, rng *rand.Rand) {
		chain := randomChain(rng, 1)
		chain.Links = chain.Links[:min(4, len(chain.Links))]
		var widths []float64
		for i := range chain.Links {
			l := &chain.Links[i]
			width := math.Abs(l.Ratio) * l.Tolerance()
			if l.Law = []Law{Uniform, Triangular}[rng.IntN(2)]; l.Law == Triangular {
				width /= 2
				widths = append(widths, width)
			}
			widths = append(widths, width)
		}
		worst := corners(chain.Links)
		depth := worst.Width() * math.Pow(10, -0.3-2.5*rng.Float64())
		chain.Required = &Range{worst.Min + depth, worst.Max - depth}
		if want := uniformTail(widths, depth); want > 1e-12 {
			d := solved(t, chain).Exact
			wantNear(t, "above", d.Above, want, 0.01*want)
			wantNear(t, "below", d.Below, want, 0.01*want)
		}
	})
}

func TestNormalTailsFarOut(t *testing.T) {
	for _, z := range []float64{-1, 0, 0.5, 3, 6, 9} {
		chain := &Chain{Links: []Link{link("A", 1, 0, 1.8, -1.8), link("B", -1, 0, 2.4, -2.4)}, Required: &Range{math.Inf(-1), z}}
		want := math.Erfc(z/math.Sqrt2) / 2
		d := solved(t, chain).Exact
		wantNear(t, "above", d.Above, want, 0.002*want)
		wantNear(t, "below an open side", d.Below, 0, 0)
	}
}

func TestRayleighWithNormalAgainstQuadrature(t *testing.T) {
	rayleigh, normal := link("R", 1, 0, 1, 0), link("N", 1, 0, 0.15, -0.15)
	rayleigh.Law = Rayleigh
	scale := 1 / math.Sqrt(-2*math.Log(0.0027))
	beyond := func(limit, side float64) (sum float64) {
		const step = 1e-4
		for x := step / 2; x < 4; x += step {
			sum += step * x / (scale * scale) * math.Exp(-x*x/(2*scale*scale)) * math.Erfc(side*(limit-x)/0.05/math.Sqrt2) / 2
		}
		return sum
	}
	for _, required := range []Range{{0.1, 0.8}, {-0.1, 1.4}, {-0.22, 1.9}} {
		d := solved(t, &Chain{Links: []Link{rayleigh, normal}, Required: &required}).Exact
		wantNear(t, "above", d.Above/beyond(required.Max, 1), 1, 0.01)
		wantNear(t, "below", d.Below/beyond(required.Min, -1), 1, 0.01)
	}
}
