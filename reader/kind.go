package reader

import (
	"slices"

	"dimchain/reader/internal/notation"
)

type tableKind int

const (
	noTable tableKind = iota
	linksTable
	costTable
	measuredTable
	seriesTable
)

// countSizes counts the sampled lines with a size in a column, and those whose size has a tolerance.
func countSizes(sample []line, c *column) (sizes, toleranced int) {
	for _, l := range sample {
		if cell, ok := l.cell(c.index); ok && figure(cell) {
			sizes++
			if size, err := notation.ParseSize(notation.Marked(cell), inMillimetres); err == nil && size.Form != notation.Bare {
				toleranced++
			}
		}
	}
	return sizes, toleranced
}

var inMillimetres = notation.Units{Typed: notation.Millimetre, Wanted: notation.Millimetre}

func (r *reading) kindOf(b *block, sample []line) tableKind {
	hasCost := slices.ContainsFunc(b.columns, func(c column) bool { return c.term == ColCost })
	hasTolerance := slices.ContainsFunc(b.columns, func(c column) bool { return c.term == ColTolerance || c.term == colFullTolerance })
	switch {
	case b.has(ColActualSpeed) && b.has(ColStandardSpeed), b.has(ColActualSpeed, ColStandardSpeed) && b.has(ColStep, ColGearGroup):
		return seriesTable
	case hasCost && hasTolerance && !b.has(sizeTerms...):
		return costTable
	case !b.page.turned && r.holdsMeasurements(b, sample):
		return measuredTable
	case len(b.columns) <= mostColumns && holdsLinks(b, sample) && !r.statesRequirement(b, sample):
		return linksTable
	}
	return noTable
}

func (r *reading) holdsMeasurements(b *block, sample []line) bool {
	// An inspector's log may repeat the drawing's size beside the measured one.
	log := b.has(ColDate) && b.has(colValue) && b.has(ColNominal, ColSize)
	if len(sample) == 0 || b.has(ColDirection) || b.has(ColNominal) && !log {
		return false
	}
	if size := b.find(ColSize, colValue); size != nil && !log {
		if _, toleranced := countSizes(sample, size); toleranced > 0 || b.has(deviationTerms...) {
			return false
		}
	}
	first := sample[0]
	date := b.field(first, b.find(ColDate))
	figures := 0
	for _, cell := range first.cells {
		if figure(cell) && (!date.filled || cell.Col != date.Col) {
			figures++
		}
	}
	switch {
	case figures == 0 || r.setting(first.cells[0]).exact() && !b.has(ColID):
		return false
	case b.page.measured:
		return b.numbered || !slices.ContainsFunc(b.header[0].cells, figure)
	case b.has(ColDate):
		_, isDate := notation.ParseDate(date.Text)
		return isDate || date.filled && figure(date.Cell)
	}
	return b.has(ColSubgroup) && len(b.columns) > 1
}

// holdsLinks asks for more proof from the cells the less the header says.
func holdsLinks(b *block, sample []line) bool {
	known := 0
	for _, c := range b.columns {
		if c.exact() && (!c.short || c.is(ColID, ColUpper, ColLower) && c.title != "+") {
			known++
		}
	}
	least := 1
	if b.page.turned {
		least = 2
	} else if known >= 2 && (b.has(ColSize, ColNominal) || b.has(colDimension) && b.has(deviationTerms...)) {
		return true
	}
	beside := b.has(deviationTerms...) || b.has(ColDirection, ColRatio)
	for i := range b.columns {
		c := &b.columns[i]
		sizes, toleranced := countSizes(sample, c)
		switch {
		case sizes < least:
		case slices.Contains(sizeTerms, c.term) && (!c.loose && len(b.columns) > 1 || toleranced >= least || beside),
			c.is(colValue) && (beside || toleranced >= least),
			c.is(ColMin, ColMax) && b.has(ColMin) && b.has(ColMax) && len(b.columns) > 2,
			c.is(colHole) && b.has(colPin),
			c.is(deviationTerms...) && known >= 2,
			c.term == "" && toleranced >= least && b.has(ColID) && b.has(ColDirection, ColRatio):
			return true
		}
	}
	return false
}
