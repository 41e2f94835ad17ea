package gearbox

import (
	"cmp"
	"encoding/binary"
	"maps"
	"math"
	"slices"
)

// SpreadLimit is the spread of a group, in per cent, above which its gears need correcting.
const SpreadLimit = 1.0

// Group is a set of gears of which one is engaged at a time.
type Group struct {
	Gears  []Gear  // in rising order of number
	Base   int     // the number of the gear that the others are measured against: 1, if it occurs
	Spread float64 // the largest known error less the smallest
	Worst  int     // the number of the gear that does most to the spread
}

// Gear is one ratio of a group.
type Gear struct {
	Number int
	// Error is the mean difference from the base gear between steps that differ in this group alone.
	Error float64
	// Pairs counts those differences. Where an incomplete series has none, the gear is measured
	// through other gears of the group; where that fails too, Known is false.
	Pairs int
	Known bool
}

// Gear finds a gear by a number that occurs in the steps.
func (g Group) Gear(number int) Gear { return g.Gears[g.index(number)] }

func (g Group) index(number int) int {
	i, _ := slices.BinarySearchFunc(g.Gears, number, func(gear Gear, n int) int { return cmp.Compare(gear.Number, n) })
	return i
}

// Faulty reports whether the spread is over SpreadLimit.
func (g Group) Faulty() bool { return g.Spread > SpreadLimit+noise }

// path is a key of the engaged gears of all groups but one.
func (s Step) path(except int) string {
	key := make([]byte, 0, len(s.Gears))
	for g, number := range s.Gears {
		if g != except {
			key = binary.AppendVarint(key, int64(number))
		}
	}
	return string(key)
}

// mean accumulates an average.
type mean struct {
	sum   float64
	count int
}

func (m mean) with(x float64) mean { return mean{m.sum + x, m.count + 1} }
func (m mean) value() float64      { return m.sum / float64(m.count) }

func (r *Result) group(g int) Group {
	byPath := map[string]int{}
	var families [][]int // steps that differ in this group alone
	own := map[int]mean{}
	for i, s := range r.Task.Steps {
		key := s.path(g)
		f, ok := byPath[key]
		if !ok {
			f, byPath[key], families = len(families), len(families), append(families, nil)
		}
		families[f] = append(families[f], i)
		own[s.Gears[g]] = own[s.Gears[g]].with(r.Steps[i].Error)
	}
	var group Group
	for _, number := range slices.Sorted(maps.Keys(own)) {
		group.Gears = append(group.Gears, Gear{Number: number})
	}
	base := &group.Gears[min(group.index(1), len(group.Gears)-1)]
	group.Base, base.Known = base.Number, true
	const mostHops = 16 // more than any gearbox has gears in a group
	for hop := range mostHops {
		if !r.measure(&group, g, families, hop == 0) {
			break
		}
	}
	group.Spread, group.Worst = group.extremes(own)
	return group
}

// measure sets the errors of the gears that share a family with known ones, and reports whether
// there were any. At first the base gear alone is known.
func (r *Result) measure(group *Group, g int, families [][]int, direct bool) bool {
	found := map[int]mean{}
	for _, family := range families {
		var level mean // the error that the family would have in the base gear
		for _, i := range family {
			if gear := group.Gear(r.Task.Steps[i].Gears[g]); gear.Known {
				level = level.with(r.Steps[i].Error - gear.Error)
			}
		}
		for _, i := range family {
			if number := r.Task.Steps[i].Gears[g]; level.count > 0 && !group.Gear(number).Known {
				found[number] = found[number].with(r.Steps[i].Error - level.value())
			}
		}
	}
	for number, m := range found {
		gear := &group.Gears[group.index(number)]
		gear.Error, gear.Known = m.value(), true
		if direct {
			gear.Pairs = m.count
		}
	}
	return len(found) > 0
}

// extremes blames the fastest or the slowest gear: the one that stands well apart from the rest,
// or else the one whose steps are further from their geometric speeds.
func (g Group) extremes(own map[int]mean) (spread float64, worst int) {
	const apart = 2
	known := slices.DeleteFunc(slices.Clone(g.Gears), func(gear Gear) bool { return !gear.Known })
	slices.SortStableFunc(known, func(a, b Gear) int { return cmp.Compare(a.Error, b.Error) })
	last := len(known) - 1
	slow, fast := known[0], known[last]
	if last == 0 {
		return 0, slow.Number
	}
	below, above := known[1].Error-slow.Error, fast.Error-known[last-1].Error
	if below > apart*above || above <= apart*below && math.Abs(own[slow.Number].value()) > math.Abs(own[fast.Number].value()) {
		return fast.Error - slow.Error, slow.Number
	}
	return fast.Error - slow.Error, fast.Number
}
