package mechanism

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"dimchain/calc"
	"dimchain/calc/linkage"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

// leastTransmission is the usual floor, in degrees, for the acute angle between the coupler and
// the rocker. Below it clearances and friction begin to rule the motion.
const leastTransmission = 40

// fourBar words one solved linkage.
type fourBar struct {
	part.Writer
	*linkage.Result
	verdict calc.Verdict
	unit    string
}

// Linkage reports a four-bar linkage. The caller fills in the name and the sheet.
func Linkage(w part.Writer, r *linkage.Result) (part.Part, record.Linkage) {
	f := fourBar{w, r, verdictOf(r.Task.AllowedDeg > 0, r.Fails()), w.Unit(calc.Unit(r.Task.Unit))}
	conclusions := f.conclusions()
	section := func(title, sheet string, blocks ...doc.Block) doc.Section {
		return doc.Section{Key: "kinematics", Level: 1, Title: title, Sheet: w.T(sheet), Blocks: blocks}
	}
	angle := f.angle(r.At.CrankDeg)
	return part.Part{
		Table: f.summary(conclusions[0]), Verdict: f.banner(), Lead: []doc.Block{f.lead()}, Conclusions: conclusions,
		Sections: []doc.Section{
			section(w.T("linkage-title-scheme"), part.SheetTables, f.drawing(), f.barTable(), f.grashof()),
			section(w.T("linkage-title-state", "angle", angle), part.SheetTables, f.stateBlocks()...),
			section(w.T("linkage-title-error"), part.SheetTables, f.errorBlocks()...),
			section(w.T("linkage-title-charts"), part.SheetCharts, f.charts()...),
			section(w.T("linkage-title-turn"), part.SheetTables, f.turnTable()),
		},
	}, f.record(conclusions)
}

func (f fourBar) record(conclusions []string) record.Linkage {
	motion := func(j linkage.Joint) record.Motion {
		pair := func(v linkage.Vector) [2]record.Number {
			return [2]record.Number{record.Length(v.X), record.Length(v.Y)}
		}
		return record.Motion{Position: pair(j.Position), Velocity: pair(j.Velocity), Acceleration: pair(j.Acceleration)}
	}
	errors := record.Deviations{Lower: record.Number(math.NaN()), Upper: record.Number(math.NaN())}
	if e := f.At.Error; e != nil {
		errors = record.Deviations{Lower: record.Length(e.Lower), Upper: record.Length(e.Upper)}
	}
	return record.Linkage{
		Unit: cmp.Or(f.Task.Unit, string(calc.Millimetre)), Verdict: f.verdict, Conclusions: conclusions,
		RockerDeg: record.Length(f.At.Rocker.Deg), RockerErrorDeg: errors, B: motion(f.At.B), C: motion(f.At.C),
	}
}

func (f fourBar) summary(headline string) record.Table {
	t := record.Table{Kind: "linkage", Verdict: f.verdict, Unit: string(calc.Degree), Headline: headline}
	allowed := f.Task.AllowedDeg
	if allowed > 0 {
		t.Required = record.LimitsOf(calc.Range{Min: -allowed, Max: allowed})
	}
	if judged := f.Judged(); judged != nil {
		e := judged.Error
		t.Computed = record.LimitsOf(calc.Range{Min: e.Lower, Max: e.Upper})
		if allowed > 0 {
			t.Usage = record.Length(e.Reach() / allowed)
		}
		for _, bar := range blamed(e) {
			t.Blame = append(t.Blame, record.Blame{ID: barID(bar), Description: f.barName(bar), Share: record.Number(e.Shares[bar])})
		}
	}
	return t
}

// blamed lists the bars that add to the error, the greatest share first.
func blamed(e *linkage.Band) []int {
	const negligible = 1e-9
	bars := []int{linkage.Crank, linkage.Coupler, linkage.Rocker, linkage.Frame}
	slices.SortStableFunc(bars, func(a, b int) int {
		return cmp.Compare(record.Length(e.Shares[b]), record.Length(e.Shares[a]))
	})
	return slices.DeleteFunc(bars, func(bar int) bool { return e.Shares[bar] < negligible })
}

