package book

import (
	"math"
	"strings"

	"dimchain/reader/grid"
)

// NumberFormats holds the styles of a workbook's own number formats by id.
type NumberFormats map[int]Style

// Style gives the style of a format, the built-in ones of ECMA-376 part 1, 18.8.30 included.
func (f NumberFormats) Style(id int) Style {
	if style, ok := f[id]; ok {
		return style
	}
	switch {
	case id == 9:
		return Style{Kind: grid.Percent}
	case id == 10:
		return Style{Kind: grid.Percent, Decimals: 2}
	case id == 2, id == 4, id == 7, id == 8, id == 39, id == 40, id == 43, id == 44:
		return Style{Decimals: 2}
	case 14 <= id && id <= 22, 27 <= id && id <= 36, 45 <= id && id <= 47, 50 <= id && id <= 58, 71 <= id && id <= 81:
		return Style{Kind: grid.Date}
	}
	return Style{}
}

// ParseNumberFormat reads a format code such as 0.00% or dd.mm.yyyy, by its section for positive numbers.
func ParseNumberFormat(code string) Style {
	symbols := formatSymbols(strings.ToLower(code))
	style := Style{PlusMinus: strings.HasPrefix(strings.TrimLeft(code, `"\ `), "±")}
	switch {
	case strings.Contains(symbols, "general"), strings.Contains(symbols, "e+"), strings.Contains(symbols, "e-"):
		return style
	// Letters beside figure places are a unit that some writer left unquoted, as in 0.00 mm.
	case strings.ContainsAny(symbols, "ymdhs") && (!strings.ContainsAny(symbols, "0#") || strings.Contains(symbols, "s.0")):
		return Style{Kind: grid.Date}
	}
	if strings.Contains(symbols, "%") {
		style.Kind = grid.Percent
	}
	_, fraction, _ := strings.Cut(symbols, ".")
	style.Decimals = uint8(min(len(fraction)-len(strings.TrimLeft(fraction, "0#?")), math.MaxUint8))
	return style
}

// formatSymbols gives the first section of a code without its literal text, colours and conditions.
func formatSymbols(code string) string {
	var symbols []byte
	for i := 0; i < len(code) && code[i] != ';'; i++ {
		switch code[i] {
		case '\\', '_', '*':
			i++
		case '"':
			literal, _, _ := strings.Cut(code[i+1:], `"`)
			i += len(literal) + 1
		case '[':
			inner, _, _ := strings.Cut(code[i+1:], "]")
			if strings.Trim(inner, "hms") == "" { // elapsed time
				symbols = append(symbols, inner...)
			}
			i += len(inner) + 1
		default:
			symbols = append(symbols, code[i])
		}
	}
	return string(symbols)
}
