package reader

import "testing"

func TestColumns(t *testing.T) {
	checkExamples(t, []example{
		{"any order", "Тип звена|EI|Звено|ES|Номинал\n+|0|A1|0.2|50\n-|-0.1|A2|0|49", pair, ""},
		{"unknown", "Звено|Размер|Склад|Знак\nA1|50+0,2|3|+\nA2|49-0,1|4|-", pair, "note unknown-column C1"},
		{"misspelt", "Звено|Размер|Знак|Распредиление\nA1|50+0,2|+|равномерный\nA2|49-0,1|-", pair, "warning unknown-column/near D1"},
		{"a longer header means something else", "Звено|Размер|Знак|Угол заточки\nA1|50+0,2|+|30\nA2|49-0,1|-", pair, "warning unknown-column/near D1"},
		{"ours for people", "Звено|Размер|Знак|Исходный текст|Исходная ячейка|Замечания\nA1|50+0,2|+|50+0,3|B2|да\nA2|49-0,1|-", pair, ""},
		{"directions by content", "Звено|Размер|Тип\nA1|50+0,2|ув\nA2|49-0,1|ум", pair, "note column-guessed C1"},
		{"directions without a header", "Звено|Размер\nA1|50+0,2|ув\nA2|49-0,1|ум", pair, "note column-guessed C1"},
		{"directions under +/-", "Name|Nominal|Upper|Lower|+/-\nA1|50|0.2|0|+\nA2|49|0|-0.1|-", pair, ""},
		{"sizes by content", "Звено|По КД|Знак\nA1|50+0,2|+\nA2|49-0,1|-", pair, "warning column-guessed B1"},
		{"an unknown unit", "Звено|Размер, вершки|Знак\nA1|50+0,2|+\nA2|49-0,1|-", pair, "warning column-guessed B1"},
		{"our direction column beside the user's", "Звено|Размер|Знак|Склад|Тип звена\nA1|50+0,2|+|1\nA2|49-0,1||1|уменьшающее", pair, "note unknown-column D1"},
		{"a longer header where none is better", "Звено|Номинал|Верхнее отклонение чистовое|EI\nA1|50|0.2|0", "A1 50 0.2 0 ×1", "warning column-guessed/header C1"},
		{"repeated", "Звено|Номинал|ES|EI|Знак|ES\nA1|50|0.2|0|+|1\nA2|49|0|-0.1|-|1", pair, "warning duplicate-column F1"},
		{"half of a size unread", "Звено|Номинал|ES|Вниз на|Знак\nA1|50|0.2|0.1|+", "", "error column-missing/unread D1; note unknown-column D1"},
		{"no nominals", "Name|±Tol|Dir\nA1|0.1|+", "A1 0 0.1 -0.1 ×1", "warning column-missing A1"},
		{"the shorter names are ids", "Name|ID|Size|Dir\nHousing|A1|50+0,2|+\nShaft|A2|49-0,1|-", pair, ""},
		{"names outrank numbers", "Item|Name|Size|Dir\n1|A1|50+0,2|+\n2|A2|49-0,1|-", pair, ""},
		{"descriptions name the links", "№|Деталь|Размер|Знак\n1|A1|50+0,2|+\n2|A2|49-0,1|-", pair, ""},
		{"numbers name the links", "№|Размер|Знак\n1|50+0,2|+", "1 50 0.2 0 ×1", ""},
		{"a derived dimension", "Item|Dimension|Nominal|Upper|Lower|Dir\nA1|50.1|50|0.2|0|+\nA2|49 0/-0.1|49|0|-0.1|-", pair, ""},
	})
}
