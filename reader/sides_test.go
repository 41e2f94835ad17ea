package reader

import "testing"

func TestDirectionsOutsideAColumnOfThem(t *testing.T) {
	const ticks = "Звено|Размер|Увеличивающее|Уменьшающее\n"
	checkExamples(t, []example{
		{"ticks", ticks + "A1|50+0,2|+\nA2|49-0,1||+", pair, ""},
		{"ones and zeros", ticks + "A1|50+0,2|1|0\nA2|49-0,1|0|1", pair, ""},
		{"yes and no", ticks + "A1|50+0,2|да|нет\nA2|49-0,1|нет|да", pair, ""},
		{"a dash for decreasing", ticks + "A1|50+0,2|+\nA2|49-0,1||-", pair, ""},
		{"both ticked", ticks + "A1|50+0,2|v|v\nA2|49-0,1||v", "", "error direction-conflict/both C2 D2"},
		{"sizes under the two", "Звено|Увеличивающие|Уменьшающие\nA1|50+0,2\nA2||49-0,1", pair, ""},
		{"sizes padded with zeros", "Звено|Увеличивающие|Уменьшающие\nA1|50+0,2|0\nA2|0|49-0,1", pair, ""},
		{"nominals under plus and minus", "Item|+|-|±Tol\nA1|50||0.2\nA2||49|0.1", "A1 50 0.2 -0.2 ×1, A2 49 0.1 -0.1 ×-1", ""},
		{"plus and minus beside a nominal are deviations", "Item|Nominal|+|-|Direction\nA1|50|0.2|0|+\nA2|49|0|0.1|-", pair, "note lower-as-magnitude D3"},
		{"numbered headings", "Звено|Размер\n1. Увеличивающие звенья (ξ = +1)\nA1|50+0,2\n2. Уменьшающие звенья (ξ = −1)\nA2|49-0,1", pair, ""},
		{"a header under each heading", "Увеличивающие\nЗвено|Размер\nA1|50+0,2\n\nУменьшающие\nЗвено|Размер\nA2|49-0,1", pair, ""},
		{"arrows in names", "Звено|Размер\nA1→|50+0,2\nA2←|49-0,1", "A1→ 50 0.2 0 ×1, A2← 49 0 -0.1 ×-1", "note direction-in-name A2 A3"},
		{"remarks in names", "Звено|Размер\nA1 (ув.)|50+0,2\nA2 (ум.)|49-0,1", "A1 (ув.) 50 0.2 0 ×1, A2 (ум.) 49 0 -0.1 ×-1", "note direction-in-name A2 A3"},
		{"left is no direction in a name", "Link|Size\nRing (right)|50+0.2\nRing (left)|49-0.1", "Ring (right) 50 0.2 0 ×1, Ring (left) 49 0 -0.1 ×1", "warning all-increasing A1"},
	})
}
