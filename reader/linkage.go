package reader

import (
	"math"
	"slices"
	"strings"

	"dimchain/calc"
	"dimchain/calc/linkage"
	"dimchain/reader/internal/notation"
)

var barWords = []Term{WordCrank, WordCoupler, WordRocker, WordFrame}

// barOf gives the place among the four bars that a row's words name, or −1.
func (c *chainReader) barOf(e *entry) int {
	for _, name := range []string{e.link.Description, e.link.ID} {
		if word := c.vocabulary.firstWord(name, barWords...); word != "" {
			return slices.Index(barWords, word)
		}
	}
	return -1
}

// isLinkage is true where the setting says so, or where the rows are the four bars and have no directions.
func (c *chainReader) isLinkage(entries []*entry) bool {
	if s := c.setting(SetMechanism); s != nil {
		if c.vocabulary.firstWord(s.value.Text, WordFourBar) != "" {
			return true
		}
		c.warn("unknown-mechanism", s.place(), terms("word", WordFourBar))
	}
	if len(entries) != len(barWords) || c.chain.Formula != "" {
		return false
	}
	seen := map[int]bool{-1: true}
	for _, e := range entries {
		bar := c.barOf(e)
		if seen[bar] || e.sign != 0 || e.marked {
			return false
		}
		seen[bar] = true
	}
	return true
}

// placeBars orders the rows as crank, coupler, rocker and frame: by their words, else by the
// index of their names, else as they stand.
func (c *chainReader) placeBars(entries []*entry) (bars [4]*entry, ok bool) {
	if len(entries) != len(bars) {
		return bars, false
	}
	var unnamed []*entry
	for _, e := range entries {
		if i := c.barOf(e); i < 0 {
			unnamed = append(unnamed, e)
		} else if bars[i] == nil {
			bars[i] = e
		} else {
			return bars, false
		}
	}
	for _, e := range unnamed {
		key := nameKey(e.link.ID)
		i := strings.IndexByte("1234", key[len(key)-1])
		if i < 0 || bars[i] != nil {
			i = slices.Index(bars[:], nil)
		}
		bars[i] = e
		c.note("bar-by-order", at(e.origin.At), quote("name", e.link.ID), terms("word", barWords[i]))
	}
	return bars, true
}

func (c *chainReader) readLinkage(entries []*entry) {
	four := &linkage.FourBar{Unit: string(c.chain.Unit)}
	c.Task = calc.Task{Linkage: four}
	c.reportUnused(SetFormula, SetMin, SetMax, SetSpeedTolerance, SetTemperature, SetLife)
	c.readMotion(four)
	placed, ok := c.placeBars(entries)
	if !ok {
		c.Task = calc.Task{}
		c.fail("bad-linkage", at(c.Area.From), terms("words", barWords...))
		return
	}
	for i, bar := range []*linkage.Bar{&four.Crank, &four.Coupler, &four.Rocker, &four.Frame} {
		e := placed[i]
		c.finishSize(e)
		if !e.origin.BadSize && (e.link.Unknown != calc.Known || e.size.Angular || e.size.Limits().Min <= 0) {
			e.origin.BadSize = true
			c.fail("bad-size/bar", at(e.origin.At), quote("text", e.origin.Text))
		}
		*bar = linkage.Bar(e.size.Size)
		c.Links = append(c.Links, e.origin)
	}
}

func (c *chainReader) readMotion(four *linkage.FourBar) {
	const fastest = 1e6
	if s := c.setting(SetOmega); s == nil {
		c.note("no-angular-velocity", terms("setting", SetOmega))
	} else if omega, ok := s.measure(notation.Rotation); ok && math.Abs(omega) <= fastest {
		four.Omega = omega
		if _, unit, _ := s.quantity(); unit.Kind == notation.NoUnit {
			c.note("speed-in-radians", s.place())
		}
	} else {
		c.fail("bad-setting/speed", s.place())
	}
	if s := c.setting(SetCrankAngle); s == nil {
		four.AnyAngle = true
	} else if angle, ok := s.angle(); ok && angle.Form == notation.Bare && math.Abs(angle.Nominal) <= 720 {
		four.CrankDeg = angle.Nominal
	} else {
		c.fail("bad-setting/angle", s.place())
	}
	if s := c.setting(SetRockerError); s != nil {
		angle, ok := s.angle()
		if four.AllowedDeg = angle.Nominal + angle.Upper; !ok || four.AllowedDeg <= 0 || angle.Mid() != 0 || angle.Nominal*angle.Upper != 0 {
			c.fail("bad-setting/angle", s.place())
		}
	}
}

func (s *setting) angle() (notation.Size, bool) {
	units := notation.Units{Typed: notation.Degree, Wanted: notation.Degree}
	if s.unit.Kind == notation.Angle {
		units.Typed = s.unit
	}
	size, err := notation.ParseSize(s.value.text(), units)
	return size, err == nil && storedFault(s.value) == nil && size.Angular && size.Form <= notation.Toleranced
}

// reportUnused names the table's own settings that mean nothing for its kind.
func (d *draft) reportUnused(unused ...Term) {
	for _, term := range unused {
		for _, s := range d.own[string(term)] {
			d.warn("setting-unused", s.place())
		}
	}
}
