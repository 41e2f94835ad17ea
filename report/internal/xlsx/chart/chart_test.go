package chart

import (
	"encoding/xml"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"dimchain/report/internal/doc"
)

// cells stands in for the data sheet.
type cells []string

func (c *cells) Texts(texts []string) string { return c.Numbers(texts) }

func (c *cells) Numbers(figures []string) string {
	*c = append(*c, strings.Join(figures, ","))
	return fmt.Sprint("row", len(*c))
}

type node struct {
	XMLName xml.Name
	Nodes   []node `xml:",any"`
}

// schema lists the children of chart elements in the order of ECMA-376, part 1, 21.2.
var schema = map[string]string{
	"chartSpace":   "date1904 lang roundedCorners chart spPr txPr",
	"plotArea":     "layout barChart lineChart scatterChart catAx valAx spPr",
	"barChart":     "barDir grouping varyColors ser dLbls gapWidth overlap axId",
	"lineChart":    "grouping varyColors ser dLbls marker smooth axId",
	"scatterChart": "scatterStyle varyColors ser dLbls axId",
	"ser":          "idx order tx spPr invertIfNegative marker dPt dLbls errBars cat val xVal yVal smooth",
	"dLbl":         "idx layout tx numFmt spPr txPr dLblPos showLegendKey showVal showCatName showSerName showPercent showBubbleSize",
	"errBars":      "errDir errBarType errValType noEndCap plus minus val spPr",
	"scaling":      "logBase orientation max min",
	"catAx":        axis + " auto lblAlgn lblOffset tickLblSkip tickMarkSkip noMultiLvlLbl",
	"valAx":        axis + " crossBetween majorUnit minorUnit",
	"legend":       "legendPos legendEntry layout overlay spPr txPr",
}

const axis = "axId scaling delete axPos majorGridlines title numFmt majorTickMark minorTickMark tickLblPos spPr txPr crossAx crosses"

func checkOrder(t *testing.T, n node) {
	t.Helper()
	rank := 0
	for _, child := range n.Nodes {
		if order, known := schema[n.XMLName.Local]; known {
			next := slices.Index(strings.Fields(order), child.XMLName.Local)
			if next < rank {
				t.Errorf("%s is out of place in %s", child.XMLName.Local, n.XMLName.Local)
			}
			rank = next
		}
		checkOrder(t, child)
	}
}

func TestShapes(t *testing.T) {
	nan := math.NaN()
	bars := doc.Series{Shape: doc.Bars, Y: []float64{3, 4}, Labels: []string{"<3>", "4"}}
	for name, c := range map[string]struct {
		chart  doc.Chart
		data   string
		pieces []string
	}{
		"line with a gap and rules": {
			doc.Chart{
				XLabel: "a & b", Series: []doc.Series{{X: []float64{0, 1, 2}, Y: []float64{0.1 + 0.2, nan, 0.5}}},
				Rules: []doc.Rule{{Label: "limit", Value: 0.9}, {Value: 1, OnX: true}, {Value: math.Inf(1)}},
			},
			"0,1,2|0.3,,0.5|limit|0,2.5|0.9,0.9|1,1|0.2,1",
			[]string{"<c:scatterChart>", "a &amp; b", `<c:legendEntry><c:idx val="0"/>`, `<c:legendEntry><c:idx val="2"/>`},
		},
		"stacked bars under a line": {
			doc.Chart{Categories: []string{"a", "b"}, Stacked: true, Series: []doc.Series{{Shape: doc.LinePoints, Y: []float64{1, 2}}, bars, bars}},
			"a,b|3,4|3,4|1,2",
			[]string{`<c:grouping val="stacked"/>`, "<c:lineChart>", `<c:max val="10"/>`, "&lt;3&gt;"},
		},
		"bars on their side with a rule": {
			doc.Chart{Categories: []string{"a", "b"}, Horizontal: true, Series: []doc.Series{bars}, Rules: []doc.Rule{{Label: "limit", Value: 5}}},
			"a,b,limit|3,4|,,5",
			[]string{`<c:barDir val="bar"/>`, `<c:orientation val="maxMin"/>`},
		},
		"rule on a category": {
			doc.Chart{Categories: []string{"a", "b"}, Series: []doc.Series{bars}, Rules: []doc.Rule{{Value: 1, OnX: true}}},
			"a,b|3,4|,5",
			[]string{"<c:errBars>"},
		},
		"bars without categories": {
			doc.Chart{Series: []doc.Series{{Shape: doc.Bars, X: []float64{10, 20}, Y: []float64{1, 2}}}},
			"10,20|1,2",
			[]string{`<c:barDir val="col"/>`},
		},
		"histogram far from a limit": {
			doc.Chart{
				Series: []doc.Series{{Shape: doc.Histogram, X: []float64{1, 2, 3}, Y: []float64{5, 0, 6}}},
				Rules:  []doc.Rule{{Value: 48, OnX: true}},
			},
			"1,1,1,3,3,3|0,5,,0,6,|48,48|0,7",
			// The plot is 600 − 96 pixels for 50 units, and a pixel is 9525.
			[]string{`<a:ln w="96012"`},
		},
	} {
		t.Run(name, func(t *testing.T) {
			var data cells
			part := Part(&c.chart, Frame{600, 300}, &data)
			var root node
			if err := xml.Unmarshal([]byte(part), &root); err != nil {
				t.Fatal(err)
			}
			checkOrder(t, root)
			if got := strings.Join(data, "|"); got != c.data {
				t.Errorf("data %s, want %s", got, c.data)
			}
			for _, piece := range c.pieces {
				if !strings.Contains(part, piece) {
					t.Errorf("no %s in %s", piece, part)
				}
			}
		})
	}
}

func TestChartOfGapsAloneIsEmpty(t *testing.T) {
	if !Empty(&doc.Chart{Series: []doc.Series{{Y: []float64{math.NaN()}}, {}}}) {
		t.Error("not empty")
	}
}
