// Package locale words messages and figures in Russian or English.
package locale

import (
	"strings"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/nicksnyder/go-i18n/v2/i18n/template"
)

// Printer speaks one language. It is safe for concurrent use.
type Printer struct {
	language string
}

// For gives the printer of "ru", or else the English one.
func For(language string) *Printer {
	if language != "ru" {
		language = "en"
	}
	return &Printer{language}
}

// Language is "ru" or "en".
func (p *Printer) Language() string { return p.language }

// T gives the message with each {name} replaced. The pairs are names and values in turn, and the
// values are never searched for names. An id that no catalogue has comes back as ⟦id⟧.
func (p *Printer) T(id string, pairs ...string) string {
	switch e, c := find(id); {
	case c == nil:
		return "⟦" + id + "⟧"
	case p.language == "ru":
		return fill(e.RU, pairs)
	default:
		return fill(e.EN, pairs)
	}
}

// N is T for a message that counts something: it picks the plural form and fills {n}.
func (p *Printer) N(id string, n int, pairs ...string) string {
	text := p.T(id)
	if e, c := find(id); e.RUOne != "" {
		config := &i18n.LocalizeConfig{MessageID: id, PluralCount: n, TemplateParser: template.IdentityParser{}}
		if form, err := c.plurals[p.language].Localize(config); err == nil {
			text = form
		}
	}
	return fill(text, append([]string{"n", p.Int(n)}, pairs...))
}

func fill(text string, pairs []string) string {
	if len(pairs) == 0 {
		return text
	}
	var b strings.Builder
	for {
		before, rest, found := strings.Cut(text, "{")
		b.WriteString(before)
		if !found {
			return b.String()
		}
		name, after, _ := strings.Cut(rest, "}")
		value := "{"
		text = rest
		for i := 0; i+1 < len(pairs); i += 2 {
			if pairs[i] == name {
				value, text = pairs[i+1], after
				break
			}
		}
		b.WriteString(value)
	}
}
