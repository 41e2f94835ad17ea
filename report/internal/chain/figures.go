package chain

import (
	"math"
	"strings"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
)

const mostDecimals = 9

// decimalsOf counts the decimal places that show x in full, up to most.
func decimalsOf(x float64, most int) int {
	for d := range most {
		if scaled := x * math.Pow10(d); math.Abs(scaled-math.Round(scaled)) < 1e-6 || math.IsInf(x, 0) {
			return d
		}
	}
	return most
}

// significant is the decimal places that give x three significant digits.
func significant(x float64) int {
	if x == 0 || math.IsNaN(x) || math.IsInf(x, 0) {
		return 0
	}
	return min(mostDecimals, max(0, 2-int(math.Floor(math.Log10(math.Abs(x))))))
}

func (b *builder) chooseDecimals() {
	r := b.r
	b.fine = significant(r.Probabilistic.Sigma)
	most := min(mostDecimals, max(4, b.fine+2))
	for i := range r.Links {
		for _, deviation := range []float64{r.Links[i].Upper, r.Links[i].Lower} {
			decimals := decimalsOf(deviation, most+1)
			if decimals > most { // endless, as 10′ in degrees is
				decimals = min(most, significant(deviation))
			}
			b.decimals = max(b.decimals, decimals)
		}
	}
	// A sum of the user's own figures is shown in full. Anything else is rounded.
	if whole := max(decimalsOf(r.WorstCase.Limits().Min, most+1), decimalsOf(r.WorstCase.Limits().Max, most+1)); whole <= most {
		b.fine = max(b.fine, whole)
	}
	if b.required == nil {
		return
	}
	b.fine = max(b.fine, decimalsOf(b.required.Min, most), decimalsOf(b.required.Max, most))
	// A field that fails must not be rounded into one that seems to hold.
	for _, field := range b.fields() {
		for excess := -b.required.Margin(field.Range); field.key != simulated && excess > 0 && excess < math.Pow10(-b.fine) && b.fine < mostDecimals; {
			b.fine++
		}
	}
}

// withUnit joins a figure to its unit; a degree sign takes no space.
func (b *builder) withUnit(figure string, unit calc.Unit) string {
	if unit == calc.Degree {
		return figure + "°"
	}
	return figure + "\u00a0" + b.Unit(unit)
}

// num prints a figure of the closing link, length the same with its unit, and span a range of them.
func (b *builder) num(x float64) string     { return b.Round(x, b.fine) }
func (b *builder) length(x float64) string  { return b.withUnit(b.num(x), b.r.Unit) }
func (b *builder) span(r calc.Range) string { return b.withUnit(b.Range(r, b.fine), b.r.Unit) }
func (b *builder) signed(x float64) string  { return locale.Signed(b.num(x)) }

func (b *builder) unitOf(l *calc.Link) calc.Unit {
	if l.Angular {
		return calc.Degree
	}
	return b.r.Chain.Unit
}

// odds prints a share of assemblies: in per cent down to a thousandth, then in parts per million.
func (b *builder) odds(share float64) string {
	const least = 1e-12
	switch {
	case share == 0:
		return "0"
	case share > 0.999995 && share < 1:
		return "≈" + b.Percent(1, 0)
	case share > 0.999:
		return b.Percent(share, 3)
	case share >= 0.001:
		return b.Sig(100*share, 3) + "\u00a0%"
	case share >= least:
		return b.Sig(1e6*share, 3) + "\u00a0ppm"
	default:
		return b.T("odds-under", "share", b.Num(1e6*least)+"\u00a0ppm")
	}
}

// drawn sets a link's size as on a drawing.
func (b *builder) drawn(l *calc.Link) doc.Text {
	if !l.Angular {
		return b.Drawn(b.shown(l.Size), l.Class)
	}
	nominal, upper, lower := b.angle(l.Nominal), b.angle(l.Upper), b.angle(l.Lower)
	switch {
	case l.Upper == 0 && l.Lower == 0:
		return doc.Plain(nominal)
	case lower == "−"+upper:
		return doc.Plain(nominal + "±" + upper)
	default:
		return doc.Text{{Text: nominal, Upper: locale.Signed(upper), Lower: locale.Signed(lower)}}
	}
}

