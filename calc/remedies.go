package calc

import (
	"cmp"
	"slices"

	"dimchain/calc/iso"
)

// Advice is what would make a failing chain hold. Every remedy in it was checked by solving the
// changed chain, in service too.
type Advice struct {
	Remedies []Remedy // the recommended one first
	// MeanTolerance is what each link would get if all shared the requirement equally, by max-min,
	// and MeanProbable the same by the probabilistic method. Both are 0 for a one-sided requirement.
	MeanTolerance, MeanProbable float64
	// Target is the field that compensation must reach at assembly: the requirement, or what service
	// leaves of it. It is nil where service leaves nothing, or the requirement is one-sided.
	Target *Range
	// Groups tells why selective assembly does not work, where it does not.
	Groups *Groups
}

// RemedyKind is a kind of change. Its value is the word used in JSON.
type RemedyKind string

// The kinds of remedy.
const (
	Recentre   RemedyKind = "recentre"
	Tighten    RemedyKind = "tighten"
	AcceptRisk RemedyKind = "accept_risk" // the table insists on max-min, and the probabilistic field holds
	Sort       RemedyKind = "selective"
	Fit        RemedyKind = "fitting"
	Adjust     RemedyKind = "adjustment"
	AssembleTo RemedyKind = "assemble_to"
)

// Remedy is one change that works.
type Remedy struct {
	Kind          RemedyKind
	Probabilistic bool   // it holds by the probabilistic method only
	Links         []Link // the whole chain after the change
	Changed       []int
	Field         Range     // the closing link after the change, at assembly
	Grade         iso.Grade // the finest that a tightened link needs; 0 where none is tightened
	Bought        bool      // it takes bought-in parts of a finer class

	Fitting *Fitting
	Shims   *ShimSet
	Groups  *Groups
}

func (s system) advise(r *Result) *Advice {
	a := &Advice{}
	quiet := s.hasty()
	quiet.notices = new([]Notice)
	for _, probabilistic := range []bool{false, true} {
		if remedy, ok := quiet.byTolerances(probabilistic); ok {
			a.Remedies = append(a.Remedies, remedy)
		}
	}
	// The probabilistic twin adds nothing where max-min takes no more than a moved field, or the same sizes.
	if len(a.Remedies) == 2 && a.Remedies[1].Kind != AcceptRisk &&
		(a.Remedies[0].Kind == Recentre || s.with(a.Remedies[0].Links).differing(s.with(a.Remedies[1].Links)) == nil) {
		a.Remedies = a.Remedies[:1]
	}
	if required := *s.chain.Required; required.Bounded() {
		a.MeanTolerance, a.MeanProbable = s.meanTolerance(false), s.meanTolerance(true)
		a.Target = &required
		if m := s.inService(r.Probabilistic); m != nil {
			a.Target = m.assemblyField()
		}
	}
	if a.Target != nil {
		quiet.byCompensation(a)
	}
	if o := r.Operating; o != nil && o.AssembleTo != nil {
		a.Remedies = append(a.Remedies, Remedy{Kind: AssembleTo, Links: s.links, Field: *o.AssembleTo})
	}
	slices.SortStableFunc(a.Remedies, func(x, y Remedy) int { return cmp.Compare(s.effort(x), s.effort(y)) })
	if len(a.Remedies) > 0 && a.Remedies[0].Shims != nil {
		s.with(a.Remedies[0].Links).shareShims(a.Remedies[0].Shims)
	}
	return a
}

func (s system) meanTolerance(probabilistic bool) float64 {
	b := budget{exponent: 1 + float64(one(probabilistic)), left: s.chain.Required.Width()}
	for i := range s.links {
		if l := &s.links[i]; l.Ratio != 0 && !l.Angular {
			b.weights = append(b.weights, s.weight(l, probabilistic))
		}
	}
	if len(b.weights) == 0 {
		return 0
	}
	return b.equal()
}

// inUse is the field by a method, together with the envelope where there are service conditions.
func inUse(probabilistic bool) reach {
	return func(s system) Range {
		if !s.chain.Service.given() {
			return s.field(probabilistic)
		}
		f := s.probabilistic()
		if probabilistic {
			return f.Checked.union(s.inService(f).envelope())
		}
		return s.field(false).union(s.inService(f).envelope())
	}
}

