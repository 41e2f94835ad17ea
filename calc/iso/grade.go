// Package iso gives the limits of the ISO 286 tolerance classes and the general tolerances of
// ISO 2768. Sizes and results are in millimetres unless a function says otherwise.
package iso

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
)

var (
	// ErrSize means that the size is outside the standard altogether.
	ErrSize = errors.New("size is outside the range of the standard")
	// ErrNotEstablished means that the standard has no such grade or class, or none for this size.
	ErrNotEstablished = errors.New("not established by the standard")
	// ErrDisputed means that the published tables disagree, so the deviations must be given in figures.
	ErrDisputed = errors.New("published tables disagree")
)

// Grade is a standard tolerance grade (квалитет): −1 for IT01, then 0 to 18.
type Grade int

const (
	finest   Grade = -1
	coarsest Grade = 18
)

func (g Grade) String() string { return "IT" + g.number() }

func (g Grade) number() string {
	if g == finest {
		return "01"
	}
	return strconv.Itoa(int(g))
}

// ParseGrade reads "IT7", "it 7" or "7".
func ParseGrade(text string) (Grade, error) {
	number := strings.TrimPrefix(strings.ToUpper(strings.TrimSpace(text)), "IT")
	return gradeNumbered(strings.TrimSpace(number))
}

func gradeNumbered(number string) (Grade, error) {
	for g := finest; g <= coarsest; g++ {
		if g.number() == number {
			return g, nil
		}
	}
	return 0, ErrNotEstablished
}

// Tolerance is the standard tolerance of a grade for a size over 0 up to 3150 mm.
func Tolerance(g Grade, size float64) (float64, error) {
	it, err := g.micrometres(size)
	return millimetres(it), err
}

func (g Grade) micrometres(size float64) (float64, error) {
	switch {
	case !(size > 0) || step(mainSteps, size) == len(mainSteps):
		return 0, ErrSize
	case g < finest || g > coarsest, g >= 14 && upTo(size, 1):
		return 0, ErrNotEstablished
	}
	return lookUp(standardTolerances[g-finest], mainSteps, size)
}

// Unit is the tolerance unit i in micrometres: 0.45·∛D + 0.001·D up to 500 mm and 0.004·D + 2.1
// beyond, D being the geometric mean of the size's main step. A size outside the standard takes
// the nearest step.
func Unit(size float64) float64 {
	i := min(step(mainSteps, size), len(mainSteps)-1)
	over := 1.0
	if i > 0 {
		over = mainSteps[i-1]
	}
	d := math.Sqrt(over * mainSteps[i])
	if d > 500 {
		return 0.004*d + 2.1
	}
	return 0.45*math.Cbrt(d) + 0.001*d
}

// noise keeps a size that is a bound but for binary rounding, such as 0.1·3·100, in the lower step.
const noise = 1e-9

func upTo(size, bound float64) bool { return size-noise <= bound }

// step is the index of the first bound that the size does not exceed, or len(bounds).
func step(bounds []float64, size float64) int {
	i, _ := slices.BinarySearch(bounds, size-noise)
	return i
}

func lookUp(row, bounds []float64, size float64) (float64, error) {
	if i := step(bounds, size); i < len(row) && !math.IsNaN(row[i]) {
		return row[i], nil
	}
	return 0, ErrNotEstablished
}

// millimetres gives the float nearest to the decimal, and never −0. No figure of the standard is
// finer than 0.05 µm.
func millimetres(micrometres float64) float64 {
	return float64(int(math.Round(micrometres*100))) / 1e5
}
