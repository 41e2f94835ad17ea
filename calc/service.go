package calc

import (
	"math"
	"slices"
)

// RoomCelsius is the temperature at which drawings give sizes.
const RoomCelsius = 20.0

// Rates is how one link behaves in service.
type Rates struct {
	PerDegree, PerHour Spread
	K                  float64
	Material           *Material // set where PerDegree comes from the table of materials
}

// serviceModel gives the closing link's deviations at any temperature and age.
type serviceModel struct {
	system
	rates []Rates
	p, k  float64
	// made is the technological component, and heat and wear are the other two per degree and per
	// hour. A given component with no temperature or life to go with it counts as one degree or hour.
	made, heat, wear Spread
	madeGiven        bool
	rises            []float64           // ΔT: lowest, 0, highest
	rise, life       float64             // the state that the components are reported for
	bend             Range               // what curvature adds to the probabilistic field
	origin           float64             // the closing link's nominal
	moves            map[[2]float64]move // of a formula, by rise and hours: searches ask for the same states often
}

// move is a formula at the sizes of one state: how far it has gone, and its components there.
type move struct {
	shift            float64
	made, heat, wear Spread
}

func (c Service) given() bool {
	return c.Temperature != nil || c.Hours != 0 || c.Technological != nil || c.Thermal != nil || c.Ageing != nil
}

// inService is nil where the table describes no service conditions.
func (s system) inService(f Field) *serviceModel {
	c := s.chain.Service
	if !c.given() {
		return nil
	}
	m := &serviceModel{system: s, p: orElse(c.P, s.t()), k: orElse(c.Safety, 1), rises: []float64{0}, life: c.Hours}
	m.origin, m.moves = s.nominal(), map[[2]float64]move{}
	m.rates = mapped(s.links, s.ratesOf)
	m.bend = Range{f.Checked.Min - f.Limits().Min, f.Checked.Max - f.Limits().Max}
	if c.Temperature != nil {
		m.rise = c.Temperature.Max - RoomCelsius
		m.rises = []float64{c.Temperature.Min - RoomCelsius, 0, m.rise}
	}
	if c.Thermal != nil && m.rise == 0 {
		// With no rise to belong to, a given component is that of the cold end, if there is one.
		m.rise = orElse(m.rises[0], 1)
		m.rises = append(m.rises, m.rise)
	}
	if c.Ageing != nil {
		m.life = orElse(m.life, 1)
	}
	m.made, m.heat, m.wear = m.components(s.perLink(func(l *Link) float64 { return l.Ratio }))
	m.made.Mean = f.Mean - m.origin
	if c.Technological != nil {
		m.made, m.madeGiven = *c.Technological, true
	}
	return m
}

func orElse(x, fallback float64) float64 {
	if x == 0 {
		return fallback
	}
	return x
}

func (s system) ratesOf(l Link) Rates {
	c := s.chain.Service
	r := Rates{K: orElse(c.K, l.Scatter())}
	if l.Drift != nil && c.Ageing == nil {
		r.PerHour = *l.Drift
	}
	switch {
	case c.Thermal != nil:
	case l.Thermal != nil:
		r.PerDegree = *l.Thermal
	case l.Angular:
	case l.Expansion != nil:
		r.PerDegree = l.Expansion.Times(l.Nominal)
	default:
		if material, ok := FindMaterial(l.Material); ok {
			r.PerDegree, r.Material = material.Expansion.Times(l.Nominal), &material
		}
	}
	return r
}

// components sums the links with these ratios: M = Σξ·shift, δ = P·√Σ(ξδK)².
func (m *serviceModel) components(ratios []float64) (made, heat, wear Spread) {
	add := func(total *Spread, ratio, k float64, s Spread) {
		total.Mean += ratio * s.Mean
		total.Half += ratio * ratio * k * k * s.Half * s.Half
	}
	for i, r := range m.rates {
		add(&made, ratios[i], r.K, Spread{Half: m.links[i].Tolerance() / 2})
		add(&heat, ratios[i], r.K, r.PerDegree)
		add(&wear, ratios[i], r.K, r.PerHour)
	}
	for _, total := range []*Spread{&made, &heat, &wear} {
		total.Half = m.p * math.Sqrt(total.Half)
	}
	if given := m.chain.Service.Thermal; given != nil {
		heat = given.Times(1 / m.rise)
	}
	if given := m.chain.Service.Ageing; given != nil {
		wear = given.Times(1 / m.life)
	}
	return made, heat, wear
}

func sumSpreads(parts ...Spread) Spread {
	var total Spread
	for _, p := range parts {
		total = Spread{total.Mean + p.Mean, math.Hypot(total.Half, p.Half)}
	}
	return total
}

// limits gives the deviations in one state, with and without the safety factor.
func (m *serviceModel) limits(rise, hours float64) Range {
	r := sumSpreads(m.made, m.heat.Times(rise), m.wear.Times(hours)).Limits()
	if m.curve != nil {
		r = r.union(m.curvedLimits(rise, hours))
	}
	return r.union(Range{m.k * r.Min, m.k * r.Max})
}

// moveTo takes the links to the state and asks the formula itself.
func (m *serviceModel) moveTo(rise, hours float64) move {
	state := [2]float64{rise, hours}
	if known, ok := m.moves[state]; ok {
		return known
	}
	sizes := m.means()
	before := m.at(sizes)
	for i, r := range m.rates {
		sizes[i] += r.PerDegree.Mean*rise + r.PerHour.Mean*hours
	}
	made, heat, wear := m.components(m.curve.Gradient(sizes))
	// The shift has the computed components' means in it already.
	if m.chain.Service.Thermal == nil {
		heat.Mean = 0
	}
	if m.chain.Service.Ageing == nil {
		wear.Mean = 0
	}
	m.moves[state] = move{m.at(sizes) - before, made, heat.Times(rise), wear.Times(hours)}
	return m.moves[state]
}

func (m *serviceModel) curvedLimits(rise, hours float64) Range {
	to := m.moveTo(rise, hours)
	made, bend := Spread{m.made.Mean, to.made.Half}, m.bend
	if m.madeGiven {
		made, bend = m.made, Range{}
	}
	r := sumSpreads(made, to.heat, to.wear).Limits().shifted(to.shift)
	if math.IsNaN(r.Min + r.Max) {
		return Range{math.Inf(-1), math.Inf(1)}
	}
	return Range{r.Min + bend.Min, r.Max + bend.Max}
}

// across gives the envelope, as sizes, over these temperatures, new and at that age.
func (m *serviceModel) across(rises []float64, hours float64) Range {
	r := Range{math.Inf(1), math.Inf(-1)}
	for _, rise := range rises {
		r = r.union(m.limits(rise, 0)).union(m.limits(rise, hours))
	}
	return r.shifted(m.origin)
}

func (m *serviceModel) envelope() Range { return m.across(m.rises, m.life) }

// assembledTo is the model of a product whose closing link is brought into the field at assembly.
func (m *serviceModel) assembledTo(field Range) *serviceModel {
	other := *m
	other.made, other.madeGiven = Spread{field.Mid() - m.origin, field.Width() / 2}, true
	return &other
}

func (m *serviceModel) distinctRises() []float64 {
	return slices.Compact(slices.Sorted(slices.Values(m.rises)))
}
