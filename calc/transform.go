package calc

import (
	"math"
	"math/cmplx"
)

// logTransform is ln E[exp(z·X)] of a term. The transform of a sum is the product of those of its
// terms: that is how laws are convolved here.
func (t term) logTransform(z complex128) complex128 {
	z *= complex(t.scale, 0)
	switch t.law {
	case Uniform:
		return logSinhc(z * complex(1/Uniform.lambda(), 0))
	case Triangular:
		return 2 * logSinhc(z*complex(0.5/Triangular.lambda(), 0))
	case Rayleigh:
		z *= complex(1/rayleighSigma, 0)
		return logRayleigh(z) - z*complex(rayleighMean, 0)
	default:
		return z * z / 2
	}
}

// top is the greatest value that the term takes.
func (t term) top() float64 {
	switch {
	case t.law == Uniform, t.law == Triangular:
		return math.Abs(t.scale) / t.law.lambda()
	case t.law == Rayleigh && t.scale < 0:
		return -t.scale * rayleighMean / rayleighSigma
	default:
		return math.Inf(1)
	}
}

// logSinhc is ln(sinh z / z), the transform of a uniform law on −1…1, without overflow.
func logSinhc(z complex128) complex128 {
	if real(z) < 0 {
		z = -z
	}
	if real(z)*real(z)+imag(z)*imag(z) < 0.01 {
		square := z * z
		return square * (1.0/6 - square*(1.0/180-square/2835))
	}
	return z + cmplx.Log((1-cmplx.Exp(-2*z))/(2*z))
}

// logRayleigh is ln M(z) for the Rayleigh law of scale 1. Near 0 it sums the moments. Far from it,
// M(z) = 1/z² − 3/z⁴ + 15/z⁶ − … to the left, and M(z) = M(−z) + z·√(2π)·exp(z²/2) to the right. At
// the seam both are good to about 10⁻⁷.
func logRayleigh(z complex128) complex128 {
	const seam = 6.2
	square := z * z
	if cmplx.Abs(z) < seam {
		even, odd := complex(1, 0), z*complex(rayleighMean, 0)
		sum := even + odd
		for n := 2.0; n < 20 || cmplx.Abs(even) > 1e-13; n += 2 {
			even *= square * complex(1/(n-1), 0)
			odd *= square * complex(1/n, 0)
			sum += even + odd
		}
		return cmplx.Log(sum)
	}
	var left complex128
	for n, next := 3.0, 1/square; n < seam*seam; n += 2 {
		left += next
		next *= complex(-n, 0) / square
	}
	peak := z * complex(math.Sqrt(2*math.Pi), 0)
	switch {
	case real(z) <= 0:
		return cmplx.Log(left)
	case real(square) > 0:
		return square/2 + cmplx.Log(peak+left*cmplx.Exp(-square/2))
	default:
		return cmplx.Log(left + peak*cmplx.Exp(square/2))
	}
}
