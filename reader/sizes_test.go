package reader

import (
	"testing"

	"dimchain/calc"
)

func TestSizesInColumns(t *testing.T) {
	const deviations = "Звено|Номинал|ES|EI\n"
	checkExamples(t, []example{
		{"a dash and an empty cell", deviations + "A1|50|0.2|—\nA2|-49|0.1", pair, "warning signed-nominal B3"},
		{"text", deviations + "A1|1 250,5|+0,2|–0,1 мм", "A1 1250.5 0.2 -0.1 ×1", ""},
		{"both in one", deviations + "A1|50|±0,2", "A1 50 0.2 -0.2 ×1", ""},
		{"both in one and another", deviations + "A1|50|±0,2|-0.1", "", "error bad-size/number C2"},
		{"binary noise", deviations + "A1|0.30000000000000004|0.1|0", "A1 0.3 0.1 0 ×1", ""},
		{"a date", deviations + "A1|50|@2026-02-01|0", "", "error bad-size/date C2"},
		{"an error", deviations + "A1|#REF!|0.1|0", "", "error bad-size/error B2"},
		{"20E8 as a number", "Звено|Размер\nA1|2e9", "", "error bad-size/power B2"},
		{"25e7 as text", "Звено|Номинал\nA1|'25e7", "A1 25 -0.04 -0.061 ×1", ""},
		{"no nominal", deviations + "A1||0.1|0", "", "error bad-size/no-nominal B2"},
		{"reversed", deviations + "A1|50|-0.2|-0.1", "", "error limits-reversed C2 D2"},
		{"limits", "Звено|Наибольший|Наименьший\nA1|10.1|9.8", "A1 9.95 0.15 -0.15 ×1", ""},
		{"limits with a nominal", "Link|Nominal|Min|Max\nA1|10|9.8|10.1", "A1 10 0.1 -0.2 ×1", ""},
		{"negative limits", "Link|Nominal|Min|Max\nA1|-10|-10.1|-9.8", "A1 10 0.1 -0.2 ×-1", ""},
		{"limits that are deviations", "Link|Nominal|Min|Max\nA1|10|-0.2|0.1", "A1 10 0.1 -0.2 ×1", "warning limits-as-deviations C2 D2"},
		{"reversed limits", "Link|Min|Max\nA1|10.1|9.8", "", "error limits-reversed/limits B2 C2"},
		{"one limit", "Link|Min|Max\nA2|5", "", "error bad-size/one-limit B2"},
		{"a class", "Звено|Номинал|Поле допуска\nA1|20|Н14", "A1 20 0.52 0 ×1", ""},
		{"a notation", "Звено|Номинал|Допуск, мкм\nA1|20|+100/-50", "A1 20 0.1 -0.05 ×1", ""},
		{"a grade", "Звено|Номинал|Квалитет|Вид размера\nA1|20|14|вал", "A1 20 0 -0.52 ×1", "note lone-tolerance/placed C2"},
		{"a lone tolerance in English", "Link|Nominal|Tolerance\nA1|20|0.1", "A1 20 0.1 -0.1 ×1", "note lone-tolerance/half C2"},
		{"a lone tolerance in Russian", "Звено|Номинал|Допуск\nA1|20|0.1", "A1 20 0.05 -0.05 ×1", "note lone-tolerance/symmetric C2"},
		{"a lone tolerance of a hole", "Звено|Номинал|Допуск|Вид размера\nA1|20|0.1|отверстие (охватывающий)", "A1 20 0.1 0 ×1", "note lone-tolerance/placed C2"},
		{"a lone tolerance under ±", "Звено|Номинал|Допуск, ±мм\nA1|20|0.1", "A1 20 0.1 -0.1 ×1", ""},
		{"a lone tolerance under (±)", "Звено|Номинал|Допуск (±)\nA1|20|0.1", "A1 20 0.1 -0.1 ×1", ""},
		{"a tolerance and its middle", "Звено|Номинал|Допуск|Координата середины поля допуска\nA1|20|0.1|-0.07", "A1 20 -0.02 -0.12 ×1", ""},
		{"a comma that may part thousands", "Link|Size\nA1|1,250 ±0.5", "A1 1.25 0.5 -0.5 ×1", "warning thousands-doubt B2"},
		{"thousands beside a full spelling", "Link|Nominal|±Tol|Dir\nA1|1,250.5|1|+\nA2|1,200|1|-", "", "warning thousands-doubt B3"},
		{"a comma among commas", "Звено|Размер\nA1|1,250 ±0,005", "A1 1.25 0.005 -0.005 ×1", ""},
		{"several alike parts", "Звено|Размер|Кол-во\nA1|5±0,1|2", "A1 5 0.1 -0.1 ×1", "warning several-parts C2"},
		{"a lone deviation", "Звено|Номинал|Отклонение\nA1|20|0.1", "", "error bad-size/unsigned C2"},
		{"one deviation and the tolerance", "Звено|Номинал|ES|Допуск\nA1|20|0.1|0.3", "A1 20 0.1 -0.2 ×1", ""},
		{"derived columns agree", "Звено|Номинал|ES|EI|Допуск|Max|Min|Класс допуска\nA1|20|0.52|0|0.52|20.52|20|H14", "A1 20 0.52 0 ×1", ""},
		{"a derived column disagrees", "Звено|Номинал|ES|EI|Допуск\nA1|20|0.1|-0.1|0.3", "A1 20 0.1 -0.1 ×1", "warning derived-mismatch E2"},
		{"a class column disagrees", "Звено|Номинал|ES|EI|Класс допуска\nA1|20|0.5|0|H14", "A1 20 0.5 0 ×1", "warning class-mismatch E2"},
		{"a class in the cell disagrees", "Звено|Размер\nA1|20H14(+0,5)", "A1 20 0.5 0 ×1", "warning class-mismatch B2"},
		{"no tolerance", "Звено|Размер\nA1|20", "A1 20 0 0 ×1", "warning no-tolerance B2"},
		{"a general class", "Общие допуски|ISO 2768-mK\nЗвено|Размер\nA1|20", "A1 20 0.2 -0.2 ×1", "note general-tolerance B3"},
		{"a general grade", "Общие допуски|IT14\nЗвено|Размер\nA1|20", "A1 20 0.26 -0.26 ×1", "note general-tolerance B3"},
		{"general into the material", "Общие допуски|H14, h14, ±IT14/2\nЗвено|Размер|Вид размера\nA1|20|вал", "A1 20 0 -0.52 ×1", "note general-tolerance B3"},
		{"beyond the general class", "Общие допуски|ГОСТ 30893.1-m\nЗвено|Размер\nA1|0.2", "A1 0.2 0 0 ×1", "warning general-tolerance/none B3"},
		{"a joint", "Звено|Размер\nA1|Ø5H12/4,8h11", "A1 0 0.1975 -0.1975 ×1", "note assembly-shift B2"},
		{"a joint in two columns", "Звено|Размер|Отверстие|Штифт\nA1||5+0,12|4,8-0,08", "A1 0 0.2 -0.2 ×1", "note assembly-shift C2"},
		{"a joint without clearance", "Звено|Размер\nA1|25H7/u7", "A1 0 0 0 ×1", "warning assembly-shift/tight B2"},
		{"a size beside empty columns", "Звено|Размер|Номинал|ES|EI|Знак\nA1|50+0,2||||+\nA2||49|0|-0.1|-", pair, ""},
		{"degrees with millimetres", "Звено|Размер|Знак\nA1|50+0,2|+\nA2|5°±1°|+", "", "error mixed-units B3"},
	})
}

