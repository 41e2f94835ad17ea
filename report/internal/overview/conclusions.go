package overview

import (
	"math"
	"slices"
	"strings"

	"dimchain/calc"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

// conclusions are the sentences of page one. Each is left out where the month gives it nothing to say.
func (w writer) conclusions(now, before period, products, shops []group, culprits []*culprit) []string {
	return slices.DeleteFunc([]string{
		w.shareConclusion(now.score, before.score),
		w.changesConclusion(now.changes),
		w.worstConclusion(now),
		sentences(w.groupConclusion("product", products), w.groupConclusion("shop", shops)),
		w.culpritConclusion(culprits),
		w.capabilityConclusion(now),
		w.counted("monthly-say-unchecked", now.score[calc.Unchecked]),
		w.counted("monthly-say-unsolved", now.score[record.Unsolved]),
	}, func(text string) bool { return text == "" })
}

func (w writer) shareConclusion(now, before score) string {
	if now.checked() == 0 {
		return ""
	}
	is, was := w.Percent(now.failingShare(), 1), w.Percent(before.failingShare(), 1)
	id := "monthly-say-share-fell"
	switch {
	case before.checked() == 0:
		id = "monthly-say-share"
	case is == was:
		id = "monthly-say-share-same"
	case now.failingShare() > before.failingShare():
		id = "monthly-say-share-rose"
	}
	return w.T(id, "is", is, "was", was, "n", w.Int(now[calc.Fail]), "all", w.Int(now.checked()))
}

func (w writer) changesConclusion(c changes) string {
	if len(c.newly)+len(c.still)+len(c.fixed) == 0 {
		return ""
	}
	return sentences(
		w.T("monthly-say-changes", "newly", w.Int(len(c.newly)), "fixed", w.Int(len(c.fixed)), "still", w.Int(len(c.still))),
		w.counted("monthly-say-untouched", c.untouched),
		w.named("monthly-say-newly", c.newly), w.named("monthly-say-fixed", c.fixed),
	)
}

// named lists chains where they are few enough for a sentence.
func (w writer) named(id string, list []change) string {
	const most = 2
	if len(list) == 0 || len(list) > most {
		return ""
	}
	names := make([]string, len(list))
	for i, one := range list {
		names[i] = w.chainName(one.line)
	}
	return w.T(id, "list", strings.Join(names, "; "))
}

func (w writer) worstConclusion(p period) string {
	if p.score[calc.Fail] == 0 {
		return ""
	}
	worst := p.solved()[0]
	if worst.table.Required == nil || worst.table.Computed == nil {
		return ""
	}
	fields := w.comparison(worst.table)
	return w.T("monthly-say-worst", "chain", w.chainName(worst.line), "required", fields[0].Text.String(), "computed", fields[1].Text.String())
}

// groupConclusion names the product or the shop with the most failures, where one stands out.
func (w writer) groupConclusion(by string, groups []group) string {
	if len(groups) < 2 || groups[0].name == "" || groups[0].score[calc.Fail] == groups[1].score[calc.Fail] {
		return ""
	}
	worst := groups[0]
	return w.T("monthly-say-"+by, "name", worst.name, "n", w.Int(worst.score[calc.Fail]), "all", w.Int(worst.checked()))
}

func (w writer) culpritConclusion(culprits []*culprit) string {
	const most = 3
	if len(culprits) == 0 {
		return ""
	}
	leaders := culprits[:min(most, len(culprits))]
	var names []string
	for _, c := range leaders {
		names = append(names, w.T("monthly-culprit", "name", c.name, "owner", c.owner, "share", w.Percent(c.share, 1)))
	}
	return w.T("monthly-say-culprits", "list", strings.Join(names, "; "))
}

func (w writer) capabilityConclusion(p period) string {
	// A smaller fall is within the scatter of an index estimated from a month's measurements.
	const notableFall = 0.2
	if len(p.processes) == 0 {
		return ""
	}
	rated := p.processesBelow(math.Inf(1))
	if rated == 0 {
		return w.T("monthly-say-unrated")
	}
	worst, fallen, outside := p.processes[0], process{}, 0
	for _, one := range p.processes {
		outside += one.OutOfLimits
		if one.shift() <= -notableFall && (fallen.entry == nil || one.shift() < fallen.shift()) {
			fallen = one
		}
	}
	say := func(id string, one process) string {
		return w.T(id, "link", one.ID, "chain", w.chainName(one.line), "cpk", w.Fixed(one.cpk(), 2), "was", w.Fixed(one.before, 2),
			"bound", w.Num(part.CapableIndex), "n", w.Int(p.processesBelow(part.CapableIndex)), "all", w.Int(rated))
	}
	state, fall := say("monthly-say-capable", worst), ""
	if worst.cpk() < part.CapableIndex {
		state = say("monthly-say-incapable", worst)
	}
	switch {
	case fallen.entry == worst.entry && fallen.ID == worst.ID:
		fall = say("monthly-say-was", worst)
	case fallen.entry != nil:
		fall = say("monthly-say-fallen", fallen)
	}
	return sentences(state, fall, w.counted("monthly-say-outside", outside))
}
