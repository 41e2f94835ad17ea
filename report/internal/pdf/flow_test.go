package pdf

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"dimchain/report/internal/doc"
)

// Each block is pushed down the page, step by step, until it goes over to the next.
func TestWhatBelongsTogetherStaysTogether(t *testing.T) {
	for name, c := range map[string]struct {
		block doc.Block
		with  []string
	}{
		"paragraph":   {doc.Paragraph{Text: doc.Plain("a\nb\nc")}, []string{"a", "c"}},
		"list":        {doc.List{Title: "a", Items: []string{"b"}}, []string{"a", "b"}},
		"equation":    {doc.Equation{Label: "a", Lines: []doc.Text{doc.Plain("b"), doc.Plain("c")}}, []string{"a", "c"}},
		"banner":      {doc.Banner{Title: "a", Text: "b\nc"}, []string{"a", "c"}},
		"huge":        {doc.Banner{Title: "a", Text: strings.Repeat("b\n", 80)}, []string{"a"}},
		"table":       {linkTable(20), []string{"Звенья цепи", "Звено", "А2"}},
		"short table": {linkTable(12), []string{"Звенья цепи", "А12"}},
		"drawing":     {fieldsDrawing(), []string{"Требуется", "Поля допусков"}},
		"chart":       {typicalCharts()[1], []string{"в допуске", "Вклад звеньев"}},
		"signatures":  {doc.Signatures{Signers: []doc.Signer{{Role: "a"}, {Role: "b"}, {Role: "c"}}}, []string{"a", "c"}},
	} {
		seen := map[int]bool{}
		for filled := 150.0; filled < 260; filled += 4 {
			d := document(doc.Drawing{Height: filled})
			d.Sections = append(d.Sections, doc.Section{Title: "Глава"}, doc.Section{Title: "Часть", Level: 1, Blocks: []doc.Block{c.block}})
			pages := checkTidy(t, d)
			page := pageOf(pages, "Глава")
			seen[page] = true
			for _, text := range append(c.with, "Часть") {
				if pageOf(pages, text) != page {
					t.Fatalf("%s after %g mm: %q is parted from its heading", name, filled, text)
				}
			}
		}
		if !seen[0] || !seen[1] {
			t.Errorf("%s was tried only on pages %v", name, seen)
		}
	}
}

func TestNotesAndSignaturesNeverStartAPage(t *testing.T) {
	for _, block := range []doc.Block{doc.Paragraph{Text: doc.Plain("конец"), Small: true}, doc.Signatures{Signers: []doc.Signer{{Role: "конец"}}}} {
		for rows := 38; rows < 50; rows++ {
			pages := printPages(t, document(linkTable(rows), block))
			if pageOf(pages, "конец") != pageOf(pages, fmt.Sprint("А", rows)) {
				t.Errorf("%T is parted from a table of %d rows", block, rows)
			}
		}
	}
}

func TestNewPageLeavesNoBlankOne(t *testing.T) {
	text := []doc.Block{doc.Paragraph{Text: doc.Plain("текст")}}
	pages := printPages(t, &doc.Document{Title: "Отчёт", Sections: []doc.Section{
		{Title: "Первая", NewPage: true, Blocks: text}, {NewPage: true}, {Title: "Вторая", NewPage: true, Blocks: text},
	}})
	if len(pages) != 2 || pageOf(pages, "Первая") != 0 || pageOf(pages, "Вторая") != 1 {
		t.Errorf("got %v", pages)
	}
}

func TestEveryPageHasItsFooter(t *testing.T) {
	d := &doc.Document{Footer: "{nb} {page}", PageLabel: "Page {page} of {pages}"}
	for range 19 {
		d.Sections = append(d.Sections, doc.Section{NewPage: true, Blocks: []doc.Block{doc.Paragraph{Text: doc.Plain("x")}}})
	}
	for i, page := range checkTidy(t, d) {
		if want := []string{"x", "{nb} {page}", fmt.Sprintf("Page %d of 19", i+1)}; !slices.Equal(page.texts(), want) {
			t.Errorf("got %q, want %q", page.texts(), want)
		}
	}
}

func TestBookmarks(t *testing.T) {
	rare := []doc.Block{doc.Paragraph{Text: doc.Plain("Ł")}} // leaves gofpdf in its Unicode mode
	file := render(t, &doc.Document{Sections: []doc.Section{
		{Title: "Часть без главы", Level: 1, Blocks: rare},
		{Title: "Цепь (1) 😀", Blocks: rare, NewPage: true},
		{Title: "Метод", Level: 3},
	}})
	entries := regexp.MustCompile(`(?s)(\d+) 0 obj\n<</Title \((.*?)\)\n/Parent (\d+) .*?/Dest \[(\d+)`).FindAllSubmatch(file, -1)
	var titles []string
	for _, e := range entries {
		titles = append(titles, fromUTF16(unescape.Replace(string(e[2]))[2:]))
	}
	if !slices.Equal(titles, []string{"Часть без главы", "Цепь (1) 😀", "Метод"}) {
		t.Fatalf("titles %q", titles)
	}
	const object, parent, page = 1, 3, 4
	if !bytes.Equal(entries[0][parent], entries[1][parent]) || !bytes.Equal(entries[2][parent], entries[1][object]) {
		t.Error("the part is not under its chapter, or the chapters are not side by side")
	}
	if bytes.Equal(entries[0][page], entries[1][page]) {
		t.Error("the second bookmark leads to page one")
	}
}
