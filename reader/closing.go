package reader

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"dimchain/calc"
	"dimchain/reader/internal/notation"
)

// maybeClosing are names that ordinary links have too: X, Ao with a letter, [A4] as in process charts.
var maybeClosing = regexp.MustCompile(`^[Xx]$|^\p{Lu}o$|^\[.+\]$`)

// namesClosing allows for an arrow and for words after the name: "А0 (зазор)".
func namesClosing(name string) bool {
	if end := strings.IndexAny(name, "(,–—"); end > 0 {
		name = name[:end]
	}
	return closingName.MatchString(strings.Map(func(r rune) rune {
		if unicode.IsMark(r) || r == '→' || r == '←' || r == '.' {
			return -1
		}
		return r
	}, nameKey(name)))
}

// closingLast gives the last row if it has no direction and the others, which have, sum to it.
func closingLast(entries []*entry) *entry {
	if len(entries) < 3 {
		return nil
	}
	links, last := entries[:len(entries)-1], entries[len(entries)-1]
	if last.sign != 0 || last.total || last.marked || last.size.Nominal == 0 || slices.Contains(knownSigns(links), 0) ||
		slices.ContainsFunc(entries, func(e *entry) bool { return e.total || e.origin.BadSize || e.size.Form > notation.OpenTolerance }) || !closesOn(links, last) {
		return nil
	}
	return last
}

// findUnnamedTotal takes the sums under the columns for what they are.
func (c *chainReader) findUnnamedTotal(entries []*entry) {
	if last := closingLast(entries); last != nil && !last.named && last.link.Description == "" && entries[len(entries)-2].named {
		last.total = true
		c.note("total-inferred", at(last.origin.At))
	}
}

// requiredClosing makes a closing link of the setting that states one, where the table has none.
func (c *chainReader) requiredClosing(own *entry) *entry {
	s := c.setting(setRequirement)
	if s == nil {
		return own
	}
	units := notation.Units{Typed: c.typedUnit, Wanted: c.unit}
	if s.unit.Kind == notation.Length || s.unit.Kind == notation.Angle {
		units.Typed = s.unit
	}
	size, err := notation.ParseSize(s.value.text(), units)
	switch {
	case err != nil || storedFault(s.value) != nil:
		c.fail("bad-size/syntax", s.place())
	case own == nil:
		reportDoubt(&c.findings, size, s.place(), c.unit)
		return &entry{size: size, origin: Origin{At: s.value.at}}
	case own.empty || own.size.Form == notation.Unknown:
		own.size, own.empty = size, false
	case size.Form != notation.Bare && math.Abs(size.Limits().Min-own.size.Limits().Min)+math.Abs(size.Limits().Max-own.size.Limits().Max) > 1e-9:
		c.warn("requirement-twice", s.place())
	}
	return own
}

// findClosing takes the closing link out of the rows: the one so marked, else the one so named.
func (c *chainReader) findClosing(entries []*entry) (links []*entry, closing *entry) {
	found := filter(entries, func(e *entry) bool { return e.marked })
	if len(found) == 0 {
		found = c.namedClosing(entries)
	}
	if len(found) == 0 {
		found = c.gapClosing(entries)
	}
	if len(found) == 0 {
		if last := closingLast(entries); last != nil && c.chain.Formula == "" && entries[0].sign == 0 {
			c.warn("closing-doubt/sum", at(last.origin.At), quote("name", last.link.ID), terms("word", WordClosing))
		}
		return entries, nil
	}
	if len(found) > 1 {
		for _, e := range found {
			c.fail("closing-twice", at(e.origin.At))
			e.sign, e.badSign = 0, true
		}
	}
	return without(entries, found[0]), found[0]
}

func filter(entries []*entry, keep func(*entry) bool) (kept []*entry) {
	for _, e := range entries {
		if keep(e) {
			kept = append(kept, e)
		}
	}
	return kept
}

func without(entries []*entry, one *entry) []*entry {
	return filter(entries, func(e *entry) bool { return e != one })
}

func (c *chainReader) namedClosing(entries []*entry) []*entry {
	if c.chain.Formula != "" {
		return c.formulaClosing(entries)
	}
	named := filter(entries, func(e *entry) bool { return e.named && namesClosing(e.link.ID) })
	if sure := filter(named, func(e *entry) bool { return e.sign == 0 }); len(sure) > 0 {
		return sure
	}
	// A direction beside the name speaks against it, so the nominals must speak for it.
	if len(named) == 1 && len(entries) > 1 {
		if e := named[0]; e.dashed && !dashesMeanMinus(entries, e) || e.unmistakable() || closesOn(without(entries, e), e) {
			return named
		}
		c.warn("closing-doubt/directed", at(named[0].origin.At), quote("name", named[0].link.ID), terms("word", WordClosing))
	}
	lone := filter(entries, func(e *entry) bool { return maybeClosing.MatchString(nameKey(e.link.ID)) })
	if len(lone) != 1 || len(entries) == 1 {
		return nil
	}
	x := lone[0]
	if x.sign == 0 && len(nameKey(x.link.ID)) == 1 && (x.empty || x.size.Form == notation.Unknown) || closesOn(without(entries, x), x) {
		return lone
	}
	if x.sign == 0 {
		c.warn("closing-doubt", at(x.origin.At), quote("name", x.link.ID), terms("word", WordClosing))
	}
	return nil
}

