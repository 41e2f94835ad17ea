package gearbox

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func repaired(task Series, repair *Repair) Series {
	task.Steps = slices.Clone(task.Steps)
	for i, step := range task.Steps {
		task.Steps[i].Actual *= 1 + repair.Drive/100
		for _, c := range repair.Changes {
			if step.Gears[c.Group] == c.Gear {
				task.Steps[i].Actual *= 1 + c.Percent/100
			}
		}
	}
	return task
}

func TestRepairedSeriesHolds(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 7))
	tasks := []Series{lathe()}
	for range 100 {
		draw := func() float64 { return 2.5 * rng.NormFloat64() }
		tasks = append(tasks, additive(3+draw(), []float64{0, draw()}, []float64{0, draw(), draw()}))
	}
	for _, task := range tasks {
		r := solved(t, task)
		if r.Failed == nil {
			continue
		}
		after := solved(t, repaired(task, r.Repair))
		if !r.Repair.Holds || after.Failed != nil {
			t.Errorf("%+v leaves steps %v outside", r.Repair, after.Failed)
		}
		near(t, "greatest total", r.Repair.Totals.Max, after.Totals.Max, 1e-9)
	}
}

func TestRepairTouchesOnlyWhatIsWrong(t *testing.T) {
	repair := solved(t, additive(0, []float64{0, 0.3}, []float64{0, 0, -10})).Repair
	// 1/0.9 is 11.1 % more.
	if !slices.Equal(repair.Changes, []Change{{Group: 1, Gear: 3, Percent: 11.1}}) || repair.Drive != 0 {
		t.Errorf("one slow gear: %+v", repair)
	}
	if repair = solved(t, additive(0, []float64{0, 0, -4})).Repair; len(repair.Changes) != 1 || repair.Drive != 0 {
		t.Errorf("a gear that the drive could hide: %+v", repair)
	}
	if repair = solved(t, additive(25, []float64{0, 0})).Repair; len(repair.Changes) != 0 || repair.Drive != -20 {
		t.Errorf("a fast drive: %+v", repair)
	}
}

func TestRoundingAloneCanBreakATightTolerance(t *testing.T) {
	task := lathe()
	task.TolerancePercent = 0.5
	if solved(t, task).Repair.Holds {
		t.Error("the repair claims to hold")
	}
}
