package calc

import "slices"

// condition is what one chain demands of the shifts of shared parts: Σξ·shift must lie in room.
type condition struct {
	room  Range
	pulls []pull
}

type pull struct {
	part  int
	ratio float64
}

// meet changes the shifts of the movable parts by the least that satisfies the condition, and
// reports whether it held already.
func (c condition) meet(shifts []float64, movable []pull) bool {
	var moved, norm float64
	for _, p := range c.pulls {
		moved += p.ratio * shifts[p.part]
	}
	if c.room.Holds(Range{moved, moved}) {
		return true
	}
	for _, p := range movable {
		norm += p.ratio * p.ratio
	}
	for _, p := range movable {
		shifts[p.part] += (min(c.room.Max, max(c.room.Min, moved)) - moved) * p.ratio / norm
	}
	return false
}

// shiftsFor finds shifts of that many parts that meet every condition. Those that are tied in loops
// are met by projecting onto each in turn. The others, for which that would take too many turns in a
// long row of chains, are then met outright.
func shiftsFor(conditions []condition, parts int) ([]float64, bool) {
	const sweeps = 1000
	if slices.ContainsFunc(conditions, func(c condition) bool { return !atMost(c.room.Min, c.room.Max) }) {
		return nil, false
	}
	loose, own := looseEnds(conditions, parts)
	shifts := make([]float64, parts)
	for sweep, settled := 0, false; !settled; sweep++ {
		if sweep == sweeps {
			return nil, false
		}
		settled = true
		for k, c := range conditions {
			if own[k] == nil && !c.meet(shifts, c.pulls) {
				settled = false
			}
		}
	}
	for _, k := range slices.Backward(loose) {
		conditions[k].meet(shifts, own[k])
	}
	return shifts, true
}

// looseEnds sets aside, one after another, each condition that has parts which no remaining one
// depends on. It gives their order, and those parts for each condition.
func looseEnds(conditions []condition, parts int) (loose []int, own [][]pull) {
	users, left := make([][]int, parts), make([]int, parts)
	queue := make([]int, len(conditions))
	for k, c := range conditions {
		queue[k] = k
		for _, p := range c.pulls {
			users[p.part] = append(users[p.part], k)
			left[p.part]++
		}
	}
	own = make([][]pull, len(conditions))
	for ; len(queue) > 0; queue = queue[1:] {
		k := queue[0]
		if own[k] != nil {
			continue
		}
		for _, p := range conditions[k].pulls {
			if left[p.part] == 1 {
				own[k] = append(own[k], p)
			}
		}
		if own[k] == nil {
			continue
		}
		loose = append(loose, k)
		for _, p := range conditions[k].pulls {
			if left[p.part]--; left[p.part] == 1 {
				queue = append(queue, users[p.part]...)
			}
		}
	}
	return loose, own
}
