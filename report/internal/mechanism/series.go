package mechanism

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"dimchain/calc"
	"dimchain/calc/gearbox"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

// mostNamed is how many steps or groups a sentence names.
const mostNamed = 6

// series words one diagnosed gearbox.
type series struct {
	part.Writer
	*gearbox.Result
	verdict calc.Verdict
	// decimals is 2, or more where a failing total would print as the tolerance.
	decimals int
}

// Series reports a speed series. The caller fills in the name and the sheet.
func Series(w part.Writer, r *gearbox.Result) (part.Part, record.SpeedSeries) {
	s := series{w, r, verdictOf(r.Tolerance > 0, r.Failed != nil), 2}
	s.decimals = decimalsApart(w, s.reach(), r.Tolerance, s.decimals)
	conclusions := s.conclusions()
	return part.Part{
		Table: s.summary(conclusions), Verdict: s.banner(), Lead: []doc.Block{s.lead()},
		Conclusions: conclusions, Sections: s.sections(),
	}, s.record(conclusions)
}

func (s series) record(conclusions []string) record.SpeedSeries {
	out := record.SpeedSeries{Verdict: s.verdict, Conclusions: conclusions, Spread: record.Length(s.Spread), Groups: []record.GearGroup{}}
	for _, d := range s.Steps {
		out.Steps = append(out.Steps, record.SpeedStep{Error: record.Length(d.Error)})
	}
	for _, g := range s.Groups {
		group := record.GearGroup{Spread: record.Length(spreadOf(g))}
		for _, gear := range g.Gears {
			group.Gears = append(group.Gears, record.Length(errorOf(gear)))
		}
		out.Groups = append(out.Groups, group)
	}
	return out
}

// errorOf is NaN, a dash in a table and null in JSON, for a gear that could not be measured.
func errorOf(gear gearbox.Gear) float64 {
	if !gear.Known {
		return math.NaN()
	}
	return gear.Error
}

// spreadOf is NaN for a group in which no two gears could be compared.
func spreadOf(g gearbox.Group) float64 {
	if len(g.Gears) > 1 && !slices.ContainsFunc(g.Gears, func(gear gearbox.Gear) bool { return gear.Known && gear.Number != g.Base }) {
		return math.NaN()
	}
	return g.Spread
}

func (s series) summary(conclusions []string) record.Table {
	t := record.Table{
		Kind: "speed_series", Verdict: s.verdict, Unit: "%", Headline: conclusions[0],
		Computed: record.LimitsOf(calc.Range(s.Totals)),
	}
	if s.Tolerance > 0 {
		t.Required, t.Usage = record.LimitsOf(calc.Range{Min: -s.Tolerance, Max: s.Tolerance}), record.Length(s.reach()/s.Tolerance)
	}
	var sum float64
	for _, g := range s.Groups {
		sum += g.Spread
	}
	for _, g := range s.faulty() {
		t.Blame = append(t.Blame, record.Blame{ID: s.gearName(g, s.Groups[g].Worst), Share: record.Number(s.Groups[g].Spread / sum)})
	}
	return t
}

func (s series) reach() float64 { return max(-s.Totals.Min, s.Totals.Max) }

// faulty lists the groups over the limit, the greatest spread first.
func (s series) faulty() []int {
	var found []int
	for g, group := range s.Groups {
		if group.Faulty() && !s.Contradictory {
			found = append(found, g)
		}
	}
	slices.SortStableFunc(found, func(a, b int) int { return cmp.Compare(s.Groups[b].Spread, s.Groups[a].Spread) })
	return found
}

func (s series) worstStep() int {
	return slices.IndexFunc(s.Steps, func(d gearbox.Deviation) bool { return math.Abs(d.Total) == s.reach() })
}

func (s series) stepName(i int) string { return cmp.Or(s.Task.Steps[i].Name, strconv.Itoa(i+1)) }

// groupName makes "Group 2" of a heading that is a bare number or missing.
func (s series) groupName(g int) string {
	name := cmp.Or(s.Task.Groups[g], strconv.Itoa(g+1))
	if strings.Trim(name, "0123456789IV") == "" {
		return s.T("series-group-number", "number", name)
	}
	return name
}

func (s series) gearName(g, number int) string {
	return s.T("series-gear-of", "group", s.groupName(g), "gear", s.Int(number))
}

func (s series) totals(r gearbox.Range) string {
	return signedRange(s.Writer, r.Min, r.Max, s.decimals)
}

func (s series) banner() doc.Banner {
	return doc.Banner{
		Title: s.T("series-banner-" + string(s.verdict)), Tone: part.Tone(s.verdict),
		Text: s.T("series-banner-"+string(s.verdict)+"-text", "totals", s.totals(s.Totals), "tolerance", s.Num(s.Tolerance),
			"failed", s.Int(len(s.Failed)), "steps", s.Int(len(s.Steps))),
	}
}

