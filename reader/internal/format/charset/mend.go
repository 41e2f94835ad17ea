package charset

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"dimchain/reader/grid"
)

// mistake is a way that Russian text gets garbled: its bytes were shown in another code page and saved so.
type mistake struct {
	shownAs *charmap.Charmap
	was     *charmap.Charmap // nil for UTF-8
}

var mistakes = []mistake{
	{charmap.Windows1251, nil},                 // Р—РІРµРЅРѕ
	{charmap.Windows1252, nil},                 // Ð—Ð²ÐµÐ½Ð¾
	{charmap.Windows1252, charmap.Windows1251}, // Çâåíî
	{charmap.Windows1251, charmap.CodePage866}, // a file of DOS opened in Windows
}

// undo gives back as it is a text that the mistake cannot have made.
func (m mistake) undo(text string) string {
	raw := make([]byte, 0, len(text))
	for _, r := range text {
		b, ok := m.shownAs.EncodeRune(r)
		if !ok && r > 0x9F { // Windows shows the few unassigned bytes as control codes
			return text
		} else if !ok {
			b = byte(r)
		}
		raw = append(raw, b)
	}
	if m.was != nil {
		return decodeBytes(m.was, raw)
	}
	if !utf8.Valid(raw) {
		return text
	}
	return string(raw)
}

// telltales are parts of words that nearly every Russian table of sizes has.
var telltales = []string{"вено", "азмер", "оминал", "тклонен", "опуск", "ВЕНО", "АЗМЕР", "ОМИНАЛ"}

func tells(text string) bool {
	for _, part := range telltales {
		if strings.Contains(text, part) {
			return true
		}
	}
	return false
}

// firstTexts picks from the texts at the head of each sheet.
func firstTexts(sheets []grid.Sheet, keep func(string) bool) (texts []string) {
	const rows, cells, longest, enough = 40, 20, 200, 400
	for _, sheet := range sheets {
		for _, row := range sheet.Rows[:min(len(sheet.Rows), rows)] {
			for _, cell := range row.Cells[:min(len(row.Cells), cells)] {
				if len(cell.Text) <= longest && keep(cell.Text) && len(texts) < enough {
					texts = append(texts, cell.Text)
				}
			}
		}
	}
	return texts
}

// Mend restores garbled Russian text in place, where no word of the trade is legible as it stands
// and undoing one mistake brings some out. It reports whether it did.
func Mend(sheets []grid.Sheet) bool {
	texts := firstTexts(sheets, func(text string) bool { return utf8.RuneCountInString(text) < len(text) })
	if tells(strings.Join(texts, " ")) {
		return false
	}
	for _, m := range mistakes {
		for _, text := range texts {
			if tells(m.undo(text)) {
				m.undoAll(sheets)
				return true
			}
		}
	}
	return false
}

// undoAll leaves the names of sheets, by which the annotated workbook finds them.
func (m mistake) undoAll(sheets []grid.Sheet) {
	for _, sheet := range sheets {
		for _, row := range sheet.Rows {
			for i := range row.Cells {
				cell := &row.Cells[i]
				if cell.Text = m.undo(cell.Text); cell.Runs == nil {
					continue
				}
				runs := make([]grid.Run, len(cell.Runs)) // a shared string's runs serve many cells
				cell.Text = ""
				for k, run := range cell.Runs {
					runs[k].Text = m.undo(run.Text)
					runs[k].Script, cell.Text = run.Script, cell.Text+runs[k].Text
				}
				cell.Runs = runs
			}
		}
	}
}

// Lost reports whether letters were saved as question marks, which nothing can undo.
func Lost(sheets []grid.Sheet) bool {
	return len(firstTexts(sheets, func(text string) bool {
		return strings.Contains(text, "????") || strings.Contains(text, "\uFFFD\uFFFD\uFFFD")
	})) > 1
}
