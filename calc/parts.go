package calc

import (
	"regexp"
	"strings"
	"sync"
)

// A remedy must not regrind a bearing, and is best made with a part that is there to be changed.
// The table says nothing of either, so the link's name and description are the only hint.
var (
	boughtParts = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(\S+(ый|ий|ой|ое|ая) )?(\S*подшипник|шарик( |$)|манжет)|^стопорное кольцо|^кольцо стопорное|^(ширина|высота|кольцо) подшипник|покупн` +
			`|^(\S+ )?(bearing|circlip|retaining ring|snap ring|oil seal|o-ring)( (width|left|right|front|rear|\S*\d\S*))*$|bought|purchased`)
	})
	spacerParts = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`прокладк|компенсатор|шайб|простав|дистанционн|распорн|регулировочн|shim|spacer|washer|gasket`)
	})
)

func (l *Link) named(pattern *regexp.Regexp) bool {
	return pattern.MatchString(strings.ToLower(l.Description)) || pattern.MatchString(strings.ToLower(l.ID))
}

// Bought reports whether the link reads as a bought-in part, such as a bearing.
func (l *Link) Bought() bool { return l.Role == NoRole && l.named(boughtParts()) }

func (l *Link) spacer() bool { return l.named(spacerParts()) }

func (l *Link) hole() bool { return l.Surface == Hole || strings.HasPrefix(l.Class, "H") }
