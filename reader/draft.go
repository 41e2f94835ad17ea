package reader

import (
	"slices"
	"strings"

	"dimchain/reader/grid"
)

// draft is a table while it is being read.
type draft struct {
	Table
	*layout
	findings
	rows    []row
	caption field // the line above it
	russian bool
	nameKey string

	own      scope      // the settings that stand beside it
	settings []*setting // all that apply
}

// Broken also counts what has been found so far.
func (d *draft) Broken() bool {
	return slices.ContainsFunc(d.list, func(f Finding) bool { return f.Severity == Error })
}

func (b *block) inRussian() bool {
	return slices.ContainsFunc(b.columns, func(c column) bool { return c.term != "" && c.cyrillic && !c.short })
}

func newDraft(t *layout, rows []row) *draft {
	b := t.block
	d := &draft{layout: t, findings: findings{sheet: b.page.name}, rows: rows, russian: b.inRussian(), own: scope{}}
	last := b.bottom()
	if len(rows) > 0 {
		last = max(rows[len(rows)-1].index, rows[len(rows)-1].second.index)
	}
	d.Table = Table{Sheet: b.page.name, Area: b.area(last), HeaderRow: b.bottom(), Transposed: b.page.turned}
	if b.page.turned {
		d.HeaderRow = b.from
	}
	return d
}

func (r *reading) seriesDraft(b *block) *draft {
	speeds, _ := seriesColumns(b)
	var rows []row
	for _, l := range r.figureRows(b, speeds) {
		rows = append(rows, row{line: l})
	}
	return newDraft(&layout{block: b}, rows)
}

// chainDrafts gives the chains under a header.
func (r *reading) chainDrafts(b *block) []*draft {
	n := findings{sheet: b.page.name}
	rows := r.sortRows(b, &n)
	if r.onlyResults(rows) {
		return nil
	}
	b.checkChainColumn(rows)
	lines := make([]line, len(rows))
	for i := range rows {
		lines[i] = rows[i].line
	}
	t := r.newLayout(b, lines, &n)
	if len(t.sizeColumns()) == 0 {
		return nil
	}
	parts := t.splitChains(rows)
	drafts := make([]*draft, len(parts))
	for i, part := range parts {
		d := newDraft(t, part)
		if i == 0 {
			d.findings = n
		} else {
			d.Area.From = b.page.address(part[0].index, b.from)
		}
		if len(part) > 0 && part[0].caption.filled && (len(parts) > 1 || t.has(colChain)) {
			d.caption = part[0].caption
		}
		for _, row := range part[min(1, len(part)):] {
			if row.caption.filled {
				d.warn("caption-inside", row.caption.quoted())
			}
		}
		drafts[i] = d
	}
	return drafts
}

// captionOf finds the line that names a table: the nearest lone text above it, past its settings.
func (r *reading) captionOf(p *page, area grid.Area, floor int) field {
	const mostRowsUp, longestCaption = 40, 400
	top := p.position(area.From.Row)
	for i := top - 1; i >= max(0, top-mostRowsUp) && p.lines[i].index > floor; i-- {
		l := p.lines[i].within(area.From.Col-1, area.To.Col)
		if !slices.Contains(l.taken, false) || r.misspeltInline(l.cells[0]) != "" || len(l.cells) == 2 && figure(l.cells[1]) && !l.taken[1] {
			continue
		}
		cell := l.cells[0]
		footnote := floor > 0 && l.index == floor+1 && emptyRows(p, l.index, area.From.Row) > 0
		if len(l.cells) > 1 || cell.Kind != grid.Text || footnote || len(cell.Text) > longestCaption ||
			strings.Contains(cell.Text, "___") || !strings.ContainsFunc(cell.Text, alphanumeric) || r.vocabulary.firstWord(cell.Text, wordStamp) != "" {
			break
		}
		l.take()
		return p.field(l, cell.Col)
	}
	return field{}
}
