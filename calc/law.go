package calc

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// A Rayleigh law of scale 1 has this mean and deviation, and holds 99.73 % below rayleighField.
var (
	rayleighMean  = math.Sqrt(math.Pi / 2)
	rayleighSigma = math.Sqrt(2 - math.Pi/2)
	rayleighField = math.Sqrt(-2 * math.Log(0.0027))
)

// String is the word used in JSON.
func (law Law) String() string {
	return [...]string{"normal", "uniform", "triangular", "rayleigh"}[law]
}

// lambda is σ/δ of a law that just fills its field.
func (law Law) lambda() float64 {
	switch law {
	case Uniform:
		return 1 / math.Sqrt(3)
	case Triangular:
		return 1 / math.Sqrt(6)
	case Rayleigh:
		return 2 * rayleighSigma / rayleighField
	default:
		return 1.0 / 3
	}
}

// cdf is that of the law with mean 0 and deviation 1.
func (law Law) cdf(z float64) float64 {
	switch half := 1 / law.lambda(); law {
	case Uniform:
		return distuv.Uniform{Min: -half, Max: half}.CDF(z)
	case Triangular:
		return distuv.NewTriangle(-half, half, 0, nil).CDF(z)
	case Rayleigh:
		x := max(0, z*rayleighSigma+rayleighMean)
		return -math.Expm1(-x * x / 2)
	default:
		return distuv.UnitNormal.CDF(z)
	}
}

// Scatter is σ/δ = λ/Cp.
func (l *Link) Scatter() float64 {
	if l.Cp > 0 {
		return l.Law.lambda() / l.Cp
	}
	return l.Law.lambda()
}

// Sigma is the standard deviation, λδ/Cp.
func (l *Link) Sigma() float64 { return l.Scatter() * l.Tolerance() / 2 }

// Alpha is the asymmetry α. A Rayleigh law for which none is given starts at the lower limit.
func (l *Link) Alpha() float64 {
	if l.Law == Rayleigh && l.Asymmetry == 0 {
		return l.Scatter()*rayleighMean/rayleighSigma - 1
	}
	return l.Asymmetry
}

// Centre is the mean deviation from the nominal, C + αδ.
func (l *Link) Centre() float64 { return l.Mid() + l.Alpha()*l.Tolerance()/2 }
