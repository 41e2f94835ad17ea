package main

import (
	"strings"
	"testing"
)

func TestTheGuideKeepsItsTables(t *testing.T) {
	page, err := guidePage([]byte("| Звено |\n|---|\n| `20±0,1` |\n"))
	if err != nil || !strings.Contains(string(page.data), "<td><code>20±0,1</code></td>") {
		t.Errorf("%v:\n%s", err, page.data)
	}
}
