package notation

import (
	"strconv"
	"strings"
	"time"
	"unicode"
)

// Date is a day as typed. Where day and month can change places, both readings are kept.
type Date struct {
	// DayFirst and MonthFirst are zero where the text cannot be read that way. They are equal
	// where the order is not in question.
	DayFirst, MonthFirst time.Time
	// Dotted is true for 01.02.2026, a spelling that is day first wherever it is used.
	Dotted bool
}

// Ambiguous reports whether the text is two different days.
func (d Date) Ambiguous() bool {
	return !d.DayFirst.IsZero() && !d.MonthFirst.IsZero() && !d.DayFirst.Equal(d.MonthFirst)
}

var monthNames = [12][]string{
	{"янв", "jan"}, {"фев", "feb"}, {"мар", "mar"}, {"апр", "apr"}, {"май", "мая", "may"}, {"июн", "jun"},
	{"июл", "jul"}, {"авг", "aug"}, {"сен", "sep"}, {"окт", "oct"}, {"ноя", "nov"}, {"дек", "dec"},
}

func monthOf(word string) int {
	for i, names := range monthNames {
		for _, name := range names {
			if strings.HasPrefix(word, name) {
				return i + 1
			}
		}
	}
	return 0
}

type dateParts struct {
	numbers, widths [3]int
	count           int
	month           int // where it is given by name
	clock           time.Duration
}

// ParseDate reads 21.12.2026, 2026-12-21, 12/21/26, "21 декабря 2026 г." or "Dec 2026", with or
// without a time of day. A month alone is its first day.
func ParseDate(text string) (Date, bool) {
	p, ok := splitDate(text)
	if !ok {
		return Date{}, false
	}
	n := p.numbers
	var d Date
	switch {
	case p.month > 0 && p.count == 1 && p.widths[0] == 4:
		d.DayFirst = p.day(0, p.month, 1)
	case p.month > 0 && p.count == 2 && p.widths[0] == 4:
		d.DayFirst = p.day(0, p.month, n[1])
	case p.month > 0 && p.count == 2:
		d.DayFirst = p.day(1, p.month, n[0])
	case p.month > 0:
	case p.count == 1 && p.widths[0] == 8:
		p.numbers[0], p.widths[0] = n[0]/10000, 4
		d.DayFirst = p.day(0, n[0]/100%100, n[0]%100)
	case p.count == 2 && p.widths[0] == 4:
		d.DayFirst = p.day(0, n[1], 1)
	case p.count == 2 && p.widths[1] == 4:
		d.DayFirst = p.day(1, n[0], 1)
	case p.count == 3 && p.widths[0] == 4:
		d.DayFirst = p.day(0, n[1], n[2])
	case p.count == 3:
		d = Date{p.day(2, n[1], n[0]), p.day(2, n[0], n[1]), strings.Count(text, ".") >= 2}
		return d, !d.DayFirst.IsZero() || !d.MonthFirst.IsZero()
	}
	d.MonthFirst = d.DayFirst
	return d, !d.DayFirst.IsZero()
}

func (p *dateParts) day(yearAt, month, day int) time.Time {
	const pivot = 70
	year := p.numbers[yearAt]
	switch width := p.widths[yearAt]; {
	case width == 2 && year < pivot:
		year += 2000
	case width == 2:
		year += 1900
	case width != 4 || year < 1900 || year > 2200:
		return time.Time{}
	}
	t := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if _, m, d := t.Date(); int(m) != month || d != day {
		return time.Time{}
	}
	return t.Add(p.clock)
}

func splitDate(text string) (p dateParts, ok bool) {
	const longestDate = 80
	if len(text) > longestDate {
		return p, false
	}
	text = strings.ToLower(text)
	if colon := strings.IndexByte(text, ':'); colon > 0 {
		start := len(strings.TrimRight(text[:colon], "0123456789"))
		if p.clock, ok = parseClock(text[start:]); !ok {
			return p, false
		}
		text = strings.TrimSuffix(text[:start], "t")
	}
	for text != "" {
		if end := digitsEnd(text, 0); end > 0 {
			if p.count == len(p.numbers) {
				return p, false
			}
			p.numbers[p.count], _ = strconv.Atoi(text[:end])
			p.widths[p.count] = end
			p.count++
			text = text[end:]
			continue
		}
		end := strings.IndexAny(text, "0123456789")
		if end < 0 {
			end = len(text)
		}
		if end > 1 {
			for word := range strings.FieldsFuncSeq(text[:end], func(r rune) bool { return !unicode.IsLetter(r) }) {
				p.month = max(p.month, monthOf(word))
			}
		}
		text = text[end:]
	}
	return p, true
}

// parseClock reads 14:05, 14:05:30 or 2:05 pm. A zone after it is left aside: a shift's parts
// belong to the day on the shop's wall.
func parseClock(text string) (time.Duration, bool) {
	var parts [3]int
	rest := text
	for i := range parts {
		end := digitsEnd(rest, 0)
		parts[i], _ = strconv.Atoi(rest[:end])
		var more bool
		if rest, more = strings.CutPrefix(rest[end:], ":"); !more {
			break
		}
	}
	ok := parts[0] < 24 && parts[1] < 60 && parts[2] < 60
	if strings.Contains(rest, "pm") {
		parts[0] = parts[0]%12 + 12
	} else if strings.Contains(rest, "am") {
		parts[0] %= 12
	}
	return time.Duration(parts[0]*3600+parts[1]*60+parts[2]) * time.Second, ok
}
