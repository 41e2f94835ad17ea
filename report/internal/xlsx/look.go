package xlsx

import "dimchain/report/internal/doc"

// look is all that a cell's style says.
type look struct {
	font
	fill   string // RGB; empty for none
	frame  frame
	align  doc.Align
	wrap   bool
	padded bool // set in from the left edge
	quoted bool // stays text when it is edited, though it looks like a formula
	format string
}

type font struct {
	size             int // points
	colour           string
	bold, underlined bool
}

type frame struct {
	colour string
	sides  sides
	heavy  bool
}

type sides uint8

const (
	leftSide sides = 1 << iota
	rightSide
	topSide
	bottomSide
	allSides = leftSide | rightSide | topSide | bottomSide
)

const (
	smallSize   = 8
	bodySize    = 10
	partSize    = 11
	chapterSize = 13
	titleSize   = 15

	black      = "000000"
	linkColour = "0B57B0"
	headerFill = "E4E9F0"
	textFormat = "@"
)

// palette gives each tone a colour for words and lines, and a light one to lie behind them.
var palette = [...]struct{ ink, wash string }{
	doc.Neutral: {black, "F2F2F2"},
	doc.Good:    {"1B6B34", "E2F2E5"},
	doc.Caution: {"8A5A00", "FFF1C7"},
	doc.Bad:     {"B01E1E", "FADBD8"},
	doc.Muted:   {"666666", "F2F2F2"},
	doc.Accent:  {"1F4E8C", "E1EBF7"},
}

var (
	bodyFont  = font{size: bodySize, colour: black}
	thinFrame = frame{colour: "9AA0A6", sides: allSides}

	bodyLook   = look{font: bodyFont, frame: thinFrame, wrap: true}
	headerLook = look{
		font: font{size: bodySize, colour: black, bold: true},
		fill: headerFill, frame: thinFrame, align: doc.Centre, wrap: true,
	}
)

// prose is the look of wrapped text outside a table.
func prose(size int, tone doc.Tone, bold bool) look {
	return look{font: font{size: size, colour: palette[tone].ink, bold: bold}, wrap: true}
}

// patchLook is the look of a cell in a patch. Framed words are set in, clear of the figures beside them.
func patchLook(c *doc.Cell) look {
	l := bodyLook
	switch c.Role {
	case doc.Header:
		l = headerLook
	case doc.Body:
		l.padded = c.Number == nil && len(c.Text) > 0
	case doc.Typed:
		l.format, l.padded = textFormat, c.Number == nil
	case doc.Heading:
		l = look{font: font{size: chapterSize, colour: black, bold: true}}
	default:
		l = look{font: bodyFont}
	}
	return l.on(c)
}

// on adds what a cell says of itself to the look of its place.
func (l look) on(c *doc.Cell) look {
	l.bold = l.bold || c.Bold
	if c.Tone != doc.Neutral {
		l.colour = palette[c.Tone].ink
		if c.Tone != doc.Muted && l.frame.sides != 0 {
			l.fill = palette[c.Tone].wash
		}
	}
	if c.Link != "" {
		l.colour, l.underlined = linkColour, true
	}
	return l
}
