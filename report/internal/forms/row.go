package forms

import (
	"slices"
	"strings"

	"dimchain/reader"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

var (
	sizeColumns = []reader.Term{reader.ColNominal, reader.ColUpper, reader.ColLower}
	// chainColumns are in the order of our layout.
	chainColumns = []reader.Term{
		reader.ColID, reader.ColDescription, reader.ColNominal, reader.ColUpper, reader.ColLower, reader.ColClass,
		reader.ColDirection, reader.ColRatio, reader.ColAngle, reader.ColLaw, reader.ColCp, reader.ColAsymmetry,
		reader.ColMaterial, reader.ColExpansion, reader.ColThermal, reader.ColDrift, reader.ColSurface, reader.ColRole,
	}
)

// row is a link, a bar or a step on its way to the sheet.
type row struct {
	origin  *reader.Origin
	cells   map[heading]doc.Cell
	remarks []string
}

func newRow(origin *reader.Origin) row { return row{origin: origin, cells: map[heading]doc.Cell{}} }

func (r *row) set(term reader.Term, cell doc.Cell) { r.cells[heading{term: term}] = cell }

func (r *row) colour(terms []reader.Term, tone doc.Tone) {
	for _, term := range terms {
		cell := r.cells[heading{term: term}]
		cell.Tone = graver(cell.Tone, tone)
		r.set(term, cell)
	}
}

// usedColumns keeps the columns that some row needs. The names and the size are always there.
func usedColumns(rows []row) []heading {
	always := chainColumns[:slices.Index(chainColumns, reader.ColClass)]
	return slices.DeleteFunc(headings(chainColumns...), func(h heading) bool {
		return !slices.Contains(always, h.term) && !slices.ContainsFunc(rows, func(r row) bool {
			return r.cells[h].Text != nil || r.cells[h].Tone != doc.Neutral
		})
	})
}

func (s *sheet) writeRow(columns []heading, r row) {
	const remarksWidth = 70
	r.set(reader.ColRemarks, part.Words(strings.Join(r.remarks, "\n")))
	if len(r.remarks) > 0 {
		s.widen(len(columns)-1, remarksWidth)
	}
	cells := make([]doc.Cell, len(columns))
	for i, h := range columns {
		cells[i] = s.entry(h.term, r.cells[h])
	}
	// Excel shows a long text as #### in a cell that is formatted as text.
	cells[len(cells)-1].Role = doc.Body
	s.add(cells...)
}
