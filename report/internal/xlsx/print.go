package xlsx

import (
	"strconv"
	"strings"

	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/xlsx/ooxml"
)

const (
	printTitles = "_xlnm.Print_Titles"
	filterName  = "_xlnm._FilterDatabase"
	// numbersAsText turns off the green corners on figures that are text on purpose.
	numbersAsText = `<ignoredErrors><ignoredError sqref="A1:XFD1048576" numberStoredAsText="1"/></ignoredErrors>`
	// tallestFrozen is the most that may stay in view above a long table on a small screen.
	tallestFrozen = 340
)

// writePage writes a laid-out sheet of sections, in the order of sheetOrder.
func (r *renderer) writePage(p *page) error {
	var b ooxml.Buffer
	b.Grow(p.size())
	whole := grid.Area{From: grid.Address{Row: 1, Col: 1}, To: grid.Address{Row: max(len(p.rows), 1), Col: len(p.edges)}}
	writeArea(b.Raw(sheetStart, fitToPage, `<dimension ref="`), whole).Raw(`"/>`)
	p.writeView(&b)
	widths := make([]float64, len(p.edges))
	for i := range widths {
		widths[i] = p.slotWidth(slot{first: i + 1, last: i + 1})
	}
	r.writeColumns(&b, widths)
	l := links{parts: r.parts, sheet: p.part}
	merges := r.writePageRows(&b, p, &l)
	if p.main != nil {
		header := strconv.Itoa(p.filter.From.Row)
		r.define(printTitles, quoted(p.name)+"$"+header+":$"+header, p.name)
		r.define(filterName, absolute(p.name, p.filter), p.name)
		writeArea(b.Raw(`<autoFilter ref="`), p.filter).Raw(`"/>`)
	}
	if writeMerges(&b, merges); len(l.items) > 0 {
		b.Raw("<hyperlinks>").Raw(l.items...).Raw("</hyperlinks>")
	}
	b.Raw(r.pageSetup(p.landscape))
	if breaks := p.breaks(); len(breaks) > 0 {
		b.Raw(`<rowBreaks count="`).Int(len(breaks)).Raw(`" manualBreakCount="`).Int(len(breaks)).Raw(`">`)
		for _, row := range breaks {
			b.Raw(`<brk id="`).Int(row).Raw(`" max="16383" man="1"/>`)
		}
		b.Raw("</rowBreaks>")
	}
	b.Raw(numbersAsText)
	if len(p.figures) > 0 || p.logo != nil {
		drawing, err := r.writeDrawing(p)
		if err != nil {
			return err
		}
		b.Raw(`<drawing r:id="`, r.parts.Relate(p.part, "drawing", drawing), `"/>`)
	}
	r.parts.Put(p.part, b.Raw("</worksheet>").String())
	return nil
}

// size guesses the bytes of the part, to spare copying it as it grows.
func (p *page) size() int {
	size := 2000 + len(p.rows)*(50+25*len(p.edges))
	for _, row := range p.rows {
		for j := range row.cells {
			size += 25 + 2*len(row.cells[j].Formula) + min(len(row.cells[j].Link), 50)
			for _, run := range row.cells[j].Text {
				size += 15 + len(run.Text)
			}
		}
	}
	return size
}

func (p *page) writeView(b *ooxml.Buffer) {
	b.Raw(`<sheetViews><sheetView showGridLines="0" workbookViewId="0">`)
	header, height := p.filter.From.Row, 0.0
	for _, row := range p.rows[:header] {
		height += row.height
	}
	if p.main != nil && height <= tallestFrozen {
		b.Raw(`<pane ySplit="`).Int(header).Raw(`" topLeftCell="A`).Int(header + 1)
		b.Raw(`" activePane="bottomLeft" state="frozen"/><selection pane="bottomLeft"/>`)
	}
	b.Raw("</sheetView></sheetViews>")
}

func (r *renderer) writeColumns(b *ooxml.Buffer, widths []float64) {
	if len(widths) == 0 {
		return
	}
	b.Raw("<cols>")
	for i, width := range widths {
		b.Raw(`<col min="`).Int(i+1).Raw(`" max="`).Int(i+1).Raw(`" width="`, r.styles.characters(width), `" customWidth="1"/>`)
	}
	b.Raw("</cols>")
}

func (r *renderer) writePageRows(b *ooxml.Buffer, p *page, l *links) (merges []grid.Area) {
	var empty doc.Cell
	b.Raw("<sheetData>")
	for i, row := range p.rows {
		b.Raw(`<row r="`).Int(i + 1).Raw(`" ht="`).Float(min(row.height, tallestRow) * 0.75).Raw(`" customHeight="1">`)
		for j, s := range row.slots {
			c, at := &empty, grid.Address{Row: i + 1, Col: s.first}
			if j < len(row.cells) {
				c = &row.cells[j]
			}
			style := r.writeCell(b, p.name, at, c, s.look.on(c))
			l.add(at, c.Link)
			if row.below > 0 || row.below == 0 && s.last > s.first {
				merges = append(merges, grid.Area{From: at, To: grid.Address{Row: at.Row + row.below, Col: s.last}})
			}
			// Excel draws the frame of a merged cell from the cells under it.
			for at.Col++; at.Col <= s.last && s.look.frame.sides != 0; at.Col++ {
				openCell(b, at, style).Raw("/>")
			}
		}
		b.Raw("</row>")
	}
	b.Raw("</sheetData>")
	return merges
}

func writeMerges(b *ooxml.Buffer, merges []grid.Area) {
	if len(merges) == 0 {
		return
	}
	b.Raw(`<mergeCells count="`).Int(len(merges)).Raw(`">`)
	for _, a := range merges {
		writeArea(b.Raw(`<mergeCell ref="`), a).Raw(`"/>`)
	}
	b.Raw("</mergeCells>")
}

// pageSetup is A4, one page wide, with the footer. In a footer & starts a code, and the whole may
// hold 255 characters.
func (r *renderer) pageSetup(landscape bool) string {
	const style = `&8&"` + typeface + `,Regular"`
	orientation := "portrait"
	if landscape {
		orientation = "landscape"
	}
	literal := func(s string) string { return strings.ReplaceAll(s, "&", "&&") }
	number := strings.ReplaceAll(strings.ReplaceAll(literal(ooxml.Clip(r.doc.PageLabel, 50)), "{page}", "&P"), "{pages}", "&N")
	number = "&R" + style + number
	room := longestLiteral - ooxml.Length("&L"+style+number) - strings.Count(r.doc.Footer, "&")
	var b ooxml.Buffer
	b.Raw(`<pageMargins left="0.7" right="0.5" top="0.5" bottom="0.7" header="0.3" footer="0.35"/>`)
	b.Raw(`<pageSetup paperSize="9" fitToHeight="0" orientation="`, orientation, `"/><headerFooter><oddFooter>`)
	return b.Text("&L" + style + literal(ooxml.Clip(r.doc.Footer, room)) + number).Raw("</oddFooter></headerFooter>").String()
}
