package forms

import "testing"

const plainChain = "\n\nЗвено | Размер | Тип звена\nА1 | 20 ±0,1 | +\nА2 | 8 | -"

func TestSettingsSurviveConversion(t *testing.T) {
	checkRoundTrips(t, map[string]string{
		"title block": `Осевой зазор вала
			Изделие | Редуктор
			Чертёж | 001.20
			Цех | 12
			Разработал | технолог
			Проверил | нормоконтролёр
			Дата | 30.11.2026` + plainChain,
		"service": `Диапазон рабочих температур | 20-350
			Срок службы | 10 лет
			Вероятность | 0.99
			Коэффициент P | 0.75
			Коэффициент K | 1/9
			Коэффициент запаса | 1.1
			Технологический допуск | -0,05 ± 0,052
			Температурный допуск, мкм | -16 ± 14
			Временной допуск | +0,038 ± 0
			Акустическое воздействие | 140 дБ` + plainChain,
		"below zero":         "Температура | -60…-10" + plainChain,
		"risk":               "Риск | 0,27 %\nМетод | вероятностный" + plainChain,
		"t":                  "t = 2,57\nМетод: максимум-минимум" + plainChain,
		"limits":             "LSL | -0.5\nUSL, мкм | 12500" + plainChain,
		"general tolerances": "Общие допуски | ISO 2768-m" + plainChain,
		"by magnitude":       "Отклонения отрицательных размеров | по модулю\nЗвено | Номинал | ES | EI\nА1 | 20 | 0.1 | -0.1\nА2 | -8 | 0.2 | 0",
		"units":              "Единицы измерения | м" + plainChain,
	})
}
