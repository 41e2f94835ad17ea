package xlsx

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"

	"dimchain/report/internal/xlsx/ooxml"
)

// standardDigit is the pixels to a character of doc.Patch.Widths.
const standardDigit = 7

// standardWidth is the characters to a column that has no width of its own.
const standardWidth = 9

// columnWidths are those of a sheet, in pixels.
type columnWidths struct {
	spans    []columnSpan // in rising order
	standard float64
}

type columnSpan struct {
	first, last int
	width       float64
	element     ooxml.Element
}

func (c columnWidths) of(col int) float64 {
	for _, s := range c.spans {
		if s.first <= col && col <= s.last {
			return s.width
		}
	}
	return c.standard
}

// characters spells a width in the unit of the workbook's columns.
func (s *styles) characters(pixels float64) string {
	const widest = 255
	return strconv.FormatFloat(min(math.Ceil(100*pixels/s.digit)/100, widest), 'f', -1, 64)
}

// widen gives columns the room that patches ask for. A user's column is never made narrower.
func (r *renderer) widen(w *worksheet) columnWidths {
	digit := r.styles.digit
	c := columnWidths{standard: digit * cmp.Or(w.outline.Get("sheetFormatPr").Float("defaultColWidth"), standardWidth)}
	for e := range w.outline.Get("cols").Children() {
		c.spans = append(c.spans, columnSpan{e.Int("min"), e.Int("max"), cmp.Or(digit*e.Float("width"), c.standard), e})
	}
	if len(w.widths) == 0 {
		return c
	}
	for _, col := range slices.Sorted(maps.Keys(w.widths)) {
		if width := w.widths[col]; width > c.of(col) || w.made {
			c.set(col, width, r.styles.characters(width))
		}
	}
	slices.SortFunc(c.spans, func(a, b columnSpan) int { return a.first - b.first })
	items := make([]string, len(c.spans))
	for i, s := range c.spans {
		items[i] = s.element.With("min", strconv.Itoa(s.first)).With("max", strconv.Itoa(s.last)).Raw
	}
	w.setList("cols", items)
	return c
}

// set cuts one column out of the span that holds it.
func (c *columnWidths) set(col int, width float64, characters string) {
	element := ooxml.Own("<col/>")
	if i := slices.IndexFunc(c.spans, func(s columnSpan) bool { return s.first <= col && col <= s.last }); i >= 0 {
		before, after := c.spans[i], c.spans[i]
		element, before.last, after.first = before.element, col-1, col+1
		c.spans = slices.Delete(c.spans, i, i+1)
		for _, s := range []columnSpan{before, after} {
			if s.first <= s.last {
				c.spans = append(c.spans, s)
			}
		}
	}
	c.spans = append(c.spans, columnSpan{col, col, width, element.With("width", characters).With("customWidth", "1")})
}
