// Package doctest reads finished blocks back as text for tests, and checks what must hold of any
// of them.
package doctest

import (
	"math"
	"regexp"
	"strings"
	"testing"

	"dimchain/report/internal/doc"
)

// unfinished matches a missing message, an unfilled name and a figure that escaped formatting.
var unfinished = regexp.MustCompile(`⟦|\{[a-z0-9-]+\}|NaN|Inf\b|\de[-+]\d`)

// Wording gives all the text of the sections, a line for each caption, formula or table row, with
// " | " between cells and plain spaces for non-breaking ones. It fails the test on unfinished
// wording, a ragged table, a series that cannot be drawn and a drawing that leaves its frame.
func Wording(t *testing.T, sections ...doc.Section) string {
	t.Helper()
	var lines []string
	for _, section := range sections {
		lines = append(lines, section.Title, section.Sheet)
		for _, block := range section.Blocks {
			lines = append(lines, blockLines(t, block)...)
		}
	}
	for _, line := range lines {
		if unfinished.MatchString(line) {
			t.Errorf("unfinished wording: %s", line)
		}
	}
	return strings.ReplaceAll(strings.Join(lines, "\n"), "\u00a0", " ")
}

// Mentions fails the test for each phrase that the text lacks.
func Mentions(t *testing.T, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("no %q in:\n%.3000s", phrase, text)
		}
	}
}

func blockLines(t *testing.T, block doc.Block) []string {
	t.Helper()
	switch b := block.(type) {
	case doc.Banner:
		return []string{b.Title, b.Text}
	case doc.Paragraph:
		return []string{b.Text.String()}
	case doc.List:
		return append([]string{b.Title}, b.Items...)
	case doc.Equation:
		lines := []string{b.Label}
		for _, line := range b.Lines {
			lines = append(lines, line.String())
		}
		return lines
	case doc.Table:
		return tableLines(t, b)
	case doc.Chart:
		return chartLines(t, b)
	case doc.Drawing:
		return drawingLines(t, b)
	default:
		return nil
	}
}

func tableLines(t *testing.T, table doc.Table) []string {
	t.Helper()
	cells := make([]string, len(table.Columns))
	for i, c := range table.Columns {
		cells[i] = c.Title.String()
	}
	lines := []string{table.Caption, strings.Join(cells, " | ")}
	for _, row := range table.Rows {
		if len(row) != len(cells) {
			t.Fatalf("%d cells under the columns %s", len(row), lines[1])
		}
		for i, cell := range row {
			cells[i] = cell.Text.String()
		}
		lines = append(lines, strings.Join(cells, " | "))
	}
	return lines
}

func chartLines(t *testing.T, chart doc.Chart) []string {
	t.Helper()
	lines := append([]string{chart.Caption, chart.XLabel, chart.YLabel}, chart.Categories...)
	for _, s := range chart.Series {
		lines = append(append(lines, s.Name), s.Labels...)
		if len(s.Y) != max(len(s.X), len(chart.Categories)) {
			t.Errorf("chart %q: %d values for %d places", chart.Caption, len(s.Y), max(len(s.X), len(chart.Categories)))
		}
		for _, y := range s.Y {
			if math.IsInf(y, 0) {
				t.Errorf("chart %q has an infinite value", chart.Caption)
			}
		}
	}
	for _, rule := range chart.Rules {
		lines = append(lines, rule.Label)
	}
	return lines
}

func drawingLines(t *testing.T, d doc.Drawing) []string {
	t.Helper()
	lines := []string{d.Caption}
	var points []doc.Point
	for _, stroke := range d.Strokes {
		points = append(points, stroke.Points...)
	}
	for _, label := range d.Labels {
		lines, points = append(lines, label.Text.String()), append(points, label.At)
	}
	for _, p := range points {
		if inside := p.X >= 0 && p.X <= doc.DrawingWidth && p.Y >= 0 && p.Y <= d.Height; !inside {
			t.Errorf("drawing %q: %v is outside its frame, %v mm high", d.Caption, p, d.Height)
			break
		}
	}
	return lines
}
