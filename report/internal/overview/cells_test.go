package overview

import (
	"math"
	"testing"

	"dimchain/report/record"
)

func TestComparisonShowsTheDigitsThatMatter(t *testing.T) {
	open := record.Number(math.NaN())
	for _, c := range []struct {
		name, unit         string
		required, computed record.Limits
		want               [2]string
	}{
		{"three digits", "mm", record.Limits{Min: 0.2, Max: 0.8}, record.Limits{Min: 0.312345, Max: 0.687654}, [2]string{"0,2…0,8 мм", "0,312…0,688 мм"}},
		{"a hair outside", "mm", record.Limits{Min: 0, Max: 1}, record.Limits{Min: 0, Max: 1.00004}, [2]string{"0…1 мм", "0…1,00004 мм"}},
		{"open side", "um", record.Limits{Min: 15, Max: open}, record.Limits{Min: 20.04, Max: 180.26}, [2]string{"не менее 15 мкм", "20…180,3 мкм"}},
		{"exact sizes", "deg", record.Limits{Min: 1, Max: open}, record.Limits{Min: 1.125, Max: 1.125}, [2]string{"не менее 1°", "1,125…1,125°"}},
		{"per cent", "%", record.Limits{Min: -2.6, Max: 2.6}, record.Limits{Min: -0.157, Max: 9.879}, [2]string{"−2,6…2,6 %", "−0,16…9,88 %"}},
	} {
		cells := newWriter(russian).comparison(&record.Table{Unit: c.unit, Required: &c.required, Computed: &c.computed})
		expect(t, c.name, texts(cells[:2]), c.want[:]...)
	}
}
