package spc

import "testing"

func TestIntegratedFactorsMatchTheTables(t *testing.T) {
	// Tippett's mean and deviation of the range.
	for n, want := range map[int]factors{25: tabled[25], 50: {4.498, 0.652}, 100: {5.015, 0.605}, 1000: {6.483, 0.497}} {
		got := integrated(n)
		near(t, "d₂", got.d2, want.d2, 1e-9)
		near(t, "d₃", got.d3, want.d3, 1e-3)
	}
}

func TestTabledFactorsMatchTheIntegral(t *testing.T) {
	for n := 5; n < len(tabled); n++ {
		near(t, "d₂", tabled[n].d2, integrated(n).d2, 1e-9)
	}
}
