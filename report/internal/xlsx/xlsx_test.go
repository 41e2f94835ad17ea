package xlsx

import (
	"bytes"
	"sync"
	"testing"

	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
)

func TestAnnotationAddsToTheUsersWorkbook(t *testing.T) {
	r := rendered(t, annotation(userWorkbook(t, nil)))
	r.wantSheets(userSheet, "Выводы", "Таблицы", "Графики", dataSheet)
	same(t, "the user's cell", r.shown(userSheet, "B4"), "30")
	same(t, "our cell", r.shown(userSheet, "F4"), "0.080")
	same(t, "charts", r.count("xl/charts/"), 2)
	visible, err := r.GetSheetVisible(dataSheet)
	must(t, err)
	same(t, "chart data is visible", visible, false)
}

func TestDocumentWithoutSourceOwnsNothing(t *testing.T) {
	d := annotation(nil)
	d.Source = nil
	r := rendered(t, d)
	r.wantSheets(userSheet, "Выводы", "Таблицы", "Графики", dataSheet)
	same(t, "names", len(r.names()), 0)
	properties, err := r.GetDocProps()
	must(t, err)
	same(t, "title", properties.Title, d.Title)
	same(t, "creator", properties.Creator, "dimchain")
}

func TestEmptyDocumentHasOneSheet(t *testing.T) {
	rendered(t, &doc.Document{Language: "en"}).wantSheets("Sheet")
}

func TestWorkbookThatCannotBeReopenedIsWrittenOut(t *testing.T) {
	sound := userWorkbook(t, nil)
	for name, workbook := range map[string][]byte{
		"not a package": []byte("PK and nothing more"),
		"cut sheet":     repacked(t, sound, func(p map[string]string) { p[firstSheet] = p[firstSheet][:900] }),
		"missing sheet": repacked(t, sound, func(p map[string]string) { delete(p, firstSheet) }),
		"no root":       repacked(t, sound, func(p map[string]string) { delete(p, "_rels/.rels") }),
		"rows disorder": repacked(t, sound, func(p map[string]string) { swap(t, p, firstSheet, `<row r="3"`, `<row r="1"`) }),
	} {
		t.Run(name, func(t *testing.T) {
			d := annotation(workbook)
			if _, err := Render(d); err == nil {
				t.Error("no error, though there are no cells to write out")
			}
			d.Source.Sheets = []grid.Sheet{{Name: userSheet, Rows: []grid.Row{{Index: 1, Cells: []grid.Cell{{Col: 1, Text: "из сетки"}}}}}}
			r := rendered(t, d)
			same(t, "source cell", r.shown(userSheet, "A1"), "из сетки")
			same(t, "patch cell", r.shown(userSheet, "F1"), "Допуск")
		})
	}
}

func TestConcurrentCallsGiveEqualBytes(t *testing.T) {
	for _, d := range []*doc.Document{annotation(userWorkbook(t, nil)), summary(20)} {
		want := rendered(t, d).bytes
		var group sync.WaitGroup
		for range 8 {
			group.Go(func() {
				if got, err := Render(d); err != nil || !bytes.Equal(got, want) {
					t.Errorf("other bytes; error %v", err)
				}
			})
		}
		group.Wait()
	}
}
