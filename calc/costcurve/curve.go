package costcurve

import "math"

// Form is the shape of a curve of cost Q against tolerance δ.
type Form string

// The forms that are fitted, in the order of Fits.Curves.
const (
	Power       Form = "power"       // Q = a + b·δᶜ
	Exponential Form = "exponential" // Q = a + b·e^(cδ)
	Logarithmic Form = "logarithmic" // Q = a + b·ln(δ + c)
)

// Curve is a cost that falls as the tolerance widens, and ever more slowly.
type Curve struct {
	Form    Form
	A, B, C float64
	Error   float64 // √(SSE/n) over the points it was fitted to
}

// Cost is meant for tolerances within the range of the fitted points.
func (c Curve) Cost(tolerance float64) float64 { return c.A + c.B*c.Form.basis(tolerance, c.C) }

func (f Form) basis(tolerance, c float64) float64 {
	switch f {
	case Power:
		return math.Pow(tolerance, c)
	case Exponential:
		return math.Exp(c * tolerance)
	default:
		return math.Log(tolerance + c)
	}
}

// saving is −dQ/dδ.
func (c Curve) saving(tolerance float64) float64 {
	switch c.Form {
	case Power:
		return -c.B * c.C * math.Pow(tolerance, c.C-1)
	case Exponential:
		return -c.B * c.C * math.Exp(c.C*tolerance)
	default:
		return -c.B / (tolerance + c.C)
	}
}
