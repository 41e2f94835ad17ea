package book

// Limit is a bound on the size of a file.
type Limit struct {
	Most    int
	variant string
	unit    int // of the figure in the message
}

const megabyte = 1 << 20

// The limits. Rows and Columns are Excel's own: the annotated workbook could hold no more.
var (
	FileBytes     = Limit{100 * megabyte, "file", megabyte}
	UnpackedBytes = Limit{500 * megabyte, "unpacked", megabyte}
	Cells         = Limit{5_000_000, "cells", 1}
	Sheets        = Limit{10_000, "sheets", 1}
	Rows          = Limit{1 << 20, "rows", 1}
	Columns       = Limit{1 << 14, "columns", 1}
	CellBytes     = Limit{megabyte, "cell-text", megabyte}
)

// Check refuses an amount past the limit.
func (l Limit) Check(amount int) error {
	if amount <= l.Most {
		return nil
	}
	return l.Exceeded()
}

// Exceeded is the refusal that names the limit.
func (l Limit) Exceeded() error {
	return &Refusal{
		Code:    "limit-exceeded",
		Variant: l.variant,
		Numbers: map[string]float64{"limit": float64(l.Most / l.unit)},
	}
}
