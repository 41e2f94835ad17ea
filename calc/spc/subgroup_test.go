package spc

import (
	"slices"
	"testing"
	"time"
)

func day(n int) time.Time { return time.Date(2026, time.March, n, 0, 0, 0, 0, time.UTC) }

func TestSubgroups(t *testing.T) {
	for name, c := range map[string]struct {
		names string
		days  []int
		want  []int
	}{
		"rows by position, not by subgroup": {"121212", []int{1, 1, 1, 1, 1, 1}, []int{3, 3}},
		"numbered afresh each day":          {"11221122", []int{1, 1, 1, 1, 2, 2, 2, 2}, []int{2, 2, 2, 2}},
		"one or two a day":                  {"11221111", []int{1, 1, 1, 1, 2, 2, 3, 3}, []int{2, 2, 2, 2}},
		"one that runs past midnight":       {"11122", []int{1, 1, 2, 2, 2}, []int{3, 2}},
	} {
		var values []Value
		for i, d := range c.days {
			values = append(values, Value{Size: float64(i), Date: day(d), Subgroup: c.names[i : i+1]})
		}
		var sizes []int
		for _, g := range subgroups(values, 0) {
			sizes = append(sizes, g.size)
		}
		if !slices.Equal(sizes, c.want) {
			t.Errorf("%s: sizes %v, want %v", name, sizes, c.want)
		}
	}
}

// A table sorted by size would otherwise have tiny moving ranges, and a flattering Cp.
func TestMovingRangesFollowTheDates(t *testing.T) {
	values := []Value{{Size: 1, Date: day(1)}, {Size: 2, Date: day(3)}, {Size: 3, Date: day(2)}}
	if c := Analyse(values, 0, 9).Charts; !c.Reordered || c.MeanRange != 1.5 {
		t.Errorf("dated: reordered %v, mean range %v", c.Reordered, c.MeanRange)
	}
	values[0].Date = time.Time{}
	if c := Analyse(values, 0, 9).Charts; c.Reordered || c.MeanRange != 1 {
		t.Errorf("partly dated: reordered %v, mean range %v", c.Reordered, c.MeanRange)
	}
}
