package reader

import (
	"regexp"
	"strings"

	"dimchain/reader/grid"
)

var (
	thousandsLike = regexp.MustCompile(`^\D{0,3}[1-9]\d{0,2}([.,])\d{3}(?:$|[^\d.,])`)
	decimalSign   = regexp.MustCompile(`\d([.,])\d+(?:$|[^\d.,])`)
)

// mayPartThousands is true for a typed 1,250. A stored number leaves no doubt.
func (f field) mayPartThousands() bool {
	return f.Kind == grid.Text && thousandsLike.MatchString(f.Text)
}

// doubtThousands names a nominal such as 1,250 in a table whose other figures have decimal points.
func (c *chainReader) doubtThousands(entries []*entry) {
	doubtful := map[string][]field{}
	used := map[string]bool{}
	for _, e := range entries {
		for _, col := range c.sizeCols {
			f := c.field(e.line, col)
			if f.Kind != grid.Text || !strings.ContainsAny(f.Text, ".,") {
				continue
			}
			rest := f.Text
			if m := thousandsLike.FindStringSubmatch(rest); m != nil && col == e.base.column {
				doubtful[m[1]], rest = append(doubtful[m[1]], f), rest[len(m[0]):]
			}
			if m := decimalSign.FindStringSubmatch(rest); m != nil {
				used[m[1]] = true
			}
		}
	}
	for _, sign := range []string{",", "."} {
		if !used[sign] && (len(used) > 0 || sign == "," && !c.russian) {
			for _, f := range doubtful[sign] {
				c.warn("thousands-doubt", f.quoted())
			}
		}
	}
}

// doubtSpeed names a speed such as 1,046 beside the other speed of its step, 1000.
func (d *draft) doubtSpeed(f field, speed, other float64) {
	const farBelow = 100
	if speed > 0 && other > farBelow*speed && f.mayPartThousands() {
		d.warn("thousands-doubt", f.quoted())
	}
}
