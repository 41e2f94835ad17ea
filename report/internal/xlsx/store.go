package xlsx

import (
	"github.com/xuri/excelize/v2"

	"dimchain/reader/grid"
	"dimchain/report/internal/xlsx/ooxml"
)

// store is a hidden sheet for the data of charts and long lists, made when it is first needed.
// Each series takes a row, so that it can be written as soon as it comes.
type store struct {
	title string // a message id
	owned bool
	sheet
	rows ooxml.Buffer
	used int
}

func (r *renderer) openStore(s *store) (err error) {
	if s.name != "" {
		return nil
	}
	if s.sheet, err = r.addSheet(r.words.T(s.title)); err != nil {
		return err
	}
	if r.hide(s.sheet); s.owned {
		r.ownSheet(s.sheet)
	}
	return nil
}

// Numbers stores figures, of which an empty one is a gap, and returns their reference.
func (s *store) Numbers(figures []string) string {
	return s.add(figures, func(figure string) { s.rows.Raw("><v>", figure, "</v></c>") })
}

// Texts stores words and returns their reference.
func (s *store) Texts(texts []string) string {
	return s.add(texts, func(text string) {
		writeCharacters(s.rows.Raw(` t="inlineStr"><is>`), ooxml.Clip(text, excelize.TotalCellChars)).Raw("</is></c>")
	})
}

// add lays values along a row, or down a column where a row is too short for them.
func (s *store) add(values []string, finishCell func(string)) string {
	perRow := max(len(values), 1)
	if perRow > excelize.MaxColumns {
		perRow = 1
	}
	values = values[:min(len(values), perRow*(excelize.TotalRows-s.used))]
	first := grid.Address{Row: s.used + 1, Col: 1}
	for ; len(values) > 0; values = values[perRow:] {
		s.used++
		s.rows.Raw(`<row r="`).Int(s.used).Raw(`">`)
		for i, value := range values[:perRow] {
			if value != "" {
				writeAddress(s.rows.Raw(`<c r="`), grid.Address{Row: s.used, Col: i + 1}).Raw(`"`)
				finishCell(value)
			}
		}
		s.rows.Raw("</row>")
	}
	s.used = max(s.used, first.Row)
	return absolute(s.name, grid.Area{From: first, To: grid.Address{Row: s.used, Col: perRow}})
}

func (r *renderer) writeStore(s *store) {
	if s.name != "" {
		r.parts.Put(s.part, sheetStart+"<sheetData>"+s.rows.String()+"</sheetData></worksheet>")
	}
}
