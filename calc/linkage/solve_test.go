package linkage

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

func fourBar(l lengths, deviation, crankDeg float64) FourBar {
	bar := func(i int) Bar { return Bar{l[i], deviation, -deviation} }
	return FourBar{Crank: bar(Crank), Coupler: bar(Coupler), Rocker: bar(Rocker), Frame: bar(Frame), Omega: 1, CrankDeg: crankDeg}
}

func solved(t *testing.T, task FourBar) *Result {
	t.Helper()
	r, err := Solve(task)
	if err != nil {
		t.Fatalf("%+v: %v", task, err)
	}
	return r
}

// published is the crank-rocker of Duzelbaev et al. (2018), in metres, at 10 turns a minute.
func published() FourBar {
	task := fourBar(lengths{0.416, 0.999, 0.715, 1}, 0.001, 430.0/3)
	task.Omega = math.Pi / 3
	return task
}

// eachRandom solves n linkages of all kinds, at angles where they close.
func eachRandom(n int, deviation float64, check func(*Result, *rand.Rand)) {
	rng := rand.New(rand.NewPCG(5, 5))
	for n > 0 {
		var l lengths
		for i := range l {
			l[i] = 0.2 + rng.Float64()
		}
		task := fourBar(l, 0, 720*rng.Float64()-360)
		task.Omega = 10*rng.Float64() - 5
		for _, bar := range []*Bar{&task.Crank, &task.Coupler, &task.Rocker, &task.Frame} {
			bar.Lower = -deviation * rng.Float64()
			bar.Upper = bar.Lower + deviation*rng.Float64()
		}
		if r, err := Solve(task); err == nil {
			check(r, rng)
			n--
		}
	}
}

func TestPublishedVectors(t *testing.T) {
	s := solved(t, published()).At
	for name, pair := range map[string][2]Vector{
		"B":                 {s.B.Position, {-0.334, 0.248}},
		"velocity of B":     {s.B.Velocity, {-0.260, -0.349}},
		"acceleration of B": {s.B.Acceleration, {0.366, -0.272}},
		"velocity of C":     {s.C.Velocity, {-0.312, -0.208}},
		"acceleration of C": {s.C.Acceleration, {0.264, -0.061}},
	} {
		near(t, name+", x", pair[0].X, pair[1].X, 1e-3)
		near(t, name+", y", pair[0].Y, pair[1].Y, 1e-3)
	}
}

func TestWorstAngleIsTheWorst(t *testing.T) {
	task := published()
	worst := solved(t, task).Worst
	for task.CrankDeg = 0.37; task.CrankDeg < 360; task.CrankDeg += 7.3 {
		if e := solved(t, task).At.Error.Reach(); e > worst.Error.Reach() {
			t.Errorf("%v at %v° beats %v at %v°", e, task.CrankDeg, worst.Error.Reach(), worst.CrankDeg)
		}
	}
}

func TestAnglesDoNotDependOnScale(t *testing.T) {
	want := solved(t, published())
	for _, k := range []float64{1e-6, 1e9} {
		got := solved(t, fourBar(lengths{0.416 * k, 0.999 * k, 0.715 * k, k}, 0.001*k, want.Task.CrankDeg))
		near(t, "rocker", got.At.Rocker.Deg, want.At.Rocker.Deg, 1e-9)
		near(t, "worst error", got.Worst.Error.Reach(), want.Worst.Error.Reach(), 1e-9)
	}
}

func TestParallelogramStaysOne(t *testing.T) {
	r := solved(t, fourBar(lengths{30, 80, 30, 80}, 0, 250))
	if len(r.Turn) != 358 {
		t.Errorf("%d samples, want all whole degrees but 0, 180 and 360", len(r.Turn))
	}
	for _, s := range r.Turn {
		near(t, "rocker less crank", math.Remainder(s.Rocker.Deg-s.CrankDeg, 360), 0, 1e-8)
		near(t, "rocker speed", s.Rocker.Omega, 1, 1e-8)
	}
}

