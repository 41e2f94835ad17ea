// Package plain reads CSV, TSV, and text that has tables among its prose.
//
// A line is a row, and every cell is text: what 1,234 means is for the reader of sizes to say.
// encoding/csv does not serve, as it drops empty lines and takes a ditto mark for an opening quote.
package plain

import (
	"strconv"
	"strings"

	"dimchain/reader/internal/format/book"
)

type reader struct {
	rest      string
	line      int // the last line taken
	separator byte
	fields    []string
	aligned   bool // the columns were lined up with spaces
	framed    bool // the last line belongs to a table drawn with bars
	width     int  // of the header above, in a file with commas
	afterGap  bool // the last record was empty
	text      book.Text
}

// Read reads a text whose lines end with \n.
func Read(text string) (book.Book, error) {
	r := reader{rest: text}
	if first, rest, _ := strings.Cut(text, "\n"); declaredSeparator(first) != 0 {
		r.separator, r.rest, r.line = declaredSeparator(first), rest, 1
	} else if r.separator = findSeparator(text); r.separator == 0 {
		if r.rest, r.aligned = tabbed(text); r.aligned {
			r.separator = '\t'
		}
	}
	var out book.Builder
	for row := 1; r.rest != ""; row++ {
		isRow, err := r.readRow()
		if !isRow {
			row--
		}
		if err == nil { // empty lines may trail past the limit, but not without end
			err = book.Rows.Check(r.line / 4)
		}
		for i := 0; i < len(r.fields) && err == nil; i++ {
			if r.fields[i] != "" {
				err = out.Add(row, i+1, r.cell(r.fields[i]))
			}
		}
		if err != nil {
			return book.Book{}, err
		}
	}
	if err := out.EndSheet("", false); err != nil {
		return book.Book{}, err
	}
	sheets, err := out.Finish(book.Owned{})
	return book.Book{Format: "text", Sheets: sheets}, err
}

// declaredSeparator reads Excel's first line "sep=;". It is 0 for any other line.
func declaredSeparator(line string) byte {
	const prefix = "sep="
	line = strings.TrimPrefix(line, `"`)
	if len(line) <= len(prefix) || !strings.EqualFold(line[:len(prefix)], prefix) {
		return 0
	}
	separator := line[len(prefix)]
	if separator > '~' || separator == '"' || strings.Trim(line[len(prefix)+1:], string(separator)+`" `) != "" {
		return 0
	}
	return separator
}

// readRow fills r.fields. A rule of a drawn table is no row, or it would part the header from the rest.
func (r *reader) readRow() (isRow bool, err error) {
	r.fields = r.fields[:0]
	line, after, _ := strings.Cut(r.rest, "\n")
	if err := book.CellBytes.Check(len(line)); err != nil {
		return false, err
	}
	next, _, _ := strings.Cut(after, "\n")
	rule := isRule(line) && (r.framed || hasBars(next) || hasBars(line))
	r.framed = rule || hasBars(line) && (r.framed || isRule(next) && hasBars(next) || isEnclosed(line, r.separator))
	if r.framed || r.aligned && isRule(line) {
		rule = isRule(line)
		if r.rest, r.line = after, r.line+1; !rule {
			r.fields = splitAtBars(r.fields, line)
		}
		return !rule, nil
	}
	if r.separator == 0 {
		r.fields, r.rest, r.line = append(r.fields, line), after, r.line+1
		return true, nil
	}
	first := r.line + 1
	if !r.readRecord() {
		return false, damagedAt("quote", r.line)
	}
	if r.separator == ',' && r.hasSplitDecimals() {
		return false, damagedAt("commas", first)
	}
	return true, nil
}

func damagedAt(variant string, line int) error {
	refusal := book.Damaged(variant)
	refusal.Texts = map[string]string{"line": strconv.Itoa(line)}
	return refusal
}
