package chain

import (
	"math"
	"slices"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

// arrow is a link in the diagram.
type arrow struct {
	id      string
	size    doc.Text
	length  float64 // ξ·A
	forward bool
	closing bool
}

func (a arrow) stroke(from, to doc.Point) doc.Stroke {
	if a.closing {
		return doc.Stroke{Points: []doc.Point{from, to}, Width: 0.6, Tone: doc.Accent, StartArrow: true, EndArrow: true}
	}
	return doc.Stroke{Points: []doc.Point{from, to}, Width: 0.3, EndArrow: true}
}

func (a arrow) label() doc.Text { return doc.Text{{Text: a.id, Bold: a.closing}} }

func (b *builder) diagram() []doc.Section {
	const mostInRow, mostLinks = 7, 150
	chain := b.r.Chain
	if chain.Formula != "" {
		return nil
	}
	increasing, decreasing := b.arrows()
	var blocks []doc.Block
	switch {
	case len(chain.Links) > mostLinks:
		blocks = append(blocks, part.Aside(b.T("diagram-too-long", "most", b.Int(mostLinks))))
	case slices.ContainsFunc(chain.Links, func(l calc.Link) bool { return l.Angle != nil }):
		blocks = append(blocks, b.vectorLoop())
	case max(len(increasing), len(decreasing)) <= mostInRow:
		blocks = append(blocks, b.twoRows(increasing, decreasing))
	default:
		blocks = b.staircase(append(increasing, decreasing...))
	}
	section := b.section("diagram", part.SheetTables, blocks...)
	section[0].Sheet = ""
	return section
}

// arrows walks the loop: out along the increasing links, back along the decreasing ones, and home
// by the closing link.
func (b *builder) arrows() (increasing, decreasing []arrow) {
	for i := range b.r.Chain.Links {
		l := &b.r.Links[i]
		a := arrow{id: l.ID, size: b.drawn(l), length: l.Ratio * l.Nominal, forward: l.Ratio > 0}
		if math.Abs(l.Ratio) != 1 {
			a.id += " ×" + b.Sig(math.Abs(l.Ratio), 3)
		}
		switch {
		case l.Ratio > 0:
			increasing = append(increasing, a)
		case l.Ratio < 0:
			decreasing = append(decreasing, a)
		}
	}
	closing := arrow{id: b.closing, size: b.closingDrawn(), length: -b.r.WorstCase.Nominal, closing: true}
	if closing.forward = closing.length > 1e-9 || increasing == nil; closing.forward {
		return append(increasing, closing), decreasing
	}
	return increasing, append(decreasing, closing)
}

// closingDrawn is the closing link by max-min.
func (b *builder) closingDrawn() doc.Text {
	scale, worst := math.Pow10(b.fine), b.r.WorstCase
	round := func(x float64) float64 { return math.Round(x*scale) / scale }
	return b.drawn(&calc.Link{Size: calc.Size{Nominal: round(worst.Nominal), Upper: round(worst.Upper), Lower: round(worst.Lower)}, Angular: b.r.Unit == calc.Degree})
}

// twoRows is the textbook diagram. Every link gets room for its label, and shares the rest by length.
func (b *builder) twoRows(increasing, decreasing []arrow) doc.Drawing {
	const left, width, least, upperY, lowerY = 2.0, doc.DrawingWidth - 4, 22.0, 12.0, 22.0
	d := doc.Drawing{Caption: b.T("caption-diagram"), Height: 34}
	extension := func(x, from, to float64) {
		d.Strokes = append(d.Strokes, doc.Stroke{Points: []doc.Point{{X: x, Y: from}, {X: x, Y: to}}, Tone: doc.Muted})
	}
	row := func(arrows []arrow, x, direction, y float64) {
		total := 0.0
		for _, a := range arrows {
			total += math.Abs(a.length) + 1e-9
		}
		for n, a := range arrows {
			length := least + (width-least*float64(len(arrows)))*(math.Abs(a.length)+1e-9)/total
			middle := x + direction*length/2
			d.Strokes = append(d.Strokes, a.stroke(doc.Point{X: x, Y: y}, doc.Point{X: x + direction*length, Y: y}))
			nameY, sizeY := y-9, y-4
			if direction < 0 {
				nameY, sizeY = y+3.4, y+8.4
			}
			d.Labels = append(d.Labels,
				doc.Label{At: doc.Point{X: middle, Y: nameY}, Text: a.label(), Align: doc.Centre, Size: 9, MaxWidth: length - 2},
				doc.Label{At: doc.Point{X: middle, Y: sizeY}, Text: a.size, Align: doc.Centre, Size: 7.5, MaxWidth: length - 1})
			if n > 0 {
				extension(x, y-2.5, y+2.5)
			}
			x += direction * length
		}
	}
	row(increasing, left, 1, upperY)
	row(decreasing, left+width, -1, lowerY)
	extension(left, upperY-2.5, lowerY+2.5)
	extension(left+width, upperY-2.5, lowerY+2.5)
	return d
}

// staircase gives each link of a long chain a line of its own, a page at a time.
func (b *builder) staircase(arrows []arrow) []doc.Block {
	const labels, sizes, pitch, perDrawing, least = 58.0, 26.0, 4.6, 22, 2.5
	const width = doc.DrawingWidth - labels - sizes - 4
	var outward, homeward, outCount, homeCount float64
	for _, a := range arrows {
		if a.forward {
			outward, outCount = outward+math.Abs(a.length)+1e-9, outCount+1
		} else {
			homeward, homeCount = homeward+math.Abs(a.length)+1e-9, homeCount+1
		}
	}
	shortest := min(least, 0.8*width/max(outCount, homeCount))
	var blocks []doc.Block
	x := labels + 2
	// The drawings are of one length, so that the last is no stub.
	drawings := (len(arrows) + perDrawing - 1) / perDrawing
	for some := range slices.Chunk(arrows, (len(arrows)+drawings-1)/drawings) {
		d := doc.Drawing{Height: pitch * float64(len(some))}
		for n, a := range some {
			y, length := pitch*(float64(n)+0.5), math.Abs(a.length)+1e-9
			next := x - shortest - (width-shortest*homeCount)*length/homeward
			if a.forward {
				next = x + shortest + (width-shortest*outCount)*length/outward
			}
			d.Strokes = append(d.Strokes,
				doc.Stroke{Points: []doc.Point{{X: labels + 1, Y: y}, {X: max(labels+1, min(x, next)-1), Y: y}}, Tone: doc.Muted, Dash: doc.Dotted},
				doc.Stroke{Points: []doc.Point{{X: x, Y: max(0, y-pitch)}, {X: x, Y: y}}, Tone: doc.Muted},
				a.stroke(doc.Point{X: x, Y: y}, doc.Point{X: next, Y: y}))
			d.Labels = append(d.Labels,
				doc.Label{At: doc.Point{X: labels, Y: y}, Text: a.label(), Align: doc.Right, Size: 7, MaxWidth: labels},
				doc.Label{At: doc.Point{X: doc.DrawingWidth - sizes, Y: y}, Text: a.size, Size: 7, MaxWidth: sizes})
			x = next
		}
		if len(blocks) == drawings-1 {
			d.Caption = b.T("caption-diagram")
		}
		blocks = append(blocks, d)
	}
	return blocks
}
