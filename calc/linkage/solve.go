package linkage

import (
	"math"
	"sort"
)

// The bars, as indices of Bars, State.Ratios, Band.Shares and Fault.Items.
const (
	Crank = iota
	Coupler
	Rocker
	Frame
)

// Bars lists the bars in the order l1…l4.
func (f FourBar) Bars() [4]Bar { return [4]Bar{f.Crank, f.Coupler, f.Rocker, f.Frame} }

func (f FourBar) nominal() lengths {
	return lengths{f.Crank.Nominal, f.Coupler.Nominal, f.Rocker.Nominal, f.Frame.Nominal}
}

// Result is a solved linkage, in its open assembly: C lies to the left of B→D, which for a
// crank-rocker is above the frame. A parallelogram stays one through its change points.
type Result struct {
	Task FourBar
	Kind Kind
	// Extremes is the sum of the shortest and the longest bar, and Others that of the other two.
	Extremes, Others float64

	// Travel holds the crank angles that the nominal linkage can take. SureTravel holds those that
	// every linkage within the tolerances can; it is empty if there are none.
	Travel, SureTravel Arc
	Transmission       Arc    // the least and the greatest transmission angle
	Swing              *Swing // nil but for a crank-rocker

	At State // at the given crank angle
	// Turn samples Travel in rising order at each multiple of StepDeg, less the dead positions.
	Turn    []State
	StepDeg float64
	// Worst is the state of the greatest rocker error. It is nil where the crank meets a dead
	// position, within the tolerances or without them: the error grows without bound towards one.
	Worst *State
	// Shrink is set where the requirement fails: with every deviation multiplied by it, it holds.
	Shrink float64

	Warnings []Fault
}

// Solve analyses the linkage. The error is a *Fault.
func Solve(task FourBar) (*Result, error) {
	r, fault := solve(task)
	if fault != nil {
		return nil, fault
	}
	if r.Fails() {
		r.Shrink = r.shrink()
	}
	return r, nil
}

func solve(task FourBar) (*Result, *Fault) {
	if fault := task.check(); fault != nil {
		return nil, fault
	}
	l, b := task.nominal(), task.box()
	if task.AnyAngle {
		task.CrankDeg = l.reach().middle()
	}
	r := &Result{Task: task, Kind: l.kind(), Travel: travel(l.reach(), task.CrankDeg), Transmission: l.transmission()}
	r.Extremes, r.Others = l.grashof()
	m := model{l, b, b.sureReach(), task.Omega, r.Kind == Parallelogram}
	if m.sure.From < m.sure.To {
		r.SureTravel = travel(m.sure, task.CrankDeg)
	}
	var ok bool
	if r.At, ok = m.state(task.CrankDeg); !ok {
		fault := &Fault{Code: "linkage-cannot-close", Variant: "angle", Items: []int{Crank}, Numbers: r.Travel.figures()}
		if l.reach().holds(task.CrankDeg) {
			fault.Variant = "dead"
		}
		fault.Numbers["angle"] = task.CrankDeg
		return nil, fault
	}
	if r.Kind == CrankRocker {
		r.Swing = l.swing()
	}
	r.StepDeg = r.Travel.step()
	r.Turn = m.sample(r.Travel, r.StepDeg)
	if r.SureTravel.Full() && !r.Kind.HasChangePoint() {
		r.Worst = m.worst(r.Turn, r.At)
	}
	r.Warnings = r.doubts()
	return r, nil
}

// TurnsFreely reports whether the nominal crank makes full turns without a dead position.
func (r *Result) TurnsFreely() bool { return r.Kind == CrankRocker || r.Kind == DoubleCrank }

// Judged is the state whose error is held against the requirement: the worst of the turn, or the
// given angle for a linkage that is not built to turn. It is nil where the tolerances let the
// linkage jam instead.
func (r *Result) Judged() *State {
	switch {
	case r.TurnsFreely():
		return r.Worst
	case r.At.Error == nil:
		return nil
	default:
		return &r.At
	}
}

// Fails reports whether there is a requirement that is not met; exactly on the limit is inside.
func (r *Result) Fails() bool {
	const noise = 1e-9
	judged := r.Judged()
	return r.Task.AllowedDeg > 0 && (judged == nil || judged.Error.Reach() > r.Task.AllowedDeg+noise)
}

// shrink bisects the factors of two significant digits, 0.99 down to 0.0001, for the greatest that
// holds, solving the linkage again with each. It gives 0 if none does.
func (r *Result) shrink() float64 {
	const perDecade, count = 90, 4 * 90
	factor := func(i int) float64 { return float64(99-i%perDecade) / math.Pow10(2+i/perDecade) }
	found := sort.Search(count, func(i int) bool {
		trial, fault := solve(r.Task.scaled(factor(i)))
		return fault == nil && !trial.Fails()
	})
	if found == count {
		return 0
	}
	return factor(found)
}

func (f FourBar) scaled(deviations float64) FourBar {
	for _, bar := range []*Bar{&f.Crank, &f.Coupler, &f.Rocker, &f.Frame} {
		bar.Upper, bar.Lower = deviations*bar.Upper, deviations*bar.Lower
	}
	return f
}

// holds reports whether a reach includes the crank angle.
func (a Arc) holds(crankDeg float64) bool {
	const noise = 1e-9
	folded := math.Abs(math.Remainder(crankDeg, 360))
	return a.From-noise <= folded && folded <= a.To+noise
}

type model struct {
	nominal       lengths
	box           box
	sure          Arc
	omega         float64
	parallelogram bool
}

func (m model) state(crankDeg float64) (State, bool) {
	s := setting{direction(crankDeg), 1}
	if m.parallelogram && s.crank.Y < 0 {
		s.side = -1
	}
	p, ok := m.nominal.close(s)
	if !ok {
		return State{}, false
	}
	state := m.nominal.move(p, m.omega)
	state.CrankDeg = crankDeg
	if m.sure.holds(crankDeg) {
		state.Error = m.box.band(s, m.nominal, p, state.Ratios)
	}
	return state, true
}

func (m model) sample(arc Arc, step float64) []State {
	perDegree := math.Round(1 / step)
	states := make([]State, 0, int((arc.To-arc.From)*perDegree)+1)
	for i := math.Ceil(arc.From * perDegree); i <= arc.To*perDegree; i++ {
		if state, ok := m.state(i / perDegree); ok {
			states = append(states, state)
		}
	}
	return states
}

// worst refines the worst whole degree to a hundredth. It is nil if a state has no error band.
func (m model) worst(turn []State, at State) *State {
	worst := at
	worst.CrankDeg = math.Mod(at.CrankDeg, 360)
	scan := func(states []State) bool {
		for _, s := range states {
			if s.Error == nil || worst.Error == nil {
				return false
			}
			if s.Error.Reach() > worst.Error.Reach() {
				worst = s
			}
		}
		return true
	}
	around := func(step float64) []State {
		return m.sample(Arc{worst.CrankDeg - 10*step, worst.CrankDeg + 10*step}, step)
	}
	if !scan(turn) || !scan(around(0.1)) || !scan(around(0.01)) {
		return nil
	}
	worst.CrankDeg -= 360 * math.Floor(worst.CrankDeg/360)
	return &worst
}
