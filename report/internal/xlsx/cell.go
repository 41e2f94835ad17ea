package xlsx

import (
	"strings"

	"github.com/xuri/excelize/v2"

	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/xlsx/ooxml"
)

var noNumber = doc.Plain("—")

// writeCell writes a cell of the named sheet and returns the index of its style. Text is stored
// in the cell itself, which leaves the user's shared strings alone.
func (r *renderer) writeCell(b *ooxml.Buffer, sheet string, at grid.Address, c *doc.Cell, l look) int {
	number, text, formula := storedNumber(c), c.Text, r.anchors.expand(c.Formula, sheet)
	if number == nil && c.Number != nil && !readable(text) {
		text = noNumber
	}
	switch {
	case number != nil:
		l.format, l.wrap = numberFormat(number, r.doc.Language), false
	case formula != "":
		l.format = "" // in a cell formatted as text, an edited formula turns into text
	case len(text) > 0 && text[0].Text != "":
		l.quoted = l.format != textFormat && strings.IndexByte("=+-@'", text[0].Text[0]) >= 0
	}
	style := r.styles.id(l)
	openCell(b, at, style)
	switch {
	case formula != "" && number == nil:
		r.live = true
		b.Raw(` t="str"><f>`).Text(formula).Raw(`</f><v>`).CellText(ooxml.Clip(text.String(), excelize.TotalCellChars)).Raw(`</v></c>`)
	case formula != "":
		r.live = true
		b.Raw(`><f>`).Text(formula).Raw(`</f><v>`).Float(r.value(number)).Raw(`</v></c>`)
	case number != nil:
		b.Raw(`><v>`).Float(r.value(number)).Raw(`</v></c>`)
	case len(text) > 0:
		writeText(b.Raw(` t="inlineStr"><is>`), text, l.font).Raw(`</is></c>`)
	default:
		b.Raw(`/>`)
	}
	return style
}

// readable reports whether the text of a number that is not finite says more than its Go spelling.
func readable(text doc.Text) bool {
	s := text.String()
	return s != "" && !strings.Contains(s, "NaN") && !strings.Contains(s, "Inf")
}

func (r *renderer) value(n *doc.Number) float64 {
	if n.Date && r.uses1904() && n.Value >= epochGap {
		return n.Value - epochGap
	}
	return n.Value
}

func openCell(b *ooxml.Buffer, at grid.Address, style int) *ooxml.Buffer {
	return writeAddress(b.Raw(`<c r="`), at).Raw(`" s="`).Int(style).Raw(`"`)
}

func writeText(b *ooxml.Buffer, text doc.Text, f font) *ooxml.Buffer {
	if len(text) == 1 && text[0] == (doc.Run{Text: text[0].Text}) {
		return writeCharacters(b, ooxml.Clip(text[0].Text, excelize.TotalCellChars))
	}
	room := excelize.TotalCellChars
	add := func(s string, f font, script doc.Script) {
		if s = ooxml.Clip(s, room); s != "" {
			room -= ooxml.Length(s)
			writeRun(b, s, f, script)
		}
	}
	for _, run := range text {
		styled := f
		styled.bold = f.bold || run.Bold
		add(run.Text, styled, run.Script)
		styled.size += deviationGain
		add(run.Upper, styled, doc.Superscript)
		add(run.Lower, styled, doc.Subscript)
	}
	if room == excelize.TotalCellChars {
		b.Raw("<t/>")
	}
	return b
}

// writeRun states the whole font, since a run inherits nothing from its cell.
func writeRun(b *ooxml.Buffer, s string, f font, script doc.Script) {
	if b.Raw("<r><rPr>"); f.bold {
		b.Raw("<b/>")
	}
	if f.underlined {
		b.Raw("<u/>")
	}
	switch script {
	case doc.Superscript:
		b.Raw(`<vertAlign val="superscript"/>`)
	case doc.Subscript:
		b.Raw(`<vertAlign val="subscript"/>`)
	}
	b.Raw(`<sz val="`).Int(f.size).Raw(`"/><color rgb="FF`, f.colour, `"/><rFont val="`+typeface+`"/></rPr>`)
	writeCharacters(b, s).Raw("</r>")
}

func writeCharacters(b *ooxml.Buffer, s string) *ooxml.Buffer {
	if strings.TrimSpace(s) != s || strings.Contains(s, "\n") {
		return b.Raw(`<t xml:space="preserve">`).CellText(s).Raw("</t>")
	}
	return b.Raw("<t>").CellText(s).Raw("</t>")
}
