package reader

import (
	"slices"

	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// mostColumns is the widest table of links, which keeps the work on each of its rows small.
const mostColumns = 256

// block is a header with the lines under it, as far as the next header.
type block struct {
	page     *page
	kind     tableKind
	header   []line
	from, to int // columns
	columns  []column
	body     []line
	closed   bool
	resumed  int // the last row of a repeat of the header
}

func (b *block) top() int    { return b.header[0].index }
func (b *block) bottom() int { return b.header[len(b.header)-1].index }

func (b *block) find(terms ...Term) *column {
	for i := range b.columns {
		if b.columns[i].is(terms...) {
			return &b.columns[i]
		}
	}
	return nil
}

func (b *block) has(terms ...Term) bool { return b.find(terms...) != nil }

// field reads a line's cell in a column that the table may lack.
func (b *block) field(l line, c *column) field {
	if c == nil {
		return field{}
	}
	return b.page.field(l, c.index)
}

// area runs from the header to a row of the page.
func (b *block) area(last int) grid.Area {
	return grid.Area{From: b.page.address(b.top(), b.from), To: b.page.address(max(last, b.bottom()), b.to)}
}

// blocks finds the tables of a page in one pass: each column belongs to the last header over it.
func (r *reading) blocks(p *page) (blocks []*block) {
	owners := map[int]*block{}
	for position, l := range p.lines {
		for _, run := range r.headerRuns(p, l) {
			b := r.block(p, position, run, owners)
			if b == nil || r.resume(owners[b.from], b) {
				continue
			}
			if blocks = append(blocks, b); len(blocks) > mostBlocks {
				return blocks
			}
			b.claim(owners)
		}
		for i := 0; i < len(l.cells); {
			b := owners[l.cells[i].Col]
			if b == nil || b.closed || l.index <= max(b.bottom(), b.resumed) {
				i++
				continue
			}
			part := l.within(b.from, b.to)
			b.body = append(b.body, part)
			i, _ = l.search(b.to + 1)
		}
	}
	return blocks
}

// resume joins a table to the one above where a line such as "Продолжение таблицы 1" parts them.
func (r *reading) resume(above, b *block) bool {
	if above == nil || above.closed || len(above.body) == 0 {
		return false
	}
	last := above.body[len(above.body)-1]
	same := func(a, b column) bool { return a.index == b.index && a.title == b.title }
	if r.vocabulary.firstWord(last.cells[0].Text, wordContinued) == "" || len(last.cells) > 1 || !slices.EqualFunc(above.columns, b.columns, same) {
		return false
	}
	for _, l := range slices.Concat(b.header, []line{last}) {
		l.take()
	}
	above.body, above.resumed = above.body[:len(above.body)-1], b.bottom()
	return true
}

func (b *block) claim(owners map[int]*block) {
	for _, l := range b.header {
		l.take()
	}
	for _, c := range b.columns {
		if above := owners[c.index]; above != nil {
			above.closed = true
			for n := len(above.body); n > 0 && above.body[n-1].index >= b.top(); n-- {
				above.body = above.body[:n-1]
			}
		}
		owners[c.index] = b
	}
}

func (r *reading) block(p *page, position int, run headerRun, owners map[int]*block) *block {
	if i := slices.IndexFunc(run.cells, figure); i >= 0 && i < 3 {
		return nil
	}
	b := &block{page: p}
	b.header, b.from, b.to = r.headerRows(p, position, run)
	b.columns = r.columns(p, b.header)
	if angle := b.find(ColAngle); angle != nil && !b.has(colValue, ColMin) && !slices.ContainsFunc(b.columns, func(c column) bool { return slices.Contains(sizeTerms, c.term) }) {
		// With no lengths beside them, the angles are the links.
		if angle.term = ColSize; angle.unit.Kind != notation.Angle {
			angle.unit = notation.Degree
		}
	}
	sample := b.sample()
	if b.kind = r.kindOf(b, sample); b.kind == noTable {
		return nil
	}
	if b.kind == linksTable {
		r.addUnheaded(b, sample, owners)
	}
	return b
}

// addUnheaded takes in names to the left of a table and directions to its right that have no header.
func (r *reading) addUnheaded(b *block, sample []line, owners map[int]*block) {
	holds := func(index int, fits func(grid.Cell) bool) bool {
		if beside := owners[index]; beside != nil && !beside.closed && (beside.to < b.from || beside.from > b.to) || filled(b.page.line(b.bottom()), index) {
			return false
		}
		return slices.ContainsFunc(sample[:min(2, len(sample))], func(l line) bool {
			cell, ok := b.page.line(l.index).cell(index)
			return ok && fits(cell)
		})
	}
	if !b.has(ColID, ColDescription) && holds(b.from-1, func(c grid.Cell) bool { return !figure(c) }) {
		b.from--
		b.columns = slices.Insert(b.columns, 0, column{index: b.from, at: b.page.address(b.bottom(), b.from)})
	}
	if !b.has(ColDirection, ColRatio) && holds(b.to+1, func(c grid.Cell) bool { return r.vocabulary.word(c.Text, directionWords...) != "" }) {
		b.to++
		b.columns = append(b.columns, column{index: b.to, title: "—", at: b.page.address(b.bottom(), b.to)})
	}
}

// sample gives the first lines under the header, without a row of column numbers.
func (b *block) sample() (lines []line) {
	const size = 6
	first := b.page.position(b.bottom() + 1)
	for _, l := range b.page.lines[first:min(len(b.page.lines), first+size)] {
		if l = l.within(b.from, b.to); len(l.cells) > 0 && !b.numbering(l) {
			lines = append(lines, l)
		}
	}
	return lines
}

// numbering reports whether the line numbers the columns: 1 2 3 …
func (b *block) numbering(l line) bool {
	if len(l.cells) < 2 || len(l.cells) < len(b.columns)-1 || len(l.cells) == 2 && len(b.columns) > 2 {
		return false
	}
	for i, cell := range l.cells {
		if n, ok := (field{Cell: cell}).number(); !ok || n != float64(i+1) {
			return false
		}
	}
	return true
}

// countSizes counts the sampled lines with a size in a column, and those whose size has a tolerance.
func countSizes(sample []line, c *column) (sizes, toleranced int) {
	for _, l := range sample {
		if cell, ok := l.cell(c.index); ok && figure(cell) {
			sizes++
			if size, err := notation.ParseSize(notation.Marked(cell), inMillimetres); err == nil && size.Form != notation.Bare {
				toleranced++
			}
		}
	}
	return sizes, toleranced
}

var inMillimetres = notation.Units{Typed: notation.Millimetre, Wanted: notation.Millimetre}

func (r *reading) kindOf(b *block, sample []line) tableKind {
	hasCost := slices.ContainsFunc(b.columns, func(c column) bool { return c.term == ColCost })
	hasTolerance := slices.ContainsFunc(b.columns, func(c column) bool { return c.term == ColTolerance || c.term == colFullTolerance })
	switch {
	case b.has(ColActualSpeed) && b.has(ColStandardSpeed), b.has(ColActualSpeed, ColStandardSpeed) && b.has(ColStep, ColGearGroup):
		return seriesTable
	case hasCost && hasTolerance && !b.has(sizeTerms...):
		return costTable
	case !b.page.turned && r.holdsMeasurements(b, sample):
		return measuredTable
	case len(b.columns) <= mostColumns && holdsLinks(b, sample):
		return linksTable
	}
	return noTable
}

func (r *reading) holdsMeasurements(b *block, sample []line) bool {
	if len(sample) == 0 || b.has(ColDirection, ColNominal) {
		return false
	}
	if size := b.find(ColSize, colValue); size != nil {
		if _, toleranced := countSizes(sample, size); toleranced > 0 || b.has(deviationTerms...) {
			return false
		}
	}
	first := sample[0]
	date := b.field(first, b.find(ColDate))
	figures := 0
	for _, cell := range first.cells {
		if figure(cell) && (!date.filled || cell.Col != date.Col) {
			figures++
		}
	}
	switch {
	case figures == 0 || r.setting(first.cells[0]).exact() && !b.has(ColID):
		return false
	case b.page.measured:
		return !slices.ContainsFunc(b.header[0].cells, figure)
	case b.has(ColDate):
		_, isDate := notation.ParseDate(date.Text)
		return isDate || date.filled && figure(date.Cell)
	}
	return b.has(ColSubgroup) && len(b.columns) > 1
}

// holdsLinks asks for more proof from the cells the less the header says.
func holdsLinks(b *block, sample []line) bool {
	known := 0
	for _, c := range b.columns {
		if c.exact() && (!c.short || c.is(ColID, ColUpper, ColLower) && c.title != "+") {
			known++
		}
	}
	least := 1
	if b.page.turned {
		least = 2
	} else if known >= 2 && (b.has(ColSize, ColNominal) || b.has(colDimension) && b.has(deviationTerms...)) {
		return true
	}
	beside := b.has(deviationTerms...) || b.has(ColDirection, ColRatio)
	for i := range b.columns {
		c := &b.columns[i]
		sizes, toleranced := countSizes(sample, c)
		switch {
		case sizes < least:
		case slices.Contains(sizeTerms, c.term) && (!c.loose && len(b.columns) > 1 || toleranced >= least || beside),
			c.is(colValue) && (beside || toleranced >= least),
			c.is(ColMin, ColMax) && b.has(ColMin) && b.has(ColMax) && len(b.columns) > 2,
			c.is(colHole) && b.has(colPin),
			c.is(deviationTerms...) && known >= 2,
			c.term == "" && toleranced >= least && b.has(ColID) && b.has(ColDirection, ColRatio):
			return true
		}
	}
	return false
}

// turnedBlocks looks among the cells that are left for tables whose links run across.
func (r *reading) turnedBlocks(p *page) (*page, []*block) {
	header := func(l line) bool {
		for i := 0; i+2 < len(l.cells); i++ {
			if m := r.column(l.cells[i]); !l.taken[i] && m.term != "" && !m.short && (figure(l.cells[i+1]) || figure(l.cells[i+2])) {
				return true
			}
		}
		return false
	}
	if !slices.ContainsFunc(p.lines, header) {
		return nil, nil
	}
	turned := p.turn(func(l line) bool {
		m := r.setting(l.cells[0])
		return len(l.cells) > 1 && (!m.exact() || len(l.cells) > 2 && r.column(l.cells[0]).exact())
	})
	return turned, r.blocks(turned)
}
