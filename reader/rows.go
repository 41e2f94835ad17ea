package reader

import (
	"regexp"
	"slices"
	"strings"

	"dimchain/reader/internal/notation"
)

// row is a line of a table that holds a link, the closing link or a total.
type row struct {
	line
	total   bool
	heading Term  // the direction that a line such as "Увеличивающие звенья" above it gives
	apart   bool  // an empty row or a caption stands between it and the link before
	caption field // that caption
	titled  bool  // the name of a chain stands above it
	closing bool  // it looks like the closing link
	second  line  // the lower half of a link that takes two rows
}

var (
	indexedName = regexp.MustCompile(`^\pL{1,3}(?:\d{1,5}|[ΔΣ])['"]?$|^\pL$`)
	closingName = regexp.MustCompile(`^\pL{1,3}0$|^\pL{0,3}[ΔΣ]$|^\pL[δσ]$|^\pLзam$|(?i)^\pL_?delta$`)
)

// rowSorter tells the links of a table from whatever else stands under its header.
type rowSorter struct {
	*reading
	*block
	findings *findings
	sizeCols []*column
	signCols []*column
	nameCols []*column

	rows        []row
	last        int // the row of the last line that belongs to the table
	heading     Term
	headingLine line // left untaken until a link follows: it may be the next table's title
	caption     field
	apart       bool
	titled      bool
	indexed     bool   // every link so far has a name like A1
	plain       bool   // no link so far has a tolerance or a direction
	unsized     []line // named lines without a size since the last link
	finished    bool
}

func (r *reading) sortRows(b *block, n *findings) []row {
	s := rowSorter{reading: r, block: b, findings: n, last: b.bottom(), heading: b.heading, indexed: true, plain: true}
	for i := range b.columns {
		switch c := &b.columns[i]; {
		case c.is(colDimension, ColSize) && b.has(ColNominal, colValue) && !s.holdsFigures(c):
			s.nameCols = append(s.nameCols, c)
		case slices.Contains(sizeTerms, c.term), c.is(deviationTerms...), c.is(colValue, ColMin, ColMax, colHole, colPin):
			s.sizeCols = append(s.sizeCols, c)
		case c.is(ColDirection, ColRatio):
			s.signCols = append(s.signCols, c)
		case c.term == "" && !b.has(sizeTerms...) && !b.has(colValue, ColMin) && s.holdsFigures(c):
			s.sizeCols = append(s.sizeCols, c)
		case c.is(ColID, ColDescription), !c.exact() && !b.has(ColID, ColDescription):
			s.nameCols = append(s.nameCols, c)
		}
	}
	for i, l := range b.body {
		if (i == 0 || len(l.cells) > 3 && (l.cells[0].Text == "1" || l.index == b.resumed+1)) && b.numbering(l) {
			l.take()
			s.last = l.index
			continue
		}
		if len(s.rows) > mostRows {
			l.take()
		} else if s.sort(l); s.finished {
			break
		}
	}
	s.reportUnsized()
	return s.rows
}

// reportUnsized speaks of the lines at the foot of a filled table that have more than a name.
func (s *rowSorter) reportUnsized() {
	for _, l := range s.unsized {
		if e := s.weigh(l); !s.plain && (e.signed || e.words > 0 && len(l.cells) > 1) {
			s.skipUnsized(l)
		}
	}
}

func (s *rowSorter) skipUnsized(l line) {
	s.findings.warn("row-skipped/no-size", at(s.page.address(l.index, l.cells[0].Col)), quote("text", lineText(l)))
	l.take()
}

func (s *rowSorter) holdsFigures(c *column) bool {
	count, figures := s.count(s.sample(), c)
	return 2*figures > count
}

func (s *rowSorter) sort(l line) {
	s.apart = s.apart || len(s.rows) > 0 && l.index > s.lastRow()+1
	e := s.weigh(l)
	switch {
	case len(l.cells) == 1 && s.namesChain(l.cells[0]):
		s.caption, s.titled, s.unsized = s.page.field(l, l.cells[0].Col), true, append(s.unsized, l)
	case s.isSetting(l, e):
		s.apart, s.titled = true, s.titled || s.setting(l.cells[0]).is(SetChainName)
		return
	case s.switchedOff(l):
		s.findings.note("row-switched-off", s.field(l, s.find(colInclude)).quoted())
		l.take()
	case len(l.cells) == 1 && len(l.cells[0].Text) > len("1. ув") && figure(l.cells[0]) && s.vocabulary.heading(l.cells[0].Text) != "":
		s.sortUnsized(l, evidence{})
	case s.continues(l):
	case !e.signed && !e.indexed && !e.toleranced && s.signature(l):
		l.take()
	case e.figures > 0:
		s.sortSized(l, e)
	case s.apart && !e.signed && !e.indexed && len(l.cells) > 1 && (e.words > 0 || s.column(l.cells[0]).exact()),
		s.apart && len(l.cells) > 2 && s.column(l.cells[0]).is(ColID):
		s.finished = true
		return
	default:
		s.sortUnsized(l, e)
	}
	s.last = l.index
}

