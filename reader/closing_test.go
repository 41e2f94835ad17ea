package reader

import "testing"

func TestClosingLink(t *testing.T) {
	const required = pair + " => 1…1.3"
	examples := []example{
		{"marked", pairTable + "\nЗазор|1+0,3|замыкающее", required, ""},
		{"marked in the ratio column", "Звено|Размер|ξ\nA1|50+0,2|1\nA2|49-0,1|-1\nS|1+0,3|исходное", required, ""},
		{"described", pairTable + "\nЗазор (замыкающее звено)|1+0,3", required, ""},
		{"a dash for its direction", "Звено|Размер|Знак\nA1|50+0,2|ув\nA2|49-0,1|ум\nA0|2+0,3|—", pair + " => 2…2.3", ""},
		{"a direction, but the nominals close", pairTable + "\nA0|1+0,3|+", required, ""},
		{"a direction, and they do not", pairTable + "\nL0|2±0|+", pair + ", L0 2 0 0 ×1", "warning closing-doubt/directed B4"},
		{"a gap without a direction", pairTable + "\nGap|1+0,3", required, "note closing-inferred B4"},
		{"a gap that does not close", pairTable + "\nGap|2+0,3", "", "error direction-ambiguous/missing B4"},
		{"index 10", pairTable + "\nA10|1±0|+", pair + ", A10 1 0 0 ×1", ""},
		{"a small delta with a direction", pairTable + "\nδ|0±0,1|+", pair + ", δ 0 0.1 -0.1 ×1", ""},
		{"a delta with a direction", pairTable + "\nΔ|0±0,1|+", pair + ", Δ 0 0.1 -0.1 ×1", "warning closing-doubt/directed B4"},
		{"X that does not close", "Звено|Размер\nA|5±0\nB|-4±0\nX|2±0", "A 5 0 0 ×1, B 4 0 0 ×-1, X 2 0 0 ×1", "warning closing-doubt B4"},
		{"X beside a marked one", pairTable + "\nX|1±0|+\nA0|2±1|замыкающее", pair + ", X 1 0 0 ×1 => 1…3", ""},
		{"two", pairTable + "\nA0|1+0,3\nБ0|1+0,3", "", "error closing-twice B4 B5"},
		{"one-sided", pairTable + "\nA0|не менее 0,5", pair + " => 0.5…+Inf", ""},
		{"to be found", pairTable + "\nA0|?", pair, ""},
		{"without a tolerance", pairTable + "\nA0|1", pair, "warning no-tolerance/closing B4"},
		{"negative", pairTable + "\nA0|-1+0,3", pair + " => -1…-0.7", ""},
		{"Min and Max", "LSL|0.9\nUSL, µm|1400\n" + pairTable, pair + " => 0.9…1.4", ""},
		{"Min alone below", pairTable + "\nMin Goal|0.9", pair + " => 0.9…+Inf", ""},
		{"Min and Max in a row", "Min|0.9|Max|1.4\n" + pairTable, pair + " => 0.9…1.4", ""},
		{"Min and Max over their values", "Min|Max\n0.9|1.4\n\n" + pairTable, pair + " => 0.9…1.4", ""},
		{"Min over Max", "Min|2\nMax|1\n" + pairTable, pair, "error limits-reversed/settings B1 B2"},
		{"a requirement twice", "Min|0.5\n" + pairTable + "\nA0|1+0,3", required, "warning requirement-twice B1"},
		{"in a formula", "Формула|X0 - X\nЗвено|Размер\nX0|5±0\nX|-4±0\nY0|9±1", "X0 5 0 0 ×1, X -4 0 0 ×1 => 8…10", ""},
		{"defined by a formula", "Формула|R = 2*a\nЗвено|Размер\na|5±0\nR|10±1", "a 5 0 0 ×1 => 9…11", ""},
	}
	for _, name := range []string{"A0", "А₀", "И <sub>0</sub>", "AΔ", "Б∆", "A_Σ", "A∑", "Δ", "X", "х", "аδ"} {
		examples = append(examples, example{name, pairTable + "\n" + name + "|1+0,3", required, ""})
	}
	checkExamples(t, examples)
}
