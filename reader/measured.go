package reader

import (
	"math"
	"slices"
	"time"

	"dimchain/calc"
	"dimchain/calc/spc"
	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// stamps gives each row its date and subgroup. An empty cell repeats the one above, as people
// write the date once for a day's parts.
func (a *annex) stamps() []spc.Value {
	dateColumn, subgroupColumn := a.find(ColDate), a.find(ColSubgroup)
	dates := newDateReader(a.russian, func(yield func(field) bool) {
		for _, l := range a.rows {
			if dateColumn == nil || !yield(a.field(l, dateColumn)) {
				return
			}
		}
	})
	stamps := make([]spc.Value, len(a.rows))
	var last spc.Value
	for i, l := range a.rows {
		if f := a.field(l, dateColumn); f.filled {
			var ok bool
			if last.Date, ok = dates.read(f); !ok {
				last.Date, last.Size = time.Time{}, math.NaN()
				a.warn("bad-date", f.quoted())
			} else {
				last.Size = 0
			}
		}
		if f := a.field(l, subgroupColumn); f.filled {
			if last.Subgroup = f.Text; f.Kind == grid.Text {
				last.Subgroup = f.label()
			}
		}
		stamps[i] = last
		if l.hidden {
			a.note("hidden-row", at(a.page.address(l.index, a.from)))
		}
	}
	dates.report(&a.findings, a.page.name)
	return stamps
}

// measuredSeries is the values of one link in one table, still in the unit of their column.
type measuredSeries struct {
	name   field
	unit   notation.Unit
	found  []target
	values []spc.Value
}

// addValue leaves out a value whose row has an unreadable date: its stamp is NaN.
func (a *annex) addValue(s *measuredSeries, f field, stamp spc.Value) {
	if f.blank() || math.IsNaN(stamp.Size) {
		return
	}
	value, unit, ok := f.quantity()
	if !ok && f.Kind == grid.Text {
		size, err := notation.ParseSize(f.text(), inMillimetres)
		value, ok = size.Nominal, err == nil && size.Angular && size.Form == notation.Bare
	}
	switch {
	case unit.Kind == notation.NoUnit:
	case unit.Kind == s.unit.Kind:
		value = notation.Convert(value, unit, s.unit)
	case s.found != nil && (unit.Kind == notation.Length || unit.Kind == notation.Angle):
		value = s.found[0].convert(value, unit)
	default:
		ok = false
	}
	if !ok {
		a.warn("bad-measurement", f.quoted())
		return
	}
	stamp.Size = value
	s.values = append(s.values, stamp)
}

func (a *annex) deliver(s *measuredSeries) {
	if len(s.values) == 0 {
		return
	}
	middle := s.values[len(s.values)/2].Size
	found := closest(a.narrow(s.found), middle, s.unit)
	for _, t := range a.share(found, s.name) {
		chain := t.Task.Chain
		size, known := t.size()
		sign := 1.0
		if t.link >= 0 && size.Nominal > 0 && middle < 0 && chain.Links[t.link].Ratio < 0 {
			sign = -1
		}
		// Deviations typed for sizes, or another unit, would give a confident and absurd capability.
		if value := sign * t.convert(middle, s.unit); known && math.Abs(value-size.Nominal) > max(math.Abs(size.Nominal)/2, 20*size.Tolerance(), 20*math.Abs(size.Mid())) && size.Tolerance() > 0 {
			a.warn("measured-far", at(s.name.at), quote("name", s.name.label()), number("value", value), number("nominal", size.Nominal))
			continue
		}
		var list *[]spc.Value
		if t.link >= 0 {
			list = &chain.Links[t.link].Measured
		} else {
			list = &chain.Closing.Measured
		}
		*list = slices.Grow(*list, len(s.values))
		for _, v := range s.values {
			v.Size = sign * t.convert(v.Size, s.unit)
			*list = append(*list, v)
		}
	}
}

// sortMeasured puts the values of all tables in time order; those of one moment keep their rows' order.
func sortMeasured(chain *calc.Chain) {
	byDate := func(a, b spc.Value) int { return a.Date.Compare(b.Date) }
	for _, link := range chain.Links {
		slices.SortStableFunc(link.Measured, byDate)
	}
	if chain.Closing != nil {
		slices.SortStableFunc(chain.Closing.Measured, byDate)
	}
}
