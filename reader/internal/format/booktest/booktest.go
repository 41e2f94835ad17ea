// Package booktest helps the tests of the parsers: it writes what was read as text, and checks what
// must hold of any result.
package booktest

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"
	"unicode/utf8"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
)

// Show writes a result a row to a line, or else the refusal. Runs are written ^{raised} and
// _{lowered}. A cell that is not text has its kind before it, as in n:0.5, and any decimals after a slash.
func Show(b book.Book, err error) string {
	if err != nil {
		r := book.AsRefusal(err)
		return strings.Join(strings.Fields(fmt.Sprint(r.Code, " ", r.Variant, " ", r.Sheet, " ", r.Texts["line"])), " ")
	}
	var lines []string
	for _, sheet := range b.Sheets {
		if sheet.Name != "" {
			lines = append(lines, "["+sheet.Name+"]"+hiddenMark(sheet.Hidden))
		}
		for _, row := range sheet.Rows {
			var cells []string
			for _, cell := range row.Cells {
				cells = append(cells, fmt.Sprint(grid.Address{Row: row.Index, Col: cell.Col}, "=", ShowCell(cell)))
			}
			lines = append(lines, strings.Join(cells, " | ")+hiddenMark(row.Hidden))
		}
		for _, merge := range sheet.Merges {
			lines = append(lines, fmt.Sprint("merge ", merge.From, ":", merge.To))
		}
	}
	return strings.Join(lines, "\n")
}

func hiddenMark(hidden bool) string {
	if hidden {
		return " (hidden)"
	}
	return ""
}

// ShowCell writes a cell as Show does.
func ShowCell(cell grid.Cell) string {
	text := cell.Text
	if cell.Runs != nil {
		text = ""
		for _, run := range cell.Runs {
			text += fmt.Sprintf([]string{"%s", "^{%s}", "_{%s}"}[run.Script], run.Text)
		}
	}
	if cell.Decimals > 0 {
		text += fmt.Sprint("/", cell.Decimals)
	}
	return []string{"", "n:", "%:", "d:", "e:"}[cell.Kind] + strings.ReplaceAll(text, "\n", "¶")
}

// Expect checks a result and compares it, as Show writes it, with the lines wanted.
func Expect(t *testing.T, b book.Book, err error, want string) {
	t.Helper()
	Check(t, b)
	if got := Show(b, err); got != strings.TrimSpace(want) {
		t.Errorf("got\n%s\nwant\n%s", got, strings.TrimSpace(want))
	}
}

// Check fails unless the sheets keep the promises of package grid.
func Check(t *testing.T, b book.Book) {
	t.Helper()
	for _, sheet := range b.Sheets {
		lastRow := 0
		for _, row := range sheet.Rows {
			if row.Index <= lastRow || row.Index > book.Rows.Most || len(row.Cells) == 0 {
				t.Fatalf("row %d after row %d has %d cells", row.Index, lastRow, len(row.Cells))
			}
			lastRow = row.Index
			checkCells(t, row.Cells)
		}
		for _, merge := range sheet.Merges {
			if merge.From == merge.To || !merge.Contains(merge.From) || merge.From.Row < 1 || merge.From.Col < 1 {
				t.Fatalf("merge %v", merge)
			}
		}
	}
}

func checkCells(t *testing.T, cells []grid.Cell) {
	t.Helper()
	lastCol := 0
	for _, cell := range cells {
		var joined strings.Builder
		for _, run := range cell.Runs {
			joined.WriteString(run.Text)
		}
		if cell.Col <= lastCol || cell.Col > book.Columns.Most || book.IsBlank(cell) || !utf8.ValidString(cell.Text) ||
			cell.Runs != nil && joined.String() != cell.Text {
			t.Fatalf("after column %d: %+v", lastCol, cell)
		}
		lastCol = cell.Col
	}
}

// Zip packs parts, given as a name and its content in turn, without compression.
func Zip(t testing.TB, parts ...string) []byte {
	t.Helper()
	var packed bytes.Buffer
	z := zip.NewWriter(&packed)
	for i := 0; i < len(parts); i += 2 {
		w, err := z.CreateHeader(&zip.FileHeader{Name: parts[i]})
		if err == nil {
			_, err = io.WriteString(w, parts[i+1])
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := z.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.Bytes()
}
