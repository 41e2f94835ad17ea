package pdf

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dimchain/report/internal/doc"
)

func flatten(lines []doc.Text) []string {
	var all []string
	for _, line := range lines {
		all = append(all, line.String())
	}
	return all
}

func TestWrap(t *testing.T) {
	// Each text is wrapped to the width of room.
	for _, c := range []struct{ text, room, want string }{
		{"один два три", "один два", "один два|три"},
		{"один\n\nдва", "один два", "один||два"},
		{"зазор 0,25 мм мал", "зазор 0,25 м", "зазор|0,25 мм мал"},
		{"размер 20 ±0,1", "размер 20 ±", "размер|20 ±0,1"},
		{"это вал — ось", "это вал ", "это|вал —|ось"},
		{"максимума-минимума", "максимума-мин", "максимума-|минимума"},
		{"от 20+0,1/-0,2", "от 20+0,1/-0,", "от|20+0,1/-0,2"},
		{"ЩЩЩЩЩ", "ЩЩ", "ЩЩ|ЩЩ|Щ"},
		{"ЩЩ", "", "Щ|Щ"},
	} {
		got := flatten(bodyStyle.wrap(doc.Plain(c.text), bodyStyle.stringWidth(c.room)))
		if strings.Join(got, "|") != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

func TestWrapLosesNothingAndFits(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	pieces := []string{"", " ", "вал", "20", " мм", "подшипник ", "Łódź", "-", "— ", "\n"}
	squeeze := strings.NewReplacer(" ", "", "\n", "").Replace
	for range 3000 {
		text := make(doc.Text, 1+random.IntN(8))
		for i := range text {
			text[i] = doc.Run{Bold: random.IntN(4) == 0, Script: doc.Script(random.IntN(3))}
			for range random.IntN(4) {
				text[i].Text += pieces[random.IntN(len(pieces))]
			}
			if random.IntN(5) == 0 {
				text[i].Upper, text[i].Lower = "+0,1", "0"
			}
		}
		width := 12 + 30*random.Float64()
		lines := bodyStyle.wrap(text, width)
		if got := strings.Join(flatten(lines), ""); squeeze(got) != squeeze(text.String()) {
			t.Fatalf("%#v became %q", text, flatten(lines))
		}
		if widest := bodyStyle.widest(lines); widest > width+slack {
			t.Fatalf("%#v has a line of %.2f mm in %.2f", text, widest, width)
		}
	}
}

func TestLongestWordIsNotCut(t *testing.T) {
	text := doc.Plain("ось шарикоподшипника 25 мм")
	want := []string{"ось", "шарикоподшипника", "25 мм"}
	if got := flatten(bodyStyle.wrap(text, bodyStyle.longestWord(text))); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestShorten(t *testing.T) {
	text, width := doc.Plain("один два три четыре"), bodyStyle.stringWidth("один два…")+0.1
	if got := bodyStyle.shorten(text, width).String(); got != "один два…" {
		t.Errorf("shorten gives %q", got)
	}
	if got := flatten(bodyStyle.wrapAtMost(text, bodyStyle.stringWidth("один"), 2)); !slices.Equal(got, []string{"один", "дв…"}) {
		t.Errorf("wrapAtMost gives %q", got)
	}
}
