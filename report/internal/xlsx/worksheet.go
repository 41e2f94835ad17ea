package xlsx

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/xlsx/ooxml"
)

var sheetOrder = strings.Fields(`sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection
	protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr
	conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks
	customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF drawingHF picture
	oleObjects controls webPublishItems tableParts extLst`)

const (
	sheetStart = ooxml.Header + `<worksheet xmlns="` + ooxml.Spreadsheet + `" xmlns:r="` + ooxml.Relationships + `">`
	// standardHeight is the points to a row that has no height of its own.
	standardHeight = 15
	fitToPage      = `<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`
)

// worksheet is a sheet whose cells are the user's, open for patches and marks.
type worksheet struct {
	sheet
	outline *ooxml.Outline
	rows    []sheetRow // in rising order
	merges  areaSet
	// made is set on a sheet that was created for a patch.
	made    bool
	patched map[grid.Address]patchCell
	widths  map[int]float64 // the least, in pixels
	marks   map[grid.Address]doc.Tone
}

// sheetRow is split into cells only if it is looked at, and written anew only if it is changed.
type sheetRow struct {
	index          int
	element        ooxml.Element
	cells          []sheetCell // in rising order
	split, changed bool
}

type sheetCell struct {
	col     int
	element ooxml.Element
}

// edit opens the sheet that the document calls by this name; nil if the workbook has none.
func (r *renderer) edit(name string) (*worksheet, error) {
	s, found := r.aliases[name]
	if w := r.edited[name]; w != nil || !found {
		return w, nil
	}
	part, _ := r.parts.Get(s.part)
	return r.open(name, s, part)
}

func (r *renderer) newWorksheet(name string) (*worksheet, error) {
	s, err := r.addSheet(cmp.Or(name, r.words.T("xlsx-sheet")))
	if err != nil {
		return nil, err
	}
	return r.open(name, s, sheetStart+fitToPage+"<sheetData/>"+r.pageSetup(true)+"</worksheet>")
}

func (r *renderer) open(name string, s sheet, part string) (*worksheet, error) {
	outline, err := ooxml.NewOutline(part, sheetOrder)
	if err != nil {
		return nil, err
	}
	w := &worksheet{
		sheet: s, outline: outline, merges: areaSet{},
		patched: map[grid.Address]patchCell{}, widths: map[int]float64{}, marks: map[grid.Address]doc.Tone{},
	}
	if w.rows, err = listRows(outline.Get("sheetData")); err != nil {
		return nil, err
	}
	for e := range outline.Get("mergeCells").Children() {
		if a, ok := parseArea(e.Attr("ref")); ok {
			w.merges.add(a)
		}
	}
	r.edited[name], r.editOrder = w, append(r.editOrder, w)
	return w, nil
}

// listRows keeps a long stretch of empty rows as one row of raw text. No patch reaches that far
// from the cells that it stands beside.
func listRows(data ooxml.Element) (rows []sheetRow, err error) {
	const reach = 20_000
	var stretch strings.Builder
	last, empty := 0, 0
	flush := func() {
		if stretch.Len() > 0 {
			rows = append(rows, sheetRow{index: last, element: ooxml.Element{Raw: stretch.String()}, split: true})
			stretch.Reset()
		}
	}
	for e := range data.Children() {
		index := e.Int("r")
		if index == 0 {
			at, _ := parseAddress(e.Child("c").Attr("r"))
			index = cmp.Or(at.Row, last+1)
		}
		if index <= last {
			return nil, ooxml.ErrMalformed
		}
		if empty++; e.Inner != "" {
			empty = 0
			flush()
		}
		if last = index; empty > reach {
			stretch.WriteString(e.Raw)
		} else {
			rows = append(rows, sheetRow{index: index, element: e})
		}
	}
	flush()
	return rows, nil
}

func (row *sheetRow) splitCells() []sheetCell {
	if row.split {
		return row.cells
	}
	row.split = true
	col := 0
	for e := range row.element.Children() {
		if e.Name != "c" {
			continue
		}
		at, placed := parseAddress(e.Attr("r"))
		if col++; placed {
			col = at.Col
		} else {
			e = e.With("r", grid.Address{Row: row.index, Col: col}.String())
		}
		row.cells = append(row.cells, sheetCell{col, e})
	}
	return row.cells
}

