package reader

import "testing"

func TestResultsAreNoRequirement(t *testing.T) {
	const table = "Link|Size|Direction\nA1|50+0.2|+\nA2|49-0.1|-\n"
	checkExamples(t, []example{
		{"limits under Results", table + "\nResults\nMin|1\nMax|1.3", pair, "note stated-limit B6; note stated-limit B7"},
		{"a goal under Results", table + "\nResults\nLSL|0.9", pair + " => 0.9…+Inf", ""},
		{"limits under a total", table + "Total|1+0.3\nMin|0.9", pair + " => 0.9…+Inf", "warning stated-limit/doubt B5"},
		{"a summary by methods", table + "\nMethod|Nominal|Min|Max\nWorst case|1|1|1.3\nRSS|1|1.04|1.26", pair, ""},
		{"a link that starts like a total", table + "Total runout|0±0.05", pair, "warning row-skipped/total B4"},
		{"sums without a name", table + "|1+0.3", pair, "note total-inferred B4"},
	})
}

func TestRequirementApartFromTheTable(t *testing.T) {
	const required = pair + " => 1…1.3"
	checkExamples(t, []example{
		{"as a setting", "Требуемый зазор|1+0,3\n\n" + pairTable, required, ""},
		{"as an equation", "АΔ = 1+0,3\n\n" + pairTable, required, ""},
		{"as one row under Min and Max", pairTable + "\n\nParameter|Min|Max\nGap|1|1.3", required, ""},
		{"in words", "Требование|крышка должна закрываться\n\n" + pairTable, pair, ""},
		{"unlike the table's", "Требование|1+0,5\n\n" + pairTable + "\nA0|1+0,3", required, "warning requirement-twice B1"},
	})
}
