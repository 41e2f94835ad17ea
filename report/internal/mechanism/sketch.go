package mechanism

import (
	"math"

	"dimchain/report/internal/doc"
)

// sketch is a drawing whose labels find their own places once all lines are known.
type sketch struct {
	drawing doc.Drawing
	wanted  []doc.Label // each At the point that it names, the most important first
}

const labelPoints = 9

func (s *sketch) line(stroke doc.Stroke) {
	if len(stroke.Points) > 1 {
		s.drawing.Strokes = append(s.drawing.Strokes, stroke)
	}
}

func (s *sketch) name(at doc.Point, text doc.Text, tone doc.Tone) {
	s.wanted = append(s.wanted, doc.Label{At: at, Text: text, Tone: tone, Align: doc.Centre, Size: labelPoints})
}

// finish places the labels and moves everything to the middle of the page's width.
func (s *sketch) finish(caption string) doc.Drawing {
	const margin = 4.0
	d := &s.drawing
	var page bounds
	for _, stroke := range d.Strokes {
		page.add(stroke.Points...)
	}
	for _, label := range s.wanted {
		label.At = s.freePlace(label.At)
		d.Labels = append(d.Labels, label)
		page.add(label.At)
	}
	move := func(p *doc.Point) {
		p.X += (doc.DrawingWidth-page.width())/2 - page.min.X
		p.Y += margin - page.min.Y
	}
	for _, stroke := range d.Strokes {
		for i := range stroke.Points {
			move(&stroke.Points[i])
		}
	}
	for i := range d.Circles {
		move(&d.Circles[i].Centre)
	}
	for i := range d.Labels {
		move(&d.Labels[i].At)
	}
	d.Caption, d.Height = caption, page.height()+2*margin
	return *d
}

// freePlace tries rings of places around the anchor, and takes the nearest that is clear of the
// lines and of the labels placed so far, or else the least crowded.
func (s *sketch) freePlace(anchor doc.Point) doc.Point {
	const (
		directions            = 16
		lineRoom, labelRoom   = 2.7, 5.0 // mm from the middle of a label
		lineCost, labelCost   = 6.0, 20.0
		nearest, ring, widest = 3.2, 1.6, 10.0
	)
	near := s.segmentsNear(anchor, widest+lineRoom)
	best, least := anchor, math.Inf(1)
	for radius := nearest; radius <= widest && radius < least; radius += ring {
		for i := range directions {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / directions)
			p := doc.Point{X: anchor.X + radius*sin, Y: anchor.Y - radius*cos}
			gap := lineRoom
			for _, segment := range near {
				gap = min(gap, distanceTo(segment, p))
			}
			cost := radius + lineCost*(lineRoom-gap)
			for _, other := range s.drawing.Labels {
				cost += labelCost * max(0, labelRoom-distance(p, other.At))
			}
			if cost < least-1e-9 {
				best, least = p, cost
			}
		}
	}
	return best
}

func (s *sketch) segmentsNear(p doc.Point, reach float64) [][2]doc.Point {
	var near [][2]doc.Point
	for _, stroke := range s.drawing.Strokes {
		for i := 1; i < len(stroke.Points); i++ {
			if segment := [2]doc.Point(stroke.Points[i-1:]); distanceTo(segment, p) < reach {
				near = append(near, segment)
			}
		}
	}
	return near
}

func distance(a, b doc.Point) float64 {
	dx, dy := a.X-b.X, a.Y-b.Y
	return math.Sqrt(dx*dx + dy*dy)
}

func between(a, b doc.Point, part float64) doc.Point {
	return doc.Point{X: a.X + part*(b.X-a.X), Y: a.Y + part*(b.Y-a.Y)}
}

func distanceTo(segment [2]doc.Point, p doc.Point) float64 {
	a, b := segment[0], segment[1]
	dx, dy := b.X-a.X, b.Y-a.Y
	along := ((p.X-a.X)*dx + (p.Y-a.Y)*dy) / max(dx*dx+dy*dy, 1e-12)
	return distance(p, between(a, b, max(0, min(1, along))))
}

// bounds is the rectangle around some points and the origin.
type bounds struct {
	min, max doc.Point
}

func (b *bounds) add(points ...doc.Point) {
	for _, p := range points {
		b.min = doc.Point{X: min(b.min.X, p.X), Y: min(b.min.Y, p.Y)}
		b.max = doc.Point{X: max(b.max.X, p.X), Y: max(b.max.Y, p.Y)}
	}
}

func (b bounds) width() float64  { return b.max.X - b.min.X }
func (b bounds) height() float64 { return b.max.Y - b.min.Y }
