package report

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"dimchain/calc"
	"dimchain/reader"
	"dimchain/report/internal/doctest"
	"dimchain/report/locale"
	"dimchain/report/record"
)

func solvedInput(t testing.TB, data []byte) Input {
	t.Helper()
	file := reader.Read(data, nil)
	outcomes, err := calc.SolveAll(t.Context(), file.Tasks(), calc.Options{Trials: 2000, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	return Input{Path: "in/chain.xlsx", Data: data, File: file, Outcomes: outcomes}
}

func styleIn(language string) Style {
	return Style{Language: language, Fallback: "en", Version: "test", Now: time.Date(2026, 1, 2, 0, 0, 0, 0, time.UTC)}
}

func sampleData(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("..", "samples", name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// worded gives the record of a file and all the text of its report.
func worded(t *testing.T, in Input, language string) (record.File, string) {
	t.Helper()
	result, document := ForFile(in, styleIn(language))
	return result, doctest.Wording(t, document.model.Sections...)
}

func TestEverySampleIsFullyWordedAndRenders(t *testing.T) {
	paths, _ := filepath.Glob("../samples/*.xlsx")
	if len(paths) == 0 {
		t.Fatal("no samples")
	}
	for _, path := range paths {
		in := solvedInput(t, sampleData(t, filepath.Base(path)))
		for _, language := range []string{"ru", "en"} {
			result, document := ForFile(in, styleIn(language))
			doctest.Wording(t, document.model.Sections...)
			_, pdfErr := document.PDF()
			_, xlsxErr := document.XLSX()
			if result.Status != record.OK || pdfErr != nil || xlsxErr != nil {
				t.Errorf("%s in %s: %s, %v, %v", path, language, result.Status, pdfErr, xlsxErr)
			}
		}
	}
}

func TestMouldReachesThePublishedConclusion(t *testing.T) {
	result, text := worded(t, solvedInput(t, sampleData(t, "mould.xlsx")), "")
	doctest.Mentions(t, strings.ReplaceAll(strings.Join(result.Chains[0].Conclusions, "\n"), "\u00a0", " "),
		"0…0,154 мм", "3,3 мкм", "8,2 мкм", "неэкономичны", "Рекомендуем пригонять звено А5", "10,6 +0,134/+0,114")
	doctest.Mentions(t, text, "Точность не обеспечена", "0,154 − 0,02 = 0,134", "SHA-256: "+result.SHA256)
}

const header = "Link;Size;Direction;Role;Description\n"

// troubles makes calc say each thing that it can, so that none is left without words.
var troubles = map[string]string{
	"nominal-mismatch":     header + "A0;5 ±1\nA1;10 ±0.1;+\nA2;4 ±0.1;-",
	"duplicate-link":       header + "A1;10 ±0.1;+\nA1;4 ±0.1;-",
	"needs-requirement":    header + "A1;10 ?;+\nA2;4 ±0.1;-",
	"unknown-nominals":     header + "A0;5 ±1\nA1;?;+\nA2;?;-",
	"no-nominal":           header + "A0;5 ±1\nA1;10 ±0.1;+\nA2;?;+",
	"no-tolerance-left":    header + "A0;6 ±0.1\nA1;10 ?;+\nA2;4 ±0.1;-",
	"try-probabilistic":    header + "A0;2 ±0.15\nA1;10 ?;+\nA2;4 ±0.1;-\nA3;4 ±0.1;-",
	"economic-tolerance":   header + "A0;6 ±0.01\nA1;10 ?;+\nA2;4 ?;-;fitting",
	"compensation":         header + "A0;6 ±0.01\nA1;10 ±0.1;+\nA2;4 ±0.1;-;adjustment",
	"way-replaced":         "Way;least cost\n" + header + "A0;6 ±0.1\nA1;10 ?;+\nA2;4 ?;-",
	"unused-link":          "Formula;A*2\nLink;Size\nA;10 ±0.1\nB;4 ±0.1",
	"bad-formula":          "Formula;sqrt(A-B)\nLink;Size\nA;10 ±0.1\nB;10 ±0.1",
	"no-influence":         "Formula;A*2\nMin;19\nMax;21\nLink;Size\nA;10 ±0.1\nB;4 ?",
	"unknown-material":     "Temperature range;0…50\nLink;Size;Direction;Material\nA;10 ±0.1;+;cheese\nB;4 ±0.1;-;steel",
	"stated-mismatch":      header + "A1;10 ±0.1;+\nA2;4 ±0.1;-\nTotal;6 ±0.5",
	"shared-link":          header + "A1;10 ±0.1;+;;Body\nA2;4 ±0.1;-\n\n" + header + "A1;10 ±0.2;+;;Body\nB2;4 ±0.1;-",
	"shared-link-conflict": header + "A0;10 ±0.1\nA1;10 ?;+;;Body\n\n" + header + "A0;10 +0.5/+0.3\nA1;10 ?;+;;Body",
}

func TestEveryTroubleIsWordedAndPlaced(t *testing.T) {
	for code, table := range troubles {
		for _, language := range []string{"ru", "en"} {
			result, text := worded(t, solvedInput(t, []byte(table)), language)
			n := slices.IndexFunc(result.Diagnostics, func(d record.Diagnostic) bool { return d.Code == code })
			if n < 0 {
				t.Fatalf("%s: got %+v", code, result.Diagnostics)
			}
			doctest.Mentions(t, text, strings.ReplaceAll(result.Diagnostics[n].Message, "\u00a0", " "))
			if len(result.Diagnostics[n].Cells) == 0 && code != "try-probabilistic" {
				t.Errorf("%s names no cell", code)
			}
		}
	}
}

// randomTable varies everything that changes which sentences a report needs.
func randomTable(rng *rand.Rand) string {
	pick := func(options ...string) string { return options[rng.IntN(len(options))] }
	table := pick("", "", "Method;max-min\n", "Method;probabilistic\n", "Method;selective assembly\n") +
		pick("", "", "Temperature range;-40…+85\n", "Temperature range;20…300\nService life;10000\n", "Time component;0.01 ± 0.005\n")
	links, nominal := "", 0
	for i := range 1 + rng.IntN(9) {
		size, sign := 3+rng.IntN(90), 1-2*rng.IntN(2)
		nominal += sign * size
		links += fmt.Sprintf("A%d;%d %s;%d;%s;%s;%s\n", i+1, size, pick("±0.05", "+0.2/0", "0/-0.01", "h11", "±0", "?"), sign,
			pick("", "", "", "", "", "", "", "fitting", "adjustment"), pick("", "uniform", "Rayleigh"), pick("steel", "aluminium", ""))
	}
	requirement := pick("", fmt.Sprintf("Min;%d\n", nominal), fmt.Sprintf("Min;%d\nMax;%d.3\n", max(nominal, 0), max(nominal, 0)),
		fmt.Sprintf("Min;%g\nMax;%g\n", float64(nominal)-0.01, float64(nominal)+0.01), fmt.Sprintf("Min;%d\nMax;%d\n", nominal-1, nominal+1))
	return table + requirement + "Link;Size;Ratio;Role;Distribution;Material\n" + links
}

func TestRandomChainsAreFullyWorded(t *testing.T) {
	verdicts := map[calc.Verdict]bool{}
	for seed := range uint64(400) {
		table := randomTable(rand.New(rand.NewPCG(seed, 1)))
		result, _ := worded(t, solvedInput(t, []byte(table)), []string{"ru", "en"}[seed%2])
		if t.Failed() || len(result.Tables) != 1 || result.Tables[0].Headline == "" {
			t.Fatalf("%+v from:\n%s", result.Tables, table)
		}
		verdicts[result.Tables[0].Verdict] = true
	}
	if len(verdicts) != 6 {
		t.Errorf("only %v were met", verdicts)
	}
}

func TestFailingFieldIsNotRoundedIntoOneThatHolds(t *testing.T) {
	_, text := worded(t, solvedInput(t, []byte("Method;max-min\nMax;10.1\nLink;Size;Ratio\nA;30 ±0.3;0.333334")), "en")
	doctest.Mentions(t, text, "over the upper limit by 0.00002 mm")
}

func TestOneBrokenTableLeavesTheOtherReported(t *testing.T) {
	result, text := worded(t, solvedInput(t, []byte(header+"A1;10 ±x;+\nA2;4 ±0.1;-\n\n"+header+"B1;10 ±0.1;+\nB2;4 ±0.1;-")), "en")
	if result.Status != record.Partial || len(result.Chains) != 1 || result.Tables[0].Verdict != record.Unsolved {
		t.Errorf("result = %+v", result)
	}
	doctest.Mentions(t, text, "The table is not solved", "B2", "5.8…6.2 mm")
}

func TestRevisedFileSaysWhatChanged(t *testing.T) {
	before, _ := worded(t, solvedInput(t, []byte(header+"A0;6 ±0.2\nA1;10 ±0.1;+\nA2;4 ±0.1;-\nA3;0 ±0;+")), "en")
	in := solvedInput(t, []byte(header+"A0;6 ±0.2\nA1;10 ±0.3;+\nA2;4 ±0.1;-"))
	in.Previous = &record.Revision{File: before}
	_, text := worded(t, in, "en")
	doctest.Mentions(t, text, "was “holds” and is now “fails”", "Link A1 was 10 ±0.1 and is now 10 ±0.3", "Link A3 is gone")
	if strings.Contains(text, "Link A2 was") {
		t.Error("an unchanged link is listed")
	}
}

func TestTemplateChoosesSectionsAndSigners(t *testing.T) {
	path := filepath.Join(t.TempDir(), "plant.toml")
	load := func(text string) (Template, error) {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		return LoadTemplate(path, locale.For("en"))
	}
	style := styleIn("en")
	var err error
	if style.Template, err = load("organisation = 'Plant'\nsignatures = ['Inspector']\nsections = ['shares']"); err != nil {
		t.Fatal(err)
	}
	_, document := ForFile(solvedInput(t, sampleData(t, "mould.xlsx")), style)
	var printed []string
	for _, section := range document.model.Sections {
		if section.Key != "" && !section.WorkbookOnly {
			printed = append(printed, section.Key)
		}
	}
	if !slices.Equal(printed, []string{"shares"}) || document.model.Organisation != "Plant" {
		t.Errorf("printed %v for %q", printed, document.model.Organisation)
	}
	for text, want := range map[string]string{"sections = ['pareto']": "pareto", "logo = 'none.png'": "none.png", "organization = 'x'": "organization"} {
		if _, err := load(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: error = %v", text, err)
		}
	}
}
