package reader

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"dimchain/calc"
	"dimchain/calc/iso"
	"dimchain/reader/internal/notation"
)

// generalTolerance is the field of the sizes that are typed without one.
type generalTolerance struct {
	grade iso.Grade
	class string  // of ISO 2768; empty for a grade or a figure
	half  float64 // a fixed ± in the chain's unit
	// bySurface is true for "H14, h14, ±IT14/2" and a bare grade, false for ±IT14/2 alone.
	bySurface bool
}

var (
	generalClass = regexp.MustCompile(`^(?:.*(?:2768(?:-1)?|30893(?:[.,][12])?)(?:[-:]\d{4})?)?[- :,]*([fmcv])[hkl]?$`)
	generalGrade = regexp.MustCompile(`(?:^|it|h|js|пo) ?(\d{1,2})\b`)
)

func parseGeneral(text string) *generalTolerance {
	text = strings.Map(notation.Latin, strings.ToLower(notation.Normal(text)))
	if m := generalClass.FindStringSubmatch(text); m != nil {
		return &generalTolerance{class: m[1]}
	}
	if after, found := strings.CutPrefix(text, "±"); found {
		if half, ok := notation.Number(after); ok && half > 0 {
			return &generalTolerance{half: half}
		}
	}
	grades := generalGrade.FindAllStringSubmatch(text, -1)
	if _, fraction := notation.Number(text); len(grades) == 0 || fraction && len(text) > 2 {
		return nil
	}
	grade, err := iso.ParseGrade(grades[0][1])
	if err != nil || grade < 5 || slices.ContainsFunc(grades, func(m []string) bool { return m[1] != grades[0][1] }) {
		return nil
	}
	return &generalTolerance{grade: grade, bySurface: len(grades) > 1 || !strings.Contains(text, "±")}
}

// field gives the deviations of a size in its unit.
func (g *generalTolerance) field(nominal float64, unit notation.Unit, surface calc.Surface) (upper, lower float64, err error) {
	size := notation.Convert(math.Abs(nominal), unit, notation.Millimetre)
	var width float64
	switch {
	case g.half > 0:
		return g.half, -g.half, nil
	case g.class != "":
		width, err = iso.General(g.class, size)
		width *= 2
	default:
		width, err = iso.Tolerance(g.grade, size)
	}
	if !g.bySurface {
		surface = calc.OtherSurface
	}
	upper, lower = placed(notation.Convert(width, notation.Millimetre, unit), surface)
	return upper, lower, err
}

// placed lays a tolerance into the material.
func placed(width float64, surface calc.Surface) (upper, lower float64) {
	switch surface {
	case calc.Shaft:
		return 0, 0 - width
	case calc.Hole:
		return width, 0
	default:
		return width / 2, 0 - width/2
	}
}
