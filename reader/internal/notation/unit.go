package notation

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

// Kind is what a unit measures.
type Kind uint8

// The kinds of unit, each with the base that Unit.Factor leads to.
const (
	NoUnit          Kind = iota
	Scale                // a bare power of ten
	Length               // mm
	Angle                // degrees
	Time                 // hours
	Percent              // a share of one
	Celsius              // °C
	Fahrenheit           // °F
	PerDegree            // 1/°C
	LengthPerDegree      // mm/°C
	PerTime              // 1/h
	LengthPerTime        // mm/h
	Rotation             // rad/s
)

// Unit turns a figure into the base unit of its kind.
type Unit struct {
	Kind   Kind
	Factor float64
}

// Common units.
var (
	Millimetre = Unit{Length, 1}
	Micrometre = Unit{Length, 0.001}
	Degree     = Unit{Angle, 1}
	Arcminute  = Unit{Angle, 1.0 / 60}
	RPM        = Unit{Rotation, math.Pi / 30}
)

const hoursInYear = 8760

var unitNames = indexUnits(map[Unit]string{
	Millimetre:                "mm мм millimetres millimeters metric миллиметры миллиметрах",
	Micrometre:                "um µm μm мкм мк micron microns микрон микроны микронах микрометры микрометрах",
	{Length, 1e-6}:            "nm нм",
	{Length, 10}:              "cm см",
	{Length, 100}:             "dm дм",
	{Length, 1000}:            "m м metres meters метры метрах",
	{Length, 25.4}:            `in inch inches imperial " дюйм дюйма дюймы дюймов дюймах`,
	{Length, 0.0254}:          "mil mils thou",
	{Length, 304.8}:           "ft feet фут футы",
	Degree:                    "° deg degree degrees град гр градус градуса градусы градусов градусах",
	Arcminute:                 "' arcmin углмин",
	{Angle, 1.0 / 3600}:       "arcsec углсек углс",
	{Angle, 180 / math.Pi}:    "rad рад radians радианы",
	{Angle, 0.18 / math.Pi}:   "mrad мрад",
	{Time, 1}:                 "h hr hrs hour hours ч час часа часы часов часах",
	{Time, 1000}:              "kh тысч тысчас тысчасов",
	{Time, 24}:                "day days сут сутки суток день дня дни дней",
	{Time, hoursInYear / 12}:  "month months мес месяц месяца месяцы месяцев",
	{Time, hoursInYear}:       "yr yrs year years г год года годы лет годах",
	{Percent, 0.01}:           "% percent проц процентов процентах",
	{Scale, 1e-6}:             "ppm",
	{Celsius, 1}:              "°c ℃ degc градc oc 0c",
	{Fahrenheit, 1}:           "°f ℉ degf",
	{Rotation, 1}:             "rad/s rad/sec рад/с рад/сек 1/s 1/с s-1 с-1",
	{Rotation, math.Pi / 180}: "°/s deg/s град/с",
	{Rotation, 2 * math.Pi}:   "об/с rps",
	RPM:                       "rpm об/мин 1/мин мин-1 1/min min-1 rev/min r/min",
})

func indexUnits(names map[Unit]string) map[string]Unit {
	index := map[string]Unit{}
	for unit, list := range names {
		for name := range strings.FieldsSeq(list) {
			index[unitKey(name)] = unit
		}
	}
	return index
}

func unitKey(text string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(" .,()[]{}^¦_·*×", r) {
			return -1
		}
		return Latin(r)
	}, strings.ToLower(text))
}

// A header says "10⁻⁶/°C" or "α·10⁶" for the same figures, so the sign of the power does not count.
var unitPower = regexp.MustCompile(`^[ ·*×xх(\[]*(?:10 *\^ *[({]?-?|10 *-|1?e-0?)([1-9])`)

// ParseUnit reads a unit such as мкм, 10⁻⁶/°C, µm/(m·K) or мм/1000 ч.
func ParseUnit(text string) (Unit, bool) {
	text = strings.ToLower(Normal(text))
	scale := 1.0
	if strings.Contains(text, "10") || strings.Contains(text, "e-") {
		if m := unitPower.FindStringSubmatch(text); m != nil {
			scale, text = math.Pow10(-int(m[1][0]-'0')), text[len(m[0]):]
		}
	}
	key := unitKey(text)
	if key == "" && scale != 1 {
		return Unit{Scale, scale}, true
	}
	unit, ok := unitNames[key]
	if !ok {
		unit, ok = quotient(key)
	}
	unit.Factor *= scale
	return unit, ok
}

func quotient(key string) (Unit, bool) {
	above, below, found := strings.Cut(key, "/")
	if !found {
		if below, found = strings.CutSuffix(key, "-1"); !found {
			return Unit{}, false
		}
		above = ""
	}
	top := Unit{Scale, 1}
	if above != "" && above != "1" {
		top = unitNames[above]
	}
	kinds, factor := perWhat(strings.ReplaceAll(below, "/", ""))
	switch {
	case factor == 0:
		return Unit{}, false
	case top.Kind == Scale && kinds[0] != NoUnit:
		return Unit{kinds[0], top.Factor * factor}, true
	case top.Kind == Length:
		return Unit{kinds[1], top.Factor * factor}, true
	}
	return Unit{}, false
}

// perWhat reads a denominator. The kinds are those of the quotient with a number and with a length above.
func perWhat(below string) (kinds [2]Kind, factor float64) {
	count := 1.0
	if end := digitsEnd(below, 0); end > 0 && below[0] != '0' {
		count, _ = strconv.ParseFloat(below[:end], 64)
		below = below[end:]
	}
	if unit := unitNames[below]; unit.Kind == Time {
		return [2]Kind{PerTime, LengthPerTime}, 1 / (count * unit.Factor)
	}
	for _, degree := range []string{"°f", "degf", "°c", "°k", "℃", "degc", "гpaдc", "гpaд", "deg", "oc", "0c", "°", "c", "k"} {
		length, found := strings.CutSuffix(below, degree)
		if !found {
			continue
		}
		factor = 1 / count
		if strings.HasSuffix(degree, "f") {
			factor *= 1.8
		}
		if length == "" {
			return [2]Kind{PerDegree, LengthPerDegree}, factor
		}
		if unit := unitNames[length]; unit.Kind == Length {
			return [2]Kind{NoUnit, PerDegree}, factor / unit.Factor
		}
	}
	return kinds, 0
}

// Convert changes a figure from one unit to another of the same kind.
func Convert(value float64, from, to Unit) float64 {
	if from.Factor == to.Factor {
		return value
	}
	return Tidy(value * from.Factor / to.Factor)
}
