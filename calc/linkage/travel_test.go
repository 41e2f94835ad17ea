package linkage

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestKinds(t *testing.T) {
	for l, want := range map[lengths]Kind{
		{1, 4, 3, 4}: CrankRocker, {4, 1, 3, 4}: DoubleRocker, {4, 3, 1, 4}: RockerCrank, {4, 3, 4, 1}: DoubleCrank,
		{2, 2, 2, 5}: TripleRocker, {0.1, 0.7, 0.3, 0.5}: ChangePoint, {1, 3, 1, 3}: Parallelogram,
	} {
		if got := l.kind(); got != want {
			t.Errorf("%v is %s, want %s", l, got, want)
		}
	}
}

func TestTravelOfRightTriangles(t *testing.T) {
	// With a crank of 3 and a frame of 4, BD is 5 at 90°.
	for l, want := range map[lengths]Arc{{3, 2, 3, 4}: {-90, 90}, {3, 7, 2, 4}: {90, 270}} {
		got := travel(l.reach(), 0)
		near(t, "from", got.From, want.From, 1e-9)
		near(t, "to", got.To, want.To, 1e-9)
	}
}

func TestTravelIsWhereItCloses(t *testing.T) {
	eachRandom(200, 0, func(r *Result, _ *rand.Rand) {
		closes := func(deg float64) bool {
			_, ok := r.Task.nominal().close(setting{direction(deg), 1})
			return ok
		}
		const hair = 1e-4
		a := r.Travel
		if a.Full() != r.TurnsFreely() || !closes(a.From+hair) || !closes(a.To-hair) || !a.Full() && (closes(a.From-hair) || closes(a.To+hair)) {
			t.Errorf("%+v, a %s, has the travel %v", r.Task, r.Kind, a)
		}
		if math.Mod(r.Task.CrankDeg-a.From+720, 360) > a.To-a.From || len(r.Turn) < 29 {
			t.Errorf("%+v: the travel %v misses the given angle, or has only %d samples", r.Task, a, len(r.Turn))
		}
	})
}

func TestSwingAndTransmissionBoundTheTurn(t *testing.T) {
	r := solved(t, published())
	rocker, transmission := Arc{180, 0}, Arc{180, 0}
	var rising float64
	for _, s := range r.Turn[1:] {
		rocker = Arc{min(rocker.From, s.Rocker.Deg), max(rocker.To, s.Rocker.Deg)}
		transmission = Arc{min(transmission.From, s.TransmissionDeg), max(transmission.To, s.TransmissionDeg)}
		if s.Rocker.Omega > 0 {
			rising++
		}
	}
	near(t, "least rocker angle", r.Swing.Rocker.From, rocker.From, 0.01)
	near(t, "greatest rocker angle", r.Swing.Rocker.To, rocker.To, 0.01)
	near(t, "least transmission", r.Transmission.From, transmission.From, 1e-9)
	near(t, "greatest transmission", r.Transmission.To, transmission.To, 1e-9)
	near(t, "time ratio", r.Swing.TimeRatio, max(rising, 360-rising)/min(rising, 360-rising), 0.015)
}
