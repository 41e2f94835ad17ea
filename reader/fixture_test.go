package reader

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"dimchain/calc"
	"dimchain/reader/grid"
	"dimchain/reader/internal/format"
	"dimchain/reader/internal/notation"
)

// book builds sheets from a sketch. A line is a row and | parts its cells; "= name" starts a sheet
// and "merge A1:B2" merges cells; ~ before a row hides it. A cell that Go reads as a number is a
// stored number, @2026-11-01 a date, %0.01 a percentage and #REF! an error; ' keeps a cell as text.
func book(sketch string) format.Book {
	sheets := []grid.Sheet{{Name: "Sheet"}}
	row := 0
	for i, text := range strings.Split(strings.TrimPrefix(sketch, "\n"), "\n") {
		text = strings.TrimSpace(text)
		sheet := &sheets[len(sheets)-1]
		if name, ok := strings.CutPrefix(text, "= "); ok {
			if row = 0; i == 0 {
				sheets = nil
			}
			sheets = append(sheets, grid.Sheet{Name: name})
		} else if area, ok := strings.CutPrefix(text, "merge "); ok {
			from, to, _ := strings.Cut(area, ":")
			sheet.Merges = append(sheet.Merges, grid.Area{From: address(from), To: address(to)})
		} else if row++; text != "" {
			text, hidden := strings.CutPrefix(text, "~")
			sheet.Rows = append(sheet.Rows, grid.Row{Index: row, Hidden: hidden, Cells: cells(text)})
		}
	}
	return format.Book{Format: "xlsx", Sheets: sheets}
}

func cells(row string) (filled []grid.Cell) {
	for i, text := range strings.Split(row, "|") {
		cell := grid.Cell{Col: i + 1, Text: strings.TrimSpace(text)}
		if cell.Text == "" {
			continue
		}
		value, err := strconv.ParseFloat(strings.TrimPrefix(cell.Text, "%"), 64)
		day, dayErr := time.Parse("@2006-01-02", cell.Text)
		switch {
		case err == nil && cell.Text[0] != '+':
			if cell.Kind = grid.Number; cell.Text[0] == '%' {
				cell.Kind = grid.Percent
			}
			cell.Number, cell.Text = value, strconv.FormatFloat(value, 'f', -1, 64)
		case dayErr == nil:
			cell.Kind, cell.Number, cell.Text = grid.Date, float64(day.Unix()/86400+25569), cell.Text[1:]
		case len(cell.Text) > 1 && cell.Text[0] == '#':
			cell.Kind = grid.Error
		default:
			cell.Text = strings.TrimPrefix(cell.Text, "'")
		}
		filled = append(filled, cell)
	}
	return filled
}

func address(a1 string) grid.Address {
	row, _ := strconv.Atoi(a1[1:])
	return grid.Address{Row: row, Col: int(a1[0]-'A') + 1}
}

func read(sketch string) *File { return readBook(book(sketch), nil) }

// onlyChain reads a sketch that holds one chain that can be solved.
func onlyChain(t *testing.T, sketch string) *calc.Chain {
	t.Helper()
	file := read(sketch)
	if len(file.Tables) != 1 || file.Tasks()[0].Chain == nil {
		t.Fatalf("got %d tables and the findings %q, want one sound chain", len(file.Tables), said(file))
	}
	return file.Tables[0].Task.Chain
}

// chains writes each chain as "A1 20 0.1 -0.1 ×1, … => 0.2…0.3", joined by " // ".
func chains(file *File) string {
	var all []string
	for _, table := range file.Tables {
		chain := table.Task.Chain
		if chain == nil {
			continue
		}
		var links []string
		for _, l := range chain.Links {
			links = append(links, fmt.Sprintf("%s %v %v %v ×%v", l.ID, l.Nominal, l.Upper, l.Lower, l.Ratio))
		}
		text := strings.Join(links, ", ")
		if r := chain.Required; r != nil {
			text += fmt.Sprintf(" => %v…%v", notation.Tidy(r.Min), r.Max)
		}
		all = append(all, text)
	}
	return strings.Join(all, " // ")
}

// said writes the findings as "error bad-size/date B3", joined by "; ".
func said(file *File) string {
	all := slices.Clone(file.Findings)
	for _, table := range file.Tables {
		all = append(all, table.Findings...)
	}
	var lines []string
	for _, f := range all {
		line := strings.TrimSuffix(string(f.Severity)+" "+f.Code+"/"+f.Variant, "/")
		for _, cell := range f.Cells {
			line += " " + cell.String()
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "; ")
}

// example is a sketch with its chains, unless those are "", and all that is said of it.
type example struct {
	name, sketch, chains, said string
}

func checkExamples(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			file := read(e.sketch)
			if got := chains(file); e.chains != "" && got != e.chains {
				t.Errorf("chains:\n got %s\nwant %s", got, e.chains)
			}
			if got := said(file); got != e.said {
				t.Errorf("findings:\n got %s\nwant %s", got, e.said)
			}
		})
	}
}

// pair is the chain that most sketches hold, and pairTable its plainest table.
const (
	pair      = "A1 50 0.2 0 ×1, A2 49 0 -0.1 ×-1"
	pairTable = "Звено|Размер|Тип звена\nA1|50+0,2|ув.\nA2|49-0,1|ум."
)
