package linkage

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestBarsKeepTheirLengthsAndTheirAssembly(t *testing.T) {
	eachRandom(50, 0, func(r *Result, _ *rand.Rand) {
		d := Vector{r.Task.Frame.Nominal, 0}
		for _, s := range r.Turn {
			b, c := s.B.Position, s.C.Position
			near(t, "BC", c.minus(b).Length(), r.Task.Coupler.Nominal, 1e-9)
			near(t, "DC", c.minus(d).Length(), r.Task.Rocker.Nominal, 1e-9)
			if d.minus(b).cross(c.minus(b)) <= 0 || r.Kind == CrankRocker && c.Y <= 0 {
				t.Fatalf("%+v is crossed at %v°", r.Task, s.CrankDeg)
			}
		}
	})
}

func TestDerivativesAgreeWithFiniteDifferences(t *testing.T) {
	const stepDeg = 0.002
	eachRandom(300, 0, func(r *Result, _ *rand.Rand) {
		if math.Sin(r.At.TransmissionDeg*degree) < 0.2 {
			return
		}
		m := model{nominal: r.Task.nominal(), omega: r.Task.Omega}
		before, _ := m.state(r.Task.CrankDeg - stepDeg)
		after, _ := m.state(r.Task.CrankDeg + stepDeg)
		dt := stepDeg * degree / r.Task.Omega
		check := func(what string, behind, ahead, rate, acceleration float64) {
			near(t, "rate of "+what, rate, (ahead-behind)/(2*dt), 1e-5*(1+math.Abs(rate)))
			near(t, "acceleration of "+what, acceleration, (ahead+behind)/(dt*dt), 1e-3*(1+math.Abs(acceleration)))
		}
		for _, j := range [][3]Joint{{before.B, r.At.B, after.B}, {before.C, r.At.C, after.C}} {
			behind, ahead := j[0].Position.minus(j[1].Position), j[2].Position.minus(j[1].Position)
			check("x", behind.X, ahead.X, j[1].Velocity.X, j[1].Acceleration.X)
			check("y", behind.Y, ahead.Y, j[1].Velocity.Y, j[1].Acceleration.Y)
		}
		for _, a := range [][3]Rotation{{before.Coupler, r.At.Coupler, after.Coupler}, {before.Rocker, r.At.Rocker, after.Rocker}} {
			turn := func(to Rotation) float64 { return math.Remainder(to.Deg-a[1].Deg, 360) * degree }
			check("an angle", turn(a[0]), turn(a[2]), a[1].Omega, a[1].Epsilon)
		}
		for bar, ratio := range r.At.Ratios {
			const h = 1e-6
			shorter, longer := m, m
			shorter.nominal[bar] -= h
			longer.nominal[bar] += h
			low, _ := shorter.state(r.Task.CrankDeg)
			high, _ := longer.state(r.Task.CrankDeg)
			near(t, "ratio", ratio, math.Remainder(high.Rocker.Deg-low.Rocker.Deg, 360)/(2*h), 1e-4*(1+math.Abs(ratio)))
		}
	})
}
