package book

import (
	"testing"

	"dimchain/reader/grid"
)

func TestParseNumberFormat(t *testing.T) {
	date := Style{Kind: grid.Date}
	for code, want := range map[string]Style{
		"General": {}, "@": {}, "0.00E+00": {}, "# ?/?": {}, `General" mm"`: {},
		"0.000": {Decimals: 3}, "+0.0#;-0.0#;0": {Decimals: 2}, `0.0" days"`: {Decimals: 1}, `0.0\ \m\m`: {Decimals: 1},
		"0.0 mm": {Decimals: 1}, "[Red][>5]0.0": {Decimals: 1}, `0"%"`: {}, "#,##0.00_р_.": {Decimals: 2},
		`"±"0.00`: {Decimals: 2, PlusMinus: true}, `\±General`: {PlusMinus: true},
		"0.0%":       {Kind: grid.Percent, Decimals: 1},
		"DD.MM.YYYY": date, `[$-419]d\ mmm;@`: date, "[h]:mm": date, "mm:ss.0": date,
	} {
		if got := ParseNumberFormat(code); got != want {
			t.Errorf("%s: got %+v, want %+v", code, got, want)
		}
	}
}
