package formula

import (
	"container/heap"
	"math"
	"slices"
)

const (
	// A search stops when its bound is this close to a value attained, relative to that value.
	exact = 1e-13
	// On a ridge of equal values it never gets there. After patience boxes it settles for this
	// share of the formula's variation over the fields.
	closeEnough = 1e-5
	patience    = 2000
	// mostWork is the nodes bounded in some tens of milliseconds. Once a call of Extremes has spent
	// it, each further search gets a hundredth.
	mostWork = 1_000_000
)

// peak is the greatest value of sign·node over a box.
type peak struct {
	bound  float64 // no value is greater
	value  float64 // attained at the sizes
	sizes  []float64
	proven bool // the two are as good as equal
}

// search is a branch and bound for a peak. The node must be defined all over the box.
type search struct {
	*enclosure
	peak
	root   int
	sign   interval
	fields box
	point  box     // scratch
	least  float64 // of the values seen
	queue  cells
}

// cell is a part of the box that may hold the peak.
type cell struct {
	box          box
	bound, value float64 // over the cell, and at its centre
	split        int     // the variable to halve; −1 if none can be
}

func (e *enclosure) highest(root int, sign float64, fields box) peak {
	s := search{enclosure: e, root: root, sign: exactly(sign), fields: fields, point: make(box, len(fields))}
	s.value, s.bound, s.least = everything.lo, everything.lo, everything.hi
	s.visit(slices.Clone(fields), everything.hi)
	if len(s.queue) > 0 {
		s.least = min(s.least, sign*e.valueAt(root, fields.centre()))
	}
	limit := max(e.effort, e.work+e.effort/100)
	for boxes := 0; len(s.queue) > 0 && e.work < limit; boxes++ {
		if top := s.queue[0].bound; s.reached(top) || boxes > patience && s.nearly(top) {
			break
		}
		c := heap.Pop(&s.queue).(cell)
		other, middle := slices.Clone(c.box), c.box[c.split].mid()
		c.box[c.split].hi, other[c.split].lo = middle, middle
		s.visit(c.box, c.bound)
		s.visit(other, c.bound)
	}
	if len(s.queue) > 0 {
		s.bound = max(s.bound, s.queue[0].bound)
	}
	s.bound = max(s.bound, s.value)
	s.proven = s.reached(s.bound) || s.nearly(s.bound)
	return s.peak
}

func (s *search) reached(bound float64) bool { return bound-s.value <= exact*math.Abs(s.value) }

func (s *search) nearly(bound float64) bool { return bound-s.value <= closeEnough*(s.value-s.least) }

// visit bounds a cell, tries its centre, and queues it if it may hold something greater.
func (s *search) visit(b box, bound float64) {
	bound = min(bound, s.flatten(b))
	split, rise := s.steepest(b)
	for i, field := range b {
		s.point[i] = exactly(field.mid())
	}
	value := s.forward(s.root, s.point).times(s.sign).lo
	if value > s.value || s.sizes == nil {
		s.value, s.sizes = value, b.centre()
	}
	if !math.IsInf(value, 0) {
		s.least = min(s.least, value)
		// The mean value theorem gives a bound that tightens with the square of the cell's size.
		bound = min(bound, value+rise)
	}
	if split < 0 || s.reached(bound) {
		s.bound = max(s.bound, bound)
		return
	}
	heap.Push(&s.queue, cell{b, bound, value, split})
}

// flatten moves each variable in which the node is monotone to its better end, and bounds the rest.
func (s *search) flatten(b box) float64 {
	for {
		bound := s.forward(s.root, b).times(s.sign).hi
		moved, open := false, false
		for i, slope := range s.backward(s.root) {
			switch slope = slope.times(s.sign); {
			case b[i].width() == 0:
			case slope.lo >= 0:
				b[i].lo, moved = b[i].hi, true
			case slope.hi <= 0:
				b[i].hi, moved = b[i].lo, true
			default:
				open = true
			}
		}
		if !moved || !open {
			return bound
		}
	}
}

// steepest gives the variable that adds most to the rise from the centre, and the whole rise.
// Among infinite slopes it takes the field that has been halved least.
func (s *search) steepest(b box) (split int, rise float64) {
	split = -1
	var most, widest float64
	for i, field := range b {
		part := product(s.slopes[i].magnitude(), field.width()/2)
		rise += part
		if middle := field.mid(); middle <= field.lo || middle >= field.hi {
			continue
		}
		if share := field.width() / s.fields[i].width(); part > most || part == most && share > widest {
			split, most, widest = i, part, share
		}
	}
	return split, rise
}

// cells is a heap with the highest bound on top. Among equal bounds the best centre comes first,
// which dives to the peak instead of tiling a ridge.
type cells []cell

func (c cells) Len() int      { return len(c) }
func (c cells) Swap(i, j int) { c[i], c[j] = c[j], c[i] }
func (c *cells) Push(x any)   { *c = append(*c, x.(cell)) }

func (c cells) Less(i, j int) bool {
	if c[i].bound != c[j].bound {
		return c[i].bound > c[j].bound
	}
	return c[i].value > c[j].value
}

func (c *cells) Pop() any {
	last := (*c)[len(*c)-1]
	*c = (*c)[:len(*c)-1]
	return last
}
