package reader

import (
	"math"

	"dimchain/calc"
	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

// readLengths applies the settings that are sizes, once the chain's unit is known.
func (c *chainReader) readLengths() {
	service := &c.chain.Service
	for _, s := range c.settings {
		switch s.term {
		case SetTechnological:
			service.Technological = c.component(s)
		case SetThermal:
			service.Thermal = c.component(s)
		case SetAgeing:
			service.Ageing = c.component(s)
		}
	}
	c.readRequirement()
}

// inChainUnit converts a figure of a setting, which is in the chain's unit unless it has its own.
func (c *chainReader) inChainUnit(value float64, unit notation.Unit) (float64, bool) {
	switch {
	case unit.Kind == notation.NoUnit:
		return value, true
	case unit.Kind == notation.Angle && (c.chain.Unit == calc.Degree || c.chain.Formula != ""):
		return notation.Convert(value, unit, notation.Degree), true
	}
	return notation.Convert(value, unit, c.unit), unit.Kind == notation.Length && c.chain.Unit != calc.Degree
}

func (c *chainReader) component(s *setting) *calc.Spread {
	mean, half, unit, ok := notation.Spread(s.value.text())
	if unit.Kind == notation.NoUnit {
		unit = s.unit
	}
	if !ok {
		field, err := notation.ParseField(s.value.text(), notation.Size{}, inMillimetres)
		mean, half, ok = notation.Tidy(field.Mid()), notation.Tidy(field.Tolerance()/2), err == nil && field.Form == notation.Toleranced
	}
	mean, fits := c.inChainUnit(mean, unit)
	half, _ = c.inChainUnit(half, unit)
	if !ok || !fits || s.value.Kind > grid.Number {
		c.fail("bad-setting/component", s.place())
		return nil
	}
	if _, _, lone := s.value.quantity(); lone && mean != 0 {
		c.warn("component-without-field", s.place())
	}
	return &calc.Spread{Mean: mean, Half: half}
}

// readRequirement lets Min and Max give the limits that the closing link's row does not.
func (c *chainReader) readRequirement() {
	required := calc.Range{Min: math.Inf(-1), Max: math.Inf(1)}
	var last *setting
	for _, side := range []struct {
		term  Term
		limit *float64
	}{{SetMin, &required.Min}, {SetMax, &required.Max}} {
		s := c.setting(side.term)
		if s == nil {
			continue
		}
		value, unit, ok := s.quantity()
		if value, fits := c.inChainUnit(value, unit); ok && fits {
			*side.limit, last = value, s
		} else {
			c.fail("bad-setting/number", s.place())
		}
	}
	own := c.chain.Required
	differs := func(set, row float64) bool { return !math.IsInf(set, 0) && math.Abs(set-row) > 1e-9 }
	switch {
	case last == nil:
	case required.Min > required.Max:
		c.fail("limits-reversed/settings", onSheet(last.sheet), at(c.setting(SetMin).value.at, last.value.at), number("min", required.Min), number("max", required.Max))
	case own == nil:
		c.chain.Required = &required
	case differs(required.Min, own.Min) || differs(required.Max, own.Max):
		c.warn("requirement-twice", last.place())
	}
}
