package iso

import (
	"errors"
	"maps"
	"math"
	"slices"
	"testing"
)

func class(t *testing.T, text string) Class {
	t.Helper()
	c, err := ParseClass(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return c
}

// The figures are those of the published tables of limit deviations, a row or two for each rule.
func TestDeviations(t *testing.T) {
	for _, c := range []struct {
		size         float64
		class        string
		upper, lower float64
	}{
		{25, "H7", 0.021, 0}, {25, "g6", -0.007, -0.02}, {55.7, "h14", 0, -0.74}, {25, "e7", -0.04, -0.061},
		{30, "f7", -0.02, -0.041}, {30.001, "f7", -0.025, -0.05}, {100, "a11", -0.38, -0.6}, {40, "D9", 0.142, 0.08},
		{25, "js7", 0.0105, -0.0105}, {2, "JS01", 0.00015, -0.00015},
		{25, "j6", 0.009, -0.004}, {2, "j8", 0.008, -0.006}, {25, "J7", 0.012, -0.009},
		{25, "k6", 0.015, 0.002}, {25, "k8", 0.033, 0}, {25, "k3", 0.004, 0}, {50, "s6", 0.059, 0.043},
		{25, "K7", 0.006, -0.015}, {2, "K7", 0, -0.01}, {2, "K9", 0, -0.025}, {600, "K7", 0, -0.07},
		{25, "M8", 0.004, -0.029}, {25, "M9", -0.008, -0.06}, {300, "M6", -0.009, -0.041},
		{25, "N8", -0.003, -0.036}, {2, "N9", -0.004, -0.029}, {25, "N9", 0, -0.052}, {600, "N9", -0.044, -0.219},
		{25, "P7", -0.014, -0.035}, {25, "P8", -0.022, -0.055}, {25, "P3", -0.0205, -0.0245},
		{3150, "u6", 3.335, 3.2}, {500, "ZC8", -2.6, -2.697},
	} {
		upper, lower, err := class(t, c.class).Deviations(c.size)
		if err != nil || upper != c.upper || lower != c.lower || upper == 0 && math.Signbit(upper) || lower == 0 && math.Signbit(lower) {
			t.Errorf("got %v, %v, %v; want %+v", upper, lower, err, c)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		size  float64
		class string
		want  error
	}{
		{0, "H7", ErrSize}, {-5, "H7", ErrSize}, {3151, "H7", ErrSize}, {math.NaN(), "H7", ErrSize},
		{1, "a11", ErrNotEstablished}, {1, "B11", ErrNotEstablished}, {1, "h14", ErrNotEstablished}, {1, "N9", ErrNotEstablished},
		{24, "t6", ErrNotEstablished}, {4, "K9", ErrNotEstablished}, {4, "j8", ErrNotEstablished}, {25, "J9", ErrNotEstablished},
		{25, "P2", ErrNotEstablished}, {501, "c11", ErrNotEstablished}, {501, "h0", ErrNotEstablished}, {51, "cd7", ErrNotEstablished},
		{25, "ef7", ErrDisputed}, {30, "EF8", ErrDisputed},
	} {
		if _, _, err := class(t, c.class).Deviations(c.size); !errors.Is(err, c.want) {
			t.Errorf("got %v, want %+v", err, c)
		}
	}
	if _, _, err := (Class{"q", 7}).Deviations(25); !errors.Is(err, ErrNotEstablished) {
		t.Errorf("q7: got %v", err)
	}
}

func TestParseClass(t *testing.T) {
	for text, want := range map[string]string{"H7": "H7", "js 6": "js6", "Js7": "JS7", "zc01": "zc01", "h0": "h0"} {
		if got := class(t, text).String(); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
	for _, text := range []string{"", "H", "7", "H19", "H07", "I7", "w6", "IT7", "H7/g6"} {
		if c, err := ParseClass(text); err == nil {
			t.Errorf("%q: got %v", text, c)
		}
	}
}

// The rule of Δ exists so that a fit is the same in the hole-basis and the shaft-basis system.
func TestFitsAreTheSameInBothSystems(t *testing.T) {
	letters := slices.AppendSeq(slices.Collect(maps.Keys(clearances)), maps.Keys(interferences))
	for _, shaft := range letters {
		for _, size := range fineSteps[1:25] {
			es, ei, err := Class{shaft, 6}.Deviations(size)
			if err != nil {
				continue
			}
			holeUpper, holeLower, _ := class(t, string(shaft[0]-'a'+'A')+shaft[1:]+"7").Deviations(size)
			it6, _ := Tolerance(6, size)
			it7, _ := Tolerance(7, size)
			if math.Abs(it7-ei-(holeUpper+it6)) > noise || math.Abs(-es-holeLower) > noise {
				t.Errorf("%v H7/%s6 differs from its twin", size, shaft)
			}
		}
	}
}

func TestAgrees(t *testing.T) {
	for _, c := range []struct {
		class        string
		upper, lower float64
		want         bool
	}{
		{"H7", 0.021, 0, true}, {"H7", 0.025, 0, false}, {"ef7", 0, 0, false},
		{"js7", 0.0105, -0.0105, true}, {"JS7", 0.01, -0.01, true}, {"js7", 0.011, -0.011, false},
		{"js6", 0.006, -0.006, false}, {"js9", 0.025, -0.025, false},
	} {
		if class(t, c.class).Agrees(25, c.upper, c.lower) != c.want {
			t.Errorf("want %+v", c)
		}
	}
}
