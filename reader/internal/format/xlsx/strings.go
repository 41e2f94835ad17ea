package xlsx

import (
	"regexp"
	"strconv"
	"strings"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/markup"
)

func (w *workbook) readStrings(s *markup.Scanner, _ string) {
	for name := range s.Children() {
		if name == "si" {
			s.Fail(w.out.Share(&w.strings, w.readString(s)))
		}
	}
}

// readString leaves out the phonetic runs of East Asian text, which the cell does not show.
func (w *workbook) readString(s *markup.Scanner) book.String {
	const unset = -1
	ownFrom := unset
	for name := range s.Children() {
		if name == "t" {
			w.text.Write(unescape(s.Text()), grid.Baseline)
		}
		if name != "r" {
			continue
		}
		script := grid.Baseline
		for part := range s.Children() {
			switch part {
			case "rPr":
				if script = readScript(s); ownFrom == unset {
					ownFrom = w.text.Len()
				}
			case "t":
				w.text.Write(unescape(s.Text()), script)
			}
		}
	}
	if ownFrom == unset {
		ownFrom = w.text.Len()
	}
	return w.text.TakeString(ownFrom)
}

var escapedCharacter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// unescape restores the characters that XML cannot hold, which Excel writes as _x000D_.
func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	text = escapedCharacter.ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16)
		return string(rune(code))
	})
	return strings.ReplaceAll(text, "\r\n", "\n")
}
