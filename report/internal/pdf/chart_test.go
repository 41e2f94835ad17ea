package pdf

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dimchain/report/internal/doc"
)

func TestAwkwardChartsStayTidy(t *testing.T) {
	for _, chart := range awkwardCharts() {
		t.Run(chart.Caption, func(t *testing.T) {
			for _, landscape := range []bool{false, true} {
				d := document(chart)
				d.Landscape = landscape
				var texts []string
				for _, page := range checkTidy(t, d) {
					page.find(t, chart.Caption)
					texts = append(texts, page.texts()...)
				}
				all := strings.Join(texts, " ")
				for _, rule := range chart.Rules {
					if !strings.Contains(all, rule.Label) {
						t.Errorf("rule %q is not labelled", rule.Label)
					}
				}
			}
		})
	}
}

func TestRandomChartsStayTidy(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	name := func() string { return strings.Repeat("предел ", random.IntN(5)) + "А" }
	for range 300 {
		count, scale := 1+random.IntN(30), math.Pow10(random.IntN(20)-10)
		value := func() float64 { return scale * random.NormFloat64() }
		c := doc.Chart{XLabel: name(), YLabel: name(), Height: 80 * random.Float64(), Stacked: random.IntN(2) == 0, Horizontal: random.IntN(3) == 0}
		for range count * random.IntN(2) {
			c.Categories = append(c.Categories, name())
		}
		for range random.IntN(4) {
			s := sampled(doc.Shape(random.IntN(5)), count+1, value(), value(), func(float64) float64 { return value() })
			s.Name, s.Labels = name(), numbered("%d,5", random.IntN(count))
			c.Series = append(c.Series, s)
		}
		for range random.IntN(6) {
			c.Rules = append(c.Rules, doc.Rule{Label: name(), Value: value(), OnX: random.IntN(2) == 0})
		}
		checkTidy(t, document(c))
	}
}

func TestEveryBarKeepsItsName(t *testing.T) {
	for _, count := range []int{60, 150} {
		pages := printPages(t, document(doc.Chart{Categories: numbered(longName, count), Series: []doc.Series{falling("", count)}}))
		if count == 60 && len(pages) != 1 {
			t.Errorf("60 bars take %d pages", len(pages))
		}
		for i := range count {
			page := pages[max(0, pageOf(pages, fmt.Sprint(count-i, " %")))]
			label := page.find(t, fmt.Sprint(count-i, " %"))
			if !slices.ContainsFunc(page, func(s printed) bool {
				return strings.HasPrefix(s.text, fmt.Sprintf("А%d ", i+1)) && math.Abs(s.box.top-label.box.top) < 2
			}) {
				t.Fatalf("bar %d of %d is not level with its name", i+1, count)
			}
		}
	}
}

func TestRulesStretchTheAxesAndStandAtTheirTicks(t *testing.T) {
	page := checkTidy(t, document(doc.Chart{
		Series: []doc.Series{{X: []float64{0.1, 0.2}, Y: []float64{1, 2}}},
		Rules:  []doc.Rule{{Label: "upright", Value: 0.6, OnX: true}, {Label: "level", Value: -4}, {Label: "open", Value: math.Inf(1)}},
	}))[0]
	if shift := page.find(t, "level").box.centre().Y - page.find(t, "−4").box.centre().Y; math.Abs(shift) > 0.05 {
		t.Errorf("the level rule is %.2f mm from its tick", shift)
	}
	if shift := page.find(t, "upright").box.centre().X - page.find(t, "0,60").box.centre().X; math.Abs(shift) > 2 {
		t.Errorf("the upright rule is %.2f mm from its tick", shift)
	}
	if page.has("open") {
		t.Error("an infinite rule is shown")
	}
}

func TestBarsStackBySign(t *testing.T) {
	c := doc.Chart{Categories: []string{"a"}, Stacked: true}
	for _, y := range []float64{2, -1, math.NaN(), 3, -4} {
		c.Series = append(c.Series, doc.Series{Shape: doc.Bars, Y: []float64{y}})
	}
	if d := newChartData(c, 150); d.y != (span{-5, 5}) || d.series[3].base[0] != 2 || d.series[4].base[0] != -1 {
		t.Errorf("stacked: %+v", d)
	}
	c.Stacked = false
	d := newChartData(c, 150)
	if gap := d.series[1].offset - d.series[0].offset - d.series[0].width; d.y != (span{-4, 3}) || math.Abs(gap) > 1e-12 {
		t.Errorf("side by side: %+v", d)
	}
}

func TestSimplifyKeepsPeaksAndGaps(t *testing.T) {
	points := make([]doc.Point, 100_000)
	for i := range points {
		points[i] = doc.Point{X: float64(i) / 1000, Y: float64(i % 7)}
	}
	points[31_234].Y, points[77_777].Y, points[50_000].X = 99, -99, math.NaN()
	kept := simplify(points)
	if len(kept) > 2100 || !slices.Contains(kept, points[31_234]) || !slices.Contains(kept, points[77_777]) ||
		!slices.ContainsFunc(kept, func(p doc.Point) bool { return !finitePoint(p) }) {
		t.Errorf("%d points are kept, or a peak or the gap is lost", len(kept))
	}
}

func TestSeparate(t *testing.T) {
	for _, c := range []struct{ wanted, want []float64 }{
		{[]float64{10, 50, 90}, []float64{10, 50, 90}},
		{[]float64{50, 50, 50}, []float64{40, 50, 60}},
		{[]float64{0, 1, 100}, []float64{5, 15, 95}},
	} {
		if got := separate(c.wanted, []float64{10, 10, 10}, span{0, 100}); !slices.Equal(got, c.want) {
			t.Errorf("%v: got %v, want %v", c.wanted, got, c.want)
		}
	}
}
