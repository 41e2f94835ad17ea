package calc

import (
	"math"
	"math/cmplx"
)

// Distribution is the exact law of the closing link of a linear chain: the convolution of the laws
// of its links.
type Distribution struct {
	// Below and Above are the shares of assemblies outside the requirement; 0 without one.
	Below, Above float64

	mean, sigma float64
	terms       []term // scaled to a total deviation of 1
}

// distribution is nil where the closing link is not a sum.
func (s system) distribution() *Distribution {
	if s.curve != nil {
		return nil
	}
	d := s.convolution()
	if required := s.chain.Required; required != nil {
		d.Below, d.Above = d.under(required.Min), d.over(required.Max)
	}
	return d
}

// convolution is the law of a sum, before it is held against a requirement.
func (s system) convolution() *Distribution {
	f := s.probabilistic()
	d := &Distribution{mean: f.Mean, sigma: f.Sigma, terms: s.terms()}
	for i := range d.terms {
		d.terms[i].scale /= f.Sigma
	}
	return d
}

// over is the share of assemblies greater than x, and under of those less than x.
func (d *Distribution) over(x float64) float64  { return d.beyond(x-d.mean, 1) }
func (d *Distribution) under(x float64) float64 { return d.beyond(d.mean-x, -1) }

// beyond is the probability that side·(closing link − mean) exceeds the distance.
func (d *Distribution) beyond(distance, side float64) float64 {
	if len(d.terms) == 0 {
		return float64(one(!atMost(0, distance)))
	}
	if distance < 0 {
		return 1 - d.beyond(-distance, -side)
	}
	terms := mapped(d.terms, func(t term) term { return term{t.law, side * t.scale} })
	var top float64
	for _, t := range terms {
		top += t.top()
	}
	if atMost(top*d.sigma, distance) {
		return 0
	}
	return tail(terms, distance/d.sigma)
}

func logTransform(terms []term, z complex128) complex128 {
	var sum complex128
	for _, t := range terms {
		sum += t.logTransform(z)
	}
	return sum
}

// tail is P(Σterms > x) for x ≥ 0, by the inversion integral (1/π)∫Re[M(z)·exp(−zx)/z]dω along
// z = θ + iω. With θ at the saddle point of the integrand its terms do not cancel, so the relative
// error stays near 0.1 % however small the tail is. A grid or an FFT would lose it in rounding.
func tail(terms []term, x float64) float64 {
	const (
		period   = 20   // of the aliasing, in deviations of the tilted law
		mostStep = 4000 // enough for a single uniform law, whose transform falls slowest
		quiet    = 8    // steps in a row that must add nothing
		nothing  = -80  // ln of a tail too small to be worth an integral
	)
	exponent := func(z complex128) complex128 { return logTransform(terms, z) - z*complex(x, 0) - cmplx.Log(z) }
	height := func(theta float64) float64 { return real(exponent(complex(theta, 0))) }
	theta := math.Exp(minimise(func(u float64) float64 { return height(math.Exp(u)) }, -2, 26, 0.02))
	peak := height(theta)
	if peak+math.Log(theta) < nothing {
		return 0
	}
	h := 0.05 * theta
	width := math.Sqrt(height(theta+h)-2*peak+height(theta-h)) / h
	step := 2 * math.Pi / (period * width)
	sum := 0.5
	for k, calm := 1, 0; k <= mostStep && calm < quiet; k++ {
		v := exponent(complex(theta, float64(k)*step))
		size := math.Exp(real(v) - peak)
		sum += size * math.Cos(imag(v))
		if calm++; size*float64(k) > 1e-5*sum {
			calm = 0
		}
	}
	return min(1, max(0, math.Exp(peak)*sum*step/math.Pi))
}
