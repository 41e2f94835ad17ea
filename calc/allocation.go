package calc

import (
	"math"
	"slices"

	"dimchain/calc/iso"
)

// Allocation is the ways of giving tolerances to the links marked "?".
type Allocation struct {
	Free      []int
	Balancing int
	Plans     []Plan // those that work, max-min first
	Chosen    int    // index in Plans
}

// Adopted is the plan that the chain is solved with.
func (a *Allocation) Adopted() *Plan { return &a.Plans[a.Chosen] }

// Plan is one way under one method.
type Plan struct {
	Way           Way
	Probabilistic bool
	// Used is what the fixed links take of the closing tolerance, and Left what remains.
	Used, Left float64

	// Tolerance is that of every link under EqualTolerances. Where lengths and angles are mixed it is
	// their equal effect on the closing link, and EqualEffect is set.
	Tolerance   float64
	EqualEffect bool
	Units       float64   // a, under OneGrade
	Grade       iso.Grade // under OneGrade
	Total       float64   // the cost before rounding, under LeastCost

	Links []Link // all links of the chain
	Field Range  // the closing link by the plan's method
}

// proposal is a plan's tolerances before rounding, parallel to the free links.
type proposal struct {
	Plan
	tolerances []float64
	most       float64 // the balancing link takes no more than this; 0 for no limit
}

type allocator struct {
	system
	open      []int // the free links
	balancing int   // index in open
	costs     []LinkCosts
}

func (s system) allocate(costs []LinkCosts) (*Allocation, *Notice) {
	free, required := s.free(), s.chain.Required
	if required == nil || !required.Bounded() {
		return nil, &Notice{Code: "needs-requirement", Links: free}
	}
	if idle := slices.DeleteFunc(slices.Clone(free), func(i int) bool { return s.links[i].Ratio != 0 }); len(idle) > 0 {
		return nil, &Notice{Code: "no-influence", Links: idle}
	}
	result := &Allocation{Free: free, Balancing: s.balancingAmong(free), Chosen: -1}
	a := allocator{s.hasty(), free, slices.Index(free, result.Balancing), costs}
	for _, probabilistic := range []bool{false, true} {
		b := s.budgetFor(free, required.Width(), probabilistic)
		for _, way := range []Way{EqualTolerances, OneGrade, LeastCost} {
			if plan, ok := a.plan(way, b); ok {
				result.Plans = append(result.Plans, plan)
			}
		}
	}
	return result, a.adopt(result)
}

// adopt picks the way that the table asks for, or the next best one that works.
func (a allocator) adopt(result *Allocation) *Notice {
	probabilistic, wanted := a.chain.Method == Probabilistic, a.chain.Way
	uncosted := a.uncosted()
	if wanted == AnyWay && len(uncosted) < len(a.open) {
		wanted = LeastCost
	}
	for _, way := range []Way{wanted, OneGrade, EqualTolerances, LeastCost} {
		result.Chosen = slices.IndexFunc(result.Plans, func(p Plan) bool { return p.Way == way && p.Probabilistic == probabilistic })
		if result.Chosen >= 0 {
			break
		}
	}
	if result.Chosen < 0 {
		if len(result.Plans) > 0 && !probabilistic {
			a.note(Notice{Code: "try-probabilistic", Minor: true})
		}
		return a.exhausted(a.budgetFor(a.open, a.chain.Required.Width(), probabilistic), a.open)
	}
	switch way := result.Adopted().Way; {
	case way == LeastCost && len(uncosted) > 0:
		a.note(Notice{Code: "no-cost-table", Links: uncosted})
	case wanted == LeastCost && len(uncosted) == len(a.open):
		a.note(Notice{Code: "way-replaced", Variant: "no-costs"})
	case wanted != AnyWay && way != wanted:
		a.note(Notice{Code: "way-replaced", Variant: wanted.String()})
	}
	return nil
}

// String is the word used in JSON.
func (w Way) String() string { return [...]string{"", "equal", "grade", "cost"}[w] }

