package costcurve

import (
	"math"
	"math/rand/v2"
	"testing"
)

func points(tolerances, costs []float64) []Point {
	table := make([]Point, len(costs))
	for i := range table {
		table[i] = Point{tolerances[i], costs[i]}
	}
	return table
}

// published holds the four tables of the manufacturability study [Q] and its twelve curves.
var published = []struct {
	points []Point
	curves []Curve
	best   Form
}{
	{points([]float64{0.04, 0.02, 0.012, 0.006, 0.0008}, []float64{0.33, 0.77, 0.93, 1.19, 1.68}), []Curve{
		{Power, 2.156, -5.378, 0.338, 0.0245},
		{Exponential, 0.219, 1.486, -58.598, 0.0587},
		{Logarithmic, -1.405, -0.5626, 0.0034, 0.0344},
	}, Power},
	{points([]float64{0.1, 0.05, 0.03, 0.016, 0.002}, []float64{0.33, 0.77, 0.93, 1.19, 1.68}), []Curve{
		{Power, 2.124, -4.021, 0.353, 0.0232},
		{Exponential, 0.21, 1.504, -23.102, 0.0529},
		{Logarithmic, -0.9426, -0.5863, 0.0095, 0.031},
	}, Power},
	{points([]float64{0.04, 0.016, 0.006, 0.0008}, []float64{0.62, 2.2, 4.73, 5.53}), []Curve{
		{Power, 6.514, -30.877, 0.507, 0.384},
		{Exponential, -0.238, 6.21, -51.536, 0.269},
		{Logarithmic, -9.021, -3.141, 0.0085, 0.327},
	}, Exponential},
	{points([]float64{0.1, 0.04, 0.016, 0.002}, []float64{0.62, 2.2, 4.73, 5.53}), []Curve{
		{Power, 6.445, -20.088, 0.527, 0.41},
		{Exponential, -0.328, 6.306, -19.77, 0.304},
		{Logarithmic, -6.399, -3.288, 0.0233, 0.356},
	}, Exponential},
}

func TestPublishedFits(t *testing.T) {
	for _, table := range published {
		fits := Fit(table.points)
		if fits.Trouble != "" || fits.Best.Form != table.best || len(fits.Curves) != 3 ||
			fits.Min != table.points[len(table.points)-1].Tolerance || fits.Max != table.points[0].Tolerance {
			t.Fatalf("got %+v", fits)
		}
		for i, want := range table.curves {
			got := fits.Curves[i]
			miss := max(math.Abs(got.A-want.A), math.Abs(got.B-want.B), math.Abs(got.C-want.C), math.Abs(got.Error-want.Error))
			if got.Form != want.Form || miss > 0.001 || got.Form == Logarithmic && math.Abs(got.C-want.C) > 0.0001 {
				t.Errorf("got %+v, want %+v", got, want)
			}
		}
	}
}

// randomCurve falls and is convex over scale·(0.1…1).
func randomCurve(r *rand.Rand, scale float64) Curve {
	a, b := r.Float64()*10, 0.5+r.Float64()*5
	switch r.IntN(4) {
	case 0:
		c := -0.2 - 2*r.Float64()
		return Curve{Form: Power, A: a, B: b / math.Pow(scale, c), C: c}
	case 1:
		c := min(0.1+r.Float64(), 1) // sometimes straight
		return Curve{Form: Power, A: a, B: -b / math.Pow(scale, c), C: c}
	case 2:
		return Curve{Form: Exponential, A: a, B: b, C: -(0.5 + 8*r.Float64()) / scale}
	default:
		return Curve{Form: Logarithmic, A: a, B: -b, C: (r.Float64() - 0.08) * scale}
	}
}

func TestFitRecoversACurveInAnyUnit(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		scale := math.Pow(10, float64(r.IntN(8)-4))
		want := randomCurve(r, scale)
		var table []Point
		for _, x := range []float64{1, 0.1, 0.25, 0.16, 0.63, 0.4} {
			table = append(table, Point{x * scale, want.Cost(x * scale)})
		}
		got := Fit(table).Best
		if got.Form != want.Form || math.Abs(got.Cost(0.8*scale)-want.Cost(0.8*scale)) > 1e-5 {
			t.Fatalf("got %+v, want %+v", got, want)
		}
	}
}

func TestEveryFitFallsAndIsConvex(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 300 {
		table := make([]Point, 2+r.IntN(6))
		for i := range table {
			table[i] = Point{0.001 + r.Float64(), 10 * r.Float64()}
		}
		fits := Fit(table)
		for _, c := range fits.Curves {
			tight, middle, loose := c.Cost(fits.Min), c.Cost((fits.Min+fits.Max)/2), c.Cost(fits.Max)
			if !(tight > loose && middle <= (tight+loose)/2+1e-9 && c.Error >= fits.Best.Error-1e-6) {
				t.Fatalf("%v: %+v", table, c)
			}
		}
	}
}

func TestTroubledTables(t *testing.T) {
	tolerances := []float64{1, 2, 3, 4, 5}
	for name, c := range map[string]struct {
		points  []Point
		trouble Trouble
		curves  int
	}{
		"empty":           {nil, TooFewPoints, 0},
		"one tolerance":   {[]Point{{1, 5}, {1, 4}}, TooFewPoints, 0},
		"two":             {points(tolerances, []float64{5, 3}), TooFewPoints, 1},
		"three":           {points(tolerances, []float64{5, 3, 2}), "", 3},
		"repeats":         {[]Point{{1, 5}, {2, 2.9}, {2, 3.1}, {3, 2}}, "", 3},
		"rising":          {points(tolerances, []float64{1, 2, 3, 4}), NotFalling, 0},
		"flat":            {points(tolerances, []float64{0.1, 0.1, 0.1}), NotFalling, 0},
		"a bump":          {points(tolerances, []float64{9, 5, 5.5, 3, 2}), NotFalling, 3},
		"zero tolerance":  {[]Point{{0, 9}, {1, 5}, {2, 3}, {3, 2}}, BadPoints, 3},
		"not a number":    {points(tolerances, []float64{5, 3, 2, math.NaN()}), BadPoints, 3},
		"a cliff, at end": {points(tolerances, []float64{9, 8.9, 8.8, 8.7, 1}), PoorFit, 3},
	} {
		if fits := Fit(c.points); fits.Trouble != c.trouble || len(fits.Curves) != c.curves {
			t.Errorf("%s: got %+v", name, fits)
		}
	}
}

func TestTwoPointsGiveAHyperbola(t *testing.T) {
	if got := Fit([]Point{{1, 5}, {2, 3}}).Best; got != (Curve{Power, 1, 4, -1, 0}) {
		t.Errorf("got %+v, want 1 + 4/δ", got)
	}
}

func BenchmarkFit(b *testing.B) {
	for b.Loop() {
		Fit(published[0].points)
	}
}
