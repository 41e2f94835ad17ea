package chain

import (
	"math"

	"dimchain/calc"
	"dimchain/calc/costcurve"
	"dimchain/report/record"
)

func deviationsOf(lower, upper float64) record.Deviations {
	return record.Deviations{Lower: record.Length(lower), Upper: record.Length(upper)}
}

func linkSize(l *calc.Link) record.LinkSize {
	return record.LinkSize{ID: l.ID, Nominal: record.Length(l.Nominal), Upper: record.Length(l.Upper), Lower: record.Length(l.Lower)}
}

func linkSizes(links []calc.Link, which []int) []record.LinkSize {
	sizes := make([]record.LinkSize, len(which))
	for n, i := range which {
		sizes[n] = linkSize(&links[i])
	}
	return sizes
}

func ppm(share float64) *record.Number { return new(record.Number(1e6 * share)) }

func (b *builder) record() record.Chain {
	r, f := b.r, b.r.Probabilistic
	c := record.Chain{
		Unit: r.Unit, Verdict: r.Verdict, Formula: r.Chain.Formula,
		WorstCase:     record.WorstCase{Nominal: record.Length(r.WorstCase.Nominal), Deviations: deviationsOf(r.WorstCase.Lower, r.WorstCase.Upper), Limits: *record.LimitsOf(r.WorstCase.Limits())},
		Probabilistic: record.Probabilistic{Mean: record.Length(f.Mean), Sigma: record.Number(f.Sigma), T: record.Number(f.T), Limits: *record.LimitsOf(f.Checked)},
		Operating:     b.operatingRecord(), Allocation: b.allocationRecord(), CostCurves: b.costRecords(),
	}
	for i := range r.Links {
		l := &r.Links[i]
		c.Links = append(c.Links, record.Link{
			LinkSize: linkSize(l), Description: l.Description, Ratio: record.Number(l.Ratio), Law: l.Law.String(),
			ToleranceShare: record.Number(r.Shares[i].Tolerance), VarianceShare: record.Number(r.Shares[i].Variance),
		})
	}
	if m := r.MonteCarlo; m != nil {
		c.MonteCarlo = &record.MonteCarlo{Trials: m.Trials, Seed: m.Seed, Mean: record.Length(m.Mean), Sigma: record.Number(m.Sigma), Limits: *record.LimitsOf(m.Field)}
		if share, interval := m.Rejects(); b.required != nil {
			c.MonteCarlo.RejectPPM, c.MonteCarlo.RejectPPMLow, c.MonteCarlo.RejectPPMHigh = ppm(share), ppm(interval.Min), ppm(interval.Max)
		}
	}
	if b.required != nil {
		c.Required, c.Probabilistic.Cpk = record.LimitsOf(*b.required), new(record.Number(f.Cpk(*b.required)))
		if r.Exact != nil {
			c.Exact = &record.Exact{BelowPPM: *ppm(r.Exact.Below), AbovePPM: *ppm(r.Exact.Above)}
		}
	}
	b.addCompensation(&c)
	if r.Advice != nil {
		for n := range r.Advice.Remedies {
			m := &r.Advice.Remedies[n]
			c.Remedies = append(c.Remedies, record.Remedy{Kind: string(m.Kind), Recommended: n == 0, Probabilistic: m.Probabilistic, Text: b.remedyInWords(m), Links: linkSizes(m.Links, concerned(m))})
		}
	}
	if a := r.Audit; a != nil {
		c.Audit = &record.Audit{Matches: string(a.Matches), Wrong: a.Wrong, Total: r.Chain.Stated.Total, Stated: *record.LimitsOf(a.Stated), Computed: *record.LimitsOf(a.Computed), Slip: string(a.Slip), Text: b.auditText()}
		for _, i := range a.Links {
			c.Audit.Links = append(c.Audit.Links, r.Links[i].ID)
		}
	}
	return c
}

// concerned is the links that a remedy changes, or its compensator even where that keeps its size.
func concerned(m *calc.Remedy) []int {
	switch {
	case m.Fitting != nil:
		return []int{m.Fitting.Link}
	case m.Shims != nil:
		return []int{m.Shims.Link}
	default:
		return m.Changed
	}
}

