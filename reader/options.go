package reader

import (
	"math"
	"slices"
	"strings"

	"dimchain/calc"
	"dimchain/reader/grid"
	"dimchain/reader/internal/notation"
)

var (
	methods = map[Term]calc.Method{WordMaxMin: calc.MaxMin, WordProbabilistic: calc.Probabilistic, WordSelective: calc.Selective}
	ways    = map[Term]calc.Way{WordEqual: calc.EqualTolerances, WordOneGrade: calc.OneGrade, WordLeastCost: calc.LeastCost}

	methodWords = []Term{WordMaxMin, WordProbabilistic, WordSelective}
	wayWords    = []Term{WordEqual, WordOneGrade, WordLeastCost}
)

// readTitle fills the title block.
func (d *draft) readTitle() {
	for _, s := range d.settings {
		switch value := s.value.label(); s.term {
		case SetChainName:
			d.Name = value
		case SetProduct:
			d.Title.Product = value
		case SetDrawing:
			d.Title.Drawing = value
		case SetShop:
			d.Title.Shop = value
		case SetAuthor:
			d.Title.Author = value
		case SetChecker:
			d.Title.Checker = value
		case SetDate:
			dates := newDateReader(d.russian, slices.Values([]field{s.value}))
			var ok bool
			if d.Title.Date, ok = dates.read(s.value); !ok && strings.ContainsAny(value, "123456789") && !strings.Contains(value, "__") {
				d.warn("bad-setting/date", s.place())
			}
			dates.report(&d.findings, s.sheet)
		}
	}
}

// quantity reads the value with its unit: the one typed after it, else the one in the name.
func (s *setting) quantity() (float64, notation.Unit, bool) {
	value, unit, ok := s.value.quantity()
	if unit.Kind == notation.NoUnit {
		unit = s.unit
	}
	return value, unit, ok
}

// measure reads a value in the base unit of a kind, which is also the unit if none is given.
func (s *setting) measure(kind notation.Kind) (float64, bool) {
	value, unit, ok := s.quantity()
	if unit.Kind == notation.NoUnit {
		return value, ok
	}
	return value * unit.Factor, ok && unit.Kind == kind
}

// riskCoefficient gives t, the two-sided normal quantile, from any of the three settings. A bare
// probability over 1 and a bare risk are per cents, as the handbooks print them.
func riskCoefficient(s *setting) (float64, bool) {
	value, unit, ok := s.quantity()
	switch {
	case s.term == SetT:
		return value, ok && unit.Kind == notation.NoUnit && value >= 0.5 && value <= 10
	case unit.Kind == notation.Percent && (s.term == SetRisk || value > 1 || s.value.Kind == grid.Percent), unit.Kind == notation.Scale:
		value *= unit.Factor
	case unit.Kind != notation.NoUnit && unit.Kind != notation.Percent:
		return 0, false
	case s.term == SetRisk || value > 1:
		value /= 100
	}
	if s.term == SetRisk {
		value = 1 - value
	}
	return math.Sqrt2 * math.Erfinv(value), ok && value >= 0.5 && value < 1-1e-13
}

// readOptions applies the settings that do not depend on the links.
func (c *chainReader) readOptions() {
	for _, s := range c.settings {
		switch s.term {
		case SetMethod, SetWay:
			c.readMethod(s)
		case SetProbability, SetRisk, SetT:
			c.readRisk(s)
		case SetTemperature:
			c.readTemperature(s)
		case SetLife:
			if hours, ok := s.measure(notation.Time); ok && hours >= 0 && hours <= 1e7 {
				c.chain.Service.Hours = notation.Tidy(hours)
				if s.value.mayPartThousands() {
					c.warn("thousands-doubt", s.place())
				}
			} else {
				c.fail("bad-setting/life", s.place())
			}
		case SetP:
			c.chain.Service.P = c.coefficient(s, 0.01, 10)
		case SetK:
			c.chain.Service.K = c.coefficient(s, 0.001, 10)
		case SetSafety:
			c.chain.Service.Safety = c.coefficient(s, 1, 10)
		case SetFormula:
			if c.chain.Formula = strings.TrimSpace(s.value.Text); s.value.Kind == grid.Error || s.value.Kind == grid.Date {
				c.fail("bad-setting/formula", s.place())
			} else if s.value.Runs != nil {
				c.chain.Formula = formulaText(s.value.Runs)
			}
		case SetGeneralTolerance:
			if c.general = parseGeneral(s.value.Text); c.general == nil {
				c.fail("bad-setting/general", s.place())
			}
		case SetNegativeNominals:
			if c.negatives = c.vocabulary.word(s.value.Text, WordByMagnitude, wordBySign); c.negatives == "" {
				c.fail("bad-setting/word", s.place(), terms("words", WordByMagnitude, wordBySign))
			}
		}
	}
}

