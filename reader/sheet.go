package reader

import (
	"cmp"
	"slices"

	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// sheet is what was found on one sheet.
type sheet struct {
	*page
	findings
	source   *grid.Sheet
	drafts   []*draft
	annexes  []*annex
	settings []*setting
}

func (r *reading) readSheet(source *grid.Sheet) *sheet {
	s := &sheet{page: newPage(source), findings: findings{sheet: source.Name}, source: source}
	s.measured = r.vocabulary.firstWord(s.name, wordMeasurementsSheet) != ""
	r.addTables(s, r.blocks(s.page))
	if turned, blocks := r.turnedBlocks(s.page); len(blocks) > 0 {
		r.addTables(s, blocks)
		s.takeFrom(turned)
	}
	slices.SortStableFunc(s.drafts, func(a, b *draft) int {
		return cmp.Or(a.Area.From.Row-b.Area.From.Row, a.Area.From.Col-b.Area.From.Col)
	})
	if len(s.drafts) > mostChains || r.exhausted() {
		return s
	}
	s.settings = r.withoutResults(s, r.findSettings(s.page))
	giveOwners(s.page, s.settings, s.drafts)
	floor, deepest := 0, 0
	for _, d := range s.drafts {
		if deepest < d.Area.From.Row {
			floor = deepest
		}
		if deepest = max(deepest, d.Area.To.Row); !d.caption.filled {
			d.caption = r.captionOf(s.page, d.Area, floor)
		}
	}
	for _, a := range s.annexes {
		a.caption = r.captionOf(s.page, a.area(0), a.top()-3)
	}
	return s
}

func (r *reading) addTables(s *sheet, blocks []*block) {
	for _, b := range blocks {
		switch b.kind {
		case linksTable:
			s.drafts = append(s.drafts, r.chainDrafts(b)...)
		case seriesTable:
			s.drafts = append(s.drafts, r.seriesDraft(b))
		default:
			columns := measuredColumns(b)
			if b.kind == costTable {
				columns = costColumns(b)
			}
			s.annexes = append(s.annexes, &annex{block: b, findings: findings{sheet: s.name}, rows: r.figureRows(b, columns), russian: b.inRussian()})
		}
	}
}

func (s *sheet) reportStruck(n *findings) {
	if struck := s.source.Struck; len(struck) > 0 {
		n.warn("struck-out", onSheet(s.name), at(struck[:min(len(struck), mostCells)]...))
	}
}

// reportHiddenColumns names the hidden columns that were read: those of a table's fields, or of
// its links where they run across.
func (d *draft) reportHiddenColumns(source *grid.Sheet) {
	if len(source.HiddenColumns) == 0 {
		return
	}
	var read []grid.Address
	for _, c := range d.columns {
		if !d.page.turned && c.exact() && !c.is(passedOver...) {
			read = append(read, c.at)
		}
	}
	for _, row := range d.rows {
		if d.page.turned {
			read = append(read, d.page.address(row.index, row.cells[0].Col))
		}
	}
	for _, cell := range read {
		if slices.ContainsFunc(source.HiddenColumns, func(span [2]int) bool { return span[0] <= cell.Col && cell.Col <= span[1] }) {
			d.note("hidden-column", at(cell))
		}
	}
}

// sharedSettings gives the settings of a sheet without chains that hold for the whole file: all of
// a sheet named as such, and the title block of any other.
func (r *reading) sharedSettings(s *sheet) (shared []*setting) {
	named := r.vocabulary.firstWord(s.name, wordSettingsSheet) != ""
	for _, set := range s.settings {
		switch {
		case named && (len(s.drafts) == 0 || !slices.Contains(ownTerms, set.term)):
			shared = append(shared, set)
		case len(s.drafts) > 0, set.term == SetChainName, set.term == SetComment:
		case slices.Contains(titleTerms, set.term):
			if len(s.annexes) == 0 {
				shared = append(shared, set)
			}
		default:
			s.warn("setting-elsewhere", set.place(), terms("sheet", wordSettingsSheet))
		}
	}
	return shared
}

// reportLeftovers speaks of the cells that nothing has claimed and that may matter.
func (r *reading) reportLeftovers(s *sheet) {
	empty := len(s.drafts)+len(s.annexes) == 0
	settingsSheet := r.vocabulary.firstWord(s.name, wordSettingsSheet) != ""
	// So much text is no form, and is not searched for misspelt settings.
	const mostLeftovers = 100_000
	var unread []grid.Address
	texts := 0
	for _, l := range s.lines {
		for i := 0; i < len(l.cells) && len(unread) < mostCells; i++ {
			cell := l.cells[i]
			switch {
			case l.taken[i], settingsSheet && i == 0 && len(l.cells) > 1 && figure(cell) && !figure(l.cells[1]):
			case !figure(cell):
				if texts++; texts < mostLeftovers && (!empty || settingsSheet) && r.reportPair(s, l, i) {
					i++
				}
			case cell.Kind != grid.Date && (empty && numeric(cell) || toleranced(cell) || rowOfFigures(l, i)):
				unread = append(unread, s.address(l.index, cell.Col))
			}
		}
	}
	switch {
	case len(unread) == 0:
	case empty:
		s.warn("sheet-unread", at(unread[0]), expectedHeaders)
	default:
		s.warn("cells-unread", at(unread...), expectedHeaders)
	}
}

var expectedHeaders = terms("headers", ColID, ColSize, ColNominal, ColUpper, ColLower, ColTolerance, ColMin, ColMax, ColDirection)

// reportPair speaks of a name with a value beside it that is no setting of ours.
func (r *reading) reportPair(s *sheet, l line, i int) bool {
	if near := r.misspeltInline(l.cells[i]); near != "" {
		s.warn("unknown-setting/near", s.field(l, l.cells[i].Col).quoted(), terms("term", near))
		return false
	}
	if i+1 == len(l.cells) || l.taken[i+1] || l.cells[i+1].Col > s.merge(l.index, l.cells[i].Col).To.Col+2 {
		return false
	}
	name, value := s.field(l, l.cells[i].Col), l.cells[i+1]
	if near := r.suggestSetting(name.Cell); near != "" && near != SetComment {
		s.warn("unknown-setting/near", name.quoted(), terms("term", near))
		return true
	}
	if !figure(value) || value.Kind == grid.Date || toleranced(value) || i+2 < len(l.cells) && figure(l.cells[i+2]) {
		return false
	}
	s.note("unknown-setting", name.quoted())
	return true
}

func numeric(cell grid.Cell) bool {
	_, _, ok := field{Cell: cell}.quantity()
	return ok
}

func toleranced(cell grid.Cell) bool {
	size, err := notation.ParseSize(notation.Marked(cell), inMillimetres)
	return cell.Kind == grid.Text && err == nil && size.Form != notation.Bare && size.Form != notation.Unknown && size.Doubt != notation.DashAsRange
}

func rowOfFigures(l line, i int) bool {
	return i+1 < len(l.cells) && !l.taken[i+1] && numeric(l.cells[i]) && numeric(l.cells[i+1]) && (i == 0 || l.taken[i-1] || !figure(l.cells[i-1]))
}
