package spc

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// factors are the mean and the deviation of the range of n standard normal values.
type factors struct {
	d2, d3 float64
}

// tabled holds the handbook figures by subgroup size. They are used as printed, so that a check by
// hand gives the same digits.
var tabled = [...]factors{
	2: {1.128, 0.853}, {1.693, 0.888}, {2.059, 0.880}, {2.326, 0.864}, {2.534, 0.848}, {2.704, 0.833},
	{2.847, 0.820}, {2.970, 0.808}, {3.078, 0.797}, {3.173, 0.787}, {3.258, 0.778}, {3.336, 0.770},
	{3.407, 0.763}, {3.472, 0.756}, {3.532, 0.750}, {3.588, 0.744}, {3.640, 0.739}, {3.689, 0.733},
	{3.735, 0.729}, {3.778, 0.724}, {3.819, 0.720}, {3.858, 0.716}, {3.895, 0.712}, {3.931, 0.708},
}

// factorCache keeps the factors that had to be integrated.
type factorCache map[int]factors

func (c factorCache) of(n int) factors {
	if n < len(tabled) {
		return tabled[n]
	}
	f, ok := c[n]
	if !ok {
		f = integrated(n)
		c[n] = f
	}
	return f
}

// integrated takes the moments of the largest value from its density nφΦⁿ⁻¹. Its small covariance
// with the least value is David and Johnson's first term, good to 0.001 in d₃ from n = 25 on.
func integrated(size int) factors {
	const from, step, steps = -2.0, 0.05, 220
	n, normal := float64(size), distuv.UnitNormal
	var mean, square float64
	for i := range steps {
		x := from + step*float64(i)
		mass := step * n * normal.Prob(x) * math.Pow(normal.CDF(x), n-1)
		mean += x * mass
		square += x * x * mass
	}
	slope := (n + 1) * normal.Prob(normal.Quantile(1/(n+1)))
	covariance := 1 / ((n + 2) * slope * slope)
	return factors{math.Round(2000*mean) / 1000, math.Sqrt(2 * (square - mean*mean - covariance))}
}