func TestUnknowns(t *testing.T) {
	for _, sketch := range []string{"Звено|Размер|Знак\nA1|60 ?|+\nA2|?|-", "Звено|Номинал|ES|EI|Знак\nA1|60|?|?|+\nA2|?|||-", "Звено|Номинал|Допуск|Знак\nA1|60|?|+\nA2|?|?|-"} {
		links := onlyChain(t, sketch).Links
		if links[0].Unknown != calc.UnknownTolerance || links[0].Nominal != 60 || links[1].Unknown != calc.UnknownSize {
			t.Errorf("%q gives %+v", sketch, links)
		}
	}
}

func TestUnits(t *testing.T) {
	for _, c := range []struct {
		sketch string
		unit   calc.Unit
		size   calc.Size
	}{
		{"Звено|Размер, м\nA1|0,02H14", calc.Metre, calc.Size{Nominal: 0.02, Upper: 0.00052}},
		{"Звено|Размер, см\nA1|2+0,1", calc.Millimetre, calc.Size{Nominal: 20, Upper: 1}},
		{"Звено|Номинал, мкм|ES|EI\nA1|500|20|0", calc.Micrometre, calc.Size{Nominal: 500, Upper: 20}},
		{"Link|Nominal (in)|Upper (mm)|Lower (mm)\nA1|2|0.254|0", calc.Inch, calc.Size{Nominal: 2, Upper: 0.01}},
		{"Units|inch\nLink|Size\nA1|2 +.01", calc.Inch, calc.Size{Nominal: 2, Upper: 0.01}},
		{"Link|Size\nA1|2 +.01 in", calc.Inch, calc.Size{Nominal: 2, Upper: 0.01}},
		{"Link|Size|Unit\nA1|2 +.01|in", calc.Inch, calc.Size{Nominal: 2, Upper: 0.01}},
		{"All sizes in inches\nLink|Size\nA1|2 +.01", calc.Inch, calc.Size{Nominal: 2, Upper: 0.01}},
		{"Звено|Размер, мм\nA1|2 +0,01 in", calc.Millimetre, calc.Size{Nominal: 50.8, Upper: 0.254}},
		{"Звено|Размер\nA1|15° +30′", calc.Degree, calc.Size{Nominal: 15, Upper: 0.5}},
		{"Звено|Номинал, °|ES|EI\nA1|15|+30′|0", calc.Degree, calc.Size{Nominal: 15, Upper: 0.5}},
		{"Звено|Номинал, град|ES, мин|EI, мин\nA1|15|30|0", calc.Degree, calc.Size{Nominal: 15, Upper: 0.5}},
		{"Звено|Угол, °|ES|EI\nA1|15|0.5|0", calc.Degree, calc.Size{Nominal: 15, Upper: 0.5}},
	} {
		if chain := onlyChain(t, c.sketch); chain.Unit != c.unit || chain.Links[0].Size != c.size {
			t.Errorf("%q gives %v %s, want %v %s", c.sketch, chain.Links[0].Size, chain.Unit, c.size, c.unit)
		}
	}
}

