// Package pdf renders a document as a PDF. It is the only package that imports gofpdf.
package pdf

import (
	"errors"

	"dimchain/report/internal/doc"
)

// Render lays the document out on A4 pages.
func Render(d *doc.Document) ([]byte, error) { return nil, errors.ErrUnsupported }
