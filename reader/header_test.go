package reader

import "testing"

func TestHeaderSpellings(t *testing.T) {
	const body = "\nA1|50|0.2|0|+\nA2|49|0|-0.1|-"
	var examples []example
	for _, header := range []string{
		"Звено|Номинальный размер, мм|Верхнее отклонение, мм|Нижнее отклонение, мм|Тип звена",
		"ЗВЕНО|НОМИНАЛ (ММ)|ВЕРХНЕЕ  ОТКЛОНЕНИЕ|НИЖНЕЕ\u00a0ОТКЛОНЕНИЕ|НАПРАВЛЕНИЕ",
		"Обозн.|Ном. размер|Верх. откл.|Нижн. откл.|Направл.",
		"Усл. обозн.|Номиналь-\rный размер Ai, мм|Отклонение верхнее ESi|Отклонение нижнее EIi|Коэф-т влияния",
		"Обозначение звена|Номинал [мм]|ЕS|ЕJ|Передаточное отношение ξi",
		"Звено / Link|Номинал, мм / Nominal, mm|Верхнее (Upper)|Нижнее (Lower)|Тип звена Direction",
		"Glied / Звено|Nennmaß / Номинал|ES, мм|EI, мм|Знак",
		"name|nominal_mm|upper_tol_mm|lower_tol_mm|dir",
		"Component|NominalSize|+tol|−tol|Polarity",
		"Item|Nominal (mm)|Tol +|Tol -|Sensitivity",
		"Dimension|Nominal|Plus|Minus|Direction",
		"ID|Dimension|Upper|Lower|Direction",
		"Размер|Номинал|ES|EI|B",
		"Звено|Размер, в мм|Пред. откл. верх.|Пред. откл. нижн.|ξ",
		"Параметр|Значение|+|-|Направление",
		"|Номинал|ES|EI|Тип звена",
		"Что меряем|Номинал|ES|EI|Тип звена",
	} {
		examples = append(examples, example{header, header + body, pair, ""})
	}
	checkExamples(t, examples)
}

func TestHeadersOfSeveralRows(t *testing.T) {
	const microns = "\nA1|50|200|0|1\nA2|49|0|-100|-1"
	checkExamples(t, []example{
		{"merged", "Звено|Номинал, мм|Отклонения, мкм||ξ\n||ES|EI\nmerge C1:D1\nmerge A1:A2" + microns, pair, ""},
		{"not merged", "Звено|Номинал, мм|Предельные отклонения, мкм||ξ\n||верхнее|нижнее" + microns, pair, ""},
		{"group above a full header", "||Отклонения, мкм\nЗвено|Номинал|верх.|ниж.|ξ" + microns, pair, ""},
		{"row of units", "Звено|Номинал|ES|EI|ξ\n|мм|мкм|мкм" + microns, pair, ""},
		{"three rows", "Звено|Номинал|Отклонения||ξ\n||ES|EI\n|мм|мкм|мкм|-" + microns, pair, ""},
		{"max and min of deviations", "Звено|Номинал|Отклонения, мкм||ξ\n||max|min" + microns, pair, ""},
		{"signs under tolerance", "Звено|Номинал|Допуск, мкм||ξ\n||+|-" + microns, pair, ""},
		{"one header over two columns", "Звено|Номинал|Отклонения, мкм||ξ\nmerge C1:D1" + microns, pair, ""},
		{"two languages", "Звено|Номинал|Верхнее, мкм|Нижнее, мкм|Тип звена\nLink|Nominal|Upper|Lower|Direction" + microns, pair, ""},
		{"words split over rows", "Звено|Номинальный|Верхнее|Нижнее|Передаточное\n|размер, мм|отклонение, мкм|отклонение, мкм|отношение" + microns, pair, ""},
		{"last group is the edge", "Звено|ξ|Номинал|Отклонения, мкм\n|||ES|EI\nA1|1|50|200|0\nA2|-1|49|0|-100", pair, ""},
		{"sizes", "Звено|Размеры, мм|||ξ\n|номинальный|наибольший|наименьший\nmerge B1:D1\nA1|50|50.2|50|1\nA2|49|49|48.9|-1", pair, ""},
		{"group over names", "Звено||Размер|Тип звена\nнаименование|обозначение\nmerge A1:B1\nКорпус|A1|50+0,2|+\nВал|A2|49-0,1|-", pair, ""},
		{"column numbers", "Звено|Номинал|ES, мкм|EI, мкм|ξ\n1|2|3|4|5" + microns, pair, ""},
		{"empty row within", "Звено|Номинал, мм|Отклонения, мкм||ξ\n\n||ES|EI\n" + microns, pair, ""},
	})
}