// Every source, times the number in its cell, must be the figure of the link.
func TestSourcesFollowStoredNumbers(t *testing.T) {
	for sketch, want := range map[string]int{
		"Звено|Номинал|ES, мкм|EI, мкм|ξ\nA1|50|200|-30|0.5\nA2|49|10|-100|-1":        8,
		"Звено|Номинал|ES|EI\nA1|50|0.2|0.3\nA2|-49|0.01|0.1":                         6,
		"Link|Nominal|Tolerance|Sensitivity\nA1|50|0.2|2\nA2|-49|0.1|2":               8,
		"Звено|Номинал|Допуск|Тип звена|Коэффициент влияния\nA1|50|0.2|уменьшающее|3": 4,
		"Link|Min|Max|Dir\nA1|9|10|-1": 1,
		pairTable:                      0,
	} {
		file, count := read(sketch), 0
		table := file.Tables[0]
		for i, o := range table.Links {
			link := table.Task.Chain.Links[i]
			for k, source := range []Source{o.Nominal, o.Upper, o.Lower, o.Ratio} {
				cell, stored := file.Sheets[0].At(source.At)
				if figure := []float64{link.Nominal, link.Upper, link.Lower, link.Ratio}[k]; stored && !near(source.Factor*cell.Number, figure) {
					t.Errorf("%q: %v × %v is not %v", sketch, source.Factor, source.At, figure)
				} else if stored {
					count++
				}
			}
		}
		if count != want {
			t.Errorf("%q has %d sources, want %d", sketch, count, want)
		}
	}
}

func near(a, b float64) bool { return a-b < 1e-12 && b-a < 1e-12 }
