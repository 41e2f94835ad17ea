package reader

import (
	"maps"
	"testing"
)

func TestDirectionWords(t *testing.T) {
	var examples []example
	for _, words := range [][2]string{
		{"увеличивающее", "уменьшающее"}, {"Ув.", "Ум."}, {"увелич.", "уменьш."}, {"+", "−"}, {"→", "←"}, {"1", "-1"}, {"+1", "–1"},
		{"Positive", "NEGATIVE"}, {"увеличивающее звено", "уменьшающее (-)"}, {"'1,0", "'-1,0"},
	} {
		examples = append(examples, example{words[0], "Звено|Размер|Направление\nA1|50+0,2|" + words[0] + "\nA2|49-0,1|" + words[1], pair, ""})
	}
	checkExamples(t, examples)
}

func TestSigns(t *testing.T) {
	const deviations = "Звено|Номинал|ES|EI|Знак\n"
	checkExamples(t, []example{
		{"magnitudes that a row shows", deviations + "A1|50|0.2|0.1|+\nA2|49|0|0.1|-", "A1 50 0.2 -0.1 ×1, A2 49 0 -0.1 ×-1", "warning lower-as-magnitude D2 D3"},
		{"magnitudes that the header shows", "Link|Nominal|Plus|Minus\nA1|50|0.2|0.1", "A1 50 0.2 -0.1 ×1", "note lower-as-magnitude D2"},
		{"magnitudes under (−)", "Link|Nominal|Upper (+)|Lower (−), mm\nA1|50|0.2|0.1", "A1 50 0.2 -0.1 ×1", "note lower-as-magnitude D2"},
		{"nothing shows magnitudes", deviations + "A1|50|0.2|0.1|+", "A1 50 0.2 0.1 ×1", "warning lower-positive D2"},
		{"one negative rules them out", deviations + "A1|50|0.2|0.3|+\nA2|49|0|-0.1|-", "", "error limits-reversed C2 D2"},
		{"a typed plus rules them out", deviations + "A1|50|+0,2|+0,3|+", "", "error limits-reversed C2 D2"},
		{"a negative nominal", "Звено|Размер\nA1|15±0,1\nA2|−13,7 +0,18", "A1 15 0.1 -0.1 ×1, A2 13.7 0 -0.18 ×-1", "warning signed-nominal B3"},
		{"by magnitude", "Отклонения отрицательных размеров: по модулю\nЗвено|Размер\nA2|−13,7 +0,18", "A2 13.7 0.18 0 ×-1", "note signed-nominal/magnitude B3"},
		{"a class is of the magnitude", "Звено|Размер\nA2|-20h14", "A2 20 0 -0.52 ×-1", ""},
		{"a minus twice", "Звено|Размер|Знак\nA2|-20±0,1|ум.", "A2 20 0.1 -0.1 ×-1", "warning direction-twice B2"},
		{"a minus against a word", "Звено|Размер|Знак\nA2|-20±0,1|ув.", "", "error direction-conflict B2"},
		{"a ratio against a word", "Звено|Размер|Знак|ξ\nA2|20±0,1|ув.|-2", "", "error direction-conflict/ratio D2"},
		{"a ratio with a word", "Звено|Размер|Знак|ξ\nA2|20±0,1|ум.|1/2", "A2 20 0.1 -0.1 ×-0.5", ""},
		{"a zero ratio", "Звено|Размер|ξ\nA2|20±0,1|0", "A2 20 0.1 -0.1 ×0", "warning zero-ratio C2"},
		{"an unknown word", pairTable + "\nA3|1±0|вбок", "", "error bad-direction C4"},
		{"both words", pairTable + "\nA3|1±0|ув./ум.", "", "error bad-direction C4"},
		{"an unreadable ratio", "Звено|Размер|ξ\nA2|20±0,1|cos a", "", "error bad-ratio C2"},
		{"a missing direction", pairTable + "\nA3|1±0", "", "error direction-ambiguous/missing B4"},
	})
}

func TestSignedNominalGivesTheOtherResult(t *testing.T) {
	// 15 ±0.1 less 13.7 +0.18/0 has the deviations +0.1 and −0.28.
	got := read("Звено|Размер\nA1|15±0,1\nA2|−13,7 +0,18").Tables[0].Findings[0].Numbers
	if want := map[string]float64{"upper": 0.1, "lower": -0.28}; !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestInferredDirections(t *testing.T) {
	const head = "Звено|Размер\n"
	checkExamples(t, []example{
		{"one way", head + "A0|1+0,3\nA1|50+0,2\nA2|49-0,1", pair + " => 1…1.3", "note direction-inferred B3 B4"},
		{"within limits", head + "A0|0,9…1,4\nA1|50+0,2\nA2|49-0,1", pair + " => 0.9…1.4", "note direction-inferred B3 B4"},
		{"on a total", head + "A1|50+0,2\nA2|49-0,1\nИтого|1+0,3", pair, "note direction-inferred B2 B3"},
		{"the rest of a column", "Звено|Размер|Знак\nA0|1+0,3\nA1|50+0,2|+\nA2|49-0,1", pair + " => 1…1.3", "note direction-inferred B4"},
		{
			"two ways", head + "A0|7±1\nA1|7±0\nA2|3+0,1\nA3|3-0,1", "A1 7 0 0 ×1, A2 3 0.1 0 ×0, A3 3 0 -0.1 ×0 => 6…8",
			"note direction-inferred B3; error direction-ambiguous B4 B5",
		},
		{"a symmetric zero has no side", head + "A0|7±1\nA1|7±0\nA2|0±0,1", "A1 7 0 0 ×1, A2 0 0.1 -0.1 ×1 => 6…8", "note direction-inferred B3"},
		{"no way", head + "A0|2±1\nA1|50+0,2\nA2|49-0,1", "", "error direction-ambiguous/none B3 B4"},
		{"no closing link", head + "A1|50+0,2\nA2|49-0,1", "A1 50 0.2 0 ×1, A2 49 0 -0.1 ×1", "warning all-increasing A1"},
		{"a bad size hides them", head + "A0|1+0,3\nA1|50+0,2,2\nA2|49-0,1", "", "error bad-size/syntax B3"},
		{"an unknown size hides them", head + "A0|1+0,3\nA1|?\nA2|49-0,1", "", "error direction-ambiguous/missing B3 B4"},
	})
}

func TestBrokenTableKeepsWhatWasRead(t *testing.T) {
	file := read("Изделие|Насос\nЗвено|Размер|Знак\nA1|50+0,2|+\nA2|49-0,1,1|-\nA3|1±0,1")
	table := file.Tables[0]
	if !table.Links[1].BadSize || table.Links[1].Text != "49-0,1,1" || !table.Links[2].NoDirection || table.Links[0].BadSize || table.Links[0].NoDirection {
		t.Errorf("origins %+v", table.Links)
	}
	if got := chains(file); got != "A1 50 0.2 0 ×1, A2 0 0 0 ×-1, A3 1 0.1 -0.1 ×0" || table.Title.Product != "Насос" || file.Tasks()[0].Chain != nil {
		t.Errorf("got %s of %q", got, table.Title.Product)
	}
}
