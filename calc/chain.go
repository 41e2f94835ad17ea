// Package calc holds the model of a dimension chain and the methods that solve it. It does no I/O
// and knows no wording and no cells: what it has to say, it says as a [Notice] with a code.
package calc

import (
	"dimchain/calc/costcurve"
	"dimchain/calc/gearbox"
	"dimchain/calc/linkage"
	"dimchain/calc/spc"
)

// Task is one thing to solve. At most one field is set; a task with none is skipped.
type Task struct {
	Chain   *Chain
	Linkage *linkage.FourBar
	Series  *gearbox.Series
}

// Chain is a closing link as a function of other links: their weighted sum, unless Formula is set
// or the links have angles. All lengths are in Unit.
type Chain struct {
	Name  string
	Unit  Unit
	Links []Link // without the closing link

	Closing  *Closing // nil where the table has no row for it
	Required *Range   // limits of the closing link as sizes; nil where there is no requirement
	Stated   *Stated  // the result that the table claims

	Formula string // the closing link as an expression of link IDs, as typed
	Method  Method
	Way     Way
	T       float64 // the risk coefficient t; 0 means 3
	Service Service
}

// Closing is the closing link's own row.
type Closing struct {
	ID, Description string
	Size            *Size       // nil where the row gives no size
	Measured        []spc.Value // in time order
}

// Stated is a result written in the table, which the audit recomputes.
type Stated struct {
	Size
	// Resolution is the unit of the last digit printed in the deviations, such as 0.01.
	Resolution float64
	// Total is true for a "Total" row, which can only be a result. A closing link's row may be a
	// requirement instead.
	Total bool
}

// Link is one size of a chain.
type Link struct {
	ID, Description string
	Size                   // Nominal ≥ 0: the sign is in Ratio
	Class           string // the ISO 286 class that agrees with the deviations, such as "h14"
	Angular         bool   // the size is in degrees, whatever the chain's unit
	Ratio           float64
	Unknown         Unknown
	Surface         Surface
	Role            Role

	Law       Law
	Cp        float64 // process capability; 0 means 1
	Asymmetry float64 // α: the centre of the law lies α·T/2 above the middle of the field

	Thermal   *Spread // change of the size per °C; outranks Expansion
	Expansion *Spread // coefficient of linear expansion, 1/°C; outranks Material
	Material  string  // as typed; see [FindMaterial]
	Drift     *Spread // change of the size per hour

	Angle *Size  // degrees from the closing link's direction, in a planar chain
	Joint *Joint // set where Size is the float of a pin in a hole

	Costs    []costcurve.Point
	Measured []spc.Value // in time order
}

// Joint is a pin or a screw in a clearance hole.
type Joint struct {
	Hole, Pin Size
}

// Float is the assembly shift that the joint adds: half the largest clearance, either way.
func (j Joint) Float() Size {
	half := max(0, j.Hole.Limits().Max-j.Pin.Limits().Min) / 2
	return Size{Upper: half, Lower: -half}
}

// Service describes the conditions of the operating-tolerance method.
type Service struct {
	Temperature *Range  // °C
	Hours       float64 // service life; 0 where none is given
	P, K        float64 // 0 means t and σ/δ
	Safety      float64 // 0 means 1

	// Components given instead of computed, as deviations from the nominal.
	Technological, Thermal, Ageing *Spread
}

// Unknown says which part of a link's size is to be found.
type Unknown int

// What is unknown about a link.
const (
	Known            Unknown = iota
	UnknownTolerance         // "60 ?"
	UnknownSize              // "?"
)

// Surface decides where an assigned tolerance lies.
type Surface int

// The kinds of size.
const (
	OtherSurface Surface = iota // ±T/2
	Shaft                       // 0/−T
	Hole                        // +T/0
)

// Role is a link's part in reaching the required accuracy.
type Role int

// The roles of a link.
const (
	NoRole    Role = iota
	Balancing      // takes the remainder when tolerances are assigned
	Fitted         // is cut to size at assembly
	Adjusted       // is chosen from a set of shims
)

// Method is the way of reaching the accuracy that the table asks for.
type Method int

// The methods.
const (
	AnyMethod Method = iota
	MaxMin
	Probabilistic
	Selective
)

// Way is a way of assigning tolerances.
type Way int

// The ways.
const (
	AnyWay Way = iota
	EqualTolerances
	OneGrade
	LeastCost
)

// Law is the distribution of a link's size over its field.
type Law int

// The laws.
const (
	Normal Law = iota
	Uniform
	Triangular
	Rayleigh
)

// Verdict says whether a requirement holds. Its value is the word used in JSON.
type Verdict string

// The verdicts.
const (
	Pass              Verdict = "pass"
	PassProbabilistic Verdict = "pass_probabilistic"
	PassCompensated   Verdict = "pass_compensated"
	Fail              Verdict = "fail"
	Unchecked         Verdict = "unchecked"
)

// Limits of one calculation.
const (
	MaxLinks  = 10_000
	MaxTrials = 1_000_000_000
)

// Options tune the calculation. The zero value skips Monte Carlo.
type Options struct {
	Trials  int
	Seed    uint64
	Workers int // goroutines for Monte Carlo; 0 means one per core. The figures do not depend on it
}
