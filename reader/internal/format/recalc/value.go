package recalc

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
)

type kind uint8

const (
	unknown kind = iota // an error, or something that is not computed
	blank
	number
	text
	logical
	cells // a range, which only a function can take
)

type value struct {
	kind   kind
	number float64 // 0 or 1 for a logical
	text   string
	source *source // of a value that is a bare reference
}

func numberValue(n float64) value {
	if math.IsNaN(n) || math.IsInf(n, 0) {
		return value{}
	}
	return value{kind: number, number: n}
}

func textValue(s string) value {
	if len(s) > mostTextBytes {
		return value{}
	}
	return value{kind: text, text: s}
}

func logicalValue(b bool) value {
	if b {
		return value{kind: logical, number: 1}
	}
	return value{kind: logical}
}

func valueOf(cell grid.Cell) value {
	switch {
	case cell.Kind == grid.Error:
		return value{}
	case cell.Kind != grid.Text, cell.Number != 0: // a number formatted with ± is text with its value kept
		return numberValue(cell.Number)
	case cell.Text == book.BoolCell(true).Text, cell.Text == book.BoolCell(false).Text:
		return logicalValue(cell.Text == book.BoolCell(true).Text)
	}
	return textValue(cell.Text)
}

func (v value) isScalar() bool { return v.kind != unknown && v.kind != cells }

// figure is the value in arithmetic, or NaN. Whether a text such as 0,5 counts depends on the user's
// system, so only whole numbers do.
func (v value) figure() float64 {
	if v.kind == text {
		if n, err := strconv.Atoi(v.text); err == nil {
			return float64(n)
		}
	}
	if v.kind == text || !v.isScalar() {
		return math.NaN()
	}
	return v.number
}

func (v value) spelled() string {
	switch v.kind {
	case number:
		return book.Style{}.Number(v.number, book.Epoch1899).Text
	case logical:
		return book.BoolCell(v.number != 0).Text
	}
	return v.text
}

func apply(operator string, a, b value) value {
	if !a.isScalar() || !b.isScalar() {
		return value{}
	}
	switch x, y := a.figure(), b.figure(); operator {
	case "+":
		return numberValue(x + y)
	case "-":
		return numberValue(x - y)
	case "*":
		return numberValue(x * y)
	case "/":
		return numberValue(x / y)
	case "^":
		if x == 0 && y == 0 || math.IsNaN(x+y) { // math.Pow gives 1 for some of these
			return value{}
		}
		return numberValue(math.Pow(x, y))
	case "&":
		return textValue(a.spelled() + b.spelled())
	}
	order := compare(a, b)
	return logicalValue(order < 0 && strings.Contains(operator, "<") || order > 0 && strings.Contains(operator, ">") ||
		order == 0 && strings.Contains(operator, "="))
}

// compare orders numbers before texts before logicals, numbers by 15 digits and texts without case.
// A blank is the zero of the other value's kind.
func compare(a, b value) int {
	switch {
	case a.kind != b.kind && a.kind != blank && b.kind != blank:
		return cmp.Compare(a.kind, b.kind)
	case a.kind == text, b.kind == text:
		return cmp.Compare(strings.ToLower(a.text), strings.ToLower(b.text))
	case a.spelled() == b.spelled():
		return 0
	}
	return cmp.Compare(a.number, b.number)
}