func (b *builder) addCompensation(c *record.Chain) {
	if f := b.r.Fitting; f != nil {
		c.Fitting = &record.Fitting{
			Link: b.r.Links[f.Link].ID, Compensation: record.Length(f.Compensation), Correction: record.Length(f.Correction),
			Nominal: record.Length(f.Size.Nominal), Deviations: deviationsOf(f.Size.Lower, f.Size.Upper),
		}
	}
	if s := b.r.Shims; s != nil {
		c.Adjustment = &record.Adjustment{Link: b.r.Links[s.Link].ID, Steps: len(s.Shims), Step: record.Length(s.Step)}
		for _, shim := range s.Shims {
			c.Adjustment.Sizes = append(c.Adjustment.Sizes, *record.LimitsOf(shim.Size))
		}
	}
	if g := b.r.Groups; g != nil && g.Obstacle == calc.NoObstacle {
		c.Selective = &record.Selective{Unmatched: record.Number(g.Unmatched)}
		for _, group := range g.Groups {
			c.Selective.Groups = append(c.Selective.Groups, *record.LimitsOf(group.Closing))
		}
	}
}

func (b *builder) operatingRecord() *record.Operating {
	o := b.r.Operating
	if o == nil {
		return nil
	}
	component := func(s calc.Spread) record.Component {
		return record.Component{Mean: record.Length(s.Mean), HalfField: record.Length(s.Half)}
	}
	worst := o.States[o.Worst]
	out := &record.Operating{
		Technological: component(o.Technological), Temperature: component(o.Temperature), Time: component(o.Time), Total: component(o.Total),
		Deviations: deviationsOf(o.Limits.Min, o.Limits.Max), Envelope: deviationsOf(o.Envelope.Min, o.Envelope.Max), Verdict: o.Verdict,
		WorstState: &record.State{Celsius: record.Number(worst.Celsius), Hours: record.Number(worst.Hours)},
	}
	if t := o.Temperatures; t != nil && !t.Never {
		out.TemperatureRange = record.LimitsOf(t.Range)
	}
	if life := o.Life; life != nil && !math.IsInf(life.Max, 0) {
		out.LifeHours = new(record.Number(life.Max))
	}
	if o.AssembleTo != nil {
		out.AssembleTo = record.LimitsOf(*o.AssembleTo)
	}
	return out
}

func (b *builder) allocationRecord() *record.Allocation {
	a := b.r.Allocation
	if a == nil {
		return nil
	}
	out := &record.Allocation{Adopted: a.Adopted().Way.String()}
	for _, p := range a.Plans {
		plan, ways := &record.Plan{Links: linkSizes(p.Links, a.Free)}, &out.Ways
		if p.Probabilistic != a.Adopted().Probabilistic {
			if out.OtherMethod == nil {
				out.OtherMethod = &record.Ways{}
			}
			ways = out.OtherMethod
		}
		switch p.Way {
		case calc.OneGrade:
			ways.Grade, plan.Units, plan.Grade = plan, new(record.Number(p.Units)), new(int(p.Grade))
		case calc.LeastCost:
			ways.Cost, plan.Total = plan, new(record.Number(p.Total))
		default:
			ways.Equal, plan.Tolerance = plan, new(record.Number(p.Tolerance))
		}
	}
	return out
}

func (b *builder) costRecords() (all []record.CostCurves) {
	for _, costs := range b.r.Costs {
		out := record.CostCurves{Link: b.r.Links[costs.Link].ID, Best: string(costs.Best.Form)}
		for _, c := range costs.Curves {
			curve := &record.Curve{A: record.Number(c.A), B: record.Number(c.B), C: record.Number(c.C), Error: record.Number(c.Error)}
			switch c.Form {
			case costcurve.Power:
				out.Power = curve
			case costcurve.Exponential:
				out.Exponential = curve
			default:
				out.Logarithmic = curve
			}
		}
		all = append(all, out)
	}
	return all
}
