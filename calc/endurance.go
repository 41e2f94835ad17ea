package calc

import "math"

// The temperatures and the life beyond which constant coefficients tell nothing.
const (
	coldest     = -273.0
	hottest     = 1000.0
	longestLife = 100 * 8760.0
)

// temperatureSpan finds the temperatures, in whole degrees, at which the requirement holds from new
// to the end of life. The margin is concave in the temperature, so they form one range.
func (m *serviceModel) temperatureSpan() *Span {
	varies := false
	for _, r := range m.rates {
		varies = varies || r.PerDegree != Spread{}
	}
	if m.chain.Service.Temperature == nil || math.IsNaN(m.celsius(m.rise)) || !varies && m.heat == (Spread{}) {
		return nil
	}
	required := *m.chain.Required
	at := func(celsius float64) Range { return m.across([]float64{celsius - RoomCelsius}, m.life) }
	holds := func(celsius float64) bool { return required.Holds(at(celsius)) }
	best := RoomCelsius
	if !holds(best) {
		best = minimise(func(celsius float64) float64 { return -required.Margin(at(celsius)) }, coldest, hottest, 0.01)
	}
	if !holds(best) {
		return &Span{Never: true}
	}
	span := Range{math.Inf(-1), math.Inf(1)}
	if !holds(coldest) {
		span.Min = ceilTo(lastHolding(holds, best, coldest), 1)
	}
	if !holds(hottest) {
		span.Max = floorTo(lastHolding(holds, best, hottest), 1)
	}
	return &Span{span, span.Min > span.Max}
}

// lifeSpan finds the whole hours for which the requirement holds at every working temperature.
func (m *serviceModel) lifeSpan() *Span {
	if m.chain.Service.Hours == 0 || m.wear == (Spread{}) {
		return nil
	}
	holds := func(hours float64) bool { return m.chain.Required.Holds(m.across(m.rises, hours)) }
	switch end := max(longestLife, m.life); {
	case !holds(0):
		return &Span{Never: true}
	case holds(end):
		return &Span{Range: Range{0, math.Inf(1)}}
	default:
		return &Span{Range: Range{0, floorTo(lastHolding(holds, 0, end), 1)}}
	}
}

// assemblyField finds the widest field at 20 °C whose envelope stays within the requirement. Under
// a one-sided requirement it keeps the present width and moves the field.
func (m *serviceModel) assemblyField() *Range {
	required, step := *m.chain.Required, m.step()
	centred := func(half float64) (Range, bool) {
		// The safety factor scales a shift too, so centring takes a few rounds.
		const rounds = 60
		field := Spread{m.origin + m.made.Mean, half}.Limits()
		for range rounds {
			shift := centringShift(required, m.assembledTo(field).envelope()) / max(1, m.k)
			if math.IsNaN(shift) || math.Abs(shift) < noise/100 {
				break
			}
			field = field.shifted(shift)
		}
		return field, required.Holds(m.assembledTo(field).envelope())
	}
	half := m.made.Half
	if required.Bounded() {
		half = lastHolding(func(half float64) bool { _, ok := centred(half); return ok }, 0, required.Width()/2)
	}
	field, ok := centred(half)
	// Rounding one limit inwards moves the middle, which may cost the other limit a step.
	const tries = 20
	for try := 0.0; ok && try < tries; try++ {
		rounded := Range{ceilTo(field.Min, step) + try*step, floorTo(field.Max, step) - try*step}
		if rounded.Width() < step/2 {
			break
		}
		if required.Holds(m.assembledTo(rounded).envelope()) {
			return &Range{tidy(rounded.Min), tidy(rounded.Max)}
		}
	}
	return nil
}
