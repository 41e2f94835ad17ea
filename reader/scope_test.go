package reader

import (
	"fmt"
	"strings"
	"testing"
)

func TestTheNearestSettingWins(t *testing.T) {
	const side = "Звено|Размер||Звено|Размер\nA1|5±0,1||A1|5±0,1"
	for sketch, want := range map[string]string{
		"t|1\n\nT\n\nt|2\n\nT": "1 2",
		"t|1\nЦех|1\nИзделие|x\n\nT\n\nt|2\nЦех|2\n\n\nT": "1 2",
		"T\n\nt|1\n\nT\n\nt|2": "1 2",
		"T\nКоэффициент t|1\n\nT\nКоэффициент t|2": "1 2",
		"t|1\n\nT\n\nT":           "1 1",
		"T\n\nT\n\nt|1":           "1 1",
		"t|1\n\nT\n\nt|2\nT\n\nT": "1 2 2",
		"= a\nt|1\nT\n= b\nT":     "1 0",
		"= a\nt|1\nT\n= b\nT\n= Параметры\nt|2":       "1 2",
		"= a\nT\n\nt|1\nT\n= Settings\nt|2":           "2 1",
		"t|1||t|2\n" + side:                           "1 2",
		"Звено|Размер||Коэффициент риска|2\nA1|5±0,1": "2",
		"Звено|Размер\nA1|5±0,1||t|2":                 "2",
	} {
		var got []string
		for _, table := range read(strings.ReplaceAll(sketch, "T", pairTable)).Tables {
			got = append(got, fmt.Sprint(table.Task.Chain.T))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q gives t = %v, want %s", sketch, got, want)
		}
	}
}

func TestSettingsOfOneChainAreNotShared(t *testing.T) {
	checkExamples(t, []example{
		{"a requirement", "Min|0.9\n" + pairTable + "\n\n" + pairTable, pair + " => 0.9…+Inf // " + pair, ""},
		{"a formula", pairTable + "\n\nФормула|A1+A2\n" + pairTable, pair + " // A1 50 0.2 0 ×1, A2 49 0 -0.1 ×1", ""},
		{"a borrowed one is named", pairTable + "\n\nt|2\n" + pairTable, "", "note setting-borrowed B5"},
	})
}
