package forms

import (
	"slices"
	"strings"

	"dimchain/reader"
	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

var tones = map[reader.Severity]doc.Tone{reader.Error: doc.Bad, reader.Warning: doc.Caution, reader.Note: doc.Accent}

// graver gives the tone of the more serious finding.
func graver(a, b doc.Tone) doc.Tone {
	order := []doc.Tone{doc.Neutral, doc.Accent, doc.Caution, doc.Bad}
	return order[max(slices.Index(order, a), slices.Index(order, b))]
}

// doubt is a finding, with the count of its cells that the converted sheet does not yet show.
type doubt struct {
	reader.Finding
	unshown  int
	wordedAt string // the link in whose row the message stands
}

type sourceCell struct {
	sheet string
	at    grid.Address
}

// doubts keeps account of a table's findings, so that none is lost on the way.
type doubts struct {
	all    []*doubt
	byCell map[sourceCell][]*doubt
}

func newDoubts(table *reader.Table) *doubts {
	d := &doubts{byCell: map[sourceCell][]*doubt{}}
	for _, f := range table.Findings {
		one := &doubt{Finding: f, unshown: max(1, len(f.Cells))}
		d.all = append(d.all, one)
		for _, at := range f.Cells {
			d.byCell[sourceCell{f.Sheet, at}] = append(d.byCell[sourceCell{f.Sheet, at}], one)
		}
	}
	return d
}

// left lists the findings of a severity that have cells not shown.
func (d *doubts) left(severity reader.Severity) (findings []reader.Finding) {
	for _, one := range d.all {
		if one.Severity == severity && one.unshown > 0 {
			findings = append(findings, one.Finding)
		}
	}
	return findings
}

// find gives the first finding with the code, or nil.
func (d *doubts) find(code string) *doubt {
	if i := slices.IndexFunc(d.all, func(one *doubt) bool { return one.Code == code }); i >= 0 {
		return d.all[i]
	}
	return nil
}

// toFill marks a cell that the user must fill. The reader takes its text for a figure that it
// cannot read, so the row is neither passed over as a note nor solved.
func (c *conversion) toFill() doc.Cell {
	return doc.Cell{Text: doc.Plain(c.T("converted-fill")), Tone: doc.Bad, Bold: true}
}

// isSizePart is true for the columns of the original that we write as nominal and deviations.
func isSizePart(term reader.Term) bool {
	return !slices.Contains(chainColumns, term) || slices.Contains(sizeColumns, term) || term == reader.ColClass
}

// annotate puts the original and the findings about it beside a row, and marks the cells in doubt.
func (c *conversion) annotate(r *row) {
	o := r.origin
	r.set(reader.ColOriginalText, part.Words(o.Text))
	r.set(reader.ColOriginalCell, part.Words(strings.TrimPrefix(c.table.Sheet+"!"+o.At.String(), "!")))
	for _, cell := range originCells(o) {
		for _, d := range c.byCell[sourceCell{c.table.Sheet, cell.at}] {
			c.mark(r, d, cell.term)
		}
	}
}

type originCell struct {
	term reader.Term
	at   grid.Address
}

// originCells lists each cell of a link once, in the order of the original.
func originCells(o *reader.Origin) []originCell {
	cells := []originCell{{reader.ColNominal, o.At}}
	for term, at := range o.Cells {
		if at == o.At && term == reader.ColActualSpeed {
			cells[0].term = term
		} else if at != o.At {
			cells = append(cells, originCell{term, at})
		}
	}
	slices.SortFunc(cells, func(a, b originCell) int { return a.at.Row + a.at.Col - b.at.Row - b.at.Col })
	return cells
}

// mark shows one finding about the cell of a column.
func (c *conversion) mark(r *row, d *doubt, term reader.Term) {
	columns := []reader.Term{term}
	switch {
	case term == reader.ColActualSpeed || term == reader.ColStandardSpeed:
	case d.Code == "lower-as-magnitude" || d.Code == "lower-positive":
		columns[0] = reader.ColLower
	case isSizePart(term) && (strings.HasPrefix(d.Code, "direction-") || d.Code == "closing-twice"):
		columns[0] = reader.ColDirection
	case isSizePart(term):
		columns = sizeColumns
	}
	switch {
	case d.Severity != reader.Error:
		d.unshown--
		r.colour(columns, tones[d.Severity])
	case len(columns) == 1:
		d.unshown--
		r.set(columns[0], c.toFill())
	case r.origin.BadSize || d.Code == "more-alike" && r.origin.NoDirection:
		d.unshown--
	}
	c.remark(r, d)
}

// remark words a finding in the first row that it concerns, and points there from the others.
func (c *conversion) remark(r *row, d *doubt) {
	switch d.wordedAt {
	case "":
		d.wordedAt = r.origin.ID
		r.remarks = append(r.remarks, c.Finding(d.Finding))
	case r.origin.ID:
	default:
		if see := c.T("converted-see", "link", d.wordedAt); !slices.Contains(r.remarks, see) {
			r.remarks = append(r.remarks, see)
		}
	}
}

// stopRows keep a table unsolved for each error that no cell of ours stands for.
func (c *conversion) stopRows() (rows []row) {
	for _, f := range c.left(reader.Error) {
		r := newRow(nil)
		for _, term := range []reader.Term{reader.ColID, reader.ColStep} {
			r.set(term, doc.Cell{Text: doc.Plain(c.T("converted-stop")), Tone: doc.Bad})
		}
		for _, term := range []reader.Term{reader.ColNominal, reader.ColActualSpeed} {
			r.set(term, c.toFill())
		}
		r.set(reader.ColOriginalCell, part.Words(place(c.Writer, f)))
		r.remarks = []string{c.Finding(f), c.T("converted-stop-remark")}
		rows = append(rows, r)
	}
	return rows
}
