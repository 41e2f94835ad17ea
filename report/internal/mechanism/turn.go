package mechanism

import (
	"math"
	"slices"

	"dimchain/calc/linkage"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

const chartHeight = 46 // mm: four to a page

// every keeps the samples of the turn at round angles, at most so many.
func (f fourBar) every(most int) []linkage.State {
	stride := 1
	for _, stride = range []int{1, 2, 3, 5, 10, 15} {
		if len(f.Turn) <= most*stride+1 {
			break
		}
	}
	states := make([]linkage.State, 0, most+1)
	for _, s := range f.Turn {
		if int(math.Round(s.CrankDeg/f.StepDeg))%stride == 0 {
			states = append(states, s)
		}
	}
	return states
}

// rockerAngles runs the rocker angle on through ±180°, starting within 0…360.
func rockerAngles(states []linkage.State) []float64 {
	angles := make([]float64, len(states))
	last := 180.0
	for i, s := range states {
		last += math.Remainder(s.Rocker.Deg-last, 360)
		angles[i] = last
	}
	return angles
}

// plot draws quantities against the crank angle.
type plot struct {
	states []linkage.State
	angles []float64
	// floor is the sin μ under which a point is left out. Rates and errors grow without bound
	// towards a dead position, and would flatten the rest of the curve.
	floor float64
}

func sinTransmission(s linkage.State) float64 { return math.Sin(s.TransmissionDeg * math.Pi / 180) }

func (f fourBar) plot() plot {
	const points, nearDead = 120, 0.35
	p := plot{states: f.every(points)}
	for _, s := range p.states {
		p.angles = append(p.angles, s.CrankDeg)
		if f.Worst == nil {
			p.floor = max(p.floor, nearDead*sinTransmission(s))
		}
	}
	return p
}

func (p plot) curve(name string, dash doc.Dash, value func(*linkage.State) float64) doc.Series {
	y := make([]float64, len(p.states))
	for i := range p.states {
		y[i] = math.NaN()
		if s := &p.states[i]; sinTransmission(*s) >= p.floor {
			y[i] = float64(record.Length(value(s)))
		}
	}
	series := doc.Series{Name: name, X: p.angles, Y: y, Dash: dash}
	if dash == doc.Solid {
		series.Tone = doc.Accent
	}
	return series
}

func (f fourBar) charts() []doc.Block {
	p := f.plot()
	// The given angle may be written as −30° or 400°.
	given := f.At.CrankDeg - 360*math.Floor((f.At.CrankDeg-f.Travel.From)/360)
	var blocks []doc.Block
	add := func(id string, rules []doc.Rule, series ...doc.Series) {
		if !slices.ContainsFunc(series[0].Y, func(y float64) bool { return !math.IsNaN(y) }) {
			return
		}
		blocks = append(blocks, doc.Chart{
			Caption: f.T(id), XLabel: f.T("linkage-axis-crank"), YLabel: f.T(id+"-axis", "unit", f.unit), Height: chartHeight, Series: series,
			Rules: append(rules, doc.Rule{Label: "φ = " + f.Round(f.At.CrankDeg, 2) + "°", Value: given, OnX: true, Tone: doc.Muted, Dash: doc.Dotted}),
		})
	}
	if !f.exact() {
		add("linkage-chart-error", limitRules(f.Writer, f.Task.AllowedDeg),
			p.curve(f.T("linkage-error-upper"), doc.Solid, ofBand(func(e *linkage.Band) float64 { return e.Upper })),
			p.curve(f.T("linkage-error-lower"), doc.Dashed, ofBand(func(e *linkage.Band) float64 { return e.Lower })))
	}
	whole := plot{states: p.states, angles: p.angles}
	add("linkage-chart-angles", nil,
		doc.Series{Name: f.T("linkage-curve-rocker"), X: p.angles, Y: rockerAngles(p.states), Tone: doc.Accent},
		whole.curve(f.T("linkage-curve-transmission"), doc.Dashed, func(s *linkage.State) float64 { return s.TransmissionDeg }))
	if rates := p; f.Task.Omega != 0 {
		if f.TurnsFreely() {
			rates = whole
		}
		pair := func(id string, of func(linkage.Joint) linkage.Vector) {
			add(id, nil,
				rates.curve(f.T("linkage-pin", "pin", "C"), doc.Solid, func(s *linkage.State) float64 { return of(s.C).Length() }),
				rates.curve(f.T("linkage-pin", "pin", "B"), doc.Dashed, func(s *linkage.State) float64 { return of(s.B).Length() }))
		}
		pair("linkage-chart-velocity", func(j linkage.Joint) linkage.Vector { return j.Velocity })
		pair("linkage-chart-acceleration", func(j linkage.Joint) linkage.Vector { return j.Acceleration })
	}
	if p.floor > 0 {
		blocks = append(blocks, part.Aside(f.T("linkage-near-dead")))
	}
	return blocks
}

func ofBand(value func(*linkage.Band) float64) func(*linkage.State) float64 {
	return func(s *linkage.State) float64 {
		if s.Error == nil {
			return math.NaN()
		}
		return value(s.Error)
	}
}

// quantity is a column of the table by crank angle.
type quantity struct {
	title  string
	value  func(*linkage.State) float64
	signed bool
}

func (f fourBar) quantities() []quantity {
	title := func(id string) string { return f.T(id, "unit", f.unit) }
	all := []quantity{
		{title: "ψ, °", value: func(s *linkage.State) float64 { return s.Rocker.Deg }},
		{title: "μ, °", value: func(s *linkage.State) float64 { return s.TransmissionDeg }},
		{title: "x_{C}, " + f.unit, value: func(s *linkage.State) float64 { return s.C.Position.X }},
		{title: "y_{C}, " + f.unit, value: func(s *linkage.State) float64 { return s.C.Position.Y }},
	}
	if f.Task.Omega != 0 {
		all = append(all,
			quantity{title: title("linkage-column-omega"), value: func(s *linkage.State) float64 { return s.Rocker.Omega }},
			quantity{title: title("linkage-column-epsilon"), value: func(s *linkage.State) float64 { return s.Rocker.Epsilon }},
			quantity{title: title("linkage-column-velocity"), value: func(s *linkage.State) float64 { return s.C.Velocity.Length() }},
			quantity{title: title("linkage-column-acceleration"), value: func(s *linkage.State) float64 { return s.C.Acceleration.Length() }})
	}
	if !f.exact() {
		all = append(all,
			quantity{"Δψ_{min}, °", ofBand(func(e *linkage.Band) float64 { return e.Lower }), true},
			quantity{"Δψ_{max}, °", ofBand(func(e *linkage.Band) float64 { return e.Upper }), true})
	}
	return all
}

func (f fourBar) turnTable() doc.Table {
	const rows, digits = 24, 4
	states := f.every(rows)
	t := doc.Table{Columns: []doc.Column{part.FigureColumn("φ, °")}, Rows: make([][]doc.Cell, len(states))}
	for i, s := range states {
		t.Rows[i] = []doc.Cell{f.Exact(s.CrankDeg)}
	}
	for _, q := range f.quantities() {
		t.Columns = append(t.Columns, part.FigureColumn(q.title))
		var largest float64
		for i := range states {
			if size := math.Abs(q.value(&states[i])); size > largest {
				largest = size
			}
		}
		for i := range states {
			cell := f.Figure(q.value(&states[i]), decimalsFor(largest, digits))
			if q.signed {
				cell = f.Deviation(q.value(&states[i]), decimalsFor(largest, digits-1))
			}
			t.Rows[i] = append(t.Rows[i], cell)
		}
	}
	return t
}
