package calc

import (
	"math"
	"math/cmplx"
)

// The body of a distribution is read from its Fourier series over this many deviations. One series
// serves any number of sizes, but is too coarse for the far tails.
const (
	seriesPeriod = 14.0
	seriesStep   = 2 * math.Pi / seriesPeriod
)

// spectrum is the characteristic function at the multiples of seriesStep.
func (d *Distribution) spectrum() []complex128 {
	const harmonics, quiet = 512, 8
	var spectrum []complex128
	for k, calm := 1, 0; k <= harmonics && calm < quiet; k++ {
		// Lanczos factors keep the edges of a uniform law from ringing.
		u := math.Pi * float64(k) / harmonics
		c := cmplx.Exp(logTransform(d.terms, complex(0, float64(k)*seriesStep))) * complex(math.Sin(u)/u, 0)
		spectrum = append(spectrum, c)
		if calm++; cmplx.Abs(c) > 1e-5 {
			calm = 0
		}
	}
	return spectrum
}

// series is Re Σcₖ·exp(−ikωz), with k counted from 1 and ω = seriesStep.
func series(coefficients []complex128, z float64) (sum float64) {
	turn, phase := cmplx.Rect(1, -seriesStep*z), complex(1, 0)
	for _, c := range coefficients {
		phase *= turn
		sum += real(c * phase)
	}
	return sum
}

// Density gives the probability density at the given sizes, for drawing. It is nil where the
// closing link does not vary.
func (d *Distribution) Density(sizes []float64) []float64 {
	if len(d.terms) == 0 {
		return nil
	}
	spectrum := d.spectrum()
	return mapped(sizes, func(size float64) float64 {
		z := (size - d.mean) / d.sigma
		if math.Abs(z) > seriesPeriod/2 {
			return 0
		}
		return max(0, (1+2*series(spectrum, z))/seriesPeriod/d.sigma)
	})
}

// cumulative gives the share of assemblies under each size, by integrating the series term by term.
func (d *Distribution) cumulative(sizes []float64) []float64 {
	if len(d.terms) == 0 {
		return mapped(sizes, d.under)
	}
	integral := d.spectrum()
	for k := range integral {
		integral[k] *= complex(0, 1/(float64(k+1)*seriesStep))
	}
	start := series(integral, -seriesPeriod/2)
	return mapped(sizes, func(size float64) float64 {
		z := min(seriesPeriod/2, max(-seriesPeriod/2, (size-d.mean)/d.sigma))
		return min(1, max(0, 0.5+(z+2*(series(integral, z)-start))/seriesPeriod))
	})
}
