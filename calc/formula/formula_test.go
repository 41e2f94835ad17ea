package formula

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestLinear(t *testing.T) {
	for text, want := range map[string]bool{
		"A + B − A": true, "(A − B)/2 + 5": true, "A*cos(60°) − 2(B + 1)": true, "180° − α/2": true, "A^1": true,
		"A*B": false, "1/A": false, "A*cos(α)": false, "|A|": false, "max(A; B)": false, "A*A": false,
	} {
		if got := mustParse(t, text, usualLinks).Linear(); got != want {
			t.Errorf("%s: linear = %v", text, got)
		}
	}
}

func TestEvalIsNaNWhereUndefined(t *testing.T) {
	for _, text := range []string{
		"√(A − B)", "1/(1/(A − 3))", "ln(A − 3)", "asin(A)", "tg(3α)", "min(1; (A − B)^0,3)", "exp(1000A)",
	} {
		f := mustParse(t, text, usualLinks)
		if got, slope := f.Eval(usualSizes), f.Gradient(usualSizes)[0]; !math.IsNaN(got) || !math.IsNaN(slope) {
			t.Errorf("%s = %v with slope %v", text, got, slope)
		}
	}
}

func TestEvalDoesNotAllocate(t *testing.T) {
	f := mustParse(t, "max(√(A² + B²); A*tg(α))^1,5", usualLinks)
	if n := testing.AllocsPerRun(10, func() { f.Eval(usualSizes) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func TestGradientClosedForms(t *testing.T) {
	for text, want := range map[string][]float64{
		"√(A² + B²)":            {0.6, 0.8, 0},
		"A + B − A":             {0, 1, 0},
		"B cos α":               {0, root3 / 2, -2 * math.Pi / 180},
		"arctg(A/B)":            {0.16 * 180 / math.Pi, -0.12 * 180 / math.Pi, 0},
		"|A − 3| + B":           {0, 1, 0},
		"hypot(A − 3; B − 4)":   {0, 0, 0},
		"max(A + 1; B) − |A−B|": {1.5, -0.5, 0},
	} {
		got := mustParse(t, text, usualLinks).Gradient(usualSizes)
		if !slices.EqualFunc(got, want, func(a, b float64) bool { return near(a, b, 1e-12) }) {
			t.Errorf("%s: got %v, want %v", text, got, want)
		}
	}
}

var patterns = []string{
	"(# + #)", "(# - #)", "(# * #)", "(# / #)", "(# + #)", "(# - #)", "(# * #)", "min(#; #)", "max(#; #)",
	"(#)²", "(#)³", "(#)^1,5", "(#)^-2", "(#)^(#)", "√(#)", "abs(#)", "sin(#)", "cos(#)", "tg(#)", "ctg(#)", "inv(#)",
	"rad(asin(#/5))", "rad(acos(#/5))", "rad(atan(#))", "exp(#/5)", "ln(#)",
}

func randomText(r *rand.Rand, depth int) string {
	if depth == 0 {
		return []string{"A", "B", "A", "B", "α", fmt.Sprintf("%.1f", 0.1+3*r.Float64())}[r.IntN(6)]
	}
	text := patterns[r.IntN(len(patterns))]
	for strings.Contains(text, "#") {
		text = strings.Replace(text, "#", randomText(r, depth-1-r.IntN(min(depth, 2))), 1)
	}
	return text
}

// randomFormulas calls check for n formulas that parse.
func randomFormulas(seed uint64, n int, check func(r *rand.Rand, text string, f *Formula)) {
	r := rand.New(rand.NewPCG(seed, 1))
	for n > 0 {
		text := randomText(r, 1+r.IntN(4))
		if f, err := Parse(text, links(usualLinks)); err == nil {
			check(r, text, f)
			n--
		}
	}
}

func TestGradientAgreesWithFiniteDifferences(t *testing.T) {
	compared := 0
	randomFormulas(1, 2000, func(r *rand.Rand, text string, f *Formula) {
		sizes := []float64{0.5 + 3*r.Float64(), 0.5 + 3*r.Float64(), 90 * r.Float64()}
		for i, got := range f.Gradient(sizes) {
			difference := func(h float64) float64 {
				up, down := slices.Clone(sizes), slices.Clone(sizes)
				up[i], down[i] = up[i]+h, down[i]-h
				return (f.Eval(up) - f.Eval(down)) / (2 * h)
			}
			// Next to a pole the differences disagree among themselves.
			if want := difference(1e-6); near(want, difference(1e-5), 1e-6) && math.Abs(f.Eval(sizes)) < 1e4 {
				if compared++; !near(got, want, 1e-5) {
					t.Errorf("%s at %v: slope %d is %v, want %v", text, sizes, i, got, want)
				}
			}
		}
	})
	if compared < 4000 {
		t.Errorf("only %d slopes compared", compared)
	}
}

func BenchmarkEval(b *testing.B) {
	f := mustParse(b, "√(A² + B² − 2·A·B·cos α)", usualLinks)
	for b.Loop() {
		f.Eval(usualSizes)
	}
}
