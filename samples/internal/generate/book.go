package main

import (
	"strings"

	"dimchain/calc"
)

type book struct {
	path   string
	sheets []sheet
}

// sheet is settings above a table. Both are text with a row to a line and "|" between the cells.
// A cell like -1.2 is stored as a number and one like 2026-11-02 as a date; in any other, ^{…} is
// a superscript and _{…} a subscript.
type sheet struct {
	name     string
	settings string
	title    string // the line above the table, which names a chain
	table    string

	// What the sample is there to show. A sheet of costs or measurements has no verdict.
	verdict  calc.Verdict
	warnings []string
}

func rowsOf(text string) [][]string {
	var rows [][]string
	for line := range strings.Lines(text) {
		if strings.TrimSpace(line) == "" {
			continue
		}
		cells := strings.Split(line, "|")
		for i := range cells {
			cells[i] = strings.TrimSpace(cells[i])
		}
		rows = append(rows, cells)
	}
	return rows
}

// invented is the settings of a Russian sample that comes from no publication.
func invented(product, lesson string) string {
	return "Изделие | " + product + "\nКомментарий | Учебный пример, числа вымышлены. " + lesson + "\n"
}
