package reader

import (
	"errors"

	"dimchain/calc"
	"dimchain/reader/internal/notation"
)

// Designation is a size such as 25K7, or a fit such as 25H7/g6, in millimetres.
type Designation struct {
	Size  calc.Size // the hole of a fit
	Class string
	// Mate is the shaft of a fit, nil for a single size.
	Mate      *calc.Size
	MateClass string
	Findings  []Finding // one of severity Error where the text cannot be read
}

// ParseDesignation reads a size or a fit as typed on a command line.
func ParseDesignation(text string) Designation {
	var d Designation
	var n findings
	place := quote("text", text)
	adopt := func(size notation.Size) (calc.Size, string) {
		if reportDoubt(&n, size, place, notation.Millimetre); size.Doubt == notation.ClassMismatch {
			return size.Size, ""
		}
		return size.Size, size.Class
	}
	size, err := notation.ParseSize(text, inMillimetres)
	if err != nil {
		hole, shaft, fitErr := notation.ParseFit(text, inMillimetres)
		if fitErr == nil {
			d.Mate = new(calc.Size)
			*d.Mate, d.MateClass = adopt(shaft)
		}
		if !errors.Is(fitErr, notation.BadSyntax) {
			size, err = hole, fitErr
		}
	}
	var fault notation.Fault
	switch {
	case errors.As(err, &fault) && fault == notation.Reversed:
		n.fail("limits-reversed/text", place)
	case err != nil:
		n.fail("bad-size/"+string(fault), place)
	case size.Form != notation.Toleranced && size.Form != notation.Limits || size.Angular || size.Nominal < 0:
		n.fail("bad-size/designation", place)
	default:
		d.Size, d.Class = adopt(size)
	}
	d.Findings = n.list
	return d
}