// gapClosing takes the one row that is called a gap and has no direction, if the rest close on it.
func (c *chainReader) gapClosing(entries []*entry) []*entry {
	open := filter(entries, func(e *entry) bool {
		return e.sign == 0 && c.vocabulary.firstWord(e.link.ID, wordGap)+c.vocabulary.firstWord(e.link.Description, wordGap) != ""
	})
	if len(open) != 1 || len(entries) < 3 {
		return nil
	}
	e := open[0]
	if !closesOn(without(entries, e), e) {
		return nil
	}
	c.note("closing-inferred", at(e.origin.At), quote("name", e.link.ID))
	return open
}

// unmistakable is true for AΔ, as against L0 or a bare Δ, which ordinary links are called too.
func (e *entry) unmistakable() bool {
	key := []rune(nameKey(e.link.ID))
	return len(key) > 1 && key[len(key)-1] != '0'
}

func dashesMeanMinus(entries []*entry, one *entry) bool {
	return slices.ContainsFunc(entries, func(e *entry) bool { return e.dashed && e != one })
}

// formulaClosing finds the row that the formula defines rather than uses.
func (c *chainReader) formulaClosing(entries []*entry) []*entry {
	result, expression, equation := strings.Cut(c.chain.Formula, "=")
	if !equation {
		result, expression = "", result
	}
	used := map[string]bool{}
	operator := func(r rune) bool {
		return !alphanumeric(r) && !unicode.IsNumber(r) && !strings.ContainsRune("_∆∑", r)
	}
	for name := range strings.FieldsFuncSeq(expression, operator) {
		used[strings.ToLower(nameKey(strings.TrimRight(name, "²³")))] = true
	}
	return filter(entries, func(e *entry) bool {
		key := nameKey(e.link.ID)
		return !used[strings.ToLower(key)] && (key == nameKey(result) || key == "X" || closingName.MatchString(key))
	})
}

// target is the range that the signed sum of the nominals must fall in. A size given by its limits
// has no nominal of its own, so any between them will do.
func (e *entry) target() (calc.Range, bool) {
	if e == nil || e.empty || e.origin.BadSize || e.size.Form > notation.OpenTolerance {
		return calc.Range{}, false
	}
	if e.size.Form == notation.Limits && !e.exactNominal {
		return e.size.Limits(), true
	}
	return calc.Range{Min: e.size.Nominal, Max: e.size.Nominal}, true
}

// closesOn reports whether the links' nominals can sum to that of the candidate.
func closesOn(links []*entry, candidate *entry) bool {
	target, ok := candidate.target()
	if !ok {
		return false
	}
	signs := knownSigns(links)
	terms, target, ok := openTerms(links, signs, target)
	if !ok {
		return !slices.ContainsFunc(links, func(e *entry) bool { return e.size.Form == notation.Unknown }) && candidate.sign == 0
	}
	_, outcome := closeSum(terms, target)
	return outcome != noSigns
}

// knownSigns gives each link's direction as far as the table says it. Where negative nominals are
// the only marks, the other links increase.
func knownSigns(links []*entry) []float64 {
	negative := slices.ContainsFunc(links, func(e *entry) bool { return e.negative() })
	directed := slices.ContainsFunc(links, func(e *entry) bool { return e.sign != 0 })
	signs := make([]float64, len(links))
	for i, e := range links {
		switch {
		case e.negative():
			signs[i] = -1
		case e.sign != 0:
			signs[i] = e.sign
		case negative && !directed, e.joint != nil:
			signs[i] = 1
		}
	}
	return signs
}

func (e *entry) negative() bool { return e.size.Nominal < 0 }

// openTerms gives the nominals of the links without a direction, and what they must sum to.
func openTerms(links []*entry, signs []float64, target calc.Range) (terms []float64, rest calc.Range, ok bool) {
	for i, e := range links {
		if e.origin.BadSize || e.empty || e.size.Form > notation.OpenTolerance {
			return nil, target, false
		}
		term := e.weight * math.Abs(e.size.Nominal)
		if signs[i] == 0 {
			terms = append(terms, term)
		}
		target = calc.Range{Min: target.Min - signs[i]*term, Max: target.Max - signs[i]*term}
	}
	return terms, target, true
}
