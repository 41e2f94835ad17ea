package xlsx

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"math"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
)

const userSheet = "Цепь"

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func cellAt(name string) grid.Address {
	at, _ := parseAddress(name)
	return at
}

func words(s string) doc.Cell { return doc.Cell{Text: doc.Plain(s)} }

func fixed(x float64, decimals int) doc.Cell {
	return doc.Cell{Text: doc.Plain(strconv.FormatFloat(x, 'f', decimals, 64)), Number: &doc.Number{Value: x, Decimals: decimals}}
}

func columns(titles ...string) []doc.Column {
	list := make([]doc.Column, len(titles))
	for i, title := range titles {
		name, right := strings.CutPrefix(title, ">")
		if list[i].Title = doc.Markup(name); right {
			list[i].Align = doc.Right
		}
	}
	return list
}

// userWorkbook has a header in row 1 and ten links in A2:D11. Link i has deviations +i/100 and −0.05.
func userWorkbook(t testing.TB, change func(*excelize.File)) []byte {
	t.Helper()
	f := excelize.NewFile()
	must(t, f.SetSheetName("Sheet1", userSheet))
	must(t, f.SetSheetRow(userSheet, "A1", &[]string{"Звено", "Номинал", "Верхнее", "Нижнее"}))
	for i := 1; i <= 10; i++ {
		must(t, f.SetCellStr(userSheet, fmt.Sprint("A", i+1), fmt.Sprint("А", i)))
		must(t, f.SetSheetRow(userSheet, fmt.Sprint("B", i+1), &[]float64{float64(10 * i), float64(i) / 100, -0.05}))
	}
	if change != nil {
		change(f)
	}
	return saved(t, f)
}

func saved(t testing.TB, f *excelize.File) []byte {
	t.Helper()
	out, err := f.WriteToBuffer()
	must(t, err)
	return out.Bytes()
}

func picture(t testing.TB) []byte {
	t.Helper()
	var b bytes.Buffer
	must(t, png.Encode(&b, image.NewGray(image.Rect(0, 0, 90, 30))))
	return b.Bytes()
}

// annotation is a typical report on userWorkbook, with its patch at F1.
func annotation(workbook []byte) *doc.Document {
	patch := doc.Patch{Sheet: userSheet, At: cellAt("F1"), Widths: []float64{12, 12, 12, 12, 12, 30}, Rows: [][]doc.Cell{nil}}
	for _, title := range []string{"Допуск", "Середина поля", "Наибольший", "Наименьший", "Доля", "Замечания"} {
		patch.Rows[0] = append(patch.Rows[0], doc.Cell{Text: doc.Plain(title), Role: doc.Header})
	}
	links := doc.Table{Caption: "Таблица отклонений", Columns: columns("Звено", "Наименование", "Размер", ">Номинал, мм", ">ES", ">EI", ">Допуск T_{i}", ">Доля", "Закон")}
	pareto := doc.Chart{Caption: "Доли звеньев", YLabel: "Доля, %", Horizontal: true, Series: []doc.Series{{Shape: doc.Bars, Tone: doc.Accent}}}
	for i := 1; i <= 10; i++ {
		upper, row := float64(i)/100, strconv.Itoa(i+1)
		live := func(x float64, formula, name string) doc.Cell {
			c := fixed(x, 3)
			c.Formula, c.Name, c.Role = strings.ReplaceAll(formula, "#", row), name, doc.Body
			return c
		}
		share := doc.Cell{Number: &doc.Number{Value: (upper + 0.05) / 1.05, Decimals: 1, Percent: true}, Role: doc.Body}
		patch.Rows = append(patch.Rows, []doc.Cell{
			live(upper+0.05, "C#-D#", "t"+row), live((upper-0.05)/2, "(C#+D#)/2", ""), live(float64(10*i)+upper, "B#+C#", ""),
			live(float64(10*i)-0.05, "B#+D#", ""), share, {Role: doc.Body},
		})
		links.Rows = append(links.Rows, []doc.Cell{
			words(fmt.Sprint("А", i)), words("Втулка распорная " + strings.Repeat("длинная ", i%4)),
			{Text: doc.Text{{Text: strconv.Itoa(10 * i), Upper: "+0,1", Lower: "−0,05"}}}, fixed(float64(10*i), -1),
			{Number: &doc.Number{Value: upper, Decimals: 3, Signed: true}}, {Number: &doc.Number{Value: -0.05, Decimals: -1, Signed: true}},
			live(upper+0.05, "{t#}", ""), share, words("нормальный"),
		})
		pareto.Categories = append(pareto.Categories, fmt.Sprint("А", i, " втулка"))
		pareto.Series[0].Y = append(pareto.Series[0].Y, float64(20-i))
		pareto.Series[0].Labels = append(pareto.Series[0].Labels, fmt.Sprint(20-i, " %"))
	}
	patch.Rows[2][5] = doc.Cell{Text: doc.Plain("Нижнее отклонение принято со знаком минус: проверьте чертёж."), Role: doc.Body, Tone: doc.Caution, Hint: "Подсказка"}
	total := fixed(1.05, 3)
	total.Formula = "SUM({t2:t11})"
	sentence := "Замыкающее звено выходит за требуемые пределы на 0,25 мм; больше всего вносят звенья А10, А9 и А8, и начинать следует с них. "
	return &doc.Document{
		Language: "ru", Title: "Расчёт размерной цепи", Organisation: "Приборный завод", Footer: "цепь.xlsx · R&D",
		PageLabel: "Лист {page} из {pages}", Created: time.Date(2026, 3, 1, 0, 0, 0, 0, time.UTC),
		Source: &doc.Source{Workbook: workbook}, Patches: []doc.Patch{patch},
		Marks: []doc.Mark{{Sheet: userSheet, At: cellAt("D3"), Tone: doc.Caution}},
		Sections: []doc.Section{
			{Sheet: "Выводы", Title: "Зазор датчика", Blocks: []doc.Block{
				doc.Table{Rows: [][]doc.Cell{{words("Изделие"), words("Датчик давления")}, {words("Дата"), {Number: &doc.Number{Value: 46082, Date: true}}}}},
				doc.Banner{Title: "Требование не обеспечено", Text: sentence, Tone: doc.Bad},
				doc.Table{Columns: columns("Метод", ">Допуск", "Вывод"), Rows: [][]doc.Cell{
					{words("Максимум-минимум"), total, {Text: doc.Plain("не обеспечено"), Tone: doc.Bad, Bold: true}},
					{words("Вероятностный"), fixed(0.344, 3), {Text: doc.Plain("обеспечено"), Tone: doc.Good}},
				}},
				doc.List{Title: "Выводы", Numbered: true, Items: []string{sentence, sentence + sentence, "Коротко."}},
				doc.Signatures{Captions: [3]string{"подпись", "фамилия", "дата"}, Signers: []doc.Signer{{Role: "Разработал"}, {Role: "Главный инженер"}}},
			}},
			{Sheet: "Таблицы", Title: "Звенья", Level: 1, Blocks: []doc.Block{
				links, doc.Equation{Label: "Допуск", Lines: []doc.Text{doc.Markup("T_{Δ} = Σ T_{i} = 1,05")}},
				doc.Paragraph{Text: doc.Plain(sentence), Small: true},
			}},
			{Sheet: "Таблицы", Title: "Ещё раз", Level: 1, NewPage: true, Blocks: []doc.Block{links}},
			{Sheet: "Графики", Title: "Графики", Blocks: []doc.Block{histogramChart(), pareto, doc.Drawing{Height: 20}}},
			{Title: "Только в PDF"},
		},
	}
}