func TestRequirement(t *testing.T) {
	task := published()
	task.AllowedDeg = solved(t, task).Worst.Error.Reach()
	if r := solved(t, task); r.Fails() || r.Shrink != 0 {
		t.Error("an error exactly on the limit fails")
	}
	task.AllowedDeg *= 0.999
	if !solved(t, task).Fails() {
		t.Error("the worst angle is not held against the limit")
	}
}

func TestShrinkMakesItHold(t *testing.T) {
	eachRandom(25, 0.03, func(r *Result, _ *rand.Rand) {
		task := r.Task
		task.AllowedDeg = 0.1
		k := solved(t, task).Shrink
		if k <= 0 || k >= 1 || solved(t, task.scaled(k)).Fails() || !solved(t, task.scaled(1.11*k)).Fails() {
			t.Errorf("%+v: a factor of %v does not help, or is needlessly small", r.Task, k)
		}
	})
}

func TestAnyAngleIsOneThatCloses(t *testing.T) {
	for l, want := range map[lengths]float64{{1, 4, 3, 4}: 90, {3, 7, 2, 4}: 135, {3, 2, 3, 4}: 45} {
		task := fourBar(l, 0.01, 0)
		task.AnyAngle = true
		near(t, "crank angle", solved(t, task).At.CrankDeg, want, 0)
	}
}

func TestFaults(t *testing.T) {
	for name, c := range map[string]struct {
		task FourBar
		want string
		item int
	}{
		"zero length":        {fourBar(lengths{1, 0, 3, 3}, 0, 90), "linkage-bad-length ", Coupler},
		"field through zero": {fourBar(lengths{1, 3, 3, 3}, 1, 90), "linkage-bad-length ", Crank},
		"not a number":       {fourBar(lengths{1, 3, math.NaN(), 3}, 0, 90), "linkage-bad-length ", Rocker},
		"frame too long":     {fourBar(lengths{1, 2, 3, 7}, 0, 0), "linkage-cannot-close ", Frame},
		"only flat":          {fourBar(lengths{0.1, 0.2, 0.3, 0.6}, 0, 0), "linkage-cannot-close ", Frame},
		"out of reach":       {fourBar(lengths{3, 2, 3, 4}, 0, 120), "linkage-cannot-close angle", Crank},
		"end of travel":      {fourBar(lengths{3, 2, 3, 4}, 0, 90), "linkage-cannot-close dead", Crank},
		"B on D":             {fourBar(lengths{2, 3, 3, 2}, 0, 0), "linkage-cannot-close dead", Crank},
	} {
		_, err := Solve(c.task)
		if fault, ok := errors.AsType[*Fault](err); !ok || fault.Error() != c.want || !slices.Equal(fault.Items, []int{c.item}) {
			t.Errorf("%s: %#v, want %s on bar %d", name, err, c.want, c.item)
		}
	}
}

func TestWarnings(t *testing.T) {
	for name, c := range map[string]struct {
		task FourBar
		want []string
	}{
		"crank-rocker":  {published(), nil},
		"rocker only":   {fourBar(lengths{3, 2.5, 2.5, 4}, 0.01, 45), []string{"linkage-partial-turn "}},
		"near its end":  {fourBar(lengths{3, 2.5, 2.5, 4}, 0.01, 89.9), []string{"linkage-partial-turn ", "linkage-tolerance-jam here"}},
		"thin margin":   {fourBar(lengths{1, 3, 2.01, 4}, 0.01, 90), []string{"linkage-tolerance-jam "}},
		"parallelogram": {fourBar(lengths{1, 3, 1, 3}, 0, 90), []string{"linkage-change-point "}},
	} {
		var got []string
		for _, w := range solved(t, c.task).Warnings {
			got = append(got, w.Error())
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: %q, want %q", name, got, c.want)
		}
	}
}

func BenchmarkSolve(b *testing.B) {
	for b.Loop() {
		if _, err := Solve(published()); err != nil {
			b.Fatal(err)
		}
	}
}
