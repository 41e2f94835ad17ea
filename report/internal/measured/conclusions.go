package measured

import (
	"strings"

	"dimchain/report/locale"
)

// mostNamed is how many links a sentence names.
const mostNamed = 4

// conclusions are at most three: the chain as it is made, the least capable link, and stability.
func (s shop) conclusions() []string {
	var said []string
	if s.Measured.Links != nil {
		said = append(said, s.sayChain())
	}
	links := s.worstFirst()
	said = append(said, s.sayCapability(links))
	var unstable []string
	for _, l := range links {
		if l.Charts.Unstable() {
			unstable = append(unstable, l.id)
		}
	}
	if unstable != nil {
		said = append(said, s.T("measured-say-unstable", "links", s.List(unstable, mostNamed)))
	}
	return said
}

func (s shop) sayChain() string {
	decimals, required := s.fieldDecimals(), s.Chain.Required
	id := "measured-say-chain"
	switch {
	case required == nil:
	case required.Holds(s.Measured.Field.Checked):
		id += "-holds"
	case s.compensated():
		id += "-compensated"
	default:
		id += "-fails"
	}
	return s.T(id, "made", s.Range(s.Measured.Field.Checked, decimals), "drawn", s.Range(s.Probabilistic.Checked, decimals),
		"unit", s.unit, "rejects", rate(s.Writer, s.Measured.Rejects))
}

func (s shop) sayCapability(worstFirst []link) string {
	worst := worstFirst[0]
	name, index := worst.weakest()
	figures := []string{
		"link", worst.id, "index", name, "value", s.Fixed(float64(valueOf(index)), 2), "capable", s.Num(capable),
		"outside", s.Int(worst.OutOfLimits), "count", s.Int(worst.Study.N), "limits", worst.limitsText(), "unit", worst.unit,
	}
	switch {
	case worst.OutOfLimits == worst.Study.N:
		return s.T("measured-say-all-outside", figures...)
	case index == nil && worst.SigmaOverall > 0:
		return s.T("measured-say-no-limits", figures...)
	case index == nil:
		return s.T("measured-say-no-spread", figures...)
	case worst.grade() == sound && len(worstFirst) == 1:
		return s.T("measured-say-sound-one", figures...)
	case worst.grade() == sound:
		return s.T("measured-say-sound", figures...)
	}
	parts := []string{s.T("measured-say-weak", figures...), worst.advice()}
	var others []string
	for _, l := range worstFirst[1:] {
		if l.grade() < sound {
			others = append(others, l.id)
		}
	}
	if others != nil {
		parts = append(parts, s.T("measured-say-others", "links", s.List(others, mostNamed)))
	}
	return strings.Join(parts, "; ") + "."
}

// advice names the cheapest cure that is enough: the setting, then the drift between subgroups,
// and only then the process itself.
func (l link) advice() string {
	reaches := func(sigma float64) bool { return sigma > 0 && printed(l.Limits.Width()/(6*sigma)) >= capable }
	sigma := max(l.SigmaWithin, l.SigmaOverall)
	switch {
	case !l.Limits.Bounded():
		return l.T("measured-advice-away")
	case reaches(sigma):
		return l.T("measured-advice-centre", "shift", locale.Signed(l.Round(l.Limits.Mid()-l.Mean, max(0, l.decimals-1))), "unit", l.unit,
			"value", l.Fixed(l.Limits.Width()/(6*sigma), 2))
	case reaches(l.SigmaWithin):
		return l.T("measured-advice-drift", "value", l.Fixed(l.Cp.Value, 2))
	default:
		return l.T("measured-advice-spread")
	}
}
