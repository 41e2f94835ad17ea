package calc

import "math"

func (s system) free() []int {
	return indicesOf(s.links, func(l Link) bool { return l.Unknown != Known })
}

// findNominal gives the link marked "?" alone the nominal that closes the chain.
func (s *system) findNominal() *Notice {
	unknown := indicesOf(s.links, func(l Link) bool { return l.Unknown == UnknownSize })
	var target float64
	switch closing, required := s.chain.Closing, s.chain.Required; {
	case len(unknown) == 0:
		return nil
	case len(unknown) > 1:
		return &Notice{Code: "unknown-nominals", Links: unknown}
	case closing != nil && closing.Size != nil:
		target = closing.Size.Nominal
	case required != nil && required.Bounded():
		target = required.Mid()
	default:
		return &Notice{Code: "needs-requirement", Links: unknown}
	}
	l, sizes := &s.links[unknown[0]], s.nominals()
	gap := func(nominal float64) float64 {
		sizes[unknown[0]] = nominal
		return s.at(sizes) - target
	}
	if s.curve != nil {
		nominal, ok := firstRoot(gap, s.stepOf(*l))
		if !ok {
			return &Notice{Code: "no-nominal", Links: unknown, Numbers: map[string]float64{"target": target}}
		}
		l.Nominal = roundTo(nominal, s.stepOf(*l))
		return nil
	}
	if l.Ratio == 0 {
		return &Notice{Code: "no-influence", Links: unknown}
	}
	l.Nominal = roundTo(-gap(0)/l.Ratio, s.stepOf(*l)/10)
	if l.Nominal < 0 {
		return &Notice{Code: "no-nominal", Variant: "negative", Links: unknown, Numbers: map[string]float64{"nominal": l.Nominal}}
	}
	return nil
}

// firstRoot finds the least positive size at which f crosses zero. A pole is not taken for a root.
func firstRoot(f func(float64) float64, step float64) (float64, bool) {
	const growth, steps = 1.02, 1000 // from one step to 400 million
	lo := step
	for range steps {
		hi := lo * growth
		if atLo, atHi := f(lo), f(hi); atLo*atHi <= 0 {
			root := lastHolding(func(x float64) bool { return f(x)*atLo > 0 }, lo, hi)
			if math.Abs(f(root)) <= min(math.Abs(atLo), math.Abs(atHi))+noise {
				return root, true
			}
		}
		lo = hi
	}
	return 0, false
}
