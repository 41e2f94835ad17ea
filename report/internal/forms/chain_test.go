package forms

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestChainsSurviveConversion(t *testing.T) {
	checkRoundTrips(t, map[string]string{
		"notations": `Звено | Наименование | Размер | Тип звена
			А0 | Зазор | 0,3-0,10 | замыкающее
			А1 | Корпус | 55,7h14(-0,74) | +
			А2 | Втулка | Ø25 K7 | -
			А3 | Кольцо | 9,8…10,1 | -
			А4 | Крышка | 20,45 ±IT14/2 | -`,
		"signed nominals and a total": `Link | Nominal | Upper | Lower
			B1 | 14.8 | 0.1 | -0.05
			B2 | -13.7 | 0.18 | 0
			Total | 1.1 | +0.280 | -0.050`,
		"closing link and total": `Звено | Размер | Тип звена
			А0 | 1 ±0,5 | замыкающее
			А1 | 11 ±0,1 | +
			А2 | 10 ±0,1 | -
			Итого | 1 ±0,20`,
		"limits":              "Звено | Наименьший | Наибольший | Тип звена\nА0 | 0,20 | 0,35 | замыкающее\nА1 | 10,2 | 10,3 | +\nА2 | 9,95 | 10 | -",
		"inferred directions": "Звено | Размер\nА0 | 2 ±0,3\nА1 | 50 ±0,1\nА2 | 31 ±0,1\nА3 | 17 ±0,1",
		"positive lowers":     "Звено | Размер | Тип звена\nА0 | 0 +0,09/+0,02 | замыкающее\nА1 | 50 +0,059 +0,043 | +\nА2 | 50 +0,01/0 | -",
		"magnitudes":          "Link | Nominal | plus | minus | Direction\nA | 10 | 0.1 | 0.2 | +\nB | 4 | 0 | 0.05 | -",
		"one-sided row":       "Звено | Размер | Тип звена\nА0 | не менее 0,2 | замыкающее\nА1 | 10 ±0,1 | +",
		"bare closing link":   "Max | 10.3\nLink | Size | Direction\nGap | 10 | closing\nA1 | 10 ±0.1 | +",
		"open closing link":   "Звено | Размер | Тип звена\nА0 | 10 ? | замыкающее\nА1 | 10 ±0,1 | +",
		"empty closing link":  "Звено | Размер | Тип звена\nА0 | | замыкающее\nА1 | 10 ±0,1 | +",
		"micrometres":         "Звено | Размер, мкм | Тип звена\nА0 | 20 +30/0 | замыкающее\nА1 | 500 +12/0 | +\nА2 | 480 0/-8 | -",
		"inches":              "Link | Size, in | Direction\nA1 | 1.250 ±0.005 | +\nA2 | 0.375 +0.002/0 | -",
		"unknowns": `Способ | равных допусков
			Звено | Размер | Тип звена | Вид размера | Роль
			А0 | 1 +0,5/0 | замыкающее
			А1 | 60 ? | + | отверстие
			А2 | ? | - | вал | увязочное
			А3 | 9 0/-0,1 | - | | пригонка`,
		"processes": `Link | Size | Sensitivity | Distribution | Cp | Asymmetry
			L1 | 40 ±0.1 | 1 | uniform | 1.33
			L2 | 12 +0.05/-0.15 | -0.5 | Rayleigh | | -0.2
			L3 | 10 ±0.06 | 2 | triangular`,
		"coefficients": `Диапазон температур | от -60 до +200
			Звено | Размер | Тип звена | Материал | ТКЛР, 1/°C | Температурный коэффициент, мкм/°C | Износ, мкм/год
			А1 | 120 ±0,1 | + | Д16 | 0,000023 ± 0,000001 | | 0
			А2 | 19 ±0,1 | - | сталь 45 | | 0,2 | -0,01 ± 0,003
			А3 | 80 ±0,1 | - | | 0.0000115 | | 2`,
		"planar":           "Звено | Размер | Угол\nА1 | 30 ±0,1 | 0\nА2 | 40 ±0,1 | 30° ±30′\nА3 | 15 ±0,1 | 135 +1/0",
		"joints":           "Звено | Размер | Тип звена\nА1 | 30 ±0,1 | +\nА2 | Ø5H12/4,8h11 | +\nА3 | 6,5±0,1 / 6±0,05 | -",
		"sum of angles":    "Звено | Размер | Тип звена\nА0 | 15° ±1° | замыкающее\nА1 | 45° ±20′ | +\nА2 | 30° +30′/0 | -",
		"length to angles": "Звено | Размер | Передаточное отношение | Тип звена\nА0 | 45° ±1° | | замыкающее\nА1 | 45° ±0,5° | 1\nА2 | 0 ±0,1 | 0.573",
		"formula": `Формула | L*tg(φ) + e + k
			Min | 10
			Звено | Размер
			L | 40 ±0,1
			φ | 15° +30′/-15′
			e | -0,5 +0,1/0
			k | 2 ±0`,
		"formula with an open angle": "Формула | L*sin(a)\nЗвено | Размер\nX | 20 ±0,5\nL | 40 ?\na | 30° ?",
		"no tolerance, no direction": "Деталь | Размер\nКорпус | 40\nКрышка | 5 ±0,1",
		"transposed":                 "Звено | А1 | А2 | А3\nНоминал | 40 | 20 | 19\nES | 0.1 | 0 | 0\nEI | 0 | -0.1 | -0.2\nТип звена | + | - | -",
	})
}

func TestRandomChainsSurviveConversion(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 2))
	cases := map[string]string{}
	for i := range 12 {
		lines := []string{"Link | Size | Direction | Sensitivity"}
		for j := range 1 + random.IntN(6) {
			lower := float64(random.IntN(400)-200) / 1000
			lines = append(lines, fmt.Sprintf("A%d | %.2f %+.3f/%+.3f | %s | %.1f", j+1, 1+500*random.Float64(),
				lower+float64(random.IntN(3))/10, lower, []string{"increasing", "decreasing"}[random.IntN(2)], 0.5*float64(1+random.IntN(3))))
		}
		cases[fmt.Sprint(i)] = strings.Join(lines, "\n")
	}
	checkRoundTrips(t, cases)
}
