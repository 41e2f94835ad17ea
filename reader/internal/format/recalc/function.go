package recalc

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"dimchain/reader/grid"
)

// The functions that excelize computes. Each has a cost bounded by the size of its arguments and
// does not depend on where its cell is. A formula with any other is not computed.
var (
	ofFigures = strings.Fields(`ABS ACOS ASIN ATAN COS DEGREES EXP INT LN LOG LOG10 MOD PI RADIANS ROUND SIGN SIN SQRT TAN`)
	ofSeries  = strings.Fields(`AVERAGE COUNT MAX MEDIAN MIN PRODUCT STDEV SUM SUMSQ`)
	ofTables  = strings.Fields(`HLOOKUP INDEX MATCH SUMIF SUMPRODUCT VLOOKUP`)
)

const scratchSheet = "Sheet1"

func (c *calculator) call(name string, args []value) value {
	switch {
	case name == "" && len(args) == 1:
		return args[0]
	case name == "IF" && (len(args) == 2 || len(args) == 3):
		return choose(args[0], args[1], append(args, logicalValue(false))[2])
	case name == "POWER" && len(args) == 2:
		return apply("^", args[0], args[1])
	case name == "CONCATENATE":
		joined := textValue("")
		for _, arg := range args {
			joined = apply("&", joined, arg)
			c.spend(len(joined.text) / 16)
		}
		return joined
	case name == "NOT" && len(args) == 1:
		return choose(args[0], logicalValue(false), logicalValue(true))
	case name == "AND", name == "OR":
		return connect(name == "OR", args)
	case slices.ContainsFunc(args, func(v value) bool { return v.kind == unknown }):
	case slices.Contains(ofFigures, name):
		for i := range args {
			args[i] = numberValue(args[i].figure())
		}
		return c.evaluate(name, args).only(number)
	case slices.Contains(ofSeries, name):
		return c.evaluate(name, c.series(args)).only(number)
	case slices.Contains(ofTables, name) && (name != "SUMIF" || len(args) != 3 || sameShape(args[0], args[2])):
		return c.evaluate(name, args)
	}
	return value{}
}

func (v value) only(k kind) value {
	if v.kind != k {
		return value{}
	}
	return v
}

func choose(condition, then, otherwise value) value {
	switch {
	case condition.kind == text || math.IsNaN(condition.figure()):
		return value{}
	case condition.number != 0:
		return then
	}
	return otherwise
}

// connect is OR where a true argument decides, and AND where a false one does.
func connect(deciding bool, args []value) value {
	result := logicalValue(!deciding)
	for _, arg := range args {
		if arg.kind != logical && arg.kind != number {
			return value{}
		}
		if (arg.number != 0) == deciding {
			result = logicalValue(deciding)
		}
	}
	return result
}

// sameShape matters to SUMIF: Excel stretches the range of its sums, and excelize does not.
func sameShape(a, b value) bool {
	size := func(area grid.Area) grid.Address {
		return grid.Address{Row: area.To.Row - area.From.Row, Col: area.To.Col - area.From.Col}
	}
	return a.source != nil && b.source != nil && size(a.source.area) == size(b.source.area)
}

// series lists the numbers of the arguments. In cells, a text is passed over even if it is a figure.
func (c *calculator) series(args []value) []value {
	var numbers []value
	for _, arg := range args {
		if arg.source == nil {
			numbers = append(numbers, numberValue(arg.figure()))
			continue
		}
		for _, row := range c.table(*arg.source) {
			numbers = append(numbers, slices.DeleteFunc(row, func(v value) bool { return v.kind != number })...)
		}
	}
	return numbers
}

func (c *calculator) table(from source) [][]value {
	var rows [][]value
	for at := from.area.From; at.Row <= from.area.To.Row; at.Row++ {
		var row []value
		for at.Col = from.area.From.Col; at.Col <= from.area.To.Col; at.Col++ {
			if cell, filled := c.Sheets[from.sheet].At(at); filled {
				row = append(row, valueOf(cell))
			} else {
				row = append(row, value{kind: blank})
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// evaluate copies the arguments one below another onto the scratch sheet, and calls the function above them.
func (c *calculator) evaluate(name string, args []value) (result value) {
	const stepsPerCall, stepsPerCell = 10, 2
	defer func() {
		if recover() != nil {
			result = value{}
		}
	}()
	if c.scratch == nil {
		c.scratch = excelize.NewFile()
	}
	refs, last := make([]string, len(args)), grid.Address{Row: 1}
	for i, arg := range args {
		rows := [][]value{{arg}}
		if arg.kind == cells {
			rows = c.table(*arg.source)
			refs[i] = grid.Address{Row: last.Row + 1, Col: 1}.String() + ":"
		}
		for _, row := range rows {
			last = grid.Address{Row: last.Row + 1}
			for _, v := range row {
				if last.Col++; !c.spend(stepsPerCell) || !c.put(last.String(), v) {
					return value{}
				}
			}
		}
		refs[i] += last.String()
	}
	if slices.Contains(ofSeries, name) && len(args) > 0 {
		refs = []string{"A2:" + last.String()}
	} else if name == "SUM" {
		return numberValue(0)
	}
	if !c.spend(stepsPerCall) || c.scratch.SetCellFormula(scratchSheet, "A1", name+"("+strings.Join(refs, ",")+")") != nil {
		return value{}
	}
	spelled, err := c.scratch.CalcCellValue(scratchSheet, "A1", excelize.Options{RawCellValue: true})
	if err != nil {
		return value{}
	}
	return parseResult(spelled)
}

// parseResult tells the type, which excelize does not. It always signs an exponent, so 20E8 is a size.
func parseResult(spelled string) value {
	n, err := strconv.ParseFloat(spelled, 64)
	switch _, exponent, scientific := strings.Cut(strings.ToUpper(spelled), "E"); {
	case spelled == "":
		return value{kind: blank}
	case strings.HasPrefix(spelled, "#"):
		return value{}
	case err == nil && (!scientific || strings.ContainsAny(exponent, "+-")):
		return numberValue(n)
	}
	return valueOf(grid.Cell{Text: spelled})
}

func (c *calculator) put(cell string, v value) bool {
	switch v.kind {
	case number:
		return c.scratch.SetCellFloat(scratchSheet, cell, v.number, -1, 64) == nil
	case text:
		return c.scratch.SetCellStr(scratchSheet, cell, v.text) == nil
	case logical:
		return c.scratch.SetCellBool(scratchSheet, cell, v.number != 0) == nil
	case blank:
		return c.scratch.SetCellDefault(scratchSheet, cell, "") == nil
	}
	return false
}
