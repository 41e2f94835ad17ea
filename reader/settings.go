package reader

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

var (
	// titleTerms are printed and change no figure.
	titleTerms = []Term{SetChainName, SetProduct, SetDrawing, SetShop, SetAuthor, SetChecker, SetDate, SetComment}
	// ownTerms describe one chain, so a table never borrows them from a neighbour.
	ownTerms = []Term{SetChainName, SetComment, setRequirement, SetMin, SetMax, SetFormula, SetMechanism, SetTechnological, SetThermal, SetAgeing}
)

// setting is a name and a value found outside the tables.
type setting struct {
	match
	name  string
	value field
	sheet string
	// unitText is the unit typed in the cell after the value, with a space before it.
	unitText string
	order    int // in the file
}

// slot is the same for settings that exclude each other.
func (s *setting) slot() string {
	switch s.term {
	case SetProbability, SetRisk:
		return string(SetT)
	case SetOtherFactor:
		return string(s.term) + keyOf(s.name)
	}
	return string(s.term)
}

// typed is the value as the user sees it.
func (s *setting) typed() string {
	if s.value.Kind == grid.Percent {
		return strconv.FormatFloat(notation.Tidy(100*s.value.Number), 'f', -1, 64) + " %"
	}
	return s.value.typed() + s.unitText
}

// place points a finding at the value and repeats the setting.
func (s *setting) place() detail {
	return func(f *Finding) {
		for _, fill := range []detail{onSheet(s.sheet), at(s.value.at), quote("text", s.typed()), quote("name", s.name)} {
			fill(f)
		}
	}
}

// prose is true for words under a name that templates use for remarks too: "Requirement: lid must close".
func (s *setting) prose() bool {
	switch {
	case s.value.Kind != grid.Text:
		return false
	case s.term == setRequirement:
		return !figure(s.value.Cell) && !toleranced(s.value.Cell)
	case s.term == SetFormula:
		return strings.Count(s.value.Text, " ") > 1 && !strings.ContainsFunc(s.value.Text, func(r rune) bool { return !unicode.IsLetter(r) && !strings.ContainsRune(" ,.", r) })
	}
	return false
}

// closingSetting takes "АΔ" before a size with a tolerance for the name of the requirement.
func closingSetting(name string, value grid.Cell) match {
	const longest = len("А ¦delta¦")
	if len(name) > longest || !figure(value) || !strings.ContainsAny(name, "0₀Δ∆Σ∑") || !namesClosing(strings.TrimRight(name, ":= ")) || !toleranced(value) {
		return match{}
	}
	return match{term: setRequirement}
}

// findSettings takes the settings from the cells that no table has claimed.
func (r *reading) findSettings(p *page) (settings []*setting) {
	for position, l := range p.lines {
		for i, cell := range l.cells {
			if l.taken[i] || figure(cell) || r.exhausted() {
				continue
			}
			s := r.settingAt(p, position, i)
			if s == nil {
				s = r.inlineSetting(p, l, i)
			}
			if s != nil && !s.value.blank() && !s.prose() && r.vocabulary.word(s.value.Text, wordNone) == "" {
				s.sheet, s.order = p.name, r.settingCount
				r.settingCount++
				settings = append(settings, s)
			}
		}
	}
	return joinTemperatures(settings)
}

// joinTemperatures makes one range of the lowest temperature and the highest one next to it.
func joinTemperatures(settings []*setting) (joined []*setting) {
	for i := 0; i < len(settings); i++ {
		s := settings[i]
		if joined = append(joined, s); s.term != setColdest && s.term != setHottest {
			continue
		}
		if i+1 < len(settings) && settings[i+1].term != s.term && (settings[i+1].term == setColdest || settings[i+1].term == setHottest) {
			i++
			s.name, s.value.Cell = s.name+", "+settings[i].name, grid.Cell{Text: s.value.Text + "…" + settings[i].value.Text}
		}
		s.term = SetTemperature
	}
	return joined
}

