package formula

import (
	"errors"
	"math"
	"strings"
	"testing"
)

// links makes variables of names; one that ends in ° is an angle.
func links(names string) []Variable {
	var variables []Variable
	for name := range strings.SplitSeq(names, ";") {
		name, degrees := strings.CutSuffix(name, "°")
		variables = append(variables, Variable{name, degrees})
	}
	return variables
}

func mustParse(t testing.TB, text, names string) *Formula {
	t.Helper()
	f, err := Parse(text, links(names))
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return f
}

func near(got, want, tolerance float64) bool {
	return math.Abs(got-want) <= tolerance*max(1, math.Abs(want))
}

const usualLinks = "A;B;α°"

var (
	usualSizes = []float64{3, 4, 30}
	root3      = math.Sqrt(3)
)

var spellings = map[string]float64{
	"A + B*2":                   11,
	"= A − B":                   -1,
	"X = A – B":                 -1,
	"АΔ = A·B":                  12,
	"Зазор в опоре = A×B":       12,
	"A x B":                     12,
	"A : B":                     0.75,
	"A - B - 1":                 -2,
	"24/A/B":                    2,
	"-A^2":                      -9,
	"A - -B":                    7,
	"2^A^2":                     512,
	"A**2":                      9,
	"B^-1":                      0.25,
	"B⁻¹":                       0.25,
	"√(A² + B²)":                5,
	"√B + A":                    5,
	"КОРЕНЬ(СТЕПЕНЬ(A;2)+B*B)":  5,
	"hypot(A; B; 12)":           13,
	"cbrt(2B)":                  2,
	"0,5*A + .25*B":             2.5,
	"1,2e-1*A":                  0.36,
	"A*10%":                     0.3,
	"2A + 3(B - A)":             9,
	"(A + B)(B - A)":            7,
	"[A + B]*{B - A}":           7,
	"2πA":                       6 * math.Pi,
	"ПИ()*A":                    3 * math.Pi,
	"|A - B| + ||A| - 5|":       3,
	"min(A; B; 3,5)":            3,
	"MAX(A,B)":                  4,
	"max(A, 3,5)":               3.5,
	"B sin α":                   2,
	"Bsinα":                     2,
	"B·соs(2α)":                 2,
	"B cos 2α":                  2,
	"sin²α + cos^2(α)":          1,
	"sin α / cos α":             1 / root3,
	"tg(α)*ctg(α)":              1,
	"A*ctg(3α)":                 0,
	"sec(2α) + cosec(α)":        4,
	"inv(α)":                    1/root3 - math.Pi/6,
	"A*tg45°":                   3,
	"A*sin(29°59′60″)":          1.5,
	"A*sin(29° 59' 60'')":       1.5,
	"ln(exp(A)) + lg(25B)":      5,
	"\u00a0A\u200b +\n B\ufeff": 7,
}

func TestSpellings(t *testing.T) {
	for text, want := range spellings {
		f := mustParse(t, text, usualLinks)
		if got := f.Eval(usualSizes); !near(got, want, 1e-12) || len(f.Doubts()) > 0 {
			t.Errorf("%s = %v with doubts %v, want %v", text, got, f.Doubts(), want)
		}
	}
}

