// Package notation reads what people type in a cell: numbers, units, sizes as on a drawing, ranges
// and dates. It knows nothing of tables.
package notation

import (
	"regexp"
	"strings"
	"unicode"

	"dimchain/reader/grid"
)

// Marks of the vertical position of what follows in a normalised text.
const (
	raised   = '^'
	lowered  = '_'
	baseline = '¦'
)

var scriptTag = regexp.MustCompile(`(?i)\s*<(/?)(sup|sub)>`)

// Marked gives a cell's text with its raised and lowered runs marked, which is what the parsers take.
func Marked(cell grid.Cell) string {
	if cell.Runs == nil {
		return cell.Text
	}
	var b strings.Builder
	at := grid.Baseline
	for _, run := range cell.Runs {
		if run.Script != at && strings.TrimSpace(run.Text) != "" {
			at = run.Script
			b.WriteRune([]rune{baseline, raised, lowered}[at])
		}
		b.WriteString(run.Text)
	}
	return b.String()
}

// Typed gives a size on one line, with its runs kept apart: 20, a raised 0 and a lowered −0,1 must
// not become 200−0,1.
func Typed(cell grid.Cell) string {
	text := cell.Text
	if cell.Runs != nil {
		parts := make([]string, 0, 2*len(cell.Runs))
		for i, run := range cell.Runs {
			if i > 0 && run.Script != cell.Runs[i-1].Script {
				parts = append(parts, " ")
			}
			parts = append(parts, run.Text)
		}
		text = strings.Join(parts, "")
	}
	return oneLine(text, " ")
}

// Label gives a name or a title on one line, with an index set close to its letter.
func Label(cell grid.Cell) string {
	text := cell.Text
	if cell.Runs != nil {
		text = ""
		for _, run := range cell.Runs {
			if run.Script != grid.Baseline {
				text = strings.TrimRight(text, " ")
			}
			text += run.Text
		}
	}
	return oneLine(text, "")
}

func oneLine(text, forTag string) string {
	if strings.Contains(text, "<") {
		text = scriptTag.ReplaceAllString(text, forTag)
	}
	text = strings.Map(func(r rune) rune {
		if invisible(r) {
			return -1
		}
		return r
	}, text)
	return strings.Join(strings.Fields(text), " ")
}

func invisible(r rune) bool {
	return r == '\u00ad' || r == '\u200b' || r == '\u200e' || r == '\u200f' || r == '\u2060' || r == '\ufeff'
}

var digraphs = strings.NewReplacer(
	"+/-", "±", "+ / -", "±", "+\\-", "±", "+-", "±", "-/+", "±", "...", "…", "..", "…", "''", `"`, ">=", "≥", "<=", "≤")

// Normal brings the many spellings of spaces, dashes, primes and raised or lowered text to one.
func Normal(text string) string {
	if plain(text) {
		return text
	}
	if strings.Contains(text, "<") {
		text = scriptTag.ReplaceAllStringFunc(text, tagMark)
	}
	var b strings.Builder
	at := rune(baseline)
	for _, r := range text {
		r, script := unscript(r)
		if invisible(r) {
			continue
		}
		if at != baseline && script == baseline && strings.ContainsRune(",.·˙’'⸴", r) {
			r, script = ',', at
		}
		if script != at {
			at = script
			b.WriteRune(script)
		}
		b.WriteRune(sameSign(r))
	}
	return strings.Trim(digraphs.Replace(b.String()), " ¦")
}

// plain reports whether the text is normal as it stands, as most figures and headers are.
func plain(text string) bool {
	before := ' '
	for i, r := range text {
		switch {
		case '0' <= r && r <= '9', 'А' <= r && r <= 'я', 'a' <= r && r <= 'z', 'A' <= r && r <= 'Z':
		case r == ',', r == '(', r == ')', r == ':', r == '±', r == 'ё':
		case r == ' ' && 0 < i && i+1 < len(text), r == '.' && before != '.':
		case (r == '-' || r == '+') && digit(text, i+1) && !strings.ContainsAny(text[:i], "+-"):
		default:
			return false
		}
		before = r
	}
	return true
}

func tagMark(tag string) string {
	switch tag = strings.ToLower(tag); {
	case strings.Contains(tag, "/"):
		return string(baseline)
	case strings.Contains(tag, "sup"):
		return string(raised)
	default:
		return string(lowered)
	}
}

func unscript(r rune) (plain, script rune) {
	const signs = "+-=()"
	switch {
	case r == '¹':
		return '1', raised
	case r == '²', r == '³':
		return '2' + r - '²', raised
	case r == '⁰', '⁴' <= r && r <= '⁹':
		return '0' + r - '⁰', raised
	case '⁺' <= r && r <= '⁾':
		return rune(signs[r-'⁺']), raised
	case '₀' <= r && r <= '₉':
		return '0' + r - '₀', lowered
	case '₊' <= r && r <= '₎':
		return rune(signs[r-'₊']), lowered
	}
	return r, baseline
}

func sameSign(r rune) rune {
	switch r {
	case '−', '˗', '➖':
		return '-'
	case '÷', '~':
		return '…'
	case 'º', '˚':
		return '°'
	case '′', '’', '‘', '´', 'ʹ':
		return '\''
	case '″', '”', '“':
		return '"'
	case '∓':
		return '±'
	case '⋅', '∙', '•':
		return '·'
	case '∆':
		return 'Δ'
	case '∑':
		return 'Σ'
	}
	switch {
	case unicode.IsSpace(r):
		return ' '
	case unicode.Is(unicode.Pd, r):
		return '-'
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	}
	return r
}

// Latin gives the Latin letter that a Cyrillic one is typed for, and any other rune as it is.
func Latin(r rune) rune {
	//               АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя
	const twinned = "A.B..E....K.MHO.PCTY.X..........a.b..e....k.mho.pcty.x.........."
	if 'А' <= r && r <= 'я' && twinned[r-'А'] != '.' {
		return rune(twinned[r-'А'])
	}
	return r
}

// Blank reports whether the text is empty or only a dash.
func Blank(text string) bool { return strings.Trim(Normal(text), "- ") == "" }
