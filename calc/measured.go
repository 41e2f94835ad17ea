package calc

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"

	"dimchain/calc/spc"
)

// Measured is what the shop really makes.
type Measured struct {
	Studies []Study
	// Links are those of the result, each measured one replaced by a normal law with its measured
	// mean and overall σ. It is nil where no link has the two values that this takes.
	Links []Link
	// Field is the closing link from Links, and Rejects its share outside the requirement.
	Field   Field
	Rejects float64
}

// Study is the capability of one measured link.
type Study struct {
	Link int // index in Result.Links; −1 for the closing link
	// Limits are the link's own, or the requirement for the closing link.
	Limits Range
	spc.Study
}

func (s system) measured() *Measured {
	var m Measured
	study := func(link int, values []spc.Value, limits Range) spc.Study {
		m.Studies = append(m.Studies, Study{link, limits, spc.Analyse(values, limits.Min, limits.Max)})
		return m.Studies[len(m.Studies)-1].Study
	}
	for i, l := range s.links {
		if len(l.Measured) == 0 {
			continue
		}
		if found := study(i, l.Measured, l.Limits()); found.N > 1 {
			if m.Links == nil {
				m.Links = slices.Clone(s.links)
			}
			field := Spread{found.Mean - l.Nominal, 3 * found.SigmaOverall}.Limits()
			m.Links[i] = Link{ID: l.ID, Ratio: l.Ratio, Angular: l.Angular, Size: Size{l.Nominal, field.Max, field.Min}}
		}
	}
	required := Range{math.Inf(-1), math.Inf(1)}
	if s.chain.Required != nil {
		required = *s.chain.Required
	}
	if c := s.chain.Closing; c != nil && len(c.Measured) > 0 {
		study(-1, c.Measured, required)
	}
	if m.Studies == nil {
		return nil
	}
	if m.Links != nil {
		made := s.with(m.Links)
		m.Field = made.probabilistic()
		if d := made.distribution(); d != nil {
			m.Rejects = d.Below + d.Above
		} else {
			// Each side takes the deviation that the formula's own reach on that side implies.
			f := m.Field
			m.Rejects = distuv.UnitNormal.CDF(f.T*(required.Min-f.Mean)/(f.Mean-f.Checked.Min)) +
				distuv.UnitNormal.CDF(f.T*(f.Mean-required.Max)/(f.Checked.Max-f.Mean))
		}
	}
	return &m
}
