package pdf

import (
	"math"
	"unicode"

	"dimchain/report/internal/doc"
)

// Type sizes of a table: the usual one, the least that is taken to give text room, and the least
// that is taken to keep words whole. Only figures force it lower.
const (
	tableSize   = 8.0
	compactSize = 7.0
	smallSize   = 5.5
)

// titleShrink is how much smaller than the cells the titles may be set, to keep their words whole.
const titleShrink = 0.85

// Widths in type sizes.
const (
	cellPadding  = 0.55 // on each side
	narrowestCol = 2.0
	narrowText   = 6.0
	longWord     = 14.0 // a longer word may be cut
	roomyText    = 13.0
	roomyProse   = 32.0
)

// unitStyle measures in type sizes.
var unitStyle = style{size: 1 / pt}

// demand is what a column asks for, in type sizes. Each width is at least the one before it.
type demand struct {
	figures float64 // no figure wraps
	words   float64 // no word is cut
	roomy   float64 // text has a few words to a line
	cells   float64 // no cell wraps
	title   float64 // nor does the title
	share   float64 // of the spare room
}

// isFigure tells a number, a size or a range, which must stay on one line, from prose.
func isFigure(c doc.Cell) bool {
	const mostLetters, mostChars = 4, 36
	letters, digits, chars := 0, 0, 0
	for _, run := range c.Text {
		if run.Upper != "" || run.Lower != "" {
			digits++
		}
		for _, r := range run.Text {
			switch chars++; {
			case chars > mostChars || r == '\n':
				return false
			case unicode.IsDigit(r):
				digits++
			case unicode.IsLetter(r):
				letters++
			}
		}
	}
	return c.Number != nil || digits > 0 && letters <= mostLetters
}

func demands(t doc.Table) []demand {
	all := make([]demand, len(t.Columns))
	for _, row := range t.Rows {
		for i, cell := range row {
			d, st, text := &all[i], unitStyle, cleanText(cell.Text)
			st.bold = cell.Bold
			width := st.width(text)
			if hasLineFeed(text) {
				width = st.widest(st.wrap(text, math.Inf(1)))
			}
			d.cells = max(d.cells, width)
			d.share += width
			switch {
			case width <= d.figures:
			case cell.Number != nil && !hasLineFeed(text) || isFigure(cell):
				d.figures = width
			case width > d.words && d.words < longWord:
				d.words = max(d.words, st.longestWord(text))
			}
		}
	}
	titles := unitStyle
	titles.bold = true
	for i := range all {
		d := &all[i]
		title := cleanText(t.Columns[i].Title)
		titleWord := min(titles.longestWord(title), longWord)
		d.title = titles.width(title)
		// A row is lowest when its cells wrap to the same number of lines, so shares go as mean lengths.
		d.share = 1 + d.share/float64(max(1, len(t.Rows)))
		d.figures = max(d.figures, narrowestCol, min(d.words, narrowText))
		d.words = max(d.figures, min(d.words, longWord), titleShrink*titleWord)
		d.roomy = max(d.words, titleWord, min(d.cells, roomyText), min(d.title/3, roomyText), min(d.share/2, roomyProse))
		d.cells = max(d.cells, d.roomy)
		d.title = max(d.title, d.cells)
	}
	return all
}

// indent is the room before a column's text. It is wider where that text would otherwise run on
// from the figures of the column before.
func indent(columns []doc.Column, i int) float64 {
	if i > 0 && columns[i-1].Align == doc.Right && columns[i].Align == doc.Left {
		return 3 * cellPadding
	}
	return cellPadding
}

// fitColumns chooses the type size of a table and the widths of its columns, which add up to width.
// No row may be longer than Columns.
func fitColumns(t doc.Table, width float64) (size float64, widths []float64) {
	const figures, words, roomy, whole = 0, 1, 2, 4
	var steps [whole + 1][]float64 // the demands, from the tightest up
	shares := make([]float64, len(t.Columns))
	for i, d := range demands(t) {
		for step, w := range [...]float64{d.figures, d.words, d.roomy, d.cells, d.title} {
			steps[step] = append(steps[step], indent(t.Columns, i)+w+cellPadding)
		}
		shares[i] = d.share
	}
	sizeFor := func(step int) float64 { return width / pt / sum(steps[step]) }
	size = min(tableSize, max(sizeFor(roomy), compactSize), max(sizeFor(words), smallSize), sizeFor(figures))
	room := width / (size * pt)
	widths = steps[whole]
	switch spare := room - sum(widths); {
	case spare < 0:
		step := words
		for sum(steps[step]) < room {
			step++
		}
		widths = spread(steps[step-1], steps[step], shares, room)
	case titled(t):
		for i := range widths {
			widths[i] += spare / float64(len(widths))
		}
	default:
		widths[len(widths)-1] += spare // in a title block, values stand close to their names
	}
	for i := range widths {
		widths[i] *= size * pt
	}
	return size, widths
}

// spread finds widths between least and most that add up to total and otherwise go as the shares.
func spread(least, most, shares []float64, total float64) []float64 {
	widths := make([]float64, len(least))
	low, high := 0.0, total
	for range 40 {
		level := (low + high) / 2
		for i := range widths {
			widths[i] = max(least[i], min(most[i], level*shares[i]))
		}
		if sum(widths) > total {
			high = level
		} else {
			low = level
		}
	}
	return widths
}

func sum(values []float64) float64 {
	total := 0.0
	for _, v := range values {
		total += v
	}
	return total
}
