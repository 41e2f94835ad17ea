package calc

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"dimchain/calc/formula"
)

// linearWorstCase is max-min by the ratios: AΔ = ΣξA, CΔ = ΣξC, TΔ = Σ|ξ|T.
func (s system) linearWorstCase() Size {
	size := Size{Nominal: s.nominal()}
	for i := range s.links {
		upper, lower := s.links[i].Effect()
		size.Upper += upper
		size.Lower += lower
	}
	return size
}

// Effect is what the link adds to the closing link's deviations. A decreasing link's deviations
// change places.
func (l *Link) Effect() (upper, lower float64) {
	return max(l.Ratio*l.Upper, l.Ratio*l.Lower), min(l.Ratio*l.Upper, l.Ratio*l.Lower)
}

// checkedWorstCase is the true extreme over the fields. It fails where a formula is undefined
// somewhere inside them.
func (s system) checkedWorstCase() (Size, *Notice) {
	if s.curve == nil {
		return s.linearWorstCase(), nil
	}
	extremes, err := s.extremes()
	if err != nil {
		return Size{}, formulaFault(err)
	}
	nominal := s.nominal()
	return Size{nominal, extremes.Max - nominal, extremes.Min - nominal}, nil
}

func (s system) extremes() (formula.Extremes, error) {
	lo := s.perLink(func(l *Link) float64 { return l.Limits().Min })
	hi := s.perLink(func(l *Link) float64 { return l.Limits().Max })
	return s.curve.Extremes(lo, hi)
}

// Share is a link's part in the closing link's tolerance, |ξ|T/TΔ, and variance, ξ²σ²/σΔ².
type Share struct {
	Tolerance, Variance float64
}

// reshare takes each tolerance share from the function itself, with that link alone varying: a link
// at a peak of the function has no ratio, yet may matter most.
func (s system) reshare(shares []Share) {
	const mostLinks = 100
	if len(s.links) > mostLinks {
		return
	}
	exact := s.hasty().with(mapped(s.links, func(l Link) Link { l.Upper, l.Lower = l.Mid(), l.Mid(); return l }))
	widths := make([]float64, len(shares))
	for i := range widths {
		widths[i] = exact.withSize(i, s.links[i].Size).field(false).Width()
	}
	if total := floats.Sum(widths); total > 0 && !math.IsInf(total, 0) {
		for i := range shares {
			shares[i].Tolerance = widths[i] / total
		}
	}
}

func (s system) shares() []Share {
	var total Share
	shares := make([]Share, len(s.links))
	for i := range s.links {
		l := &s.links[i]
		sigma := l.Ratio * l.Sigma()
		shares[i] = Share{math.Abs(l.Ratio) * l.Tolerance(), sigma * sigma}
		total.Tolerance += shares[i].Tolerance
		total.Variance += shares[i].Variance
	}
	if total.Tolerance == 0 || total.Variance == 0 {
		return make([]Share, len(s.links))
	}
	for i := range shares {
		shares[i].Tolerance /= total.Tolerance
		shares[i].Variance /= total.Variance
	}
	return shares
}
