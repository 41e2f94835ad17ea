package reader

import (
	"testing"

	"dimchain/calc"
)

func TestRowsThatAreLinksOrNot(t *testing.T) {
	const head = "Звено|Размер|Тип звена\n"
	checkExamples(t, []example{
		{"empty rows between", head + "\nA1|50+0,2|+\n\n\nA2|49-0,1|-", pair, ""},
		{"pre-numbered rows", pairTable + "\nA3\nA4\n5", pair, ""},
		{"pre-filled formulas", "Item|Nominal|Upper|Lower|Tolerance|Cp|Dir\nA1|50|0.2|0|0.1|1|1\nA2|49|0|-0.1|0.05|1|-1\n3||||0|1|1", pair, ""},
		{"a blank form", "Изделие\nМетод\n\n" + head + "A0||замыкающее\nA1\nA2", "", ""},
		{"a hidden row", head + "A1|50+0,2|+\n~A2|49-0,1|-", pair, "note hidden-row B3"},
		{"a name without a size within", head + "A1|50+0,2|+\nA9\nA2|49-0,1|-", pair, "warning row-skipped/no-size A3"},
		{"a described link without a size", "Звено|Деталь|Размер|Знак\nA1|Корпус|50+0,2|+\nA2|Вал||-", "", "error bad-size/empty C3"},
		{"a directed link without a size", pairTable + "\nA3||ум.", pair, "warning row-skipped/no-size A4"},
		{"words for a size", pairTable + "\nA3|см. чертёж|+", "", "error bad-size/syntax B4"},
		{"words for a size within", "Деталь|Размер\nКорпус|50+0,2\nВтулка|по месту\nВал|-49-0,1", "", "error bad-size/syntax B3; warning signed-nominal B4"},
		{"words for the last size", "Деталь|Размер\nКорпус|50+0,2\nВал|-49±0,1\nВтулка|по месту", "", "warning row-skipped/no-size A4"},
		{"a result under the table", pairTable + "\n\nПолучилось|1 +0,3", pair, "warning row-skipped A5"},
		{"a number after the total", pairTable + "\nИтого|1+0,3\nСреднее|1.15", pair, "warning row-skipped A5"},
		{"headings give directions", "Звено|Размер\nУвеличивающие звенья\nA1|50+0,2\nУменьшающие звенья:\nA2|49-0,1", pair, ""},
		{"subtotals", head + "A1|50+0,2|+\nИтого увеличивающие|50+0,2\nA2|49-0,1|-", pair, ""},
		{"merged directions", head + "A1|5±0|ум.\nA2|4±0\nA3|10±0|ув.\nmerge C2:C3", "A1 5 0 0 ×-1, A2 4 0 0 ×-1, A3 10 0 0 ×1", ""},
		{"ditto marks", head + "A1|5±0|ум.\nA2|4±0|то же\nA3|1±0|-//-", "A1 5 0 0 ×-1, A2 4 0 0 ×-1, A3 1 0 0 ×-1", ""},
		{
			"deviations in two rows",
			"Звено|Номинал|Отклонения|Знак\nA1|50|0.2|+\n||0\nA2|49|0|-\n||-0.1\nmerge A2:A3\nmerge B2:B3\nmerge D2:D3\nmerge A4:A5\nmerge B4:B5\nmerge D4:D5", pair, "",
		},
		{"a second row that cannot be joined", "Звено|Номинал|ES|EI\nA1|50|0.2\n|||-0.1\nmerge A2:A3\nmerge B2:B3", "", "error bad-size/two-rows D3"},
		{"one size merged over two links", head + "A1|5±0,1|+\nA2||-\nmerge B2:B3", "A1 5 0.1 -0.1 ×1, A2 5 0.1 -0.1 ×-1", ""},
		{"a caption within", head + "A1|50+0,2|+\n\nВторой узел\nA2|49-0,1|-", pair, "warning caption-inside A4"},
		{
			"two chains under one header", "Звено|Размер\nA0|1+0,3\nA1|50+0,2\nA2|49-0,1\n\nВторая\nБ0|5±1\nБ1|5±0,1",
			pair + " => 1…1.3 // Б1 5 0.1 -0.1 ×1 => 4…6", "note direction-inferred B3 B4; note direction-inferred B8",
		},
		{"links named like settings", head + "Узел|50+0,2|+\nt|49-0,1|-\nK|1±0|+\nДавление|2±0|+", "Узел 50 0.2 0 ×1, t 49 0 -0.1 ×-1, K 1 0 0 ×1, Давление 2 0 0 ×1", ""},
		{"a setting right under the table", pairTable + "\nТемпература|-40…+85", pair, ""},
		{"a link named like a total", head + "A1|50+0,2|+\nTotal runout|0±0,1|+", "A1 50 0.2 0 ×1, Total runout 0 0.1 -0.1 ×1", ""},
		{"a link named like a signature", "Деталь|Размер\nКорпус|50+0,2\nПодпись|-5±0,1", "Корпус 50 0.2 0 ×1, Подпись 5 0.1 -0.1 ×-1", ""},
		{"a link of zeros", "Звено|Номинал|ES|EI|Знак\nA1|0|0|0|+", "A1 0 0 0 ×1", ""},
	})
}

func TestTotalIsAStatedResultOnly(t *testing.T) {
	chain := onlyChain(t, "Звено|Номинал|ES, мкм|EI, мкм|ξ\nA1|50|200|0|1\nA2|49|0|-100|-1\nИтого:|1|300|0")
	want := calc.Stated{Size: calc.Size{Nominal: 1, Upper: 0.3}, Resolution: 0.001, Total: true}
	if chain.Required != nil || chain.Closing != nil || *chain.Stated != want {
		t.Errorf("required %v, closing %v, stated %+v", chain.Required, chain.Closing, chain.Stated)
	}
	chain = onlyChain(t, pairTable+"\nA0|1 +0,30|замыкающее")
	if want = (calc.Stated{Size: want.Size, Resolution: 0.01}); *chain.Stated != want {
		t.Errorf("a closing row states %+v, want %+v", chain.Stated, want)
	}
	checkExamples(t, []example{{"unreadable", pairTable + "\nИтого|1+0,3,1", pair, "warning total-unread B4"}})
}
