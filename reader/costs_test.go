package reader

import (
	"fmt"
	"testing"
)

func TestCostTables(t *testing.T) {
	const want = "[{0.1 1} {0.02 3}] [{0.1 2} {0.02 5}]"
	for name, table := range map[string]string{
		"a pair for each link": "= b\nУровень|Допуск А1, мм|Коэффициент технологичности А1|Допуск А2, мкм|Стоимость А2\n1|0.1|1|100|2\n2|0.02|3|20|5",
		"one tolerance":        "\nTolerance|Cost A1|Cost A2\n0.1|1|2\n0.02|3|5",
		"links in a column":    "\nЗвено|Допуск|Стоимость\nA1|0.1|1\n|0.02|3\nA2|0.1|2\nA2|0.02|5",
		"links above":          "= b\nA1||A2\nДопуск|Стоимость|Допуск|Стоимость\n0.1|1|0.1|2\n0.02|3|0.02|5\nmerge A1:B1\nmerge C1:D1",
		"costs after":          "= b\nДопуск A1|Допуск A2|Стоимость A1, руб|Стоимость A2, руб\n0.1|0.1|1|2\n0.02|0.02|3|5",
		"a table for each":     "= b\nЗвено A1\nДопуск|Стоимость\n0.1|1\n0.02|3\n\nЗвено A2\nДопуск|Стоимость\n0.1|2\n0.02|5",
	} {
		sketch := pairTable + "\n" + table
		links := onlyChain(t, sketch).Links
		if got := fmt.Sprint(links[0].Costs, links[1].Costs); got != want || said(read(sketch)) != "" {
			t.Errorf("%s: got %s and %q", name, got, said(read(sketch)))
		}
	}
	checkExamples(t, []example{
		{"no such link", pairTable + "\n\nДопуск A9|Стоимость A9\n0.1|1", pair, "warning unknown-link/costs B5"},
		{"a cost without a tolerance", pairTable + "\n\nДопуск A1|Стоимость A1\n|1\n0.1|дорого", pair, "error bad-value/cost-tolerance A6; error bad-value/cost B7"},
	})
}
