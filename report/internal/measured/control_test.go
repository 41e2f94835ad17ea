package measured

import (
	"slices"
	"testing"

	"dimchain/report/internal/doc"
)

func TestLongChartIsThinnedAndKeepsItsSpikes(t *testing.T) {
	values := gauged(100_000, 20.03, 0.005)
	values[31_415].Size, values[99_999].Size = 20.2, 19.9
	a := Build(english, solved(t, fit(values)))
	var charts []doc.Chart
	for _, block := range a.Sections[len(a.Sections)-1].Blocks {
		if chart, ok := block.(doc.Chart); ok {
			charts = append(charts, chart)
			for _, s := range chart.Series {
				if len(s.Y) > mostPoints {
					t.Errorf("%s: a series of %d points", chart.Caption, len(s.Y))
				}
			}
		}
	}
	signals := charts[1].Series[len(charts[1].Series)-1]
	for x, y := range map[float64]float64{31_416: 20.2, 100_000: 19.9} {
		if i := slices.Index(signals.X, x); i < 0 || signals.Y[i] != y {
			t.Errorf("the spike at %v is not marked", x)
		}
	}
}
