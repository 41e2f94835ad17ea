package forms

import (
	"slices"
	"strings"
	"testing"

	"dimchain/reader"
	"dimchain/report/internal/doc"
	"dimchain/report/locale"
)

// cellsToFill lists the marked cells of the first sheet.
func cellsToFill(d doc.Document, language string) (cells []*doc.Cell) {
	for _, row := range d.Patches[0].Rows {
		for i := range row {
			if row[i].Text.String() == locale.For(language).T("converted-fill") && row[i].Tone == doc.Bad {
				cells = append(cells, &row[i])
			}
		}
	}
	return cells
}

func solvable(file *reader.File) bool {
	return len(file.Tables) == 1 && findings(file, reader.Error) == nil
}

func TestBrokenTableStaysUnsolvedUntilEveryCellIsFilled(t *testing.T) {
	const header = "Звено | Размер | Тип звена"
	for name, c := range map[string]struct {
		text    string
		answers []string
	}{
		"bad size":           {header + "\nА1 | 20 ±0,1 | +\nА2 | см. чертёж | -", []string{"8 ±0,1"}},
		"empty size":         {header + " | Деталь\nА1 | | + | корпус\nА2 | 8 ±0,1 | -", []string{"20 ±0,1"}},
		"bad closing link":   {header + "\nА0 | 1 ± | замыкающее\nА1 | 1 ±0,1 | +", []string{"1 ±0,2"}},
		"reversed":           {"Звено | Номинал | ES | EI | Знак\nА1 | 20 | -0.2 | -0.1 | +", []string{"20 ±0,1"}},
		"last of plain ones": {"Деталь | Размер\nКорпус | 20 ±0,1\nКрышка | 8 ±", []string{"8 ±0,1"}},
		"ambiguous":          {"Звено | Размер\nА0 | 7 ±1\nА1 | 7 ±0,1\nА2 | 20 ±0,1\nА3 | 20 +0,2", []string{"+", "-"}},
		"bad direction":      {header + "\nА1 | 20 ±0,1 | +\nА2 | 8 ±0,1 | вбок", []string{"-"}},
		"bad ratio":          {header + " | Коэффициент влияния\nА1 | 20 ±0,1 | + | много", []string{"2"}},
		"two closing links":  {header + "\nА0 | 1 ±1 | замыкающее\nБ0 | 1 ±1 | замыкающее\nА1 | 2 ±0,1 | +", []string{"замыкающее", "-"}},
		"bad properties": {
			header + " | Закон | Cp | ТКЛР | Износ | Угол | Роль | Вид размера\nА1 | 20 ±0,1 | + | Коши | 99 | тепло | быстро | косо | главное | круглый",
			[]string{"10", "Рэлея", "1", "12", "0", "вал", "пригонка"},
		},
		"bad settings": {
			"Min | 1..2\nМетод | на глаз\nРиск | 90\nОбщие допуски | грубо\nТемпература | жарко\nРесурс | долго\nЗапас | 0.1\nВременной допуск | мал" + plainChain,
			[]string{"1", "вероятностный", "1", "IT14", "0…50", "100", "1,1", "0 ± 0,01"},
		},
		"bad bar":   {strings.Replace(bars, "0,7 ±0,002", "0,7 ?", 1), []string{"0,7 ±0,01"}},
		"bad speed": {strings.Replace(speeds, "124", "быстро", 1), []string{"124"}},
	} {
		original := reread(t, workbook("Лист1\n"+c.text))
		for _, language := range languages {
			d := converted(language, original)
			cells := cellsToFill(d, language)
			if len(cells) != len(c.answers) {
				t.Errorf("%s: %d cells to fill, want %d; findings %v", name, len(cells), len(c.answers), findings(original, reader.Error))
				continue
			}
			marked := *cells[0]
			for i, cell := range cells {
				*cell = typedIn(c.answers[i])
			}
			if again := reread(t, d); !solvable(again) {
				t.Errorf("%s, %s: still %v when filled", name, language, findings(again, reader.Error))
			}
			for i, cell := range cells {
				if *cell = marked; solvable(reread(t, d)) {
					t.Errorf("%s, %s: solved without cell %d", name, language, i)
				}
				*cell = typedIn(c.answers[i])
			}
		}
	}
}

func TestErrorWithNoCellOfOursStopsTheTable(t *testing.T) {
	for name, text := range map[string]string{
		"cost":          openChain + "\nЗвено | Допуск | Стоимость\nА1 | 0.1 | дорого",
		"units":         "Единицы измерения | аршин" + plainChain,
		"limits":        "Min | 5\nMax | 1" + plainChain,
		"unread column": "Звено | Номинал | ES | Второе\nА1 | 20 | 0.1 | -0.1\nА2 | 8 | 0.1 | -0.2",
		"mixed units":   "Звено | Размер | Тип звена\nА1 | 20 ±0,1 | +\nА2 | 8° ±1° | -",
		"gear":          strings.Replace(speeds, "| II", "| задняя", 1),
		"three bars":    "Механизм | четырёхзвенник\n\n" + bars[:strings.LastIndex(bars, "\n")],
		"half a series": "Ступень | Фактическая частота\n1 | 100\n2 | 125",
	} {
		original := reread(t, workbook("Лист1\n"+text))
		again := reread(t, converted("ru", original))
		if solvable(original) || len(again.Tables) != 1 || !again.Tables[0].Broken() {
			t.Errorf("%s: %v became %v", name, findings(original, reader.Error), findings(again, reader.Error))
		}
	}
}

func TestAssumptionsAreNotLaunderedIntoFacts(t *testing.T) {
	original := reread(t, workbook(`Лист1
		Коэфициент запаса | 1.2

		Звено | Размер | Станок
		А1 | 20 ±0,1 | токарный
		А2 | 8`))
	want := []string{"all-increasing", "no-tolerance", "unknown-column", "unknown-setting"}
	for _, file := range []*reader.File{original, reread(t, converted("ru", original))} {
		if got := findings(file, reader.Warning, reader.Note); !slices.Equal(got, want) {
			t.Errorf("warnings %v, want %v", got, want)
		}
	}
}

func TestSkippedRowIsNamedInTheComment(t *testing.T) {
	original := reread(t, workbook("Лист1\nКомментарий | Вариант 2.\n\nЗвено | Размер | Тип звена\nА1 | 20 ±0,1 | +\n\nпрокладка | 3 ±0,1"))
	again := reread(t, converted("en", original))
	i := slices.IndexFunc(again.Tables[0].Settings, func(s reader.Setting) bool { return s.Term == reader.SetComment })
	if want := "Вариант 2. Not everything was carried over from old.xls; check sheet “Лист1”, A6."; i < 0 || again.Tables[0].Settings[i].Text != want {
		t.Errorf("settings %+v", again.Tables[0].Settings)
	}
}
