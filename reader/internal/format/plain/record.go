package plain

import (
	"strings"

	"dimchain/reader/internal/format/book"
)

// readRecord splits a record at the separator. It is false where the file ends inside a quoted field.
func (r *reader) readRecord() bool {
	r.line++
	for {
		field, rest, quoted := cutQuoted(r.rest, r.separator)
		if quoted {
			r.line += strings.Count(field, "\n")
		} else {
			end := 0
			for end < len(r.rest) && r.rest[end] != r.separator && r.rest[end] != '\n' {
				end++
			}
			field, rest = r.rest[:end], r.rest[end:]
			if len(field) > 1 && field[0] == '"' && !strings.ContainsAny(r.rest[1:], "\"\n") {
				return false
			}
		}
		// What lies past the last column is refused where it is filled, and need not be kept where not.
		if len(r.fields) <= book.Columns.Most {
			r.fields = append(r.fields, field)
		} else if field != "" {
			r.fields[book.Columns.Most] = field
		}
		if rest == "" || rest[0] == '\n' {
			r.rest = strings.TrimPrefix(rest, "\n")
			return true
		}
		r.rest = rest[1:]
	}
}

// cutQuoted takes a field that is in quotes as a whole, or written ="…" to keep it text in Excel.
// Other quotes belong to the text: around a name, as the sign of inches, or as ditto marks.
func cutQuoted(text string, separator byte) (field, rest string, ok bool) {
	padding := " "
	if separator == ' ' {
		padding = ""
	}
	body, ok := strings.CutPrefix(strings.TrimPrefix(strings.TrimLeft(text, padding), "="), `"`)
	if !ok {
		return "", "", false
	}
	end := 0
	for {
		i := strings.IndexByte(body[end:], '"')
		if i < 0 {
			return "", "", false
		}
		if end += i; !strings.HasPrefix(body[end:], `""`) {
			break
		}
		end += 2
	}
	field, rest = body[:end], strings.TrimLeft(body[end+1:], padding)
	isEdge := func(c byte) bool { return c == separator || c == '\n' }
	inner := strings.Trim(field, " ")
	if rest != "" && !isEdge(rest[0]) || inner != "" && isEdge(inner[0]) && inner[len(inner)-1] == separator {
		return "", "", false
	}
	return strings.ReplaceAll(field, `""`, `"`), rest, true
}

// hasSplitDecimals follows the rows of a file with commas, and reports one that is wider than its
// header and has figures on both sides of a comma: 13,7 came apart, and the columns after it moved.
func (r *reader) hasSplitDecimals() bool {
	var filled, figures int
	var spaced, adjoining, points bool
	for i, field := range r.fields {
		if strings.TrimSpace(field) == "" {
			continue
		}
		filled, spaced = filled+1, field[0] == ' '
		if unsigned := strings.TrimLeft(field, " +-−±"); unsigned != "" && isDigit(unsigned[0]) {
			figures++
			points = points || strings.ContainsAny(field, ".,")
		}
		if i > 0 && isDigit(field[0]) && r.fields[i-1] != "" {
			adjoining = adjoining || isDigit(r.fields[i-1][len(r.fields[i-1])-1])
		}
	}
	afterGap := r.afterGap
	switch r.afterGap = filled == 0; {
	case filled == 0 && r.width <= 2: // a table may have empty rows; settings above one end with them
		r.width = 0
	case figures == 0 && (filled > 2 || filled == 2 && !spaced):
		if afterGap || len(r.fields) > r.width {
			r.width = len(r.fields)
		}
	case r.width > 0 && len(r.fields) > r.width:
		return adjoining && !points
	}
	return false
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
