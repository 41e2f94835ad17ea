package pdf

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"dimchain/report/internal/doc"
)

func numbered(format string, count int) []string {
	names := make([]string, count)
	for i := range names {
		names[i] = fmt.Sprintf(format, i+1)
	}
	return names
}

func falling(name string, count int) doc.Series {
	s := doc.Series{Name: name, Shape: doc.Bars}
	for i := range count {
		s.Y, s.Labels = append(s.Y, float64(count-i)), append(s.Labels, fmt.Sprint(count-i, " %"))
	}
	return s
}

const longName = "А%d Расстояние от торца корпуса до опорной поверхности внутреннего кольца подшипника"

// awkwardCharts are told apart by their captions.
func awkwardCharts() []doc.Chart {
	random := rand.New(rand.NewPCG(1, 2))
	noise := func(float64) float64 { return 25 + 0.0004*random.NormFloat64() }
	one := func(s ...doc.Series) []doc.Series { return s }
	nan := math.NaN()
	var crowdedTop, crowdedSide []doc.Rule
	for i, label := range []string{"нижняя контрольная граница", "нижний предел 24,9985", "среднее", "номинал", "верхний предел по чертежу", "ВКГ"} {
		rule := doc.Rule{Label: label, Value: 25 + float64(i/2)*1e-5, Tone: doc.Tone(i), Dash: doc.Dash(i % 3)}
		crowdedSide = append(crowdedSide, rule)
		rule.OnX = true
		crowdedTop = append(crowdedTop, rule)
	}
	var bars, marks []doc.Series
	for i, name := range numbered("Ряд с довольно длинным названием %d", 6) {
		bars = append(bars, doc.Series{Name: name, Shape: doc.Bars, Y: []float64{3, float64(i), -2, nan}, Labels: []string{"3", fmt.Sprint(i), "−2"}})
		s := sampled(doc.Shape(1+i%2), 8, 0, 7e-6, func(x float64) float64 { return x * float64(i+1) * 1e-4 })
		s.Name, s.Tone, s.Dash = name, doc.Tone(i), doc.Dash(i%3)
		marks = append(marks, s)
	}
	cumulative := doc.Series{Name: "нарастающим итогом", Shape: doc.LinePoints, Y: []float64{4, 7, 9, 10}, Labels: []string{"40", "70", "90", "100"}}
	return []doc.Chart{
		{Caption: "empty"},
		{Caption: "only gaps", Height: 30, Series: one(doc.Series{X: []float64{1, 2}, Y: []float64{nan, math.Inf(1)}})},
		{Caption: "flat", Height: 30, Series: one(doc.Series{X: []float64{1, 2, 3}, Y: []float64{0.3, 0.1 + 0.2, 0.30000000000000004}})},
		{Caption: "one point", Height: 1, Series: one(doc.Series{X: []float64{-5}, Y: []float64{0}})},
		{Caption: "gaps", Height: 35, Series: one(doc.Series{Y: []float64{1e6, 2e6, nan, 3e6, nan, -1e6, 5e5}})},
		{Caption: "side rules", Series: one(sampled(doc.LinePoints, 100_000, 1, 100_000, noise)), Rules: crowdedSide, YLabel: "Диаметр, мм"},
		{Caption: "top rules", Series: one(sampled(doc.Histogram, 31, 24.9985, 25.0015, func(float64) float64 { return random.Float64() })), Rules: crowdedTop},
		{Caption: "cloud", Series: one(sampled(doc.Points, 20_000, 0, 1, noise))},
		{Caption: "small figures", Series: marks, YLabel: strings.Repeat("Длинное название оси ", 9), XLabel: "Ось 😀"},
		{Caption: "side by side", Categories: numbered("Цех %d", 4), Series: bars},
		{Caption: "stacked", Categories: numbered("Цех %d", 4), Series: bars, Stacked: true},
		{Caption: "stacked across", Categories: numbered("Цех %d", 4), Series: bars, Stacked: true, Horizontal: true, Rules: []doc.Rule{{Label: "цель", Value: 10}}},
		{Caption: "Pareto", Categories: numbered(longName, 4), Series: one(falling("доля", 4), cumulative)},
		{Caption: "one bar", Height: 35, Categories: []string{"декабрь"}, Series: one(falling("", 1))},
		{Caption: "20 names", Categories: numbered("Подшипник %d", 20), Series: one(falling("", 20))},
		{Caption: "70 names on a line", Categories: numbered(longName, 70), Series: one(sampled(doc.Line, 70, 0, 1, noise))},
		{Caption: "60 names", Categories: numbered(longName, 60), Series: one(falling("", 60))},
		{Caption: "365 days", Categories: numbered("%d.2026", 365), Series: one(sampled(doc.LinePoints, 365, 0, 1, noise))},
		{Caption: "60 names down", Categories: numbered(longName, 60), Series: one(falling("доля", 60)), Horizontal: true, YLabel: "Доля, %"},
		{Caption: "100 names down", Categories: numbered(longName, 100), Series: one(falling("", 100)), Horizontal: true},
	}
}

const awkwardText = "Ә ғ Қ ң Ө ұ Ү һ і Ω ζ Ø ⌀ ± − … ‰ ° √ Σ ξ σ ∠ ≤ A₁ (a\\b) Łódź Ա ☺ 😀 漢 𝐴 a\x00b\tc\u200dd и\u0306 \xff"

func awkwardBlocks() []doc.Block {
	long := strings.Repeat("Очень длинное описание звена, которому нет конца. ", 150)
	wide := doc.Table{Caption: "wide", Columns: columns(1, numbered("Отклонение %d", 16)...)}
	wide.Rows = [][]doc.Cell{words(append([]string{"Втулка распорная"}, slices.Repeat([]string{"−1234,567"}, 15)...)...)}
	return []doc.Block{
		doc.Paragraph{Text: doc.Plain(awkwardText)},
		doc.Paragraph{Text: doc.Text{{Text: awkwardText, Bold: true}}},
		doc.Paragraph{Text: doc.Plain(strings.Repeat("Щ", 200) + "\nвторая строка\n\nчетвёртая")},
		doc.Banner{Title: awkwardText, Tone: doc.Good},
		doc.Banner{Text: "без заголовка", Tone: doc.Caution},
		wide,
		doc.Table{Caption: "tall", Columns: columns(3, "№", "Описание", "Файл", "Размер"), Rows: [][]doc.Cell{
			words("1", "короткое", strings.Repeat("длинноеимя", 20)+".xlsx", "20 +0,1/−0,2"),
			words("2", long, awkwardText, "0,2…0,3 мм"),
			nil,
			words("4", "две\nстроки"),
		}},
		doc.Banner{Title: "long", Text: long},
		doc.List{Numbered: true, Items: numbered("пункт %d", 12)},
		doc.Drawing{Caption: "tall drawing", Height: 230, Boxes: []doc.Box{{To: doc.Point{X: doc.DrawingWidth, Y: 230}, Hatched: true}}},
		doc.Signatures{Signers: []doc.Signer{{Role: fmt.Sprintf(longName, 1), Name: fmt.Sprintf(longName, 2)}}},
	}
}
