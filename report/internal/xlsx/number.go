package xlsx

import (
	"math"
	"strconv"
	"strings"

	"dimchain/report/internal/doc"
)

const (
	mostDecimals = 20
	// epochGap is the days from 1899-12-30 to 1904-01-01.
	epochGap = 1462
	zeros    = "0.00000000000000000000"
)

// storedNumber is the number that a cell holds; nil for one that a workbook cannot hold.
func storedNumber(c *doc.Cell) *doc.Number {
	if c.Number == nil || math.IsNaN(c.Number.Value) || math.IsInf(c.Number.Value, 0) {
		return nil
	}
	return c.Number
}

// shownValue is the number that the reader sees.
func shownValue(n *doc.Number) float64 {
	if n.Percent {
		return 100 * n.Value
	}
	return n.Value
}

// decimals is how many places are shown. Where they are free, binary noise does not count.
func decimals(n *doc.Number) int {
	if n.Decimals >= 0 {
		return min(n.Decimals, mostDecimals)
	}
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(math.Abs(shownValue(n)), 'e', 9, 64), "e")
	power, _ := strconv.Atoi(exponent)
	return min(max(len(strings.TrimRight(mantissa, "0"))-2-power, 0), mostDecimals)
}

func hasTime(n *doc.Number) bool { return n.Value != math.Trunc(n.Value) }

// numberFormat is the format code; empty for General. Free decimals stay General, so that an edit
// is never shown rounded, except where General would turn to an exponent.
func numberFormat(n *doc.Number, language string) string {
	if n.Date {
		return dateFormat(n, language)
	}
	code := ""
	if size := math.Abs(n.Value); n.Decimals >= 0 || n.Percent || 0 < size && size < 1e-4 {
		code = strings.TrimSuffix(zeros[:2+decimals(n)], ".")
	}
	switch {
	case n.Open && n.Decimals == 0:
		code = "" // 0.## would show a whole number with a point after it
	case n.Open && n.Decimals > 0:
		code += "##"
	}
	unit := ""
	if n.Percent {
		unit = `\ %`
	}
	if !n.Signed {
		return code + unit
	}
	if code == "" {
		code = "General"
	}
	return `\+` + code + unit + `;\-` + code + unit + `;0` + unit
}

func dateFormat(n *doc.Number, language string) string {
	code := `yyyy\-mm\-dd`
	if language == "ru" {
		code = `dd\.mm\.yyyy`
	}
	switch {
	case !hasTime(n):
		return code
	case n.Value < 1:
		return "hh:mm:ss"
	default:
		return code + `\ hh:mm`
	}
}

// numberWidth is the room in pixels that keeps a number from showing as ####.
func numberWidth(n *doc.Number, f font) float64 {
	digits := 0.0
	switch {
	case n.Date && hasTime(n):
		digits = 15
	case n.Date:
		digits = 9.5
	default:
		size := math.Abs(shownValue(n))
		digits = math.Floor(math.Log10(max(size+0.5, 1))) + 1
		if places := decimals(n); places > 0 {
			digits += 0.5 + float64(places)
		}
		if n.Signed || n.Value < 0 {
			digits++
		}
		if n.Percent {
			digits += 2.2
		}
	}
	return digits * f.scale() * float64(advance('0'))
}