// angle writes degrees as decimals, unless only minutes write them exactly.
func (b *builder) angle(degrees float64) string {
	const most = 5
	minutes := int(math.Round(math.Abs(degrees) * 60))
	if decimalsOf(degrees, most) < most || decimalsOf(degrees*60, 1) > 0 {
		return b.Round(degrees, most) + "°"
	}
	text := b.Int(minutes%60) + "′"
	if minutes >= 60 {
		text = b.Int(minutes/60) + "°" + text
	}
	if degrees < 0 {
		return "−" + text
	}
	return text
}

// shown cuts the endless decimals of a converted size, such as an ISO tolerance in inches.
func (b *builder) shown(s calc.Size) calc.Size {
	scale := math.Pow10(max(b.decimals+1, b.fine, 5))
	round := func(x float64) float64 { return math.Round(x*scale) / scale }
	return calc.Size{Nominal: round(s.Nominal), Upper: round(s.Upper), Lower: round(s.Lower)}
}

// inLine writes a size for a sentence: 50h10(−0,1), or 50 +0,1/−0,05.
func (b *builder) inLine(l *calc.Link) string {
	if l.Angular {
		return strings.ReplaceAll(b.drawn(l).String(), " ", "\u00a0")
	}
	text := strings.ReplaceAll(b.Size(b.shown(l.Size)), " ", "\u00a0")
	if l.Class == "" {
		return text
	}
	nominal, deviations, _ := strings.Cut(text, "\u00a0")
	return nominal + l.Class + "(" + strings.TrimSuffix(strings.TrimPrefix(deviations, "0/"), "/0") + ")"
}

// sizesInLine lists links with their sizes, as many as a sentence can bear.
func (b *builder) sizesInLine(links []calc.Link, which []int) string {
	const longest = 160
	var items []string
	length := 0
	for n, i := range which {
		if length > longest && n < len(which)-1 {
			return b.T("sizes-more", "list", strings.Join(items, "; "), "n", b.Int(len(which)-n))
		}
		items = append(items, links[i].ID+"\u00a0=\u00a0"+b.inLine(&links[i]))
		length += len([]rune(items[n]))
	}
	return strings.Join(items, "; ")
}

func (b *builder) ids(links []int) string {
	const most = 8
	names := make([]string, len(links))
	for n, i := range links {
		names[n] = b.r.Links[i].ID
	}
	return b.List(names, most)
}

// called names a link in a sentence, with its description where that is short.
func called(l *calc.Link) string {
	const longest = 40
	if l.Description == "" || l.Description == l.ID || len([]rune(l.ID+l.Description)) > longest {
		return l.ID
	}
	return l.ID + " (" + l.Description + ")"
}

func (b *builder) ratio(x float64) string { return locale.Signed(b.Sig(x, 4)) }

func (b *builder) ratioCell(x float64) doc.Cell {
	decimals := decimalsOf(x, max(3, significant(x)+1))
	return doc.Cell{Text: doc.Plain(locale.Signed(b.Fixed(x, decimals))), Number: &doc.Number{Value: x, Decimals: decimals, Signed: true}}
}

// grade names what it takes to make a link.
func (b *builder) grade(l *calc.Link) string {
	if grade, ok := calc.GradeOf(*l, b.r.Chain.Unit); ok && l.Joint == nil {
		return grade.String()
	}
	return "—"
}

// titled adds the closing link's unit to the title of a column or an axis.
func (b *builder) titled(id string) string { return b.T(id) + ", " + b.Unit(b.r.Unit) }

func (b *builder) figureColumns(ids ...string) []doc.Column {
	columns := make([]doc.Column, len(ids))
	for i, id := range ids {
		columns[i] = part.FigureColumn(b.T(id))
	}
	return columns
}
