package formula

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"dimchain/templates"
)

func TestEveryKindHasAMessage(t *testing.T) {
	source, err := os.ReadFile("error.go")
	if err != nil {
		t.Fatal(err)
	}
	catalogue, err := templates.Messages.ReadFile("messages/formula.toml")
	if err != nil {
		t.Fatal(err)
	}
	var ids []string
	faults, doubts, _ := strings.Cut(string(source), "// Doubts.")
	for prefix, declarations := range map[string]string{"bad-formula-": faults, "formula-doubt-": doubts} {
		for _, kind := range regexp.MustCompile(`Kind = "(.+)"`).FindAllStringSubmatch(declarations, -1) {
			switch id := prefix + kind[1]; Kind(kind[1]) {
			case kindCase:
				ids = append(ids, id+"-suggest")
			case kindUnknownName, kindUnknownFunction:
				ids = append(ids, id, id+"-suggest")
			default:
				ids = append(ids, id)
			}
		}
	}
	for _, id := range ids {
		if !strings.Contains(string(catalogue), "[finding-"+id+"]") {
			t.Errorf("no message for %s", id)
		}
	}
	if n := strings.Count(string(catalogue), "[finding-"); n != len(ids) {
		t.Errorf("%d messages for %d kinds", n, len(ids))
	}
}
