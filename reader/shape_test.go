package reader

import "testing"

func TestColumnsToldByTheirCells(t *testing.T) {
	checkExamples(t, []example{
		{"one header merged over both deviations", "Звено|Номинал|Отклонения||Знак\nA1|50|0.2|0|+\nA2|49|0|-0.1|-\nmerge C1:D1", pair, ""},
		{"the same without the merge", "Звено|Номинал|Отклонения||Знак\nA1|50|0.2|0|+\nA2|49|0|-0.1|-", pair, "warning column-guessed D1"},
		{"a size over three columns", "Звено|Размер|||Знак\nA1|50|0.2|0|+\nA2|49|0|-0.1|-\nmerge B1:D1", pair, ""},
		{"Upper and Lower that are limits", "Link|Nominal|Upper|Lower|Direction\nA1|50|50.2|50|+\nA2|49|49|48.9|-", pair, "warning column-guessed C1; warning column-guessed D1"},
		{"directions under +/-", "Link|+/-|Size\nA1|+|50+0.2\nA2|-|49-0.1", pair, ""},
		{"directions under Role", "Звено|Размер|Роль\nA1|50+0,2|увеличивающее\nA2|49-0,1|уменьшающее", pair, ""},
		{"ratios under Direction", "Link|Size|Direction\nA1|50+0.2|0.5\nA2|49-0.1|-2", "A1 50 0.2 0 ×0.5, A2 49 0 -0.1 ×-2", ""},
		{"names and directions without headers", "|Номинал|ES|EI\nA1|50|0.2|0|ув.\nA2|49|0|-0.1|ум.", pair, "note column-guessed E1"},
		{"numbers without a header", "Звено|Размер||Знак\nA1|50+0,2|7|+\nA2|49-0,1|8|-", pair, "warning unknown-column/unheaded C1"},
		{"a row switched off", "Звено|Размер|Знак|Учитывать\nA1|50+0,2|+|да\nA3|5±1|+|нет\nA2|49-0,1|-|да", pair, "note row-switched-off D3"},
	})
}