// byTolerances reaches the requirement with interchangeable parts.
func (s system) byTolerances(probabilistic bool) (Remedy, bool) {
	remedy := Remedy{Kind: Recentre, Probabilistic: probabilistic}
	own, all := s.ownMade(), s.changeable()
	changed, ok := s.holding(own, inUse(probabilistic))
	if !ok {
		remedy.Kind = Tighten
		changed, remedy.Grade, ok = s.tightened(own, inUse(probabilistic), probabilistic)
		if !ok && len(all) > len(own) {
			changed, remedy.Grade, ok = s.tightened(all, inUse(probabilistic), probabilistic)
			remedy.Bought = true
		}
	}
	if !ok {
		return remedy, false
	}
	remedy.Links, remedy.Changed, remedy.Field = changed.links, s.differing(changed), changed.field(probabilistic)
	if remedy.Changed == nil {
		// The links hold as they are. A table that asks for compensation has failed on the whole required field.
		remedy.Kind = AcceptRisk
		return remedy, probabilistic && s.chain.Method == MaxMin
	}
	return remedy, true
}

// byCompensation adds groups, fitting and shims, each bringing the closing link into a.Target.
func (s system) byCompensation(a *Advice) {
	target := *a.Target
	if atMost(s.field(false).Width(), target.Width()) {
		return
	}
	add := func(remedy Remedy, changed system) {
		remedy.Links, remedy.Changed, remedy.Field = changed.links, s.differing(changed), target
		a.Remedies = append(a.Remedies, remedy)
	}
	if sorted, groups := s.bySorting(target); groups.Obstacle == NoObstacle {
		add(Remedy{Kind: Sort, Groups: groups}, sorted)
	} else {
		a.Groups = groups
	}
	if s.curve != nil {
		return
	}
	for _, k := range s.likelyCompensators(Fitted) {
		if f, trouble := s.fitting(k, target); trouble == nil {
			add(Remedy{Kind: Fit, Fitting: f}, s.withSize(k, f.Size))
			break
		}
	}
	for _, k := range s.likelyCompensators(Adjusted) {
		l, shimmed, remedy := s.links[k], s, Remedy{Kind: Adjust}
		if !atMost(l.Tolerance(), target.Width()/2) {
			shimmed = s.withSize(k, place(l.Nominal, s.shimTolerance(l, target), Shaft))
			remedy.Grade, _ = s.gradeOf(shimmed.links[k])
			remedy.Grade = max(remedy.Grade, finestGrade)
		}
		if remedy.Shims, _ = shimmed.shimSet(k, target); remedy.Shims != nil {
			add(remedy, shimmed)
			break
		}
	}
}

// bySorting finds the fewest groups, re-centring a link where that is all that stands in the way.
func (s system) bySorting(target Range) (system, *Groups) {
	groups := s.groups(target)
	i, movable := s.mover(s.ownMade())
	for n := 2; n <= MostGroups && groups.Obstacle == OffCentre && movable; n++ {
		if moved, ok := s.recentred(i, target, inGroups(n)); ok {
			return moved, moved.groups(target)
		}
	}
	return s, groups
}

// likelyCompensators puts a link that has the role first, then spacers, then the smallest parts,
// which are the cheapest to rework. A hole is bored, not shimmed or lapped at assembly, so it comes last.
func (s system) likelyCompensators(role Role) []int {
	const tries = 5
	links := indicesOf(s.links, func(l Link) bool { return direct(l) && l.Nominal > 0 && !l.Angular && !l.Bought() })
	spacers := mapped(s.links, func(l Link) int { return one(l.spacer()) })
	slices.SortStableFunc(links, func(i, j int) int {
		a, b := &s.links[i], &s.links[j]
		return cmp.Or(one(b.Role == role)-one(a.Role == role), spacers[j]-spacers[i], one(a.hole())-one(b.hole()), cmp.Compare(a.Nominal, b.Nominal))
	})
	return links[:min(tries, len(links))]
}
