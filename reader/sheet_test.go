package reader

import (
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"
)

func TestStruckTextIsLeftOut(t *testing.T) {
	workbook := excelize.NewFile()
	defer workbook.Close()
	struck := &excelize.Font{Strike: true}
	style, _ := workbook.NewStyle(&excelize.Style{Font: struck})
	for at, row := range map[string][]string{"A1": {"Звено", "Размер", "Знак"}, "A2": {"A1", "", "+"}, "A3": {"A3", "5±1", "+"}, "A4": {"A2", "49-0,1", "-"}} {
		_ = workbook.SetSheetRow("Sheet1", at, &row)
	}
	_ = workbook.SetCellRichText("Sheet1", "B2", []excelize.RichTextRun{{Text: "52", Font: struck}, {Text: "50+0,2"}})
	_ = workbook.SetCellStyle("Sheet1", "A3", "C3", style)
	saved, err := workbook.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	const page = `<table><tr><td>Звено<td>Размер<td>Знак<tr><td>A1<td><s>52</s>50+0,2<td>+
		<tr style="text-decoration: line-through"><td>A3<td>5±1<td>+<tr><td>A2<td>49-0,1<td>-</table>`
	for format, data := range map[string][]byte{"xlsx": saved.Bytes(), "html": []byte(page)} {
		if file := Read(data, nil); chains(file) != pair || said(file) != "warning struck-out B2 A3 B3 C3" {
			t.Errorf("%s gives %q and %q", format, chains(file), said(file))
		}
	}
}

func TestGarbledRussian(t *testing.T) {
	text := strings.ReplaceAll(pairTable, "|", ";")
	windows, _ := charmap.Windows1251.NewEncoder().String(text)
	for name, c := range map[string]struct {
		bytes   string
		shownAs *charmap.Charmap
	}{"UTF-8 as Windows-1251": {text, charmap.Windows1251}, "Windows-1251 as Western": {windows, charmap.Windows1252}} {
		garbled, _ := c.shownAs.NewDecoder().String(c.bytes)
		if file := Read([]byte(garbled), nil); chains(file) != pair || said(file) != "note encoding-guessed/mended" {
			t.Errorf("%s gives %q and %q", name, chains(file), said(file))
		}
	}
	if got := said(Read([]byte("?????;??????\nA1;50+0,2"), nil)); got != "error no-table/garbled" {
		t.Errorf("lost letters give %q", got)
	}
}
