package formula

import "fmt"

// Kind names a fault or a doubt. It is the key of the message in the user's language.
type Kind string

// Faults of the text.
const (
	kindEmpty           Kind = "empty"
	kindCharacter       Kind = "character"
	kindNumber          Kind = "number"
	kindUnknownName     Kind = "unknown-name"
	kindUnknownFunction Kind = "unknown-function"
	kindAmbiguousName   Kind = "ambiguous-name"
	kindEquals          Kind = "equals"
	kindSyntax          Kind = "syntax"
	kindOperand         Kind = "operand"
	kindOperator        Kind = "operator"
	kindUnclosed        Kind = "unclosed"
	kindUnopened        Kind = "unopened"
	kindArguments       Kind = "arguments"
	kindComma           Kind = "comma"
	kindAmbiguous       Kind = "ambiguous"
	kindTooDeep         Kind = "too-deep"
	kindTooLong         Kind = "too-long"
	kindConstant        Kind = "constant"
	kindNoLinks         Kind = "no-links"
)

// Faults at a point of the fields.
const (
	kindDivision  Kind = "division"
	kindRoot      Kind = "root"
	kindLogarithm Kind = "logarithm"
	kindArc       Kind = "arc"
	kindTangent   Kind = "tangent"
	kindUnbounded Kind = "unbounded"
)

// Doubts.
const (
	kindCase      Kind = "case"
	kindAsDegrees Kind = "as-degrees"
	kindAsRadians Kind = "as-radians"
	kindNotAngle  Kind = "not-angle"
	kindRadians   Kind = "radians"
)

// Error points at a place in a formula.
type Error struct {
	Kind       Kind
	Position   int       // in runes, from 1
	Token      string    // the text there
	Suggestion string    // what may have been meant, if anything
	At         []float64 // sizes within the fields at which the formula is undefined
}

func (e *Error) Error() string {
	return fmt.Sprintf("formula: %s at position %d (%q)", e.Kind, e.Position, e.Token)
}

// place is a piece of the formula's text. A computed constant has none.
type place struct {
	position int
	text     string
}

func (p place) error(kind Kind) *Error {
	return &Error{Kind: kind, Position: max(p.position, 1), Token: p.text}
}

func (p place) suggest(kind Kind, suggestion string) *Error {
	e := p.error(kind)
	e.Suggestion = suggestion
	return e
}