var faults = []struct {
	text string
	want Error
}{
	{" = ", Error{Kind: kindEmpty, Position: 1}},
	{"A + #", Error{Kind: kindCharacter, Position: 5, Token: "#"}},
	{"A*1.2.3", Error{Kind: kindNumber, Position: 3, Token: "1.2.3"}},
	{"A*1e999", Error{Kind: kindNumber, Position: 3, Token: "1e999"}},
	{"α + Ж", Error{Kind: kindUnknownName, Position: 5, Token: "Ж"}},
	{"A*e", Error{Kind: kindUnknownName, Position: 3, Token: "e"}},
	{"A + B1", Error{Kind: kindUnknownName, Position: 5, Token: "B1", Suggestion: "B"}},
	{"A - a", Error{Kind: kindUnknownName, Position: 5, Token: "a", Suggestion: "A"}},
	{"sqtr(A)", Error{Kind: kindUnknownFunction, Position: 1, Token: "sqtr", Suggestion: "sqrt"}},
	{"log(A)", Error{Kind: kindUnknownFunction, Position: 1, Token: "log", Suggestion: "lg, ln"}},
	{"atan2(A;B)", Error{Kind: kindUnknownFunction, Position: 1, Token: "atan2", Suggestion: "atan"}},
	{"tg φ = A/B", Error{Kind: kindEquals, Position: 6, Token: "="}},
	{"tgφ = A/B", Error{Kind: kindEquals, Position: 5, Token: "="}},
	{"X² = A", Error{Kind: kindEquals, Position: 4, Token: "="}},
	{"2X = A", Error{Kind: kindEquals, Position: 4, Token: "="}},
	{"B = A", Error{Kind: kindEquals, Position: 3, Token: "="}},
	{"X = A = B", Error{Kind: kindEquals, Position: 7, Token: "="}},
	{"A; B", Error{Kind: kindSyntax, Position: 2, Token: ";"}},
	{"A +", Error{Kind: kindOperand, Position: 3, Token: "+"}},
	{"A * / B", Error{Kind: kindOperand, Position: 5, Token: "/"}},
	{"A B", Error{Kind: kindOperator, Position: 3, Token: "B"}},
	{"A*1 000", Error{Kind: kindOperator, Position: 5, Token: "000"}},
	{"2*(A + B", Error{Kind: kindUnclosed, Position: 3, Token: "("}},
	{"[A + B)", Error{Kind: kindUnclosed, Position: 1, Token: "["}},
	{"A + B)", Error{Kind: kindUnopened, Position: 6, Token: ")"}},
	{"sin(A; B)", Error{Kind: kindArguments, Position: 1, Token: "sin"}},
	{"max(0,5*A)", Error{Kind: kindArguments, Position: 1, Token: "max"}},
	{"max(0,5,A)", Error{Kind: kindComma, Position: 8, Token: ","}},
	{"A/2B", Error{Kind: kindAmbiguous, Position: 4, Token: "B"}},
	{"tg α/2", Error{Kind: kindAmbiguous, Position: 5, Token: "/"}},
	{"√A²+B²", Error{Kind: kindAmbiguous, Position: 3, Token: "²"}},
	{"sin⁻¹(A)", Error{Kind: kindAmbiguous, Position: 4, Token: "⁻¹"}},
	{"A/(1-1)", Error{Kind: kindConstant, Position: 2, Token: "/"}},
	{"A*tg 90°", Error{Kind: kindConstant, Position: 3, Token: "tg"}},
	{"50", Error{Kind: kindNoLinks, Position: 1}},
	{strings.Repeat("A+", 50_000) + "A", Error{Kind: kindTooLong, Position: 100_001}},
	{strings.Repeat("(", 101) + "A" + strings.Repeat(")", 101), Error{Kind: kindTooDeep, Position: 101, Token: "("}},
	{strings.Repeat("√", 101) + "A", Error{Kind: kindTooDeep, Position: 101, Token: "√"}},
	{strings.Repeat("A^", 101) + "A", Error{Kind: kindTooDeep, Position: 202, Token: "^"}},
}

func TestFaultsPointAtTheirPlace(t *testing.T) {
	for _, c := range faults {
		_, err := Parse(c.text, links(usualLinks))
		got, ok := errors.AsType[*Error](err)
		if !ok || got.Error() != c.want.Error() || got.Suggestion != c.want.Suggestion {
			t.Errorf("%.50s: got %#v, want %#v", c.text, got, c.want)
		}
	}
}

func TestOnlyNestingCountsAsDepth(t *testing.T) {
	deep := strings.Repeat("(", deepest) + "A" + strings.Repeat(")", deepest)
	long := strings.Repeat("(A)+", 4999) + "A"
	for text, want := range map[string]float64{deep: 3, long: 15000} {
		if got := mustParse(t, text, usualLinks).Eval(usualSizes); got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for text := range spellings {
		f.Add(text)
	}
	for _, c := range faults {
		f.Add(c.text[:min(len(c.text), 400)])
	}
	lo, hi := []float64{2.9, 3.9, 29}, []float64{3.1, 4.1, 31}
	f.Fuzz(func(t *testing.T, text string) {
		parsed, err := Parse(text, links(usualLinks))
		var r Extremes
		if err == nil {
			r, err = parsed.Extremes(lo, hi)
		}
		if err != nil {
			if e, ok := errors.AsType[*Error](err); !ok || e.Position < 1 || e.Position > len([]rune(text))+1 {
				t.Fatalf("%q: %v points nowhere", text, err)
			}
			return
		}
		parsed.Gradient(usualSizes)
		if !(r.Min <= r.Max) {
			t.Fatalf("%q: extremes %v…%v", text, r.Min, r.Max)
		}
	})
}
