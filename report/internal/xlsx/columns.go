package xlsx

import (
	"math"
	"slices"

	"dimchain/report/internal/doc"
)

const (
	// longestWhole is the widest word that is never broken.
	longestWhole = 220
	// comfortable is the width under which wrapped text is hard to read.
	comfortable = 150
	// widestText is the width past which a column of text asks for no more.
	widestText = 520
	// filterButton is the room that a filter takes in a header.
	filterButton = 18
	// finestColumn is the least width of a column of the sheet.
	finestColumn = 12
)

// demand is what a table's column asks for.
type demand struct {
	least, whole float64
	bulk         float64 // the width of all its text
}

// slot is the columns of the sheet that a cell covers, counted from 1, and how it looks.
type slot struct {
	first, last int
	look        look
}

// tablePlan is a table measured, and then placed on the sheet's columns.
type tablePlan struct {
	doc.Table
	demands []demand
	edges   []float64 // the right edge of each column
}

func hasHeader(t *doc.Table) bool {
	return slices.ContainsFunc(t.Columns, func(c doc.Column) bool { return len(c.Title) > 0 })
}

func columnLook(t *doc.Table, j int) look {
	l := bodyLook
	if j < len(t.Columns) {
		l.align = t.Columns[j].Align
	}
	// LibreOffice drops the right indent of some numbers, which would leave their digits out of line.
	l.padded = l.align == doc.Left
	return l
}

func measureTable(t doc.Table, filtered bool) *tablePlan {
	count := len(t.Columns)
	for _, row := range t.Rows {
		count = max(count, len(row))
	}
	p := &tablePlan{Table: t, demands: make([]demand, count)}
	for _, row := range t.Rows {
		for j := range row {
			l := columnLook(&t, j)
			least, whole := cellExtent(&row[j], l.on(&row[j]))
			if row[j].Link != "" {
				least = min(whole, widestText) // LibreOffice does not wrap a link
			} else if storedNumber(&row[j]) == nil {
				least = min(max(least, min(whole, comfortable)), longestWhole)
			}
			d := &p.demands[j]
			d.least, d.whole, d.bulk = max(d.least, least), max(d.whole, min(whole, widestText)), d.bulk+whole
		}
	}
	for j := range p.demands {
		least, whole := 0.0, 0.0
		if j < len(t.Columns) {
			least, whole = cellExtent(&doc.Cell{Text: t.Columns[j].Title}, headerLook)
		}
		if filtered {
			least += filterButton
		}
		d := &p.demands[j]
		d.least = math.Ceil(max(d.least, min(max(least, whole/3), longestWhole), 2*finestColumn))
		d.whole, d.bulk = math.Ceil(max(d.whole, d.least, min(whole*0.6, longestWhole))), d.bulk+whole+1
	}
	return p
}

func (p *tablePlan) total() (least, whole float64) {
	for _, d := range p.demands {
		least, whole = least+d.least, whole+d.whole
	}
	return least, whole
}

// share divides a width among the columns. Where it is short, text gets what figures leave, in
// proportion to its bulk, which keeps the rows low; the proportion is found by bisection.
func (p *tablePlan) share(width float64) []float64 {
	widths := make([]float64, len(p.demands))
	if _, whole := p.total(); whole <= width {
		for j, d := range p.demands {
			widths[j] = d.whole * width / whole
		}
		return widths
	}
	fill := func(proportion float64) (sum float64) {
		for j, d := range p.demands {
			widths[j] = min(max(proportion*d.bulk, d.least), d.whole)
			sum += widths[j]
		}
		return sum
	}
	low, high := 0.0, width
	for range 50 {
		if middle := (low + high) / 2; fill(middle) > width {
			high = middle
		} else {
			low = middle
		}
	}
	fill(low)
	return widths
}

// shareColumns finds one set of column edges for all the tables of a sheet. The longest table is
// placed first; each later one uses the edges that are near enough to its own, adds the others,
// and merges cells across.
func shareColumns(tables []*tablePlan, width float64) []float64 {
	edges := []float64{width}
	tables = slices.Clone(tables)
	slices.SortStableFunc(tables, func(a, b *tablePlan) int {
		return len(b.Rows)*len(b.demands) - len(a.Rows)*len(a.demands)
	})
	for _, t := range tables {
		widths := t.share(width)
		floors, reserved := make([]float64, len(widths)), 0.0
		for j, d := range t.demands {
			floors[j] = max(d.least, min(d.whole, 0.95*widths[j]))
			reserved += floors[j]
		}
		left, ideal := 0.0, 0.0
		for j := range len(widths) - 1 {
			ideal, reserved = ideal+widths[j], reserved-floors[j]
			low, high := left+floors[j], width-reserved
			reach := 0.45 * min(widths[j], widths[j+1])
			left = pickEdge(edges, min(max(ideal, low), high), low, high, reach)
			if i, found := slices.BinarySearch(edges, left); !found {
				edges = slices.Insert(edges, i, left)
			}
			t.edges = append(t.edges, left)
		}
		t.edges = append(t.edges, width)
	}
	return edges
}

// pickEdge is the known edge nearest to the ideal that lies between low and high and within reach,
// or else a new one. An edge a hair's breadth away always serves, as cellPadding allows for it.
func pickEdge(edges []float64, ideal, low, high, reach float64) float64 {
	const hair = 2
	best, reach := math.Round(ideal), max(reach, finestColumn)
	for _, edge := range edges {
		if off := math.Abs(edge - ideal); low-hair <= edge && edge <= high+hair && off <= reach {
			best, reach = edge, off
		}
	}
	return best
}

// leadColumns gives the sheet the columns of its main table, whose cells cannot be merged if it is
// to be sorted and filtered. The other tables take whole columns; ok is false if one does not fit.
func leadColumns(main *tablePlan, tables []*tablePlan, width float64) (edges []float64, ok bool) {
	edges = shareColumns([]*tablePlan{main}, width)
	for _, t := range tables {
		if t == main {
			continue
		}
		if !t.takeColumns(edges, func(d demand) float64 { return d.whole }) && !t.takeColumns(edges, func(d demand) float64 { return d.least }) {
			return nil, false
		}
	}
	return edges, true
}

func (p *tablePlan) takeColumns(edges []float64, need func(demand) float64) bool {
	p.edges = nil
	left := 0.0
	for _, d := range p.demands {
		i, _ := slices.BinarySearch(edges, left+need(d))
		if i == len(edges) {
			return false
		}
		left = edges[i]
		p.edges = append(p.edges, left)
	}
	return true
}

// slots places the table's columns on the sheet's.
func (p *tablePlan) slots(edges []float64, lookOf func(column int) look) []slot {
	slots := make([]slot, len(p.edges))
	last := 0
	for j, edge := range p.edges {
		i, _ := slices.BinarySearch(edges, edge)
		slots[j], last = slot{last + 1, i + 1, lookOf(j)}, i+1
	}
	return slots
}