func barID(bar int) string { return "l" + strconv.Itoa(bar+1) }

func (f fourBar) barName(bar int) string {
	return f.T([...]string{"linkage-crank", "linkage-coupler", "linkage-rocker", "linkage-frame"}[bar])
}

// angle prints degrees without the sign of the unit.
func (f fourBar) angle(deg float64) string { return f.Round(deg, 3) }

func (f fourBar) arc(a linkage.Arc) string {
	decimals := max(1, decimalsFor(a.To-a.From, 2))
	return f.Round(a.From, decimals) + "…" + f.Round(a.To, decimals)
}

func (f fourBar) travel(a linkage.Arc) string {
	a = a.Inward()
	return f.Num(a.From) + "…" + f.Num(a.To)
}

func (f fourBar) errorDecimals(e *linkage.Band) int {
	return decimalsApart(f.Writer, e.Reach(), f.Task.AllowedDeg, max(2, decimalsFor(e.Reach(), 3)))
}

func (f fourBar) band(e *linkage.Band) string {
	if f.exact() {
		return "0"
	}
	return signedRange(f.Writer, e.Lower, e.Upper, f.errorDecimals(e))
}

func (f fourBar) allowed() string { return f.Sig(f.Task.AllowedDeg, 6) }

// where names the position that the verdict rests on.
func (f fourBar) where(judged *linkage.State) string {
	if f.TurnsFreely() {
		return f.T("linkage-where-worst", "angle", f.angle(judged.CrankDeg))
	}
	if f.Task.AnyAngle {
		return f.T("linkage-where-chosen", "angle", f.angle(judged.CrankDeg))
	}
	return f.T("linkage-where-given", "angle", f.angle(judged.CrankDeg))
}

func (f fourBar) exact() bool {
	bars := f.Task.Bars()
	return !slices.ContainsFunc(bars[:], func(b linkage.Bar) bool { return b.Upper != 0 || b.Lower != 0 })
}

func (f fourBar) banner() doc.Banner {
	b := doc.Banner{Title: f.T("linkage-banner-" + string(f.verdict)), Tone: part.Tone(f.verdict)}
	switch judged := f.Judged(); {
	case judged == nil:
		b.Text = f.T("linkage-banner-jams")
		if f.verdict == calc.Unchecked {
			b.Tone = doc.Caution
		}
	case f.exact():
		b.Text = f.T("linkage-no-tolerances")
	case f.verdict == calc.Unchecked:
		b.Text = f.T("linkage-banner-error", "band", f.band(judged.Error), "where", f.where(judged))
	default:
		b.Text = f.T("linkage-banner-against", "band", f.band(judged.Error), "where", f.where(judged), "allowed", f.allowed())
	}
	return b
}

func (f fourBar) lead() doc.Table {
	t := doc.Table{Columns: leadColumns(f.Writer)}
	row := func(name, required, computed string, assessment doc.Cell) {
		t.Rows = append(t.Rows, []doc.Cell{part.Words(name), part.Words(required), part.Words(computed), assessment})
	}
	errorRow := func(name string, s *linkage.State, decides bool) {
		required, computed, assessment := "—", "—", toned(f.T("linkage-may-jam"), doc.Bad)
		if s != nil && s.Error != nil {
			computed, assessment = f.band(s.Error)+"°", doc.Cell{}
			if decides {
				assessment = f.VerdictCell(f.verdict)
			}
		}
		if decides && f.verdict != calc.Unchecked {
			required = "±" + f.allowed() + "°"
		}
		row(name, required, computed, assessment)
	}
	given := f.angle(f.At.CrankDeg)
	if f.TurnsFreely() {
		errorRow(f.T("linkage-lead-worst"), f.Worst, true)
	}
	errorRow(f.T("linkage-lead-error", "angle", given), &f.At, !f.TurnsFreely())
	row(f.T("linkage-lead-rocker", "angle", given), "—", f.angle(f.At.Rocker.Deg)+"°", doc.Cell{})
	turning := toned(f.T("linkage-turns"), doc.Neutral)
	if !f.Travel.Full() {
		turning = toned(f.T("linkage-swings"), doc.Caution)
	}
	row(f.T("linkage-lead-travel"), "—", f.travel(f.Travel)+"°", turning)
	advice := toned(f.T("linkage-transmission-fair", "least", f.Int(leastTransmission)), doc.Neutral)
	if f.sharpest() < leastTransmission {
		advice = toned(f.T("linkage-transmission-low", "least", f.Int(leastTransmission)), doc.Caution)
	}
	row(f.T("linkage-lead-transmission"), "—", f.arc(f.Transmission)+"°", advice)
	return t
}