// formulaText keeps the meaning of a raised run, which is a power.
func formulaText(runs []grid.Run) string {
	var b strings.Builder
	for _, run := range runs {
		if run.Script == grid.Superscript {
			b.WriteString("^(" + run.Text + ")")
		} else {
			b.WriteString(run.Text)
		}
	}
	return strings.TrimSpace(b.String())
}

// readMethod takes a method under "Способ" too, and the reverse: the two words are near synonyms.
func (c *chainReader) readMethod(s *setting) {
	words := slices.Concat(methodWords, wayWords, []Term{WordFitted, WordAdjusted})
	word := c.vocabulary.word(s.value.Text, words...)
	// A remark with figures, such as "(t = 2,57)", must not be passed over.
	if !strings.ContainsAny(s.value.Text, "0123456789") {
		word = c.vocabulary.remarked(s.value.Text, words...)
	}
	method, isMethod := methods[word]
	way, isWay := ways[word]
	switch {
	case isMethod:
		c.chain.Method = method
	case isWay:
		c.chain.Way = way
	case word != "":
		c.compensation = s
	case s.term == SetMethod:
		c.fail("bad-setting/word", s.place(), terms("words", methodWords...))
	default:
		c.fail("bad-setting/word", s.place(), terms("words", wayWords...))
	}
}

func (c *chainReader) readRisk(s *setting) {
	t, ok := riskCoefficient(s)
	value, unit, _ := s.quantity()
	switch {
	case ok:
		c.chain.T = t
		if s.term == SetRisk && unit.Kind == notation.NoUnit && value < 1 {
			c.warn("risk-as-percent", s.place(), number("t", math.Round(100*t)/100))
		}
	case s.term == SetT:
		c.fail("bad-setting/range", s.place(), number("min", 0.5), number("max", 10))
	case s.term == SetRisk:
		c.fail("bad-setting/risk", s.place())
	default:
		c.fail("bad-setting/probability", s.place())
	}
}

func (c *chainReader) coefficient(s *setting, least, most float64) float64 {
	value, ok := s.measure(notation.Percent)
	if !ok || value < least || value > most {
		c.fail("bad-setting/range", s.place(), number("min", least), number("max", most))
		return 0
	}
	return value
}

func (c *chainReader) readTemperature(s *setting) {
	const absoluteZero, hottest, reference = -273.15, 3000, 20
	low, high, unit, ok := notation.Temperatures(s.value.text())
	if unit.Kind == notation.NoUnit {
		unit = s.unit
	}
	if unit.Kind == notation.Fahrenheit {
		low, high = notation.Tidy((low-32)/1.8), notation.Tidy((high-32)/1.8)
	} else if unit.Kind == notation.NoUnit && keyOf(s.rest) == "k" {
		low, high = notation.Difference(low, -absoluteZero), notation.Difference(high, -absoluteZero)
	}
	if !ok || s.value.Kind > grid.Number || low < absoluteZero || high > hottest {
		c.fail("bad-setting/temperature", s.place())
		return
	}
	if low == high && low != reference {
		low, high = min(low, reference), max(high, reference)
		c.note("one-temperature", s.place(), number("min", low), number("max", high))
	}
	c.chain.Service.Temperature = &calc.Range{Min: low, Max: high}
}
