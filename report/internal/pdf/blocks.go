package pdf

import (
	"slices"
	"strconv"
	"strings"

	"dimchain/report/internal/doc"
)

const (
	headingGap = 1.6
	figureGap  = 4.0
	captionGap = 1.0
	itemGap    = 0.9
)

// passage is wrapped text on its way to the page.
type passage struct {
	lines []doc.Text
	style style
	x     float64
	align doc.Align
	gap   float64
	keep  bool              // whole, and with what follows
	first func(top float64) // draws beside the first line
}

func (f *flow) passage(p passage) {
	for i, line := range p.lines {
		f.put(strip{
			gap: p.gap, height: p.style.lineHeight(), keep: p.keep || holdsNext(i, len(p.lines)),
			draw: func(top float64) {
				if i == 0 && p.first != nil {
					p.first(top)
				}
				f.line(p.x, top, line, p.style, p.align)
			},
		})
		p.gap = 0
	}
}

// lead puts a title that stays with what follows, and returns the gap to leave above that.
func (f *flow) lead(title string, st style, gap float64) float64 {
	if title == "" {
		return gap
	}
	f.passage(passage{lines: st.wrap(plain(title), f.width()), style: st, x: f.left, gap: gap, keep: true})
	return itemGap
}

func (f *flow) heading(title string, level int) {
	st, gap := chapterStyle, 5.5
	if level > 0 {
		st, gap = subheadingStyle, 4.2
	}
	if f.release(); f.blank {
		gap = blockGap // under the title
	}
	depth := max(0, min(level, f.outlineDepth)) // gofpdf corrupts an outline that skips a level
	if level <= 0 {
		f.outlineDepth = 1
	}
	f.passage(passage{
		lines: st.wrap(plain(title), f.width()), style: st, x: f.left, gap: gap, keep: true,
		first: func(top float64) { f.bookmark(title, depth, top-headingGap) },
	})
	f.afterHeading = true
}

func (f *flow) paragraph(p doc.Paragraph) {
	if len(p.Text) == 0 {
		return
	}
	st, gap := bodyStyle, 2.0
	if p.Small {
		st, gap = smallStyle, 1.6
		f.keepWithLast() // it is a note on what stands above
	}
	f.passage(passage{lines: st.wrap(cleanText(p.Text), f.width()), style: st, x: f.left, gap: gap})
}

func (f *flow) list(l doc.List) {
	if len(l.Items) == 0 {
		return
	}
	const markerGap = 1.6
	marker := func(i int) doc.Text {
		if l.Numbered {
			return doc.Plain(strconv.Itoa(i+1) + ".")
		}
		return doc.Plain("•")
	}
	x := f.left + max(5, bodyStyle.width(marker(len(l.Items)-1))+markerGap)
	gap := f.lead(l.Title, strongStyle, blockGap)
	for i, item := range l.Items {
		f.passage(passage{
			lines: bodyStyle.wrap(plain(item), f.right-x), style: bodyStyle, x: x, gap: gap,
			first: func(top float64) { f.line(x-markerGap, top, marker(i), bodyStyle, doc.Right) },
		})
		gap = itemGap
	}
}

// operatorGlue makes a wrapped formula go on with an operator, and keeps products whole.
var operatorGlue = strings.NewReplacer(
	"= ", "=\u00a0", "≈ ", "≈\u00a0", "+ ", "+\u00a0", "− ", "−\u00a0", "± ", "±\u00a0",
	"≤ ", "≤\u00a0", "≥ ", "≥\u00a0", " · ", "\u00a0·\u00a0", " × ", "\u00a0×\u00a0", " / ", "\u00a0/\u00a0")

