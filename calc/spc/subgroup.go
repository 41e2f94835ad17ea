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

type subgroupKey struct {
	name      string
	year, day int
}

func (v Value) key() subgroupKey { return subgroupKey{v.Subgroup, v.Date.Year(), v.Date.YearDay()} }

// subgroups joins the values of one name and day, and neighbouring ones of one name across days
// unless the shop numbers its subgroups afresh each day. A value without a name stands alone.
func subgroups(values []Value, mean float64) []subgroup {
	index, daily := map[subgroupKey]int{}, numberedDaily(values)
	groups := make([]subgroup, 0, len(values))
	at := 0
	for i, v := range values {
		if v.Subgroup == "" || i == 0 || v.Subgroup != values[i-1].Subgroup || daily && v.key() != values[i-1].key() {
			at = len(groups)
			if v.Subgroup != "" {
				if known, ok := index[v.key()]; ok {
					at = known
				}
				index[v.key()] = at
			}
			if at == len(groups) {
				groups = append(groups, subgroup{name: v.Subgroup, date: v.Date})
			}
		}
		groups[at].add(v.Size - mean)
	}
	return groups
}

// numberedDaily reports whether nearly all days begin with the name that the first day began with.
func numberedDaily(values []Value) bool {
	var days, restarts int
	for i := 1; i < len(values); i++ {
		if now, before := values[i].key(), values[i-1].key(); now.year != before.year || now.day != before.day {
			days++
			if now.name == values[0].Subgroup {
				restarts++
			}
		}
	}
	return days > 1 && 4*restarts > 3*days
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
