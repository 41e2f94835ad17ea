// Package xlsx renders a document as a workbook.
package xlsx

import (
	"errors"

	"dimchain/report/internal/doc"
)

// Render writes the workbook.
func Render(d *doc.Document) ([]byte, error) { return nil, errors.ErrUnsupported }
