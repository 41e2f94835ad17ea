package pdf

import (
	"slices"

	"dimchain/report/internal/doc"
)

const (
	arrowLength = 2.6
	labelSize   = 8.0
	labelShrink = 0.8
)

// sheet places a drawing on the page. The scale is below 1 only where the page is too low for it.
type sheet struct {
	*surface
	origin doc.Point
	scale  float64
}

func (f *flow) drawing(d doc.Drawing) {
	if !finite(d.Height) || d.Height <= 0 {
		return
	}
	caption := f.wrapCaption(d.Caption)
	scale := min(1, f.figureRoom(caption)/d.Height)
	f.figure(scale*d.Height, caption, func(top float64) {
		s := sheet{f.surface, doc.Point{X: f.left + (f.width()-scale*doc.DrawingWidth)/2, Y: top}, scale}
		for _, b := range d.Boxes {
			s.drawBox(b)
		}
		for _, stroke := range d.Strokes {
			s.drawStroke(stroke)
		}
		for _, c := range d.Circles {
			s.drawCircle(c)
		}
		for _, l := range d.Labels {
			s.drawLabel(l)
		}
	})
}

func (s sheet) at(p doc.Point) doc.Point {
	return doc.Point{X: s.origin.X + s.scale*p.X, Y: s.origin.Y + s.scale*p.Y}
}

func (s sheet) drawBox(b doc.Box) {
	if !finitePoint(b.From) || !finitePoint(b.To) {
		return
	}
	r, tone := between(s.at(b.From), s.at(b.To)), toneColour(b.Tone)
	s.box(r, tone.tint(0.16), pen{width: thinLine, colour: tone})
	if b.Hatched {
		s.hatch(r, tone, true)
	}
}

func (s sheet) drawCircle(c doc.Circle) {
	if !finitePoint(c.Centre) || !finite(c.Radius) {
		return
	}
	fill := white
	if c.Filled {
		fill = ink
	}
	s.circle(s.at(c.Centre), s.scale*c.Radius, fill, pen{width: thinLine, colour: ink})
}

func (s sheet) drawStroke(stroke doc.Stroke) {
	p := pen{width: thinLine, colour: toneColour(stroke.Tone), dash: stroke.Dash}
	if stroke.Width > 0 {
		p.width = stroke.Width
	}
	points := make([]doc.Point, len(stroke.Points))
	for i, point := range stroke.Points {
		points[i] = s.at(point)
	}
	length := pathLength(points)
	if length == 0 {
		return
	}
	if stroke.StartArrow && stroke.EndArrow {
		length /= 2
	}
	head := min(s.scale*arrowLength+p.width, length)
	if stroke.StartArrow {
		slices.Reverse(points)
		points = s.arrowhead(points, head, p.colour)
		slices.Reverse(points)
	}
	if stroke.EndArrow {
		points = s.arrowhead(points, head, p.colour)
	}
	s.polyline(p, points...)
}

// arrowhead draws a head at the last point, and returns the line ended inside it so that the tip stays sharp.
func (s sheet) arrowhead(points []doc.Point, length float64, c colour) []doc.Point {
	tip, from := points[len(points)-1], len(points)-2
	for from > 0 && distance(points[from], tip) < length/2 {
		from--
	}
	span := distance(points[from], tip)
	if !finite(span) || span == 0 {
		return points
	}
	dx, dy := (tip.X-points[from].X)/span*length, (tip.Y-points[from].Y)/span*length
	const halfWidth = 0.2
	s.polygon(c, tip,
		doc.Point{X: tip.X - dx - halfWidth*dy, Y: tip.Y - dy + halfWidth*dx},
		doc.Point{X: tip.X - dx + halfWidth*dy, Y: tip.Y - dy - halfWidth*dx})
	return append(points[:from+1], doc.Point{X: tip.X - 0.7*dx, Y: tip.Y - 0.7*dy})
}

func (s sheet) drawLabel(l doc.Label) {
	if !finitePoint(l.At) {
		return
	}
	st, text := style{size: labelSize, colour: toneColour(l.Tone)}, cleanText(l.Text)
	if l.Size > 0 {
		st.size = l.Size
	}
	if width := st.width(text); l.MaxWidth > 0 && width > l.MaxWidth {
		st.size *= max(labelShrink, l.MaxWidth/width)
		text = st.shorten(text, l.MaxWidth)
	}
	st.size *= s.scale
	at := s.at(l.At)
	s.line(at.X, at.Y-st.lineHeight()/2, text, st, l.Align)
}
