package reader

import (
	"math"
	"testing"

	"dimchain/calc/linkage"
)

func TestLinkage(t *testing.T) {
	const motion = "Угловая скорость|30 об/мин\nУгол кривошипа|60°30′\nДопуск угла коромысла|±0,5\n"
	want := linkage.FourBar{
		Crank: linkage.Bar{Nominal: 1, Upper: 0.1}, Coupler: linkage.Bar{Nominal: 4}, Rocker: linkage.Bar{Nominal: 3}, Frame: linkage.Bar{Nominal: 5},
		Unit: "m", Omega: math.Pi, CrankDeg: 60.5, AllowedDeg: 0.5,
	}
	for _, table := range []string{
		"Звено|Наименование|Размер, м\nAD|стойка|5±0\nAB|Кривошип|1+0,1\nBC|шатун|4±0\nCD|коромысло|3±0",
		"Mechanism|four-bar linkage\nLink|Size, m\nl4|5±0\nl1|1+0,1\nl2|4±0\nl3|3±0",
	} {
		file := read(motion + table)
		got := file.Tasks()[0].Linkage
		if got != nil && near(got.Omega, want.Omega) {
			got.Omega = want.Omega
		}
		if got == nil || *got != want || file.Tables[0].Links[3].Text != "5±0" {
			t.Errorf("%q gives %+v and %q", table, got, said(file))
		}
	}
	const four = "Механизм|четырёхзвенник\nЗвено|Размер\nкривошип|1±0\nшатун|4±0\nкоромысло|3±0"
	checkExamples(t, []example{
		{"three bars", four, "", "note no-angular-velocity; error bad-linkage A2"},
		{"a bar of no length", four + "\nстойка|0±1", "", "note no-angular-velocity; error bad-size/bar B6"},
		{"another mechanism", "Механизм|кулиса\n" + pairTable, pair, "warning unknown-mechanism B1"},
	})
}
