package reader

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"dimchain/calc"
)

func TestReadsAFile(t *testing.T) {
	data, err := charmap.Windows1251.NewEncoder().String(strings.ReplaceAll(pairTable, "|", ";"))
	if err != nil {
		t.Fatal(err)
	}
	if file := Read([]byte(data), nil); chains(file) != pair || said(file) != "note encoding-guessed" || file.Format != "text" {
		t.Errorf("got %s and %q", chains(file), said(file))
	}
	if file := Read([]byte("%PDF-1.4"), nil); said(file) != "error unsupported-format/pdf" || file.Format != "" {
		t.Errorf("a PDF gives %q", said(file))
	}
}

func TestWhatTheBookSays(t *testing.T) {
	b := book(pairTable)
	b.Sheets[0].Hidden = true
	if got := said(readBook(b, nil)); got != "note hidden-sheet" {
		t.Errorf("got %q", got)
	}
}

func longChain(links int) string {
	var sketch strings.Builder
	sketch.WriteString("Звено|Наименование|Номинал|ES|EI|Тип звена|Закон распределения")
	for i := range links {
		fmt.Fprintf(&sketch, "\nA%d|Деталь номер %d|%d|0.1|-0.05|увеличивающее|равномерный", i+1, i, 5+i%90)
	}
	return sketch.String()
}

func manyChains(count int) string { return strings.Repeat("Цепь\nt|2\n"+pairTable+"\n\n", count) }

func TestLimits(t *testing.T) {
	if got := len(onlyChain(t, longChain(calc.MaxLinks)).Links); got != calc.MaxLinks {
		t.Errorf("got %d links", got)
	}
	if got := len(read(manyChains(mostChains)).Tables); got != mostChains {
		t.Errorf("got %d chains", got)
	}
	checkExamples(t, []example{
		{"one link more", longChain(calc.MaxLinks + 1), "", "error limit-exceeded/links A1"},
		{"many more", longChain(calc.MaxLinks + 100), "", "error limit-exceeded/links A1"},
		{"chains", manyChains(mostChains + 1), "", "error limit-exceeded/chains"},
	})
}

// Cells of every sort, thrown together, must give tables whose parts agree.
func TestAnyGridIsRead(t *testing.T) {
	pool := strings.Split("Звено|Размер|Номинал|ES|EI|Допуск|Min|Max|Тип звена|ξ|Угол|Дата|Выборка|Стоимость A1|Допуск A1|Отклонения|Значение|"+
		"Фактическая частота|Стандартная частота|Группа 1|Отверстие|Штифт|Ед. изм.|Метод|Формула|Механизм|четырёхзвенник|Итого|мкм|A0|A1|A2|X|"+
		"1|2|-5|0|0.1|5±0,1|20H7|5H12/4h11|9…10|?|6 ?|≥1|15°|+|-|ув.|замыкающее|то же|@2026-11-01|#REF!|%0.5|||||||", "|")
	random := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		var sketch strings.Builder
		width := 2 + random.IntN(5)
		for row := range 2 + random.IntN(6) {
			from := pool[29:]
			if row == 0 {
				from = pool[:23]
			} else if random.IntN(5) == 0 {
				from = pool
			}
			for range width {
				sketch.WriteString(from[random.IntN(len(from))] + "|")
			}
			sketch.WriteString("\n")
		}
		fmt.Fprintf(&sketch, "merge %c%d:%c%d", 'A'+random.IntN(2), 1+random.IntN(3), 'B'+random.IntN(2), 3+random.IntN(2))
		checkConsistent(t, sketch.String())
	}
}

func checkConsistent(t *testing.T, sketch string) {
	t.Helper()
	defer func() {
		if fault := recover(); fault != nil {
			t.Errorf("%q", sketch)
			panic(fault)
		}
	}()
	for _, table := range read(sketch).Tables {
		chain := table.Task.Chain
		if chain == nil {
			continue
		}
		if len(chain.Links) != len(table.Links) || (chain.Closing == nil) != (table.Closing == nil) {
			t.Fatalf("%q: the origins do not match the links", sketch)
		}
		for i, link := range chain.Links {
			o := table.Links[i]
			if !table.Broken() && (o.BadSize || o.NoDirection || link.Upper < link.Lower || link.Nominal < 0 && chain.Formula == "") || o.At.Row == 0 {
				t.Fatalf("%q: %+v from %+v", sketch, link, o)
			}
		}
	}
}

func BenchmarkRead(b *testing.B) {
	for _, c := range []struct{ name, sketch string }{
		{"10 links", longChain(10)}, {"1000 links", longChain(1000)}, {"10000 links", longChain(calc.MaxLinks)},
		{"100 chains", manyChains(100)}, {"1000 chains", manyChains(mostChains)},
	} {
		sheets := book(c.sketch)
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				readBook(sheets, nil)
			}
		})
	}
}
