package pdf

import (
	"encoding/json"
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavusansbold"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"dimchain/templates"
)

// A cut is a part of DejaVu Sans. gofpdf parses, subsets and deflates a Unicode font anew for every
// document, which costs more than all the rest. A single-byte font it merely copies, so usual text
// is set in two of those, made beforehand, and the whole font is loaded only for what they lack.
type cut uint8

const (
	wholeFont cut = iota
	commonCut
	extraCut
	cutCount
)

var cutNames = [cutCount]string{"whole", "common", "extra"}

type weight uint8

const (
	regular weight = iota
	bold
	weightCount
)

var (
	weightNames = [weightCount]string{"regular", "bold"}
	wholeFiles  = [weightCount][]byte{dejavusans.TTF, dejavusansbold.TTF}
)

const noBreakSpace = '\u00a0'

// glyph says where a character is found, and its widths in thousandths of the type size.
type glyph struct {
	cut    cut
	code   byte
	widths [weightCount]uint16
}

// cutFile is a single-byte font in the form that gofpdf takes.
type cutFile struct{ definition, deflated []byte }

// cutGlyphs is indexed by character; an entry that is in no cut is zero.
var cutFiles, cutGlyphs = loadCuts()

func loadCuts() (files [cutCount][weightCount]cutFile, glyphs []glyph) {
	const firstCode = 32
	for c := commonCut; c < cutCount; c++ {
		for w := range weightCount {
			name := "fonts/" + cutNames[c] + "-" + weightNames[w]
			file := cutFile{must(templates.Fonts.ReadFile(name + ".json")), must(templates.Fonts.ReadFile(name + ".z"))}
			files[c][w] = file
			var metrics struct {
				Chars string
				Cw    []uint16
			}
			if err := json.Unmarshal(file.definition, &metrics); err != nil {
				panic(err)
			}
			for i, r := range []rune(metrics.Chars) {
				glyphs = append(glyphs, make([]glyph, max(0, int(r)+1-len(glyphs)))...)
				g := &glyphs[r]
				g.cut, g.code, g.widths[w] = c, byte(firstCode+i), metrics.Cw[firstCode+i]
			}
		}
	}
	glyphs[noBreakSpace] = glyphs[' ']
	glyphs['\n'] = glyphs[' ']
	return files, glyphs
}

// must is for data built into the program, which the tests load too.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func inCut(r rune) bool { return int(r) < len(cutGlyphs) && cutGlyphs[r].cut != wholeFont }

// glyphOf is for characters of cleaned text.
func glyphOf(r rune) glyph {
	if inCut(r) {
		return cutGlyphs[r]
	}
	g, _ := wholeGlyph(r)
	return g
}

var wholeFonts = sync.OnceValue(func() [weightCount]*sfnt.Font {
	return [...]*sfnt.Font{must(sfnt.Parse(wholeFiles[regular])), must(sfnt.Parse(wholeFiles[bold]))}
})

// wholeGlyph reports whether both weights have the character. gofpdf panics above U+FFFF.
func wholeGlyph(r rune) (g glyph, ok bool) {
	if r > 0xFFFF {
		return glyph{}, false
	}
	for w, f := range wholeFonts() {
		index, err := f.GlyphIndex(nil, r)
		if err != nil || index == 0 {
			return glyph{}, false
		}
		advance, err := f.GlyphAdvance(nil, index, fixed.Int26_6(1000), font.HintingNone)
		if err != nil {
			return glyph{}, false
		}
		g.widths[w] = uint16(advance)
	}
	return g, true
}
