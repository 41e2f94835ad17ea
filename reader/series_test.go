package reader

import (
	"reflect"
	"testing"

	"dimchain/calc/gearbox"
)

func TestSpeedSeries(t *testing.T) {
	want := []gearbox.Step{{Name: "1", Actual: 13.1, Standard: 12.5, Gears: []int{1, 0}}, {Name: "2", Actual: 16.5, Standard: 16, Gears: []int{2, 1}}}
	const body = "\n1|13,1|12.5|1|—\n2|16.5|16|II|1\n3"
	for _, sketch := range []string{
		"Допуск, %|2.6\nСтупень|Фактическая частота, мин⁻¹|Стандартная частота, об/мин|Группа 1|Группа 2" + body,
		"Tolerance|±2.6 %\nStep|Actual speed, rpm|Standard speed, rpm|Group A|Group B" + body,
		"Допуск|%0.026\nСтупень|Частота вращения, мин⁻¹||Группа\n|фактическая|стандартная|А|Б\nmerge B2:C2\nmerge D2:E2" + body,
	} {
		file := read(sketch)
		if len(file.Tables) != 1 || said(file) != "" {
			t.Fatalf("%q: %s", sketch, said(file))
		}
		if got := file.Tasks()[0].Series; !reflect.DeepEqual(got.Steps, want) || got.TolerancePercent != 2.6 || len(got.Groups) != 2 {
			t.Errorf("%q gives %+v", sketch, got)
		}
	}
	checkExamples(t, []example{
		{"bad cells", "Step|Actual speed|Standard speed|Group 1\n1|-5|10|1.5", "", "error bad-value/speed B2; error bad-value/gear D2"},
		{"a comma that parts thousands", "Step|Actual speed|Standard speed\n1|1,046|1000\n2|1,275|1,250", "", "warning thousands-doubt B2"},
		{"no standard speeds", "Step|Actual speed\n1|5", "", "error column-missing/series A1"},
	})
}
