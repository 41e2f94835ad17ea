package part

import (
	"math"
	"time"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/locale"
	"dimchain/report/record"
)

// Writer makes the cells and blocks of a document in one language.
type Writer struct {
	*locale.Printer
}

// Words is a cell of plain text.
func Words(s string) doc.Cell { return doc.Cell{Text: doc.Plain(s)} }

// Say is a paragraph of plain text.
func Say(s string) doc.Paragraph { return doc.Paragraph{Text: doc.Plain(s)} }

// Aside is a paragraph of small plain text.
func Aside(s string) doc.Paragraph { return doc.Paragraph{Text: doc.Plain(s), Small: true} }

// TextColumn is a column of words. The title may hold markup.
func TextColumn(title string) doc.Column { return doc.Column{Title: doc.Markup(title)} }

// FigureColumn is a column of figures. The title may hold markup.
func FigureColumn(title string) doc.Column {
	return doc.Column{Title: doc.Markup(title), Align: doc.Right}
}

func figure(text string, n doc.Number) doc.Cell {
	if math.IsNaN(n.Value) || math.IsInf(n.Value, 0) {
		return Words("—")
	}
	return doc.Cell{Text: doc.Plain(text), Number: &n}
}

// Figure is a cell with a fixed number of decimals.
func (w Writer) Figure(x float64, decimals int) doc.Cell {
	return figure(w.Fixed(x, decimals), doc.Number{Value: float64(record.Length(x)), Decimals: decimals})
}

// Exact is a cell with as many decimals as the figure needs: for figures that the user gave.
func (w Writer) Exact(x float64) doc.Cell {
	return figure(w.Num(x), doc.Number{Value: float64(record.Length(x)), Decimals: -1})
}

// Deviation is a Figure with its sign shown and a bare 0.
func (w Writer) Deviation(x float64, decimals int) doc.Cell {
	return figure(locale.Signed(w.Fixed(x, decimals)), doc.Number{Value: float64(record.Length(x)), Decimals: decimals, Signed: true})
}

// Count is a cell with a whole number.
func (w Writer) Count(n int) doc.Cell { return figure(w.Int(n), doc.Number{Value: float64(n)}) }

// Day is a cell with a date. The workbook keeps the time of day too.
func (w Writer) Day(t time.Time) doc.Cell {
	const unixEpoch, day = 25569, 86400
	return figure(w.Date(t), doc.Number{Value: unixEpoch + float64(t.Unix())/day, Date: true})
}

// Share is a cell that shows 0.25 as 25.0 %.
func (w Writer) Share(share float64) doc.Cell {
	return figure(w.Fixed(100*share, 1)+"\u00a0%", doc.Number{Value: share, Decimals: 1, Percent: true})
}

// Drawn sets a size as on a drawing: the class, then ± or stacked deviations.
func (w Writer) Drawn(s calc.Size, class string) doc.Text {
	upper, lower := w.Num(s.Upper), w.Num(s.Lower)
	head, tail := w.Num(s.Nominal), ""
	if class != "" {
		head, tail = head+class+"(", ")"
	}
	switch {
	case upper == "0" && lower == "0":
		return doc.Plain(w.Num(s.Nominal))
	case lower == "−"+upper:
		return doc.Plain(head + "±" + upper + tail)
	default:
		return append(doc.Text{{Text: head, Upper: locale.Signed(upper), Lower: locale.Signed(lower)}}, doc.Plain(tail)...)
	}
}

// VerdictCell names a verdict in its tone.
func (w Writer) VerdictCell(v calc.Verdict) doc.Cell {
	return doc.Cell{Text: doc.Plain(w.T("verdict-" + string(v))), Tone: Tone(v), Bold: Tone(v) == doc.Bad}
}

// Tone is the colour of a verdict.
func Tone(v calc.Verdict) doc.Tone {
	switch v {
	case calc.Pass:
		return doc.Good
	case calc.PassProbabilistic, calc.PassCompensated:
		return doc.Caution
	case calc.Fail, record.Unsolved:
		return doc.Bad
	default:
		return doc.Neutral
	}
}
