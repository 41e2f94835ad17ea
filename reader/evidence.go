package reader

import (
	"slices"
	"strings"

	"dimchain/reader/grid"
)

// evidence is what a line has of a link.
type evidence struct {
	figures, words int // cells of the size columns that do and do not start like a number
	toleranced     bool
	signed         bool
	described      bool
	indexed        bool
	closing        bool
	total          bool // a name is "Total" and nothing else
	totalFirst     bool // a name starts with it
}

func (s *rowSorter) weigh(l line) (e evidence) {
	zeros := 0
	for _, c := range s.sizeCols {
		cell, ok := l.cell(c.index)
		f := field{Cell: cell, filled: ok}
		switch {
		case f.blank():
		case !figure(cell) && !toleranced(cell):
			e.words++
		case cell.Text == "0" && !c.is(ColNominal, ColSize, colValue):
			zeros++
		default:
			_, bare := f.number()
			e.figures, e.toleranced = e.figures+1, e.toleranced || !bare && cell.Kind == grid.Text || e.figures > 0
		}
	}
	// Zeros alone are what the formulas of an unused row show.
	if e.figures > 0 {
		e.figures, e.toleranced = e.figures+zeros, e.toleranced || zeros > 0
	}
	for _, c := range s.signCols {
		if f := s.field(l, c); f.filled {
			word := s.vocabulary.remarked(f.Text, directionWords...)
			e.signed, e.closing = e.signed || c.side != "" && f.Text != "0" || word != "" || figure(f.Cell) && f.Kind != grid.Date, e.closing || word == WordClosing
		}
	}
	s.weighNames(l, &e)
	return e
}

func (s *rowSorter) weighNames(l line, e *evidence) {
	for _, c := range s.nameCols {
		cell, ok := l.cell(c.index)
		if !ok || figure(cell) {
			continue
		}
		key := nameKey(cell.Text)
		if indexedName.MatchString(key) {
			e.indexed, e.closing = true, e.closing || closingName.MatchString(key)
			continue
		}
		e.described = true
		e.closing = e.closing || s.vocabulary.firstWord(cell.Text, WordClosing) != ""
		e.totalFirst = e.totalFirst || s.vocabulary.firstWord(cell.Text, WordTotal) != ""
		e.total = e.total || e.totalFirst && s.vocabulary.word(cell.Text, WordTotal) != ""
	}
	if first := l.cells[0]; !figure(first) && !e.indexed && s.vocabulary.word(first.Text, WordTotal) != "" {
		e.total = true
	}
}

// namesChain is true for a caption such as "Размерная цепь Б".
func (s *rowSorter) namesChain(cell grid.Cell) bool {
	m := s.setting(cell)
	return m.term == SetChainName && m.rest != "" && (!m.loose || m.cyrillic) && !strings.Contains(cell.Text, ":")
}

func (s *rowSorter) switchedOff(l line) bool {
	f := s.field(l, s.find(colInclude))
	return f.filled && (f.Text == "0" || strings.EqualFold(f.Text, "n") || s.vocabulary.word(f.Text, wordNone) != "")
}

func (s *rowSorter) signature(l line) bool {
	return s.vocabulary.firstWord(l.cells[0].Text, wordStamp) != "" ||
		slices.ContainsFunc(l.cells, func(c grid.Cell) bool { return strings.Contains(c.Text, "___") })
}

func (s *rowSorter) isSetting(l line, e evidence) bool {
	m := s.setting(l.cells[0])
	switch {
	case !m.exact():
		return false
	case m.term == setRequirement:
		return s.apart && !e.closing && !e.signed
	case e.figures > 2 && !s.apart && s.has(ColNominal):
		return false
	case m.short:
		return s.apart && len(l.cells) == 2 && !e.toleranced && !e.signed && !s.plain
	case m.term == SetTemperature:
		return !e.indexed && !slices.ContainsFunc(l.cells, func(c grid.Cell) bool { return !s.apart && strings.Contains(c.Text, "±") })
	case slices.Contains(titleTerms, m.term) || m.term == SetOtherFactor || m.term == SetCrankAngle:
		// A link may well be called "Узел" or "Давление".
		return e.figures == 0 || !e.indexed && (s.apart || !e.toleranced && !e.signed)
	}
	return len(l.cells) <= 3 && !e.indexed || !e.signed
}