// plan works one way out. The ratios of a formula can promise too much, so its budget is cut until
// the formula itself agrees.
func (a allocator) plan(way Way, b budget) (Plan, bool) {
	const cut, tries = 0.95, 40
	for try := 0; try < tries && b.left > 0; try++ {
		p, ok := a.propose(way, b)
		if !ok {
			break
		}
		if settled, ok := a.settle(p, b); ok {
			p.Way, p.Probabilistic, p.Used, p.Left = way, b.probabilistic, b.used, b.left
			p.Links, p.Field = settled.links, settled.field(b.probabilistic)
			return p.Plan, true
		}
		if a.curve == nil {
			break
		}
		b.left *= cut
	}
	return Plan{}, false
}

func (a allocator) propose(way Way, b budget) (proposal, bool) {
	switch way {
	case OneGrade:
		return a.oneGrade(b)
	case LeastCost:
		return a.leastCost(b)
	default:
		return a.equalTolerances(b), true
	}
}

func (a allocator) equalTolerances(b budget) (p proposal) {
	angular := func(i int) bool { return a.links[i].Angular }
	p.EqualEffect = slices.ContainsFunc(a.open, func(i int) bool { return angular(i) != angular(a.open[0]) })
	if p.EqualEffect {
		p.Tolerance = b.left / math.Pow(float64(len(a.open)), 1/b.exponent)
		p.tolerances = mapped(b.weights, func(w float64) float64 { return p.Tolerance / w })
		return p
	}
	p.Tolerance = b.equal()
	p.tolerances = slices.Repeat([]float64{p.Tolerance}, len(a.open))
	return p
}

// oneGrade takes the coarsest grade whose table tolerances fit.
func (a allocator) oneGrade(b budget) (p proposal, ok bool) {
	for p.Grade = coarsestGrade; p.Grade >= finestGrade && !ok; p.Grade-- {
		ok = true
		p.tolerances = mapped(a.open, func(i int) float64 {
			tolerance, exists := a.gradeTolerance(a.links[i], p.Grade)
			ok = ok && exists
			return tolerance
		})
		ok = ok && atMost(b.spent(p.tolerances), b.left)
	}
	if !ok {
		return p, false
	}
	p.Grade++
	p.Units = b.left / b.spent(mapped(a.open, func(i int) float64 {
		return ToleranceUnit(a.links[i], a.chain.Unit) / 1000 / a.chain.Unit.Millimetres()
	}))
	return p, true
}

// settle rounds the tolerances down and lays them into the metal. The balancing link takes the
// remainder and centres the chain.
func (a allocator) settle(p proposal, b budget) (system, bool) {
	links, rounded := slices.Clone(a.links), make([]float64, len(a.open))
	for n, i := range a.open {
		if n == a.balancing {
			continue
		}
		l := links[i]
		if rounded[n] = floorTo(p.tolerances[n], a.stepOf(l)); rounded[n] <= 0 {
			return system{}, false
		}
		links[i] = a.resized(l, place(l.Nominal, rounded[n], l.Surface))
	}
	i := a.open[a.balancing]
	l, step := links[i], a.stepOf(links[i])
	remainder := b.less(b.left, b.spent(rounded)) / b.weights[a.balancing]
	if p.most > 0 {
		remainder = min(remainder, p.most)
	}
	// Where the centre falls between two round figures, it costs a step or two of the tolerance.
	tries := []float64{remainder, remainder - step, remainder - 2*step}
	if a.curve != nil {
		// A slight curvature is the balancing link's to absorb too, so that the others keep the rule.
		for part := 0.005; part < 0.2; part *= 2 {
			if part*remainder > 2*step {
				tries = append(tries, remainder*(1-part))
			}
		}
	}
	for _, tolerance := range tries {
		if tolerance = floorTo(tolerance, step); tolerance < step/2 {
			break
		}
		s := a.with(links).withSize(i, place(l.Nominal, tolerance, l.Surface))
		if s, ok := s.recentred(i, *a.chain.Required, byMethod(b.probabilistic)); ok {
			return s, true
		}
	}
	return system{}, false
}
