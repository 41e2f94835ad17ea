package book

import "dimchain/reader/grid"

// String is a text of an Excel workbook before it meets a cell: its beginning has no font of its
// own, and takes that of each cell that shows it.
type String struct {
	text    string
	runs    []grid.Run
	ownFrom int
}

// TakeString is Take for a text whose runs have their own fonts from the byte ownFrom on.
func (t *Text) TakeString(ownFrom int) String {
	cell := t.Take()
	return String{cell.Text, cell.Runs, ownFrom}
}

// In gives the cell that shows the string in a style.
func (s String) In(style Style) grid.Cell {
	cell := grid.Cell{Text: s.text, Runs: s.runs}
	if style.Script == grid.Baseline || s.ownFrom == 0 {
		return cell
	}
	if s.ownFrom == len(s.text) {
		return style.Raise(cell)
	}
	runs := s.runs
	if runs == nil {
		runs = []grid.Run{{Text: s.text}}
	}
	var text Text
	text.Write(s.text[:s.ownFrom], style.Script)
	text.Write(runs[0].Text[s.ownFrom:], runs[0].Script)
	for _, run := range runs[1:] {
		text.Write(run.Text, run.Script)
	}
	return text.Take()
}
