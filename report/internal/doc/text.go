package doc

import "strings"

// Text is a line of runs. It may hold any characters: a renderer replaces what it cannot show.
type Text []Run

// Run is a stretch of text in one style, or a pair of stacked deviations.
type Run struct {
	Text   string
	Bold   bool
	Script Script
	// Upper and Lower, where either is set, stand one above the other after Text, as on a drawing.
	Upper, Lower string
}

// Script is the vertical position of a run.
type Script uint8

// The positions.
const (
	Baseline Script = iota
	Superscript
	Subscript
)

// Plain takes s as it is. Users' words must come this way.
func Plain(s string) Text {
	if s == "" {
		return nil
	}
	return Text{{Text: s}}
}

// Markup reads _{…} as a subscript and ^{…} as a superscript. It is for our own wording only.
func Markup(s string) Text {
	var text Text
	for {
		open := strings.Index(s, "_{")
		if up := strings.Index(s, "^{"); up >= 0 && (open < 0 || up < open) {
			open = up
		}
		length := strings.IndexByte(s[max(open, 0):], '}')
		if open < 0 || length < 0 {
			return append(text, Plain(s)...)
		}
		script := Subscript
		if s[open] == '^' {
			script = Superscript
		}
		text = append(append(text, Plain(s[:open])...), Run{Text: s[open+2 : open+length], Script: script})
		s = s[open+length+1:]
	}
}

// String flattens the text. Stacked deviations become " upper/lower".
func (t Text) String() string {
	var b strings.Builder
	for _, r := range t {
		b.WriteString(r.Text)
		if r.Upper != "" || r.Lower != "" {
			b.WriteString(" " + r.Upper + "/" + r.Lower)
		}
	}
	return b.String()
}
