package main

import "testing"

func TestTheSoftLimitStaysAboveWhatIsAlive(t *testing.T) {
	const mb, ceiling = 1 << 20, 768 << 20
	for live, want := range map[int64]int64{0: 64, 100: 182, 600: 768, 1000: 1132} {
		if got := softLimit(live*mb, ceiling); got != want*mb {
			t.Errorf("%d MB alive: a limit of %d MB, want %d", live, got/mb, want)
		}
	}
}
