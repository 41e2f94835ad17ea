package pdf

import (
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
)

// span is the range of an axis. It is empty, with low above high, until it has taken a value.
type span struct{ low, high float64 }

func emptySpan() span { return span{math.Inf(1), math.Inf(-1)} }

// plottable leaves out gaps, and values whose differences would overflow.
func plottable(v float64) bool { return math.Abs(v) < 1e300 }

func (s *span) take(v float64) {
	if plottable(v) {
		s.low, s.high = min(s.low, v), max(s.high, v)
	}
}

func (s span) length() float64 { return s.high - s.low }

// opened gives an empty or flat span some length. Differences in the last binary digits count as flat.
func (s span) opened() span {
	size := max(math.Abs(s.low), math.Abs(s.high))
	switch {
	case s.low > s.high || size < 1e-290:
		return span{0, 1}
	case s.length() <= size*1e-12:
		return span{s.low - size/20, s.high + size/20}
	default:
		return s
	}
}

// tickStep is the least of 1, 2 and 5 times a power of ten that cuts length into at most count parts.
func tickStep(length float64, count int) float64 {
	rough := length / float64(max(count, 1))
	power := math.Pow10(exponent(rough))
	for _, factor := range [...]float64{1, 2, 5} {
		if factor*power >= rough*(1-1e-9) {
			return factor * power
		}
	}
	return 10 * power
}

func exponent(v float64) int { return int(math.Floor(math.Log10(v) + 1e-9)) }

// ticks marks the multiples of step. gonum's own ticks print binary noise and know no decimal comma.
func ticks(s span, step float64, language string) []plot.Tick {
	const tolerance = 1e-6
	first, last := math.Ceil(s.low/step-tolerance), math.Floor(s.high/step+tolerance)
	power := 0
	if top := exponent(max(math.Abs(s.low), math.Abs(s.high))); top < -6 || top > 8 {
		power = top
	}
	var marks []plot.Tick
	for i := range int(last-first) + 1 {
		value := (first + float64(i)) * step
		marks = append(marks, plot.Tick{
			Value: max(s.low, min(s.high, value)),
			Label: tickLabel(value, max(0, power-exponent(step)), power, language),
		})
	}
	return marks
}

var superscripts = strings.NewReplacer(
	"-", "⁻", "0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

// tickLabel prints value as a multiple of 10^power.
func tickLabel(value float64, decimals, power int, language string) string {
	if value == 0 {
		return "0"
	}
	label := strconv.FormatFloat(math.Abs(value)/math.Pow10(power), 'f', decimals, 64)
	thousands := ","
	if language == "ru" {
		label, thousands = strings.Replace(label, ".", ",", 1), "\u00a0"
	}
	if decimals == 0 && len(label) > 4 {
		for i := len(label) - 3; i > 0; i -= 3 {
			label = label[:i] + thousands + label[i:]
		}
	}
	if power != 0 {
		label += "·10" + superscripts.Replace(strconv.Itoa(power))
	}
	if value < 0 {
		return "−" + label
	}
	return label
}

// fittingTicks takes the finest step at which labels stand clear of one another along an axis of the
// given length. room is the length that a label needs; a step is never less than least.
func fittingTicks(s span, length, least float64, language string, room func(label string) float64) []plot.Tick {
	const mostTicks = 12
	for count := mostTicks; ; count-- {
		step := max(least, tickStep(s.length(), count))
		marks, need := ticks(s, step, language), 0.0
		for _, m := range marks {
			need = max(need, room(m.Label))
		}
		if need <= length*(step/s.length()) || count <= 4 {
			return marks
		}
	}
}
