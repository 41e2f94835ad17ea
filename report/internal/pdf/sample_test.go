package pdf

import (
	"fmt"
	"math"
	"time"

	"dimchain/report/internal/doc"
)

func words(texts ...string) []doc.Cell {
	row := make([]doc.Cell, len(texts))
	for i, s := range texts {
		row[i].Text = doc.Plain(s)
	}
	return row
}

// columns aligns the first few to the left and the rest to the right.
func columns(left int, titles ...string) []doc.Column {
	all := make([]doc.Column, len(titles))
	for i, title := range titles {
		all[i].Title = doc.Markup(title)
		if i >= left {
			all[i].Align = doc.Right
		}
	}
	return all
}

func document(blocks ...doc.Block) *doc.Document {
	return &doc.Document{Language: "ru", PageLabel: "Лист {page} из {pages}", Sections: []doc.Section{{Blocks: blocks}}}
}

func linkTable(rows int) doc.Table {
	t := doc.Table{Caption: "Звенья цепи", Columns: columns(3,
		"Звено", "Наименование", "Размер, мм", "ξ_{i}", "Верхнее отклонение", "Нижнее отклонение", "Допуск T_{i}", "Доля, %")}
	for i := range rows {
		row := words(fmt.Sprint("А", i+1), "Ширина распорной втулки подшипника", "", "−1", "+0,120", "0", "0,120", "12,5")
		row[2].Text = doc.Text{{Text: "55,7", Upper: "+0,12", Lower: "0"}}
		t.Rows = append(t.Rows, row)
	}
	return t
}

func fieldsDrawing() doc.Drawing {
	d := doc.Drawing{Caption: "Поля допусков", Height: 45}
	for i, name := range []string{"Требуется", "Максимум-минимум", "Вероятностный", "Монте-Карло"} {
		y, inset := 3+9*float64(i), 8*float64(i)
		d.Boxes = append(d.Boxes, doc.Box{
			From: doc.Point{X: 55 + inset, Y: y}, To: doc.Point{X: 160 - inset, Y: y + 5}, Tone: doc.Tone(i), Hatched: i == 0,
		})
		d.Labels = append(d.Labels, doc.Label{At: doc.Point{Y: y + 2.5}, Text: doc.Plain(name), MaxWidth: 40},
			doc.Label{At: doc.Point{X: 54 + inset, Y: y + 2.5}, Text: doc.Plain("0,125"), Align: doc.Right, Size: 7})
	}
	d.Strokes = []doc.Stroke{
		{Points: []doc.Point{{X: 45, Y: 41}, {X: 172, Y: 41}}, StartArrow: true, EndArrow: true},
		{Points: []doc.Point{{X: 107, Y: 0}, {X: 107, Y: 41}}, Dash: doc.Dashed, Tone: doc.Muted},
	}
	d.Circles = []doc.Circle{{Centre: doc.Point{X: 107, Y: 41}, Radius: 1}}
	return d
}

func sampled(shape doc.Shape, count int, from, to float64, f func(x float64) float64) doc.Series {
	s := doc.Series{Shape: shape}
	for i := range count {
		x := from + (to-from)*float64(i)/float64(count-1)
		s.X, s.Y = append(s.X, x), append(s.Y, f(x))
	}
	return s
}

