package reader

import "testing"

func TestInspectionLogs(t *testing.T) {
	const grouped = "Nov1 50.1 1, Nov1 50.12 1, Nov2 50.14 2, Nov2 50.16 2"
	for _, c := range []struct{ table, want string }{
		{"Дата|Звено|Замер 1|Замер 2|Среднее\n01.11.2026|A1|50.1|50.12|50.11\n02.11.2026|A1|50.14|50.16|50.15", grouped},
		{"Дата|A1\n01.11.2026|50.1|50.12\n02.11.2026|50.14|50.16\nmerge B1:C1", grouped},
		{"Дата|Звено|Номинал|Факт\n01.11.2026|A1|50|50.1\n02.11.2026||50|50.15", "Nov1 50.1, Nov2 50.15"},
		{"Дата|Смена|Станок|A1\n01.11.2026|1|16|50.1\n02.11.2026|2|16|50.15", "Nov1 50.1, Nov2 50.15"},
	} {
		sketch := pairTable + "\n= b\n" + c.table
		if got := values(onlyChain(t, sketch).Links[0].Measured); got != c.want || said(read(sketch)) != "" {
			t.Errorf("%q gives %s and %q, want %s", c.table, got, said(read(sketch)), c.want)
		}
	}
}
