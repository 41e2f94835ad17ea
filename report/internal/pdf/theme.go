package pdf

import "dimchain/report/internal/doc"

// pt is a typographic point in millimetres.
const pt = 25.4 / 72

// The left margin is wider, for binding.
const (
	marginLeft   = 20.0
	marginRight  = 15.0
	marginTop    = 14.0
	marginBottom = 18.0
)

const (
	hairline = 0.12
	thinLine = 0.2
	boldLine = 0.4

	blockGap = 2.8
)

type colour struct{ r, g, b uint8 }

var (
	white     = colour{255, 255, 255}
	ink       = colour{24, 26, 30}
	grey      = colour{92, 99, 110}
	lightGrey = colour{188, 194, 202}
	paleGrey  = colour{226, 229, 234}
	navy      = colour{28, 66, 108}
)

var (
	titleStyle      = style{size: 15, bold: true, colour: navy}
	chapterStyle    = style{size: 12, bold: true, colour: navy}
	subheadingStyle = style{size: 10, bold: true, colour: navy}
	bodyStyle       = style{size: 9, colour: ink}
	strongStyle     = style{size: 9, bold: true, colour: ink}
	smallStyle      = style{size: 7.5, colour: grey}
	captionStyle    = style{size: 8, colour: grey}
	chartStyle      = style{size: 7, colour: ink}
	footerStyle     = style{size: 7, colour: grey}
)

func toneColour(t doc.Tone) colour {
	switch t {
	case doc.Good:
		return colour{24, 108, 58}
	case doc.Caution:
		return colour{158, 96, 0}
	case doc.Bad:
		return colour{176, 34, 30}
	case doc.Muted:
		return grey
	case doc.Accent:
		return colour{31, 88, 150}
	default:
		return ink
	}
}

// tint is the colour laid thinly on white paper: strength 1 is the colour itself.
func (c colour) tint(strength float64) colour {
	mix := func(v uint8) uint8 { return uint8(255.5 - strength*float64(255-v)) }
	return colour{mix(c.r), mix(c.g), mix(c.b)}
}
