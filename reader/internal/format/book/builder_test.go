package book

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"dimchain/reader/grid"
)

func TestCellsInAnyOrderComeOutSortedAndTheLaterStays(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	var b Builder
	want := map[grid.Address]string{}
	for i := range 20_000 {
		at := grid.Address{Row: 1 + i/500%7*3, Col: 1 + random.IntN(300)}
		want[at] = strconv.Itoa(i)
		if err := b.Add(at.Row, at.Col, grid.Cell{Text: want[at]}); err != nil {
			t.Fatal(err)
		}
	}
	if err := b.EndSheet("", false); err != nil {
		t.Fatal(err)
	}
	sheet, cells := &b.Ended()[0], 0
	for _, row := range sheet.Rows {
		cells += len(row.Cells)
	}
	for at, text := range want {
		if cell, _ := sheet.At(at); cell.Text != text || cells != len(want) {
			t.Fatalf("%v is %q, want %q; %d cells, want %d", at, cell.Text, text, cells, len(want))
		}
	}
}

func TestATextCountsEachTimeItIsUsed(t *testing.T) {
	var b Builder
	cell := grid.Cell{Text: string(make([]byte, megabyte))}
	for row := 1; row <= 500; row++ {
		if err := b.Add(row, 1, cell); (err != nil) != (row == 500) {
			t.Fatalf("row %d: %v", row, err)
		}
	}
}
