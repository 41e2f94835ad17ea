package iso

import (
	"math"
	"testing"
)

func TestGradeNames(t *testing.T) {
	for text, want := range map[string]string{"IT7": "IT7", "it 14": "IT14", "01": "IT01", "IT0": "IT0"} {
		if g, err := ParseGrade(text); err != nil || g.String() != want {
			t.Errorf("%q: got %v, %v", text, g, err)
		}
	}
	for _, text := range []string{"", "IT", "IT19", "-1", "H7"} {
		if g, err := ParseGrade(text); err == nil {
			t.Errorf("%q: got %v", text, g)
		}
	}
}

func TestABoundBelongsToTheLowerStep(t *testing.T) {
	for size, want := range map[float64]float64{30: 0.021, 30.000000000000004: 0.021, 30.0001: 0.025} {
		if got, err := Tolerance(7, size); err != nil || got != want {
			t.Errorf("%v: got %v, %v", size, got, err)
		}
	}
}

func TestUnit(t *testing.T) {
	for size, want := range map[float64]float64{0: 0.54, 3: 0.54, 5: 0.73, 25: 1.31, 100: 2.17, 500: 3.89, 600: 4.34, 9999: 13.32} {
		if got := Unit(size); math.Abs(got-want) > 0.005 {
			t.Errorf("%v: got %v, want %v", size, got, want)
		}
	}
}

// The standard's tolerances are rounded multiples of the unit, and grow tenfold every five grades.
func TestTolerancesFollowTheirFormulas(t *testing.T) {
	for g, units := range map[Grade]float64{5: 7, 6: 10, 7: 16, 8: 25, 9: 40, 10: 64, 11: 100, 12: 160, 13: 250} {
		for _, size := range mainSteps[1:] {
			got, _ := Tolerance(g, size)
			if want := units * Unit(size) / 1000; math.Abs(got/want-1) > 0.1 {
				t.Errorf("%v at %v: got %v, want about %v", g, size, got, want)
			}
			if coarser, _ := Tolerance(g+5, size); g > 6 && math.Abs(coarser-10*got) > noise {
				t.Errorf("%v at %v: got %v, want %v", g+5, size, coarser, 10*got)
			}
		}
	}
}
