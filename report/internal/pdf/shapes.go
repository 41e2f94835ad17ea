package pdf

import (
	"math"

	"dimchain/report/internal/doc"
)

// pen is the look of a line.
type pen struct {
	width  float64
	colour colour
	dash   doc.Dash
}

// rect has left <= right and top <= bottom.
type rect struct{ left, top, right, bottom float64 }

func between(a, b doc.Point) rect {
	return rect{min(a.X, b.X), min(a.Y, b.Y), max(a.X, b.X), max(a.Y, b.Y)}
}

func (r rect) width() float64  { return r.right - r.left }
func (r rect) height() float64 { return r.bottom - r.top }

func (r rect) centre() doc.Point {
	return doc.Point{X: (r.left + r.right) / 2, Y: (r.top + r.bottom) / 2}
}

func (r rect) overlaps(o rect) bool {
	return r.left < o.right && o.left < r.right && r.top < o.bottom && o.top < r.bottom
}

func finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

func finitePoint(p doc.Point) bool { return finite(p.X) && finite(p.Y) }

func distance(a, b doc.Point) float64 { return math.Hypot(b.X-a.X, b.Y-a.Y) }

// pathLength leaves out the gaps.
func pathLength(points []doc.Point) float64 {
	length := 0.0
	for i := 1; i < len(points); i++ {
		if d := distance(points[i-1], points[i]); finite(d) {
			length += d
		}
	}
	return length
}

func (s *surface) setPen(p pen) {
	old := s.state.pen
	if p == old {
		return
	}
	unknown := old == pen{}
	if unknown || p.colour != old.colour {
		s.colour(p.colour, "RG")
	}
	if p.width != old.width {
		s.number(p.width / pt)
		s.op("w")
	}
	if unknown || p.dash != old.dash {
		switch p.dash {
		case doc.Dashed:
			s.op("[4.5 2.5]0 d")
		case doc.Dotted:
			s.op("[1 1.6]0 d")
		default:
			s.op("[]0 d")
		}
	}
	s.state.pen = p
}

// trace adds a polyline to the path. A point that is not finite leaves a gap.
func (s *surface) trace(points []doc.Point) {
	operator := "m"
	for _, p := range points {
		if !finitePoint(p) {
			operator = "m"
			continue
		}
		s.point(p.X, p.Y)
		s.op(operator)
		operator = "l"
	}
}

func (s *surface) polyline(p pen, points ...doc.Point) {
	s.setPen(p)
	s.trace(points)
	s.op("S")
}

func (s *surface) horizontal(p pen, left, right, y float64) {
	s.polyline(p, doc.Point{X: left, Y: y}, doc.Point{X: right, Y: y})
}

func (s *surface) vertical(p pen, x, top, bottom float64) {
	s.polyline(p, doc.Point{X: x, Y: top}, doc.Point{X: x, Y: bottom})
}

func (s *surface) polygon(fill colour, points ...doc.Point) {
	s.setFill(fill)
	s.trace(points)
	s.op("f")
}

func (s *surface) traceRect(r rect) {
	s.point(r.left, r.bottom)
	s.number(r.width() / pt)
	s.number(r.height() / pt)
	s.op("re")
}

func (s *surface) fillRect(r rect, fill colour) {
	s.setFill(fill)
	s.traceRect(r)
	s.op("f")
}

func (s *surface) box(r rect, fill colour, outline pen) {
	s.setFill(fill)
	s.setPen(outline)
	s.traceRect(r)
	s.op("B")
}

// hatch fills a rectangle with lines at 45°.
func (s *surface) hatch(r rect, c colour, rising bool) {
	const spacing = 1.4
	r = rect{max(r.left, 0), max(r.top, 0), min(r.right, s.pageWidth), min(r.bottom, s.pageHeight)}
	from, direction := r.left, 1.0
	if !rising {
		from, direction = r.right, -1
	}
	s.setPen(pen{width: hairline, colour: c})
	w, h := r.width(), r.height()
	for d := spacing / 2; d < w+h; d += spacing {
		s.trace([]doc.Point{
			{X: from + direction*max(0, d-h), Y: r.top + min(d, h)},
			{X: from + direction*min(d, w), Y: r.top + max(0, d-w)},
		})
	}
	s.op("S")
}

func (s *surface) circle(centre doc.Point, radius float64, fill colour, outline pen) {
	const handle = 0.5523 // 4(√2 − 1)/3: the Bézier handle of a quarter circle
	s.setFill(fill)
	s.setPen(outline)
	dx, dy := radius, 0.0
	s.point(centre.X+dx, centre.Y)
	s.op("m")
	for range 4 {
		s.point(centre.X+dx-handle*dy, centre.Y+dy+handle*dx)
		dx, dy = -dy, dx
		s.point(centre.X+dx+handle*dy, centre.Y+dy-handle*dx)
		s.point(centre.X+dx, centre.Y+dy)
		s.op("c")
	}
	s.op("b")
}

// dots are lines of no length with round ends, a tenth of the bytes of circles.
func (s *surface) dots(centres []doc.Point, diameter float64, c colour) {
	s.setPen(pen{width: diameter, colour: c})
	s.op("1 J")
	for _, p := range centres {
		s.trace([]doc.Point{p, {X: p.X + 0.01, Y: p.Y}})
	}
	s.op("S 0 J")
}