func (r *reading) settingAt(p *page, position, i int) *setting {
	const widestGap = 4
	l := p.lines[position]
	cell := l.cells[i]
	m := r.setting(cell)
	if m.term == "" && len(l.cells) == i+2 {
		m = closingSetting(cell.Text, l.cells[i+1])
	}
	if !m.exact() || strings.ContainsAny(strings.TrimRight(cell.Text, ":= "), ":=") || numbered(m) {
		return nil
	}
	s := &setting{match: m, name: strings.TrimRight(notation.Label(cell), ":= ")}
	free := func(j int) bool {
		return j < len(l.cells) && !l.taken[j] && l.cells[j].Col <= p.merge(l.index, l.cells[j-1].Col).To.Col+widestGap
	}
	j := i + 1
	if free(j) && l.cells[j].Text == "=" {
		j++
	}
	if !free(j) || r.namesSetting(l.cells[j], m.term) {
		if m.rest != "" && m.term == SetChainName {
			return nil
		}
		l.taken[i] = true
		s.value = r.valueBelow(p, position, cell.Col)
		return s
	}
	if unit, ok := notation.ParseUnit(notation.Marked(l.cells[j])); free(j+1) && figure(l.cells[j+1]) && m.term != setUnits && !slices.Contains(titleTerms, m.term) {
		if ok && !figure(l.cells[j]) {
			s.unit, s.unitText, j = unit, " "+notation.Typed(l.cells[j]), j+1
		} else if (field{Cell: l.cells[j], filled: true}).blank() {
			j++
		}
	}
	s.value = p.field(l, l.cells[j].Col)
	if m.short && !figure(s.value.Cell) {
		return nil
	}
	if r.column(s.value.Cell).is(colValue) && !slices.Contains(titleTerms, m.term) { // the header of a list of settings
		l.take()
		return nil
	}
	if free(j+1) && s.extend(l.cells[j+1]) {
		j++
	}
	l.slice(i, j+1).take()
	return s
}

// numbered is true for "Цепь 2" or "Цех 12", which hold their value, but not for "Угол кривошипа φ1".
func numbered(m match) bool {
	return strings.ContainsAny(m.rest, "0123456789") && !slices.Contains([]Term{SetOmega, SetCrankAngle, setRequirement, SetGeneralTolerance}, m.term)
}

// namesSetting reports whether the cell after a name is the next name rather than its value.
func (r *reading) namesSetting(cell grid.Cell, after Term) bool {
	m := r.setting(cell)
	return m.exact() && m.rest == "" && !m.short && after != SetMethod && after != SetChainName
}

// valueBelow finds a figure typed under its name.
func (r *reading) valueBelow(p *page, position, col int) field {
	if position+1 < len(p.lines) && p.lines[position+1].index == p.lines[position].index+1 {
		below := p.lines[position+1].within(col, col)
		alone := !slices.ContainsFunc(p.lines[position+1].within(col-1, col-1).cells, func(c grid.Cell) bool {
			return !figure(c) && r.vocabulary.word(c.Text, wordGap)+r.vocabulary.word(c.Text, WordClosing) == ""
		})
		if len(below.cells) == 1 && !below.taken[0] && figure(below.cells[0]) && alone {
			below.take()
			return p.field(below, col)
		}
	}
	return field{}
}

// extend takes a unit, or the other end of a range of temperatures, from the cell after the value.
func (s *setting) extend(next grid.Cell) bool {
	if !figure(s.value.Cell) || slices.Contains(titleTerms, s.term) {
		return false
	}
	if unit, ok := notation.ParseUnit(notation.Marked(next)); ok {
		s.unit, s.unitText = unit, " "+notation.Typed(next)
		return true
	}
	if low, high, _, ok := notation.Temperatures(s.value.Text); ok && low == high && s.term == SetTemperature && figure(next) {
		s.value.Cell = grid.Cell{Text: s.value.Text + "…" + next.Text}
		return true
	}
	return false
}

// inlineSetting reads "Метод: вероятностный" or "t = 2,57" in one cell.
func (r *reading) inlineSetting(p *page, l line, i int) *setting {
	typed := notation.Marked(l.cells[i])
	split := strings.IndexAny(typed, ":=")
	if split < 0 {
		return nil
	}
	m := r.setting(grid.Cell{Text: typed[:split]})
	value := grid.Cell{Text: strings.TrimSpace(typed[split+1:])}
	if m.term == "" {
		m = closingSetting(typed[:split], value)
	}
	if !m.exact() || m.short && !figure(value) {
		return nil
	}
	l.taken[i] = true
	return &setting{match: m, name: strings.TrimSpace(typed[:split]), value: field{value, p.address(l.index, l.cells[i].Col), value.Text != ""}}
}

// misspeltInline gives the setting that a cell such as "Метот: вероятностный" nearly names.
func (r *reading) misspeltInline(cell grid.Cell) Term {
	if split := strings.IndexAny(cell.Text, ":="); split > 0 && split+1 < len(cell.Text) {
		name := grid.Cell{Text: cell.Text[:split]}
		if near := r.suggestSetting(name); !slices.Contains(titleTerms, near) && near != SetOtherFactor && near != setRequirement {
			return near
		}
	}
	return ""
}

// suggestSetting gives the setting that a cell nearly names.
func (r *reading) suggestSetting(cell grid.Cell) Term {
	if m := r.setting(cell); m.term != "" {
		return m.term
	}
	return r.nearest(&r.vocabulary.settings, cell.Text)
}
