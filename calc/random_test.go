package calc

import (
	"math"
	"testing"
)

func TestGeneratorIsXoshiro256PlusPlus(t *testing.T) {
	x := xoshiro{1, 2, 3, 4}
	// The authors' reference implementation gives these from that state.
	for _, want := range []uint64{41943041, 58720359, 3588806011781223, 3591011842654386, 9228616714210784205} {
		var got uint64
		if x, got = x.next(); got != want {
			t.Fatalf("drew %d, want %d", got, want)
		}
	}
}

func TestLayersHaveOneArea(t *testing.T) {
	z := normalLayers()
	for i := 1; i < layers; i++ {
		wantNear(t, "area", z[i]*(bell(z[i+1])-bell(z[i]))/(z[0]*bell(z[1])), 1, 1e-8)
	}
}

func TestNormalDrawsFollowTheLaw(t *testing.T) {
	const rounds, width, half = 2000, 0.25, 19 // 4 million draws, in bins out to 4.75σ
	var counts [2 * half]float64
	x, values := newStream(1, 0), make([]float64, block)
	for range rounds {
		clear(values)
		x.addNormal(values, 1)
		for _, v := range values {
			if bin := math.Floor(v/width) + half; bin >= 0 && bin < 2*half {
				counts[int(bin)]++
			}
		}
	}
	for bin, count := range counts {
		from := float64(bin-half) * width
		want := rounds * block * (math.Erfc(from/math.Sqrt2) - math.Erfc((from+width)/math.Sqrt2)) / 2
		wantNear(t, "count", count, want, 4*math.Sqrt(want))
	}
}

func TestNormalTailHasItsMean(t *testing.T) {
	const draws = 100_000
	x, sum := newStream(2, 0), 0.0
	for range draws {
		sum += x.normalTail()
	}
	// The inverse Mills ratio.
	wantNear(t, "mean", sum/draws, bell(tailStart)/math.Sqrt(math.Pi/2)/math.Erfc(tailStart/math.Sqrt2), 0.003)
}
