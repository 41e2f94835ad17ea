package locale

import (
	"math"
	"strconv"
	"strings"
	"time"

	"dimchain/calc"
)

// Num prints a figure with as many decimals as it needs, up to ten, which hides binary rounding.
func (p *Printer) Num(x float64) string {
	const significant = 12
	return p.Round(x, min(10, max(0, significant-1-magnitude(x))))
}

// Round prints a figure with at most that many decimals and no trailing zeros.
func (p *Printer) Round(x float64, decimals int) string {
	text := p.Fixed(x, decimals)
	if decimals > 0 {
		text = strings.TrimRight(strings.TrimRight(text, "0"), ".,")
	}
	return text
}

// Fixed prints a figure with exactly that many decimals, halves rounded away from zero as a
// spreadsheet rounds them. A figure that does not exist is a dash.
func (p *Printer) Fixed(x float64, decimals int) string {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return "—"
	}
	nudge := min(1e-7*math.Pow10(-decimals), 1e-11)
	text := strconv.FormatFloat(math.Abs(x)+nudge, 'f', decimals, 64)
	if p.language == "ru" {
		text = strings.Replace(text, ".", ",", 1)
	}
	if x < 0 && strings.ContainsAny(text, "123456789") {
		return "−" + text
	}
	return text
}

// Sig prints a figure to that many significant digits; a whole part is never rounded off.
func (p *Printer) Sig(x float64, digits int) string {
	return p.Round(x, min(12, max(0, digits-1-magnitude(x))))
}

func magnitude(x float64) int {
	if x == 0 || math.IsNaN(x) || math.IsInf(x, 0) {
		return 0
	}
	return int(math.Floor(math.Log10(math.Abs(x))))
}

// Signed makes a deviation of a printed figure: + before a positive one, and a bare 0.
func Signed(figure string) string {
	switch {
	case strings.HasPrefix(figure, "−"), figure == "—":
		return figure
	case !strings.ContainsAny(figure, "123456789"):
		return "0"
	default:
		return "+" + figure
	}
}

// Int prints a count, with thousands set apart from 10 000 up.
func (p *Printer) Int(n int) string {
	if n < 0 {
		return "−" + p.Int(-n)
	}
	text := strconv.Itoa(n)
	if n < 10_000 {
		return text
	}
	separator := ","
	if p.language == "ru" {
		separator = "\u00a0"
	}
	for i := len(text) - 3; i > 0; i -= 3 {
		text = text[:i] + separator + text[i:]
	}
	return text
}

// Percent prints a share, 0.25 as "25 %", with at most that many decimals.
func (p *Printer) Percent(share float64, decimals int) string {
	return p.Round(100*share, decimals) + "\u00a0%"
}

// Unit gives the symbol of a unit.
func (p *Printer) Unit(u calc.Unit) string {
	if u == "" {
		u = calc.Millimetre
	}
	return p.T("unit-" + string(u))
}

// Size prints a size on one line, in a form that the reader takes back: 20 ±0,1 or 20 +0,1/0.
func (p *Printer) Size(s calc.Size) string {
	upper, lower := p.Num(s.Upper), p.Num(s.Lower)
	if lower == "−"+upper || upper == "0" && lower == "0" {
		return p.Num(s.Nominal) + " ±" + upper
	}
	return p.Num(s.Nominal) + " " + Signed(upper) + "/" + Signed(lower)
}

// Range prints limits as "0,2…0,3", or in words where a side is open.
func (p *Printer) Range(r calc.Range, decimals int) string {
	switch {
	case math.IsInf(r.Max, 1):
		return p.T("range-at-least", "min", p.Round(r.Min, decimals))
	case math.IsInf(r.Min, -1):
		return p.T("range-at-most", "max", p.Round(r.Max, decimals))
	default:
		return p.Round(r.Min, decimals) + "…" + p.Round(r.Max, decimals)
	}
}

// Date prints a day: 21.12.2026 in Russian, 2026-12-21 in English.
func (p *Printer) Date(t time.Time) string {
	if p.language == "ru" {
		return t.Format("02.01.2006")
	}
	return t.Format(time.DateOnly)
}

// List joins up to most items with commas and counts the rest.
func (p *Printer) List(items []string, most int) string {
	if len(items) <= most {
		return strings.Join(items, ", ")
	}
	return p.T("list-more", "list", strings.Join(items[:most], ", "), "n", p.Int(len(items)-most))
}
