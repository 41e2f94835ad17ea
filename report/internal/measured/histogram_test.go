package measured

import (
	"math"
	"slices"
	"testing"

	"dimchain/calc/spc"
)

func TestEvenReadingsGiveEvenBars(t *testing.T) {
	for _, step := range []float64{0.001, 0.002, 0.005, 10} {
		var values []spc.Value
		for i := range 24 * 6 {
			values = append(values, spc.Value{Size: 20.003 + step*float64(i%24)})
		}
		first, width, counts := bins(values, 20.003, values[23].Size)
		if !slices.Equal(counts, slices.Repeat([]float64{12}, 12)) || math.Abs(width-2*step) > 1e-12 || math.Abs(first-20.003-step/2) > 1e-12 {
			t.Errorf("divisions of %v: bins of %v from %v hold %v", step, width, first, counts)
		}
	}
}
