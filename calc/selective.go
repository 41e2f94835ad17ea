package calc

import (
	"math"
	"slices"
)

// MostGroups is the largest number of groups that selective assembly is tried with.
const MostGroups = 10

// Groups is selective assembly: each field is cut into equal groups, and like goes with like.
type Groups struct {
	Groups []Group // empty where Obstacle is set
	// Unmatched is the expected share of parts that find no partner in their group.
	Unmatched float64
	Target    Range

	Obstacle Obstacle
	// Increasing and Decreasing are the sums of |ξ|T on the two sides, and Offset the distance from
	// the middle of the requirement to the middle of the field.
	Increasing, Decreasing, Offset float64
}

// Group is one group of parts.
type Group struct {
	Links   []Size // parallel to Result.Links
	Closing Range
	Share   float64 // of all parts, assembled in this group
}

// Obstacle is why no number of groups holds a requirement.
type Obstacle string

// The obstacles.
const (
	NoObstacle  Obstacle = ""
	UnequalSums Obstacle = "unequal"
	OffCentre   Obstacle = "off-centre"
	TooWide     Obstacle = "too-wide" // more than MostGroups would be needed
)

// group is the chain made of the parts of one of n groups, counted from 0.
func (s system) group(index, n int) system {
	links := slices.Clone(s.links)
	for i := range links {
		if l := &links[i]; l.Joint == nil { // a float is no part, and cannot be sorted
			pitch := l.Tolerance() / float64(n)
			l.Size = Size{l.Nominal, tidy(l.Lower + float64(index+1)*pitch), tidy(l.Lower + float64(index)*pitch)}
		}
	}
	return s.with(links)
}

// inGroups is the field that n groups cover between them. Those of a sum move steadily from the
// first to the last.
func inGroups(n int) reach {
	return func(s system) Range {
		field := s.group(0, n).field(false).union(s.group(n-1, n).field(false))
		for index := 1; s.curve != nil && index < n-1; index++ {
			field = field.union(s.group(index, n).field(false))
		}
		return field
	}
}

func (s system) groups(target Range) *Groups {
	g := &Groups{Target: target, Offset: tidy(s.field(false).Mid() - target.Mid())}
	for i := range s.links {
		if l := &s.links[i]; l.Ratio > 0 {
			g.Increasing += l.Ratio * l.Tolerance()
		} else {
			g.Decreasing -= l.Ratio * l.Tolerance()
		}
	}
	for n := 1; n <= MostGroups; n++ {
		if target.Holds(inGroups(n)(s)) {
			s.fillGroups(g, n)
			return g
		}
	}
	switch {
	case atMost(inGroups(MostGroups)(s).Width(), target.Width()):
		g.Obstacle = OffCentre
	case same(g.Increasing, g.Decreasing):
		g.Obstacle = TooWide
	default:
		g.Obstacle = UnequalSums
	}
	return g
}

// fillGroups counts on equal numbers of each part, so a group yields as many assemblies as its
// scarcest part allows.
func (s system) fillGroups(g *Groups, n int) {
	g.Unmatched = 1
	for index := range n {
		parts := s.group(index, n)
		group := Group{Links: mapped(parts.links, func(l Link) Size { return l.Size }), Closing: parts.field(false), Share: 1}
		for i := range s.links {
			if l := &s.links[i]; l.Sigma() > 0 && l.Joint == nil {
				group.Share = min(group.Share, l.within(group.Links[i])/l.within(l.Size))
			}
		}
		g.Groups, g.Unmatched = append(g.Groups, group), math.Max(0, tidy(g.Unmatched-group.Share))
	}
}

// within is the share of the link's parts whose deviations lie in the field.
func (l *Link) within(field Size) float64 {
	return l.Law.cdf((field.Upper-l.Centre())/l.Sigma()) - l.Law.cdf((field.Lower-l.Centre())/l.Sigma())
}
