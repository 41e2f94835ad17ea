package spc

import (
	"slices"
	"time"
)

// subgroup sums offsets from the grand mean, which keeps the digits that matter.
type subgroup struct {
	name           string
	date           time.Time
	size           int
	sum, low, high float64
}

func (g *subgroup) add(offset float64) {
	if g.size == 0 {
		g.low, g.high = offset, offset
	}
	g.size++
	g.sum += offset
	g.low, g.high = min(g.low, offset), max(g.high, offset)
}

// subgroups joins neighbouring values of one name, and separated ones of one name and day: shops
// number their subgroups afresh each day. A value without a name stands alone.
func subgroups(values []Value, mean float64) []subgroup {
	type key struct {
		name      string
		year, day int
	}
	index := map[key]int{}
	groups := make([]subgroup, 0, len(values))
	at := 0
	for i, v := range values {
		if v.Subgroup == "" || i == 0 || v.Subgroup != values[i-1].Subgroup {
			at = len(groups)
			if v.Subgroup != "" {
				k := key{v.Subgroup, v.Date.Year(), v.Date.YearDay()}
				if known, ok := index[k]; ok {
					at = known
				}
				index[k] = at
			}
			if at == len(groups) {
				groups = append(groups, subgroup{name: v.Subgroup, date: v.Date})
			}
		}
		groups[at].add(v.Size - mean)
	}
	return groups
}

// sortByDate puts the subgroups in the order of time, if all are dated, and reports whether that
// moved any.
func sortByDate(groups []subgroup) bool {
	byDate := func(a, b subgroup) int { return a.date.Compare(b.date) }
	if slices.IsSortedFunc(groups, byDate) || slices.ContainsFunc(groups, func(g subgroup) bool { return g.date.IsZero() }) {
		return false
	}
	slices.SortStableFunc(groups, byDate)
	return true
}
