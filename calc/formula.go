package calc

import (
	"errors"
	"slices"

	"dimchain/calc/formula"
)

// bindFormula parses the chain's formula. A linear one becomes a plain chain with a constant term.
func (s *system) bindFormula() *Notice {
	if twins := duplicateNames(s.links); len(twins) > 0 {
		// Names that differ only as Cyrillic and Latin look-alikes are told apart by the parser.
		for _, group := range twins {
			if a, b := s.links[group[0]].ID, s.links[group[1]].ID; a == b {
				return &Notice{Code: "duplicate-link", Variant: "formula", Links: group, Texts: map[string]string{"link": a}}
			}
		}
	}
	f, err := formula.Parse(s.chain.Formula, mapped(s.links, func(l Link) formula.Variable {
		return formula.Variable{Name: l.ID, Degrees: l.Angular || s.chain.Unit == Degree}
	}))
	if err != nil {
		return formulaFault(err)
	}
	for _, doubt := range f.Doubts() {
		n := formulaFault(&doubt)
		n.Code = "formula-doubt"
		s.note(*n)
	}
	for i := range s.links {
		if !f.Uses(i) {
			s.unused = append(s.unused, i)
		}
	}
	if s.unused != nil {
		s.note(Notice{Code: "unused-link", Links: s.unused})
	}
	if f.Degrees() {
		s.unit = Degree
	} else if s.unit == Degree {
		s.unit = Millimetre
	}
	s.curve = f
	if !f.Linear() {
		return nil
	}
	if _, fault := s.checkedWorstCase(); fault != nil {
		return fault
	}
	zero := make([]float64, len(s.links))
	for i, ratio := range f.Gradient(zero) {
		s.links[i].Ratio = ratio
	}
	s.curve, s.offset = nil, f.Eval(zero)
	return nil
}

func formulaFault(err error) *Notice {
	n := &Notice{Code: "bad-formula", Variant: "syntax", Formula: true}
	if e, ok := errors.AsType[*formula.Error](err); ok {
		n.Variant, n.Point = string(e.Kind), slices.Clone(e.At)
		if e.Suggestion != "" {
			n.Variant += "-suggest"
		}
		n.Texts = map[string]string{"token": e.Token, "suggestion": e.Suggestion}
		n.Numbers = map[string]float64{"position": float64(e.Position)}
	}
	return n
}
