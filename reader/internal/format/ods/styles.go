package ods

import (
	"strconv"
	"strings"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
)

// styleKey has the family because names are unique within one only.
type styleKey struct{ family, name string }

type style struct {
	parent, number string
	script         grid.Script
	hasScript      bool
	hidden         bool // of a sheet
}

const mostStyles = 1 << 20

func (d *spreadsheet) readStyle() {
	attr := func(name string) string { return strings.Clone(d.s.Attr(name)) }
	key := styleKey{attr("family"), attr("name")}
	st := style{parent: attr("parent-style-name"), number: attr("data-style-name")}
	for name := range d.s.Children() {
		switch name {
		case "text-properties":
			if position := d.s.Attr("text-position"); position != "" {
				st.script, st.hasScript = parsePosition(position), true
			}
			if line := d.s.Attr("text-line-through-style"); line != "" && line != "none" {
				st.script, st.hasScript = book.Struck, true
			} else if line == "none" && key.family == "text" {
				st.hasScript = true
			}
		case "table-properties":
			st.hidden = d.s.Attr("display") == "false"
		}
	}
	if d.styles[key] = st; len(d.styles) > mostStyles {
		d.s.Fail(book.Damaged(""))
	}
}

// parsePosition reads "super 58%", or "-33% 58%": the shift, then the size of the font.
func parsePosition(position string) grid.Script {
	shift, _, _ := strings.Cut(position, " ")
	switch percent, _ := strconv.ParseFloat(strings.TrimSuffix(shift, "%"), 64); {
	case percent > 0:
		return grid.Superscript
	case percent < 0:
		return grid.Subscript
	}
	return book.ParseScript(shift)
}

func (d *spreadsheet) readNumberStyle() {
	name := strings.Clone(d.s.Attr("name"))
	var number book.Style
	for part := range d.s.Children() {
		switch part {
		case "text":
			number.PlusMinus = strings.TrimSpace(d.s.Text()) == "±"
		case "number":
			places, _ := strconv.ParseUint(d.s.Attr("decimal-places"), 10, 8)
			number.Decimals = uint8(places)
			d.numbers[name] = number
		}
	}
	if len(d.numbers) > mostStyles {
		d.s.Fail(book.Damaged(""))
	}
}

// resolve fills in what a style inherits.
func (d *spreadsheet) resolve(family, name string) style {
	const mostAncestors = 8
	st := d.styles[styleKey{family, name}]
	for i := 0; i < mostAncestors && st.parent != ""; i++ {
		parent := d.styles[styleKey{family, st.parent}]
		if !st.hasScript {
			st.script, st.hasScript = parent.script, parent.hasScript
		}
		if st.number == "" {
			st.number = parent.number
		}
		st.parent = parent.parent
	}
	return st
}
