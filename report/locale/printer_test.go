package locale

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var placeholder = regexp.MustCompile(`(^|[^_^])\{([a-z][a-z0-9_-]*)\}`)

func placeholders(text string) (names []string) {
	// Doubling the closing braces lets two names that touch both match.
	for _, match := range placeholder.FindAllStringSubmatch(strings.ReplaceAll(text, "}", "} "), -1) {
		names = append(names, match[2])
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func TestBothLanguagesSayEverything(t *testing.T) {
	entries, err := loadEntries(messageFiles())
	if err != nil {
		t.Fatal(err)
	}
	for id, e := range entries {
		if ru, en := placeholders(e.RU), placeholders(e.EN); e.RU == "" || e.EN == "" || !slices.Equal(ru, en) {
			t.Errorf("%s: Russian has %v and English %v", id, ru, en)
		}
		if (e.RUOne == "") != (e.RUFew == "") || (e.RUOne == "") != (e.ENOne == "") {
			t.Errorf("%s lacks a plural form", id)
		}
	}
}

func TestEveryMessageThatTheCodeNamesExists(t *testing.T) {
	entries, err := loadEntries(messageFiles())
	if err != nil {
		t.Fatal(err)
	}
	call, checked := regexp.MustCompile(`\.[TN]\("([^"]+)"[,)]`), 0
	err = filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
			return err
		}
		source, err := os.ReadFile(path)
		for _, match := range call.FindAllStringSubmatch(string(source), -1) {
			if _, ok := entries[match[1]]; !ok {
				t.Errorf("%s: no message %s", path, match[1])
			}
			checked++
		}
		return err
	})
	if err != nil || checked == 0 {
		t.Fatalf("checked %d calls: %v", checked, err)
	}
}

func TestUsersTextIsNeverSearchedForNames(t *testing.T) {
	if got := For("en").T("list-more", "list", "{n}", "n", "2"); got != "{n} and 2 more" {
		t.Errorf("got %q", got)
	}
}

func TestRussianPlurals(t *testing.T) {
	for n, want := range map[int]string{1: "1 звено", 3: "3 звена", 11: "11 звеньев", 21: "21 звено"} {
		if got := For("ru").N("effort-tighten", n, "grade", "IT9"); !strings.HasPrefix(got, want+",") {
			t.Errorf("%d: %q", n, got)
		}
	}
}
