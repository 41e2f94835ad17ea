package overview

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

// bestFirst is the order of verdicts in tables of counts.
var bestFirst = []calc.Verdict{calc.Pass, calc.PassProbabilistic, calc.PassCompensated, calc.Fail, calc.Unchecked}

// score counts tables by verdict.
type score map[calc.Verdict]int

func scoreOf(entries []*entry) score {
	s := score{}
	for _, e := range entries {
		s[e.table.Verdict]++
	}
	return s
}

func (s score) holding() int {
	return s[calc.Pass] + s[calc.PassProbabilistic] + s[calc.PassCompensated]
}
func (s score) checked() int { return s.holding() + s[calc.Fail] }
func (s score) solved() int  { return s.checked() + s[calc.Unchecked] }

// failingShare is of the chains that have a requirement, and NaN where there are none.
func (s score) failingShare() float64 {
	if s.checked() == 0 {
		return math.NaN()
	}
	return float64(s[calc.Fail]) / float64(s.checked())
}

// group is the chains of one product, shop or month.
type group struct {
	name string // empty for the chains that name none
	score
}

// groupBy ignores case and spacing in names, and puts the most failures first.
func groupBy(entries []*entry, name func(*record.Table) string) []group {
	var groups []group
	index := map[string]int{}
	for _, e := range entries {
		if e.table.Verdict == record.Unsolved {
			continue
		}
		key := folded(name(e.table))
		at, known := index[key]
		if !known {
			at = len(groups)
			index[key] = at
			groups = append(groups, group{strings.TrimSpace(name(e.table)), score{}})
		}
		groups[at].score[e.table.Verdict]++
	}
	slices.SortFunc(groups, func(a, b group) int {
		return cmp.Or(b.score[calc.Fail]-a.score[calc.Fail], b.solved()-a.solved(), strings.Compare(a.name, b.name))
	})
	return groups
}

func (w writer) scoreColumns(first string) []doc.Column {
	columns := w.columns(first, ">chains")
	for _, verdict := range bestFirst {
		columns = append(columns, part.FigureColumn(w.T("overview-col-"+string(verdict))))
	}
	return append(columns, w.columns(">failing-share")...)
}

func (w writer) scoreRow(g group) []doc.Cell {
	row := []doc.Cell{part.Words(cmp.Or(g.name, w.T("monthly-not-named"))), w.Count(g.solved())}
	for _, verdict := range bestFirst {
		if verdict == calc.Fail {
			row = append(row, w.tally(g.score[verdict], doc.Bad))
		} else {
			row = append(row, w.Count(g.score[verdict]))
		}
	}
	return append(row, w.Share(g.failingShare()))
}

// groupSections gives the verdicts by "product" or by "shop".
func (w writer) groupSections(by string, groups []group) []doc.Section {
	const mostRows = 15
	if len(groups) == 0 {
		return nil
	}
	title := w.T("monthly-by-" + by)
	printed := shortTable(w, mostRows, w.scoreColumns(by), groups, w.scoreRow)
	full := []doc.Block{table(w.scoreColumns(by), groups, w.scoreRow)}
	if len(groups) == 1 && groups[0].name == "" {
		printed = []doc.Block{part.Say(w.T("monthly-no-" + by))}
		full = printed
	}
	return []doc.Section{
		{Title: title, Blocks: printed},
		{Title: title, Sheet: w.T("monthly-sheet-groups"), WorkbookOnly: true, Blocks: full},
	}
}

func (w writer) monthName(m month) string {
	return w.T("monthly-month-"+strconv.Itoa(int(m%12)+1)) + " " + strconv.Itoa(int(m/12))
}

// trend covers the twelve months that end with m. The chart is nil where they hold no chain, and
// the table starts at the first month that holds one.
func (w writer) trend(h history, m month) (*doc.Chart, doc.Table) {
	chart := doc.Chart{
		Caption: w.T("monthly-trend-caption"), YLabel: w.T("overview-col-chains"), Stacked: true,
		Series: []doc.Series{
			{Name: w.T("verdict-fail"), Shape: doc.Bars, Tone: doc.Bad},
			{Name: w.T("monthly-conditional"), Shape: doc.Bars, Tone: doc.Caution},
			{Name: w.T("verdict-pass"), Shape: doc.Bars, Tone: doc.Good},
			{Name: w.T("verdict-unchecked"), Shape: doc.Bars, Tone: doc.Muted},
		},
	}
	var groups []group
	for at := m - trendMonths + 1; at <= m; at++ {
		s := scoreOf(h.months[at])
		chart.Categories = append(chart.Categories, at.start().Format(w.T("monthly-axis-layout")))
		for i, n := range []int{s[calc.Fail], s.holding() - s[calc.Pass], s[calc.Pass], s[calc.Unchecked]} {
			chart.Series[i].Y = append(chart.Series[i].Y, float64(n))
		}
		if len(groups) > 0 || s.solved() > 0 {
			groups = append(groups, group{capital(w.monthName(at)), s})
		}
	}
	if len(groups) == 0 {
		return nil, doc.Table{}
	}
	return &chart, table(w.scoreColumns("month"), groups, w.scoreRow)
}
