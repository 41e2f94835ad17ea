package forms

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/BurntSushi/toml"

	"dimchain/reader"
	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
	"dimchain/templates"
)

// kind is a blank as templates.Blanks describes it.
type kind struct {
	Name         string
	Settings     []reader.Term
	Preset       map[reader.Term]reader.Term
	Columns      []reader.Term
	Closing      bool
	Rows         int
	Descriptions []reader.Term
	Second       string
}

type catalogue struct {
	Title []reader.Term
	Kinds []kind `toml:"kind"`
}

var blanks = sync.OnceValue(func() (c catalogue) {
	if err := toml.Unmarshal(templates.Blanks, &c); err != nil {
		panic(err) // embedded, so any test of blanks finds it
	}
	return c
})

// Kinds lists the names of the blanks.
func Kinds() []string {
	var names []string
	for _, k := range blanks().Kinds {
		names = append(names, k.Name)
	}
	return names
}

// Blank is an empty workbook of a kind. It reports false for a kind that there is not.
func Blank(p *locale.Printer, name string) (doc.Document, bool) {
	at := slices.Index(Kinds(), name)
	if at < 0 {
		return doc.Document{}, false
	}
	k := blanks().Kinds[at]
	title := p.T("blank-title-" + name)
	s := blankSheet{sheet{Writer: part.Writer{Printer: p}, name: p.T("blank-sheet")}, k}
	how := instructions(s.name, title, p.T("blank-how-"+name))
	s.rows = make([][]doc.Cell, len(how.Rows)+1)
	for _, term := range slices.Concat(blanks().Title, k.Settings) {
		s.setting(s.label(term, ""), s.prompt(term, s.word(k.Preset[term])))
	}
	s.mainTable()
	model := newDocument(title)
	model.Patches = []doc.Patch{s.patch()}
	if k.Second != "" {
		second := blankSheet{sheet{Writer: s.Writer, name: p.T("blank-sheet-" + k.Second)}, k}
		second.secondTable()
		model.Patches = append(model.Patches, second.patch())
	}
	model.Patches = append(model.Patches, how)
	return model, true
}

type blankSheet struct {
	sheet
	kind kind
}

// instructions are not an input, or the reader would take their last line for the chain's name.
// Each line has a cell, since text runs on over the empty cells beside it but does not wrap.
func instructions(sheet, title, text string) doc.Patch {
	rows := [][]doc.Cell{{{Text: doc.Plain(title), Role: doc.Heading}}}
	for line := range strings.SplitSeq(text, "\n") {
		rows = append(rows, []doc.Cell{part.Words(line)})
	}
	return doc.Patch{Sheet: sheet, At: grid.Address{Row: 1, Col: 1}, Rows: rows}
}

func (s *blankSheet) prompt(term reader.Term, cell doc.Cell) doc.Cell {
	cell = s.entry(term, cell)
	switch {
	case term == "":
		cell.Hint = s.T("blank-hint-measured")
	case term == reader.ColSize && s.kind.Name == "shift", term == reader.ColDirection && s.kind.Name == "planar":
		cell.Hint = s.T("blank-hint-" + string(term) + "-" + s.kind.Name)
	default:
		cell.Hint = s.T("blank-hint-" + string(term))
	}
	return cell
}

func (s *blankSheet) linkName(i int) string { return s.T("blank-link", "n", strconv.Itoa(i)) }

// emptyTable adds a table whose rows hold only what given says of them.
func (s *blankSheet) emptyTable(columns []heading, rows int, given func(row int) map[reader.Term]doc.Cell) {
	s.header(columns)
	for i := range rows {
		cells, row := given(i), make([]doc.Cell, len(columns))
		for j, c := range columns {
			row[j] = s.prompt(c.term, cells[c.term])
		}
		s.add(row...)
	}
}

func (s *blankSheet) mainTable() {
	k := s.kind
	columns, groups := headings(k.Columns...), 0
	for i := range columns {
		if columns[i].term == reader.ColGearGroup {
			groups++
			columns[i].suffix = strconv.Itoa(groups)
		}
	}
	first := 1
	if k.Closing {
		first = 0
	}
	s.emptyTable(columns, k.Rows+len(k.Descriptions)+1-first, func(row int) map[reader.Term]doc.Cell {
		n := first + row
		cells := map[reader.Term]doc.Cell{reader.ColID: part.Words(s.linkName(n)), reader.ColStep: s.Count(n)}
		switch {
		case n == 0:
			cells[reader.ColDirection] = s.word(reader.WordClosing)
		case n <= len(k.Descriptions):
			cells[reader.ColID], cells[reader.ColDescription] = part.Words("l"+strconv.Itoa(n)), s.word(k.Descriptions[n-1])
		}
		return cells
	})
}

// secondTable holds the costs, a row for each point, or the measurements, a column for each link.
func (s *blankSheet) secondTable() {
	const costPoints, measurements = 40, 125
	nothing := func(int) map[reader.Term]doc.Cell { return nil }
	if s.kind.Second == "cost" {
		s.emptyTable(headings(reader.ColID, reader.ColCostTolerance, reader.ColCost), costPoints, nothing)
		return
	}
	columns := headings(reader.ColDate, reader.ColSubgroup)
	for i := 1; i <= s.kind.Rows; i++ {
		columns = append(columns, heading{suffix: s.linkName(i)})
	}
	s.emptyTable(columns, measurements, nothing)
}
