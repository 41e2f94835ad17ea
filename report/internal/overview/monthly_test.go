package overview

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"testing"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/locale"
	"dimchain/report/record"
)

func november(p *locale.Printer, revisions ...record.Revision) (record.Month, doc.Document) {
	return Monthly(p, at("2026-11-30 23:59:59"), revisions, doc.Signatures{})
}

func madeIn(t record.Table, product, shop string) record.Table {
	t.Product, t.Shop = product, shop
	return t
}

func TestMonthlyCountsAndConclusions(t *testing.T) {
	result, d := november(english,
		saved("2026-10-10", file("pump", madeIn(bad("Gap"), "Pump", "No. 1"), madeIn(good("Play"), "Pump", "No. 1"))),
		saved("2026-11-10", file("pump", madeIn(good("Gap"), "Pump", "No. 1"), madeIn(chain("Play", calc.Fail, 3), "PUMP", "No. 2"))),
		saved("2026-11-11", file("valve", madeIn(chain("Lift", calc.PassProbabilistic, 0.9), "Valve", "No. 1"), good("Seat"), chain("Free", calc.Unchecked, 0))),
		saved("2026-11-12", broken("typo", "C7", "Not a size.")),
		saved("2026-11-12", unreadable("scan.pdf", "Retype it.")),
	)
	verdicts := map[string]int{"pass": 2, "pass_probabilistic": 1, "pass_compensated": 0, "fail": 1, "unchecked": 1}
	if result.Month != "2026-11" || result.Files != 4 || result.Chains != 5 || result.Unsolved != 2 || !maps.Equal(result.Verdicts, verdicts) {
		t.Errorf("got %+v", result)
	}
	expect(t, "products", texts(column(d, false, "Product")), "PUMP", "not given", "Valve")
	expect(t, "months", texts(column(d, false, "Month")), "October 2026", "November 2026")
	expect(t, "November", texts(column(d, false, "November 2026")), "5", "3", "1", "1", "1", "0", "2")
	expect(t, "October", texts(column(d, false, "October 2026")), "2", "1", "1", "0", "1", "0", "0")
	mentions(t, wording(t, d), "The requirement fails in 1 chain of 4", "fell over the month from 50 % to 25 % (1 of 4)",
		"Newly failing chains: 1; fixed: 1; still failing from earlier months: 0.", "“Play” (PUMP): −1…2 mm computed, 0…1 mm required",
		"most failing chains is “No. 2”: 1 of 1", "Fixed: “Gap” (Pump).", "held on\n2026-10-10", "C7: Not a size.", "Retype it.")

	trend := blocksOf[doc.Chart](d, false)[0]
	expect(t, "ends of the trend", []string{trend.Categories[0], trend.Categories[11]}, "Dec 25", "Nov 26")
	expect(t, "failing by month", trend.Series[0].Y, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1)
}

func TestEmptyMonthSaysSo(t *testing.T) {
	result, d := november(russian)
	mentions(t, wording(t, d), "За ноябрь 2026 г. расчётов и измерений нет")
	if result.Files != 0 || result.Chains != 0 || len(blocksOf[doc.Table](d, false))+len(blocksOf[doc.Chart](d, false)) != 0 {
		t.Errorf("an empty journal gave %+v and %+v", result, d)
	}
	_, d = november(english, saved("2026-10-31 23:59:59", file("a", bad("Gap"))), saved("2026-12-01 00:00:00", file("a", good("Gap"))))
	mentions(t, wording(t, d), "no calculations or measurements for November 2026", "found 2026-10-31;\nnot checked this month")
}

// plant makes a year of revisions, with every chain checked in November.
func plant(chains int) []record.Revision {
	random := rand.New(rand.NewPCG(1, 2))
	var revisions []record.Revision
	for back := 11; back >= 0; back-- {
		day := at("2026-11-15").AddDate(0, -back, 0)
		for i := range chains {
			if back > 0 && random.IntN(3) > 0 {
				continue
			}
			table := chain(fmt.Sprint("Gap ", i), bestFirst[random.IntN(len(bestFirst))], 2*random.Float64())
			table = madeIn(table, fmt.Sprint("Product ", i%40), fmt.Sprint("Shop ", i%7))
			table.Blame = []record.Blame{{ID: "A1", Description: fmt.Sprint("Part ", i%9), Share: 0.7}, {ID: "A2", Share: 0.3}}
			table = measured(table, values(day.Format(monthLayout), "A1", 40, 2*random.Float64()))
			revisions = append(revisions, record.Revision{Key: fmt.Sprint(i), Modified: day, File: file(fmt.Sprint(i), table)})
		}
	}
	return revisions
}

func TestLargeMonthIsShortInPrintAndWholeInTheWorkbook(t *testing.T) {
	const chains = 400
	revisions := plant(chains)
	for _, p := range []*locale.Printer{russian, english} {
		result, d := november(p, revisions...)
		wording(t, d)
		for _, printed := range blocksOf[doc.Table](d, false) {
			if len(printed.Rows) > 20 {
				t.Errorf("%d rows in print", len(printed.Rows))
			}
		}
		listed := func(id string) int { return len(column(d, true, p.T("overview-col-"+id))) }
		expect(t, "chains, listed and measured", []int{result.Chains, listed("date"), listed("values")}, chains, chains, chains)
	}
}

func TestMonthlyDoesNotDependOnMapOrder(t *testing.T) {
	revisions := plant(60)
	first, one := november(english, revisions...)
	second, other := november(english, revisions...)
	if !reflect.DeepEqual(first, second) || wording(t, one) != wording(t, other) {
		t.Error("two reports from one journal differ")
	}
}

func BenchmarkMonthly(b *testing.B) {
	revisions := plant(2000)
	b.ReportAllocs()
	for b.Loop() {
		november(russian, revisions...)
	}
}
