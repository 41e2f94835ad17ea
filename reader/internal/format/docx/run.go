package docx

import (
	"cmp"
	"strconv"
	"strings"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/markup"
	"dimchain/reader/internal/format/page"
)

type font struct {
	script                 grid.Script
	hidden, symbol, struck bool
}

func (d *document) readStyles(s *markup.Scanner, _ string) {
	d.s = s
	for range s.Children() {
		id := strings.Clone(s.Attr("styleId"))
		var style font
		for name := range s.Children() {
			switch name {
			case "basedOn":
				style = d.styles[s.Attr("val")]
			case "rPr":
				style = d.readFont(style)
			}
		}
		if style != (font{}) {
			d.styles[id] = style
			s.Fail(book.Cells.Check(len(d.styles)))
		}
	}
}

func (d *document) readFont(f font) font {
	// Text is also nudged by a point or so to line up with a picture; a deviation is moved further.
	const leastHalfPoints = 4
	for name := range d.s.Children() {
		switch name {
		case "rStyle":
			f = cmp.Or(d.styles[d.s.Attr("val")], f)
		case "rFonts":
			f.symbol = d.s.Attr("ascii") == symbolFont
		case "vanish":
			f.hidden = d.isOn()
		case "strike":
			f.struck = d.isOn()
		case "dstrike":
			f.struck = d.isOn() || f.struck
		case "vertAlign":
			f.script = book.ParseScript(d.s.Attr("val"))
		case "position":
			if shift, _ := strconv.Atoi(d.s.Attr("val")); shift >= leastHalfPoints {
				f.script = grid.Superscript
			} else if shift <= -leastHalfPoints {
				f.script = grid.Subscript
			}
		}
	}
	return f
}

func (d *document) readRun(script grid.Script) {
	f := d.base
	for name := range d.s.Children() {
		if name == "rPr" {
			f = d.readFont(f)
		}
		if f.hidden {
			return
		}
		at := cmp.Or(script, f.script)
		if f.struck {
			at = book.Struck
		}
		switch name {
		case "t":
			d.page.Write(fromSymbolFont(d.s.Text(), f.symbol), at)
		case "sym":
			d.page.Write(d.readSymbol(), at)
		case "noBreakHyphen":
			d.page.Write("-", at)
		case "tab", "ptab":
			d.page.Tab()
		case "br", "cr":
			d.page.EndParagraph()
		case "instrText":
			d.readField(d.s.Text())
		case "object", "drawing", "pict", "AlternateContent":
			d.readObject(name == "object")
		}
	}
}

// readObject reads the text boxes of a drawing outside tables, where they may hold a whole table.
func (d *document) readObject(embedded bool) {
	if embedded || d.page.InTable() {
		d.page.Write(page.Object, grid.Baseline)
		return
	}
	for name := range d.s.Descendants() {
		switch name {
		case "Fallback":
			return
		case "txbxContent":
			base := d.base
			d.page.EndParagraph()
			d.readContent(grid.Baseline)
			d.base = base
		}
	}
}

// readField marks the fields that draw their instruction and store no result: EQ stacks deviations.
func (d *document) readField(instruction string) {
	word, _, _ := strings.Cut(strings.TrimSpace(strings.ToUpper(instruction)), " ")
	if word == "EQ" || word == "SYMBOL" || strings.HasPrefix(word, `EQ\`) {
		d.page.Write(page.Object, grid.Baseline)
	}
}

func (d *document) readSymbol() string {
	code, err := strconv.ParseUint(d.s.Attr("char"), 16, 16)
	isPrivate := code>>8 == privateArea>>8
	if symbol := d.s.Attr("font") == symbolFont; err == nil && (symbol || !isPrivate) {
		return fromSymbolFont(string(rune(code)), symbol)
	}
	return page.Object
}
