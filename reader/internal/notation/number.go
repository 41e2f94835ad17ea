package notation

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

// largest bounds every figure, so that no later sum or square overflows.
const largest = 1e15

// figure is an unsigned number found at the start of a text.
type figure struct {
	value    float64
	decimals int
	length   int // in bytes; 0 where there is no number
}

func digit(s string, i int) bool { return i < len(s) && '0' <= s[i] && s[i] <= '9' }

func digitsEnd(s string, i int) int {
	for digit(s, i) {
		i++
	}
	return i
}

// groupsEnd passes over groups of three digits, each after the separator.
func groupsEnd(s string, i int, separator byte) int {
	for i < len(s) && s[i] == separator && digitsEnd(s, i+1) == i+4 {
		i += 4
	}
	return i
}

// wholeEnd finds the end of the whole part. A comma or a point groups thousands only where the
// other of the two follows as the decimal sign: alone, it is the decimal sign itself.
func wholeEnd(s string) int {
	end := digitsEnd(s, 0)
	if end == 0 || end > 3 || s[0] == '0' {
		return end
	}
	for _, pair := range []string{",.", ".,"} {
		if i := groupsEnd(s, end, pair[0]); i > end && digit(s, i+1) && s[i] == pair[1] {
			return i
		}
	}
	return groupsEnd(s, end, ' ')
}

// scanFigure takes an exponent only with its sign, as in 1E-3: 25e7 is a size with a class.
func scanFigure(s string) figure {
	end := wholeEnd(s)
	text := s[:end]
	if end != digitsEnd(s, 0) {
		text = strings.NewReplacer(" ", "", ",", "", ".", "").Replace(text)
	}
	var f figure
	if digit(s, end+1) && (s[end] == ',' && end > 0 || s[end] == '.') {
		last := digitsEnd(s, end+1)
		f.decimals = last - end - 1
		text += "." + s[end+1:last]
		end = last
	}
	if end == 0 {
		return figure{}
	}
	for _, e := range []string{"e", "E", "е", "Е"} {
		sign := end + len(e)
		if digit(s, sign+1) && s[end:sign] == e && (s[sign] == '-' || s[sign] == '+') {
			end = digitsEnd(s, sign+1)
			power, _ := strconv.Atoi(s[sign:end])
			text += "e" + s[sign:end]
			f.decimals = min(20, max(0, f.decimals-power))
			break
		}
	}
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || value > largest {
		return figure{}
	}
	f.value, f.length = value, end
	return f
}

var powerOfTen = regexp.MustCompile(`^[ ¦]*[·*×xх] *10 *(?:\^ *[({]?([-+]?\d{1,2})[)}]?¦?|(-\d{1,2}))`)

// scanNumber reads a signed number, with its power of ten if any, and gives the rest of the text.
func scanNumber(s string) (value float64, rest string, ok bool) {
	s = strings.TrimLeft(s, " ¦")
	sign := 1.0
	if s != "" && (s[0] == '-' || s[0] == '+') {
		if s[0] == '-' {
			sign = -1
		}
		s = strings.TrimLeft(s[1:], " ")
	}
	f := scanFigure(s)
	if f.length == 0 {
		return 0, s, false
	}
	value, rest = scanPower(f.value, s[f.length:])
	return sign*value + 0, rest, value <= largest
}

func scanPower(value float64, s string) (scaled float64, rest string) {
	if s != "" {
		if m := powerOfTen.FindStringSubmatch(s); m != nil {
			power, _ := strconv.Atoi(m[1] + m[2])
			value, s = Tidy(value*math.Pow10(power)), s[len(m[0]):]
		}
	}
	return value, strings.TrimLeft(s, " ¦")
}

// Quantity reads a number or a fraction such as 1/9, and the unit after it if there is one.
func Quantity(text string) (float64, Unit, bool) {
	value, rest, ok := scanNumber(Normal(text))
	if !ok || rest == "" {
		return value, Unit{}, ok
	}
	if below, after, ok := scanNumber(strings.TrimPrefix(rest, "/")); ok && rest[0] == '/' && below > 0 {
		value, rest = value/below, after
	}
	unit, ok := trailingUnit(rest)
	return value, unit, ok && math.Abs(value) <= largest
}

