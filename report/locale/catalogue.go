package locale

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"sync"

	"github.com/BurntSushi/toml"
	"github.com/nicksnyder/go-i18n/v2/i18n"
	"golang.org/x/text/language"

	"dimchain/templates"
)

type entry struct {
	RU    string `toml:"ru"`
	RUOne string `toml:"ru_one"`
	RUFew string `toml:"ru_few"`
	EN    string `toml:"en"`
	ENOne string `toml:"en_one"`
}

type catalogue struct {
	entries map[string]entry
	plurals map[string]*i18n.Localizer // by language
}

// Parsing all the messages takes longer than a run over unchanged files, so those of the terminal
// are loaded first, and the rest when one of them is needed.
var (
	terminalFiles = []string{"messages/common.toml", "messages/cli.toml", "messages/kinds.toml"}
	catalogues    = []func() *catalogue{
		sync.OnceValue(func() *catalogue { return mustLoad(terminalFiles) }),
		sync.OnceValue(func() *catalogue {
			return mustLoad(slices.DeleteFunc(messageFiles(), func(name string) bool { return slices.Contains(terminalFiles, name) }))
		}),
	}
)

func messageFiles() []string {
	names, _ := fs.Glob(templates.Messages, "messages/*.toml") // fails on a bad pattern only
	return names
}

func find(id string) (entry, *catalogue) {
	for _, load := range catalogues {
		c := load()
		if e, ok := c.entries[id]; ok {
			return e, c
		}
	}
	return entry{}, nil
}

// mustLoad panics on a bad file: they are embedded, so any test of the program finds it.
func mustLoad(names []string) *catalogue {
	entries, err := loadEntries(names)
	if err != nil {
		panic(err)
	}
	bundle := i18n.NewBundle(language.English)
	for id, e := range entries {
		if e.RUOne != "" {
			bundle.MustAddMessages(language.Russian, &i18n.Message{ID: id, One: e.RUOne, Few: e.RUFew, Many: e.RU, Other: e.RU})
			bundle.MustAddMessages(language.English, &i18n.Message{ID: id, One: e.ENOne, Other: e.EN})
		}
	}
	return &catalogue{entries, map[string]*i18n.Localizer{"ru": i18n.NewLocalizer(bundle, "ru"), "en": i18n.NewLocalizer(bundle, "en")}}
}

func loadEntries(names []string) (map[string]entry, error) {
	files, faults := make([]map[string]entry, len(names)), make([]error, len(names))
	var group sync.WaitGroup
	for n, name := range names {
		group.Go(func() {
			if _, err := toml.DecodeFS(templates.Messages, name, &files[n]); err != nil {
				faults[n] = fmt.Errorf("%s: %w", name, err)
			}
		})
	}
	group.Wait()
	all := map[string]entry{}
	for n, entries := range files {
		for id, e := range entries {
			if _, taken := all[id]; taken {
				return nil, fmt.Errorf("%s: message %s is defined twice", names[n], id)
			}
			all[id] = e
		}
	}
	return all, errors.Join(faults...)
}
