package spc

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// FewValues is the count below which the indices are only a rough guide.
const FewValues = 25

// Study is the capability of one characteristic.
type Study struct {
	N              int
	Mean, Min, Max float64
	// SigmaWithin is R̄/d₂, or MR̄/1.128 without subgroups; SigmaOverall is the sample deviation.
	// Both are 0 for a single value.
	SigmaWithin, SigmaOverall float64
	// An index is nil where its σ is 0 or a limit that it needs is open.
	Cp, Cpk, Pp, Ppk *Index

	OutOfLimits int
	// ExpectedOutside is the share beyond the limits under a normal law with the overall σ.
	ExpectedOutside float64
	// Skewed is true where the values lean to one side too far for a normal law.
	Skewed bool

	Charts Charts
}

// Index is a capability index with its 95 % confidence interval.
type Index struct {
	Value, Low, High float64
}

// Analyse studies the values against their limits; an infinite limit is open. A value exactly on a
// limit is inside it.
func Analyse(values []Value, lower, upper float64) Study {
	if len(values) == 0 {
		return Study{}
	}
	s := describe(values)
	for _, v := range values {
		if exceeds(lower, v.Size) || exceeds(v.Size, upper) {
			s.OutOfLimits++
		}
	}
	s.ExpectedOutside = float64(s.OutOfLimits) / float64(s.N)
	if s.SigmaOverall > 0 {
		s.ExpectedOutside = distuv.UnitNormal.CDF((lower-s.Mean)/s.SigmaOverall) + distuv.UnitNormal.CDF((s.Mean-upper)/s.SigmaOverall)
	}
	var within estimate
	s.Charts, within = chart(values, s.Mean)
	s.SigmaWithin = within.sigma
	s.Cp, s.Cpk = s.indices(within, lower, upper)
	s.Pp, s.Ppk = s.indices(estimate{s.SigmaOverall, float64(s.N - 1)}, lower, upper)
	return s
}

// describe sums offsets from the first value, so that equal values give a σ of exactly 0.
func describe(values []Value) Study {
	first, n := values[0].Size, float64(len(values))
	s := Study{N: len(values), Min: first, Max: first}
	var offset, squares, cubes float64
	for _, v := range values {
		offset += v.Size - first
		s.Min, s.Max = min(s.Min, v.Size), max(s.Max, v.Size)
	}
	s.Mean = first + offset/n
	if !exceeds(s.Max, s.Min) {
		return s
	}
	for _, v := range values {
		d := v.Size - s.Mean
		squares += d * d
		cubes += d * d * d
	}
	s.SigmaOverall = math.Sqrt(squares / (n - 1))
	// The skewness must be both beyond chance (3 standard errors) and large enough to move a tail.
	skewness := cubes / n / math.Pow(squares/n, 1.5)
	s.Skewed = s.N >= FewValues && math.Abs(skewness) > max(0.5, 3*math.Sqrt(6/n))
	return s
}

// estimate is a standard deviation with its degrees of freedom ν.
type estimate struct {
	sigma, freedom float64
}

// indices gives T/6σ with its χ² interval, and min(USL − x̄, x̄ − LSL)/3σ with Bissell's interval,
// ± z·√(1/9n + C²/2ν).
func (s Study) indices(e estimate, lower, upper float64) (potential, actual *Index) {
	const tail = 0.025
	if e.sigma == 0 {
		return nil, nil
	}
	if c := (upper - lower) / (6 * e.sigma); !math.IsInf(c, 0) {
		chi := distuv.ChiSquared{K: e.freedom}
		potential = &Index{c, c * math.Sqrt(chi.Quantile(tail)/e.freedom), c * math.Sqrt(chi.Quantile(1-tail)/e.freedom)}
	}
	if c := min(upper-s.Mean, s.Mean-lower) / (3 * e.sigma); !math.IsInf(c, 0) {
		half := distuv.UnitNormal.Quantile(1-tail) * math.Sqrt(1/(9*float64(s.N))+c*c/(2*e.freedom))
		actual = &Index{c, c - half, c + half}
	}
	return potential, actual
}

// exceeds reports whether a is above b by more than binary rounding.
func exceeds(a, b float64) bool {
	const noise = 1e-12
	return a-b > noise*max(1, min(math.Abs(a), math.Abs(b)))
}
