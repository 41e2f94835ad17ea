package doc

// Table has a header that repeats on every page. With no titles in Columns it has no header, as a
// title block has none.
type Table struct {
	Caption string
	Columns []Column
	Rows    [][]Cell
}

// Column widths are found from the content: figures never wrap, and text shares what is left.
type Column struct {
	Title Text
	Align Align
}

// Align places text in a cell, or against the point of a label.
type Align uint8

// The alignments.
const (
	Left Align = iota
	Centre
	Right
)

// Cell is shown as Text in the PDF. The workbook stores Number where there is one, else Text,
// which is never taken for a formula.
type Cell struct {
	Text   Text
	Number *Number
	Bold   bool
	Tone   Tone
	// Link is a path relative to the document, with forward slashes and no escaping.
	Link string

	// Formula makes the workbook cell live, with Number or else Text as its cached value. It is
	// written without "=". {name} stands for the cell of that Name anywhere in the workbook, and
	// {first:last} for a range. A Patch may also use A1 addresses of its own sheet. Braces inside
	// string literals are plain characters.
	Formula string
	Name    string

	// The rest applies in a Patch only.
	Role    Role
	Choices []string // a drop-down list, which does not forbid other values
	Hint    string   // shown while the cell is selected
}

// Role is the look of a cell in a Patch.
type Role uint8

// The roles.
const (
	Bare    Role = iota // no frame and no wrapping
	Header              // bold, filled, framed, wrapped
	Body                // framed, wrapped
	Typed               // as Body, and formatted as text so that Excel makes no date of "1-2"
	Heading             // large and bold
)

// Number is a value with the way to show it.
type Number struct {
	Value    float64
	Decimals int  // negative for as many as the value needs
	Open     bool // up to two more decimals are shown where an edit brings them
	Signed   bool // + before a positive value, and a bare 0
	Percent  bool // 0.25 is shown as 25 %
	Date     bool // days from 1899-12-30
}
