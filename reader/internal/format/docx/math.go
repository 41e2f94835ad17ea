package docx

import (
	"cmp"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/page"
)

// readMath reads the parts of an equation that a size can be set with, and any other wrapper.
func (d *document) readMath(name string, script grid.Script) {
	switch name {
	case "sSubSup":
		d.readBothScripts(script)
	case "sub":
		d.readContent(grid.Subscript)
	case "sup":
		d.readContent(grid.Superscript)
	case "f":
		d.readFraction(script)
	case "d":
		d.readBrackets(script)
	case "eqArr", "m", "mr": // stacked lines and matrices, in reading order
		for part := range d.s.Children() {
			d.readElement(part, script)
			d.page.Write(" ", script)
		}
	case "rad", "nary", "limLow", "limUpp": // their signs are drawn, not stored as text
		d.page.Write(page.Object, script)
	default:
		d.readContent(script)
	}
}

// readBothScripts puts the superscript first, as a size is typed; Word stores the subscript first.
func (d *document) readBothScripts(script grid.Script) {
	var lower []byte
	for name := range d.s.Children() {
		if name != "sub" {
			d.readElement(name, script)
			continue
		}
		for inner := range d.s.Descendants() {
			switch inner {
			case "t":
				lower = append(lower, d.s.Text()...)
			case "f", "rad", "nary", "sub", "sup":
				lower = append(lower, page.Object...)
			}
		}
	}
	d.page.Write(string(lower), grid.Subscript)
}

// readFraction reads one without a bar as stacked deviations.
func (d *document) readFraction(script grid.Script) {
	upper, lower, bar := script, script, "/"
	for name := range d.s.Children() {
		switch name {
		case "fPr":
			for property := range d.s.Children() {
				if property == "type" && d.s.Attr("val") == "noBar" {
					upper, lower, bar = grid.Superscript, grid.Subscript, ""
				}
			}
		case "num":
			d.readFractionPart(upper, bar != "")
			d.page.Write(bar, script)
		case "den":
			d.readFractionPart(lower, bar != "")
		}
	}
}

// readFractionPart brackets a part, since a+b over c is not a+b/c.
func (d *document) readFractionPart(script grid.Script, bracketed bool) {
	if bracketed {
		d.page.Write("(", script)
		defer d.page.Write(")", script)
	}
	d.readContent(script)
}

func (d *document) readBrackets(script grid.Script) {
	opening, closing, separator := "(", ")", ""
	for name := range d.s.Children() {
		if name == "e" {
			d.page.Write(opening, script)
			d.readContent(script)
			opening = cmp.Or(separator, "|")
			continue
		}
		for property := range d.s.Children() {
			switch property {
			case "begChr":
				opening = d.s.Attr("val")
			case "sepChr":
				separator = d.s.Attr("val")
			case "endChr":
				closing = d.s.Attr("val")
			}
		}
	}
	d.page.Write(closing, script)
}