// lastRow allows for a link whose cells are merged down over an empty row.
func (s *rowSorter) lastRow() int {
	if len(s.sizeCols) == 0 {
		return s.last
	}
	return s.page.merge(s.last, s.sizeCols[0].index).To.Row
}

// continues takes the second row of a link whose size is merged over two.
func (s *rowSorter) continues(l line) bool {
	if len(s.rows) == 0 || len(s.sizeCols) == 0 {
		return false
	}
	before := &s.rows[len(s.rows)-1]
	if !s.stacked(before.line, l) && s.page.merge(l.index, s.sizeCols[0].index).From.Row != before.index {
		return false
	}
	if slices.ContainsFunc(s.nameCols, func(c *column) bool { return filled(l, c.index) }) {
		s.add(l, evidence{toleranced: true, indexed: s.indexed})
		return true
	}
	if before.second.cells != nil {
		return false
	}
	before.second = l
	l.take()
	return true
}

// stacked is true where a lone figure stands under another in the one column of deviations.
func (s *rowSorter) stacked(before, l line) bool {
	if len(l.cells) > 1 || l.index != before.index+1 {
		return false
	}
	c := s.find(colDeviations, ColTolerance)
	_, above := s.field(before, c).number()
	_, below := s.field(l, c).number()
	return above && below && (c.is(colDeviations) || strings.ContainsAny(s.field(before, c).Text+l.cells[0].Text, "+-−–"))
}

func (s *rowSorter) sortSized(l line, e evidence) {
	afterTotal := len(s.rows) > 0 && s.rows[len(s.rows)-1].total
	switch {
	case len(s.rows) > 0 && !e.closing && (e.total && !e.indexed || e.totalFirst && !e.signed && !e.indexed):
		s.rows = append(s.rows, row{line: l, total: true})
		l.take()
	case e.signed, e.closing, !s.apart && !afterTotal, len(s.rows) == 0:
		s.add(l, e)
	case !afterTotal && (e.indexed || !s.indexed && (e.toleranced || s.plain)), afterTotal && e.indexed && s.heading != "":
		s.add(l, e)
	case len(l.cells) == 2 && !figure(l.cells[0]) && s.suggestSetting(l.cells[0]) != "":
	default:
		s.findings.warn("row-skipped", at(s.page.address(l.index, l.cells[0].Col)), quote("text", lineText(l)))
		l.take()
	}
}

func (s *rowSorter) sortUnsized(l line, e evidence) {
	first := l.cells[0]
	heading := Term("")
	if len(l.cells) == 1 {
		heading = s.vocabulary.heading(first.Text)
	}
	switch {
	case heading != "" && (first.Col == s.from || !slices.ContainsFunc(s.signCols, func(c *column) bool { return c.index == first.Col })):
		s.heading, s.headingLine, s.apart = heading, l, false
	case e.total, len(l.cells) == 1 && s.vocabulary.word(first.Text, wordOrdinary) != "":
		l.take()
	case e.closing && (e.signed || e.indexed), e.words > 0 && (e.signed || e.indexed), e.described && (e.signed || e.indexed):
		s.add(l, e)
	case e.words > 0 && len(l.cells) > 1, e.indexed:
		s.unsized = append(s.unsized, l)
	case len(l.cells) == 1 && s.vocabulary.firstWord(first.Text, wordContinued) != "":
		l.take()
	case len(l.cells) == 1 && !figure(first) && !e.signed:
		s.caption = s.page.field(l, first.Col)
		s.unsized = append(s.unsized, l)
	case !e.described:
		l.take()
	default:
		s.unsized = append(s.unsized, l)
	}
}

func (s *rowSorter) add(l line, e evidence) {
	// A line without a size is a note at the foot of a table, but may be a forgotten link within it.
	for _, skipped := range s.unsized {
		if len(skipped.cells) == 1 && skipped.cells[0].Text == s.caption.Text {
			skipped.take()
			continue
		}
		if s.weigh(skipped).words > 0 {
			s.rows = append(s.rows, row{line: skipped, heading: s.heading})
		} else {
			s.skipUnsized(skipped)
		}
		skipped.take()
	}
	s.rows = append(s.rows, row{line: l, heading: s.heading, apart: s.apart || s.caption.filled, caption: s.caption, closing: e.closing, titled: s.titled})
	l.take()
	s.headingLine.take()
	s.indexed, s.plain = s.indexed && (e.indexed || e.closing), s.plain && !e.toleranced && !e.signed
	s.unsized, s.caption, s.apart, s.titled = nil, field{}, false, false
	if s.heading == WordClosing {
		s.heading = ""
	}
}

func lineText(l line) string {
	parts := make([]string, 0, len(l.cells))
	for _, cell := range l.cells[:min(len(l.cells), 8)] {
		parts = append(parts, notation.Typed(cell))
	}
	return strings.Join(parts, " | ")
}
