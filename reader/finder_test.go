package reader

import "testing"

func TestFindingTables(t *testing.T) {
	const two = pair + " // " + pair
	checkExamples(t, []example{
		{"any position", "\n\n\n||Звено|Размер|Тип звена\n||A1|50+0,2|+\n||A2|49-0,1|-", pair, ""},
		{"stamps and signatures", "||УТВЕРЖДАЮ\n||Главный инженер ______\n\nРасчёт\n" + pairTable + "\nПримечание. Размеры для справок\n\nРазработал|______\nНачальник бюро|______|@2026-01-05", pair, ""},
		{"one under another", pairTable + "\n" + pairTable, two, ""},
		{"side by side", "Звено|Размер|Знак||Звено|Размер|Знак\nA1|50+0,2|+||A1|50+0,2|+\nA2|49-0,1|-||A2|49-0,1|-", two, ""},
		{"side by side without a gap", "Звено|Размер|Знак|Звено|Размер|Знак\nA1|50+0,2|+|A1|50+0,2|+\nA2|49-0,1|-|A2|49-0,1|-", two, ""},
		{"side by side at different heights", "Звено|Размер|Знак\nA1|50+0,2|+||Звено|Размер|Знак\nA2|49-0,1|-||A1|50+0,2|+\n||||A2|49-0,1|-", two, ""},
		{"empty columns within", "Звено||Размер||Тип звена\nA1||50+0,2||+\nA2||49-0,1||-", pair, ""},
		{"on two sheets", "= a\n" + pairTable + "\n= b\n" + pairTable, two, ""},
		{"links across", "Зазор\nЗвено|A1|A2\nРазмер, мм|50+0,2|49-0,1\nТип звена|ув.|ум.", pair, ""},
		{"links across in numbers", "Min|0.9\nMax|1.4\nName|A1|A2\nNominal|50|49\nUpper|0.2|0\nLower|0|-0.1\nDirection|1|-1", pair + " => 0.9…1.4", ""},
		{"links across with units", "Звено|A1|A2\nНоминал, мм|50|49\nES, мкм|200|0\nEI, мкм|0|-100\nξ|1|-1", pair, ""},
		{"links across with a column of units", "Звено|Ед. изм.|A1|A2\nНоминал|мм|50|49\nES|мкм|200|0\nEI|мкм|0|-100\nЗнак||+|-", pair, ""},
		{"continued on the next page", "Звено|Размер|Знак\nA1|50+0,2|+\nПродолжение таблицы 1\nЗвено|Размер|Знак\nA2|49-0,1|-", pair, ""},
		{"a table for each direction", "Увеличивающие\nЗвено|Размер\nA1|5±0\n\nУменьшающие\nЗвено|Размер\nA2|4±0", "", ""},
		{"links across under a table", pairTable + "\n\nЗвено|A1|A2\nРазмер|50+0,2|49-0,1\nЗнак|+|-", two, ""},
		{"links across named like headers", "Звено|B|T\nРазмер|50+0,2|49-0,1\nЗнак|+|-", "B 50 0.2 0 ×1, T 49 0 -0.1 ×-1", ""},
		{"links across with a fault", "Звено|A1|A2\nРазмер|50+0,2|49-0,1,1\nЗнак|+|-", "", "error bad-size/syntax C2"},
		{"links named like headers", "Звено|Наименование|Номинал|ES|EI|Знак\nB|Деталь|50|0.2|-|+\nT|Размер|49|-|-0.1|-", "B 50 0.2 0 ×1, T 49 0 -0.1 ×-1", ""},
		{"sizes alone", "Размер\n50+0,2\n49-0,1", "№1 50 0.2 0 ×1, №2 49 0 -0.1 ×1", "warning all-increasing A1"},
		{"no table", "Отдел|Телефон\nОТК|101", "", "error no-table"},
		{"a list of parts is no chain", "Наименование|Материал|Количество\nВал|Сталь 45|2", "", "error no-table"},
		{"nothing", "", "", "error no-table"},
		{"numbers on another sheet", pairTable + "\n= b\nx|y\n1|2", pair, "warning sheet-unread A2"},
		{"prose on another sheet", pairTable + "\n= b\nКак заполнять таблицу", pair, ""},
		{"a size outside the table", pairTable + "\n||||A3|5±0,1", pair, "warning cells-unread F4"},
		{"another kind of table below", pairTable + "\n\nОперация|Станок|Время\n10|5|3", pair, "warning cells-unread A6"},
		{"measurements without a chain", "Дата|A1\n@2026-11-01|50.1", "", "error no-table/annex A1"},
	})
}

func TestTableNames(t *testing.T) {
	for sketch, want := range map[string]string{
		"= Вал\n" + pairTable:                                "Вал",
		"Таблица 1. Зазор\n\n" + pairTable:                   "Таблица 1. Зазор",
		"Цепь 1\nМетод|вероятностный\n" + pairTable:          "Цепь 1",
		"Заголовок\nНазвание цепи|Зазор\n" + pairTable:       "Зазор",
		"= Вал\nУТВЕРЖДАЮ\n" + pairTable:                     "Вал",
		"= Вал\n" + pairTable + "\nсноска\n\n" + pairTable:   "Вал (2)",
		pairTable + "\n\nВторая\n" + pairTable:               "Вторая",
		"Поперёк\nЗвено|A1|A2\nРазмер|5±0,1|4±0,1\nЗнак|+|-": "Поперёк",
	} {
		tables := read(sketch).Tables
		if got := tables[len(tables)-1].Name; got != want {
			t.Errorf("%q is named %q, want %q", sketch, got, want)
		}
	}
}

func TestPlaceOfATable(t *testing.T) {
	file := read("\n\n|Звено|Номинал|Отклонения||Склад|Знак\n|||ES|EI\n|A1|50|0.2|0|3|+\n|A2|49|0|-0.1|3|-\n|Итого|1|0.3|0\n|A3")
	table := file.Tables[0]
	if table.Area.From != address("B2") || table.Area.To != address("G6") || table.HeaderRow != 3 || file.Language != "ru" {
		t.Errorf("area %v, header row %d, language %q", table.Area, table.HeaderRow, file.Language)
	}
	if o := table.Links[1]; o.At != address("C5") || o.Cells[ColDirection] != address("G5") || o.Text != "49 | 0 | -0.1" || table.Total.At != address("C6") {
		t.Errorf("origin %+v, total %+v", o, table.Total)
	}
	across := read("Link|A1|A2\nSize|5±0,1|4±0,1\nDirection|+|-")
	if table := across.Tables[0]; !table.Transposed || table.Links[1].At != address("C2") || table.Area.To != address("C3") || across.Language != "en" {
		t.Errorf("links across: %+v in %q", table, across.Language)
	}
}
