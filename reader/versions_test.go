package reader

import "testing"

func TestSignsThatASpreadsheetLoses(t *testing.T) {
	checkExamples(t, []example{
		{"a plus eaten beside a minus", "Звено|Номинал|Допуск|Знак\nA1|50|0.2|+\nA2|49|-0.1|-", pair, "warning lone-tolerance/plus C2"},
		{"one lower deviation without its minus", "Звено|Номинал|ES|EI|Знак\nA1|50|0.2|0.2|+\nA2|49|0|-0.1|-", "A1 50 0.2 0.2 ×1, A2 49 0 -0.1 ×-1", "warning lower-positive/mixed D2"},
	})
}

func TestFieldsOfTheOSTSystem(t *testing.T) {
	checkExamples(t, []example{
		{"alone", "Звено|Размер|Знак\nA1|20А3|+", "", "error bad-size/ost B2"},
		{"with its figures", "Звено|Размер|Знак\nA1|20А3(+0,045)|+", "A1 20 0.045 0 ×1", ""},
	})
}
