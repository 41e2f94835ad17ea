package gearbox

import (
	"slices"
	"testing"
)

func TestWorstGear(t *testing.T) {
	for name, c := range map[string]struct {
		constant float64
		errors   []float64
		want     int
	}{
		"one stands apart":           {0, []float64{0, 0.2, -3, 0.1}, 3},
		"the base itself":            {0, []float64{0, 3, 3.1}, 1},
		"of two, the one off true":   {-2, []float64{0, 2}, 1},
		"evenly spread, the far end": {1, []float64{0, 2.2, 4}, 3},
	} {
		if g := solved(t, additive(c.constant, c.errors)).Groups[0]; g.Worst != c.want || !g.Faulty() {
			t.Errorf("%s: %+v, want gear %d", name, g, c.want)
		}
	}
	if solved(t, additive(0.3, []float64{0, 1})).Groups[0].Faulty() {
		t.Error("a spread of exactly 1 % is called faulty")
	}
}

func TestGearIsMeasuredThroughAnother(t *testing.T) {
	task := additive(1, []float64{0, 0.5, -2}, []float64{0, 3})
	// Gears 1 and 3 of the first group no longer meet.
	task.Steps = slices.Delete(task.Steps, 2, 4)
	r := solved(t, task)
	if gear := r.Groups[0].Gear(3); !gear.Known || gear.Pairs != 0 || !r.Balanced {
		t.Fatalf("%+v", r.Groups)
	}
	near(t, "third gear", r.Groups[0].Gear(3).Error, -2, 1e-9)
	near(t, "constant", r.Constant, 1, 1e-9)
}

func TestBaseIsTheLowestGearWithoutAFirst(t *testing.T) {
	task := additive(0, []float64{0, 0.5, -2})
	task.Steps = task.Steps[1:]
	g := solved(t, task).Groups[0]
	if g.Base != 2 {
		t.Errorf("base %d, want 2", g.Base)
	}
	near(t, "third gear", g.Gear(3).Error, -2.5, 1e-9)
}
