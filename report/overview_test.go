package report

import (
	"slices"
	"testing"
	"time"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/record"
)

func TestOverviewsRenderInTheLanguageOfTheirFiles(t *testing.T) {
	day := time.Date(2026, 11, 5, 0, 0, 0, 0, time.UTC)
	files := []record.File{{File: "=1+1 😀\x00.xlsx", Language: "ru", Outputs: []string{"цех #1/a b.report.pdf"}, Tables: []record.Table{{
		Verdict: calc.Fail, Blame: []record.Blame{{ID: "А1", Share: 1}},
		Months: []record.MonthCapability{{Capability: record.Capability{ID: "А1", N: 30, Cpk: -0.2}}},
	}}}}
	style := Style{Fallback: "en", Now: day}
	_, monthly := Monthly(day, []record.Revision{{Key: "a", Modified: day, File: files[0]}}, style)
	for _, d := range []*Document{Summary(files, style), Register(files, style), monthly} {
		_, printErr := d.PDF()
		if _, err := d.XLSX(); err != nil || printErr != nil || d.model.Language != "ru" {
			t.Errorf("%s: language %s, errors %v, %v", d.model.Title, d.model.Language, printErr, err)
		}
	}
}

func TestMonthlyIsSignedByTheHeadOfQualityUnlessATemplateSaysOtherwise(t *testing.T) {
	for role, template := range map[string]Template{"Head of quality": {}, "Director": {signatures: []string{"Director"}}} {
		_, d := Monthly(time.Date(2026, 11, 1, 0, 0, 0, 0, time.UTC), nil, Style{Language: "en", Template: template})
		last := d.model.Sections[len(d.model.Sections)-1].Blocks
		if signers := last[len(last)-1].(doc.Signatures).Signers; !slices.Contains(signers, doc.Signer{Role: role}) {
			t.Errorf("no %s among %v", role, signers)
		}
	}
}
