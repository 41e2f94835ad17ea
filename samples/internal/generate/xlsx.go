package main

import (
	"errors"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
	"gonum.org/v1/gonum/floats"
)

const (
	typeface   = "Arial"
	typeSize   = 10
	lineHeight = 14 // points
)

// look is what tells one cell's style from another's.
type look struct {
	bold, boxed, shaded bool
	align, format       string
}

// writer collects excelize's errors, so that the layout reads straight through.
type writer struct {
	file   *excelize.File
	styles map[look]int
	sheet  string
	widths []float64 // in characters
	row    int
	err    error
}

func (w *writer) check(err error) { w.err = errors.Join(w.err, err) }

func (b book) xlsx() ([]byte, error) {
	w := writer{file: excelize.NewFile(), styles: map[look]int{}}
	defer w.file.Close()
	w.check(w.file.SetSheetName("Sheet1", b.sheets[0].name))
	for _, s := range b.sheets {
		w.write(s)
	}
	data, err := w.file.WriteToBuffer()
	if w.check(err); w.err != nil {
		return nil, w.err
	}
	return data.Bytes(), nil
}

func (w *writer) write(s sheet) {
	_, err := w.file.NewSheet(s.name)
	w.check(err)
	settings, table := rowsOf(s.settings), rowsOf(s.table)
	w.sheet, w.row, w.widths = s.name, 1, widthsOf(settings, table)
	for i, width := range w.widths {
		column := string(rune('A' + i))
		w.check(w.file.SetColWidth(w.sheet, column, column, width))
	}
	for _, setting := range settings {
		w.cell(0, setting[0], look{bold: true, align: "left"})
		w.endRow(max(lines(setting[0], w.widths[0]), w.across(1, setting[1], look{align: "left"})))
	}
	if settings != nil {
		w.row++
	}
	if s.title != "" {
		w.endRow(w.across(0, s.title, look{bold: true, align: "left"}))
	}
	w.table(table)

	const a4 = 9
	w.check(w.file.SetSheetProps(w.sheet, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	w.check(w.file.SetPageLayout(w.sheet, &excelize.PageLayoutOptions{Size: new(a4), FitToWidth: new(1), FitToHeight: new(0)}))
}

func (w *writer) table(rows [][]string) {
	for r, row := range rows {
		height := 1
		for c, header := range rows[0] {
			text, l := "", look{boxed: true, bold: r == 0, shaded: r == 0, align: "center"}
			if c < len(row) {
				text = row[c]
			}
			if r > 0 && prose.MatchString(header) {
				l.align = "left"
			}
			w.cell(c, text, l)
			height = max(height, lines(text, w.widths[c]))
		}
		w.endRow(height)
	}
}

// across merges the cells from a column to the table's edge, and gives the lines that the text takes.
func (w *writer) across(column int, text string, l look) int {
	w.cell(column, text, l)
	if last := len(w.widths) - 1; last > column {
		w.check(w.file.MergeCell(w.sheet, w.address(column), w.address(last)))
	}
	return lines(text, floats.Sum(w.widths[column:]))
}

func (w *writer) endRow(lines int) {
	w.check(w.file.SetRowHeight(w.sheet, w.row, float64(lines*lineHeight+5)))
	w.row++
}

func (w *writer) address(column int) string { return string(rune('A'+column)) + strconv.Itoa(w.row) }

var (
	prose  = regexp.MustCompile(`^(Наименование|Физическая|Description)`)
	number = regexp.MustCompile(`^-?\d+(\.\d+)?$`)
	script = regexp.MustCompile(`([_^])\{(.*?)\}|[^_^]+`)
)

func (w *writer) cell(column int, text string, l look) {
	at := w.address(column)
	day, err := time.Parse(time.DateOnly, text)
	switch {
	case text == "":
	case err == nil:
		l.format = "dd.mm.yyyy"
		w.check(w.file.SetCellValue(w.sheet, at, day))
	case number.MatchString(text):
		if _, decimals, ok := strings.Cut(text, "."); ok {
			l.format = "0." + strings.Repeat("0", len(decimals))
		}
		w.check(w.file.SetCellDefault(w.sheet, at, text))
	case strings.Contains(text, "{"):
		w.check(w.file.SetCellRichText(w.sheet, at, runsOf(text)))
	default:
		l.format = "@" // or an edited 1/9 turns into a date
		w.check(w.file.SetCellStr(w.sheet, at, text))
	}
	w.check(w.file.SetCellStyle(w.sheet, at, at, w.style(l)))
}

func runsOf(text string) []excelize.RichTextRun {
	var runs []excelize.RichTextRun
	for _, match := range script.FindAllStringSubmatch(text, -1) {
		run := excelize.RichTextRun{Text: match[0], Font: &excelize.Font{Family: typeface, Size: typeSize}}
		if match[1] != "" {
			run.Text, run.Font.Size = match[2], typeSize+2 // scripts shrink
			run.Font.VertAlign = map[string]string{"^": "superscript", "_": "subscript"}[match[1]]
		}
		runs = append(runs, run)
	}
	return runs
}

func (w *writer) style(l look) int {
	if id, ok := w.styles[l]; ok {
		return id
	}
	style := excelize.Style{
		Font:      &excelize.Font{Family: typeface, Size: typeSize, Bold: l.bold},
		Alignment: &excelize.Alignment{Horizontal: l.align, Vertical: "center", WrapText: true},
	}
	if l.format != "" {
		style.CustomNumFmt = &l.format
	}
	if l.shaded {
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"E7ECF2"}}
	}
	if l.boxed {
		for _, side := range []string{"left", "right", "top", "bottom"} {
			style.Border = append(style.Border, excelize.Border{Type: side, Color: "808080", Style: 1})
		}
	}
	id, err := w.file.NewStyle(&style)
	w.check(err)
	w.styles[l] = id
	return id
}
