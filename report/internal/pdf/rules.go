package pdf

import (
	"cmp"
	"slices"

	"dimchain/report/internal/doc"
)

const (
	leaderLength  = 2.2
	ruleLabelGap  = 2.5 // between labels above the plot
	sideLabelRoom = 32.0
)

// ruleLabels stand outside the plot, so they cover no data: those of vertical rules in a band above
// it, and those of level rules to its right. Each list is in the order of the page.
type ruleLabels struct {
	top, side             []labelledRule
	topHeight             float64
	sideWidth, sideHeight float64
}

type labelledRule struct {
	doc.Rule
	lines []doc.Text
}

func (r labelledRule) height() float64 { return float64(len(r.lines)) * chartStyle.lineHeight() }

// newRuleLabels wraps the labels for a plot that is about as wide as given.
func newRuleLabels(d *chartData, width float64) ruleLabels {
	const mostLines = 3
	var l ruleLabels
	for _, r := range d.Rules {
		switch {
		case !plottable(r.Value):
		case r.OnX || d.Horizontal:
			l.top = append(l.top, labelledRule{Rule: r})
		default:
			rule := labelledRule{r, chartStyle.wrapAtMost(plain(r.Label), sideLabelRoom, mostLines)}
			l.side = append(l.side, rule)
			l.sideHeight += rule.height()
			if len(rule.lines) > 0 {
				l.sideWidth = max(l.sideWidth, chartStyle.widest(rule.lines)+leaderLength+labelGap)
			}
		}
	}
	slices.SortStableFunc(l.top, func(a, b labelledRule) int { return cmp.Compare(a.Value, b.Value) })
	slices.SortStableFunc(l.side, func(a, b labelledRule) int { return cmp.Compare(b.Value, a.Value) })

	least, most, shares := make([]float64, len(l.top)), make([]float64, len(l.top)), make([]float64, len(l.top))
	for i, r := range l.top {
		most[i], shares[i] = chartStyle.width(plain(r.Label))+ruleLabelGap, 1
	}
	for i, room := range spread(least, most, shares, width-l.sideWidth) {
		r := &l.top[i]
		if r.lines = chartStyle.wrapAtMost(plain(r.Label), room-ruleLabelGap, mostLines); len(r.lines) > 0 {
			l.topHeight = max(l.topHeight, r.height()+leaderLength)
		}
	}
	return l
}

func (r labelledRule) pen() pen { return pen{width: 0.3, colour: toneColour(r.Tone), dash: r.Dash} }

func (p *panel) drawRules() {
	var wanted, sizes []float64
	for _, r := range p.rules.top {
		wanted, sizes = append(wanted, p.pageX(r.Value)), append(sizes, chartStyle.widest(r.lines)+ruleLabelGap)
	}
	for i, x := range separate(wanted, sizes, span{p.area.left, p.area.right + ruleLabelGap/2}) {
		r, y := p.rules.top[i], p.area.top-leaderLength
		p.page.vertical(r.pen(), wanted[i], p.area.top, p.area.bottom)
		if len(r.lines) > 0 {
			reach := (sizes[i] - ruleLabelGap) / 3 // the leader stays upright while the label is over it
			p.leader(r, doc.Point{X: wanted[i], Y: p.area.top}, doc.Point{X: max(x-reach, min(x+reach, wanted[i])), Y: y})
			p.page.lines(x, y-r.height(), r.lines, chartStyle.coloured(r.pen().colour), doc.Centre)
		}
	}
	wanted, sizes = nil, nil
	for _, r := range p.rules.side {
		wanted, sizes = append(wanted, p.pageY(r.Value)), append(sizes, r.height())
	}
	for i, y := range separate(wanted, sizes, span{p.area.top, p.area.bottom + 1}) {
		r, x := p.rules.side[i], p.area.right+leaderLength
		p.page.horizontal(r.pen(), p.area.left, p.area.right, wanted[i])
		if len(r.lines) > 0 {
			p.leader(r, doc.Point{X: p.area.right, Y: wanted[i]}, doc.Point{X: x, Y: y})
			p.page.lines(x+labelGap, y-r.height()/2, r.lines, chartStyle.coloured(r.pen().colour), doc.Left)
		}
	}
}

func (p *panel) leader(r labelledRule, from, to doc.Point) {
	p.page.polyline(pen{width: hairline, colour: r.pen().colour}, from, to)
}

// separate moves items of the given sizes, whose wanted centres ascend, as little as it takes for
// none to overlap (by pooling adjacent violators), and keeps them within bounds where they fit.
func separate(wanted, sizes []float64, bounds span) []float64 {
	// Less the room of the items before it, each item's start must merely not descend.
	type pool struct {
		sum   float64
		count int
	}
	mean := func(p pool) float64 { return p.sum / float64(p.count) }
	var pools []pool
	centres, before := make([]float64, len(wanted)), 0.0
	for i, size := range sizes {
		centres[i] = before + size/2
		before += size
		next := pool{wanted[i] - centres[i], 1}
		for len(pools) > 0 && mean(pools[len(pools)-1]) > mean(next) {
			last := pools[len(pools)-1]
			next, pools = pool{next.sum + last.sum, next.count + last.count}, pools[:len(pools)-1]
		}
		pools = append(pools, next)
	}
	i := 0
	for _, p := range pools {
		for range p.count {
			centres[i] += min(bounds.high-before, max(bounds.low, mean(p)))
			i++
		}
	}
	return centres
}
