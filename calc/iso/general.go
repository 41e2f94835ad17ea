package iso

import "strings"

// smallestGeneral is where ISO 2768 begins; unlike the other bounds it belongs to its step.
const smallestGeneral = 0.5

var generalSteps = []float64{3, 6, 30, 120, 400, 1000, 2000, 4000}

var generalTolerances = map[string][]float64{
	"f": {0.05, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5},
	"m": {0.1, 0.1, 0.2, 0.3, 0.5, 0.8, 1.2, 2},
	"c": {0.2, 0.3, 0.5, 0.8, 1.2, 2, 3, 4},
	"v": {none, 0.5, 1, 1.5, 2.5, 4, 6, 8},
}

// General is the ± deviation that ISO 2768-1 allows a linear size of 0.5 to 4000 mm in class
// "f", "m", "c" or "v".
func General(class string, size float64) (float64, error) {
	if !(size >= smallestGeneral-noise) || step(generalSteps, size) == len(generalSteps) {
		return 0, ErrSize
	}
	return lookUp(generalTolerances[strings.ToLower(class)], generalSteps, size)
}
