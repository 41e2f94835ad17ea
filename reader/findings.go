package reader

import (
	"fmt"
	"strings"

	"dimchain/reader/grid"
)

const (
	// mostAlike is how many findings of one topic are worded singly; the rest are listed by cell.
	mostAlike = 20
	// mostCells is how many cells one finding names.
	mostCells = 10_000
	// longestQuote is how many characters of the user's text a message repeats.
	longestQuote = 80
)

// findings collects what there is to say about one table or sheet. Findings that read the same
// become one with all their cells.
type findings struct {
	sheet  string
	list   []Finding
	byKey  map[string]int
	counts map[string]int
}

// detail fills in a part of a finding.
type detail func(*Finding)

func at(cells ...grid.Address) detail {
	return func(f *Finding) { f.Cells = append(f.Cells, cells...) }
}

func onSheet(name string) detail { return func(f *Finding) { f.Sheet = name } }

func text(name, value string) detail {
	return func(f *Finding) {
		if f.Texts == nil {
			f.Texts = map[string]string{}
		}
		f.Texts[name] = value
	}
}

func quote(name, value string) detail { return text(name, shortened(value)) }

func shortened(value string) string {
	count := 0
	for i := range value {
		if count++; count > longestQuote {
			return value[:i] + "…"
		}
	}
	return value
}

// names lists the first few of many.
func names(name string, all []string) detail {
	const most = 12
	list := make([]string, 0, most+1)
	for _, item := range all[:min(most, len(all))] {
		list = append(list, shortened(item))
	}
	if len(all) > most {
		list = append(list, "…")
	}
	return text(name, strings.Join(list, ", "))
}

func number(name string, value float64) detail {
	return func(f *Finding) {
		if f.Numbers == nil {
			f.Numbers = map[string]float64{}
		}
		f.Numbers[name] = value
	}
}

func terms(name string, list ...Term) detail {
	return func(f *Finding) {
		if f.Terms == nil {
			f.Terms = map[string][]Term{}
		}
		f.Terms[name] = list
	}
}

// A topic is "code" or "code/variant".
func (n *findings) fail(topic string, details ...detail) { n.add(Error, topic, details...) }
func (n *findings) warn(topic string, details ...detail) { n.add(Warning, topic, details...) }
func (n *findings) note(topic string, details ...detail) { n.add(Note, topic, details...) }

func (n *findings) add(severity Severity, topic string, details ...detail) {
	f := Finding{Severity: severity, Sheet: n.sheet}
	f.Code, f.Variant, _ = strings.Cut(topic, "/")
	for _, fill := range details {
		fill(&f)
	}
	if n.byKey == nil {
		n.byKey, n.counts = map[string]int{}, map[string]int{}
	}
	key := fmt.Sprint(severity, topic, f.Sheet, f.Texts, f.Numbers, f.Terms)
	if _, known := n.byKey[key]; !known && n.counts[topic] >= mostAlike {
		f = Finding{Severity: severity, Code: "more-alike", Sheet: f.Sheet, Cells: f.Cells}
		key = string(severity) + f.Sheet
	}
	i, known := n.byKey[key]
	if !known {
		n.byKey[key] = len(n.list)
		n.counts[topic]++
		n.list = append(n.list, f)
	} else if len(n.list[i].Cells) < mostCells {
		n.list[i].Cells = append(n.list[i].Cells, f.Cells...)
	}
}
