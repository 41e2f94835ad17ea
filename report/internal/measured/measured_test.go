package measured

import (
	"math"
	"math/rand/v2"
	"reflect"
	"strconv"
	"testing"
	"time"

	"dimchain/calc"
	"dimchain/calc/spc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/doctest"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
)

var (
	russian = part.Writer{Printer: locale.For("ru")}
	english = part.Writer{Printer: locale.For("en")}
)

func wording(t *testing.T, a Addition) string {
	t.Helper()
	return doctest.Wording(t, append([]doc.Section{{Blocks: []doc.Block{doc.List{Items: a.Conclusions}}}}, a.Sections...)...)
}

// fit is the clearance of a 20 +0.06/0 bore on a 20 0/−0.06 shaft, of which the bore is measured.
func fit(bores []spc.Value) *calc.Chain {
	return &calc.Chain{Unit: calc.Millimetre, Required: &calc.Range{Min: 0, Max: 0.12}, Links: []calc.Link{
		{ID: "A1", Size: calc.Size{Nominal: 20, Upper: 0.06}, Ratio: 1, Measured: bores},
		{ID: "A2", Size: calc.Size{Nominal: 20, Lower: -0.06}, Ratio: -1},
	}}
}

func solved(t testing.TB, chain *calc.Chain) *calc.Result {
	t.Helper()
	outcomes, err := calc.SolveAll(t.Context(), []calc.Task{{Chain: chain}}, calc.Options{})
	if err != nil || outcomes[0].Fault != nil {
		t.Fatal(err, outcomes[0].Fault)
	}
	return outcomes[0].Chain
}

// triples are subgroups of mean − step, mean and mean + step: each has a range of two steps.
func triples(step float64, means ...float64) []spc.Value {
	var values []spc.Value
	for g, mean := range means {
		for i := -1.0; i <= 1; i++ {
			values = append(values, spc.Value{Size: mean + i*step, Subgroup: strconv.Itoa(g)})
		}
	}
	return values
}

// gauged draws normal sizes as a gauge with divisions of 1 µm reads them, over a year.
func gauged(n int, mean, sigma float64) []spc.Value {
	rng := rand.New(rand.NewPCG(10, 10))
	values := make([]spc.Value, n)
	for i := range values {
		values[i] = spc.Value{Size: math.Round(1000*(mean+sigma*rng.NormFloat64())) / 1000, Date: time.Date(2026, 1, 1+i*365/n, 0, 0, 0, 0, time.UTC)}
	}
	return values
}

func TestNothingMeasuredAddsNothing(t *testing.T) {
	if a := Build(english, solved(t, fit(nil))); !reflect.DeepEqual(a, Addition{}) {
		t.Errorf("%+v", a)
	}
}

func TestFiguresByHand(t *testing.T) {
	// σ within is 0.01/1.693 and σ overall 0.005·√0.8; the shaft keeps its σ of 0.01.
	a := Build(russian, solved(t, fit(triples(0.005, 20.04, 20.04))))
	doctest.Mentions(t, wording(t, a), "A1, мм | 20…20,06 | 6 | 20,04000 | 20,035…20,045 | 0,00591 | 0,00447 | 0",
		"0,010000 / 1,693 = 0,005907 мм", "(20,06 − 20,040000) / (3·0,005907) = 1,13", "Среднее, мм | 0,0600 | 0,0700")
	if got, want := float64(a.AsMeasured.Sigma), math.Sqrt(0.8*0.005*0.005+0.01*0.01); math.Abs(got-want) > 1e-9 {
		t.Errorf("σ as measured %v, want %v", got, want)
	}
}

