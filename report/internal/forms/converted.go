package forms

import (
	"path/filepath"
	"slices"
	"strconv"

	"dimchain/reader"
	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/locale"
)

// Converted writes each table of a file on a sheet of its own, and a last sheet with all that was
// doubted. The hash is the SHA-256 of the file.
func Converted(p *locale.Printer, path, hash string, file *reader.File) doc.Document {
	w, name := part.Writer{Printer: p}, filepath.Base(path)
	model := newDocument(w.T("converted-title", "file", name))
	sources := map[string]*grid.Sheet{}
	for i := range file.Sheets {
		sources[file.Sheets[i].Name] = &file.Sheets[i]
	}
	notes := doc.Table{Columns: []doc.Column{
		part.TextColumn(w.T("converted-col-table")), part.TextColumn(w.T("converted-col-severity")),
		part.TextColumn(w.T("converted-col-place")), part.TextColumn(w.T("converted-col-message")),
	}}
	notes.Rows = noteRows(w, "", file.Findings)
	loose := looseFindings(file)
	for i := range file.Tables {
		table := &file.Tables[i]
		// A sheet is never named after its chain: the reader gives names such as "Параметры" a meaning.
		s := sheet{Writer: w, name: w.T("converted-sheet", "n", strconv.Itoa(i+1))}
		c := &conversion{sheet: s, doubts: newDoubts(table), table: table, file: name, sources: sources}
		around := loose[""]
		if table.Sheet != "" {
			around = slices.Concat(loose[table.Sheet], around)
		}
		c.convert(around)
		model.Patches = append(model.Patches, c.patch())
		notes.Rows = append(notes.Rows, noteRows(w, s.name, table.Findings)...)
	}
	blocks := []doc.Block{part.Say(w.T("converted-legend")), part.Aside(w.T("converted-source", "file", name, "hash", hash)), notes}
	if len(notes.Rows) == 0 {
		blocks[2] = part.Say(w.T("converted-no-doubts"))
	}
	model.Sections = []doc.Section{{Sheet: w.T("converted-notes"), Blocks: blocks}}
	return model
}

// looseFindings sorts the warnings about cells outside all tables by sheet. Those of a sheet
// without tables may concern any table, and stand under the empty name.
func looseFindings(file *reader.File) map[string][]reader.Finding {
	hasTable := map[string]bool{}
	for i := range file.Tables {
		hasTable[file.Tables[i].Sheet] = true
	}
	loose := map[string][]reader.Finding{}
	for _, f := range file.Findings {
		sheet := f.Sheet
		if !hasTable[sheet] {
			sheet = ""
		}
		if f.Severity == reader.Warning && len(f.Cells) > 0 {
			loose[sheet] = append(loose[sheet], f)
		}
	}
	return loose
}

func noteRows(w part.Writer, sheet string, findings []reader.Finding) (rows [][]doc.Cell) {
	for _, f := range findings {
		rows = append(rows, []doc.Cell{
			part.Words(sheet), {Text: doc.Plain(w.T("severity-" + string(f.Severity))), Tone: tones[f.Severity]},
			part.Words(place(w, f)), part.Words(w.Finding(f)),
		})
	}
	return rows
}

func place(w part.Writer, f reader.Finding) string {
	cells := make([]string, len(f.Cells))
	for i, cell := range f.Cells {
		cells[i] = cell.String()
	}
	return w.Place(f.Sheet, cells)
}

// conversion writes one table.
type conversion struct {
	sheet
	*doubts
	table   *reader.Table
	file    string
	sources map[string]*grid.Sheet
}

// convert takes the warnings about the cells around the table.
func (c *conversion) convert(loose []reader.Finding) {
	var (
		settings values
		rows     []row
		columns  []heading
	)
	switch task := c.table.Task; {
	case task.Chain != nil:
		c.unit = task.Chain.Unit
		settings, rows = c.chainSettings(task.Chain), c.chainRows(task.Chain)
		columns = usedColumns(rows)
	case task.Linkage != nil:
		settings, rows = c.linkage(task.Linkage)
		columns = usedColumns(rows)
	case task.Series != nil && len(task.Series.Steps) > 0:
		settings, rows, columns = c.series(task.Series)
	default:
		c.writeSettings(c.settingRows(values{}, loose))
		c.copyTable()
		return
	}
	columns = append(append(columns, c.unknownColumns(rows)...), headings(reader.ColOriginalText, reader.ColOriginalCell, reader.ColRemarks)...)
	c.writeSettings(c.settingRows(settings, loose))
	c.header(columns)
	for _, r := range append(rows, c.stopRows()...) {
		c.writeRow(columns, r)
	}
	if chain := c.table.Task.Chain; chain != nil {
		c.costTable(chain)
		c.measurementTables(chain)
	}
}
