package report

import (
	"bytes"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"dimchain/calc"
	"dimchain/report/record"
)

func annotated(t *testing.T, data []byte) (record.File, *excelize.File) {
	t.Helper()
	result, document := ForFile(solvedInput(t, data), styleIn("en"))
	out, err := document.XLSX()
	if err != nil {
		t.Fatal(err)
	}
	return result, opened(t, out)
}

func opened(t *testing.T, data []byte) *excelize.File {
	t.Helper()
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true})
	if err != nil {
		t.Fatal(err)
	}
	return book
}

func saved(t *testing.T, book *excelize.File) []byte {
	t.Helper()
	buffer, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return buffer.Bytes()
}

// workbookOf has the rows from A1 down, with figures stored as numbers.
func workbookOf(t *testing.T, rows ...string) []byte {
	t.Helper()
	book := excelize.NewFile()
	for r, row := range rows {
		for c, text := range strings.Split(row, ";") {
			cell, _ := excelize.CoordinatesToCellName(c+1, r+1)
			typeInto(t, book, cell, text)
		}
	}
	return saved(t, book)
}

func typeInto(t *testing.T, book *excelize.File, cell, text string) {
	t.Helper()
	number, err := strconv.ParseFloat(text, 64)
	if err == nil {
		err = book.SetCellFloat("Sheet1", cell, number, -1, 64)
	} else {
		err = book.SetCellStr("Sheet1", cell, text)
	}
	if err != nil {
		t.Fatal(err)
	}
}

// filled gives the rows of a sheet without their empty cells.
func filled(t *testing.T, book *excelize.File, sheet string) [][]string {
	t.Helper()
	rows, err := book.GetRows(sheet)
	if err != nil {
		t.Fatal(err)
	}
	for r := range rows {
		rows[r] = slices.DeleteFunc(rows[r], func(s string) bool { return s == "" })
	}
	return slices.DeleteFunc(rows, func(row []string) bool { return len(row) == 0 })
}

func wantField(t *testing.T, book *excelize.File, method string, least, greatest float64, outcome string) {
	t.Helper()
	for _, row := range filled(t, book, "Conclusions") {
		if strings.HasPrefix(row[0], method) && len(row) == 6 {
			from, _ := strconv.ParseFloat(row[1], 64)
			to, _ := strconv.ParseFloat(row[2], 64)
			if math.Abs(from-least) > 1e-8 || math.Abs(to-greatest) > 1e-8 || row[5] != outcome {
				t.Errorf("%v, want %g…%g %s", row, least, greatest, outcome)
			}
			return
		}
	}
	t.Errorf("no row %s", method)
}

func saysStale(t *testing.T, book *excelize.File) bool {
	t.Helper()
	return slices.ContainsFunc(filled(t, book, "Conclusions"), func(row []string) bool { return strings.Contains(row[0], "out of date") })
}

// recalculated has LibreOffice compute the workbooks, whose stored results are dropped first.
func recalculated(t *testing.T, books ...*excelize.File) []*excelize.File {
	t.Helper()
	office, err := exec.LookPath("soffice")
	if err != nil || testing.Short() {
		t.Skip("needs LibreOffice")
	}
	folder := t.TempDir()
	args := []string{"-env:UserInstallation=file:///" + filepath.ToSlash(folder) + "/profile", "--headless", "--convert-to", "xlsx", "--outdir", filepath.Join(folder, "out")}
	for n, book := range books {
		args = append(args, filepath.Join(folder, strconv.Itoa(n)+".xlsx"))
		if err := book.UpdateLinkedValue(); err != nil {
			t.Fatal(err)
		}
		if err := book.SaveAs(args[len(args)-1]); err != nil {
			t.Fatal(err)
		}
	}
	if output, err := exec.CommandContext(t.Context(), office, args...).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	for n := range books {
		data, err := os.ReadFile(filepath.Join(folder, "out", strconv.Itoa(n)+".xlsx"))
		if err != nil {
			t.Fatal(err)
		}
		books[n] = opened(t, data)
	}
	return books
}

func inColumns(t *testing.T) []byte {
	return workbookOf(t, "Link;Nominal, mm;Upper, µm;Lower, µm;Ratio", "A1;50;300;0;1", "A0;10;700;0", "A2;20;0;-200;-2")
}

func TestLiveFormulasShowTheirValuesWithoutRecalculation(t *testing.T) {
	_, book := annotated(t, inColumns(t))
	wantField(t, book, "Max-min", 10, 10.7, "within")
	wantField(t, book, "Probabilistic", 10.1, 10.6, "within")
}