// cell is the element at a place; absent where there is none.
func (w *worksheet) cell(at grid.Address) ooxml.Element {
	i, found := slices.BinarySearchFunc(w.rows, at.Row, func(row sheetRow, index int) int { return row.index - index })
	if !found {
		return ooxml.Element{}
	}
	cells := w.rows[i].splitCells()
	if i, found = slices.BinarySearchFunc(cells, at.Col, func(c sheetCell, col int) int { return c.col - col }); found {
		return cells[i].element
	}
	return ooxml.Element{}
}

func (r *renderer) writeWorksheet(w *worksheet) error {
	places := make([]grid.Address, 0, len(w.patched))
	for at := range w.patched {
		places = append(places, at)
	}
	slices.SortFunc(places, byPlace)
	columns := r.widen(w)
	r.writeRows(w, places, columns)
	w.stretchDimension(places)
	r.writeMarks(w)
	r.writePatchLinks(w, places)
	if err := r.writeValidations(w, places); err != nil {
		return err
	}
	r.parts.Put(w.part, w.outline.String())
	return nil
}

// writeRows merges the patched places, given in rising order, into the rows.
func (r *renderer) writeRows(w *worksheet, places []grid.Address, columns columnWidths) {
	var b ooxml.Buffer
	b.Grow(len(w.outline.Get("sheetData").Inner) + 100*len(places))
	for rows := w.rows; len(rows)+len(places) > 0; {
		var row sheetRow
		if len(rows) > 0 && (len(places) == 0 || rows[0].index <= places[0].Row) {
			row, rows = rows[0], rows[1:]
		} else {
			row = sheetRow{index: places[0].Row, element: ooxml.Own("<row/>")}
		}
		n := 0
		for n < len(places) && places[n].Row == row.index {
			n++
		}
		if n == 0 && !row.changed {
			b.Raw(row.element.Raw)
			continue
		}
		b.Raw(r.patchedRow(w, &row, places[:n], columns))
		places = places[n:]
	}
	w.outline.Fill("sheetData", b.String())
}

func (r *renderer) patchedRow(w *worksheet, row *sheetRow, places []grid.Address, columns columnWidths) string {
	var b ooxml.Buffer
	b.Grow(len(row.element.Inner) + 150*len(places))
	cells, needed := row.splitCells(), 0.0
	for _, at := range places {
		for ; len(cells) > 0 && cells[0].col <= at.Col; cells = cells[1:] {
			if cells[0].col < at.Col {
				b.Raw(cells[0].element.Raw)
			}
		}
		c := w.patched[at].Cell
		l := patchLook(c)
		r.writeCell(&b, w.name, at, c, l)
		needed = max(needed, cellHeight(c, l, columns.of(at.Col)))
	}
	for _, c := range cells {
		b.Raw(c.element.Raw)
	}
	e := row.element.Holding("").With("spans", "").With("r", strconv.Itoa(row.index))
	height := cmp.Or(e.Float("ht"), w.outline.Get("sheetFormatPr").Float("defaultRowHeight"), standardHeight)
	if taller := raised(height, needed); taller != "" {
		e = e.With("ht", taller)
	}
	return e.Holding(b.String()).Raw
}

// raised spells the points that a row needs; nothing if its height in points will do. Not every
// spreadsheet fits rows to their text on loading.
func raised(height, pixels float64) string {
	const tolerated = 6
	if height*pixelsPerPoint >= pixels-tolerated {
		return ""
	}
	return strconv.Itoa(int(min(pixels, tallestRow) / pixelsPerPoint))
}

// stretchDimension keeps the stated extent true, for readers that trust it.
func (w *worksheet) stretchDimension(places []grid.Address) {
	dimension := w.outline.Get("dimension")
	a, stated := parseArea(dimension.Attr("ref"))
	if !stated {
		return
	}
	for _, at := range places {
		a.From = grid.Address{Row: min(a.From.Row, at.Row), Col: min(a.From.Col, at.Col)}
		a.To = grid.Address{Row: max(a.To.Row, at.Row), Col: max(a.To.Col, at.Col)}
	}
	w.outline.Set(dimension.With("ref", areaText(a)))
}

// setList gives a child of the sheet these items. Excel refuses such a child if it is empty.
func (w *worksheet) setList(name string, items []string) {
	if len(items) == 0 {
		w.outline.Remove(name)
		return
	}
	list := w.outline.Fill(name, strings.Join(items, ""))
	w.outline.Set(list.With("count", ""))
}

func (w *worksheet) list(name string) []string {
	var items []string
	for e := range w.outline.Get(name).Children() {
		items = append(items, e.Raw)
	}
	return items
}
