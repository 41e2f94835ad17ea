package ods

import (
	"cmp"
	"slices"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
)

// columnRun gives the columns up to last their default cell style.
type columnRun struct {
	last  int
	style string
}

// cellRun is a cell and its repeats to the right. Only filled and spanning ones are kept, so that
// empty rows and columns cost nothing however often they repeat.
type cellRun struct {
	cell               grid.Cell
	repeats            int
	spanRows, spanCols int
}

func (d *spreadsheet) readTable() {
	name, hidden := d.s.Attr("name"), d.resolve("table", d.s.Attr("style-name")).hidden
	d.row, d.columns = 0, nil
	d.readRows()
	d.s.Fail(d.out.EndSheet(name, hidden))
}

func (d *spreadsheet) readRows() {
	for name := range d.s.Children() {
		switch name {
		case "table-row":
			d.readRow()
		case "table-column":
			last := 0
			if n := len(d.columns); n > 0 {
				last = d.columns[n-1].last
			}
			if last < book.Columns.Most {
				first := last + 1
				last += d.count(cmp.Or(d.s.Attr("number-columns-repeated"), "1"))
				if cmp.Or(d.s.Attr("visibility"), "visible") != "visible" {
					d.out.HideColumns(first, last)
				}
				d.columns = append(d.columns, columnRun{last, d.s.Attr("default-cell-style-name")})
			}
		case "table-rows", "table-row-group", "table-header-rows", "table-columns", "table-column-group", "table-header-columns":
			d.readRows()
		case "named-expressions":
			d.readNames()
		}
	}
}

func (d *spreadsheet) readRow() {
	repeats, hidden, rowStyle := 1, false, ""
	for name, value := range d.s.Attrs() {
		switch name {
		case "number-rows-repeated":
			repeats = d.count(value)
		case "visibility":
			hidden = value != "visible"
		case "default-cell-style-name":
			rowStyle = value
		}
	}
	d.filled = d.filled[:0]
	col := 1
	for name := range d.s.Children() {
		if name != "table-cell" && name != "covered-table-cell" {
			continue
		}
		run := d.readCell(col, rowStyle)
		if run.cell.Col = col; !book.IsBlank(run.cell) || run.spanRows > 1 || run.spanCols > 1 {
			d.filled = append(d.filled, run)
			d.s.Fail(book.Columns.Check(col + run.repeats - 1))
		}
		col = min(col+run.repeats, book.Columns.Most+1)
	}
	first := d.row + 1
	d.row = min(d.row+repeats, book.Rows.Most+1)
	if len(d.filled) == 0 {
		return
	}
	if hidden {
		d.s.Fail(d.out.Hide(first, d.row))
	}
	d.s.Fail(d.addRows(first, first+repeats-1))
}

func (d *spreadsheet) addRows(first, last int) error {
	width := 0
	for _, run := range d.filled {
		width += run.repeats
	}
	if err := cmp.Or(book.Rows.Check(last), d.out.Expect(last-first+1, width)); err != nil {
		return err
	}
	for row := first; row <= last; row++ {
		for _, run := range d.filled {
			for col := run.cell.Col; col < run.cell.Col+run.repeats; col++ {
				from, to := grid.Address{Row: row, Col: col}, grid.Address{Row: row + run.spanRows - 1, Col: col + run.spanCols - 1}
				if err := cmp.Or(d.out.Add(row, col, run.cell), d.out.Merge(grid.Area{From: from, To: to})); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func (d *spreadsheet) columnStyle(col int) string {
	i, _ := slices.BinarySearchFunc(d.columns, col, func(run columnRun, col int) int { return run.last - col })
	if i == len(d.columns) {
		return ""
	}
	return d.columns[i].style
}
