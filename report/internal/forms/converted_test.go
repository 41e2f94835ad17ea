package forms

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dimchain/reader"
	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/internal/xlsx"
	"dimchain/report/locale"
)

var languages = []string{"ru", "en"}

// workbook makes a sheet of each text: its name on the first line, then rows with | between cells.
// A cell that Go reads as a number is stored as one.
func workbook(sheets ...string) doc.Document {
	var d doc.Document
	for _, text := range sheets {
		lines := strings.Split(text, "\n")
		patch := doc.Patch{Sheet: lines[0], At: grid.Address{Row: 1, Col: 1}, Input: true}
		for _, line := range lines[1:] {
			var row []doc.Cell
			for text := range strings.SplitSeq(line, "|") {
				row = append(row, typedIn(strings.TrimSpace(text)))
			}
			patch.Rows = append(patch.Rows, row)
		}
		d.Patches = append(d.Patches, patch)
	}
	return d
}

func typedIn(text string) doc.Cell {
	cell := part.Words(text)
	if x, err := strconv.ParseFloat(text, 64); err == nil && text[0] != '+' {
		cell.Number = &doc.Number{Value: x, Decimals: -1}
	}
	return cell
}

// reread saves a document as a workbook and reads it as an input.
func reread(t *testing.T, d doc.Document) *reader.File {
	t.Helper()
	data, err := xlsx.Render(&d)
	if err != nil {
		t.Fatal(err)
	}
	return reader.Read(data, nil)
}

func converted(language string, file *reader.File) doc.Document {
	return Converted(locale.For(language), "archive/old.xls", "0123", file)
}

// findings lists the codes of a file's findings of some severities.
func findings(file *reader.File, severities ...reader.Severity) (codes []string) {
	all := file.Findings
	for _, table := range file.Tables {
		all = slices.Concat(all, table.Findings)
	}
	for _, f := range all {
		if slices.Contains(severities, f.Severity) {
			codes = append(codes, f.Code)
		}
	}
	slices.Sort(codes)
	return slices.Compact(codes)
}

// difference walks every field, so that one added to calc.Task is compared too. Figures may
// differ by binary noise.
func difference(path string, a, b reflect.Value) string {
	switch {
	case a.Kind() == reflect.Float64:
		if x, y := a.Float(), b.Float(); x == y || math.Abs(x-y) <= 1e-10*math.Abs(x) {
			return ""
		}
	case a.Kind() == reflect.Pointer && !a.IsNil() && !b.IsNil():
		return difference(path, a.Elem(), b.Elem())
	case a.Kind() == reflect.Slice && a.Len() == b.Len():
		for i := range a.Len() {
			if d := difference(fmt.Sprintf("%s[%d]", path, i), a.Index(i), b.Index(i)); d != "" {
				return d
			}
		}
		return ""
	case a.Kind() == reflect.Struct && a.Type().Field(0).IsExported():
		for i := range a.NumField() {
			if d := difference(path+"."+a.Type().Field(i).Name, a.Field(i), b.Field(i)); d != "" {
				return d
			}
		}
		return ""
	case reflect.DeepEqual(a.Interface(), b.Interface()):
		return ""
	}
	return fmt.Sprintf("%s: %+v became %+v", path, a, b)
}

// checkRoundTrip converts a file in both languages and expects the same tasks and no new warning.
func checkRoundTrip(t *testing.T, original *reader.File) {
	t.Helper()
	if errors := findings(original, reader.Error); errors != nil {
		t.Fatalf("the original has errors: %v", errors)
	}
	for _, language := range languages {
		again := reread(t, converted(language, original))
		for _, code := range findings(again, reader.Error, reader.Warning) {
			if !slices.Contains(findings(original, reader.Warning), code) {
				t.Errorf("%s: new finding %s", language, code)
			}
		}
		if len(again.Tables) != len(original.Tables) {
			t.Fatalf("%s: %d tables became %d", language, len(original.Tables), len(again.Tables))
		}
		for i, was := range original.Tables {
			is := again.Tables[i]
			if d := difference("Task", reflect.ValueOf(was.Task), reflect.ValueOf(is.Task)); d != "" {
				t.Errorf("%s, table %d: %s", language, i+1, d)
			}
			if is.Name != was.Name || is.Title != was.Title {
				t.Errorf("%s: %q %+v became %q %+v", language, was.Name, was.Title, is.Name, is.Title)
			}
		}
	}
}

func checkRoundTrips(t *testing.T, cases map[string]string) {
	t.Helper()
	for name, text := range cases {
		t.Run(name, func(t *testing.T) {
			checkRoundTrip(t, reread(t, workbook(strings.Split("Лист1\n"+text, "\n= ")...)))
		})
	}
}

// cellAt finds a cell of the first sheet by the start of its header and the first cell of its row.
func cellAt(t *testing.T, d doc.Document, header, first string) *doc.Cell {
	t.Helper()
	column := -1
	for _, row := range d.Patches[0].Rows {
		if column >= 0 && len(row) > 0 && row[0].Text.String() == first {
			return &row[column]
		}
		if i := slices.IndexFunc(row, func(c doc.Cell) bool { return c.Role == doc.Header && strings.HasPrefix(c.Text.String(), header) }); i >= 0 {
			column = i
		}
	}
	t.Fatalf("no cell under %q beside %q", header, first)
	return nil
}

func TestTablesKeepTheirOwnSettingsAndMeasurements(t *testing.T) {
	checkRoundTrips(t, map[string]string{"three chains": `Зазор
		Метод | вероятностный
		Звено | Размер | Тип звена
		А1 | 20±0,1 | +

		Дата | А1
		02.11.2026 | 20.01
		03.11.2026 | 20.03
= Второй
		Название цепи | Таблица 1
		Звено | Размер | Тип звена
		А1 | 20±0,2 | -
		А2 | 30±0,2 | +
= Третий
		Зазор осевой
		Изделие | Насос
		Звено | Размер | Тип звена
		А1 | 20±0,3 | +
		А2 | 7±0,3 | +

		Дата | А2
		05.11.2026 | 7.2
= Параметры
		Цех | Сборочный
		Коэффициент запаса | 1.2`})
}

func TestLinksShowTheirOriginals(t *testing.T) {
	d := converted("ru", reread(t, workbook(`Старый

		№ | Звено | Размер | Тип звена | Станок | Примечание
		1 | А1 | 55,7h14(-0,74) | + | 16К20 | после шлифования
		2 | А2 | 20H7(+0,1) | - | =1+1`)))
	for _, c := range [][3]string{
		{"Исходный текст", "А1", "55,7h14(-0,74)"}, {"Исходная ячейка", "А1", "Старый!C3"}, {"Класс", "А1", "h14"},
		{"Замечания", "А1", "после шлифования"}, {"Станок", "А1", "16К20"}, {"Станок", "А2", "=1+1"},
	} {
		if cell := cellAt(t, d, c[0], c[1]); cell.Text.String() != c[2] || cell.Formula != "" {
			t.Errorf("%s of %s is %q, want %q", c[0], c[1], cell.Text, c[2])
		}
	}
	if cell := cellAt(t, d, "Нижнее", "А1"); cell.Number == nil || cell.Number.Value != -0.74 || cell.Tone != doc.Neutral {
		t.Errorf("the lower deviation is %+v", cell)
	}
	if cellAt(t, d, "Верхнее", "А2").Tone != doc.Caution || cellAt(t, d, "Замечания", "А2").Text == nil {
		t.Error("a class that disagrees with its numbers is not marked")
	}
}
