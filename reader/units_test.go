package reader

import "testing"

func TestMicrometres(t *testing.T) {
	const table = "Звено|Номинал|ES|EI|Знак\nA1|50|200|0|+\nA2|49|0|-100|-"
	checkExamples(t, []example{
		{"the title gives them to the deviations alone", "Размеры в мм, отклонения в мкм\n" + table, pair, "note unit-from-title A1"},
		{"nothing gives them", table, "A1 50 200 0 ×1, A2 49 0 -100 ×-1", "warning microns-doubt C2 D3"},
		{"wide whole millimetres", "Звено|Номинал|ES|EI|Знак\nA1|500|6|0|+\nA2|490|0|-5|-", "A1 500 6 0 ×1, A2 490 0 -5 ×-1", ""},
	})
}
