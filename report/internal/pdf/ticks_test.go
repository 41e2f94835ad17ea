package pdf

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

func TestTickLabels(t *testing.T) {
	for _, c := range []struct {
		span
		language, want string
	}{
		{span{24.9985, 25.0015}, "ru", "24,9985 24,9990 24,9995 25,0000 25,0005 25,0010 25,0015"},
		{span{-0.3, 0.3}, "ru", "−0,3 −0,2 −0,1 0 0,1 0,2 0,3"},
		{span{0, 0.1 + 0.2}, "en", "0 0.05 0.10 0.15 0.20 0.25 0.30"},
		{span{0, 4e-6}, "en", "0 0.000001 0.000002 0.000003 0.000004"},
		{span{-1e-9, 1e-9}, "ru", "−1,0·10⁻⁹ −0,5·10⁻⁹ 0 0,5·10⁻⁹ 1,0·10⁻⁹"},
		{span{0, 20_000}, "ru", "0 5000 10\u00a0000 15\u00a0000 20\u00a0000"},
		{span{0, 4e12}, "en", "0 1·10¹² 2·10¹² 3·10¹² 4·10¹²"},
	} {
		var labels []string
		for _, mark := range ticks(c.span, tickStep(c.length(), 6), c.language) {
			labels = append(labels, mark.Label)
		}
		if got := strings.Join(labels, " "); got != c.want {
			t.Errorf("%v: got %s, want %s", c.span, got, c.want)
		}
	}
}

func TestTickLabelsTellTheirValues(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	read := strings.NewReplacer("−", "-", ",", "")
	for range 3000 {
		low := random.NormFloat64() * math.Pow10(random.IntN(8)-3)
		s := span{low, low + (0.1+random.Float64())*math.Pow10(random.IntN(10)-5)}
		marks := fittingTicks(s, 150, 0, "en", levelTickRoom)
		if len(marks) < 2 {
			t.Fatalf("%v has ticks %v", s, marks)
		}
		for _, mark := range marks {
			if value := must(strconv.ParseFloat(read.Replace(mark.Label), 64)); math.Abs(value-mark.Value) > s.length()*1e-5 {
				t.Fatalf("%v: %v is labelled %s", s, mark.Value, mark.Label)
			}
		}
	}
}
