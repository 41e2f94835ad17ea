package xlsx

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"dimchain/report/internal/doc"
	"dimchain/report/internal/xlsx/ooxml"
)

var styleOrder = strings.Fields("numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst")

const (
	typeface = "Arial"
	// Ids below this one belong to the built-in number formats.
	firstCustomFormat = 164
)

// styles adds to a workbook's style sheet. An entry that is already there, as after an earlier
// run, is used again.
type styles struct {
	outline                          *ooxml.Outline
	fonts, fills, borders, xfs, dxfs styleList
	formats                          styleList
	formatIDs                        map[string]int
	nextFormat                       int
	known                            map[look]int
	// digit is the width in pixels of a digit of the workbook's first font: the unit of column widths.
	digit float64
}

type styleList struct {
	name  string
	items []string
	index map[string]int
}

func (l *styleList) id(item string) int {
	id, found := l.index[item]
	if !found {
		id = len(l.items)
		l.items, l.index[item] = append(l.items, item), id
	}
	return id
}

func (s *styles) load(name string, required ...string) styleList {
	l := styleList{name: name, index: map[string]int{}}
	for e := range s.outline.Get(name).Children() {
		l.index[e.Raw] = len(l.items)
		l.items = append(l.items, e.Raw)
	}
	for _, item := range required[min(len(l.items), len(required)):] {
		l.index[item] = len(l.items)
		l.items = append(l.items, item)
	}
	return l
}

func (r *renderer) loadStyles() error {
	part, _ := r.parts.Get(r.stylesPart)
	outline, err := ooxml.NewOutline(cmp.Or(strings.TrimSpace(part), "<styleSheet/>"), styleOrder)
	if err != nil {
		return err
	}
	s := &styles{outline: outline, known: map[look]int{}, nextFormat: firstCustomFormat}
	s.formatIDs = map[string]int{"": 0, textFormat: 49}
	s.formats, s.dxfs = s.load("numFmts"), s.load("dxfs")
	s.fonts = s.load("fonts", fontXML(bodyFont))
	// Excel takes the first two fills to be these, whatever the file says.
	s.fills = s.load("fills", `<fill><patternFill patternType="none"/></fill>`, `<fill><patternFill patternType="gray125"/></fill>`)
	s.borders = s.load("borders", borderXML(frame{}))
	s.xfs = s.load("cellXfs", `<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>`)
	s.store(s.load("cellStyleXfs", `<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>`))
	s.store(s.load("cellStyles", `<cellStyle name="Normal" xfId="0" builtinId="0"/>`))
	for e := range outline.Get("numFmts").Children() {
		s.formatIDs[e.Attr("formatCode")] = e.Int("numFmtId")
		s.nextFormat = max(s.nextFormat, e.Int("numFmtId")+1)
	}
	// Formats of conditional styles share the ids, but are listed only there.
	for e := range outline.Get("dxfs").Children() {
		s.nextFormat = max(s.nextFormat, e.Child("numFmt").Int("numFmtId")+1)
	}
	s.digit = digitWidth(ooxml.Own(s.fonts.items[0]))
	r.styles = s
	return nil
}

func digitWidth(font ooxml.Element) float64 {
	em := 0.556
	switch font.Child("name").Attr("val") {
	case "Calibri", "Carlito", "Times New Roman", "Liberation Serif", "Aptos Narrow":
		em = 0.505
	}
	return max(4, math.Round(em*pixelsPerPoint*cmp.Or(font.Child("sz").Float("val"), bodySize)))
}

// id is the index of the cell format with that look.
func (s *styles) id(l look) int {
	id, found := s.known[l]
	if found {
		return id
	}
	fill := 0
	if l.fill != "" {
		fill = s.fills.id(`<fill><patternFill patternType="solid"><fgColor rgb="FF` + l.fill + `"/><bgColor indexed="64"/></patternFill></fill>`)
	}
	var b ooxml.Buffer
	b.Grow(256)
	b.Raw(`<xf numFmtId="`).Int(s.formatID(l.format)).Raw(`" fontId="`).Int(s.fonts.id(fontXML(l.font)))
	b.Raw(`" fillId="`).Int(fill).Raw(`" borderId="`).Int(s.borders.id(borderXML(l.frame))).Raw(`" xfId="0"`)
	if l.quoted {
		b.Raw(` quotePrefix="1"`)
	}
	b.Raw(` applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment`)
	switch {
	case l.align == doc.Centre:
		b.Raw(` horizontal="center"`)
	case l.align == doc.Right:
		b.Raw(` horizontal="right"`)
	case l.padded:
		b.Raw(` horizontal="left"`)
	}
	if b.Raw(` vertical="center"`); l.wrap {
		b.Raw(` wrapText="1"`)
	}
	if l.padded {
		b.Raw(` indent="1"`)
	}
	id = s.xfs.id(b.Raw(`/></xf>`).String())
	s.known[l] = id
	return id
}

func (s *styles) formatID(code string) int {
	id, found := s.formatIDs[code]
	if !found {
		id = s.nextFormat
		s.formatIDs[code] = id
		s.nextFormat++
		var b ooxml.Buffer
		s.formats.id(b.Raw(`<numFmt numFmtId="`).Int(id).Raw(`" formatCode="`).Text(code).Raw(`"/>`).String())
	}
	return id
}

// markID is the index of the conditional style that washes a cell in a tone.
func (s *styles) markID(tone doc.Tone) int {
	return s.dxfs.id(`<dxf><fill><patternFill><bgColor rgb="FF` + palette[tone].wash + `"/></patternFill></fill></dxf>`)
}

func fontXML(f font) string {
	var b ooxml.Buffer
	b.Grow(128)
	if b.Raw("<font>"); f.bold {
		b.Raw("<b/>")
	}
	if f.underlined {
		b.Raw("<u/>")
	}
	return b.Raw(`<sz val="`).Int(f.size).Raw(`"/><color rgb="FF`, f.colour, `"/><name val="`+typeface+`"/><family val="2"/></font>`).String()
}

func borderXML(f frame) string {
	weight := "thin"
	if f.heavy {
		weight = "medium"
	}
	var b ooxml.Buffer
	b.Grow(256)
	b.Raw("<border>")
	for i, side := range [...]string{"left", "right", "top", "bottom"} {
		if f.sides&(1<<i) == 0 {
			b.Raw("<", side, "/>")
		} else {
			b.Raw("<", side, ` style="`, weight, `"><color rgb="FF`, f.colour, `"/></`, side, ">")
		}
	}
	return b.Raw("<diagonal/></border>").String()
}

func (s *styles) store(l styleList) {
	if len(l.items) > 0 {
		s.outline.Set(s.outline.Fill(l.name, strings.Join(l.items, "")).With("count", strconv.Itoa(len(l.items))))
	}
}

// String is the finished part.
func (s *styles) String() string {
	for _, l := range []styleList{s.formats, s.fonts, s.fills, s.borders, s.xfs, s.dxfs} {
		s.store(l)
	}
	return s.outline.String()
}