func TestFinerDeviationIsNotShownRounded(t *testing.T) {
	_, book := annotated(t, inColumns(t))
	id, _ := book.GetCellStyle("Sheet1", "H2")
	if style, err := book.GetStyle(id); err != nil || style.CustomNumFmt == nil || !strings.Contains(*style.CustomNumFmt, "0.0##") {
		t.Errorf("the upper deviation 0.3 has the style %+v (%v)", style, err)
	}
}

func TestLibreOfficeGetsOurFiguresAndFollowsAnEdit(t *testing.T) {
	asText := workbookOf(t, "Link;Size;Direction", "A0;10 ±0.5", `A1;50 +0.3/0;+`, "A2;40 0/-0.1;-")
	_, untouched := annotated(t, inColumns(t))
	_, edited := annotated(t, inColumns(t))
	_, textUntouched := annotated(t, asText)
	_, textEdited := annotated(t, asText)
	typeInto(t, edited, "D4", "-360")
	typeInto(t, textEdited, "B3", "50 +0.9/0")
	books := recalculated(t, untouched, edited, textUntouched, textEdited)

	wantField(t, books[0], "Max-min", 10, 10.7, "within")
	wantField(t, books[0], "Probabilistic", 10.1, 10.6, "within")
	wantField(t, books[1], "Max-min", 10, 11.02, "outside")
	wantField(t, books[1], "Probabilistic", 10.51-0.39, 10.51+0.39, "outside")
	for n, want := range []bool{false, true, false, true} {
		if saysStale(t, books[n]) != want {
			t.Errorf("workbook %d: stale is not %v", n, want)
		}
	}
	// LibreOffice has rewritten the whole file, and it must still be told from the user's own cells.
	if result, _ := annotated(t, saved(t, books[1])); len(result.Tables) != 1 || result.Chains[0].WorstCase.Max != 11.02 {
		t.Errorf("the re-saved workbook gives %+v", result.Tables)
	}
}

func TestAnnotatedWorkbookRunsAgainWithoutDoubling(t *testing.T) {
	_, first := annotated(t, inColumns(t))
	typeInto(t, first, "C2", "100")
	result, second := annotated(t, saved(t, first))
	if len(result.Tables) != 1 || len(result.Diagnostics) != 0 || !slices.Equal(second.GetSheetList(), first.GetSheetList()) {
		t.Errorf("got %+v, %+v in sheets %v", result.Tables, result.Diagnostics, second.GetSheetList())
	}
	wantField(t, second, "Max-min", 10, 10.5, "within")
	if before, after := filled(t, first, "Sheet1")[0], filled(t, second, "Sheet1")[0]; !slices.Equal(before, after) {
		t.Errorf("the header was %v and is %v", before, after)
	}
}

func TestAmbiguousDirectionsAreLeftToFillIn(t *testing.T) {
	result, book := annotated(t, workbookOf(t, "Link;Size", "A0;7 ±1", "A1;57 ±0.1", "A2;50 ±0.1", "A3;20 +0.2/0", "A4;20 0/-0.3"))
	column, _ := book.GetCols("Sheet1")
	if want := []string{"Direction", "closing", "increasing", "decreasing", "", ""}; result.Status != record.Error || !slices.EqualFunc(column[2], want, strings.EqualFold) {
		t.Fatalf("status %s with the column %q", result.Status, column[2])
	}
	if result, _ = annotated(t, saved(t, book)); result.Status != record.Error {
		t.Errorf("with the cells still empty the status is %s", result.Status)
	}
	typeInto(t, book, "C5", "increasing")
	typeInto(t, book, "C6", "decreasing")
	if result, _ = annotated(t, saved(t, book)); len(result.Chains) != 1 || result.Chains[0].Verdict != calc.Pass || result.Chains[0].WorstCase.Max != 7.7 {
		t.Errorf("once filled in: %+v", result)
	}
}

func TestUsersTextStaysText(t *testing.T) {
	names := []string{"=1+1", `"),1,HYPERLINK("x`, "{c0nominal} 🙂"}
	_, book := annotated(t, workbookOf(t, "Link;Size;Direction;Material", names[0]+";5 ±0.1;+;"+names[1], names[1]+";5 ±0.1;+;"+names[2], names[2]+";5 ±0.1;+"))
	rows, _ := book.GetRows("Deviation tables")
	found := 0
	for r, row := range rows {
		if len(row) > 0 && slices.Contains(names, row[0]) {
			found++
			if formula, _ := book.GetCellFormula("Deviation tables", "A"+strconv.Itoa(r+1)); formula != "" {
				t.Errorf("%s became the formula %s", row[0], formula)
			}
		}
	}
	if found != 2*len(names) {
		t.Errorf("%d names are in the two tables", found)
	}
}
