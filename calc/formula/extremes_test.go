package formula

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

func cosDegrees(angle float64) float64 { return math.Cos(angle * math.Pi / 180) }

func TestExtremesClosedForms(t *testing.T) {
	for _, c := range []struct {
		text     string
		lo, hi   []float64
		min, max float64
	}{
		{"√(A² + B²)", []float64{29.9, 39.9, 0}, []float64{30.1, 40.1, 0}, math.Hypot(29.9, 39.9), math.Hypot(30.1, 40.1)},
		{"√(A² + B²)", []float64{-0.1, -0.2, 0}, []float64{0.3, 0.4, 0}, 0, 0.5},
		{"A + B − A", []float64{9, 4, 0}, []float64{11, 6, 0}, 4, 6},
		{"A cos α", []float64{99, 0, -1}, []float64{101, 0, 2}, 99 * cosDegrees(2), 101},
		{"A(10 − A)", []float64{4, 0, 0}, []float64{7, 0, 0}, 21, 25},
		{"A + 1/A", []float64{0.5, 0, 0}, []float64{3, 0, 0}, 2, 3 + 1.0/3},
		{"sin α + cos α", []float64{0, 0, 0}, []float64{0, 0, 70}, 1, math.Sqrt2},
		{"A*B*(3 − A − B)", []float64{0.5, 0.5, 0}, []float64{1.2, 1.3, 0}, 0.5, 1},
		{"|A − B|", []float64{1, 1.5, 0}, []float64{2, 3.3, 0}, 0, 2.3},
		{"min(A; 3 − A)", []float64{1, 0, 0}, []float64{2.2, 0, 0}, 0.8, 1.5},
		{"√(A² + B² − 2·A·B·cos α)", []float64{2, 4, 60}, []float64{3, 5, 60}, math.Sqrt(12), math.Sqrt(19)},
		{"1/(A² − 2A + 2)", []float64{0, 0, 0}, []float64{3, 0, 0}, 0.2, 1}, // the denominator only seems to reach 0
		{"√(A − B)", []float64{0.3, 0, 0}, []float64{1, 0.30000000000000004, 0}, 0, 1},
		{"acos(A/B)", []float64{1, 2, 0}, []float64{2, 2, 0}, 0, 60},
	} {
		f := mustParse(t, c.text, usualLinks)
		r, err := f.Extremes(c.lo, c.hi)
		if err != nil || !r.Proven || !near(r.Min, c.min, 1e-11) || !near(r.Max, c.max, 1e-11) ||
			!near(f.Eval(r.AtMin), c.min, 1e-6) || !near(f.Eval(r.AtMax), c.max, 1e-6) {
			t.Errorf("%s: got %+v, %v; want %v…%v", c.text, r, err, c.min, c.max)
		}
	}
}

func TestManyPeaksInsideTheFields(t *testing.T) {
	const n = 12
	var terms, names []string
	var lo, hi []float64
	for i := range n {
		terms, names = append(terms, fmt.Sprintf("L%d cos φ%d", i, i)), append(names, fmt.Sprintf("L%d;φ%d°", i, i))
		lo, hi = append(lo, 9, -1), append(hi, 10, 2)
	}
	r, err := mustParse(t, strings.Join(terms, "+"), strings.Join(names, ";")).Extremes(lo, hi)
	if err != nil || !r.Proven || !near(r.Max, 10*n, 1e-12) || !near(r.Min, 9*n*cosDegrees(2), 1e-12) {
		t.Errorf("got %+v, %v", r, err)
	}
}

func TestARidgeIsBoundedFromOutside(t *testing.T) {
	r, err := mustParse(t, "A² − 2A*B + B²", usualLinks).Extremes([]float64{9, 9.5, 0}, []float64{11, 10.2, 0})
	if err != nil || r.Min > 0 || r.Min < -1e-4 || !near(r.Max, 2.25, 1e-12) {
		t.Errorf("got %+v, %v; want 0…2.25", r, err)
	}
}

func TestUndefinedInsideTheFields(t *testing.T) {
	lo, hi := []float64{2.9, 3, 80}, []float64{3.3, 4, 95}
	for _, c := range []struct {
		text     string
		kind     Kind
		position int
		there    func(a, b, angle float64) bool
	}{
		{"1/(A − B)", kindDivision, 2, func(a, b, _ float64) bool { return near(a, b, 1e-9) }},
		{"(A − 3,07)^-2", kindDivision, 11, func(a, _, _ float64) bool { return near(a, 3.07, 1e-5) }},
		{"A + √(B − A)", kindRoot, 5, func(a, b, _ float64) bool { return b < a }},
		{"√((A − 3,07)² − 0,000001)", kindRoot, 1, func(a, _, _ float64) bool { return math.Abs(a-3.07) < 0.001 }},
		{"ln(B − 3)", kindLogarithm, 1, func(_, b, _ float64) bool { return b == 3 }},
		{"asin(A/B)", kindArc, 1, func(a, b, _ float64) bool { return a > b }},
		{"A*tg α", kindTangent, 3, func(_, _, angle float64) bool { return near(angle, 90, 1e-9) }},
		{"tg(α − 5°)", kindTangent, 1, func(_, _, angle float64) bool { return near(angle, 95, 1e-9) }},
		{"A/cos α", kindDivision, 2, func(_, _, angle float64) bool { return near(angle, 90, 1e-9) }},
		{"exp(200B)", kindUnbounded, 1, func(_, b, _ float64) bool { return b > 3.55 }},
	} {
		_, err := mustParse(t, c.text, usualLinks).Extremes(lo, hi)
		e, ok := errors.AsType[*Error](err)
		if !ok || e.Kind != c.kind || e.Position != c.position || !c.there(e.At[0], e.At[1], e.At[2]) {
			t.Errorf("%s: got %#v", c.text, err)
		}
	}
}

func TestNoSampledPointLiesOutsideTheExtremes(t *testing.T) {
	const formulas = 600
	proven := 0
	randomFormulas(2, formulas, func(r *rand.Rand, text string, f *Formula) {
		lo := []float64{3*r.Float64() - 0.5, 3 * r.Float64(), 100*r.Float64() - 10}
		hi := []float64{lo[0] + r.Float64(), lo[1] + r.Float64(), lo[2] + 20*r.Float64()}
		e, err := f.Extremes(lo, hi)
		if err != nil {
			return
		}
		slack := 1e-9 * max(1, -e.Min, e.Max)
		for range 300 {
			sizes := make([]float64, len(lo))
			for i := range sizes { // a third of them at an end of the field
				sizes[i] = lo[i] + (hi[i]-lo[i])*max(0, min(1.5*r.Float64()-0.25, 1))
			}
			if value := f.Eval(sizes); !(value >= e.Min-slack && value <= e.Max+slack) {
				t.Fatalf("%s = %v at %v, outside %+v", text, value, sizes, e)
			}
		}
		if e.Proven {
			proven++
			if slack += 2 * closeEnough * (e.Max - e.Min); f.Eval(e.AtMin) > e.Min+slack || f.Eval(e.AtMax) < e.Max-slack {
				t.Fatalf("%s over %v…%v does not attain %+v", text, lo, hi, e)
			}
		}
	})
	if proven < formulas/2 {
		t.Errorf("only %d ranges proven", proven)
	}
}

func BenchmarkExtremes(b *testing.B) {
	for name, text := range map[string]string{"monotone": "√(A² + B² − 2·A·B·cos α)", "interior": "A cos(α − 30,3°) + B"} {
		f := mustParse(b, text, usualLinks)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := f.Extremes([]float64{2.9, 3.9, 29}, []float64{3.1, 4.1, 31}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
