package calc

import (
	"slices"
	"testing"
)

func TestAudit(t *testing.T) {
	// Max-min is 35 +0.37/−0.05, and the probabilistic field 35.16 ± 0.128.
	links := []Link{link("A", 1, 100, 0.2, 0), link("B", -1, 40, 0, -0.14), link("C", -1, 25, 0.05, -0.03)}
	for name, c := range map[string]struct {
		stated  Size
		matches Match
		slip    Slip
		links   []int
	}{
		"right":             {Size{35, 0.37, -0.05}, MatchesMaxMin, "", nil},
		"probabilistic":     {Size{35, 0.29, 0.03}, MatchesProbabilistic, "", nil},
		"a digit off":       {Size{35, 0.38, -0.05}, MatchesNone, "", nil},
		"B taken as rising": {Size{115, 0.23, -0.19}, MatchesNone, FlippedDirection, []int{1}},
		"none swapped":      {Size{35, 0.15, 0.17}, MatchesNone, NotSwapped, []int{1, 2}},
		"columns added up":  {Size{35, 0.25, -0.17}, MatchesNone, NotSwapped, []int{1, 2}},
		"B not swapped":     {Size{35, 0.23, 0.09}, MatchesNone, NotSwapped, []int{1}},
		"C missed":          {Size{60, 0.34, 0}, MatchesNone, MissedLink, []int{2}},
	} {
		a := solved(t, &Chain{Links: links, Stated: &Stated{Size: c.stated, Resolution: 0.01, Total: true}}).Audit
		if a.Matches != c.matches || a.Slip != c.slip || !slices.Equal(a.Links, c.links) || a.Wrong != (c.matches == MatchesNone) {
			t.Errorf("%s: %+v", name, *a)
		}
	}
}

func TestRequirementThatIsMetIsNotAWrongResult(t *testing.T) {
	chain := closedBy(Size{60, 0.5, -0.5}, link("A", 1, 100, 0.2, 0), link("B", -1, 40, 0, -0.14))
	chain.Stated = &Stated{Size: *chain.Closing.Size, Resolution: 0.1}
	if a := solved(t, chain).Audit; a.Matches != MatchesNone || a.Wrong {
		t.Errorf("audit = %+v", *a)
	}
}
