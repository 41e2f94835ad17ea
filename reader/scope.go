package reader

import (
	"maps"
	"math"
	"slices"
)

// scope holds the settings of a sheet by slot, each list in rising rows.
type scope map[string][]*setting

func newScope(settings []*setting) scope {
	bySlot := scope{}
	for _, s := range settings {
		bySlot[s.slot()] = append(bySlot[s.slot()], s)
	}
	return bySlot
}

// giveOwners hands each run of settings to the table that it stands beside. The drafts are in rising rows.
func giveOwners(p *page, settings []*setting, drafts []*draft) {
	if len(settings) == 0 || len(drafts) == 0 {
		return
	}
	// At equal distances from two tables, the sheet's own habit decides.
	preferAbove := settings[0].row() > drafts[0].Area.To.Row && settings[len(settings)-1].row() > drafts[len(drafts)-1].Area.To.Row
	for len(settings) > 0 {
		n := 1
		for n < len(settings) && emptyRows(p, settings[n-1].row(), settings[n].row()) == 0 && !tableBetween(drafts, settings[n-1], settings[n]) {
			n++
		}
		run := settings[:n]
		owners := map[int]*draft{}
		for _, s := range run {
			if col := s.value.at.Col; owners[col] == nil {
				owners[col] = ownerOf(p, drafts, run, col, preferAbove)
			}
		}
		for _, s := range run {
			d := owners[s.value.at.Col]
			d.own[s.slot()] = append(d.own[s.slot()], s)
		}
		settings = settings[n:]
	}
}

func (s *setting) row() int { return s.value.at.Row }

func tableBetween(drafts []*draft, a, b *setting) bool {
	i, _ := slices.BinarySearchFunc(drafts, a.row()+1, func(d *draft, row int) int { return d.Area.From.Row - row })
	return i < len(drafts) && drafts[i].Area.From.Row <= b.row()
}

// emptyRows counts the empty rows between two rows.
func emptyRows(p *page, from, to int) int {
	if to <= from {
		return 0
	}
	return to - from - 1 - (p.position(to) - p.position(from+1))
}

// ownerOf chooses between the tables just above and just below a run of settings.
func ownerOf(p *page, drafts []*draft, run []*setting, col int, preferAbove bool) *draft {
	const columnWeight = 1 << 21 // more than a sheet has rows
	first, last := run[0].row(), run[len(run)-1].row()
	aside := func(d *draft) int { return max(0, d.Area.From.Col-col, col-1-d.Area.To.Col) }
	var above, below *draft
	aboveGap, belowGap := math.MaxInt, math.MaxInt
	for _, d := range drafts {
		if d.Area.To.Row < first {
			if gap := columnWeight*aside(d) + first - d.Area.To.Row; gap < aboveGap {
				above, aboveGap = d, gap
			}
		} else if gap := columnWeight*aside(d) + max(0, d.Area.From.Row-last); gap < belowGap {
			below, belowGap = d, gap
		}
	}
	switch {
	case below == nil, above != nil && aside(above) == 0 && aside(below) > 1 && below.Area.From.Row <= above.Area.To.Row:
		return above
	case above == nil, below.Area.From.Row <= last:
		return below
	case slices.ContainsFunc(run, func(s *setting) bool { return above.own[s.slot()] != nil }):
		return below
	}
	lead := emptyRows(p, last, below.Area.From.Row) - emptyRows(p, above.Area.To.Row, first)
	if lead > 0 || lead == 0 && preferAbove {
		return above
	}
	return below
}

func (d *draft) distance(s *setting) int {
	return max(0, d.Area.From.Row-s.row(), s.row()-d.Area.To.Row)
}

// nearest gives the setting of a list that is closest to the table, the upper one of two as close.
func (d *draft) nearest(list []*setting) *setting {
	i, _ := slices.BinarySearchFunc(list, d.Area.From.Row, func(s *setting, row int) int { return s.row() - row })
	if i == len(list) || i > 0 && d.distance(list[i-1]) <= d.distance(list[i]) {
		i--
	}
	return list[i]
}

// resolve picks the settings that apply to the table: its own, else the nearest on its sheet, else
// those of the whole file. A sheet's setting holds for the tables under it, so the file's setting
// outranks one that stands further down.
func (d *draft) resolve(sheet, file scope, firstRow int) {
	chosen := map[string]*setting{}
	for slot, list := range file {
		chosen[slot] = list[0]
	}
	for slot, list := range sheet {
		if d.own[slot] != nil || slices.Contains(ownTerms, list[0].term) {
			continue
		}
		if s := d.nearest(list); chosen[slot] == nil || s.row() < d.Area.From.Row {
			chosen[slot] = s
		}
	}
	for slot, list := range d.own {
		chosen[slot] = d.nearest(list)
	}
	d.settings = slices.SortedFunc(maps.Values(chosen), func(a, b *setting) int { return a.order - b.order })
	for _, s := range d.settings {
		d.Settings = append(d.Settings, Setting{Term: s.term, Name: s.name, Text: s.typed(), Sheet: s.sheet, At: s.value.at})
		if slices.Contains(titleTerms, s.term) || s.term == SetOtherFactor {
			continue
		}
		rivals := d.own[s.slot()]
		if rivals == nil && s.sheet != d.Sheet {
			rivals = file[s.slot()]
		} else if rivals == nil && s.row() > firstRow {
			d.note("setting-borrowed", s.place())
		}
		d.reportRivals(s, rivals)
	}
}

func (d *draft) reportRivals(s *setting, rivals []*setting) {
	for _, rival := range rivals[:min(len(rivals), mostAlike)] {
		if rival.value.Text == s.value.Text && rival.term == s.term {
			continue
		}
		if s.slot() == string(SetT) {
			a, _ := riskCoefficient(s)
			if b, _ := riskCoefficient(rival); math.Abs(a-b) <= 0.011*a {
				continue
			}
		}
		d.warn("setting-conflict", rival.place(), quote("used", s.name), quote("value", s.typed()))
	}
}

// setting gives the setting of a term that applies to the table, or nil.
func (d *draft) setting(term Term) *setting {
	for _, s := range d.settings {
		if s.term == term {
			return s
		}
	}
	return nil
}
