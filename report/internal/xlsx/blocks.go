package xlsx

import (
	"math"
	"strconv"
	"strings"

	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/xlsx/chart"
)

const (
	blockGap   = 8
	sectionGap = 14
	// figureRow is the height of the rows under a chart; tall ones would make scrolling jump.
	figureRow = 40
	// shortTable is the number of rows up to which a table is kept on one printed page.
	shortTable = 12
	signLine   = "____________________"
)

func (p *page) last() *pageRow { return &p.rows[len(p.rows)-1] }

// gap leaves room above what comes next, unless a heading or room is there already.
func (p *page) gap(height float64) {
	switch {
	case len(p.rows) == 0 || p.last().bound:
	case p.last().slots == nil && p.last().height < figureRow:
		p.last().height = max(p.last().height, height)
	default:
		p.rows = append(p.rows, pageRow{height: height})
	}
}

func (p *page) add(cells []doc.Cell, slots []slot) *pageRow {
	height := 0.0
	for j := range cells {
		height = max(height, cellHeight(&cells[j], slots[j].look.on(&cells[j]), p.slotWidth(slots[j])))
	}
	p.rows = append(p.rows, pageRow{height: max(height, cellHeight(&doc.Cell{}, bodyLook, 1)), cells: cells, slots: slots})
	return p.last()
}

// across adds text over the whole width, merged over several rows if one cannot be tall enough.
func (p *page) across(text doc.Text, l look) *pageRow {
	row := p.add([]doc.Cell{{Text: text}}, []slot{{1, len(p.edges), l}})
	row.below = int(row.height / tallestRow)
	row.height = math.Ceil(row.height / float64(row.below+1))
	next := pageRow{height: row.height, slots: row.slots, below: -1}
	for range row.below {
		p.rows = append(p.rows, next)
	}
	return p.last()
}

func (p *page) letterhead(d *doc.Document) {
	if p.logo = readLogo(d.Logo); p.logo != nil || d.Organisation != "" {
		l := prose(bodySize, doc.Muted, false)
		l.frame = frame{colour: thinFrame.colour, sides: bottomSide}
		if p.logo != nil {
			l.align = doc.Right
		}
		text := doc.Plain(d.Organisation)
		row := p.across(text, l)
		if p.logo != nil {
			text = wrapped(text, l.font, p.width()-p.logo.width-2*cellPadding)
			p.rows[0].cells[0].Text = text
			row.height = max(cellHeight(&p.rows[0].cells[0], l, p.width()), p.logo.height+2*logoMargin)
		}
	}
	if d.Title != "" {
		p.across(doc.Plain(d.Title), prose(titleSize, doc.Accent, true)).height += blockGap
	}
}

