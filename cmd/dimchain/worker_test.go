package main

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestAHeavyFileKeepsTheVocabularyAndTheTemplate(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"heavy.csv":  strings.Replace(holding, "Direction", "Whither", 1) + strings.Repeat("\n", 1<<20),
		"words.toml": "[columns]\ndirection = [\"Whither\"]",
		"plant.toml": `organisation = "Pilot works"`,
	} {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	line, err := exec.Command("dimchain", "run", "heavy.csv", "--json", "--vocabulary", "words.toml", "--template", "plant.toml").Output()
	if err != nil || !strings.Contains(string(line), `"diagnostics":[]`) {
		t.Errorf("%v: %s", err, line)
	}
	if pdf, _ := os.ReadFile("reports/heavy.report.pdf"); !strings.Contains(strings.ReplaceAll(string(pdf), "\x00", ""), "Pilot works") {
		t.Error("the organisation is not the PDF's author")
	}
}
