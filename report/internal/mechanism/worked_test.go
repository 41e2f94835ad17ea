package mechanism

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"dimchain/calc/linkage"
)

// The printed formulas are not those that calc/linkage runs, so they are redone here as a reader
// would, from the printed figures alone.
func TestWorkedFormulasCanBeRedoneByHand(t *testing.T) {
	for _, task := range []linkage.FourBar{published(), bars([4]float64{0.8, 0.9, 1, 0.3}, 0.001, 250)} {
		p, _ := reportOn(t, english, task)
		text := strings.ReplaceAll(wording(t, p), "−", "-")
		printed := func(symbol, unit string) float64 {
			found := regexp.MustCompile(`(?m)^` + symbol + ` = (?:[^;\n]*= |atan2.*\) = )?(-?[\d.]+) ?` + unit).FindStringSubmatch(text)
			if found == nil {
				t.Fatalf("no %s in:\n%s", symbol, text)
			}
			x, _ := strconv.ParseFloat(found[1], 64)
			return x
		}
		const degree = math.Pi / 180
		l1, l2, l3 := task.Crank.Nominal, task.Coupler.Nominal, task.Rocker.Nominal
		phi, theta, psi := task.CrankDeg*degree, printed("θ", "°")*degree, printed("ψ", "°")*degree
		w1, w2, w3 := printed("ω1", "rad"), printed("ω2", "rad"), printed("ω3", "rad")
		sin := math.Sin(psi - theta)
		for symbol, want := range map[string]float64{
			"ω2": w1 * l1 * math.Sin(phi-psi) / (l2 * sin),
			"ω3": w1 * l1 * math.Sin(phi-theta) / (l3 * sin),
			"ε2": (w1*w1*l1*math.Cos(phi-psi) + w2*w2*l2*math.Cos(psi-theta) - w3*w3*l3) / (l2 * sin),
			"ε3": (w1*w1*l1*math.Cos(phi-theta) + w2*w2*l2 - w3*w3*l3*math.Cos(psi-theta)) / (l3 * sin),
		} {
			if got := printed(symbol, "rad"); math.Abs(got-want) > 3e-4 {
				t.Errorf("%s is printed as %v, and its formula gives %v", symbol, got, want)
			}
		}
	}
}
