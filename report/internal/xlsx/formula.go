package xlsx

import (
	"strings"

	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/xlsx/ooxml"
)

// Excel will not open a workbook with a longer formula, or a longer string inside one.
const (
	longestFormula = 8192
	longestLiteral = 255
)

// anchors holds the places of named cells.
type anchors map[string]anchor

type anchor struct {
	sheet string // empty where the name stands for cells that differ
	at    grid.Address
	cell  *doc.Cell
}

// note records a cell's name. A table shown twice names its cells twice, and the first place serves.
func (a anchors) note(sheet string, at grid.Address, c *doc.Cell) {
	if c.Name == "" {
		return
	}
	earlier, twice := a[c.Name]
	switch {
	case !twice:
		a[c.Name] = anchor{sheet, at, c}
	case !sameValue(earlier.cell, c):
		a[c.Name] = anchor{cell: earlier.cell}
	}
}

func sameValue(a, b *doc.Cell) bool {
	if a.Number != nil && b.Number != nil {
		return a.Number.Value == b.Number.Value
	}
	return a.Number == b.Number && a.Text.String() == b.Text.String()
}

// expand puts addresses in place of anchors. It returns nothing where the formula cannot be right
// or Excel would refuse it, as when a template has left out the table that it draws on; the cell
// then keeps its value alone.
func (a anchors) expand(formula, sheet string) string {
	var b ooxml.Buffer
	for {
		i := strings.IndexAny(formula, `{"`)
		if i < 0 {
			break
		}
		b.Raw(formula[:i])
		if formula[i] == '"' {
			literal := leadingLiteral(formula[i:])
			if literal == "" {
				return ""
			}
			b.Raw(literal)
			formula = formula[i+len(literal):]
			continue
		}
		name, rest, closed := strings.Cut(formula[i+1:], "}")
		if !closed || !a.write(&b, name, sheet) {
			return ""
		}
		formula = rest
	}
	if formula = b.String() + formula; ooxml.Length(formula) > longestFormula {
		return ""
	}
	return formula
}

// leadingLiteral is the quoted string that s starts with; empty if it is open or too long.
func leadingLiteral(s string) string {
	end := 0
	for end < len(s) && s[end] == '"' {
		i := strings.IndexByte(s[end+1:], '"')
		if i < 0 {
			return ""
		}
		end += i + 2
	}
	if ooxml.Length(s[:end]) > longestLiteral+2 {
		return ""
	}
	return s[:end]
}

func (a anchors) write(b *ooxml.Buffer, name, sheet string) bool {
	first, single := a[name]
	last := first
	if !single {
		from, to, _ := strings.Cut(name, ":")
		first, last = a[from], a[to]
	}
	if first.sheet == "" || first.sheet != last.sheet {
		return false
	}
	if first.sheet != sheet {
		b.Raw(quoted(first.sheet))
	}
	writeArea(b, grid.Area{From: first.at, To: last.at})
	return true
}
