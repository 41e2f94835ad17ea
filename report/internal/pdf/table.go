package pdf

import (
	"net/url"
	"slices"

	"dimchain/report/internal/doc"
)

const (
	rowPadding    = 0.75 // above and below the text
	keptShare     = 0.3  // a table whose rows take no more of a page stays whole
	unbrokenLines = 12   // a row of more lines may go on over the page
	titleLines    = 8
)

var (
	rowRule  = pen{width: hairline, colour: lightGrey}
	edgeRule = pen{width: thinLine, colour: grey}
)

// grid is a table whose columns are fitted.
type grid struct {
	*flow
	columns []doc.Column
	widths  []float64
	style   style
	header  *strip
}

func (f *flow) table(t doc.Table) {
	count := len(t.Columns)
	for _, row := range t.Rows {
		count = max(count, len(row))
	}
	if count == 0 || !titled(t) && len(t.Rows) == 0 {
		return
	}
	t.Columns = slices.Concat(t.Columns, make([]doc.Column, count-len(t.Columns)))
	g := &grid{flow: f, columns: t.Columns, style: bodyStyle}
	g.style.size, g.widths = fitColumns(t, f.width())

	top := strip{draw: func(top float64) { f.horizontal(edgeRule, f.left, f.right, top) }}
	if titled(t) {
		top = g.titles()
	}
	g.header = &top
	first := top
	first.gap, first.keep = f.lead(t.Caption, style{size: 8, bold: true, colour: ink}, blockGap), len(t.Rows) > 0
	f.put(first)
	g.rows(t.Rows)
}

// rows holds the first ones back until it is known whether the table is short.
func (g *grid) rows(rows [][]doc.Cell) {
	var held []strip
	short := true
	for i, row := range rows {
		last := i == len(rows)-1
		held = g.appendRow(held, row, last, holdsNext(i, len(rows)))
		if short = short && heightOf(held) <= keptShare*g.pageRoom(); short && !last {
			continue
		}
		for j, s := range held {
			s.keep = s.keep || short && j < len(held)-1
			g.put(s)
		}
		held = held[:0]
	}
}

func titled(t doc.Table) bool {
	return slices.ContainsFunc(t.Columns, func(c doc.Column) bool { return len(c.Title) > 0 })
}

// anchor is where the text of a column that starts at left is aligned.
func (g *grid) anchor(column int, left float64) float64 {
	return left + indent(g.columns, column)*g.style.em() + alignShare(g.columns[column].Align)*g.textWidth(column)
}

func (g *grid) textWidth(column int) float64 {
	return g.widths[column] - (indent(g.columns, column)+cellPadding)*g.style.em()
}

func (g *grid) titles() strip {
	st, tallest := g.style, 1
	st.bold = true
	for i, c := range g.columns {
		word := st.longestWord(cleanText(c.Title))
		if size := st.size * g.textWidth(i) / word; size < st.size && size >= titleShrink*g.style.size-slack {
			st.size = size
		}
	}
	titles := make([][]doc.Text, len(g.columns))
	for i, c := range g.columns {
		titles[i] = st.wrapAtMost(cleanText(c.Title), g.textWidth(i), titleLines)
		tallest = max(tallest, len(titles[i]))
	}
	height := float64(tallest)*st.lineHeight() + 2*rowPadding + 0.4
	return strip{height: height, draw: func(top float64) {
		g.fillRect(rect{g.left, top, g.right, top + height}, navy.tint(0.09))
		x := g.left
		for i, lines := range titles {
			g.lines(g.anchor(i, x), top+(height-float64(len(lines))*st.lineHeight())/2, lines, st, g.columns[i].Align)
			if i > 0 {
				g.vertical(pen{width: boldLine, colour: white}, x, top, top+height)
			}
			x += g.widths[i]
		}
		g.horizontal(edgeRule, g.left, g.right, top)
		g.horizontal(edgeRule, g.left, g.right, top+height)
	}}
}

func (g *grid) cellStyle(c doc.Cell) style {
	st := g.style
	st.bold, st.colour = c.Bold, toneColour(c.Tone)
	if c.Link != "" && c.Tone == doc.Neutral {
		st.colour = toneColour(doc.Accent)
	}
	return st
}

// appendRow adds one strip, or for a very tall row a strip for every few lines.
func (g *grid) appendRow(strips []strip, cells []doc.Cell, last, keep bool) []strip {
	wrapped, tallest := make([][]doc.Text, len(cells)), 1
	for i, c := range cells {
		wrapped[i] = g.cellStyle(c).wrap(cleanText(c.Text), g.textWidth(i))
		tallest = max(tallest, len(wrapped[i]))
	}
	step := tallest
	if tallest > unbrokenLines {
		step, keep = 3, false
	}
	rule := rowRule
	if last {
		rule = edgeRule
	}
	for from := 0; from < tallest; from += step {
		to := min(from+step, tallest)
		above, below := 0.0, 0.0
		if from == 0 {
			above = rowPadding
		}
		if to == tallest {
			below = rowPadding
		}
		height := above + float64(to-from)*g.style.lineHeight() + below
		strips = append(strips, strip{height: height, keep: keep, header: g.header, draw: func(top float64) {
			x := g.left
			for i, lines := range wrapped {
				lines = lines[min(from, len(lines)):min(to, len(lines))]
				g.cell(cells[i], i, lines, rect{x, top, x + g.widths[i], top + height}, above)
				x += g.widths[i]
			}
			if to == tallest {
				g.horizontal(rule, g.left, g.right, top+height)
			}
		}})
	}
	return strips
}

func (g *grid) cell(c doc.Cell, column int, lines []doc.Text, r rect, above float64) {
	g.lines(g.anchor(column, r.left), r.top+above, lines, g.cellStyle(c), g.columns[column].Align)
	if c.Link != "" && len(lines) > 0 {
		// url.URL escapes the path, and keeps a colon in a file's name from reading as a scheme.
		g.file.LinkString(r.left, r.top, r.width(), r.height(), (&url.URL{Path: c.Link}).String())
	}
}
