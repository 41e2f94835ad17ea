package forms

import (
	"math"
	"strconv"
	"strings"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
)

// tidy drops binary noise. Unlike a printed figure it keeps every digit of a small one, such as a
// wear of 10⁻⁹ an hour.
func tidy(x float64) float64 {
	const digits = 14
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64)
	return x + 0
}

func (s *sheet) digits(x float64) string {
	text := strings.Replace(strconv.FormatFloat(tidy(x), 'f', -1, 64), "-", "−", 1)
	if s.Language() == "ru" {
		return strings.Replace(text, ".", ",", 1)
	}
	return text
}

func (s *sheet) number(x float64) doc.Cell {
	return doc.Cell{Text: doc.Plain(s.digits(x)), Number: &doc.Number{Value: tidy(x), Decimals: -1}}
}

// optional is an empty cell for 0, which in calc stands for a default.
func (s *sheet) optional(x float64) doc.Cell {
	if x == 0 {
		return doc.Cell{}
	}
	return s.number(x)
}

func (s *sheet) deviation(x float64, decimals int) doc.Cell {
	cell := s.number(x)
	cell.Number.Signed, cell.Number.Decimals = true, decimals
	return cell
}

// spread is a number where there is no ±, unless both figures are asked for.
func (s *sheet) spread(value *calc.Spread, scale float64, both bool) doc.Cell {
	switch {
	case value == nil:
		return doc.Cell{}
	case value.Half == 0 && !both:
		return s.number(scale * value.Mean)
	default:
		return part.Words(s.digits(scale*value.Mean) + " ± " + s.digits(scale*value.Half))
	}
}

// notation writes a size in one cell, with a mark such as ° after each figure.
func (s *sheet) notation(size calc.Size, mark string) string {
	nominal := s.digits(size.Nominal) + mark
	if size.Upper == -size.Lower {
		return nominal + " ±" + s.digits(size.Upper) + mark
	}
	return nominal + " " + locale.Signed(s.digits(size.Upper)) + mark + "/" + locale.Signed(s.digits(size.Lower)) + mark
}

// placesOf gives the decimals of a last digit such as 0.01.
func placesOf(resolution float64) int { return max(0, int(math.Round(-math.Log10(resolution)))) }

// fits reports whether the figures lose nothing when shown with that many decimals.
func fits(places int, figures ...float64) bool {
	for _, x := range figures {
		if scaled := x * math.Pow10(places); math.Abs(scaled-math.Round(scaled)) > 1e-6 {
			return false
		}
	}
	return true
}
