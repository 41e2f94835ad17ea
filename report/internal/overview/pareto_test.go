package overview

import (
	"testing"

	"dimchain/report/record"
)

func blaming(t record.Table, product string, blame ...record.Blame) record.Table {
	t.Product, t.Blame = product, blame
	return t
}

func TestParetoJoinsAPartButNotAnID(t *testing.T) {
	_, d := november(english,
		saved("2026-11-01", file("a",
			blaming(bad("Gap"), "Pump", record.Blame{ID: "A1", Description: "Housing", Share: 0.6}, record.Blame{ID: "A2", Share: 0.4}),
			blaming(bad("Play"), "Pump", record.Blame{ID: "B7", Description: "housing", Share: 0.7}, record.Blame{ID: "A2", Share: 0.3}),
			blaming(bad("Lift"), "Valve", record.Blame{ID: "A1", Description: "Housing", Share: 1}),
			blaming(bad("Seat"), "Valve", record.Blame{ID: "A1", Description: "Ring", Share: 0.5}, record.Blame{ID: "A2", Description: "Ring", Share: 0.3}),
			blaming(good("Stroke"), "Valve", record.Blame{ID: "A1", Description: "Stem", Share: 1}),
		)))
	// Four failing chains, so the housing of the pump has (0.6 + 0.7)/4.
	expect(t, "links", texts(column(d, false, "Link")), "Housing", "Housing", "Ring", "A2", "A2")
	expect(t, "owners", texts(column(d, false, "Product or chain")), "Pump", "Valve", "Valve", "“Gap” (Pump)", "“Play” (Pump)")
	expect(t, "shares", texts(column(d, false, "Share")), "32.5 %", "25.0 %", "20.0 %", "10.0 %", "7.5 %")
	expect(t, "running", texts(column(d, false, "Cumulative")), "32.5 %", "57.5 %", "77.5 %", "87.5 %", "95.0 %")
}
