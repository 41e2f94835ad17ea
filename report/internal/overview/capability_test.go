package overview

import (
	"math"
	"testing"

	"dimchain/report/record"
)

func measured(t record.Table, months ...record.MonthCapability) record.Table {
	t.Months = months
	return t
}

func values(month, link string, n int, cpk float64) record.MonthCapability {
	return record.MonthCapability{Month: month, Capability: record.Capability{ID: link, N: n, Cpk: record.Number(cpk)}}
}

func TestMeasurementsBelongToTheirOwnDates(t *testing.T) {
	result, d := november(english,
		saved("2026-10-31", file("a", measured(dated(good("Gap"), "", "2026-03-01"), values("2026-10", "A1", 50, 1.6), values("2026-10", "A2", 50, 1.1)))),
		saved("2026-11-10", file("a", measured(dated(good("Gap"), "", "2026-03-01"), values("2026-11", "A1", 10, 2)))),
		saved("2026-12-05", file("a", measured(dated(good("Gap"), "", "2026-03-01"),
			values("2026-11", "A3", 1, math.NaN()), values("2026-11", "A2", 50, 1.3296), values("2026-11", "A1", 60, 0.9), values("2026-12", "A1", 5, 3)))),
	)
	if result.Chains != 0 {
		t.Errorf("a chain of March was counted: %+v", result)
	}
	expect(t, "links", texts(column(d, false, "Link")), "A1", "A2", "A3")
	expect(t, "last month", texts(column(d, false, "Cpk last month")), "1.60", "1.10", "—")
	expect(t, "this month", texts(column(d, false, "Cpk")), "0.90", "1.33", "—")
	expect(t, "ratings", texts(column(d, false, "Process")), "not capable", "capable", "not rated; few values")
	mentions(t, wording(t, d), "Cpk under 1.33: 1 of 2; the worst is A1 in “Gap” (a), at 0.90. A month earlier it was 1.60.")
}

func TestUndatedMeasurementsFollowTheirChain(t *testing.T) {
	_, d := november(english,
		saved("2026-10-05", file("a", measured(good("Gap"), values("", "A1", 30, 1.9)))),
		saved("2026-11-05", file("a", measured(good("Gap"), values("", "A1", 30, 1.5), values("2026-11", "A2", 30, 1.4), values("", "A2", 2, 9)))),
	)
	expect(t, "this month", texts(column(d, false, "Cpk")), "1.40", "1.50")
	mentions(t, wording(t, d), "every process capable", "Cpk fell most for A1 in “Gap” (a): from 1.90 to 1.50.")
}

func TestRenamedChainIsMeasuredOnce(t *testing.T) {
	_, d := november(english,
		saved("2026-11-05", file("a", measured(good("Gap"), values("2026-11", "A1", 30, 1.9)))),
		saved("2026-11-06", file("a", measured(good("Play"), values("2026-11", "A1", 31, 1.8)))),
	)
	expect(t, "values", texts(column(d, false, "Values")), "31")
}
