package pdf

import (
	"math"
	"slices"

	"dimchain/report/internal/doc"
)

const (
	curveWidth   = 0.35
	markerSize   = 1.5
	labelGap     = 0.8
	longestLabel = 40.0
	thickestBar  = 22.0
)

// barLooks tell bars apart in black and white.
var barLooks = [...]struct {
	strength        float64
	rising, falling bool
}{
	{strength: 0.42},
	{strength: 0.1, rising: true},
	{strength: 0.85},
	{strength: 0.04},
	{strength: 0.1, rising: true, falling: true},
	{strength: 0.3, falling: true},
}

func (s series) colour() colour {
	if s.Tone == doc.Neutral && s.isBars() {
		return navy
	}
	return toneColour(s.Tone)
}

func (s series) pen() pen { return pen{width: curveWidth, colour: s.colour(), dash: s.Dash} }

func (s series) drawBar(page *surface, r rect) {
	look, c := barLooks[s.look%len(barLooks)], s.colour()
	page.box(r, c.tint(look.strength), pen{width: hairline, colour: c})
	if look.rising {
		page.hatch(r, c, true)
	}
	if look.falling {
		page.hatch(r, c, false)
	}
}

// drawMarkers uses dots, hollow squares, triangles, hollow circles, squares and diamonds in turn.
func (s series) drawMarkers(page *surface, centres []doc.Point, size float64) {
	const kinds = 6
	c, r := s.colour(), size/2
	if s.look%kinds == 0 {
		page.dots(centres, size, c)
		return
	}
	outline := pen{width: 1.5 * thinLine, colour: c}
	for _, p := range centres {
		switch s.look % kinds {
		case 1:
			page.box(rect{p.X - r, p.Y - r, p.X + r, p.Y + r}, white, outline)
		case 2:
			page.polygon(c, doc.Point{X: p.X, Y: p.Y - 1.4*r},
				doc.Point{X: p.X + 1.3*r, Y: p.Y + 0.9*r}, doc.Point{X: p.X - 1.3*r, Y: p.Y + 0.9*r})
		case 3:
			page.circle(p, r, white, outline)
		case 4:
			page.box(rect{p.X - r, p.Y - r, p.X + r, p.Y + r}, c, outline)
		default:
			page.polygon(c, doc.Point{X: p.X, Y: p.Y - 1.5*r}, doc.Point{X: p.X + 1.2*r, Y: p.Y},
				doc.Point{X: p.X, Y: p.Y + 1.5*r}, doc.Point{X: p.X - 1.2*r, Y: p.Y})
		}
	}
}

func (p *panel) barRect(s series, i int) rect {
	from, to := s.ends(i)
	narrow := 1.0
	if s.Shape == doc.Bars {
		narrow = min(1, thickestBar/distance(p.at(0, 0), p.at(s.width, 0)))
	}
	x, half := s.X[i]+narrow*s.offset, narrow*s.width/2
	return between(p.at(x-half, from), p.at(x+half, to))
}

func (p *panel) bars(s series) {
	for i, y := range s.Y {
		if p.shows(s, i) && y != 0 {
			s.drawBar(p.page, p.barRect(s, i))
		}
	}
}

func (p *panel) curve(s series) {
	points := make([]doc.Point, len(s.Y))
	for i := range points {
		points[i] = doc.Point{X: math.NaN()}
		if p.shows(s, i) {
			points[i] = p.at(s.X[i], s.Y[i])
		}
	}
	// Markers grow finer as they crowd, and at last leave the line alone.
	crowding := max(1, float64(len(points))/(p.area.width()/2))
	if s.Shape != doc.Points {
		line, path := s.pen(), simplify(points)
		// A line that swings to and fro fills the plot, and would hide the rules if it stayed black.
		if swings := pathLength(path) / p.area.width(); swings > 6 {
			line.width, line.colour = hairline, line.colour.tint(max(0.45, min(1, 30/swings)))
		}
		p.page.polyline(line, path...)
	}
	switch {
	case s.Shape == doc.Line || s.Shape == doc.LinePoints && crowding > 4:
		p.page.dots(isolated(points), 2*curveWidth, s.colour())
	case s.look > 0:
		s.drawMarkers(p.page, distinct(points, markerSize/3), markerSize)
	default:
		size := max(0.6, markerSize/math.Sqrt(crowding))
		s.drawMarkers(p.page, distinct(points, size/2), size)
	}
}

// simplify keeps the first, highest, lowest and last of consecutive points that fall in one narrow
// column. The line looks the same, with every peak, however many points it has.
func simplify(points []doc.Point) []doc.Point {
	const column = 0.2
	kept := make([]doc.Point, 0, min(len(points), 1024))
	for first := 0; first < len(points); {
		top, bottom, last := first, first, first
		for last+1 < len(points) && math.Abs(points[last+1].X-points[first].X) < column {
			last++
			if points[last].Y < points[top].Y {
				top = last
			}
			if points[last].Y > points[bottom].Y {
				bottom = last
			}
		}
		for _, i := range slices.Compact([]int{first, min(top, bottom), max(top, bottom), last}) {
			kept = append(kept, points[i])
		}
		first = last + 1
	}
	return kept
}

// isolated finds the points between gaps, which a line alone would not show.
func isolated(points []doc.Point) []doc.Point {
	var alone []doc.Point
	for i, p := range points {
		if finitePoint(p) && (i == 0 || !finitePoint(points[i-1])) && (i == len(points)-1 || !finitePoint(points[i+1])) {
			alone = append(alone, p)
		}
	}
	return alone
}

// distinct keeps one point in each square of the given side.
func distinct(points []doc.Point, side float64) []doc.Point {
	var kept []doc.Point
	seen := map[[2]int32]bool{}
	for _, p := range points {
		if square := [2]int32{int32(p.X / side), int32(p.Y / side)}; finitePoint(p) && !seen[square] {
			seen[square] = true
			kept = append(kept, p)
		}
	}
	return kept
}