func TestConclusions(t *testing.T) {
	for phrase, values := range map[string][]spc.Value{
		"The process of A1 is capable: Cpk = 1.69":                  triples(0.005, 20.03, 20.03),
		"shift the setting by −0.01 mm and the index rises to 1.69": triples(0.005, 20.04, 20.04),
		"hold the setting at the middle":                            triples(0.001, 20.02, 20.04),
		"out of control (A1)":                                       triples(0.001, 20.02, 20.04),
		"resetting is not enough":                                   triples(0.02, 20.03, 20.03),
		"outside the requirement":                                   triples(0.03, 20.03, 20.03),
		"check that the table holds sizes, not deviations":          triples(0.005, 0.03, 0.03),
		"show no spread":                                            triples(0, 20.03, 20.03),
		"there are no control limits":                               triples(0, 20.03, 20.04),
	} {
		a := Build(english, solved(t, fit(values)))
		doctest.Mentions(t, wording(t, a), phrase)
		if len(a.Conclusions) > 3 {
			t.Errorf("%d conclusions", len(a.Conclusions))
		}
	}
}

func TestMonths(t *testing.T) {
	at := func(year int, month time.Month, day int, size float64) spc.Value {
		return spc.Value{Size: size, Date: time.Date(year, month, day, 23, 59, 0, 0, time.UTC)}
	}
	values := []spc.Value{at(2026, 1, 1, 20.01), at(2025, 12, 31, 20.05), {Size: 20.07}, at(2026, 1, 31, 20.03)}
	months := Build(english, solved(t, fit(values))).Months
	if len(months) != 3 {
		t.Fatalf("%+v", months)
	}
	for i, want := range []struct {
		month      string
		n, outside int
		mean       float64
	}{{"", 1, 1, 20.07}, {"2025-12", 1, 0, 20.05}, {"2026-01", 2, 0, 20.02}} {
		if m := months[i]; m.Month != want.month || m.N != want.n || m.OutOfLimits != want.outside || float64(m.Mean) != want.mean {
			t.Errorf("%+v, want %+v", m, want)
		}
	}
}

func TestOddMeasurementsAreWordedInFull(t *testing.T) {
	rng := rand.New(rand.NewPCG(11, 11))
	draw := func() []spc.Value {
		values := gauged([]int{0, 1, 2, 30, 400}[rng.IntN(5)], 20+0.05*rng.Float64(), []float64{0, 0.0004, 0.005, 3}[rng.IntN(4)])
		for i, size := 0, rng.IntN(40); i < len(values) && size%2 == 1; i++ {
			values[i].Subgroup = strconv.Itoa(i / size)
		}
		if len(values) > 0 && rng.IntN(5) == 0 {
			values[0].Size *= 1000
		}
		return values
	}
	for range 150 {
		chain := fit(draw())
		chain.Links[1].Measured, chain.Closing = draw(), &calc.Closing{Measured: draw()}
		chain.Required = []*calc.Range{nil, chain.Required, {Min: -0.01, Max: math.Inf(1)}}[rng.IntN(3)]
		r := solved(t, chain)
		wording(t, Build(russian, r))
		wording(t, Build(english, r))
	}
}

func TestOnlyTheWorstOfManyLinksAreCharted(t *testing.T) {
	chain := &calc.Chain{}
	for i := range 20 {
		chain.Links = append(chain.Links, calc.Link{
			ID: "A" + strconv.Itoa(i+1), Size: calc.Size{Nominal: 20, Upper: 0.06}, Ratio: 1, Measured: triples(0.001*float64(i+1), 20.03, 20.03),
		})
	}
	a := Build(english, solved(t, chain))
	if charted := a.Sections[2:]; len(a.Capability) != 20 || len(charted) != mostCharted || charted[0].Title != "Histogram and control charts: A20" {
		t.Errorf("%d links in the table, %d charted, first %q", len(a.Capability), len(charted), charted[0].Title)
	}
}

func BenchmarkHundredThousandValues(b *testing.B) {
	chain := fit(gauged(100_000, 20.03, 0.005))
	for b.Loop() {
		Build(russian, solved(b, chain))
	}
}
