package pdf

import (
	"strings"

	"dimchain/report/internal/doc"
)

// Proportions of a line, in type sizes. Scripts and stacked deviations stay within its height.
const (
	leading     = 1.36
	baseline    = 1.04 // from the top of the line; centres digits and capitals
	scriptScale = 0.75
	superRise   = 0.45
	subDrop     = 0.26
	stackGap    = 0.12
)

type style struct {
	size   float64
	bold   bool
	colour colour
}

func (st style) weight() weight {
	if st.bold {
		return bold
	}
	return regular
}

func (st style) em() float64         { return st.size * pt }
func (st style) lineHeight() float64 { return leading * st.em() }

func (st style) coloured(c colour) style {
	st.colour = c
	return st
}

// of gives the style of a run's Text.
func (st style) of(run doc.Run) style {
	st.bold = st.bold || run.Bold
	if run.Script != doc.Baseline {
		st.size *= scriptScale
	}
	return st
}

func (st style) ofStack(run doc.Run) style {
	return st.of(doc.Run{Bold: run.Bold, Script: doc.Superscript})
}

func (st style) runeWidth(r rune) float64 {
	return float64(glyphOf(r).widths[st.weight()]) * st.em() / 1000
}

func (st style) stringWidth(s string) float64 {
	sum, w := 0, st.weight()
	for _, r := range s {
		sum += int(glyphOf(r).widths[w])
	}
	return float64(sum) * st.em() / 1000
}

// signIndent sets an unsigned deviation, the bare 0, under the digits of a signed one.
func (st style) signIndent(deviation, other string) float64 {
	signed := func(s string) bool { return strings.IndexAny(s, "+−-") == 0 }
	if deviation != "" && !signed(deviation) && signed(other) {
		return st.runeWidth('+')
	}
	return 0
}

func (st style) stackWidth(run doc.Run) float64 {
	if run.Upper == "" && run.Lower == "" {
		return 0
	}
	small := st.ofStack(run)
	return stackGap*st.em() + max(
		small.signIndent(run.Upper, run.Lower)+small.stringWidth(run.Upper),
		small.signIndent(run.Lower, run.Upper)+small.stringWidth(run.Lower))
}

// width measures cleaned text as one line.
func (st style) width(t doc.Text) float64 {
	sum := 0.0
	for _, run := range t {
		sum += st.of(run).stringWidth(run.Text) + st.stackWidth(run)
	}
	return sum
}

func (st style) widest(lines []doc.Text) float64 {
	widest := 0.0
	for _, line := range lines {
		widest = max(widest, st.width(line))
	}
	return widest
}

// line writes cleaned text with its left end, middle or right end at x, and the top of its line at top.
func (s *surface) line(x, top float64, t doc.Text, st style, align doc.Align) {
	if align != doc.Left {
		x -= alignShare(align) * st.width(t)
	}
	y := top + baseline*st.em()
	high, low := y-superRise*st.em(), y+subDrop*st.em()
	for _, run := range t {
		level := y
		switch run.Script {
		case doc.Superscript:
			level = high
		case doc.Subscript:
			level = low
		}
		x += s.show(x, level, run.Text, st.of(run))
		if width := st.stackWidth(run); width > 0 {
			small, left := st.ofStack(run), x+stackGap*st.em()
			s.show(left+small.signIndent(run.Upper, run.Lower), high, run.Upper, small)
			s.show(left+small.signIndent(run.Lower, run.Upper), low, run.Lower, small)
			x += width
		}
	}
}

func (s *surface) lines(x, top float64, lines []doc.Text, st style, align doc.Align) {
	for i, t := range lines {
		s.line(x, top+float64(i)*st.lineHeight(), t, st, align)
	}
}

// alignShare is the part of a width that lies to the left of the anchor.
func alignShare(a doc.Align) float64 {
	switch a {
	case doc.Centre:
		return 0.5
	case doc.Right:
		return 1
	default:
		return 0
	}
}
