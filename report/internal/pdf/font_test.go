package pdf

import (
	"bytes"
	"compress/zlib"
	"io"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/image/font/sfnt"

	"dimchain/report/internal/doc"
)

// gofpdf takes a damaged font without an error, so the files are checked by another parser.
func TestCutsAgreeWithTheWholeFont(t *testing.T) {
	for c := commonCut; c < cutCount; c++ {
		for w := range weightCount {
			file := must(sfnt.Parse(must(io.ReadAll(must(zlib.NewReader(bytes.NewReader(cutFiles[c][w].deflated)))))))
			for code, g := range cutGlyphs {
				r := rune(code)
				if g.cut != c || unicode.IsSpace(r) {
					continue
				}
				whole, ok := wholeGlyph(r)
				if difference := int(whole.widths[w]) - int(g.widths[w]); !ok || difference < -1 || difference > 1 {
					t.Errorf("%q is %d wide in its cut and %d in the font", r, g.widths[w], whole.widths[w])
				}
				if must(file.GlyphIndex(nil, r)) == 0 {
					t.Errorf("%q is not in the file of its cut", r)
				}
			}
		}
	}
}

func TestUsualTextNeedsNoWholeFont(t *testing.T) {
	d := document(doc.Paragraph{Text: doc.Plain("Ёж Әліпби Ґанок Ø ± − … ‰ ° √ Σ ξ σ ∠ ≤ № A₁ 10⁻⁶ 😀\t\x00")})
	for _, f := range faces(render(t, d)) {
		if f.cut == wholeFont {
			t.Error("the whole font was loaded")
		}
	}
}

func TestEveryCharacterOfTheCutsIsExtracted(t *testing.T) {
	var letters []string
	for code, g := range cutGlyphs {
		if r := rune(code); g.cut != wholeFont && !unicode.IsSpace(r) && !unicode.IsMark(r) {
			letters = append(letters, string(r))
		}
	}
	want := strings.Join(append(letters, "Łódź", "Ա", "Њ", "Ĩ", "č", "Ċ"), " ")
	for _, isBold := range []bool{false, true} {
		d := &doc.Document{Sections: []doc.Section{{Blocks: []doc.Block{doc.Paragraph{Text: doc.Text{{Text: want, Bold: isBold}}}}}}}
		got := string(poppler(t, render(t, d), "pdftotext", "-enc", "UTF-8", "-raw", "-", "-"))
		if strings.Join(strings.Fields(got), "") != strings.ReplaceAll(want, " ", "") {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}
