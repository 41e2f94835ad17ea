package mechanism

import (
	"errors"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"dimchain/calc"
	"dimchain/calc/gearbox"
	"dimchain/reader"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/doctest"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

// drive has six speeds of φ = 10^0.1, exact but for those of the third back gear.
func drive(thirdGear float64) gearbox.Series {
	s := gearbox.Series{Groups: []string{"1", "Back_{gear}"}}
	for i := range 6 {
		speed := math.Pow(10, 2+float64(i)/10)
		step := gearbox.Step{Standard: speed, Actual: speed, Gears: []int{i%2 + 1, i/2 + 1}}
		if i >= 4 {
			step.Actual *= thirdGear
		}
		s.Steps = append(s.Steps, step)
	}
	return s
}

func diagnose(t *testing.T, task gearbox.Series) (part.Part, record.SpeedSeries) {
	t.Helper()
	r, err := gearbox.Solve(task)
	if err != nil {
		t.Fatal(err)
	}
	return Series(english, r)
}

func TestSeriesNamesTheGearAtFault(t *testing.T) {
	task := drive(0.95)
	task.Groups[1] = "Back gear"
	p, out := diagnose(t, task)
	doctest.Mentions(t, wording(t, p), "Steps outside ±2.6 %: 2 of 6", "Back gear: the spread of 5.00 % is over 1 %. Gear 3 is the worst: it runs too slow.",
		"Back gear, gear 3 by +5.3 %", "Group 1: spread of the gears' errors, % | ≤ 1 | 0.00 | sound",
		"5 | 0 | 0 | −5.000 | 0 | −5.000 | −5.000 | 0", "±10·(1.26 − 1) = ±2.6 %")
	if out.Verdict != calc.Fail || out.Groups[1].Gears[2] != -5 || len(p.Table.Blame) != 1 || math.Abs(float64(p.Table.Usage)-5/2.6) > 1e-9 {
		t.Errorf("%+v, %+v", out, p.Table)
	}
}

func TestMistypedSpeedBlamesNoGear(t *testing.T) {
	task := drive(1)
	task.Groups[1] = "2"
	task.Steps[2].Actual *= 10
	p, _ := diagnose(t, task)
	text := wording(t, p)
	doctest.Mentions(t, text, "is on step 3", "no gear can be blamed")
	if p.Table.Blame != nil || strings.Contains(text, "worst") {
		t.Errorf("a gear is blamed: %v", p.Conclusions)
	}
}

func TestGroupNameIsNotMarkup(t *testing.T) {
	p, _ := diagnose(t, drive(1))
	balance := p.Sections[len(p.Sections)-1].Blocks[1].(doc.Table)
	if got := balance.Columns[3].Title.String(); got != "Back_{gear},\u00a0%" || p.Table.Verdict != calc.Pass {
		t.Errorf("column %q, verdict %s", got, p.Table.Verdict)
	}
}

func TestGearThatCannotBeMeasuredIsNotZero(t *testing.T) {
	task := drive(0.95)
	task.Groups[1], task.Steps = "2", []gearbox.Step{task.Steps[0], task.Steps[5]}
	p, out := diagnose(t, task)
	if g := out.Groups[1]; !math.IsNaN(float64(g.Spread)) || !math.IsNaN(float64(g.Gears[1])) {
		t.Errorf("%+v", g)
	}
	doctest.Mentions(t, wording(t, p), "too few steps", "nothing to compare with")
}

func TestOddSeriesAreWordedInFull(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 9))
	for range 200 {
		task := gearbox.Series{Groups: make([]string, rng.IntN(7)), TolerancePercent: float64(rng.IntN(2))}
		for range []int{0, 1, 3, 12, 50}[rng.IntN(5)] {
			step := gearbox.Step{Standard: float64(10 * rng.IntN(300))}
			step.Actual = step.Standard * math.Exp(rng.NormFloat64()/10)
			for range task.Groups {
				step.Gears = append(step.Gears, rng.IntN(3))
			}
			task.Steps = append(task.Steps, step)
		}
		r, err := gearbox.Solve(task)
		for _, w := range []part.Writer{russian, english} {
			var faults []gearbox.Fault
			if fault, ok := errors.AsType[*gearbox.Fault](err); ok {
				faults = append(faults, *fault)
			} else {
				p, _ := Series(w, r)
				wording(t, p)
				faults = r.Warnings
			}
			for _, f := range faults {
				doctest.Wording(t, doc.Section{Title: w.Finding(reader.Finding{Code: f.Code, Numbers: f.Numbers})})
			}
		}
	}
}