func typicalCharts() []doc.Block {
	bell := func(x float64) float64 { return 8 * math.Exp(-(x-0.25)*(x-0.25)/0.005) }
	bars, curve := sampled(doc.Histogram, 50, 0.05, 0.45, bell), sampled(doc.Line, 120, 0.05, 0.45, bell)
	bars.Name, curve.Name = "Монте-Карло", "Точное распределение"
	limits := []doc.Rule{
		{Label: "min 0,1", Value: 0.1, OnX: true, Tone: doc.Bad, Dash: doc.Dashed},
		{Label: "max 0,4", Value: 0.4, OnX: true, Tone: doc.Bad, Dash: doc.Dashed},
	}
	return []doc.Block{
		doc.Chart{Caption: "Распределение замыкающего звена", XLabel: "Зазор, мм", YLabel: "Доля, %", Series: []doc.Series{bars, curve}, Rules: limits},
		doc.Chart{
			Caption: "Вклад звеньев", YLabel: "Доля, %", Horizontal: true,
			Categories: []string{"А1 Корпус", "А2 Втулка распорная", "А3 Крышка", "А4 Кольцо"},
			Series: []doc.Series{
				{Name: "в допуске", Shape: doc.Bars, Y: []float64{40, 30, 20, 10}, Labels: []string{"40 %", "30 %", "20 %", "10 %"}},
				{Name: "в дисперсии", Shape: doc.Bars, Y: []float64{53, 30, 13, 4}},
			},
		},
		doc.Chart{
			Caption: "Зазор и температура", XLabel: "Температура, °C", YLabel: "Зазор, мм",
			Series: []doc.Series{sampled(doc.LinePoints, 13, -60, 60, func(x float64) float64 { return 0.25 + x/500 })},
			Rules:  []doc.Rule{{Label: "верхний предел", Value: 0.4, Tone: doc.Bad}, {Label: "нижний предел", Value: 0.1, Tone: doc.Bad}},
		},
	}
}

// typicalReport has the shape of a chain's report: four pages, three charts, two drawings. Its figures are invented.
func typicalReport() *doc.Document {
	const conclusion = "По методу максимума-минимума замыкающее звено лежит в пределах 0,05…0,45 мм и выходит за верхний " +
		"предел на 0,05 мм; наибольший вклад — у звеньев А1 (40 %) и А2 (30 %)."
	formula := doc.Equation{Label: "Допуск замыкающего звена:", Lines: []doc.Text{
		doc.Markup("T_{Δ} = t · √(Σ ξ_{i}^{2} · λ_{i}^{2} · T_{i}^{2})"),
		doc.Markup("T_{Δ} = 3 · √(0,111 · 0,12^{2} + 0,111 · 0,09^{2} + 0,111 · 0,06^{2} + 0,111 · 0,03^{2} + 0,111 · 0,12^{2} + 0,111 · 0,09^{2} + 0,111 · 0,06^{2}) = 0,231 мм"),
	}}
	result := words("Максимум-минимум", "0,050", "0,450", "0,400", "не выполняется")
	result[4].Tone, result[4].Bold = doc.Bad, true
	d := document(
		doc.Table{Rows: [][]doc.Cell{words("Изделие", "Редуктор РЦ-250"), words("Файл", "редуктор.xlsx"), words("Дата", "21.12.2026")}},
		doc.Banner{Title: "Требование не выполняется", Text: conclusion, Tone: doc.Bad},
		doc.Table{Columns: columns(1, "Метод", "Наименьший, мм", "Наибольший, мм", "Допуск, мм", "Оценка"), Rows: [][]doc.Cell{result, result, result, result}},
		fieldsDrawing(),
		doc.List{Title: "Выводы", Numbered: true, Items: []string{conclusion, conclusion, conclusion, conclusion, conclusion, conclusion}},
	)
	d.Title, d.Organisation, d.Footer = "Расчёт размерной цепи «Осевой зазор»", "Приборный завод", "редуктор.xlsx"
	d.Created = time.Date(2026, 12, 21, 9, 30, 0, 0, time.UTC)
	d.Sections = append(d.Sections,
		doc.Section{Title: "Исходные данные", NewPage: true, Blocks: []doc.Block{fieldsDrawing(), linkTable(10), linkTable(10)}},
		doc.Section{Title: "Вероятностный метод", Level: 1, Blocks: []doc.Block{doc.Paragraph{Text: doc.Plain(conclusion)}, formula, formula, formula, formula}},
		doc.Section{Title: "Метод Монте-Карло", Level: 1, Blocks: typicalCharts()},
		doc.Section{Title: "Допущения", Blocks: []doc.Block{
			doc.List{Items: []string{conclusion, conclusion, conclusion}},
			doc.Paragraph{Text: doc.Plain(conclusion), Small: true},
			doc.Signatures{Captions: [3]string{"подпись", "фамилия", "дата"}, Signers: []doc.Signer{{Role: "Разработал"}, {Role: "Главный инженер"}}},
		}})
	return d
}
