package chain

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"dimchain/calc"
)

// byBlame orders the links by the share that matters: of the tolerance under max-min, else of the variance.
func (b *builder) byBlame() (order []int, share func(int) float64) {
	share = func(i int) float64 { return b.r.Shares[i].Variance }
	if !b.byVariance() {
		share = func(i int) float64 { return b.r.Shares[i].Tolerance }
	}
	for i := range b.r.Links {
		if share(i) > 0 {
			order = append(order, i)
		}
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(math.Round(1e9*share(j)), math.Round(1e9*share(i))) })
	return order, share
}

func (b *builder) byVariance() bool {
	return b.r.Verdict == calc.PassProbabilistic || b.r.Chain.Method == calc.Probabilistic
}

// blamed is the few links that make up most of the spread.
func (b *builder) blamed() (links []int, share func(int) float64) {
	const most, enough = 3, 0.7
	order, share := b.byBlame()
	var total float64
	for n, i := range order {
		if n == most || total >= enough {
			return order[:n], share
		}
		total += share(i)
	}
	return order, share
}

func (b *builder) blameConclusion() string {
	links, share := b.blamed()
	order, _ := b.byBlame()
	if len(order) < 2 {
		return ""
	}
	of := b.T("blame-of-tolerance")
	if b.byVariance() {
		of = b.T("blame-of-variance")
	}
	if share(order[0])-share(order[len(order)-1]) < 1e-9 {
		return b.T("conclusion-blame-equal", "of", of, "share", b.Percent(share(order[0]), 1))
	}
	items := make([]string, len(links))
	for n, i := range links {
		items[n] = called(&b.r.Links[i]) + " — " + b.Percent(share(i), 1)
	}
	return b.T("conclusion-blame", "of", of, "links", strings.Join(items, "; "))
}
