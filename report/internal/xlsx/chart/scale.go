package chart

import (
	"math"
	"strconv"
	"strings"
)

// scale is a value axis. Left to itself a spreadsheet starts one at zero, which would press a
// tolerance field around 400 mm into a hairline.
type scale struct {
	min, max, step float64
}

// span gathers the values that an axis has to show.
type span struct {
	low, high float64
	any       bool
}

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

func (s *span) add(values ...float64) {
	for _, x := range values {
		switch {
		case !finite(x):
		case s.any:
			s.low, s.high = min(s.low, x), max(s.high, x)
		default:
			*s = span{x, x, true}
		}
	}
}

// scale rounds the span outwards to about the given number of steps of 1, 2 or 5 times a power of
// ten, after adding a margin, as a share of the span, at each end that is not zero.
func (s span) scale(steps, margin float64) scale {
	low, high := s.low, s.high
	if size := max(math.Abs(low), math.Abs(high)); high-low <= 1e-12*size {
		if low, high = low-size/20, high+size/20; size == 0 {
			high = 1
		}
	}
	pad := margin * (high - low)
	if low >= 0 {
		low = max(low-pad, 0)
	} else {
		low -= pad
	}
	if high <= 0 {
		high = min(high+pad, 0)
	} else {
		high += pad
	}
	rough := (high - low) / steps
	if !finite(rough) || rough < 1e-300 {
		return scale{0, 1, 1}
	}
	step := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, multiple := range []float64{1, 2, 5, 10} {
		if multiple*step >= rough*(1-1e-9) {
			step *= multiple
			break
		}
	}
	return scale{step * math.Floor(low/step+1e-9), step * math.Ceil(high/step-1e-9), step}
}

// format shows as many decimals as the step has.
func (s scale) format() string {
	switch decimals := int(math.Ceil(-math.Log10(s.step) - 1e-9)); {
	case decimals > 12 || decimals < -9:
		return "0.00E+00"
	case decimals > 0:
		return "0." + strings.Repeat("0", decimals)
	default:
		return "0"
	}
}

// spell writes a value to a hundred-thousandth of a step: finer than any screen, and free of
// binary noise. It is empty for a gap.
func (s scale) spell(x float64) string {
	if !finite(x) {
		return ""
	}
	if power := math.Pow10(5 - int(math.Floor(math.Log10(s.step)))); power >= 1 && finite(x*power) {
		x = math.Round(x*power) / power
	}
	if x == 0 {
		return "0"
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

func (s scale) spellAll(values []float64) []string {
	figures := make([]string, len(values))
	for i, x := range values {
		figures[i] = s.spell(x)
	}
	return figures
}
