package forms

import "testing"

const openChain = "Звено | Размер | Тип звена\nА0 | 12 ±0,2 | замыкающее\nА1 | 20 ? | +\nА2 | 8 ? | -\n"

func TestCostsAndMeasurementsSurviveConversion(t *testing.T) {
	checkRoundTrips(t, map[string]string{
		"costs": openChain + `= Стоимость
			Допуск А1, мкм | Стоимость А1 | Допуск А2 | Стоимость А2
			10 | 9 | 0.02 | 7
			20 | 5 | 0.05 | 3.5
			50 | 2 | 0.1 | 2
			100 | 1`,
		"subgroups with gaps": openChain + `= Измерения
			Дата | Выборка | А1 | А2 | А0
			31.10.2026 | 1 | 20.01 | | 12.1
			| | 20.02 | 8.01
			| 2 | | 8.02
			01.11.2026 | ночь | 20.03 | 8.03 | 11.9`,
		"times of day": openChain + "= Измерения\nДата | А1\n01.11.2026 08:15 | 20.01\n01.11.2026 23:59 | 20.02",
		"no dates":     openChain + "= Измерения\nА1 | А2\n20.01 | 8.01\n20.02 | 8.04\n19.99",
		"some dates":   openChain + "= Измерения\nА1\n20.01\n20.02\n= Замеры\nДата | А1 | А2\n01.11.2026 | 20.05 | 8",
		"both":         openChain + "\nЗвено | Допуск | Стоимость\nА1 | 0.1 | 3\nА1 | 0.2 | 2\n\nДата | А2\n01.11.2026 | 8.01",
	})
}
