// Package pdf renders a document as a PDF. It is the only package that imports gofpdf.
//
// Each block is measured and cut into strips (a line, a table row, a figure), flow puts the strips
// on pages, and surface writes them. Lengths are in millimetres with y running down the page; type
// sizes are in points.
package pdf

import (
	"fmt"

	"dimchain/report/internal/doc"
)

// Render lays the document out on A4 pages. The same document always gives the same bytes. It is
// safe to call from several goroutines.
func Render(d *doc.Document) (file []byte, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			file, err = nil, fmt.Errorf("pdf: %v", cause)
		}
	}()
	f := newFlow(d)
	if err := f.letterhead(d); err != nil {
		return nil, fmt.Errorf("pdf: %w", err)
	}
	for _, s := range d.Sections {
		if !s.WorkbookOnly {
			f.section(s)
		}
	}
	f.settle()
	f.footers(d)
	return f.finish()
}

func (f *flow) section(s doc.Section) {
	if s.NewPage {
		f.breakPage()
	}
	if s.Title != "" {
		f.heading(s.Title, s.Level)
	}
	for _, b := range s.Blocks {
		f.block(b)
	}
}

func (f *flow) block(block doc.Block) {
	switch b := block.(type) {
	case doc.Paragraph:
		f.paragraph(b)
	case doc.Banner:
		f.banner(b)
	case doc.List:
		f.list(b)
	case doc.Equation:
		f.equation(b)
	case doc.Signatures:
		f.signatures(b)
	case doc.Table:
		f.table(b)
	case doc.Chart:
		f.chart(b)
	case doc.Drawing:
		f.drawing(b)
	default:
		panic(fmt.Sprintf("unknown block %T", block))
	}
}
