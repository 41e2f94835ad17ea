package forms

import "testing"

const (
	bars   = "Звено | Наименование | Размер, м\nOD | стойка | 1 ±0,001\nOB | кривошип | 0,4 +0,001/0\nBC | шатун | 1 ±0,001\nCD | коромысло | 0,7 ±0,002"
	speeds = "Ступень | Фактическая частота | Стандартная частота | Группа 1 | Группа II\nn1 | 101.5 | 100 | 1 | 1\nn2 | 124 | 125 | 2 | 1\nn3 | 163 | 160 | 1 | II"
)

func TestMechanismsSurviveConversion(t *testing.T) {
	checkRoundTrips(t, map[string]string{
		"linkage":           "Угловая скорость | 10 об/мин\nУгол кривошипа | 143°20′\nДопуск угла коромысла | ±0,5\n\n" + bars,
		"linkage alone":     bars,
		"crank at zero":     "Угол кривошипа | 0\n\n" + bars,
		"speeds":            speeds,
		"speeds with limit": "Допуск, % | 2.6\n\n" + speeds,
	})
}