// sharpest is the least acute angle between the coupler and the rocker.
func (f fourBar) sharpest() float64 { return min(f.Transmission.From, 180-f.Transmission.To) }

func (f fourBar) conclusions() []string {
	said := append(f.accuracy(), f.character())
	if f.TurnsFreely() && f.sharpest() < leastTransmission {
		at := 0
		if f.sharpest() < f.Transmission.From {
			at = 180
		}
		said = append(said, f.T("linkage-say-transmission", "acute", f.Round(f.sharpest(), 1), "angle", f.Int(at), "least", f.Int(leastTransmission)))
	}
	state := []string{
		"angle", f.angle(f.At.CrankDeg), "rocker", f.angle(f.At.Rocker.Deg), "unit", f.unit,
		"velocity", f.Sig(f.At.C.Velocity.Length(), 4), "acceleration", f.Sig(f.At.C.Acceleration.Length(), 4),
	}
	if f.Task.Omega == 0 {
		return append(said, f.T("linkage-say-still", state...))
	}
	return append(said, f.T("linkage-say-state", state...))
}

func (f fourBar) accuracy() []string {
	var said []string
	switch judged := f.Judged(); {
	case judged == nil && f.At.Error == nil:
		said = append(said, f.T("linkage-say-jams-here", "angle", f.angle(f.At.CrankDeg)))
	case judged == nil:
		said = append(said, f.T("linkage-say-jams", "arc", f.travel(f.SureTravel), "margin", f.Num(f.Others-f.Extremes), "unit", f.unit))
	case f.exact():
		said = append(said, f.T("linkage-no-tolerances"))
	default:
		e := judged.Error
		said = append(said, f.T("linkage-say-"+string(f.verdict), "band", f.band(e), "where", f.where(judged), "allowed", f.allowed(),
			"gap", f.Fixed(math.Abs(e.Reach()-f.Task.AllowedDeg), f.errorDecimals(e))))
		var shares []string
		for _, bar := range blamed(e) {
			shares = append(shares, f.barName(bar)+"\u00a0"+barID(bar)+" ("+f.Percent(e.Shares[bar], 0)+")")
		}
		if shares != nil {
			said = append(said, f.T("linkage-say-blame", "list", f.List(shares, len(shares))))
		}
	}
	if f.Shrink > 0 {
		said = append(said, f.T("linkage-say-shrink", "factor", f.Num(f.Shrink)))
	}
	return said
}

func (f fourBar) character() string {
	kind := f.T("linkage-kind-" + string(f.Kind))
	switch {
	case f.Swing != nil:
		rocker := f.Swing.Rocker
		return f.T("linkage-say-swing", "kind", kind, "arc", f.arc(rocker), "swing", f.Sig(rocker.To-rocker.From, 3), "ratio", f.Fixed(f.Swing.TimeRatio, 2))
	case f.TurnsFreely():
		return f.T("linkage-say-turns", "kind", kind)
	case f.Travel.Full():
		return f.T("linkage-say-change-point", "kind", kind)
	default:
		return f.T("linkage-say-partial", "kind", kind, "arc", f.travel(f.Travel))
	}
}
