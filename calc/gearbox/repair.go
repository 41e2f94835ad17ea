package gearbox

import (
	"cmp"
	"math"
	"slices"
)

// Repair is a short list of changes of ratio, with the totals that the speeds have after it.
type Repair struct {
	Changes []Change
	// Drive is the change of all speeds, in per cent, by the constant part of the drive.
	Drive  float64
	Totals Range
	Holds  bool // whether those totals are within the tolerance
}

// Change makes the output of one gear faster by a percentage, or slower if it is negative.
type Change struct {
	Group, Gear int // the index of the group and the number of the gear
	Percent     float64
}

// repair brings gears to the middle of their groups, the furthest first, until the series holds.
// It does not settle for a change of the drive that only hides a faulty gear at the edge of the field.
// The changes are rounded as they will be printed before they are tried on the actual speeds.
func (r *Result) repair() *Repair {
	const mostChanges = 12
	candidates := r.candidates()
	faulty := len(where(r.Groups, Group.Faulty))
	totals := make([]float64, len(r.Steps))
	for i, d := range r.Steps {
		totals[i] = d.Total
	}
	for n := 0; ; n++ {
		repair := r.centre(totals)
		repair.Changes = candidates[:n]
		if repair.Holds && (repair.Drive == 0 || n >= faulty) || n == min(len(candidates), mostChanges) {
			return &repair
		}
		for i, s := range r.Task.Steps {
			if c := candidates[n]; s.Gears[c.Group] == c.Gear {
				totals[i] = compound(totals[i], c.Percent)
			}
		}
	}
}

// candidates takes each group's median gear as the right one; of two, that which is not blamed.
func (r *Result) candidates() []Change {
	var changes []Change
	for g, group := range r.Groups {
		gears := slices.SortedStableFunc(slices.Values(group.Gears), func(a, b Gear) int { return cmp.Compare(a.Error, b.Error) })
		middle := gears[(len(gears)-1)/2]
		if gears[0].Number == group.Worst {
			middle = gears[len(gears)/2]
		}
		for _, gear := range group.Gears {
			level := 100 + r.Constant
			if change := tenths(percent(level+middle.Error, level+gear.Error)); change != 0 && change > -100 && !math.IsInf(change, 0) {
				changes = append(changes, Change{g, gear.Number, change})
			}
		}
	}
	slices.SortStableFunc(changes, func(a, b Change) int { return cmp.Compare(math.Abs(b.Percent), math.Abs(a.Percent)) })
	return changes
}

// centre changes the constant drive unless the totals hold without that.
func (r *Result) centre(totals []float64) Repair {
	repair := Repair{Totals: Range{slices.Min(totals), slices.Max(totals)}}
	holds := func() bool { return r.allows(repair.Totals.Min) && r.allows(repair.Totals.Max) }
	if t := repair.Totals; !holds() {
		repair.Drive = tenths(percent(100, 100+(t.Min+t.Max)/2))
		repair.Totals = Range{compound(t.Min, repair.Drive), compound(t.Max, repair.Drive)}
	}
	repair.Holds = holds()
	return repair
}

// compound is the change that two changes in per cent make together.
func compound(a, b float64) float64 { return a + b + a*b/100 }

func tenths(x float64) float64 { return math.Round(10*x) / 10 }