// Number reads a number or a fraction with no unit.
func Number(text string) (float64, bool) {
	value, unit, ok := Quantity(text)
	return value, ok && unit.Kind == NoUnit
}

func trailingUnit(rest string) (Unit, bool) {
	if rest == "" {
		return Unit{}, true
	}
	return ParseUnit(rest)
}

// Spread reads "23 ± 1", "(11,5 ± 0,5)·10⁻⁶", "11…12" or a lone number, and the unit after it.
func Spread(text string) (mean, half float64, unit Unit, ok bool) {
	s := Normal(text)
	inner, outer, bracketed := strings.Cut(strings.TrimPrefix(s, "("), ")")
	if bracketed = bracketed && s[0] == '('; bracketed {
		s = inner
	}
	if strings.HasPrefix(s, "±") {
		s = "0" + s
	}
	mean, rest, ok := scanNumber(s)
	if after, found := strings.CutPrefix(rest, "±"); ok && found {
		half, rest, ok = scanNumber(after)
	} else if after, found := strings.CutPrefix(rest, "…"); ok && found {
		var high float64
		high, rest, ok = scanNumber(after)
		mean, half = Tidy((mean+high)/2), Tidy(math.Abs(high-mean)/2)
	}
	if bracketed {
		ok = ok && rest == ""
		var scale float64
		scale, rest = scanPower(1, outer)
		mean, half = Tidy(mean*scale), Tidy(half*scale)
	}
	unit, known := trailingUnit(rest)
	return mean, half, unit, ok && known && half >= 0
}

var (
	rangeWords  = strings.NewReplacer("от", "", "from", "", "до", "…", "to", "…", "минус", "-", "плюс", "+", "minus", "-", "plus", "+", ";", "…", "/", "…")
	degreeSigns = regexp.MustCompile(`(?:°|\^[0oо]¦?|град\.?|deg\.?)? *[cс](?:$|[ .])|°[cс]?|℃`)
)

// Temperatures reads "20-350", "-40…+120", "от -60 до +200 °C" or "20 ± 5". A lone number is both
// ends. The unit is that typed after the last figure.
func Temperatures(text string) (low, high float64, unit Unit, ok bool) {
	s := strings.ToLower(Normal(text))
	if head, found := strings.CutSuffix(s, "f"); found {
		s, unit = strings.ReplaceAll(head, "f ", " "), Unit{Fahrenheit, 1}
	} else if degreeSigns.MatchString(rangeWords.Replace(s)) {
		unit = Unit{Celsius, 1}
	}
	s = strings.TrimSpace(degreeSigns.ReplaceAllString(rangeWords.Replace(s), " "))
	if strings.Contains(s, "±") {
		mean, half, _, ok := Spread(s)
		return mean - half, mean + half, unit, ok
	}
	low, rest, ok := scanNumber(s)
	if !ok || rest == "" {
		return low, low, unit, ok
	}
	if after, found := strings.CutPrefix(rest, "…"); found {
		rest = after
	} else {
		rest = strings.TrimPrefix(rest, "-")
	}
	high, rest, ok = scanNumber(rest)
	return min(low, high), max(low, high), unit, ok && rest == ""
}

// Tidy rounds off the binary noise that a change of unit leaves in a typed figure.
func Tidy(x float64) float64 {
	tidy, err := strconv.ParseFloat(strconv.FormatFloat(x, 'e', 13, 64), 64)
	if err != nil || tidy == 0 {
		return 0
	}
	return tidy
}

// Difference is a − b without the noise of the subtraction: 10.1 − 9.95 is 0.15.
func Difference(a, b float64) float64 { return TidyBeside(a-b, max(math.Abs(a), math.Abs(b))) }

// TidyBeside rounds off the noise that a value has from figures of the given size.
func TidyBeside(value, size float64) float64 {
	if size < 1e-100 {
		return 0
	}
	step := math.Pow10(int(math.Floor(math.Log10(size))) - 13)
	return Tidy(math.Round(value/step) * step)
}
