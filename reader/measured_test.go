package reader

import (
	"fmt"
	"strings"
	"testing"

	"dimchain/calc/spc"
)

func values(measured []spc.Value) string {
	var parts []string
	for _, v := range measured {
		parts = append(parts, strings.TrimSpace(fmt.Sprint(v.Date.Format("Jan2 "), v.Size, " ", v.Subgroup)))
	}
	return strings.Join(parts, ", ")
}

func TestMeasurementTables(t *testing.T) {
	const two = "Nov1 50.1, Nov2 50.15"
	for _, c := range []struct{ table, want, said string }{
		{"Дата|А1\n@2026-11-01|50.1\n@2026-11-02|50.15", two, ""},
		{"Дата|Размер a₁, мкм|Контролёр\n02.11.2026|50150|ОТК\n01.11.26|50100", two, ""},
		{"Date|A1\n2026-11-01T08:00|50,1\n2 Nov 2026|50,15 mm", two, ""},
		{"Дата|A1\n46327|50.1\n46328|50.15", two, ""},
		{"Дата|Звено|Значение\n01.11.2026|A1|50.1\n01.11.2026|A2|48.95\n02.11.2026|A1|50.15", two, ""},
		{"№|Дата|Выборка|A1\n1|01.11.2026|1|50.1\n2|||50.15\n3||2|50.2", "Nov1 50.1 1, Nov1 50.15 1, Nov1 50.2 2", ""},
		{"Дата|A1\n01.11.2026|50.1\n02.11.2026|50.15\nСреднее|50.125", two, ""},
		{"Дата|A1\n01.11.2026|50.1\nвчера|50.15", "Nov1 50.1", "warning bad-date A3"},
		{"Подгруппа|A1\n1|50.1\n1|50.15\nИтого|100.25", "Jan1 50.1 1, Jan1 50.15 1", ""},
		{"Date|A1\n11/01/2026|50.1\n11/02/2026|50.15", two, "warning date-ambiguous A2"},
		{"Дата|A1\n01/11/2026|50.1\n02/11/2026|50.15", two, "warning date-ambiguous A2"},
		{"Date|A1\n01/11/2026|50.1\n13/11/2026|50.15", "Nov1 50.1, Nov13 50.15", ""},
		{"Дата|A1|A9\n01.11.2026|50.1|1\n01.11.2026|брак|1\n01.11.2026|—|1", "Nov1 50.1", "warning bad-measurement B3; warning unknown-link/measured C1"},
		{"Дата|A1\n01.11.2026|0.1", "", "warning measured-far B1"},
	} {
		sketch := pairTable + "\n= b\n" + c.table
		if got := values(onlyChain(t, sketch).Links[0].Measured); got != c.want || said(read(sketch)) != c.said {
			t.Errorf("%q gives %s and %q, want %s and %q", c.table, got, said(read(sketch)), c.want, c.said)
		}
	}
}

func TestMeasurementsOfTheClosingLinkWithoutDates(t *testing.T) {
	chain := onlyChain(t, pairTable+"\nA0|1+0,3\n= Измерения\n№|A0\n1|1.1\n2|1.2")
	if got := chain.Closing.Measured; len(got) != 2 || got[1] != (spc.Value{Size: 1.2}) {
		t.Errorf("got %v", got)
	}
}

func TestMeasurementsFindTheirChain(t *testing.T) {
	const measured, other = "Дата|A1\n01.11.2026|50.1", "Звено|Размер\nA1|20±0,1"
	for sketch, want := range map[string]string{
		"= a\nT\n= b\nT\n\n" + measured:                        "0 1",
		"T\n\n" + measured + "\n\nT":                           "1 0",
		"= Вал\nT\n= Ось\nT\n= c\nЗамеры: ось\n" + measured:    "0 1",
		"= a\nT\n= b\n" + other + "\n= Измерения\n" + measured: "1 0",
		"= a\nT\n= b\nT\n= Измерения\n" + measured:             "1 1",
	} {
		tables := read(strings.ReplaceAll(sketch, "T", pairTable)).Tables
		if got := fmt.Sprint(len(tables[0].Task.Chain.Links[0].Measured), len(tables[1].Task.Chain.Links[0].Measured)); got != want {
			t.Errorf("%q gives %s values, want %s", sketch, got, want)
		}
	}
}

func TestANameInVeryManyChainsIsNotShared(t *testing.T) {
	checkExamples(t, []example{{"measurements", manyChains(21) + "= b\nДата|A1\n01.11.2026|50.1", "", "warning link-in-several-chains/many B1"}})
}

func BenchmarkMeasurements(b *testing.B) {
	var sketch strings.Builder
	sketch.WriteString(pairTable + "\n= b\nДата|Выборка|A1|A2")
	for i := range 100_000 {
		fmt.Fprintf(&sketch, "\n%02d.11.2026|%d|50,%03d|48.%03d", 1+i/4000, i/5, i%200, 900+i%100)
	}
	measured := book(sketch.String())
	for b.Loop() {
		readBook(measured, nil)
	}
}
