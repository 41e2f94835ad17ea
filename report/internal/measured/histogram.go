package measured

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"

	"dimchain/calc/spc"
	"dimchain/report/internal/doc"
	"dimchain/report/record"
)

const chartHeight = 50 // mm: the three charts of a link share a page with its formulas

func (l link) histogram() doc.Chart {
	first, width, counts := bins(l.values, l.Min, l.Max)
	bars := doc.Series{Shape: doc.Histogram, Tone: doc.Accent, Y: counts}
	for i := range counts {
		bars.X = append(bars.X, float64(record.Length(first+float64(i)*width)))
	}
	const points, reach = 49, 3.6
	law := distuv.Normal{Mu: l.Mean, Sigma: l.SigmaOverall}
	curve := doc.Series{Name: l.T("measured-histogram-law")}
	for i := range points {
		x := l.Mean + l.SigmaOverall*reach*(2*float64(i)/(points-1)-1)
		curve.X, curve.Y = append(curve.X, x), append(curve.Y, float64(l.Study.N)*width*law.Prob(x))
	}
	chart := doc.Chart{
		Caption: l.T("measured-histogram", "link", l.id), XLabel: l.id + ", " + l.unit, YLabel: l.T("measured-histogram-axis"),
		Height: chartHeight, Series: []doc.Series{bars, curve},
	}
	for i, limit := range []float64{l.Limits.Min, l.Limits.Max} {
		if !math.IsInf(limit, 0) {
			label := l.T([...]string{"measured-lower-limit", "measured-upper-limit"}[i], "limit", l.Round(limit, max(6, l.decimals)))
			chart.Rules = append(chart.Rules, doc.Rule{Label: label, Value: limit, OnX: true, Tone: doc.Bad, Dash: doc.Dashed})
		}
	}
	return chart
}

// bins counts the values in about √n bins, and gives the centre of the first and their width. A bin
// spans a whole number of the gauge's divisions: otherwise some would hold more possible readings
// than others, and the histogram would be a comb.
func bins(values []spc.Value, least, most float64) (first, width float64, counts []float64) {
	const fewest, mostBins = 5, 40
	wanted := max(fewest, min(mostBins, math.Sqrt(float64(len(values)))))
	step := division(values, least, most)
	width = step * max(1, math.Round((most-least)/wanted/step))
	edge := least - step/2
	counts = make([]float64, int((most-edge)/width)+1)
	for _, v := range values {
		counts[int((v.Size-edge)/width)]++
	}
	return edge + width/2, width, counts
}

// division is the coarsest step of 1, 2 or 5 times a power of ten on which all values lie, or a very
// fine one where they lie on none.
func division(values []spc.Value, least, most float64) float64 {
	const decades, noise = 4, 1e-4
	top := int(math.Floor(math.Log10(most - least)))
	fits := func(step float64) bool {
		for _, v := range values {
			if math.Abs(math.Remainder((v.Size-least)/step, 1)) > noise {
				return false
			}
		}
		return true
	}
	for exponent := top + 1; exponent > top-decades; exponent-- {
		for _, digit := range []float64{5, 2, 1} {
			if step := digit * math.Pow10(exponent); fits(step) {
				return step
			}
		}
	}
	return math.Pow10(top - decades)
}
