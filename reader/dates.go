package reader

import (
	"iter"
	"time"

	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// dateReader reads the dates of one column, in one order of day and month.
type dateReader struct {
	monthFirst bool
	proven     bool // a date of the column can be read in just one order
	doubt      field
	doubtRead  time.Time

	lastText string // rows of one day follow each other
	last     time.Time
}

// newDateReader takes the order from the first date that allows just one; failing that, day first
// for a Russian table or a date with points, and month first otherwise.
func newDateReader(russian bool, column iter.Seq[field]) *dateReader {
	r := &dateReader{monthFirst: !russian}
	for f := range column {
		if f.Kind != grid.Text || f.Text == r.lastText {
			continue
		}
		r.lastText = f.Text
		date, ok := notation.ParseDate(f.Text)
		if ok && date.DayFirst.IsZero() != date.MonthFirst.IsZero() {
			r.monthFirst, r.proven = date.DayFirst.IsZero(), true
			break
		}
		if date.Dotted {
			r.monthFirst, r.proven = false, true
			break
		}
	}
	r.lastText = ""
	return r
}

func (r *dateReader) read(f field) (time.Time, bool) {
	// Serial numbers of 1954 to 2119: a date whose format was lost.
	const firstSerial, lastSerial = 20_000, 80_000
	if f.Kind == grid.Date {
		return f.Time(), f.Number >= 1
	}
	if f.Text == r.lastText {
		return r.last, f.filled
	}
	if serial, ok := f.number(); ok && serial >= firstSerial && serial < lastSerial {
		return grid.Cell{Number: serial}.Time(), true
	}
	date, _ := notation.ParseDate(f.Text)
	day := date.DayFirst
	if r.monthFirst {
		day = date.MonthFirst
	}
	if day.IsZero() {
		return day, false
	}
	if date.Ambiguous() && !r.proven && !r.doubt.filled {
		r.doubt, r.doubtRead = f, day
	}
	r.lastText, r.last = f.Text, day
	return day, true
}

// report names the first date that could be read either way.
func (r *dateReader) report(n *findings, sheet string) {
	if r.doubt.filled {
		n.warn("date-ambiguous", onSheet(sheet), r.doubt.quoted(), number("day", float64(r.doubtRead.Day())), number("month", float64(r.doubtRead.Month())))
	}
}
