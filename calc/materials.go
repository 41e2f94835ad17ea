package calc

import (
	"regexp"
	"strings"
	"sync"
)

// Material is a family of materials with its typical expansion between 20 and 100 °C.
type Material struct {
	Key       string
	Expansion Spread // 1/°C; the ± covers the usual grades of the family
}

// materials are tried in order, so a special steel comes before steel. A pattern is matched against
// the name in lower case, and lists the family's names and its common grades.
var materials = []struct {
	key        string
	mean, half float64 // 10⁻⁶/°C
	pattern    string
}{
	{"invar", 1.3, 0.5, `инвар|invar|(^| )36н`},
	{"kovar", 5.5, 0.5, `ковар|kovar|29нк`},
	{"chromium-steel", 10.3, 0.7, `[хx]13|14[хx]17|95[хx]18|martensit|ferritic|мартенсит|(aisi|stainless|steel) ?4[1-4]\d[a-z]?$`},
	{"austenitic-steel", 16.6, 0.8, `[хx]1[78][нh]|нерж|аустенит|коррозионн|stainless|austenit|(aisi|steel) ?3[0-2]\d[a-z]?$`},
	{"cast-iron", 10.5, 1, `чугун|cast iron|^[св]ч ?\d`},
	{"carbide", 5.5, 1, `тверд\S* сплав|carbide|^вк\d|^т\d+к\d`},
	{"bronze", 17.5, 1.2, `бронз|bronze|^бр`},
	{"brass", 19.5, 1.5, `латун|brass|^лс? ?\d\d`},
	{"alumina", 7, 1, `корунд|оксид алюминия|alumina|alumini?um oxide`},
	{"silumin", 21, 1.5, `силумин|silumin|(^| )(ак ?(7|9|12)|ал ?[249])`},
	{"aluminium", 23, 1.5, `алюмин|дюрал|alumin|dural|^(д1|амг|амц|ад ?\d|в95)|^al\b|^(2024|6061|6082|7075)\b`},
	{"magnesium", 26, 1, `магни[йе]|magnesium`},
	{"titanium", 8.6, 0.8, `титан|titanium|^вт ?\d|^от4|^ti\b`},
	{"copper", 16.8, 0.4, `^медь|^copper$|^м[0-3]$`},
	{"quartz-glass", 0.55, 0.05, `кварцевое|fused (quartz|silica)|quartz glass`},
	{"ptfe", 130, 40, `фторопласт|ptfe|^ф-?4$`},
	{"polyamide", 90, 20, `полиамид|капролон|polyamide|nylon`},
	{"steel", 11.5, 1, `^сталь|^ст\.? ?\d|steel|^\d\d(х|хн|хгса?|хгт|г)?$|^шх15|^у\d+а?$`},
}

var materialPatterns = sync.OnceValue(func() []*regexp.Regexp {
	patterns := make([]*regexp.Regexp, len(materials))
	for i, m := range materials {
		patterns[i] = regexp.MustCompile(m.pattern)
	}
	return patterns
})

// FindMaterial looks a name or a grade up, in Russian or English.
func FindMaterial(name string) (Material, bool) {
	name = strings.ReplaceAll(strings.Join(strings.Fields(strings.ToLower(name)), " "), "ё", "е")
	if name == "" {
		return Material{}, false
	}
	for i, pattern := range materialPatterns() {
		if m := materials[i]; pattern.MatchString(name) {
			return Material{m.key, Spread{m.mean * 1e-6, m.half * 1e-6}}, true
		}
	}
	return Material{}, false
}
