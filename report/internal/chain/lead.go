package chain

import (
	"math"
	"strings"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

// field is the closing link by one method.
type field struct {
	calc.Range
	key, label string
}

// simulated is the key of the Monte Carlo field, which informs and decides nothing.
const simulated = "simulated"

func (b *builder) envelope() calc.Range {
	nominal, envelope := b.r.WorstCase.Nominal, b.r.Operating.Envelope
	return calc.Range{Min: nominal + envelope.Min, Max: nominal + envelope.Max}
}

func (b *builder) fields() []field {
	r := b.r
	fields := []field{
		{r.WorstCase.Limits(), "worst", b.T("method-max-min")},
		{r.Probabilistic.Checked, "probable", b.T("method-probabilistic", "t", b.Round(r.Probabilistic.T, 2))},
	}
	if r.MonteCarlo != nil {
		fields = append(fields, field{r.MonteCarlo.Field, simulated, b.T("method-monte-carlo", "share", b.Percent(1-r.Probabilistic.Risk(), 2))})
	}
	if r.Fitting != nil {
		fields = append(fields, field{r.Fitting.Target, "", b.T("method-fitting")})
	}
	if r.Shims != nil {
		fields = append(fields, field{r.Shims.Target, "", b.T("method-shims")})
	}
	if g := r.Groups; g != nil && g.Obstacle == calc.NoObstacle {
		fields = append(fields, field{groupsField(g), "", b.T("method-groups")})
	}
	if r.Operating != nil {
		fields = append(fields, field{b.envelope(), "", b.T("method-operating")})
	}
	return fields
}

func groupsField(g *calc.Groups) calc.Range {
	all := g.Groups[0].Closing
	for _, group := range g.Groups {
		all = calc.Range{Min: min(all.Min, group.Closing.Min), Max: max(all.Max, group.Closing.Max)}
	}
	return all
}

// holdsAtAssembly is true for a chain that only service can have failed.
func (b *builder) holdsAtAssembly() bool {
	r := b.r
	return b.required.Holds(r.WorstCase.Limits()) || r.Chain.Method != calc.MaxMin && b.required.Holds(r.Probabilistic.Checked) || b.compensated()
}

func (b *builder) compensated() bool {
	return b.r.Fitting != nil || b.r.Shims != nil || b.r.Groups != nil && b.r.Groups.Obstacle == calc.NoObstacle
}

// deciding is the field that the verdict rests on.
func (b *builder) deciding() calc.Range {
	switch r := b.r; {
	case r.Verdict == calc.PassCompensated:
		return *b.required
	case r.Verdict == calc.Fail && b.holdsAtAssembly():
		return b.envelope()
	case r.Verdict != calc.Pass && b.byVariance():
		return r.Probabilistic.Checked
	default:
		return r.WorstCase.Limits()
	}
}

func (b *builder) banner() doc.Banner {
	r, id := b.r, "banner-"+string(b.r.Verdict)
	switch {
	case r.Verdict == calc.Fail && b.holdsAtAssembly():
		id += "-in-service"
	case r.Verdict == calc.Fail && b.byVariance():
		id += "-probabilistic"
	}
	pairs := []string{"closing", b.closingCalled(), "field", b.span(b.deciding()), "risk", b.rejectsInWords()}
	if b.required != nil {
		pairs = append(pairs, "required", b.span(*b.required))
	}
	text := b.T(id+"-text", pairs...)
	if r.Verdict == calc.PassProbabilistic && b.compensated() {
		text += " " + b.T("banner-compensation-too")
	}
	if r.Operating != nil && r.Operating.Verdict == calc.Pass && r.Verdict != calc.Fail {
		text += " " + b.T("banner-service-holds")
		if r.Operating.NoThermal != nil || r.Operating.NoDrift != nil {
			text += " " + b.T("banner-service-incomplete")
		}
	}
	tone := part.Tone(r.Verdict)
	// The verdict is on the drawing. It must not look like an all-clear for a shop that makes rejects.
	if m := r.Measured; m != nil && m.Rejects > r.Probabilistic.Risk() && (r.Verdict == calc.Pass || r.Verdict == calc.PassProbabilistic) {
		text, tone = text+" "+b.T("banner-measured", "share", b.odds(m.Rejects)), doc.Caution
	}
	return doc.Banner{Title: b.T(strings.TrimSuffix(id, "-probabilistic")), Text: text, Tone: tone}
}

func (b *builder) closingCalled() string {
	// "The closing link X (closing link)" would say it twice.
	if c := b.r.Chain.Closing; c != nil && !strings.EqualFold(c.Description, b.T("row-closing")) {
		return called(&calc.Link{ID: b.closing, Description: c.Description})
	}
	return b.closing
}

// rejects is the share of assemblies outside the requirement with no compensation, by the best
// method that applies; NaN where none does.
func (b *builder) rejects() float64 {
	switch r := b.r; {
	case b.required == nil:
	case r.Exact != nil:
		return min(1, r.Exact.Below+r.Exact.Above)
	case r.MonteCarlo != nil:
		share, _ := r.MonteCarlo.Rejects()
		return share
	}
	return math.NaN()
}

// rejectsInWords does not take no reject among the trials for none at all.
func (b *builder) rejectsInWords() string {
	switch share := b.rejects(); {
	case math.IsNaN(share):
		return b.T("odds-about", "share", b.odds(b.r.Probabilistic.Risk()))
	case share == 0 && b.r.Exact == nil:
		_, interval := b.r.MonteCarlo.Rejects()
		return b.T("odds-under", "share", b.odds(interval.Max))
	default:
		return b.odds(share)
	}
}

func (b *builder) lead() []doc.Block {
	table := doc.Table{Columns: []doc.Column{
		part.TextColumn(b.T("column-method")), part.FigureColumn(b.titled("column-least")),
		part.FigureColumn(b.titled("column-greatest")), part.FigureColumn(b.titled("column-width")),
	}}
	if b.required != nil {
		table.Columns = append(table.Columns, part.FigureColumn(b.titled("column-margin")), part.TextColumn(b.T("column-outcome")))
		table.Rows = append(table.Rows, b.requiredRow())
	}
	for _, f := range b.fields() {
		table.Rows = append(table.Rows, b.fieldRow(f))
	}
	return []doc.Block{table, b.fieldsDrawing()}
}

func (b *builder) requiredRow() []doc.Cell {
	least, greatest, width := b.Figure(b.required.Min, b.fine), b.Figure(b.required.Max, b.fine), b.Figure(b.required.Width(), b.fine)
	least.Name, greatest.Name = b.name("requiredMin"), b.name("requiredMax")
	if b.LiveRequirement {
		nominal := ref(b.name("closingNominal"))
		least.Formula, greatest.Formula = clean(nominal+"+"+ref(b.name("closingLower"))), clean(nominal+"+"+ref(b.name("closingUpper")))
		width.Formula = clean(ref(greatest.Name) + "-" + ref(least.Name))
	}
	return bold(part.Words(b.T("method-required")), least, greatest, width, doc.Cell{}, doc.Cell{})
}

func (b *builder) fieldRow(f field) []doc.Cell {
	row := []doc.Cell{part.Words(f.label), b.Figure(f.Min, b.fine), b.Figure(f.Max, b.fine), b.Figure(f.Width(), b.fine)}
	if b.required != nil {
		outcome := doc.Cell{Text: doc.Plain(b.T("outcome-outside")), Tone: doc.Bad}
		if b.required.Holds(f.Range) {
			outcome = doc.Cell{Text: doc.Plain(b.T("outcome-inside")), Tone: doc.Good}
		}
		if f.key == simulated {
			outcome = doc.Cell{Text: doc.Plain(b.T("outcome-reference")), Tone: doc.Muted}
		}
		row = append(row, b.Deviation(b.required.Margin(f.Range), b.fine), outcome)
	}
	if f.key == "" || f.key == simulated || !b.r.Linear {
		return row
	}
	least, greatest, margin := b.name(f.key+"Min"), b.name(f.key+"Max"), b.name(f.key+"Margin")
	nominal := ref(b.name("nominal"))
	from, to := nominal+"+"+ref(b.name("lower")), nominal+"+"+ref(b.name("upper"))
	if f.key == "probable" {
		mean, half := nominal+"+"+ref(b.name("centre")), constant(b.r.Probabilistic.T)+"*"+ref(b.name("sigma"))
		from, to = mean+"-"+half, mean+"+"+half
	}
	row[1], row[2] = b.live(row[1], least, clean(from)), b.live(row[2], greatest, clean(to))
	row[3] = b.live(row[3], "", clean(ref(greatest)+"-"+ref(least)))
	if b.required == nil {
		return row
	}
	var sides []string
	if !math.IsInf(b.required.Min, 0) {
		sides = append(sides, ref(least)+"-"+ref(b.name("requiredMin")))
	}
	if !math.IsInf(b.required.Max, 0) {
		sides = append(sides, ref(b.name("requiredMax"))+"-"+ref(greatest))
	}
	row[4] = b.live(row[4], margin, clean("MIN("+strings.Join(sides, ",")+")"))
	row[5].Formula = "IF(" + ref(margin) + ">=0," + literal(b.T("outcome-inside")) + "," + literal(b.T("outcome-outside")) + ")"
	return row
}

// literal quotes a text for a formula.
func literal(text string) string { return `"` + strings.ReplaceAll(text, `"`, `""`) + `"` }

// staleWarning is a workbook cell that speaks up once an edit has outdated the words and charts,
// which no formula keeps current.
func (b *builder) staleWarning() *doc.Cell {
	var unchanged []string
	near := func(name string, value float64) {
		unchanged = append(unchanged, "ABS("+ref(b.name(name))+"-"+constant(value)+")<1E-8")
	}
	if b.r.Linear {
		for _, f := range b.fields()[:2] {
			near(f.key+"Min", f.Min)
			near(f.key+"Max", f.Max)
		}
	}
	if b.LiveRequirement {
		near("requiredMin", b.required.Min)
		near("requiredMax", b.required.Max)
	}
	if b.Guards > 0 {
		unchanged = append(unchanged, "COUNTIF("+b.column("guard", b.Guards)+","+literal(b.T("guard-changed"))+")=0")
	}
	if unchanged == nil {
		return nil
	}
	current := b.T("stale-no")
	return &doc.Cell{Text: doc.Plain(current), Bold: true, Formula: "IF(AND(" + strings.Join(unchanged, ",") + ")," + literal(current) + "," + literal(b.T("stale-yes")) + ")"}
}
