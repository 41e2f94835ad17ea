package book

import (
	"strings"
	"unicode"

	"dimchain/reader/grid"
)

// Text gathers the runs of one cell. The zero Text is empty.
type Text struct {
	bytes []byte
	marks []mark
}

type mark struct {
	start  int
	script grid.Script
}

// Write adds a run. It stops just past the limit on a cell, which Builder.Add then refuses.
func (t *Text) Write(text string, script grid.Script) {
	if text == "" || len(t.bytes) > CellBytes.Most {
		return
	}
	if n := len(t.marks); n == 0 || t.marks[n-1].script != script {
		t.marks = append(t.marks, mark{len(t.bytes), script})
	}
	t.bytes = append(t.bytes, text...)
}

// Len is the number of bytes written.
func (t *Text) Len() int { return len(t.bytes) }

// Take gives the cell and empties t for the next.
func (t *Text) Take() grid.Cell { return t.take(0, len(t.bytes)) }

// TakeTrimmed is Take without the white space around the text.
func (t *Text) TakeTrimmed() grid.Cell {
	text := string(t.bytes)
	end := len(strings.TrimRightFunc(text, unicode.IsSpace))
	return t.take(end-len(strings.TrimSpace(text)), end)
}

func (t *Text) take(from, to int) grid.Cell {
	cell := grid.Cell{Text: string(t.bytes[from:to])}
	if len(t.marks) > 1 || len(t.marks) == 1 && t.marks[0].script != grid.Baseline {
		cell.Runs = t.runs(cell.Text, from)
	}
	t.bytes, t.marks = t.bytes[:0], t.marks[:0]
	return cell
}

// runs cuts text, which begins at offset, at the marks. It is nil if nothing visible is off the baseline.
func (t *Text) runs(text string, offset int) []grid.Run {
	runs := make([]grid.Run, 0, len(t.marks))
	shifted := false
	for i, m := range t.marks {
		start, end := max(m.start-offset, 0), len(text)
		if i+1 < len(t.marks) {
			end = min(end, t.marks[i+1].start-offset)
		}
		if start < end {
			runs = append(runs, grid.Run{Text: text[start:end], Script: m.script})
			shifted = shifted || m.script != grid.Baseline && strings.TrimSpace(text[start:end]) != ""
		}
	}
	if !shifted {
		return nil
	}
	return runs
}

// ParseScript reads the name of a vertical position as Office, HTML and CSS spell it.
func ParseScript(name string) grid.Script {
	switch strings.ToLower(name) {
	case "superscript", "super", "sup":
		return grid.Superscript
	case "subscript", "sub":
		return grid.Subscript
	case "s", "strike":
		return Struck
	}
	return grid.Baseline
}
