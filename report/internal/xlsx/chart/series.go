package chart

import (
	"dimchain/report/internal/doc"
	"dimchain/report/internal/xlsx/ooxml"
)

// Line widths, in the 914,400ths of an inch that drawings are measured in.
const (
	pixel      = 9525
	hairline   = 6350
	thinLine   = 12700
	boldLine   = 19050
	widestLine = 20116800
)

const (
	// mostLabels is the number of points past which their labels would cover one another.
	mostLabels = 60
	// manyPoints is the number of points from which markers and lines are drawn fine.
	manyPoints = 150
)

var (
	dashes  = [...]string{doc.Solid: "solid", doc.Dashed: "dash", doc.Dotted: "sysDot"}
	markers = [...]string{"circle", "square", "diamond", "triangle"}
)

func (w *writer) fill(colour string) *ooxml.Buffer {
	return w.Raw(`<a:solidFill><a:srgbClr val="`, colour, `"/></a:solidFill>`)
}

// stroke writes a line style after the given markup.
func (w *writer) stroke(before string, width int, colour string, dash doc.Dash) *ooxml.Buffer {
	w.Raw(before, `<a:ln w="`).Int(width).Raw(`" cap="flat">`)
	return w.fill(colour).Raw(`<a:prstDash val="`, dashes[dash], `"/></a:ln>`)
}

func (w *writer) openSeries(t trace) {
	w.Raw(`<c:ser><c:idx val="`).Int(w.written).Raw(`"/><c:order val="`).Int(w.written).Raw(`"/>`)
	if t.Name == "" {
		w.unnamed = append(w.unnamed, w.written)
	} else {
		name := []string{ooxml.Clip(t.Name, longestText)}
		writeValues(w.Raw(`<c:tx>`), "str", w.data.Texts(name), name).Raw(`</c:tx>`)
	}
	w.written++
}

func (w *writer) bar(t trace) {
	w.openSeries(t)
	w.Raw(`<c:spPr>`)
	w.fill(t.colour.area)
	w.stroke("", hairline, t.colour.line, t.Dash).Raw(`</c:spPr><c:invertIfNegative val="0"/>`)
	if w.stacked {
		w.labels(t, "ctr")
	} else {
		w.labels(t, "outEnd")
	}
	w.values(t)
	w.Raw(`</c:ser>`)
}

func (w *writer) line(t trace) {
	w.openSeries(t)
	width, size := boldLine, 5
	if t.rule || len(t.Y) >= manyPoints && t.Shape != doc.Line {
		width, size = thinLine, 2
	}
	switch {
	case t.Shape == doc.Points:
		w.Raw(`<c:spPr><a:ln w="19050"><a:noFill/></a:ln></c:spPr>`)
	case t.width > 0:
		// Limits must show through: Excel draws the first series under the others, LibreOffice over them.
		w.Raw(`<c:spPr><a:ln w="`).Int(int(min(t.width*pixel, widestLine))).Raw(`" cap="flat"><a:solidFill><a:srgbClr val="`, t.colour.line)
		w.Raw(`"><a:alpha val="40000"/></a:srgbClr></a:solidFill></a:ln></c:spPr>`)
	default:
		w.stroke(`<c:spPr>`, width, t.colour.line, t.Dash).Raw(`</c:spPr>`)
	}
	if t.Shape == doc.Points || t.Shape == doc.LinePoints {
		w.Raw(`<c:marker><c:symbol val="`, markers[(w.written-1)%len(markers)], `"/><c:size val="`).Int(size).Raw(`"/><c:spPr>`)
		w.fill(t.colour.line)
		w.stroke("", hairline, t.colour.line, doc.Solid).Raw(`</c:spPr></c:marker>`)
	} else {
		w.Raw(`<c:marker><c:symbol val="none"/></c:marker>`)
	}
	w.labels(t, "t")
	if t.hangs {
		w.Raw(`<c:errBars><c:errDir val="y"/><c:errBarType val="minus"/><c:errValType val="fixedVal"/><c:noEndCap val="1"/>`)
		w.Raw(`<c:val val="`, w.y.spell(w.y.max-w.y.min), `"/>`)
		w.stroke(`<c:spPr>`, width, t.colour.line, t.Dash).Raw(`</c:spPr></c:errBars>`)
	}
	w.values(t)
	w.Raw(`<c:smooth val="0"/></c:ser>`)
}

func (w *writer) values(t trace) {
	numbers := func(tag string, figures []string) {
		writeValues(w.Raw("<c:", tag, ">"), "num", w.data.Numbers(figures), figures).Raw("</c:", tag, ">")
	}
	if w.plot.categories == nil {
		numbers("xVal", w.x.spellAll(t.X))
		numbers("yVal", w.y.spellAll(t.Y))
		return
	}
	w.Raw(`<c:cat>`, w.categories, `</c:cat>`)
	numbers("val", w.y.spellAll(t.Y))
}

// writeValues writes a reference with a copy of its values, for viewers that read only the copy.
// Kind is "num" or "str".
func writeValues(b *ooxml.Buffer, kind, reference string, values []string) *ooxml.Buffer {
	b.Raw("<c:", kind, "Ref><c:f>").Text(reference).Raw("</c:f><c:", kind, `Cache><c:ptCount val="`).Int(len(values)).Raw(`"/>`)
	for i, value := range values {
		if value != "" {
			b.Raw(`<c:pt idx="`).Int(i).Raw(`"><c:v>`).Text(value).Raw(`</c:v></c:pt>`)
		}
	}
	return b.Raw("</c:", kind, "Cache></c:", kind, "Ref>")
}

func (w *writer) labels(t trace, position string) {
	var shown []int
	for i, label := range t.Labels[:min(len(t.Labels), len(t.Y))] {
		if label != "" && finite(t.Y[i]) {
			shown = append(shown, i)
		}
	}
	if len(shown) == 0 || len(shown) > mostLabels {
		return
	}
	show := func(value string) {
		w.Raw(`<c:showLegendKey val="0"/><c:showVal val="`, value,
			`"/><c:showCatName val="0"/><c:showSerName val="0"/><c:showPercent val="0"/><c:showBubbleSize val="0"/>`)
	}
	w.Raw(`<c:dLbls>`)
	for _, i := range shown {
		w.Raw(`<c:dLbl><c:idx val="`).Int(i).Raw(`"/><c:tx><c:rich><a:bodyPr wrap="none"/><a:p><a:r><a:rPr sz="800"/><a:t>`)
		w.Text(ooxml.Clip(t.Labels[i], longestText)).Raw(`</a:t></a:r></a:p></c:rich></c:tx><c:dLblPos val="`, position, `"/>`)
		show("1")
		w.Raw(`</c:dLbl>`)
	}
	show("0")
	w.Raw(`</c:dLbls>`)
}
