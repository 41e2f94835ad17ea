package mechanism

import (
	"testing"

	"dimchain/calc/linkage"
)

func TestLabelsKeepApart(t *testing.T) {
	const labelSize = 3.5 // mm
	eachOddLinkage(200, func(r *linkage.Result, err error) {
		if err != nil {
			return
		}
		labels := fourBar{Writer: english, Result: r}.drawing().Labels
		for i, a := range labels {
			for _, b := range labels[:i] {
				if distance(a.At, b.At) < labelSize {
					t.Errorf("%+v: %s overlaps %s", r.Task, a.Text, b.Text)
				}
			}
		}
	})
}
