package overview

import (
	"slices"
	"testing"
	"time"

	"dimchain/calc"
	"dimchain/report/record"
)

func keys(list []change) []string {
	var names []string
	for _, one := range list {
		names = append(names, one.key)
	}
	slices.Sort(names)
	return names
}

func TestChangesOfAMonth(t *testing.T) {
	// A letter for each month from October 2025 to December 2026; November 2026 is the last but one.
	stories := map[string]string{
		"first seen":          ".............F.",
		"broke":               "..........P..F.",
		"failed again":        "..........FF.F.",
		"untouched":           "............F..",
		"untouched 11 months": "..F............",
		"untouched 12 months": ".F.............",
		"typing error":        "............FE.",
		"requirement deleted": "............FU.",
		"mended later":        "............F.P",
		"mended":              "...........F.P.",
		"mended earlier":      "...........FPP.",
		"table deleted":       "...........FD..",
		"table deleted later": "...........F..D",
		"fails later":         ".............PF",
	}
	tables := map[rune]record.Table{
		'F': bad("Gap"), 'P': good("Gap"), 'E': chain("Gap", record.Unsolved, 0), 'U': chain("Gap", calc.Unchecked, 0), 'D': good("Other"),
	}
	var revisions []record.Revision
	for name, story := range stories {
		for i, letter := range story {
			if table, ok := tables[letter]; ok {
				revisions = append(revisions, record.Revision{Key: name, Modified: at("2025-10-15").AddDate(0, i, 0), File: file(name, table)})
			}
		}
	}
	c := newHistory(revisions, time.UTC).changes(monthOf(at("2026-11-01")))
	expect(t, "newly failing", keys(c.newly), "broke", "first seen")
	expect(t, "fixed", keys(c.fixed), "mended")
	expect(t, "still failing", keys(c.still),
		"failed again", "mended later", "requirement deleted", "table deleted later", "typing error", "untouched", "untouched 11 months")
	expect(t, "untouched", []int{c.untouched}, 6)
	expect(t, "failing since", []string{c.still[0].key, c.still[0].since.day.Format(time.DateOnly)}, "failed again", "2026-08-15")
}
