package main

import (
	"slices"
	"testing"

	"dimchain/calc"
	"dimchain/reader"
)

func TestSamplesShowWhatTheyAreMeantTo(t *testing.T) {
	for _, b := range books() {
		t.Run(b.path, func(t *testing.T) {
			file := reader.Read(committed(t, b), nil)
			outcomes, err := calc.SolveAll(t.Context(), file.Tasks(), calc.Options{})
			sheets := slices.DeleteFunc(slices.Clone(b.sheets), func(s sheet) bool { return s.verdict == "" })
			if err != nil || len(outcomes) != len(sheets) || warnings(file.Findings, nil) != nil {
				t.Fatalf("%d tables of %d, error %v, findings %+v", len(outcomes), len(sheets), err, file.Findings)
			}
			for i, want := range sheets {
				table, outcome := file.Tables[i], outcomes[i]
				if got := verdictOf(outcome); got != want.verdict || table.Name != want.title {
					t.Errorf("%q is %q (fault %v), want %q to be %q", table.Name, got, outcome.Fault, want.title, want.verdict)
				}
				if got := warnings(table.Findings, outcome.Notices); !slices.Equal(got, want.warnings) {
					t.Errorf("%s warns of %v, want %v", want.name, got, want.warnings)
				}
			}
		})
	}
}

func verdictOf(o calc.Outcome) calc.Verdict {
	switch {
	case o.Chain != nil:
		return o.Chain.Verdict
	case o.Linkage == nil && o.Series == nil:
		return ""
	case o.Linkage != nil && o.Linkage.Fails(), o.Series != nil && len(o.Series.Failed) > 0:
		return calc.Fail
	}
	return calc.Pass
}

func warnings(findings []reader.Finding, notices []calc.Notice) []string {
	var codes []string
	for _, f := range findings {
		if f.Severity != reader.Note {
			codes = append(codes, f.Code)
		}
	}
	for _, n := range notices {
		if !n.Minor {
			codes = append(codes, n.Code)
		}
	}
	slices.Sort(codes)
	return slices.Compact(codes)
}
