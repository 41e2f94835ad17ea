package xlsx

import (
	"math"

	"dimchain/report/internal/doc"
)

// Lengths are in the pixels of a 96 dpi screen, in which spreadsheets lay out their columns.
const (
	pixelsPerPoint = 96.0 / 72
	// cellPadding is what a column needs beside its text.
	cellPadding = 10
	// indentWidth is what one step of indentation adds to it.
	indentWidth = 6
	// tallestRow is Excel's limit of 409 points.
	tallestRow = 544
	// slack allows for hinting, which makes text on a screen wider than its metrics say.
	slack = 1.07
	// scriptShare is the size of raised and lowered text.
	scriptShare = 0.7
	// deviationGain is added to the size of deviations, which would be too small to read otherwise.
	deviationGain = 3
)

// Advance widths of Arial in hundredths of an em, from the space and from А.
var (
	latin = [...]uint8{
		28, 28, 35, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 58, 58, 58, 56,
		102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56,
		33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
	}
	cyrillic = [...]uint8{
		67, 66, 67, 54, 68, 67, 92, 60, 72, 72, 58, 66, 83, 72, 78, 72, 67, 72, 61, 64, 76, 67, 74, 67, 92, 94, 79, 89, 66, 72, 101, 72,
		56, 57, 53, 36, 58, 56, 67, 46, 56, 56, 44, 58, 69, 55, 56, 54, 56, 50, 46, 50, 82, 50, 57, 52, 80, 82, 62, 72, 52, 51, 75, 54,
	}
)

func advance(r rune) uint8 {
	switch {
	case ' ' <= r && r <= '~':
		return latin[r-' ']
	case 'А' <= r && r <= 'я':
		return cyrillic[r-'А']
	case r == '\u00a0' || r == '·':
		return 30
	case r == '—' || r == '…' || r == '№' || r >= 0x2E80:
		return 110
	default:
		return 66
	}
}

// scale turns advances into pixels.
func (f font) scale() float64 {
	scale := float64(f.size) * pixelsPerPoint / 100 * slack
	if f.bold {
		return 1.09 * scale
	}
	return scale
}

// eachWord gives the width of every word and of the space after it, which is negative for a line break.
func eachWord(text doc.Text, f font, visit func(word, gap float64)) {
	word := 0.0
	for _, run := range text {
		styled := f
		styled.bold = f.bold || run.Bold
		scale := styled.scale()
		if run.Script != doc.Baseline {
			scale *= scriptShare
		}
		for _, r := range run.Text {
			switch r {
			case '\n':
				visit(word, -1)
				word = 0
			case ' ':
				visit(word, scale*float64(advance(r)))
				word = 0
			default:
				word += scale * float64(advance(r))
			}
		}
		styled.size += deviationGain
		for _, r := range run.Upper + run.Lower {
			word += scriptShare * styled.scale() * float64(advance(r))
		}
	}
	visit(word, -1)
}

// extent gives the widths of the longest word and of the longest line.
func extent(text doc.Text, f font) (longestWord, longestLine float64) {
	line := 0.0
	eachWord(text, f, func(word, gap float64) {
		longestWord, longestLine = max(longestWord, word), max(longestLine, line+word)
		if line += word + gap; gap < 0 {
			line = 0
		}
	})
	return longestWord, longestLine
}

// lineCount wraps text as a spreadsheet does: at spaces, and inside a word that fills a line.
func lineCount(text doc.Text, f font, width float64) int {
	width = max(width, 1)
	lines, used := 0, 0.0
	eachWord(text, f, func(word, gap float64) {
		if used > 0 && used+word > width+0.01 {
			lines, used = lines+1, 0
		}
		if word > width+0.01 {
			lines, word = lines+int(word/width), math.Mod(word, width)
		}
		if used += word + gap; gap < 0 {
			lines, used = lines+1, 0
		}
	})
	return lines
}

func (l look) padding() float64 {
	if l.padded {
		return cellPadding + indentWidth
	}
	return cellPadding
}

// cellExtent gives the least width of a cell that breaks no word, and the width that needs no wrapping.
func cellExtent(c *doc.Cell, l look) (least, whole float64) {
	if n := storedNumber(c); n != nil {
		width := numberWidth(n, l.font) + l.padding()
		return width, width
	}
	least, whole = extent(c.Text, l.font)
	return least + l.padding(), whole + l.padding()
}

// cellHeight is the height that shows all of a cell of the given width.
func cellHeight(c *doc.Cell, l look, width float64) float64 {
	const leading, margin = 1.28, 4
	line, lines := math.Ceil(leading*pixelsPerPoint*float64(l.size)), 1
	if storedNumber(c) != nil {
		return line + margin
	}
	if l.wrap {
		lines = lineCount(c.Text, l.font, width-l.padding())
	}
	extra := 0.0
	for _, run := range c.Text {
		if run.Upper != "" || run.Lower != "" {
			extra = 2 * deviationGain
		} else if run.Script != doc.Baseline {
			extra = max(extra, 3)
		}
	}
	return float64(lines)*(line+extra) + margin
}
