// Package xlsx renders a document as a workbook.
//
// excelize opens the user's workbook, keeps its list of sheets, names and settings, and saves them.
// The content of sheets, styles and charts is written straight into the package, because excelize
//   - types the cached value of a formula as text, so a viewer shows no figures;
//   - rebuilds every sheet that it reads, losing embedded objects and allocating a row for each
//     one up to the last;
//   - panics on a workbook without styles;
//   - spends longer on styles and charts than the whole job for a file may take.
package xlsx

import (
	"fmt"

	"dimchain/report/internal/doc"
	"dimchain/report/locale"
)

// Render writes the workbook. It may be called concurrently, and equal documents give equal bytes.
func Render(d *doc.Document) ([]byte, error) {
	if d.Source != nil && d.Source.Workbook != nil {
		out, err := render(d, reopen)
		// With no cells to write out instead, going on would pass off an empty workbook as the user's.
		if err == nil || len(d.Source.Sheets) == 0 {
			return out, err
		}
	}
	return render(d, create)
}

// renderer holds the state of one call.
type renderer struct {
	*book
	doc     *doc.Document
	words   *locale.Printer
	styles  *styles
	anchors anchors
	// edited holds the sheets that take patches and marks, by the name that the document uses.
	edited                  map[string]*worksheet
	editOrder               []*worksheet
	data, lists             store
	logoPart                string
	blankStrings            map[int]bool
	ownedSheets, ownedAreas int
}

func render(d *doc.Document, start func(*doc.Document) (*book, error)) (out []byte, err error) {
	defer func() {
		if fault := recover(); fault != nil {
			out, err = nil, fmt.Errorf("write workbook: %v", fault)
		}
	}()
	b, err := start(d)
	if err != nil {
		return nil, fmt.Errorf("open workbook: %w", err)
	}
	defer b.file.Close()
	r := &renderer{book: b, doc: d, words: locale.For(d.Language), anchors: anchors{}, edited: map[string]*worksheet{}}
	r.data = store{title: "xlsx-data", owned: true}
	r.lists = store{title: "xlsx-lists"}
	for _, step := range []func() error{r.loadStyles, r.removeOwned, r.writeOutSource, r.compose} {
		if err := step(); err != nil {
			return nil, fmt.Errorf("write workbook: %w", err)
		}
	}
	return r.save(r.styles.String())
}

// compose places everything before it writes anything, since a formula may name a later cell.
func (r *renderer) compose() error {
	if err := r.placePatches(); err != nil {
		return err
	}
	if err := r.placeMarks(); err != nil {
		return err
	}
	pages, err := r.placeSections()
	if err != nil {
		return err
	}
	if len(r.sheets) == 0 {
		if _, err := r.newWorksheet(r.doc.Title); err != nil {
			return err
		}
	}
	for _, w := range r.editOrder {
		if err := r.writeWorksheet(w); err != nil {
			return err
		}
	}
	for _, p := range pages {
		if err := r.writePage(p); err != nil {
			return err
		}
	}
	r.writeStore(&r.data)
	r.writeStore(&r.lists)
	return nil
}
