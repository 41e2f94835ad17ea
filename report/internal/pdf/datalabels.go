package pdf

import (
	"slices"

	"dimchain/report/internal/doc"
)

// dataLabels prints each label at the first of its places that is free, and leaves out one that has none.
func (p *panel) dataLabels() {
	if !p.labelled() {
		return
	}
	taken := p.markers()
	for _, s := range p.series {
		for i := range min(len(s.Labels), len(s.Y)) {
			if s.label(i) == "" || !p.shows(s, i) {
				continue
			}
			text := chartStyle.shorten(plain(s.label(i)), longestLabel)
			for _, r := range p.labelPlaces(s, i, chartStyle.width(text)+0.6, 1.1*chartStyle.em()) {
				r = p.keptInside(r)
				if r.top > p.area.top-labelGap && r.bottom < p.area.bottom && !slices.ContainsFunc(taken, r.overlaps) {
					taken = append(taken, r)
					p.page.fillRect(r, white)
					p.page.line(r.centre().X, r.centre().Y-chartStyle.lineHeight()/2, text, chartStyle, doc.Centre)
					break
				}
			}
		}
	}
}

func (p *panel) markerRect(s series, i int) rect {
	c, r := p.at(s.X[i], s.Y[i]), markerSize/2
	return rect{c.X - r, c.Y - r, c.X + r, c.Y + r}
}

// markers are what a label must not hide. In a crowd of them it has no choice.
func (p *panel) markers() []rect {
	const crowd = 100
	var all []rect
	for _, s := range p.series {
		if s.isBars() || s.Shape == doc.Line || len(s.Y) > crowd {
			continue
		}
		for i := range s.Y {
			if p.shows(s, i) {
				all = append(all, p.markerRect(s, i))
			}
		}
	}
	return all
}

func (p *panel) keptInside(r rect) rect {
	shift := max(0, p.area.left+thinLine-r.left) - max(0, r.right-p.area.right)
	return rect{r.left + shift, r.top, r.right + shift, r.bottom}
}

// labelPlaces lists where a label of the given size may stand, the best first.
func (p *panel) labelPlaces(s series, i int, width, height float64) []rect {
	around := func(c doc.Point) rect { return rect{c.X - width/2, c.Y - height/2, c.X + width/2, c.Y + height/2} }
	// beyond is past a mark in the direction of greater values, or of lesser ones for a side of −1.
	beyond := func(mark rect, side float64) rect {
		c := mark.centre()
		if p.Horizontal {
			c.X += side * ((mark.width()+width)/2 + labelGap/2)
		} else {
			c.Y -= side * ((mark.height()+height)/2 + labelGap/2)
		}
		return around(c)
	}
	if !s.isBars() {
		mark := p.markerRect(s, i)
		return []rect{beyond(mark, 1), beyond(mark, -1)}
	}
	bar, side := p.barRect(s, i), 1.0
	if s.Y[i] < 0 {
		side = -1
	}
	var places []rect
	if !p.covered(s, i) && !p.labelledBelow(s, i) {
		places = append(places, beyond(bar, side))
	}
	if bar.width() >= width && bar.height() >= height {
		places = append(places, around(bar.centre()))
	}
	return places
}

// covered reports whether another bar is stacked on this one.
func (p *panel) covered(s series, i int) bool {
	return slices.ContainsFunc(p.series, func(o series) bool { return o.look > s.look && samePile(s, o, i) })
}

// labelledBelow reports whether a bar under this one has a label, in which case a label over the
// pile would read as its total.
func (p *panel) labelledBelow(s series, i int) bool {
	return slices.ContainsFunc(p.series, func(o series) bool {
		return o.look < s.look && samePile(s, o, i) && o.label(i) != ""
	})
}

func samePile(s, o series, i int) bool {
	return s.base != nil && i < len(o.base) && o.has(i) && o.Y[i] != 0 && (o.Y[i] < 0) == (s.Y[i] < 0)
}
