package mechanism

import (
	"math"
	"slices"

	"dimchain/calc/linkage"
	"dimchain/report/internal/doc"
)

// Sizes on the page, in mm. The linkage leaves room for an arrow and its label on either side.
const (
	linkageWidth, linkageHeight = 112.0, 80.0
	longestArrow                = 20.0
	pinRadius                   = 1.1
	barWidth, arrowWidth        = 0.7, 0.35
)

// drawing shows the linkage to scale at the given angle, with the paths and the vectors of its pins.
func (f fourBar) drawing() doc.Drawing {
	states := f.every(120)
	pivot := linkage.Vector{X: f.Task.Frame.Nominal}
	var world bounds
	for _, s := range append(states, f.At) {
		world.add(doc.Point(s.B.Position), doc.Point(s.C.Position))
	}
	world.add(doc.Point(pivot))
	scale := min(linkageWidth/world.width(), linkageHeight/world.height())
	at := func(v linkage.Vector) doc.Point { return doc.Point{X: scale * v.X, Y: -scale * v.Y} }
	a, b, c, d := doc.Point{}, at(f.At.B.Position), at(f.At.C.Position), at(pivot)

	var s sketch
	pathB := arcPoints(a, scale*f.Task.Crank.Nominal, f.Travel.From, f.Travel.To)
	// A rocker passes each point twice. Its path is drawn once, or the dashes would fill in.
	var pathC []doc.Point
	if f.Swing != nil {
		pathC = arcPoints(d, scale*f.Task.Rocker.Nominal, f.Swing.Rocker.From, f.Swing.Rocker.To)
		s.line(doc.Stroke{Points: []doc.Point{pathC[0], d, pathC[len(pathC)-1]}, Dash: doc.Dotted, Tone: doc.Muted})
	} else if angles := rockerAngles(states); len(angles) > 0 {
		least := slices.Min(angles)
		pathC = arcPoints(d, scale*f.Task.Rocker.Nominal, least, min(least+360, slices.Max(angles)))
	}
	s.line(doc.Stroke{Points: pathB, Dash: doc.Dashed, Tone: doc.Muted})
	s.line(doc.Stroke{Points: pathC, Dash: doc.Dashed, Tone: doc.Muted})
	s.line(doc.Stroke{Points: []doc.Point{a, {X: d.X + 12}}})
	s.support(a)
	s.support(d)
	s.line(doc.Stroke{Points: []doc.Point{a, b, c, d}, Width: barWidth})
	for i, pin := range []doc.Point{a, b, c, d} {
		s.drawing.Circles = append(s.drawing.Circles, doc.Circle{Centre: pin, Radius: pinRadius})
		s.name(pin, doc.Text{{Text: "ABCD"[i : i+1], Bold: true}}, doc.Neutral)
	}
	caption := f.T("linkage-drawing", "angle", f.angle(f.At.CrankDeg))
	if f.Task.Omega != 0 {
		s.arrows("v", doc.Accent, doc.Solid, [2]doc.Point{b, c}, [2]linkage.Vector{f.At.B.Velocity, f.At.C.Velocity})
		s.arrows("a", doc.Bad, doc.Dashed, [2]doc.Point{b, c}, [2]linkage.Vector{f.At.B.Acceleration, f.At.C.Acceleration})
		caption += " " + f.T("linkage-drawing-vectors")
	}
	s.angle("φ", a, f.At.CrankDeg, scale*f.Task.Crank.Nominal)
	s.angle("ψ", d, f.At.Rocker.Deg, scale*f.Task.Rocker.Nominal)
	for i, ends := range [][2]doc.Point{{a, b}, {b, c}, {d, c}, {a, d}} {
		s.name(between(ends[0], ends[1], 0.55), doc.Markup("l_{"+"1234"[i:i+1]+"}"), doc.Neutral)
	}
	return s.finish(caption)
}

// support is a fixed pivot: a triangle on hatched ground.
func (s *sketch) support(p doc.Point) {
	const half, height, ground = 2.2, 4.0, 3.6
	y := p.Y + height
	s.line(doc.Stroke{Points: []doc.Point{{X: p.X - half, Y: y}, p, {X: p.X + half, Y: y}}, Width: arrowWidth})
	s.line(doc.Stroke{Points: []doc.Point{{X: p.X - ground, Y: y}, {X: p.X + ground, Y: y}}, Width: arrowWidth})
	for x := p.X - ground; x < p.X+ground-1; x += 1.2 {
		s.line(doc.Stroke{Points: []doc.Point{{X: x + 1.2, Y: y}, {X: x, Y: y + 1.4}}})
	}
}

// arrows draws the vectors of B and C to one scale. One too short for its head is left out.
func (s *sketch) arrows(symbol string, tone doc.Tone, dash doc.Dash, pins [2]doc.Point, vectors [2]linkage.Vector) {
	const shortest = 3.0
	scale := longestArrow / max(vectors[0].Length(), vectors[1].Length())
	for i, v := range vectors {
		if scale*v.Length() >= shortest {
			tip := doc.Point{X: pins[i].X + scale*v.X, Y: pins[i].Y - scale*v.Y}
			s.line(doc.Stroke{Points: []doc.Point{pins[i], tip}, Width: arrowWidth, Tone: tone, Dash: dash, EndArrow: true})
			s.name(tip, doc.Markup(symbol+"_{"+"BC"[i:i+1]+"}"), tone)
		}
	}
}

// angle marks the direction of a bar from the x axis, where the bar is long enough to carry it.
func (s *sketch) angle(symbol string, pivot doc.Point, deg, barLength float64) {
	const radius, narrowest = 7.0, 10.0
	if deg = math.Remainder(deg, 360); barLength > 1.5*radius && math.Abs(deg) > narrowest {
		arc := arcPoints(pivot, radius, 0, deg)
		s.line(doc.Stroke{Points: arc})
		s.name(arc[len(arc)/2], doc.Plain(symbol), doc.Neutral)
	}
}

// arcPoints runs anticlockwise as seen on the page.
func arcPoints(centre doc.Point, radius, fromDeg, toDeg float64) []doc.Point {
	const stepDeg = 4
	points := make([]doc.Point, 2+int(math.Abs(toDeg-fromDeg)/stepDeg))
	for i := range points {
		sin, cos := math.Sincos((fromDeg + (toDeg-fromDeg)*float64(i)/float64(len(points)-1)) * math.Pi / 180)
		points[i] = doc.Point{X: centre.X + radius*cos, Y: centre.Y - radius*sin}
	}
	return points
}
