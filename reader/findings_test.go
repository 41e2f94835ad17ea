package reader

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"

	"dimchain/templates"
)

// declared gives the first group of each match of the pattern in the reader's source.
func declared(t *testing.T, pattern string) (found []string) {
	t.Helper()
	own, _ := filepath.Glob("*.go")
	parsers, _ := filepath.Glob("internal/notation/*.go")
	for _, name := range slices.Concat(own, parsers) {
		source, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range regexp.MustCompile(pattern).FindAllSubmatch(source, -1) {
			if !strings.HasSuffix(name, "_test.go") {
				found = append(found, string(m[1]))
			}
		}
	}
	return found
}

func TestEveryFindingIsWorded(t *testing.T) {
	var messages map[string]struct{ RU, EN string }
	if _, err := toml.DecodeFS(templates.Messages, "messages/reader.toml", &messages); err != nil {
		t.Fatal(err)
	}
	topics := declared(t, `(?:\.fail\(|\.warn\(|\.note\(|Code: |vocabularyFault\()"([a-z/-]*[a-z])"`)
	for _, fault := range declared(t, `Fault += "([a-z-]+)"`) {
		if fault != "reversed" {
			topics = append(topics, "bad-size/"+fault)
		}
	}
	unused := map[string]bool{}
	for id := range messages {
		unused[id] = true
	}
	placeholders := func(text string) []string {
		return slices.Compact(slices.Sorted(slices.Values(regexp.MustCompile(`\{\w+\}`).FindAllString(text, -1))))
	}
	for _, topic := range topics {
		id := "finding-" + strings.Replace(topic, "/", "-", 1)
		if m := messages[id]; m.RU == "" || m.EN == "" || !slices.Equal(placeholders(m.RU), placeholders(m.EN)) {
			t.Errorf("%s is worded as %+v", id, m)
		}
		delete(unused, id)
	}
	if len(unused) > 0 {
		t.Errorf("unused messages: %v", unused)
	}
}

func TestManyAlikeFindingsBecomeOne(t *testing.T) {
	sketch := "Звено|Размер|Знак"
	for i := range 100 {
		sketch += "\nA1|5+0," + strings.Repeat("1", i+1) + ",1|+"
	}
	found := read(sketch).Tables[0].Findings
	if last := found[len(found)-1]; len(found) != mostAlike+1 || last.Severity != Error || len(last.Cells) != 100-mostAlike {
		t.Errorf("got %d findings, the last %+v", len(found), last)
	}
}