func histogramChart() doc.Chart {
	bars := doc.Series{Name: "Испытания", Shape: doc.Histogram, Tone: doc.Accent}
	for i := range 50 {
		z := float64(i-25) / 7
		bars.X, bars.Y = append(bars.X, 400+z/10), append(bars.Y, 6*math.Exp(-z*z/2))
	}
	return doc.Chart{
		Caption: "Распределение", XLabel: "Размер, мм", YLabel: "Доля, %",
		Series: []doc.Series{bars, {Name: "Точный расчёт", X: bars.X, Y: bars.Y}},
		Rules: []doc.Rule{
			{Label: "не менее 399,9", Value: 399.9, OnX: true, Tone: doc.Bad, Dash: doc.Dashed},
			{Label: "не более 400,5", Value: 400.5, OnX: true, Tone: doc.Bad, Dash: doc.Dotted},
		},
	}
}

// summary is a document of one long table with links.
func summary(files int) *doc.Document {
	table := doc.Table{Columns: columns("Файл", "Цепь", "Вывод", ">Наименьший", ">Наибольший", ">Брак, ppm", "Главное")}
	for i := range files {
		name := fmt.Sprintf("цех 5/цепь %06d", i)
		table.Rows = append(table.Rows, []doc.Cell{
			{Text: doc.Plain(name), Link: name + ".report.pdf"}, words("Зазор"), {Text: doc.Plain("не обеспечено"), Tone: doc.Bad},
			fixed(float64(i)/7, 3), fixed(float64(i)/3, 3), fixed(float64(i), 0), words("Поле шире требуемого на 0,25 мм; больше всего вносит звено А3."),
		})
	}
	counts := doc.Table{Columns: columns("Вывод", ">Цепей"), Rows: [][]doc.Cell{{words("не обеспечено"), fixed(float64(files), 0)}}}
	return &doc.Document{
		Language: "ru", Title: "Сводка", Landscape: true, PageLabel: "{page}/{pages}",
		Sections: []doc.Section{{Sheet: "Сводка", Blocks: []doc.Block{counts, table}}},
	}
}

func benchmark(b *testing.B, d *doc.Document) {
	b.ReportAllocs()
	for b.Loop() {
		_, err := Render(d)
		must(b, err)
	}
}

func BenchmarkAnnotate(b *testing.B) { benchmark(b, annotation(userWorkbook(b, nil))) }

func BenchmarkSummary(b *testing.B) {
	for _, files := range []int{1000, 10000} {
		b.Run(strconv.Itoa(files), func(b *testing.B) { benchmark(b, summary(files)) })
	}
}
