package reader

import (
	"math"
	"slices"
	"strings"

	"dimchain/calc"
	"dimchain/reader/internal/notation"
)

// target is a link, or the closing link, that costs or measurements may belong to.
type target struct {
	*draft
	link int // −1 for the closing link
}

func (t target) size() (calc.Size, bool) {
	chain := t.Task.Chain
	if t.link >= 0 {
		return chain.Links[t.link].Size, chain.Links[t.link].Unknown != calc.UnknownSize
	}
	if chain.Closing.Size == nil {
		return calc.Size{}, false
	}
	return *chain.Closing.Size, true
}

// convert brings a figure into the link's unit, which it is in unless it has one of its own.
func (t target) convert(value float64, unit notation.Unit) float64 {
	switch length := t.Task.Chain.Unit.Millimetres(); {
	case unit.Kind == notation.Angle:
		return notation.Convert(value, unit, notation.Degree)
	case unit.Kind == notation.Length && length > 0:
		return notation.Convert(value, unit, notation.Unit{Kind: notation.Length, Factor: length})
	}
	return value
}

// linkIndex finds links by their folded names and descriptions.
type linkIndex map[string][]target

const (
	anyCase       = "\x00"
	byDescription = "\x01"
)

func newLinkIndex(drafts []*draft) linkIndex {
	index := linkIndex{}
	add := func(t target, id, description string) {
		for _, key := range []string{nameKey(id), anyCase + keyOf(id), byDescription + keyOf(description)} {
			if len(key) > 1 || key >= " " {
				index[key] = append(index[key], t)
			}
		}
	}
	for _, d := range drafts {
		if chain := d.Task.Chain; chain != nil {
			for i, link := range chain.Links {
				add(target{d, i}, link.ID, link.Description)
			}
			if chain.Closing != nil {
				add(target{d, -1}, chain.Closing.ID, chain.Closing.Description)
			}
		}
	}
	return index
}

// find gives the links that a header names, as a whole or by one of its words: "Размер А1, мм".
func (x linkIndex) find(name string) []target {
	for _, key := range []string{nameKey(name), anyCase + keyOf(name), byDescription + keyOf(name)} {
		if found := x[key]; found != nil {
			return found
		}
	}
	if parts := strings.FieldsFunc(name, func(r rune) bool { return strings.ContainsRune(" ,()", r) }); len(parts) > 1 {
		for _, part := range parts {
			if key := nameKey(part); indexedName.MatchString(key) && len([]rune(key)) > 1 && x.find(part) != nil {
				return x.find(part)
			}
		}
	}
	return nil
}

// annex is a table of costs or of measurements, which says more about the links of some chain.
type annex struct {
	*block
	findings
	caption field
	rows    []line
	russian bool
}

// narrow chooses among links of one name in several chains: those of the chain that the table's
// title or sheet names, else of the nearest chain on its sheet, else all.
func (a *annex) narrow(found []target) []target {
	if len(found) < 2 {
		return found
	}
	title := keyOf(a.caption.Text + " " + a.page.name)
	keep := func(test func(target) bool) []target {
		return slices.DeleteFunc(slices.Clone(found), func(t target) bool { return !test(t) })
	}
	if named := keep(func(t target) bool { return t.nameKey != "" && t.Name != a.page.name && endsWord(title, t.nameKey) }); len(named) > 0 {
		return named
	}
	var nearest *draft
	top := a.area(0).From.Row
	for _, t := range found {
		if t.Sheet == a.page.name && (nearest == nil || t.Area.From.Row <= top) {
			nearest = t.draft
		}
	}
	if nearest != nil {
		return keep(func(t target) bool { return t.draft == nearest })
	}
	return found
}

// endsWord reports whether the text holds the key with no digit after it: "цепь1" is not in "цепь12".
func endsWord(text, key string) bool {
	_, after, found := strings.Cut(text, key)
	return found && (after == "" || after[0] < '0' || after[0] > '9')
}

// closest keeps the links whose size is nearest to a measured value.
func closest(found []target, value float64, unit notation.Unit) []target {
	distance := func(t target) float64 {
		size, known := t.size()
		if !known {
			return math.MaxFloat64
		}
		return math.Abs(math.Abs(size.Nominal) - math.Abs(t.convert(value, unit)))
	}
	least := math.Inf(1)
	for _, t := range found {
		least = min(least, distance(t))
	}
	return slices.DeleteFunc(slices.Clone(found), func(t target) bool { return distance(t) > least })
}

// share says so where one column serves several chains, and gives it to none where they are so
// many that the name is a coincidence.
func (a *annex) share(found []target, name field) []target {
	const mostSharing = 20
	var chains []string
	for i, t := range found {
		if i == 0 || t.draft != found[i-1].draft {
			chains = append(chains, t.Name)
		}
	}
	if len(found) > mostSharing {
		a.warn("link-in-several-chains/many", name.quoted())
		return nil
	}
	if len(chains) > 1 {
		a.note("link-in-several-chains", at(name.at), quote("name", name.label()), names("chains", chains))
	}
	return found
}
