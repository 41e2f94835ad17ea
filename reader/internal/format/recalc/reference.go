package recalc

import (
	"regexp"
	"strings"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
)

// source is the cells that a reference reads.
type source struct {
	sheet int
	area  grid.Area
}

// reference gives the value of one cell, or the cells of a range, all of them computed.
func (p *parser) reference(ref string) value {
	const mostCells = 100_000
	from, ok := p.resolve(ref, p.formula)
	if !ok {
		return value{}
	}
	sheet, area := &p.Sheets[from.sheet], &from.area
	isRange := area.From != area.To
	if isRange && area.To.Row == book.Rows.Most && len(sheet.Rows) > 0 { // whole columns end with the sheet
		area.To.Row = max(area.From.Row, sheet.Rows[len(sheet.Rows)-1].Index)
	}
	height, width := area.To.Row-area.From.Row+1, area.To.Col-area.From.Col+1
	if height > mostCells/width || !p.spend(height*width) {
		return value{}
	}
	v := value{kind: blank}
	for row, cell := range book.Within(sheet, *area, &p.steps) {
		p.settle(Place{from.sheet, grid.Address{Row: row, Col: cell.Col}}, p.depth+1)
		if v = valueOf(*cell); v.kind == unknown || !p.spend(len(v.text)/16) {
			return value{}
		}
	}
	if isRange {
		v = value{kind: cells}
	}
	v.source = &from
	return v
}

// resolve finds the cells of a reference, or of a name that stands for fixed cells.
func (c *calculator) resolve(ref string, formula *Formula) (source, bool) {
	for _, scope := range []int{formula.Sheet, WholeBook} {
		if target, ok := c.Names[Name{strings.ToLower(ref), scope}]; ok {
			if !strings.Contains(target, "!$") {
				return source{}, false
			}
			ref = target
			break
		}
	}
	name, cells := book.CutSheet(ref, '!')
	sheet, known := c.sheetByName[strings.ToLower(name)]
	if name == "" {
		sheet, known = formula.Sheet, true
	}
	corners := strings.Split(cells, ":")
	for i := range corners {
		corners[i] = shifted(corners[i], formula.Row-formula.Origin.Row, formula.Col-formula.Origin.Col)
	}
	area, ok := book.ParseArea(strings.Join(corners, ":"))
	return source{sheet: sheet, area: area}, ok && known
}

var corner = regexp.MustCompile(`^(\$?)([A-Za-z]*)(\$?)(\d*)$`)

// shifted moves the relative parts of A1, $A1, A or 1. It is empty where that leaves the sheet.
func shifted(ref string, rows, cols int) string {
	m := corner.FindStringSubmatch(ref)
	if m == nil || rows == 0 && cols == 0 {
		return ref
	}
	letters, digits := m[2], m[4]
	if letters == "" {
		m[3] = m[1]
	}
	if at, ok := book.ParseAddress(letters + "1"); ok && m[1] == "" {
		if at.Col += cols; at.Col < 1 {
			return ""
		}
		letters = strings.TrimSuffix(at.String(), "1")
	}
	if at, ok := book.ParseAddress("A" + digits); ok && m[3] == "" {
		at.Row += rows
		digits = strings.TrimPrefix(at.String(), "A")
	}
	return letters + digits
}
