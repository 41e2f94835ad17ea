package page

import "dimchain/reader/grid"

// innerTable holds back the beginning of a table inside a cell, until its size tells what it is.
type innerTable struct {
	steps       []step
	rows, cells int
}

type stepKind uint8

const (
	write stepKind = iota
	endParagraph
	startTable
	startRow
	startCell
	endTable
)

// step is a call of a Page with its arguments.
type step struct {
	kind    stepKind
	text    string
	script  grid.Script
	hidden  bool
	skipped int
	cell    Cell
}

// held reports whether the step was taken care of, here or by an earlier error.
func (p *Page) held(s step) bool {
	const mostRows, mostCells, mostSteps = 2, 4, 200
	inner := p.inner
	if inner == nil || p.err != nil {
		return p.err != nil
	}
	inner.steps = append(inner.steps, s)
	switch s.kind {
	case startRow:
		inner.rows++
	case startCell:
		inner.cells++
	}
	switch {
	case s.kind == endTable:
		p.inner = nil
		for _, s := range inner.steps {
			if s.kind == startCell {
				s.text = " "
			}
			p.Write(s.text, s.script)
		}
	case s.kind == startTable, inner.rows > mostRows, inner.cells > mostCells, len(inner.steps) > mostSteps:
		p.inner = nil
		p.leaveFrame()
		p.StartTable()
		for _, s := range inner.steps {
			p.replay(s)
		}
	}
	return true
}

// leaveFrame turns the open cell into paragraphs of the page.
func (p *Page) leaveFrame() {
	p.EndParagraph()
	frame := p.tables[len(p.tables)-1]
	p.closeSpans(frame)
	frame.cell, frame.row = nil, 0
	for _, paragraph := range p.paragraphs {
		p.row++
		p.fail(p.out.Add(p.row, 1, paragraph))
	}
	p.paragraphs, p.cellBytes = nil, 0
}

func (p *Page) replay(s step) {
	switch s.kind {
	case write:
		p.Write(s.text, s.script)
	case endParagraph:
		p.EndParagraph()
	case startTable:
		p.StartTable()
	case startRow:
		p.StartRow(s.hidden, s.skipped)
	case startCell:
		p.StartCell(s.cell)
	}
}
