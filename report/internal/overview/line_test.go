package overview

import (
	"math"
	"slices"
	"strings"
	"testing"

	"dimchain/calc"
	"dimchain/reader"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/doctest"
	"dimchain/report/locale"
	"dimchain/report/record"
)

var english, russian = locale.For("en"), locale.For("ru")

// chain is required to lie in 0…1 and takes the given part of that field.
func chain(name string, verdict calc.Verdict, usage float64) record.Table {
	return record.Table{
		Name: name, Sheet: "Sheet1", Kind: "chain", Verdict: verdict, Unit: "mm", Usage: record.Number(usage), Headline: "About " + name + ".",
		Required: &record.Limits{Min: 0, Max: 1},
		Computed: &record.Limits{Min: record.Number(0.5 - usage/2), Max: record.Number(0.5 + usage/2)},
	}
}

func file(name string, tables ...record.Table) record.File {
	return record.File{File: name, Language: "en", Tables: tables, Outputs: []string{name + ".report.xlsx", name + ".report.pdf"}}
}

func fault(sheet, cell, message string) record.Diagnostic {
	return record.Diagnostic{Severity: reader.Error, Sheet: sheet, Cells: strings.Fields(cell), Message: message}
}

func unreadable(name, message string) record.File {
	return record.File{File: name, Status: record.Error, Diagnostics: []record.Diagnostic{fault("", "", message)}}
}

func broken(name, cell, message string) record.File {
	f := file(name, record.Table{Name: "Broken", Sheet: "Sheet1", Verdict: record.Unsolved, Headline: message})
	f.Diagnostics = []record.Diagnostic{fault("Sheet1", cell, message)}
	return f
}

// blocksOf picks the blocks of one type from the PDF or from the workbook.
func blocksOf[T doc.Block](d doc.Document, workbook bool) []T {
	var found []T
	for _, section := range d.Sections {
		if workbook && section.Sheet == "" || !workbook && section.WorkbookOnly {
			continue
		}
		for _, block := range section.Blocks {
			if b, ok := block.(T); ok {
				found = append(found, b)
			}
		}
	}
	return found
}

// column gives the cells under the title, from every table that has it.
func column(d doc.Document, workbook bool, title string) []doc.Cell {
	var cells []doc.Cell
	for _, t := range blocksOf[doc.Table](d, workbook) {
		if at := slices.IndexFunc(t.Columns, func(c doc.Column) bool { return c.Title.String() == title }); at >= 0 {
			for _, row := range t.Rows {
				cells = append(cells, row[at])
			}
		}
	}
	return cells
}

func fileNames(d doc.Document, workbook bool) []string {
	names := texts(append(column(d, workbook, "File"), column(d, workbook, "File and table")...))
	for i := range names {
		names[i], _, _ = strings.Cut(names[i], "\n")
	}
	return names
}

func texts(cells []doc.Cell) []string {
	var all []string
	for _, cell := range cells {
		all = append(all, strings.ReplaceAll(cell.Text.String(), "\u00a0", " "))
	}
	return all
}

func wording(t *testing.T, d doc.Document) string {
	t.Helper()
	return doctest.Wording(t, append([]doc.Section{{Title: d.Title}}, d.Sections...)...)
}

func expect[T comparable](t *testing.T, what string, got []T, want ...T) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("%s:\n got %v\nwant %v", what, got, want)
	}
}

var mentions = doctest.Mentions

func TestTablesWithOneMessageKeepTheirOwnCells(t *testing.T) {
	f := broken("a", "B2", "Bad size.")
	f.Tables = append(f.Tables, f.Tables[0])
	f.Diagnostics = append(f.Diagnostics, fault("Sheet1", "B9", "Bad size."))
	var cells []string
	for _, l := range linesOf(&f) {
		cells = append(cells, l.fault.Cells...)
	}
	expect(t, "cells", cells, "B2", "B9")
}

func TestErrorOutsideSolvedTablesGetsALine(t *testing.T) {
	f := file("a", chain("Gap", calc.Pass, 0.5))
	f.Diagnostics = []record.Diagnostic{fault("", "", "The disk is full.")}
	if lines := linesOf(&f); len(lines) != 2 || !lines[1].isFile() || lines[1].fault.Message != "The disk is full." {
		t.Errorf("got %+v", lines)
	}
}

func TestFailureWithoutAFigureRanksFirst(t *testing.T) {
	f := file("a", chain("Finite", calc.Fail, 50), chain("Zero width", calc.Fail, math.NaN()))
	if lines := linesOf(&f); compareSeverity(lines[1], lines[0]) >= 0 {
		t.Error("an infinite usage, stored as null, came last")
	}
}

func TestLanguageIsThatOfMostFilesWithTables(t *testing.T) {
	inRussian, refused := file("r", chain("Зазор", calc.Pass, 1)), unreadable("x", "")
	inRussian.Language, refused.Language = "ru", "en"
	inEnglish := file("e", chain("Gap", calc.Pass, 1))
	expect(t, "languages", []string{
		Language([]record.File{inRussian, refused, refused}),
		Language([]record.File{inRussian, inEnglish, inEnglish}),
		Language([]record.File{refused}),
	}, "ru", "en", "")
}
