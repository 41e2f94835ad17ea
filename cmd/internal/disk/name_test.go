package disk

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func TestSafeName(t *testing.T) {
	for name, want := range map[string]string{
		"Зазор 1.2": "Зазор 1.2", "CON": "_CON", "nul.old": "_nul.old", "com1 .a": "_com1 .a", "LPT²": "_LPT²", "console": "console",
		`a:b*c?"d"`: "a_b_c__d_", "end. ": "end", "..": "_", "": "_", "a\x1b[2J\n": "a_[2J_", "\xe7\xe0\xe7": "_", `a\b`: "a_b",
	} {
		if got := SafeName(name); got != want {
			t.Errorf("SafeName(%q) = %q, want %q", name, got, want)
		}
	}
}

func TestLongNamesAreCutBetweenLettersAndStayApart(t *testing.T) {
	a, b := SafeName(strings.Repeat("я", 200)+"а"), SafeName(strings.Repeat("я", 200)+"б")
	if a == b || !utf8.ValidString(a) || len(a+".report.xlsx.OUTDATED.txt") > 255 {
		t.Errorf("%q and %q", a, b)
	}
}

func TestFoldJoinsCaseAndComposition(t *testing.T) {
	if Fold("СЛОЙ") != Fold("слои\u0306") || Fold("слой") == Fold("слои") {
		t.Error("й must equal its decomposed capital, and differ from и")
	}
}
