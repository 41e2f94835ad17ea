package docx

import "strings"

// Word's Insert Symbol takes ±, °, − and the Greek letters from a font with an encoding of its own,
// and stores their codes either as they are or moved to a private area of Unicode.
const (
	symbolFont  = "Symbol"
	privateArea = 0xF000
)

var (
	symbolCapitals = []rune("ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ")
	symbolSmall    = []rune("αβχδεφγηιϕκλμνοπθρστυϖωξψζ")
	symbolSigns    = map[rune]rune{
		0x2D: '−', 0xA2: '′', 0xA3: '≤', 0xA5: '∞', 0xAC: '←', 0xAE: '→', 0xB0: '°', 0xB1: '±', 0xB2: '″', 0xB3: '≥',
		0xB4: '×', 0xB8: '÷', 0xB9: '≠', 0xBB: '≈', 0xBC: '…', 0xBE: '—', 0xC6: 'Ø', 0xD6: '√', 0xD7: '·', 0xE5: 'Σ',
	}
)

func fromSymbolFont(text string, inSymbolFont bool) string {
	if !inSymbolFont {
		return text
	}
	return strings.Map(func(r rune) rune {
		code := r
		if r>>8 == privateArea>>8 {
			code -= privateArea
		}
		switch sign, known := symbolSigns[code]; {
		case known:
			return sign
		case 'A' <= code && code <= 'Z':
			return symbolCapitals[code-'A']
		case 'a' <= code && code <= 'z':
			return symbolSmall[code-'a']
		case ' ' <= code && code <= '?':
			return code
		}
		return r
	}, text)
}
