package formula

import (
	"errors"
	"testing"
)

func TestNamesAsTheyGetTyped(t *testing.T) {
	sizes := []float64{1, 10, 100}
	for _, c := range []struct {
		text, links string
		want        float64
	}{
		{"А₁ + A_2 + А 3", "A1;А2;А₃", 111},
		{"A1 + A12", "A1;A12", 11},
		{"D − d", "d;D", 9},
		{"В − B", "B;В", 9}, // Cyrillic less Latin
		{"ϕ + ∆1 + l′", "φ;Δ1;l'", 111},
		{"Длина вала − Длина", "Длина;Длина вала", 9},
		{"А-1 - А-2", "А-1;А-2", -9},
		{"l1.2 + 2а", "l1.2;2а", 11},
		{"2E1 + 1e1*e", "E1;e", 102},
		{"min + min(min; x) + 2 x", "min;x", 22},
		{"x * 2 + 1", "x;1", 3},
		{"acos(a/2)", "a", 60},
		{"ctg(45°)*c", "c", 1},
		{"D = 2*d", "d", 2},
	} {
		f := mustParse(t, c.text, c.links)
		if got := f.Eval(sizes); !near(got, c.want, 1e-12) || len(f.Doubts()) > 0 {
			t.Errorf("%s = %v with doubts %v, want %v", c.text, got, f.Doubts(), c.want)
		}
	}
}

func TestNamesThatAreRefused(t *testing.T) {
	for _, c := range []struct {
		text, links string
		kind        Kind
		suggestion  string
	}{
		{"AB", "АB;AВ", kindAmbiguousName, ""},
		{"A B", "AB;C", kindUnknownName, ""},
		{"a", "α", kindUnknownName, ""},
		{"A3", "A1;A2", kindUnknownName, ""},
		{"Корпсу", "Корпус;Крышка", kindUnknownName, "Корпус"},
		{"sinh(h)", "h", kindUnknownFunction, "sin"},
	} {
		_, err := Parse(c.text, links(c.links))
		if e, ok := errors.AsType[*Error](err); !ok || e.Kind != c.kind || e.Suggestion != c.suggestion {
			t.Errorf("%s: got %#v, want %s suggesting %q", c.text, err, c.kind, c.suggestion)
		}
	}
}

func TestOtherCaseIsTakenWithADoubt(t *testing.T) {
	f := mustParse(t, "Б + а1 + а1", "A1;Б;В")
	doubts := f.Doubts()
	if len(doubts) != 1 || doubts[0].Kind != kindCase || doubts[0].Position != 5 || doubts[0].Suggestion != "A1" {
		t.Errorf("got %#v", doubts)
	}
	if !f.Uses(0) || !f.Uses(1) || f.Uses(2) {
		t.Errorf("uses %v", f.used)
	}
}
