package calc

import (
	"math"
	"slices"

	"dimchain/calc/formula"
)

// curve is a closing link that is not a weighted sum of the sizes.
type curve interface {
	Eval(sizes []float64) float64
	Gradient(sizes []float64) []float64
	Extremes(lo, hi []float64) (formula.Extremes, error)
}

// system is a chain made ready for the methods: every link has its ratio. It is a value, so a
// method can try other sizes on a copy.
type system struct {
	chain   *Chain
	links   []Link
	unit    Unit    // of the closing link
	curve   curve   // nil where the closing link is offset + Σξ·size
	offset  float64 // the constant term of a linear formula
	unused  []int   // the links that a formula does not name
	notices *[]Notice
}

func newSystem(chain *Chain, sizes map[int]Size) (system, *Notice) {
	s := system{chain: chain, links: slices.Clone(chain.Links), unit: chain.Unit, notices: new([]Notice)}
	if len(s.links) == 0 {
		return s, &Notice{Code: "no-links"}
	}
	for i, size := range sizes {
		s.links[i] = s.resized(s.links[i], size)
	}
	switch {
	case chain.Formula != "":
		if fault := s.bindFormula(); fault != nil {
			return s, fault
		}
	case slices.ContainsFunc(s.links, func(l Link) bool { return l.Angle != nil }):
		s.project()
	}
	if fault := s.findNominal(); fault != nil {
		return s, fault
	}
	if s.curve == nil {
		return s, nil
	}
	// A pole at the nominals would leave no ratios, so the fields are checked first.
	if _, fault := s.checkedWorstCase(); fault != nil {
		return s, fault
	}
	nominal := s.nominal()
	for i, ratio := range s.curve.Gradient(s.nominals()) {
		if math.IsNaN(ratio+nominal) || math.IsInf(ratio+nominal, 0) {
			return s, &Notice{Code: "no-derivative", Formula: true, Links: s.inTable([]int{i})}
		}
		s.links[i].Ratio = ratio
	}
	return s, nil
}

func (s system) with(links []Link) system {
	s.links = links
	return s
}

// hasty is for a search that tries many sizes. Where the extremes of a formula are hard to pin down,
// it settles early for a safe bound.
func (s system) hasty() system {
	if f, ok := s.curve.(*formula.Formula); ok {
		s.curve = f.Hasty()
	}
	return s
}

// withSize gives one link another size.
func (s system) withSize(i int, size Size) system {
	s.links = slices.Clone(s.links)
	s.links[i] = s.resized(s.links[i], size)
	return s
}

func (s system) resized(l Link, size Size) Link {
	l.Size, l.Unknown = Size{tidy(size.Nominal), tidy(size.Upper), tidy(size.Lower)}, Known
	l.Class = s.classOf(l)
	return l
}

func (s system) note(n Notice) {
	n.Links = s.inTable(n.Links)
	*s.notices = append(*s.notices, n)
}

// inTable drops the angles of a planar chain, which have no rows of their own.
func (s system) inTable(links []int) []int {
	return slices.DeleteFunc(slices.Clone(links), func(i int) bool { return i >= len(s.chain.Links) })
}

func (s system) t() float64 {
	if s.chain.T > 0 {
		return s.chain.T
	}
	return 3
}

func (s system) nominals() []float64 {
	return s.perLink(func(l *Link) float64 { return l.Nominal })
}

// perLink gives a figure of every link, without copying the links.
func (s system) perLink(figure func(*Link) float64) []float64 {
	figures := make([]float64, len(s.links))
	for i := range s.links {
		figures[i] = figure(&s.links[i])
	}
	return figures
}

func (s system) nominal() float64 { return s.at(s.nominals()) }

// at gives the closing link for these sizes of the links.
func (s system) at(sizes []float64) float64 {
	if s.curve != nil {
		return s.curve.Eval(sizes)
	}
	// Neumaier's summation: 10,000 sizes still add up to well within noise.
	sum, lost, largest := s.offset, 0.0, 0.0
	for i := range s.links {
		term := s.links[i].Ratio * sizes[i]
		next := sum + term
		if math.Abs(sum) >= math.Abs(term) {
			lost += sum - next + term
		} else {
			lost += term - next + sum
		}
		sum, largest = next, max(largest, math.Abs(term))
	}
	// The sizes themselves hold some 15 digits, which for a huge one is coarser than noise.
	if largest > 1e5 {
		scale := math.Pow(10, 14-math.Ceil(math.Log10(largest)))
		return math.Round((sum+lost)*scale) / scale
	}
	return sum + lost
}

// field is the closing link by the probabilistic method or by max-min.
func (s system) field(probabilistic bool) Range {
	if probabilistic {
		return s.probabilistic().Checked
	}
	size, fault := s.checkedWorstCase()
	if fault != nil {
		return Range{math.Inf(-1), math.Inf(1)}
	}
	return size.Limits()
}
