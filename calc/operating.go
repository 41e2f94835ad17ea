package calc

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// Operating is the operating tolerance. Components and limits are deviations from the nominal.
type Operating struct {
	Technological, Temperature, Time, Total Spread
	P, Safety                               float64
	Rates                                   []Rates // parallel to Result.Links
	Celsius                                 float64 // the temperature that the components belong to; NaN if unknown
	// FromRequirement is true where assembly brings the closing link into the required field, which
	// then stands for the technological component.
	FromRequirement bool
	// Optimistic is true where the technological field is narrower than the links can give.
	Optimistic bool

	Limits   Range // k(MΣ ± δΣ): hot, at the end of life
	States   []State
	Worst    int // index in States of the one nearest to, or furthest beyond, a limit
	Envelope Range
	Verdict  Verdict

	// NoThermal and NoDrift list the links that lack a needed coefficient and count as 0.
	NoThermal, NoDrift []int

	// The rest needs a requirement. Temperatures is the range over which it holds for the whole
	// life, and Life the hours for which it holds over the whole temperature range; each is nil where
	// the table gives nothing to find it from.
	Temperatures, Life *Span
	// AssembleTo is the field, as sizes at 20 °C, that keeps the envelope within the requirement. It
	// is sought only for a failing envelope, and is nil where there is none.
	AssembleTo *Range
}

// State is the product at one temperature and age.
type State struct {
	Celsius float64 // NaN for the unnamed temperature of a given component
	Hours   float64 // NaN for the unnamed age of a given component
	Limits  Range
}

// Span is the range of a condition over which the requirement holds. A side beyond all that was
// tried is infinite.
type Span struct {
	Range
	Never bool
}

func (s system) operating(f Field, compensated bool) *Operating {
	m := s.inService(f)
	if m == nil {
		return nil
	}
	required := s.chain.Required
	o := &Operating{P: m.p, Safety: m.k, Rates: m.rates, Celsius: m.celsius(m.rise), Verdict: Unchecked}
	if compensated && !m.madeGiven {
		m, o.FromRequirement = m.assembledTo(*required), true
	} else {
		o.Optimistic = m.doubtCoefficients(f)
	}
	o.Technological, o.Temperature, o.Time = m.made, m.heat.Times(m.rise), m.wear.Times(m.life)
	o.Total = sumSpreads(o.Technological, o.Temperature, o.Time)
	o.Limits = o.Total.Times(m.k).Limits()
	o.Envelope = m.envelope().shifted(-m.origin)
	o.States, o.Worst = m.states()
	o.NoThermal, o.NoDrift = m.missingCoefficients()
	if required == nil {
		return o
	}
	o.Verdict = Pass
	o.Temperatures, o.Life = m.temperatureSpan(), m.lifeSpan()
	if !required.Holds(m.envelope()) {
		o.Verdict, o.AssembleTo = Fail, m.assemblyField()
	}
	return o
}

func (m *serviceModel) celsius(rise float64) float64 {
	if t := m.chain.Service.Temperature; rise != 0 && (t == nil || !t.Holds(Range{RoomCelsius + rise, RoomCelsius + rise})) {
		return math.NaN()
	}
	return RoomCelsius + rise
}

func (m *serviceModel) states() (states []State, worst int) {
	ages := []float64{0}
	if m.life > 0 {
		ages = append(ages, m.life)
	}
	// Without a requirement the worst state is the one that strays furthest from the nominal.
	var bounds Range
	if m.chain.Required != nil {
		bounds = m.chain.Required.shifted(-m.origin)
	}
	for _, rise := range m.distinctRises() {
		for _, hours := range ages {
			state := State{m.celsius(rise), hours, m.limits(rise, hours)}
			if hours > 0 && m.chain.Service.Hours == 0 {
				state.Hours = math.NaN()
			}
			states = append(states, state)
			if !atMost(bounds.Margin(states[worst].Limits), bounds.Margin(state.Limits)) {
				worst = len(states) - 1
			}
		}
	}
	return states, worst
}

func (m *serviceModel) missingCoefficients() (thermal, drift []int) {
	c := m.chain.Service
	needsThermal := c.Thermal == nil && (m.rise != 0 || m.rises[0] != 0)
	var assumed, unknown []int
	for i, l := range m.links[:len(m.chain.Links)] {
		switch {
		case !needsThermal || l.Thermal != nil || l.Expansion != nil || l.Angular || l.Nominal == 0:
		case m.rates[i].Material != nil:
			assumed = append(assumed, i)
		case l.Material != "":
			unknown = append(unknown, i)
			fallthrough
		default:
			thermal = append(thermal, i)
		}
		if c.Hours > 0 && c.Ageing == nil && l.Drift == nil {
			drift = append(drift, i)
		}
	}
	for _, n := range []Notice{
		{Code: "material-assumed", Minor: true, Links: assumed},
		{Code: "unknown-material", Links: unknown},
		{Code: "no-service-coefficients", Variant: "thermal", Links: thermal},
		{Code: "no-service-coefficients", Variant: "drift", Links: drift},
	} {
		if n.Links != nil {
			m.note(n)
		}
	}
	return thermal, drift
}

// doubtCoefficients warns where the technological field is narrower than the links can give.
func (m *serviceModel) doubtCoefficients(f Field) bool {
	// K = 0.33 for 1/3, or P = 2.57 for 2.576, is rounding and not optimism.
	const rounding = 0.985
	if atMost(rounding*f.T*f.Sigma, m.made.Half) {
		return false
	}
	field := m.made.Limits().shifted(m.origin)
	law := distuv.Normal{Mu: f.Mean, Sigma: f.Sigma}
	inside := law.CDF(field.Max) - law.CDF(field.Min)
	if d := m.distribution(); d != nil {
		inside = 1 - d.under(field.Min) - d.over(field.Max)
	}
	n := Notice{Code: "optimistic-coefficients", Numbers: map[string]float64{
		"narrow": roundTo(m.made.Half, m.step()/10), "wide": roundTo(f.T*f.Sigma, m.step()/10), "inside": math.Round(1000*max(0, inside)) / 10,
	}}
	if m.madeGiven {
		n.Variant = "given"
	}
	m.note(n)
	return true
}
