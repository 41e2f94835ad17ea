package mechanism

import (
	"math"
	"strings"

	"dimchain/calc"
	"dimchain/calc/linkage"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

// workedDigits is enough for a figure redone by hand to agree in all but its last digit.
const workedDigits = 5

// worked prints a figure of a formula.
func (f fourBar) worked(x float64) string { return f.Sig(float64(record.Length(x)), workedDigits) }

// gap prints the difference of two angles as the argument of a sine.
func (f fourBar) gap(a, b float64) string { return operand(f.angle(math.Remainder(a-b, 360)) + "°") }

func (f fourBar) barTable() doc.Table {
	t := doc.Table{Caption: f.T("linkage-bars"), Columns: []doc.Column{
		part.TextColumn(f.T("linkage-bar")), part.TextColumn(f.T("linkage-bar-name")), part.TextColumn(f.T("linkage-bar-pins")),
		part.FigureColumn(f.T("linkage-bar-size", "unit", f.unit)), part.FigureColumn(f.T("linkage-bar-tolerance", "unit", f.unit)),
	}}
	for i, bar := range f.Task.Bars() {
		size := calc.Size(bar)
		t.Rows = append(t.Rows, []doc.Cell{
			part.Words(barID(i)), part.Words(f.barName(i)), part.Words([...]string{"AB", "BC", "DC", "AD"}[i]),
			{Text: f.Drawn(size, "")}, f.Exact(size.Tolerance()),
		})
	}
	return t
}

func (f fourBar) grashof() doc.Equation {
	relation := "<"
	switch {
	case f.Kind.HasChangePoint():
		relation = "="
	case f.Kind == linkage.TripleRocker:
		relation = ">"
	}
	return equation(f.T("linkage-grashof"), f.T("linkage-grashof-line", "extremes", f.Num(f.Extremes), "relation", relation,
		"others", f.Num(f.Others), "unit", f.unit, "kind", f.T("linkage-kind-"+string(f.Kind))))
}

func (f fourBar) stateBlocks() []doc.Block {
	s, task := f.At, f.Task
	bd := linkage.Vector{X: task.Frame.Nominal - s.B.Position.X, Y: -s.B.Position.Y}
	gamma := math.Atan2(bd.Y, bd.X) * 180 / math.Pi
	beta := math.Remainder(s.Coupler.Deg-gamma, 360)
	side := "+"
	if beta < 0 {
		side = "−"
	}
	figures := []string{
		"unit", f.unit, "side", side, "l1", f.Num(task.Crank.Nominal), "l2", f.Num(task.Coupler.Nominal),
		"l3", f.Num(task.Rocker.Nominal), "l4", f.Num(task.Frame.Nominal), "phi", operand(f.angle(s.CrankDeg) + "°"),
		"xb", f.worked(s.B.Position.X), "yb", f.worked(s.B.Position.Y), "xc", f.worked(s.C.Position.X), "yc", f.worked(s.C.Position.Y),
		"s", f.worked(bd.Length()), "gamma", f.angle(gamma), "beta", f.angle(math.Abs(beta)),
		"theta", f.angle(s.Coupler.Deg), "psi", f.angle(s.Rocker.Deg), "mu", f.angle(s.TransmissionDeg),
		"phi-psi", f.gap(s.CrankDeg, s.Rocker.Deg), "phi-theta", f.gap(s.CrankDeg, s.Coupler.Deg), "psi-theta", f.gap(s.Rocker.Deg, s.Coupler.Deg),
		"w1", f.worked(task.Omega), "w2", f.worked(s.Coupler.Omega), "w3", f.worked(s.Rocker.Omega),
		"e2", f.worked(s.Coupler.Epsilon), "e3", f.worked(s.Rocker.Epsilon),
		"vb", f.worked(s.B.Velocity.Length()), "vc", f.worked(s.C.Velocity.Length()),
		"ab", f.worked(s.B.Acceleration.Length()), "ac", f.worked(s.C.Acceleration.Length()),
	}
	step := func(id string) doc.Block {
		return equation(f.T(id), strings.Split(f.T(id+"-lines", figures...), "\n")...)
	}
	blocks := []doc.Block{f.jointTable(), part.Aside(f.T("linkage-axes")), step("linkage-positions")}
	if task.Omega != 0 {
		blocks = append(blocks, step("linkage-velocities"), step("linkage-accelerations"))
	}
	return blocks
}

func (f fourBar) jointTable() doc.Table {
	t := doc.Table{Columns: []doc.Column{part.TextColumn(f.T("mechanism-quantity"))}}
	for _, pin := range []string{"B", "C"} {
		t.Columns = append(t.Columns, part.FigureColumn(pin+": x"), part.FigureColumn(pin+": y"), part.FigureColumn(f.T("linkage-magnitude", "pin", pin)))
	}
	add := func(id string, b, c linkage.Vector) {
		// The lesser vector sets the decimals, unless it is all but zero.
		decimals := decimalsFor(max(min(b.Length(), c.Length()), max(b.Length(), c.Length())/100), workedDigits-1)
		row := []doc.Cell{part.Words(f.T(id, "unit", f.unit))}
		for _, v := range []linkage.Vector{b, c} {
			row = append(row, f.Figure(v.X, decimals), f.Figure(v.Y, decimals), f.Figure(v.Length(), decimals))
		}
		t.Rows = append(t.Rows, row)
	}
	b, c := f.At.B, f.At.C
	add("linkage-position", b.Position, c.Position)
	if f.Task.Omega != 0 {
		add("linkage-velocity", b.Velocity, c.Velocity)
		add("linkage-acceleration", b.Acceleration, c.Acceleration)
	}
	return t
}

func (f fourBar) errorBlocks() []doc.Block {
	blocks := []doc.Block{equation(f.T("linkage-ratios"), strings.Split(f.T("linkage-ratios-lines"), "\n")...)}
	states := []*linkage.State{&f.At}
	if w := f.Worst; w != nil && !f.exact() && w.CrankDeg != f.At.CrankDeg {
		states = append(states, w)
	}
	t := doc.Table{Columns: []doc.Column{part.TextColumn(f.T("linkage-bar"))}, Rows: make([][]doc.Cell, len(f.At.Ratios))}
	for bar := range t.Rows {
		t.Rows[bar] = []doc.Cell{part.Words(barID(bar) + " " + f.barName(bar))}
	}
	var sums []doc.Block
	for _, s := range states {
		angle := f.angle(s.CrankDeg)
		t.Columns = append(t.Columns, part.FigureColumn(f.T("linkage-ratio-at", "unit", f.unit, "angle", angle)))
		shares := s.Error != nil && !f.exact()
		if shares {
			t.Columns = append(t.Columns, part.FigureColumn(f.T("linkage-share")))
			sums = append(sums, f.errorSum(s))
		}
		for bar, ratio := range s.Ratios {
			t.Rows[bar] = append(t.Rows[bar], f.Deviation(ratio, ratioDecimals(s)))
			if shares {
				t.Rows[bar] = append(t.Rows[bar], f.Share(s.Error.Shares[bar]))
			}
		}
	}
	return append(append(append(blocks, t), sums...), part.Aside(f.T("linkage-error-limits")))
}

// ratioDecimals goes by the coupler, whose ratio is the greatest: the others are it times a cosine.
func ratioDecimals(s *linkage.State) int {
	return decimalsFor(math.Abs(s.Ratios[linkage.Coupler]), workedDigits-1)
}

func (f fourBar) errorSum(s *linkage.State) doc.Equation {
	var terms []string
	var half float64
	for i, bar := range f.Task.Bars() {
		ratio, delta := math.Abs(s.Ratios[i]), calc.Size(bar).Tolerance()/2
		terms = append(terms, f.Round(ratio, ratioDecimals(s))+"·"+f.Num(delta))
		half += ratio * delta
	}
	e, decimals := s.Error, f.errorDecimals(s.Error)
	label := f.T("linkage-error-at", "angle", f.angle(s.CrankDeg))
	if s == f.Worst {
		label = f.T("linkage-error-worst", "angle", f.angle(s.CrankDeg))
	}
	return equation(label, strings.Split(f.T("linkage-error-lines",
		"terms", strings.Join(terms, " + "), "half", f.Fixed(half, decimals), "mean", signed(f.Writer, e.Mean, decimals),
		"band", f.band(e), "likely", signedRange(f.Writer, e.Mean-e.HalfField, e.Mean+e.HalfField, decimals)), "\n")...)
}
