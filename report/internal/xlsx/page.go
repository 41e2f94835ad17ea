package xlsx

import (
	"math"
	"slices"

	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
)

// The room on A4 inside the margins of pageSetup.
const (
	portraitWidth, portraitHeight   = 678, 1007
	landscapeWidth, landscapeHeight = 1007, 678
	// roomyPortrait is the width to which a sheet may grow only to spare wrapping.
	roomyPortrait = 760
	// widestPortrait is the width past which a sheet would be shrunk too much for an upright page.
	widestPortrait = 900
	// widestRoomy is the width up to which a long table is given all that it asks for.
	widestRoomy = 1400
	// shortestLong is the number of rows from which a table can be the main thing on its sheet.
	shortestLong = 10
	// mostBreaks is Excel's limit on page breaks.
	mostBreaks = 1023
)

// page is a sheet of sections, laid out.
type page struct {
	sheet
	edges     []float64 // the right edge of each column
	landscape bool
	rows      []pageRow
	tables    []*tablePlan // those yet to be laid out, in the order of the blocks
	main      *tablePlan   // the long table, if the sheet is mainly one
	filter    grid.Area    // of the long table, with its header
	figures   []figure
	logo      *logo
}

type pageRow struct {
	height float64
	cells  []doc.Cell
	slots  []slot
	// below is the number of further rows that the cells are merged with; negative in those rows.
	below int
	// bound keeps the row on the same printed page as the next.
	bound   bool
	newPage bool
}

// figure is a chart that lies over rows first to last.
type figure struct {
	doc.Chart
	first, last int
	height      float64
}

func (r *renderer) placeSections() ([]*page, error) {
	var names []string
	sections := map[string][]doc.Section{}
	for _, s := range r.doc.Sections {
		if s.Sheet == "" {
			continue
		}
		if sections[s.Sheet] == nil {
			names = append(names, s.Sheet)
		}
		sections[s.Sheet] = append(sections[s.Sheet], s)
	}
	var pages []*page
	for _, name := range names {
		s, err := r.addSheet(name)
		if err != nil {
			return nil, err
		}
		r.ownSheet(s)
		p := &page{sheet: s}
		p.chooseColumns(sections[name], r.doc.Landscape)
		p.letterhead(r.doc)
		for i, section := range sections[name] {
			p.section(section, i == 0)
		}
		for i, row := range p.rows {
			for j := range row.cells {
				r.anchors.note(s.name, grid.Address{Row: i + 1, Col: row.slots[j].first}, &row.cells[j])
			}
		}
		pages = append(pages, p)
	}
	return pages, nil
}

func (p *page) chooseColumns(sections []doc.Section, landscape bool) {
	var tables []doc.Table
	for _, s := range sections {
		for _, block := range s.Blocks {
			switch b := block.(type) {
			case doc.Table:
				tables = append(tables, b)
			case doc.Signatures:
				tables = append(tables, signatureTable(b))
			}
		}
	}
	main := longTable(tables)
	width := float64(portraitWidth)
	for i, t := range tables {
		plan := measureTable(t, i == main)
		least, whole := plan.total()
		width = max(width, least, min((least+whole)/2, roomyPortrait))
		if least > widestPortrait {
			width = max(width, min(whole, least+widestText-comfortable))
		}
		if i == main {
			if p.main = plan; landscape || least > widestPortrait {
				width = max(width, min(whole, widestRoomy))
			}
		}
		p.tables = append(p.tables, plan)
	}
	if p.landscape = landscape || width > widestPortrait; p.landscape {
		width = max(width, landscapeWidth)
	}
	width = math.Ceil(width)
	if p.main != nil {
		var fits bool
		if p.edges, fits = leadColumns(p.main, p.tables, width); fits {
			return
		}
		p.main = nil
		for _, t := range p.tables {
			t.edges = nil
		}
	}
	// LibreOffice does not shrink a sheet of a single column to fit the paper.
	if p.edges = shareColumns(p.tables, width); len(p.edges) == 1 {
		p.edges = []float64{math.Floor(width / 2), width}
	}
}

// longTable is the index of the table that has a header and most of the rows; negative for none.
func longTable(tables []doc.Table) int {
	rows := 0
	for _, t := range tables {
		rows += len(t.Rows)
	}
	return slices.IndexFunc(tables, func(t doc.Table) bool {
		return hasHeader(&t) && len(t.Rows) >= shortestLong && 3*len(t.Rows) > 2*rows
	})
}

func (p *page) width() float64 { return p.edges[len(p.edges)-1] }

func (p *page) slotWidth(s slot) float64 {
	if s.first == 1 {
		return p.edges[s.last-1]
	}
	return p.edges[s.last-1] - p.edges[s.first-2]
}

// breaks lists the rows after which a printed page ends. Left to itself, a spreadsheet would cut
// through charts and part a heading from its text. The long table is left to it, since a filter
// changes what fits; where that table ends is then unknown, so a chart after it starts a page.
func (p *page) breaks() []int {
	const safety = 0.95
	room := safety * portraitHeight * max(1, p.width()/portraitWidth)
	if p.landscape {
		room = safety * landscapeHeight * max(1, p.width()/landscapeWidth)
	}
	var breaks []int
	used := 0.0
	for i := 0; i < len(p.rows); {
		end, height := i+1, p.rows[i].height
		for ; end < len(p.rows) && p.rows[end-1].bound && !p.rows[end].newPage && height+p.rows[end].height <= room; end++ {
			height += p.rows[end].height
		}
		inLong := p.filter.From.Row <= i && i < p.filter.To.Row
		spacer := p.rows[i].slots == nil && end == i+1
		if used > 0 && (p.rows[i].newPage || used+height > room && !inLong && !spacer) {
			breaks, used = append(breaks, i), 0
		}
		used, i = used+height, end
	}
	return breaks[:min(len(breaks), mostBreaks)]
}