func (f *flow) equation(e doc.Equation) {
	const inset, hanging, keptWhole = 6.0, 6.0, 8
	if len(e.Lines) == 0 {
		f.paragraph(doc.Paragraph{Text: doc.Plain(e.Label)})
		return
	}
	var strips []strip
	for _, formula := range e.Lines {
		formula = slices.Clone(cleanText(formula))
		for i := range formula {
			formula[i].Text = operatorGlue.Replace(formula[i].Text)
		}
		x, gap := f.left+inset, itemGap
		for _, line := range bodyStyle.wrap(formula, f.width()-inset-hanging) {
			left := x
			strips = append(strips, strip{gap: gap, height: bodyStyle.lineHeight(), draw: func(top float64) {
				f.line(left, top, line, bodyStyle, doc.Left)
			}})
			x, gap = f.left+inset+hanging, itemGap/2
		}
	}
	gap := f.lead(e.Label, bodyStyle, 2.2)
	for i, s := range strips {
		if i == 0 {
			s.gap = gap
		}
		s.keep = holdsNext(i, len(strips)) || len(strips) <= keptWhole && i < len(strips)-1
		f.put(s)
	}
}

func (f *flow) banner(b doc.Banner) {
	const padding, bar, inset = 2.0, 1.6, 5.0
	tone := toneColour(b.Tone)
	if b.Tone == doc.Neutral {
		tone = navy
	}
	frame := pen{width: thinLine, colour: tone}
	band := func(height float64, content func(top float64)) strip {
		return strip{height: height, keep: true, draw: func(top float64) {
			// Bands overlap a little, or viewers would show seams between them.
			f.fillRect(rect{f.left, top, f.right, top + height + hairline}, tone.tint(0.08))
			f.fillRect(rect{f.left, top - hairline, f.left + bar, top + height + hairline}, tone)
			f.vertical(frame, f.right, top-hairline, top+height+hairline)
			content(top)
		}}
	}
	text := func(s string, st style) {
		for _, line := range st.wrap(plain(s), f.width()-inset-padding) {
			f.put(band(st.lineHeight(), func(top float64) { f.line(f.left+inset, top, line, st, doc.Left) }))
		}
	}
	first := band(padding, func(top float64) { f.horizontal(frame, f.left, f.right, top) })
	first.gap = blockGap + 0.4
	f.put(first)
	text(b.Title, style{size: 11, bold: true, colour: tone})
	text(b.Text, bodyStyle)
	last := band(padding, func(top float64) { f.horizontal(frame, f.left, f.right, top+padding+hairline) })
	last.keep, last.height = false, padding+0.4
	f.put(last)
}

func (f *flow) signatures(s doc.Signatures) {
	const roleWidth, spacing, handRoom, captionRoom = 52.0, 5.0, 8.5, 3.2
	blanks := [3]float64{34, 50, 24}
	note := style{size: 6.5, colour: grey}
	for i, signer := range s.Signers {
		texts := [2][]doc.Text{
			bodyStyle.wrapAtMost(plain(signer.Role), roleWidth, 6),
			bodyStyle.wrapAtMost(plain(signer.Name), blanks[1], 6),
		}
		textHeight := func(lines []doc.Text) float64 { return float64(len(lines)) * bodyStyle.lineHeight() }
		above := max(handRoom, textHeight(texts[0])+1, textHeight(texts[1])+1)
		row := strip{height: above + captionRoom, keep: i < len(s.Signers)-1, draw: func(top float64) {
			y, x := top+above, f.left+roleWidth+spacing
			f.lines(f.left, y-textHeight(texts[0]), texts[0], bodyStyle, doc.Left)
			for j, width := range blanks {
				if j == 1 {
					f.lines(x+width/2, y-textHeight(texts[1]), texts[1], bodyStyle, doc.Centre)
				}
				f.horizontal(pen{width: thinLine, colour: ink}, x, x+width, y)
				f.line(x+width/2, y, note.shorten(plain(s.Captions[j]), width), note, doc.Centre)
				x += width + spacing
			}
		}}
		if i == 0 {
			row.gap = blockGap
			f.keepWithLast() // nobody signs a page that is otherwise blank
		}
		f.put(row)
	}
}

func (f *flow) wrapCaption(caption string) []doc.Text {
	return captionStyle.wrap(plain(caption), f.width())
}

// figure keeps a chart or a drawing with the caption under it.
func (f *flow) figure(height float64, caption []doc.Text, draw func(top float64)) {
	f.put(strip{gap: figureGap, height: height, keep: len(caption) > 0, draw: draw})
	f.passage(passage{lines: caption, style: captionStyle, x: f.left + f.width()/2, align: doc.Centre, gap: captionGap})
}
