// Package chain words a solved dimension chain: a file for each section of its report.
package chain

import (
	"math"
	"strconv"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/measured"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

// Place ties a chain's live formulas to the rest of the workbook.
type Place struct {
	// Index tells the cell names of this chain from those of the others in the file.
	Index int
	// Annotated is true where the columns of [Annotation] stand beside the user's table.
	Annotated bool
	// Guards counts the cells of those columns that watch what no formula can follow.
	Guards int
	// LiveRequirement is true where the closing link's row holds the requirement.
	LiveRequirement bool
}

type builder struct {
	part.Writer
	Place
	r        *calc.Result
	required *calc.Range
	closing  string // the closing link's name
	// decimals shows the links' deviations in full, and fine the closing link's statistics.
	decimals, fine int
}

func newBuilder(w part.Writer, r *calc.Result, place Place) *builder {
	b := &builder{Writer: w, Place: place, r: r, required: r.Chain.Required, closing: w.T("closing-symbol")}
	if c := r.Chain.Closing; c != nil && c.ID != "" {
		b.closing = c.ID
	}
	b.chooseDecimals()
	return b
}

// Build gives the chain's part of the report and its JSON, without a name or a sheet.
func Build(w part.Writer, r *calc.Result, place Place) (part.Part, record.Chain) {
	b := newBuilder(w, r, place)
	made := measured.Build(w, r)
	p := part.Part{Verdict: b.banner(), Lead: b.lead(), Conclusions: append(b.conclusions(), made.Conclusions...)}
	p.Stale = b.staleWarning()
	if advice := b.remedyConclusions(); advice != nil {
		p.Advice = advice[len(advice)-1]
	}
	for _, section := range []func() []doc.Section{
		b.diagram, b.deviations, b.allocation, b.maxMin, b.probabilistic, b.monteCarlo, b.shares,
		b.compensation, b.operating, b.remedies, func() []doc.Section { return made.Sections }, b.audit,
	} {
		p.Sections = append(p.Sections, section()...)
	}
	json := b.record()
	json.Conclusions, json.Capability, json.AsMeasured = p.Conclusions, made.Capability, made.AsMeasured
	p.Table = b.summaryLine()
	p.Table.Audit, p.Table.Months = json.Audit, made.Months
	return p, json
}

func (b *builder) section(key, sheet string, blocks ...doc.Block) []doc.Section {
	return []doc.Section{{Key: key, Title: b.T("section-" + key), Level: 1, Sheet: b.T(sheet), Blocks: blocks}}
}

// name is the workbook name of one of this chain's cells.
func (p Place) name(quantity string) string { return "c" + strconv.Itoa(p.Index) + quantity }

// linkName is the same for a quantity of one link.
func (p Place) linkName(quantity string, link int) string {
	return p.name(quantity) + "_" + strconv.Itoa(link)
}

func ref(name string) string { return "{" + name + "}" }

// column refers to a quantity of the first count links.
func (p Place) column(quantity string, count int) string {
	return "{" + p.linkName(quantity, 0) + ":" + p.linkName(quantity, count-1) + "}"
}

// constant writes a figure for a formula.
func constant(x float64) string {
	if x < 0 {
		return "(-" + constant(-x) + ")"
	}
	return strconv.FormatFloat(math.Abs(x), 'G', 15, 64)
}

// clean keeps binary noise out of a recalculated sum.
func clean(formula string) string { return "ROUND(" + formula + ",10)" }

// live gives a cell its name and, where the chain is a sum, its formula.
func (b *builder) live(cell doc.Cell, name, formula string) doc.Cell {
	cell.Name = name
	if b.r.Linear {
		cell.Formula = formula
		keepExact(cell.Number)
	}
	return cell
}

// keepExact makes sure that a figure shown in full is still shown in full after a finer one is typed.
func keepExact(n *doc.Number) {
	if n != nil && !n.Percent && decimalsOf(n.Value, n.Decimals+1) <= n.Decimals {
		n.Open = true
	}
}

func bold(cells ...doc.Cell) []doc.Cell {
	for i := range cells {
		cells[i].Bold = true
	}
	return cells
}
