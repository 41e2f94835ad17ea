package pdf

import (
	"bytes"
	"strings"
)

type face struct {
	cut    cut
	weight weight
}

// setFace selects a font at size 1; the text matrix gives the real size. A font goes into the file
// only if it is used.
func (s *surface) setFace(f face) {
	if s.state.hasFace && s.state.face == f {
		return
	}
	family, variant := cutNames[f.cut], [...]string{"", "B"}[f.weight]
	if !s.loaded[f.cut][f.weight] {
		s.loaded[f.cut][f.weight] = true
		if f.cut == wholeFont {
			// gofpdf writes into the bytes that it is given.
			s.file.AddUTF8FontFromBytes(family, variant, bytes.Clone(wholeFiles[f.weight]))
		} else {
			file := cutFiles[f.cut][f.weight]
			s.file.AddFontFromBytes(family, variant, file.definition, file.deflated)
		}
	}
	s.flush()
	s.file.SetFont(family, variant, 1)
	s.state.face, s.state.hasFace = f, true
}

// show writes cleaned text from a point on its baseline, and returns its width.
func (s *surface) show(x, y float64, text string, st style) float64 {
	s.setFill(st.colour)
	start := x
	for text != "" {
		c, end := leadingCut(text)
		s.setFace(face{c, st.weight()})
		if c == wholeFont {
			s.showWhole(x, y, text[:end], st.size)
		} else {
			s.showCut(x, y, text[:end], st.size)
		}
		x += st.stringWidth(text[:end])
		text = text[end:]
	}
	return x - start
}

// leadingCut finds the cut of the first character, and how many bytes of the text stay in it.
func leadingCut(text string) (c cut, end int) {
	for i, r := range text {
		next := wholeFont
		if inCut(r) {
			next = cutGlyphs[r].cut
		}
		if i > 0 && next != c {
			return c, i
		}
		c = next
	}
	return c, len(text)
}

func (s *surface) matrix(x, y, size float64) {
	s.number(size)
	s.content = append(s.content, "0 0 "...)
	s.number(size)
	s.point(x, y)
}

func (s *surface) showCut(x, y float64, text string, size float64) {
	s.content = append(s.content, "BT "...)
	s.matrix(x, y, size)
	s.content = append(s.content, "Tm("...)
	for _, r := range text {
		code := cutGlyphs[r].code
		if strings.IndexByte(`()\`, code) >= 0 {
			s.content = append(s.content, '\\')
		}
		s.content = append(s.content, code)
	}
	s.op(")Tj ET")
}

// showWhole goes through gofpdf, which must see the characters to put them in its subset.
func (s *surface) showWhole(x, y float64, text string, size float64) {
	s.op("q")
	s.matrix(x, y, size)
	s.op("cm")
	s.flush()
	s.file.Text(0, s.pageHeight, text)
	s.op("Q")
}

// turned runs draw with the page turned about a point, so that text reads upwards.
func (s *surface) turned(x, y float64, draw func()) {
	before := s.state
	s.content = append(s.content, "q 0 1 -1 0 "...)
	up := s.pageHeight - y
	s.number((x + up) / pt)
	s.number((up - x) / pt)
	s.op("cm")
	draw()
	s.op("Q")
	s.state = before
}
