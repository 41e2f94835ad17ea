package reader

import (
	"math"
	"reflect"
	"testing"
	"time"

	"dimchain/calc"
)

func TestSettings(t *testing.T) {
	heat := func(low, high float64) calc.Chain {
		return calc.Chain{Service: calc.Service{Temperature: &calc.Range{Min: low, Max: high}}}
	}
	for setting, want := range map[string]calc.Chain{
		"Метод|максимум-минимум":                    {Method: calc.MaxMin},
		"Метод расчёта:|Метод максимума – минимума": {Method: calc.MaxMin},
		"Метод: вероятностный":                      {Method: calc.Probabilistic},
		"Method||selective assembly":                {Method: calc.Selective},
		"Способ|одного квалитета":                   {Way: calc.OneGrade},
		"Allocation|least cost":                     {Way: calc.LeastCost},
		"Метод|равных допусков":                     {Way: calc.EqualTolerances},
		"Метод|":                {},
		"Метод|—":               {},
		"t = 2,57":              {T: 2.57},
		"Коэффициент риска t|2": {T: 2},
		"Диапазон рабочих температур, °C|20-350":     heat(20, 350),
		"Temperature range|-40…+120":                 heat(-40, 120),
		"Рабочая температура|от -60 до +200 °С":      heat(-60, 200),
		"Диапазон температур|-40|120":                heat(-40, 120),
		"Temperature range, °F|32 to 212":            heat(0, 100),
		"Температура, K|273,15…373,15":               heat(0, 100),
		"Интервал времени, ч|87600":                  {Service: calc.Service{Hours: 87600}},
		"Срок службы|10 лет":                         {Service: calc.Service{Hours: 87600}},
		"Service life|10|years":                      {Service: calc.Service{Hours: 87600}},
		"Ресурс, тыс. ч|20":                          {Service: calc.Service{Hours: 20000}},
		"Коэффициент Р|0,75|Коэффициент К|1/8":       {Service: calc.Service{P: 0.75, K: 0.125}},
		"Коэффициент запаса k|1.1":                   {Service: calc.Service{Safety: 1.1}},
		"Технологический допуск, мм|-0,05 ± 0,052":   {Service: calc.Service{Technological: &calc.Spread{Mean: -0.05, Half: 0.052}}},
		"Температурный допуск, мкм|+30/-10":          {Service: calc.Service{Thermal: &calc.Spread{Mean: 0.01, Half: 0.02}}},
		"Временной допуск|±0,002":                    {Service: calc.Service{Ageing: &calc.Spread{Half: 0.002}}},
		"Акустическое воздействие, дБ|130":           {},
		"Формула|max(A1; A2) − 0,5·A2":               {Formula: "max(A1; A2) − 0,5·A2"},
		"Формула|A0 = A1 - A2":                       {Formula: "A0 = A1 - A2"},
		"= Параметры\nПараметр|Значение\nt|2\n= Вал": {T: 2},
	} {
		for _, sketch := range []string{setting + "\n" + pairTable, pairTable + "\n\n" + setting} {
			if setting[0] == '=' && sketch[0] != '=' {
				continue
			}
			got := *onlyChain(t, sketch)
			links := len(got.Links)
			got.Name, got.Unit, got.Links = "", "", nil
			if findings := said(read(sketch)); !reflect.DeepEqual(got, want) || links != 2 || findings != "" {
				t.Errorf("%q gives %+v with %d links and %q, want %+v", sketch, got, links, findings, want)
			}
		}
	}
}

// The two-sided normal quantile of 0.99 is 2.5758 in any table.
func TestThreeWaysToGiveT(t *testing.T) {
	for _, setting := range []string{
		"Вероятность|0.99", "Вероятность гарантированного обеспечения допуска|99 %", "Probability|%0.99", "Вероятность, %|99", "Вероятность|99",
		"Риск|1 %", "Риск, %|1", "Risk|%0.01", "Риск|1", "Risk, ppm|10000", "Вероятность|0.99\nРиск|1 %\nt|2.5758",
	} {
		sketch := setting + "\n" + pairTable
		if got := onlyChain(t, sketch).T; math.Abs(got-2.5758) > 1e-4 || said(read(sketch)) != "" {
			t.Errorf("%q gives t = %v and %q", setting, got, said(read(sketch)))
		}
	}
}

func TestDoubtfulSettings(t *testing.T) {
	var examples []example
	for setting, said := range map[string]string{
		"Метод|на глаз":                       "error bad-setting/word B1",
		"Вероятность|150 %":                   "error bad-setting/probability B1",
		"Вероятность|1":                       "error bad-setting/probability B1",
		"Риск|-1":                             "error bad-setting/risk B1",
		"Риск|0.01":                           "warning risk-as-percent B1",
		"Единицы|вершки":                      "error bad-setting/unit B1",
		"t|0":                                 "error bad-setting/range B1",
		"Коэффициент запаса|-1":               "error bad-setting/range B1",
		"Коэффициент K|@2026-09-01":           "error bad-setting/range B1",
		"Диапазон температур|-300…20":         "error bad-setting/temperature B1",
		"Диапазон температур|@2026-10-20":     "error bad-setting/temperature B1",
		"Температура|80":                      "note one-temperature B1",
		"Service life|87,600":                 "warning thousands-doubt B1",
		"Срок службы|10 мм":                   "error bad-setting/life B1",
		"Общие допуски|по ОСТ":                "error bad-setting/general B1",
		"Формула|#NAME?":                      "error bad-setting/formula B1",
		"Временной допуск|мало":               "error bad-setting/component B1",
		"Временной допуск|0.01":               "warning component-without-field B1",
		"Min|около 1":                         "error bad-setting/number B1",
		"Дата|31.02.2026":                     "warning bad-setting/date B1",
		"Дата|«__» ______ 2026":               "",
		"Дата|03/04/2026":                     "warning date-ambiguous B1",
		"Коэфициент запаса|1.1":               "warning unknown-setting/near A1",
		"Коэфициент запаса: 1,1":              "warning unknown-setting/near A1",
		"Метот|вероятностный":                 "warning unknown-setting/near A1",
		"Вероятность брака|0.01":              "warning unknown-setting/near A1",
		"Масса, кг|5":                         "note unknown-setting A1",
		"t|2\nВероятность|0.99":               "warning setting-conflict B1",
		"Метод|пригонка":                      "warning no-compensator B1",
		"Угол кривошипа|30":                   "warning setting-unused B1",
		"= Титул\nt|2\nИзделие|Насос\n= Цепь": "warning setting-elsewhere B1",
	} {
		examples = append(examples, example{setting, setting + "\n" + pairTable, "", said})
	}
	checkExamples(t, examples)
}

func TestTitleBlock(t *testing.T) {
	table := read("Изделие|Насос|Цех|5\nОбозначение чертежа|АБВГ.123456.001\nДата|03.04.2026\n" + pairTable + "\nРазработал|технолог|Проверил|начальник бюро").Tables[0]
	want := TitleBlock{"Насос", "АБВГ.123456.001", "5", "технолог", "начальник бюро", time.Date(2026, 4, 3, 0, 0, 0, 0, time.UTC)}
	if table.Title != want || len(table.Findings) > 0 {
		t.Errorf("got %+v with %+v", table.Title, table.Findings)
	}
	if got, want := table.Settings[1], (Setting{SetShop, "Цех", "5", "Sheet", address("D1")}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