// wrapped breaks plain text into lines no wider than width, to keep it clear of the logo.
func wrapped(text doc.Text, f font, width float64) doc.Text {
	var lines []string
	for word := range strings.FieldsSeq(text.String()) {
		if last := len(lines) - 1; last >= 0 && lineCount(doc.Plain(lines[last]+" "+word), f, width) == 1 {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return doc.Plain(strings.Join(lines, "\n"))
}

func (p *page) section(s doc.Section, first bool) {
	if s.Title != "" && !first {
		p.gap(sectionGap)
	}
	start := len(p.rows)
	if s.Title != "" {
		l := prose(partSize, doc.Accent, true)
		if s.Level == 0 {
			l.size, l.frame = chapterSize, frame{colour: l.colour, sides: bottomSide}
		}
		p.across(doc.Plain(s.Title), l).bound = true
		if s.Level == 0 {
			p.rows = append(p.rows, pageRow{height: blockGap, bound: true})
		}
	}
	for _, block := range s.Blocks {
		p.block(block)
	}
	if s.NewPage && !first && start < len(p.rows) {
		p.rows[start].newPage = true
	}
}

func (p *page) block(block doc.Block) {
	switch b := block.(type) {
	case doc.Paragraph:
		l := prose(bodySize, doc.Neutral, false)
		if b.Small {
			l = prose(smallSize, doc.Muted, false)
		}
		p.gap(blockGap / 2)
		p.across(b.Text, l)
	case doc.Banner:
		p.banner(b)
	case doc.List:
		p.list(b)
	case doc.Equation:
		p.equation(b)
	case doc.Signatures:
		p.signatures()
	case doc.Table:
		p.table()
	case doc.Chart:
		p.chart(b)
	}
}

func (p *page) caption(text string) {
	if p.gap(blockGap); text != "" {
		p.across(doc.Plain(text), prose(bodySize, doc.Neutral, true)).bound = true
	}
}

func (p *page) banner(b doc.Banner) {
	p.gap(blockGap)
	framed := func(l look, open sides, shares bool) look {
		l.fill, l.padded, l.frame = palette[b.Tone].wash, true, frame{palette[b.Tone].ink, allSides, true}
		if shares {
			l.frame.sides &^= open
		}
		return l
	}
	if b.Title != "" {
		row := p.across(doc.Plain(b.Title), framed(prose(chapterSize, b.Tone, true), bottomSide, b.Text != ""))
		row.height, row.bound = row.height+blockGap, b.Text != ""
	}
	if b.Text != "" {
		p.across(doc.Plain(b.Text), framed(prose(bodySize, doc.Neutral, false), topSide, b.Title != "")).height += blockGap
	}
	p.gap(blockGap)
}

func (p *page) list(l doc.List) {
	p.caption(l.Title)
	for i, item := range l.Items {
		marker := "• "
		if l.Numbered {
			marker = strconv.Itoa(i+1) + ". "
		}
		p.across(doc.Plain(marker+item), prose(bodySize, doc.Neutral, false))
	}
}

func (p *page) equation(e doc.Equation) {
	p.gap(blockGap / 2)
	l := prose(bodySize, doc.Neutral, false)
	if e.Label != "" {
		p.across(doc.Plain(e.Label), l).bound = len(e.Lines) > 0
	}
	l.padded = true
	for i, line := range e.Lines {
		p.across(line, l).bound = i < len(e.Lines)-1
	}
}

// signatureTable is the lines to sign on, each followed by its captions.
func signatureTable(s doc.Signatures) doc.Table {
	var t doc.Table
	for _, signer := range s.Signers {
		blank, name := doc.Cell{Text: doc.Plain(signLine)}, doc.Cell{Text: doc.Plain(signer.Name)}
		if signer.Name == "" {
			name = blank
		}
		captions := []doc.Cell{{}}
		for _, caption := range s.Captions {
			captions = append(captions, doc.Cell{Text: doc.Plain(caption)})
		}
		date := doc.Cell{Text: doc.Plain(signLine[:len(signLine)/2])}
		t.Rows = append(t.Rows, []doc.Cell{{Text: doc.Plain(signer.Role)}, blank, name, date}, captions)
	}
	return t
}

func (p *page) nextTable() *tablePlan {
	t := p.tables[0]
	p.tables = p.tables[1:]
	return t
}

func (p *page) signatures() {
	t := p.nextTable()
	if len(t.Rows) == 0 {
		return
	}
	slots := func(l look) []slot {
		return t.slots(p.edges, func(j int) look {
			if j > 0 {
				l.align = doc.Centre
			}
			return l
		})
	}
	lines, captions := slots(prose(bodySize, doc.Neutral, false)), slots(prose(smallSize, doc.Muted, false))
	p.gap(sectionGap)
	for i := 0; i < len(t.Rows); i += 2 {
		p.rows = append(p.rows, pageRow{height: blockGap, bound: true})
		p.add(t.Rows[i], lines).bound = true
		row := p.add(t.Rows[i+1], captions)
		row.height, row.bound = row.height-blockGap/2, i+2 < len(t.Rows)
	}
}

func (p *page) table() {
	t := p.nextTable()
	if len(t.demands) == 0 {
		return
	}
	p.caption(t.Caption)
	first := len(p.rows) + 1
	if hasHeader(&t.Table) {
		titles := make([]doc.Cell, len(t.Columns))
		for j, c := range t.Columns {
			titles[j].Text = c.Title
		}
		p.add(titles, t.slots(p.edges, func(int) look { return headerLook })).bound = len(t.Rows) > 0
	}
	slots := t.slots(p.edges, func(j int) look { return columnLook(&t.Table, j) })
	for i, cells := range t.Rows {
		p.add(cells, slots).bound = i < len(t.Rows)-1 && (i == 0 || len(t.Rows) <= shortTable)
	}
	if t == p.main {
		p.filter = grid.Area{From: grid.Address{Row: first, Col: 1}, To: grid.Address{Row: len(p.rows), Col: len(p.edges)}}
	}
	p.gap(blockGap)
}

func (p *page) chart(c doc.Chart) {
	if chart.Empty(&c) {
		return
	}
	p.caption(c.Caption)
	rows := int(math.Ceil(chart.Height(&c, p.width()) / figureRow))
	p.figures = append(p.figures, figure{c, len(p.rows) + 1, len(p.rows) + rows, float64(rows) * figureRow})
	for i := range rows {
		p.rows = append(p.rows, pageRow{height: figureRow, bound: i < rows-1})
	}
}
