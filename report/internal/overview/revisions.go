package overview

import (
	"slices"
	"time"

	"dimchain/report/record"
)

// fileHistory follows one file through its revisions.
type fileHistory struct {
	entries map[slot]*entry
	samples map[sampleKey]sample
	gone    map[identity]month
	present []*entry // what the file held when it was last seen
}

// add takes the next revision, saved in the given month.
func (f *fileHistory) add(entries []*entry, saved month) {
	held, drawings := map[identity]bool{}, map[string]bool{"": true}
	touched, measured := map[month]bool{saved: true}, map[string]bool{}
	for _, e := range entries {
		held[e.id], drawings[e.id.drawing], touched[e.month()] = true, true, true
		for _, m := range e.table.Months {
			measured[m.Month] = true
		}
	}
	var kept []*entry
	for _, old := range f.present {
		switch {
		case held[old.id]:
		case entries[0].isFile():
			// A save that cannot be read says nothing about the tables in it.
			kept = append(kept, old)
		case !drawings[old.id.drawing]:
			// The file's name was used again for another drawing, and the old chain stands.
		default:
			f.withdraw(old, touched, measured)
			f.gone[old.id] = entries[0].month()
		}
	}
	f.present = slices.Concat(kept, entries)
	for _, e := range entries {
		f.entries[slot{e.id, e.month()}] = e
		delete(f.gone, e.id)
		f.addSamples(e)
	}
}

// withdraw keeps a table that was renamed or deleted, or a fault that was mended, from being
// counted beside its successor. Months that the new revision says nothing of stay as they were.
func (f *fileHistory) withdraw(old *entry, touched map[month]bool, measured map[string]bool) {
	if touched[old.month()] {
		delete(f.entries, slot{old.id, old.month()})
	}
	for _, m := range old.table.Months {
		if measured[m.Month] {
			delete(f.samples, old.sampleKey(m))
		}
	}
}

func (f *fileHistory) addSamples(e *entry) {
	for _, m := range e.table.Months {
		at := e.sampleKey(m)
		// Of a table's dated and undated values that meet in one month, the dated ones are kept.
		if f.samples[at].entry != e || m.Month != "" {
			f.samples[at] = sample{e, m.Capability}
		}
	}
}

// sampleKey puts measurements in the month of their own dates, and those without in the chain's.
func (e *entry) sampleKey(m record.MonthCapability) sampleKey {
	at := slot{e.id, e.month()}
	if start, err := time.Parse(monthLayout, m.Month); err == nil {
		at.month = monthOf(start)
	}
	return sampleKey{at, m.ID}
}