func (s series) lead() doc.Table {
	required := "—"
	if s.Tolerance > 0 {
		required = "±" + s.Num(s.Tolerance)
	}
	t := doc.Table{Columns: leadColumns(s.Writer), Rows: [][]doc.Cell{
		{part.Words(s.T("series-lead-total")), part.Words(required), part.Words(s.totals(s.Totals)), s.VerdictCell(s.verdict)},
		{part.Words(s.T("series-lead-spread")), part.Words("—"), s.Figure(s.Spread, 2), {}},
	}}
	for g, group := range s.Groups {
		assessment := toned(s.T("series-group-sound"), doc.Good)
		switch {
		case s.Contradictory:
			assessment = toned(s.T("series-group-doubtful"), doc.Muted)
		case group.Faulty():
			assessment = toned(s.T("series-group-faulty", "gear", s.Int(group.Worst)), doc.Caution)
		case slices.ContainsFunc(group.Gears, func(gear gearbox.Gear) bool { return !gear.Known }):
			assessment = toned(s.T("series-group-unknown"), doc.Muted)
		}
		t.Rows = append(t.Rows, []doc.Cell{
			part.Words(s.T("series-lead-group", "group", s.groupName(g))), part.Words("≤ " + s.Num(gearbox.SpreadLimit)),
			s.Figure(spreadOf(group), s.spreadDecimals(group)), assessment,
		})
	}
	return t
}

func (s series) spreadDecimals(g gearbox.Group) int {
	return decimalsApart(s.Writer, g.Spread, gearbox.SpreadLimit, 2)
}

func (s series) conclusions() []string {
	worst := s.worstStep()
	step := s.Task.Steps[worst]
	said := []string{s.T("series-say-"+string(s.verdict), "tolerance", s.Num(s.Tolerance),
		"failed", s.Int(len(s.Failed)), "steps", s.Int(len(s.Steps)), "step", s.stepName(worst),
		"total", signed(s.Writer, s.Steps[worst].Total, s.decimals), "actual", s.Sig(step.Actual, 7), "standard", s.Num(step.Standard))}
	if s.Contradictory {
		return append(said, s.T("series-say-contradictory"))
	}
	faulty := s.faulty()
	for _, g := range faulty[:min(len(faulty), mostNamed)] {
		said = append(said, s.blame(g))
	}
	if faulty == nil && s.Balanced {
		said = append(said, s.T("series-say-groups-sound", "limit", s.Num(gearbox.SpreadLimit)))
	}
	if s.Balanced && math.Abs(s.Constant) > gearbox.SpreadLimit {
		said = append(said, s.T("series-say-constant", "constant", signed(s.Writer, s.Constant, 2)))
	}
	if s.Repair != nil {
		said = append(said, s.repair())
	}
	return said
}

// blame compares the worst gear of a group with the gear at the other end of its spread.
func (s series) blame(g int) string {
	group := s.Groups[g]
	worst, other := group.Gear(group.Worst), group.Gear(group.Worst)
	for _, gear := range group.Gears {
		if gear.Known && math.Abs(gear.Error-worst.Error) > math.Abs(other.Error-worst.Error) {
			other = gear
		}
	}
	id := "series-say-gear-fast"
	if worst.Error < other.Error {
		id = "series-say-gear-slow"
	}
	text := s.T(id, "group", s.groupName(g), "spread", s.Fixed(group.Spread, s.spreadDecimals(group)),
		"limit", s.Num(gearbox.SpreadLimit), "gear", s.Int(worst.Number))
	if worst.Number == group.Base {
		worst = other
	}
	return text + " " + s.T("series-say-gear-error", "gear", s.Int(worst.Number), "base", s.Int(group.Base), "error", signed(s.Writer, worst.Error, 2))
}

func (s series) repair() string {
	if !s.Repair.Holds {
		return s.T("series-say-no-repair", "totals", s.totals(s.Repair.Totals))
	}
	var changes []string
	for _, c := range s.Repair.Changes {
		changes = append(changes, s.T("series-change", "what", s.gearName(c.Group, c.Gear), "percent", signed(s.Writer, c.Percent, 1)))
	}
	if s.Repair.Drive != 0 {
		changes = append(changes, s.T("series-change", "what", s.T("series-drive"), "percent", signed(s.Writer, s.Repair.Drive, 1)))
	}
	return s.T("series-say-repair", "changes", strings.Join(changes, "; "), "totals", s.totals(s.Repair.Totals))
}
