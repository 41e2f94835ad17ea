package pdf

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"dimchain/report/internal/doc"
)

// missingGlyph stands for a character that the font lacks.
const missingGlyph = '□'

// clean leaves only characters that can be measured and shown, and line feeds.
func clean(s string) string {
	if !strings.ContainsFunc(s, func(r rune) bool { return !inCut(r) }) {
		return s
	}
	var b strings.Builder
	for _, r := range norm.NFC.String(strings.ReplaceAll(s, "\r\n", "\n")) {
		switch {
		case inCut(r):
			b.WriteRune(r)
		case r == '\u202f', r == '\u2007':
			b.WriteRune(noBreakSpace)
		case unicode.IsSpace(r), unicode.IsControl(r):
			b.WriteByte(' ')
		case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
			// Joiners, direction marks and soft hyphens have no shape.
		default:
			b.WriteString(showable(r))
		}
	}
	return b.String()
}

// showable tries the plain equivalent of a missing character, such as A for a mathematical italic 𝐴.
func showable(r rune) string {
	if _, ok := wholeGlyph(r); ok {
		return string(r)
	}
	if plain := norm.NFKC.String(string(r)); !strings.ContainsFunc(plain, func(r rune) bool { return !inCut(r) }) {
		return plain
	}
	return string(missingGlyph)
}

// cleanText never changes its argument, and copies it only where there is something to replace.
func cleanText(t doc.Text) doc.Text {
	copied := false
	for i, run := range t {
		run.Text, run.Upper, run.Lower = clean(run.Text), clean(run.Upper), clean(run.Lower)
		if run != t[i] {
			if !copied {
				t, copied = slices.Clone(t), true
			}
			t[i] = run
		}
	}
	return t
}

func plain(s string) doc.Text { return doc.Plain(clean(s)) }
