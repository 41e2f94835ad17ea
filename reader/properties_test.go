package reader

import (
	"reflect"
	"testing"

	"dimchain/calc"
)

func TestPropertiesOfALink(t *testing.T) {
	steel := calc.Link{Expansion: &calc.Spread{Mean: 11.5e-6, Half: 0.5e-6}}
	for column, want := range map[[2]string]calc.Link{
		{"Закон распределения", "Симпсона (треугольный)"}:    {Law: calc.Triangular},
		{"Закон", "равной вероятности"}:                      {Law: calc.Uniform},
		{"Distribution", "Rayleigh"}:                         {Law: calc.Rayleigh},
		{"Закон", "—"}:                                       {},
		{"Cpk", "1,33"}:                                      {Cp: 1.33},
		{"α", "-0.2"}:                                        {Asymmetry: -0.2},
		{"Роль", "увязочное"}:                                {Role: calc.Balancing},
		{"Role", "shims"}:                                    {Role: calc.Adjusted},
		{"Вид размера", "охватываемый"}:                      {Surface: calc.Shaft},
		{"Материал", "Сталь  45"}:                            {Material: "Сталь 45"},
		{"ТКЛР, 10⁻⁶/°C", "11,5 ± 0,5"}:                      steel,
		{"ТКЛР α·10⁶, 1/°С", "11…12"}:                        steel,
		{"α, 1/°C", "(11,5 ± 0,5)·10⁻⁶"}:                     steel,
		{"CTE (ppm/K)", "11.5 +/- 0.5"}:                      steel,
		{"CTE, µm/(m·°C)", "11.5±0.5"}:                       steel,
		{"ТКЛР", "11,5±0,5"}:                                 steel,
		{"ТКЛР, 1/К", "1.15e-5"}:                             {Expansion: &calc.Spread{Mean: 11.5e-6}},
		{"Температурный коэффициент, мкм/°C", "2 ± 1"}:       {Thermal: &calc.Spread{Mean: 0.002, Half: 0.001}},
		{"Временной коэффициент, мм/ч", "-1E-6 ± 0,0000003"}: {Drift: &calc.Spread{Mean: -1e-6, Half: 3e-7}},
		{"Wear rate, µm/1000 h", "2"}:                        {Drift: &calc.Spread{Mean: 2e-6}},
		{"Временной коэффициент, 1/ч", "1e-8"}:               {Drift: &calc.Spread{Mean: 1e-6}},
		{"Угол, °", "30° ±30′"}:                              {Angle: &calc.Size{Nominal: 30, Upper: 0.5, Lower: -0.5}},
		{"Angle", "-120"}:                                    {Angle: &calc.Size{Nominal: -120}},
	} {
		want.ID, want.Nominal, want.Ratio = "A1", 100, 1
		if got := onlyChain(t, "Звено|Размер|"+column[0]+"\nA1|100±0|"+column[1]).Links[0]; !reflect.DeepEqual(got, want) {
			t.Errorf("%q gives %+v, want %+v", column, got, want)
		}
	}
}

func TestAbsurdPropertiesAreRefused(t *testing.T) {
	var examples []example
	for column, topic := range map[[2]string]string{
		{"Закон", "Вейбулла"}:                    "word",
		{"Роль", "главное"}:                      "word",
		{"Cp", "-1"}:                             "range",
		{"Cp", "@2026-01-03"}:                    "range",
		{"Коэффициент асимметрии", "2"}:          "range",
		{"ТКЛР, 1/°C", "11.5"}:                   "thermal",
		{"ТКЛР, 10⁻⁶/°C", "0.0000115"}:           "thermal",
		{"Температурный коэффициент", "11.5"}:    "thermal",
		{"Временной коэффициент, мм/ч", "много"}: "drift",
		{"Износ, мм", "0.1"}:                     "drift",
		{"Угол", "400"}:                          "angle",
	} {
		examples = append(examples, example{column[0], "Звено|Размер|" + column[0] + "\nA1|100±0|" + column[1], "", "error bad-value/" + topic + " C2"})
	}
	checkExamples(t, examples)
}

func TestPlanarChain(t *testing.T) {
	const sketch = "Звено|Размер|Угол\nA0|8±1|90\nA1|5±0|120\nA2|3±0"
	links := onlyChain(t, sketch).Links
	if links[0].Angle.Nominal != 30 || links[1].Angle.Nominal != 0 || links[0].Ratio != 1 {
		t.Errorf("got %+v", links)
	}
	checkExamples(t, []example{
		{"choices are named", sketch, "", "note angles-from-axis C2; warning no-angle C4"},
		{"turned twice", "Звено|Размер|Угол|Знак\nA1|5±0|180|-", "", "warning direction-twice/angle C2"},
	})
}

func TestFormulaKeepsAnglesAndLengths(t *testing.T) {
	chain := onlyChain(t, "Формула|L·cos(α)\nЗвено|Размер, мм\nL|100 ±0,1\nα|30° ±15′")
	if chain.Unit != calc.Millimetre || chain.Links[0].Angular || !chain.Links[1].Angular || chain.Links[1].Upper != 0.25 {
		t.Errorf("got %+v", chain)
	}
}
