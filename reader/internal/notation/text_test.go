package notation

import (
	"testing"

	"dimchain/calc"
	"dimchain/reader/grid"
)

func TestRunsKeepFiguresApart(t *testing.T) {
	cell := grid.Cell{Text: "200-0,1", Runs: []grid.Run{{Text: "20"}, {Text: "0", Script: grid.Superscript}, {Text: "-0,", Script: grid.Subscript}, {Text: "1", Script: grid.Subscript}}}
	if got, err := ParseSize(Marked(cell), millimetres); err != nil || got.Size != (calc.Size{Nominal: 20, Lower: -0.1}) {
		t.Errorf("got %+v, %v", got, err)
	}
	if got := Typed(cell); got != "20 0 -0,1" {
		t.Errorf("typed as %q", got)
	}
}

func TestLabel(t *testing.T) {
	for _, cell := range []grid.Cell{
		{Text: " И <sub>0</sub>\n"}, {Text: "И\u200b0"}, {Text: "И 0", Runs: []grid.Run{{Text: "И "}, {Text: "0", Script: grid.Subscript}}},
	} {
		if got := Label(cell); got != "И0" {
			t.Errorf("%+v gives %q", cell, got)
		}
	}
}
