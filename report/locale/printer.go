// Package locale words messages and figures in Russian or English.
package locale

import (
	"fmt"
	"io/fs"
	"strings"
	"sync"

	"github.com/BurntSushi/toml"
	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/nicksnyder/go-i18n/v2/i18n/template"
	"golang.org/x/text/language"

	"dimchain/templates"
)

// Printer speaks one language. It is safe for concurrent use.
type Printer struct {
	language string
	texts    map[string]string
	plurals  *i18n.Localizer
}

// For gives the printer of "ru", or else the English one.
func For(language string) *Printer {
	russian, english := printers()
	if language == "ru" {
		return russian
	}
	return english
}

// Language is "ru" or "en".
func (p *Printer) Language() string { return p.language }

// T gives the message with each {name} replaced. The pairs are names and values in turn, and the
// values are never searched for names. An id that no catalogue has comes back as ⟦id⟧.
func (p *Printer) T(id string, pairs ...string) string {
	text, ok := p.texts[id]
	if !ok {
		return "⟦" + id + "⟧"
	}
	return fill(text, pairs)
}

// N is T for a message that counts something: it picks the plural form and fills {n}.
func (p *Printer) N(id string, n int, pairs ...string) string {
	text, err := p.plurals.Localize(&i18n.LocalizeConfig{MessageID: id, PluralCount: n, TemplateParser: template.IdentityParser{}})
	if err != nil {
		text = p.T(id)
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

type entry struct {
	RU    string `toml:"ru"`
	RUOne string `toml:"ru_one"`
	RUFew string `toml:"ru_few"`
	EN    string `toml:"en"`
	ENOne string `toml:"en_one"`
}

// printers panics on a bad catalogue: those are embedded, so any test of the program finds it.
var printers = sync.OnceValues(func() (russian, english *Printer) {
	entries, err := loadCatalogues()
	if err != nil {
		panic(err)
	}
	bundle := i18n.NewBundle(language.English)
	russian = &Printer{"ru", make(map[string]string, len(entries)), i18n.NewLocalizer(bundle, "ru")}
	english = &Printer{"en", make(map[string]string, len(entries)), i18n.NewLocalizer(bundle, "en")}
	for id, e := range entries {
		russian.texts[id], english.texts[id] = e.RU, e.EN
		if e.RUOne != "" {
			bundle.MustAddMessages(language.Russian, &i18n.Message{ID: id, One: e.RUOne, Few: e.RUFew, Many: e.RU, Other: e.RU})
			bundle.MustAddMessages(language.English, &i18n.Message{ID: id, One: e.ENOne, Other: e.EN})
		}
	}
	return russian, english
})

func loadCatalogues() (map[string]entry, error) {
	names, err := fs.Glob(templates.Messages, "messages/*.toml")
	if err != nil {
		return nil, err
	}
	all := map[string]entry{}
	for _, name := range names {
		var entries map[string]entry
		if _, err := toml.DecodeFS(templates.Messages, name, &entries); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		for id, e := range entries {
			if _, taken := all[id]; taken {
				return nil, fmt.Errorf("%s: message %s is defined twice", name, id)
			}
			all[id] = e
		}
	}
	return all, nil
}
