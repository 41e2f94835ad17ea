package formula

import (
	"math"
	"testing"
)

func TestAngles(t *testing.T) {
	const pi = math.Pi
	for _, c := range []struct {
		text    string
		want    float64
		degrees bool
		doubt   Kind
	}{
		{"2α + 15°", 75, true, ""},
		{"180 − α", 150, true, ""},
		{"π/2 − α", 60, true, ""},
		{"α*B/A", 40, true, ""},
		{"√(α² + (40°)²)", 50, true, ""},
		{"max(α; 45)", 45, true, ""},
		{"arctg(A/A)", 45, true, ""},
		{"arccos(2/B) + arcctg(1)", 105, true, ""},
		{"ГРАДУСЫ(asin(2/B))", 30, true, ""},
		{"deg(A/B)", 135 / pi, true, ""},
		{"α/15°", 2, false, ""},
		{"B*cos(90 − α)", 2, false, ""},
		{"B*sin(π/6)", 2, false, ""},
		{"B*sin(30*π/180)", 2, false, ""},
		{"A*rad(α)", pi / 2, false, ""},

		// Conversions by hand are not done twice.
		{"B*sin(α*π/180)", 2, false, ""},
		{"B*sin((π/180)*α)", 2, false, ""},
		{"B*sin(РАДИАНЫ(α))", 2, false, ""},
		{"B*sin(10A*π/180)", 2, false, ""},
		{"π*B*α/360", pi / 3, false, ""},
		{"3,14*A*α/180", 1.57, false, ""},
		{"A*α/57,3", 90 / 57.3, false, ""},
		{"0,01745*A*α", 1.5705, false, ""},
		{"asin(2/B)*180/π", 30, true, ""},
		{"57,3*asin(2/B)", 57.3 * pi / 6, true, ""},
		{"α + A/B*180/π", 30 + 135/pi, true, ""},

		{"A*α", pi / 2, false, kindRadians},
		{"tg(α) − α", 1/root3 - pi/6, false, kindRadians},
		{"α + A", pi/6 + 3, false, kindRadians},
		{"α + 2", 32, true, kindAsDegrees},
		{"B*sin(30)", 2, false, kindAsDegrees},
		{"B*sin(0,5)", 4 * math.Sin(0.5), false, kindAsRadians},
		{"B*sin(A)", 4 * math.Sin(3), false, kindNotAngle},
		{"B*sin(A/B)", 4 * math.Sin(0.75), false, ""},
	} {
		f := mustParse(t, c.text, usualLinks)
		var doubt Kind
		for _, d := range f.Doubts() {
			doubt += d.Kind
		}
		if got := f.Eval(usualSizes); !near(got, c.want, 1e-12) || f.Degrees() != c.degrees || doubt != c.doubt {
			t.Errorf("got %v, degrees %v, doubt %q; want %+v", got, f.Degrees(), doubt, c)
		}
	}
}
