package overview

import (
	"cmp"
	"slices"
	"strings"

	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

// culprit is a link that contributes to failing chains. Each such chain is one unit of blame,
// shared among its links as its spread is.
type culprit struct {
	name, owner string
	chains      int
	share       float64 // of the blame of all failing chains
	running     float64 // the sum of the shares down to this one
	last        *entry
}

// culpritKey joins links by their description within a product, since one part has different ids
// in different chains, and one id means different parts. A link with no description stands alone.
type culpritKey struct {
	owner, name string
	chain       identity
}

func (w writer) culprits(entries []*entry) []*culprit {
	var list []*culprit
	index := map[culpritKey]*culprit{}
	failing := 0.0
	for _, e := range entries {
		if !fails(e) || len(e.table.Blame) == 0 {
			continue
		}
		failing++
		for _, blame := range e.table.Blame {
			key, fresh := w.culpritOf(e, blame)
			c := index[key]
			if c == nil {
				c, index[key] = fresh, fresh
				list = append(list, c)
			}
			if c.last != e {
				c.last, c.chains = e, c.chains+1
			}
			if blame.Share > 0 {
				c.share += float64(blame.Share)
			}
		}
	}
	slices.SortStableFunc(list, func(a, b *culprit) int { return cmp.Compare(b.share, a.share) })
	running := 0.0
	for _, c := range list {
		c.share /= failing
		running += c.share
		c.running = running
	}
	return list
}

func (w writer) culpritOf(e *entry, blame record.Blame) (culpritKey, *culprit) {
	if strings.TrimSpace(blame.Description) == "" {
		return culpritKey{name: blame.ID, chain: e.id}, &culprit{name: blame.ID, owner: w.chainName(e.line)}
	}
	owner := cmp.Or(e.table.Product, e.table.Drawing, e.file.File)
	return culpritKey{owner: folded(owner), name: folded(blame.Description)}, &culprit{name: blame.Description, owner: owner}
}

// shortened keeps a label of a chart from crowding out its bars.
func shortened(s string, most int) string {
	if letters := []rune(s); len(letters) > most {
		return strings.TrimSpace(string(letters[:most-1])) + "…"
	}
	return s
}

func (w writer) paretoSections(culprits []*culprit) []doc.Section {
	const mostRows = 10
	if len(culprits) == 0 {
		return nil
	}
	bars := doc.Series{Shape: doc.Bars, Tone: doc.Accent}
	chart := doc.Chart{Caption: w.T("monthly-pareto-caption"), YLabel: w.T("monthly-pareto-axis"), Horizontal: true}
	for _, c := range culprits[:min(mostRows, len(culprits))] {
		chart.Categories = append(chart.Categories, shortened(shortened(c.name, 26)+" · "+c.owner, 48))
		bars.Y = append(bars.Y, 100*c.share)
		bars.Labels = append(bars.Labels, w.Percent(c.share, 1))
	}
	chart.Series, chart.Height = []doc.Series{bars}, 22+5*float64(len(bars.Y))

	columns := w.columns("link", "owner", ">in-chains", ">blame-share", ">running")
	row := func(c *culprit) []doc.Cell {
		return []doc.Cell{part.Words(c.name), part.Words(c.owner), w.Count(c.chains), w.Share(c.share), w.Share(c.running)}
	}
	title, note := w.T("monthly-pareto"), part.Aside(w.T("monthly-pareto-note"))
	return []doc.Section{
		{Title: title, Blocks: slices.Concat([]doc.Block{chart}, shortTable(w, mostRows, columns, culprits, row), []doc.Block{note})},
		{Title: title, Sheet: w.T("monthly-sheet-pareto"), WorkbookOnly: true, Blocks: []doc.Block{chart, note, table(columns, culprits, row)}},
	}
}
