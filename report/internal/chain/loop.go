package chain

import (
	"math"

	"dimchain/report/internal/doc"
)

// vectorLoop draws a planar chain to scale, head to tail, with the closing link as the projection
// of the sum on its own direction.
func (b *builder) vectorLoop() doc.Drawing {
	const margin, tallest, side = 11.0, 70.0, 26.0
	links := b.r.Chain.Links
	corners := make([]doc.Point, 1, len(links)+1)
	var low, high doc.Point
	angles := make([]float64, len(links))
	for i, l := range links {
		if l.Angle != nil {
			angles[i] = l.Angle.Nominal
		}
		sin, cos := math.Sincos(angles[i] * math.Pi / 180)
		length := l.Ratio * b.r.Links[i].Nominal
		next := doc.Point{X: corners[i].X + length*cos, Y: corners[i].Y + length*sin}
		low, high = doc.Point{X: min(low.X, next.X), Y: min(low.Y, next.Y)}, doc.Point{X: max(high.X, next.X), Y: max(high.Y, next.Y)}
		corners = append(corners, next)
	}
	scale := min((doc.DrawingWidth-2*side)/max(high.X-low.X, 1e-9), tallest/max(high.Y-low.Y, 1e-9))
	left := (doc.DrawingWidth - scale*(high.X-low.X)) / 2
	for i, p := range corners {
		corners[i] = doc.Point{X: left + scale*(p.X-low.X), Y: margin + scale*(high.Y-p.Y)}
	}
	base := 2*margin + scale*(high.Y-low.Y) + 2
	d := doc.Drawing{Caption: b.T("caption-loop"), Height: base + 8}
	var taken []doc.Box
	for i, l := range links {
		from, to := corners[i], corners[i+1]
		d.Circles = append(d.Circles, doc.Circle{Centre: from, Radius: 0.5, Filled: true})
		if from != to {
			d.Strokes = append(d.Strokes, arrow{}.stroke(from, to))
		}
		text := l.ID + " ∠" + b.Round(angles[i], 2) + "°"
		at, room := labelBeside(from, to, min(side, 1.75*float64(len([]rune(text)))), corners, taken)
		taken = append(taken, room)
		d.Labels = append(d.Labels, doc.Label{At: at, Text: doc.Plain(text), Align: doc.Centre, MaxWidth: side})
	}
	start, end := corners[0], corners[len(links)]
	for _, p := range []doc.Point{start, end} {
		d.Strokes = append(d.Strokes, doc.Stroke{Points: []doc.Point{p, {X: p.X, Y: base + 1.5}}, Dash: doc.Dashed, Tone: doc.Muted})
	}
	closing := arrow{id: b.closing, closing: true}
	if math.Abs(end.X-start.X) > 0.1 {
		d.Strokes = append(d.Strokes, closing.stroke(doc.Point{X: start.X, Y: base}, doc.Point{X: end.X, Y: base}))
	}
	text := append(append(closing.label(), doc.Run{Text: " = "}), b.closingDrawn()...)
	d.Labels = append(d.Labels, doc.Label{At: doc.Point{X: (start.X + end.X) / 2, Y: base + 5}, Text: text, Align: doc.Centre, MaxWidth: 2 * side})
	return d
}

// labelBeside finds the place nearest the middle of a vector where a label of that width crosses
// neither the loop nor another label.
func labelBeside(from, to doc.Point, width float64, loop []doc.Point, taken []doc.Box) (doc.Point, doc.Box) {
	const height = 3.6
	sin, cos := math.Sincos(math.Atan2(to.Y-from.Y, to.X-from.X))
	clearance := math.Abs(sin)*width/2 + math.Abs(cos)*height/2 + 0.8
	var best doc.Point
	var bestRoom doc.Box
	fewest := math.MaxInt
	for _, away := range []float64{clearance, -clearance, clearance + height, -clearance - height} {
		for _, along := range []float64{0.5, 0.3, 0.7} {
			at := doc.Point{X: from.X + along*(to.X-from.X) + away*sin, Y: from.Y + along*(to.Y-from.Y) - away*cos}
			room := doc.Box{From: doc.Point{X: at.X - width/2, Y: at.Y - height/2}, To: doc.Point{X: at.X + width/2, Y: at.Y + height/2}}
			if count := collisions(room, loop, taken); count < fewest {
				best, bestRoom, fewest = at, room, count
			}
		}
	}
	return best, bestRoom
}

func collisions(room doc.Box, loop []doc.Point, taken []doc.Box) (count int) {
	const probes = 60
	overlaps := func(other doc.Box) bool {
		return other.From.X < room.To.X && room.From.X < other.To.X && other.From.Y < room.To.Y && room.From.Y < other.To.Y
	}
	for _, other := range taken {
		if overlaps(other) {
			count += probes
		}
	}
	for i := range loop[1:] {
		for n := range probes + 1 {
			t := float64(n) / probes
			p := doc.Point{X: loop[i].X + t*(loop[i+1].X-loop[i].X), Y: loop[i].Y + t*(loop[i+1].Y-loop[i].Y)}
			if overlaps(doc.Box{From: p, To: p}) {
				count++
			}
		}
	}
	return count
}
