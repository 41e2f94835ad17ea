package reader

import (
	"math"
	"slices"
	"strings"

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
	numbered bool // see headerRun
	resumed  int  // the last row of a repeat of the header
	heading  Term // the direction that the line above gives the first rows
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
		if r.exhausted() {
			return nil
		}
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
	if i := slices.IndexFunc(run.cells, figure); i >= 0 && i < 3 && !run.numbered || p.turned && len(run.cells) > mostColumns {
		return nil
	}
	b := &block{page: p, numbered: run.numbered}
	b.header, b.from, b.to = r.headerRows(p, position, run)
	b.columns = r.columns(p, b.header)
	if angle := b.find(ColAngle); angle != nil && !b.has(colValue, ColMin) && !slices.ContainsFunc(b.columns, func(c column) bool { return slices.Contains(sizeTerms, c.term) }) {
		// With no lengths beside them, the angles are the links.
		if angle.term = ColSize; angle.unit.Kind != notation.Angle {
			angle.unit = notation.Degree
		}
	}
	b.findSpeeds()
	b.findCostMatrix()
	sample := b.sample()
	r.findSides(b, sample)
	if b.kind = r.kindOf(b, sample); b.kind == noTable {
		return nil
	}
	switch b.kind {
	case linksTable:
		r.reshape(b, sample, owners)
	case measuredTable:
		b.repeatMerged()
	}
	return b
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
	// Forms give letters to the columns of names, and a table cut from a wider one starts anywhere.
	const leastUnusual = 4
	cells, next := l.cells, 1.0
	for len(l.cells) >= leastUnusual && len(cells) > 2 && len([]rune(cells[0].Text)) == 1 && !figure(cells[0]) && len(l.cells)-len(cells) < 2 {
		cells = cells[1:]
	}
	for i, cell := range cells {
		cell.Text = strings.Trim(cell.Text, "()[].")
		n, ok := field{Cell: cell}.number()
		if i == 0 && len(cells) == len(l.cells) && len(cells) >= leastUnusual && n == math.Trunc(n) {
			next = max(n, 1)
		}
		if !ok || n != next {
			return false
		}
		next++
	}
	return true
}

// turnedBlocks looks among the cells that are left for tables whose links run across.
func (r *reading) turnedBlocks(p *page) (*page, []*block) {
	header := func(l line) bool {
		for i := 0; i+2 < len(l.cells); i++ {
			if l.taken[i] || !figure(l.cells[i+1]) && !figure(l.cells[i+2]) {
				continue
			}
			if m := r.column(l.cells[i]); m.term != "" && !m.short {
				return true
			}
		}
		return false
	}
	// Only the rows near such a header are turned, and a sheet of nothing else is a list.
	const reach, mostHeaders = 30, 20 * mostChains
	var headers []int
	for _, l := range p.lines {
		if len(headers) <= mostHeaders && header(l) {
			headers = append(headers, l.index)
		}
	}
	if len(headers) == 0 || len(headers) > mostHeaders {
		return nil, nil
	}
	turned := p.turn(func(l line) bool {
		if i, _ := slices.BinarySearch(headers, l.index-reach); i == len(headers) || headers[i] > l.index+reach {
			return false
		}
		m := r.setting(l.cells[0])
		return len(l.cells) > 1 && (!m.exact() || len(l.cells) > 2 && r.column(l.cells[0]).exact())
	})
	return turned, r.blocks(turned)
}
