package calc

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestPublishedOperatingTolerance(t *testing.T) {
	chain := sensorGap()
	chain.Service = Service{Temperature: &Range{20, 350}, Hours: 87600, P: 0.75, K: 1.0 / 9}
	o := outcome(t, chain)
	wantNear(t, "technological half-field", o.Chain.Operating.Technological.Half, 0.052, 0.0005)
	wantNear(t, "technological mean", o.Chain.Operating.Technological.Mean, -0.08, 1e-9)
	// The narrow field is ±0.25σ.
	wantNear(t, "per cent inside", wantNotice(t, o, "optimistic-coefficients", "").Numbers["inside"], 19.7, 0.05)
	wantNotice(t, o, "no-service-coefficients", "thermal")
	wantNotice(t, o, "no-service-coefficients", "drift")

	chain.Service = Service{
		Temperature: &Range{20, 350}, Hours: 87600, Safety: 1.1,
		Technological: &Spread{-0.05, 0.052}, Thermal: &Spread{-0.016, 0.014}, Ageing: &Spread{0.038, 0.0002},
	}
	operating := solved(t, chain).Operating
	wantNear(t, "lower", operating.Limits.Min, -0.0900, 5e-5)
	wantNear(t, "upper", operating.Limits.Max, 0.0284, 5e-5)
	// Hot and new is the lowest state; cold and old the highest.
	wantRange(t, "envelope", operating.Envelope, Range{1.1 * (-0.066 - math.Hypot(0.052, 0.014)), 1.1 * (-0.012 + math.Hypot(0.052, 0.0002))})
}

// rodInHousing has a gap of 0.2 ± 0.05 that opens by 1 µm a degree and by 1 µm in 100 hours.
func rodInHousing(required Size, service Service) *Chain {
	housing, rod := link("housing", 1, 100.2, 0.04, -0.04), link("rod", -1, 100, 0.03, -0.03)
	housing.Thermal, housing.Drift = &Spread{Mean: 0.002}, &Spread{}
	rod.Expansion, rod.Drift = &Spread{Mean: 10e-6}, &Spread{Mean: -1e-5}
	chain := closedBy(required, housing, rod)
	chain.Service = service
	return chain
}

func TestWorstStateTemperaturesAndLife(t *testing.T) {
	r := solved(t, rodInHousing(Size{0.2, 0.2, -0.1}, Service{Temperature: &Range{-40, 80}, Hours: 5000}))
	o := r.Operating
	wantRange(t, "envelope", o.Envelope, Range{-0.11, 0.16})
	wantVerdict(t, r, Fail)
	if worst := o.States[o.Worst]; worst.Celsius != -40 || worst.Hours != 0 {
		t.Errorf("worst state = %+v, want cold and new", worst)
	}
	wantRange(t, "temperatures", o.Temperatures.Range, Range{-30, 120})
	wantRange(t, "field to assemble to", *o.AssembleTo, Range{0.16, 0.29})

	r = solved(t, rodInHousing(Size{0.2, 0.2, -0.1}, Service{Temperature: &Range{0, 80}, Hours: 5000}))
	wantVerdict(t, r, Pass)
	wantNear(t, "life", r.Operating.Life.Max, 9000, 0)
}

func TestCompensatedChainTakesTheRequiredField(t *testing.T) {
	chain := rodInHousing(Size{0.2, 0.03, -0.03}, Service{Temperature: &Range{20, 40}})
	chain.Links[1].Role = Fitted
	r := solved(t, chain)
	wantNear(t, "technological half-field", r.Operating.Technological.Half, 0.03, 1e-12)
	wantRange(t, "field to assemble to", *r.Operating.AssembleTo, Range{0.17, 0.21})
	if best := r.Advice.Remedies[0]; best.Kind != Fit || best.Fitting.Target != *r.Operating.AssembleTo {
		t.Errorf("recommended %+v, want fitting to the narrower field", best)
	}
}

func TestMaterialIsAnAssumption(t *testing.T) {
	steel, odd := link("A", 1, 100, 0.1, 0), link("B", -1, 50, 0.1, 0)
	steel.Material, odd.Material = "Сталь 45", "гетинакс"
	o := outcome(t, &Chain{Links: []Link{steel, odd}, Service: Service{Temperature: &Range{20, 120}}})
	wantNear(t, "shift", o.Chain.Operating.Temperature.Mean, 100*100*11.5e-6, 1e-12)
	wantNotice(t, o, "material-assumed", "")
	wantNotice(t, o, "unknown-material", "")
	for name, key := range map[string]string{"12Х18Н10Т": "austenitic-steel", "сталь 20Х13": "chromium-steel", "Д16Т": "aluminium", "СЧ20": "cast-iron", "Invar 36": "invar", "brass": "brass"} {
		if m, _ := FindMaterial(name); m.Key != key {
			t.Errorf("%s is %q, want %s", name, m.Key, key)
		}
	}
}

func randomService(rng *rand.Rand, chain *Chain) {
	chain.Service = Service{Temperature: &Range{-float64(rng.IntN(40)), float64(30 + rng.IntN(60))}, Hours: 10000, Safety: []float64{0, 1.1}[rng.IntN(2)]}
	for i := range chain.Links {
		chain.Links[i].Thermal = &Spread{4e-4 * rng.Float64(), 1e-4 * rng.Float64()}
		chain.Links[i].Drift = &Spread{-1e-6 * rng.Float64(), 3e-7 * rng.Float64()}
	}
}

func TestFieldToAssembleToHoldsInService(t *testing.T) {
	found := 0
	forRandom(t, 100, func(t *testing.T, rng *rand.Rand) {
		chain := randomChain(rng, 0.6)
		randomService(rng, chain)
		r := solved(t, chain)
		if field := r.Operating.AssembleTo; field != nil {
			found++
			chain.Service.Technological = &Spread{field.Mid() - r.WorstCase.Nominal, field.Width() / 2}
			wantWithin(t, "envelope", solved(t, chain).Operating.Envelope.shifted(r.WorstCase.Nominal), *chain.Required)
		}
	})
	if found < 30 {
		t.Errorf("only %d chains got a field", found)
	}
}

func TestCompensationAimsAtAGivenNarrowerField(t *testing.T) {
	chain := rodInHousing(Size{0.2, 0.03, -0.03}, Service{Temperature: &Range{20, 40}, Technological: &Spread{-0.01, 0.02}})
	chain.Links[1].Role = Fitted
	r := solved(t, chain)
	wantVerdict(t, r, PassCompensated)
	wantRange(t, "target", r.Fitting.Target, Range{0.17, 0.21})
	wantNear(t, "largest cut", r.Fitting.Compensation, 0.08+0.06-0.04, 1e-12)
}
