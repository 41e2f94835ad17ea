package dossier

import (
	"strconv"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/record"
)

// keyed indexes items by a name. Twins are told apart by their order.
func keyed[T any](items []T, name func(*T) string) (keys []string, index map[string]*T) {
	index = make(map[string]*T, len(items))
	seen := map[string]int{}
	for i := range items {
		key := name(&items[i])
		seen[key]++
		key += "\x00" + strconv.Itoa(seen[key])
		keys, index[key] = append(keys, key), &items[i]
	}
	return keys, index
}

// compare pairs the items of two revisions. One that only one of them has is paired with nil.
func compare[T any](before, after []T, name func(*T) string, visit func(before, after *T)) {
	oldKeys, old := keyed(before, name)
	keys, now := keyed(after, name)
	for _, key := range keys {
		visit(old[key], now[key])
	}
	for _, key := range oldKeys {
		if now[key] == nil {
			visit(old[key], nil)
		}
	}
}

// changes says how the results differ from those of the last revision.
func (d *dossier) changes() []string {
	if d.Previous == nil {
		return nil
	}
	var all []string
	previous, single := d.Previous.File, len(d.Previous.File.Tables) == 1 && len(d.record.Tables) == 1
	// The only table of a file is the same table even under a new name.
	identity := func(sheet, name string) string {
		if single {
			return ""
		}
		return sheet + "\x00" + name
	}
	say := func(table string, changes ...string) {
		for _, change := range changes {
			if !single {
				change = table + ": " + change
			}
			all = append(all, change)
		}
	}
	compare(previous.Tables, d.record.Tables, func(t *record.Table) string { return identity(t.Sheet, t.Name) }, func(before, after *record.Table) {
		switch {
		case before == nil:
			say(after.Name, d.T("change-table-added"))
		case after == nil:
			say(before.Name, d.T("change-table-removed"))
		default:
			say(after.Name, d.resultChanges(before, after)...)
		}
	})
	compare(previous.Chains, d.record.Chains, func(c *record.Chain) string { return identity(c.Sheet, c.Name) }, func(before, after *record.Chain) {
		if before != nil && after != nil {
			say(after.Name, d.linkChanges(before, after)...)
		}
	})
	if all == nil {
		return []string{d.T("change-none")}
	}
	return all
}

func (d *dossier) differs(id, before, after string, pairs ...string) []string {
	if before == after {
		return nil
	}
	return []string{d.T(id, append(pairs, "before", before, "after", after)...)}
}

func (d *dossier) resultChanges(before, after *record.Table) []string {
	const decimals = 5
	limits := func(l *record.Limits) string {
		if l == nil {
			return "—"
		}
		return d.Range(l.Range(), decimals)
	}
	all := d.differs("change-verdict", d.T("verdict-"+string(before.Verdict)), d.T("verdict-"+string(after.Verdict)))
	if before.Verdict == record.Unsolved || after.Verdict == record.Unsolved {
		return all
	}
	all = append(all, d.differs("change-required", limits(before.Required), limits(after.Required))...)
	return append(all, d.differs("change-computed", limits(before.Computed), limits(after.Computed))...)
}

func (d *dossier) linkChanges(before, after *record.Chain) []string {
	size := func(l *record.Link) string {
		return d.Size(calc.Size{Nominal: float64(l.Nominal), Upper: float64(l.Upper), Lower: float64(l.Lower)})
	}
	all := d.differs("change-formula", before.Formula, after.Formula)
	compare(before.Links, after.Links, func(l *record.Link) string { return l.ID }, func(was, is *record.Link) {
		switch {
		case was == nil:
			all = append(all, d.T("change-link-added", "link", is.ID, "size", size(is)))
		case is == nil:
			all = append(all, d.T("change-link-removed", "link", was.ID, "size", size(was)))
		default:
			all = append(all, d.differs("change-size", size(was), size(is), "link", is.ID)...)
			all = append(all, d.differs("change-law", d.T("law-"+was.Law), d.T("law-"+is.Law), "link", is.ID)...)
			if after.Formula == "" {
				all = append(all, d.differs("change-ratio", d.Sig(float64(was.Ratio), 6), d.Sig(float64(is.Ratio), 6), "link", is.ID)...)
			}
		}
	})
	return all
}

func (d *dossier) changeList() []doc.Block {
	const most = 15
	items := d.record.Changes
	if items == nil {
		return nil
	}
	if len(items) > most {
		items = append(items[:most:most], d.T("findings-more", "n", d.Int(len(items)-most)))
	}
	return []doc.Block{doc.List{Title: d.T("list-changes", "date", d.Date(d.Previous.Modified)), Items: items}}
}
