package xlsx

import (
	"strconv"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/markup"
)

// mostStyles is far above the 65,490 that Excel allows, since other writers do not share styles.
const mostStyles = 1 << 20

func (w *workbook) readStyles(s *markup.Scanner, _ string) {
	type cellFormat struct{ font, number int }
	var (
		numbers = book.NumberFormats{}
		fonts   []grid.Script
		formats []cellFormat
	)
	for list := range s.Children() {
		for range s.Children() {
			switch list {
			case "numFmts":
				numbers[intAttr(s, "numFmtId")] = book.ParseNumberFormat(s.Attr("formatCode"))
			case "fonts":
				fonts = append(fonts, readScript(s))
			case "cellXfs":
				formats = append(formats, cellFormat{intAttr(s, "fontId"), intAttr(s, "numFmtId")})
			}
			if max(len(numbers), len(fonts), len(formats)) > mostStyles {
				s.Fail(book.Damaged(""))
			}
		}
	}
	w.styles = make([]book.Style, len(formats))
	for i, format := range formats {
		w.styles[i] = numbers.Style(format.number)
		if 0 <= format.font && format.font < len(fonts) {
			w.styles[i].Script = fonts[format.font]
		}
	}
}

// readScript reads the position of a font, or of the properties of a run.
func readScript(s *markup.Scanner) grid.Script {
	script := grid.Baseline
	for name := range s.Children() {
		switch value := s.Attr("val"); {
		case name == "vertAlign":
			script = book.Inside(book.ParseScript(value), script)
		case name == "strike" && (value == "" || markup.IsTrue(value)):
			script = book.Struck
		}
	}
	return script
}

// intAttr is 0, the default of every index, where the attribute is absent.
func intAttr(s *markup.Scanner, name string) int {
	n, _ := strconv.Atoi(s.Attr(name))
	return n
}
