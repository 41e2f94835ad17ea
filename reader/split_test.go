package reader

import "testing"

func TestChainsUnderOneHeader(t *testing.T) {
	const (
		header = "Звено|Размер|Знак\n"
		other  = "B1 20 0.1 0 ×1, B2 18 0 -0.1 ×-1"
	)
	checkExamples(t, []example{
		{"by a column", "Цепь|" + header + "a|A1|50+0,2|+\nb|B1|20+0,1|+\na|A2|49-0,1|-\nb|B2|18-0,1|-", pair + " // " + other, ""},
		{"by a column typed once", "Цепь|" + header + "a|A1|50+0,2|+\n|A2|49-0,1|-\nb|B1|20+0,1|+\n|B2|18-0,1|-", pair + " // " + other, ""},
		{"by captions", header + "Цепь А\nA1|50+0,2|+\nA2|49-0,1|-\nЦепь Б\nB1|20+0,1|+\nB2|18-0,1|-", pair + " // " + other, ""},
		{"by letters", header + "A0|1+0,3\nA1|50+0,2|+\nA2|49-0,1|-\nB0|2+0,2\nB1|20+0,1|+\nB2|18-0,1|-", pair + " => 1…1.3 // " + other + " => 2…2.2", ""},
		{"by totals", header + "A1|50+0,2|+\nA2|49-0,1|-\nИтого|1+0,3\nB1|20+0,1|+\nB2|18-0,1|-\nИтого|2+0,2", pair + " // " + other, ""},
		{"other letters alone part nothing", header + "A1|50+0,2|+\nA2|49-0,1|-\nB1|20+0,1|+\nB2|18-0,1|-", pair + ", " + other, ""},
		{"a header repeated amid the names", header + "A1|50+0,2|+\n" + header + "A2|49-0,1|-", pair, ""},
	})
}
