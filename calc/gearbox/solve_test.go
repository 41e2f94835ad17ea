package gearbox

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.9g, want %.9g ± %g", what, got, want, tolerance)
	}
}

func solved(t *testing.T, task Series) *Result {
	t.Helper()
	r, err := Solve(task)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// lathe is the 2·3·4 gearbox diagnosed in Сборка в машиностроении, приборостроении 6, 2007.
func lathe() Series {
	actual := []float64{
		13.11, 16.513, 21.186, 26.685, 34.337, 43.248, 52.442, 66.051, 84.746, 106.739, 137.347, 172.991,
		209.766, 264.204, 338.984, 426.955, 549.388, 691.962, 634.177, 798.756, 1024.835, 1290.796, 1660.939, 2091.979,
	}
	standard := []float64{12.5, 16, 20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 630, 800, 1000, 1250, 1600, 2000}
	s := Series{Groups: []string{"a", "b", "c"}}
	for i := range actual {
		s.Steps = append(s.Steps, Step{Actual: actual[i], Standard: standard[i], Gears: []int{i%2 + 1, i/2%3 + 1, i/6 + 1}})
	}
	return s
}

// additive builds a full series of φ = 1.26 whose errors are exactly the sums of those given.
func additive(constant float64, groups ...[]float64) Series {
	s := Series{Groups: make([]string, len(groups))}
	count := 1
	for _, errors := range groups {
		count *= len(errors)
	}
	for i := range count {
		step, sum, rest := Step{Standard: math.Pow(10, 1+float64(i)/10)}, constant, i
		for _, errors := range groups {
			step.Gears, sum = append(step.Gears, rest%len(errors)+1), sum+errors[rest%len(errors)]
			rest /= len(errors)
		}
		step.Actual = step.Standard * (1 + sum/100)
		s.Steps = append(s.Steps, step)
	}
	return s
}

func TestPublishedLathe(t *testing.T) {
	const printed = 0.003 // the speeds are published to three decimals
	r := solved(t, lathe())
	near(t, "φ", r.Ratio, 1.26, 0)
	near(t, "tolerance", r.Tolerance, 2.6, 0)
	near(t, "spread", r.Spread, 9.159, printed)
	near(t, "step 18", r.Steps[17].Error, 9.669, printed)
	near(t, "step 19", r.Steps[18].Error, 0.510, printed)
	near(t, "first group", r.Groups[0].Spread, 0.049, printed)
	near(t, "second group", r.Groups[1].Spread, 4.420, printed)
	// The paper prints −4.211 for the fourth, which its own speeds do not give.
	for i, want := range []float64{0, 0.506, 1.013, -3.705} {
		near(t, "back gear", r.Groups[2].Gears[i].Error, want, printed)
	}
	if r.Groups[0].Faulty() || r.Groups[1].Worst != 3 || r.Groups[2].Worst != 4 || r.Warnings != nil {
		t.Errorf("groups %+v, warnings %v", r.Groups, r.Warnings)
	}
}

func TestBalanceRecoversWhatWasPutIn(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 6))
	for range 100 {
		groups := make([][]float64, 1+rng.IntN(3))
		for g := range groups {
			groups[g] = make([]float64, 2+rng.IntN(3))
			for i := 1; i < len(groups[g]); i++ {
				groups[g][i] = 2 * rng.NormFloat64()
			}
		}
		constant := rng.NormFloat64()
		task := additive(constant, groups...)
		rng.Shuffle(len(task.Steps), func(i, j int) { task.Steps[i], task.Steps[j] = task.Steps[j], task.Steps[i] })
		r := solved(t, task)
		near(t, "constant", r.Constant, constant, 1e-9)
		for g, errors := range groups {
			near(t, "spread", r.Groups[g].Spread, slices.Max(errors)-slices.Min(errors), 1e-9)
		}
		for _, d := range r.Steps {
			near(t, "residual", d.Residual, 0, 1e-9)
		}
	}
}

func TestRatio(t *testing.T) {
	for want, speeds := range map[float64][]float64{
		1.41: {31.5, 45, 63, 90, 125},
		1.26: {100, 160, 250, 315},           // steps left out
		1.58: {100, 160, 265, 400, 630, 1e3}, // one odd speed
		1.06: {100, 106, 112, 125},
		2:    {500, 250, 125},
		0:    {100, 100},
	} {
		var steps []Step
		for _, speed := range speeds {
			steps = append(steps, Step{Standard: speed})
		}
		near(t, "φ", ratio(steps), want, 0)
	}
}

func TestTotalOnTheLimitIsInside(t *testing.T) {
	task := Series{Steps: []Step{{Actual: 102.6, Standard: 100}, {Actual: 121.75, Standard: 125}, {Actual: 164.17, Standard: 160}}}
	if r := solved(t, task); !slices.Equal(r.Failed, []int{2}) {
		t.Errorf("failed steps %v, want the last", r.Failed)
	}
	task.TolerancePercent = 3
	if r := solved(t, task); r.Failed != nil {
		t.Errorf("steps %v fail a given tolerance", r.Failed)
	}
}

func TestFaultsAndWarnings(t *testing.T) {
	for want, c := range map[string]struct {
		spoil func(*Series)
		steps []int
	}{
		"series-empty":        {func(s *Series) { s.Steps = nil }, nil},
		"series-bad-speed":    {func(s *Series) { s.Steps[2].Actual = 0 }, []int{2}},
		"series-bad-gear":     {func(s *Series) { s.Steps[3].Gears = []int{1} }, []int{3}},
		"series-not-standard": {func(s *Series) { s.Steps[7].Standard = 65 }, []int{7}},
		"series-far-off":      {func(s *Series) { s.Steps[5].Actual *= 10 }, []int{5}},
		"series-unbalanced":   {func(s *Series) { s.Steps[5].Actual *= 1.025 }, []int{5}},
		"series-same-gears":   {func(s *Series) { s.Steps = append(s.Steps, s.Steps[4]) }, []int{4, 24}},
		"series-incomplete":   {func(s *Series) { s.Steps = append(s.Steps[:4], s.Steps[23]) }, []int{4}},
		"series-no-ratio":     {func(s *Series) { s.Steps = s.Steps[:1] }, nil},
	} {
		task := lathe()
		c.spoil(&task)
		r, err := Solve(task)
		fault, ok := errors.AsType[*Fault](err)
		if !ok && len(r.Warnings) > 0 {
			fault = &r.Warnings[0]
		}
		if fault == nil || fault.Code != want || !slices.Equal(fault.Items, c.steps) {
			t.Errorf("got %#v, want %s on steps %v", fault, want, c.steps)
		}
	}
}
