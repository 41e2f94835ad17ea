package pdf

import (
	"testing"

	"pgregory.net/rapid"

	"dimchain/report/internal/doc"
)

func TestClean(t *testing.T) {
	for source, want := range map[string]string{
		"Қазақ ξ ≤ Ø25\u00a0мм": "Қазақ ξ ≤ Ø25\u00a0мм",
		"Łódź":                  "Łódź",
		"a\x00b\tc\r\nd\x7f":    "a b c\nd ",
		"и\u0306":               "й",
		"зуб\u00adец\u200d":     "зубец",
		"10\u202f000":           "10\u00a0000",
		"😀 漢 ☺\ufe0f":           "□ □ ☺",
		"𝐴１":                    "A1",
		"\xff":                  "\ufffd",
	} {
		if got := clean(source); got != want {
			t.Errorf("clean(%q) = %q, want %q", source, got, want)
		}
	}
}

func TestCleanTextLeavesItsArgument(t *testing.T) {
	source := doc.Text{{Text: "a"}, {Text: "😀", Upper: "\t"}}
	if got := cleanText(source); got[1] != (doc.Run{Text: "□", Upper: " "}) || source[1].Text != "😀" {
		t.Errorf("got %v from %v", got, source)
	}
}

func TestAnyTextSurvivesInAnyPlace(t *testing.T) {
	texts := rapid.String()
	for seed := range 25 {
		s := texts.Example(seed) + string(rapid.SliceOf(rapid.Byte()).Example(seed))
		text := doc.Text{{Text: s}, {Text: s, Script: doc.Subscript, Upper: s}}
		d := document(
			doc.Paragraph{Text: text}, doc.Banner{Title: s, Text: s}, doc.List{Title: s, Items: []string{s}},
			doc.Equation{Label: s, Lines: []doc.Text{text}},
			doc.Table{Caption: s, Columns: []doc.Column{{Title: text}}, Rows: [][]doc.Cell{{{Text: text, Link: s}}}},
			doc.Drawing{Caption: s, Height: 9, Labels: []doc.Label{{Text: text, MaxWidth: 9}}},
			doc.Chart{
				Caption: s, XLabel: s, YLabel: s, Categories: []string{s}, Horizontal: seed%2 == 0, Rules: []doc.Rule{{Label: s}},
				Series: []doc.Series{{Name: s, Shape: doc.Bars, Y: []float64{1}, Labels: []string{s}}},
			},
			doc.Signatures{Captions: [3]string{s, s, s}, Signers: []doc.Signer{{Role: s, Name: s}}},
			doc.Paragraph{Text: doc.Plain("конец")},
		)
		d.Title, d.Organisation, d.Footer, d.PageLabel, d.Sections[0].Title = s, s, s, s, s
		if pageOf(printPages(t, d), "конец") < 0 {
			t.Errorf("%q lost the text after it", s)
		}
	}
}
