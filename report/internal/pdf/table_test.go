package pdf

import (
	"bytes"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dimchain/report/internal/doc"
)

func TestLongTableRepeatsItsHeader(t *testing.T) {
	const rows = 700
	d := document(linkTable(rows))
	if !bytes.Contains(render(t, d), []byte("<</Filter /FlateDecode /Length")) {
		t.Error("a long report is not compressed")
	}
	var ids []string
	for n, page := range printPages(t, d) {
		if !page.has("Наименование") {
			t.Errorf("page %d has no header", n+1)
		}
		ids = append(ids, slices.DeleteFunc(page.texts(), func(s string) bool { return !strings.HasPrefix(s, "А") })...)
	}
	if !slices.Equal(ids, numbered("А%d", rows)) {
		t.Errorf("%d rows came out, or in another order", len(ids))
	}
}

func TestRowTallerThanAPage(t *testing.T) {
	lines := numbered("строка %d", 200)
	pages := checkTidy(t, document(doc.Table{Columns: columns(2, "Имя", "Текст"), Rows: [][]doc.Cell{words("x", strings.Join(lines, "\n"))}}))
	for _, line := range lines {
		if page := pageOf(pages, line); page < 0 || !pages[page].has("Текст") {
			t.Fatalf("%q is lost, or has no header above it", line)
		}
	}
}

func TestFiguresNeverWrap(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	figures := []string{"−1234,567", "20 +0,1/−0,2", "0,2 … 0,3 мм", "12 %", "0"}
	for range 60 {
		count := 1 + random.IntN(22)
		table := doc.Table{Columns: columns(1, numbered("Предельное отклонение %d", count)...), Rows: make([][]doc.Cell, 3)}
		want := 0
		for column := range count {
			prose := random.IntN(4) == 0
			for i := range table.Rows {
				text := strings.Repeat("втулка распорная ", random.IntN(6)) + strings.Repeat("щ", random.IntN(40))
				if !prose {
					text, want = figures[(column+i)%len(figures)], want+1
				}
				table.Rows[i] = append(table.Rows[i], doc.Cell{Text: doc.Plain(text), Bold: i == 0})
			}
		}
		got := 0
		for _, page := range checkTidy(t, document(table)) {
			got += len(slices.DeleteFunc(page.texts(), func(s string) bool { return !slices.Contains(figures, s) }))
		}
		if got < want {
			t.Fatalf("%d columns: %d of %d figures are whole", count, got, want)
		}
	}
}

func TestOnlyWideTablesShrink(t *testing.T) {
	for count, shrinks := range map[int]bool{1: false, 8: false, 14: true} {
		table := doc.Table{Columns: make([]doc.Column, count), Rows: [][]doc.Cell{words(slices.Repeat([]string{"−1234,567"}, count)...)}}
		size, widths := fitColumns(table, 175)
		if size < tableSize != shrinks || math.Abs(sum(widths)-175) > 1e-6 {
			t.Errorf("%d columns: %g pt, %g mm", count, size, sum(widths))
		}
	}
}

func TestLinksAreRelativeAndEscaped(t *testing.T) {
	for link, want := range map[string]string{
		"цех 1/a#2 100%.pdf": "%D1%86%D0%B5%D1%85%201/a%232%20100%25.pdf",
		"mailto:x.pdf":       "./mailto:x.pdf",
	} {
		file := render(t, document(doc.Table{Rows: [][]doc.Cell{{{Text: doc.Plain("отчёт"), Link: link}}}}))
		if !bytes.Contains(file, []byte("/URI ("+want+")")) {
			t.Errorf("%q does not lead to %q", link, want)
		}
	}
}
