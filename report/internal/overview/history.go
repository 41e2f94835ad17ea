package overview

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"time"

	"dimchain/report/record"
)

// month counts calendar months from the year 0, so that neighbours differ by one.
type month int

func monthOf(t time.Time) month { return month(t.Year()*12 + int(t.Month()) - 1) }

func (m month) start() time.Time {
	return time.Date(int(m)/12, time.Month(m%12+1), 1, 0, 0, 0, 0, time.UTC)
}

const monthLayout = "2006-01"

// identity is what makes two tables one chain: the drawing and the name where both are given,
// else the file, the sheet and the name.
type identity struct {
	drawing, name string
	key, sheet    string
	twin          int  // tells apart tables of one file that agree in all the rest
	wholeFile     bool // the line of a file that could not be read
}

func folded(s string) string { return strings.ToLower(strings.Join(strings.Fields(s), " ")) }

// entry is one revision of one chain.
type entry struct {
	line
	id       identity
	key      string
	day      time.Time // of the table's date, or else of the file's modification, at midnight UTC
	modified time.Time
	order    int // in the journal
	// gone is the month in which the file was saved without this table; 0 while it is there.
	gone month
}

func (e *entry) month() month { return monthOf(e.day) }

// compareRecency puts the later revision last. In one file the journal's order decides, since a
// date may have been corrected; between files the dates do, since a batch is read in any order.
func compareRecency(a, b *entry) int {
	if a.key == b.key {
		return cmp.Compare(a.order, b.order)
	}
	return cmp.Or(a.day.Compare(b.day), a.modified.Compare(b.modified), strings.Compare(a.key, b.key))
}

type slot struct {
	id    identity
	month month
}

// sample is a month's measurements of one link.
type sample struct {
	*entry
	record.Capability
}

type sampleKey struct {
	slot
	link string
}

// history is the journal reduced to one entry for each chain and month.
type history struct {
	chains  map[identity][]*entry // by month
	months  map[month][]*entry    // worst first
	samples map[sampleKey]sample
}

// newHistory takes revisions oldest first. Modification times fall into months by the clock of zone.
func newHistory(revisions []record.Revision, zone *time.Location) history {
	files := map[string]*fileHistory{}
	order := 0
	for i := range revisions {
		entries := entriesOf(&revisions[i], zone)
		for _, e := range entries {
			e.order = order
			order++
		}
		file := files[revisions[i].Key]
		if file == nil {
			file = &fileHistory{entries: map[slot]*entry{}, samples: map[sampleKey]sample{}, gone: map[identity]month{}}
			files[revisions[i].Key] = file
		}
		file.add(entries, monthOf(revisions[i].Modified.In(zone)))
	}

	h := history{map[identity][]*entry{}, map[month][]*entry{}, map[sampleKey]sample{}}
	latest := map[slot]*entry{}
	for _, file := range files {
		for at, e := range file.entries {
			e.gone = file.gone[e.id]
			if rival := latest[at]; rival == nil || compareRecency(rival, e) < 0 {
				latest[at] = e
			}
		}
		for at, s := range file.samples {
			if rival, taken := h.samples[at]; !taken || compareRecency(rival.entry, s.entry) < 0 {
				h.samples[at] = s
			}
		}
	}
	for _, e := range slices.SortedFunc(maps.Values(latest), compareEntries) {
		h.chains[e.id] = append(h.chains[e.id], e)
		h.months[e.month()] = append(h.months[e.month()], e)
	}
	return h
}

func compareEntries(a, b *entry) int {
	return cmp.Or(cmp.Compare(a.month(), b.month()), compareSeverity(a.line, b.line), cmp.Compare(a.order, b.order))
}

func entriesOf(revision *record.Revision, zone *time.Location) []*entry {
	year, m, d := revision.Modified.In(zone).Date()
	saved := time.Date(year, m, d, 0, 0, 0, 0, time.UTC)
	var entries []*entry
	twins := map[identity]int{}
	for _, l := range linesOf(&revision.File) {
		e := &entry{line: l, key: revision.Key, day: saved, modified: revision.Modified}
		if day, err := time.Parse(time.DateOnly, l.table.Date); err == nil {
			e.day = day
		}
		e.id = identity{drawing: folded(l.table.Drawing), name: folded(l.table.Name), wholeFile: l.isFile()}
		if e.id.drawing == "" || e.id.name == "" {
			e.id.drawing, e.id.key, e.id.sheet = "", revision.Key, l.table.Sheet
		}
		twins[e.id]++
		e.id.twin = twins[e.id]
		entries = append(entries, e)
	}
	return entries
}
