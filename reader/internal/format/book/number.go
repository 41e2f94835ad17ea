package book

import (
	"math"
	"strconv"
	"strings"
	"time"

	"dimchain/reader/grid"
)

// Style is the part of a cell's formatting that bears on its meaning.
type Style struct {
	Kind     grid.Kind // Percent or Date; anything else shows a plain number
	Decimals uint8
	Script   grid.Script
	// PlusMinus is for a format that puts ± before the number. Without the sign, half a tolerance
	// would pass for the whole.
	PlusMinus bool
}

// Epoch is the day from which a workbook counts its dates.
type Epoch uint8

// The epochs.
const (
	Epoch1899 Epoch = iota // the grid's own
	Epoch1900              // Excel's: the same from March 1900 on, as it counts a 29 February 1900
	Epoch1904
)

// Number makes the cell of a stored number.
func (s Style) Number(value float64, epoch Epoch) grid.Cell {
	const lastDay = 2958465 // 9999-12-31
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return ErrorCell("#NUM!")
	}
	if value == 0 {
		value = 0 // not the negative zero
	}
	if s.Kind == grid.Date && 0 <= value && value < lastDay {
		return dateCell(value, epoch)
	}
	cell := grid.Cell{Kind: grid.Number, Decimals: s.Decimals, Number: value, Text: spell(value)}
	if s.Kind == grid.Percent {
		cell.Kind = grid.Percent
	} else if s.PlusMinus && value > 0 {
		cell = grid.Cell{Text: "±" + cell.Text, Number: value}
	}
	return s.Raise(cell)
}

// Raise puts a cell without runs of its own at the position of the cell's font.
func (s Style) Raise(cell grid.Cell) grid.Cell {
	if s.Script != grid.Baseline && cell.Runs == nil {
		cell.Runs = []grid.Run{{Text: cell.Text, Script: s.Script}}
	}
	return cell
}

// spell keeps the 15 digits that a spreadsheet shows at most, so that 0.1+0.2 is spelled 0.3.
func spell(value float64) string {
	const digits = 15
	var buffer [32]byte
	text := strconv.AppendFloat(buffer[:0], value, 'f', -1, 64)
	if len(text) > digits {
		if rounded, err := strconv.ParseFloat(strconv.FormatFloat(value, 'e', digits-1, 64), 64); err == nil {
			text = strconv.AppendFloat(buffer[:0], rounded, 'f', -1, 64)
		}
	}
	return string(text)
}

func dateCell(days float64, epoch Epoch) grid.Cell {
	const start1904, falseLeapDay = 1462, 60
	layout := "2006-01-02T15:04:05"
	switch {
	case days < 1:
		layout = time.TimeOnly
	case epoch == Epoch1904:
		days += start1904
	case epoch == Epoch1900 && days < falseLeapDay:
		days++
	}
	cell := grid.Cell{Kind: grid.Date, Number: days}
	cell.Text = strings.TrimSuffix(cell.Time().Format(layout), "T00:00:00")
	return cell
}

// ISODate makes the cell of a date or a time stored in ISO 8601 form.
func ISODate(text string) (grid.Cell, bool) {
	const unixEpoch, day = 25569, 86400
	for _, layout := range []string{time.DateOnly, "2006-01-02T15:04:05", time.RFC3339, "2006-01-02T15:04", time.TimeOnly} {
		t, err := time.Parse(layout, text)
		if err != nil {
			continue
		}
		if layout == time.TimeOnly {
			t = t.AddDate(1899, 11, 29)
		}
		_, offset := t.Zone()
		seconds := float64(t.Unix()+int64(offset)+unixEpoch*day) + float64(t.Nanosecond())/1e9
		return Style{Kind: grid.Date}.Number(seconds/day, Epoch1899), true
	}
	return grid.Cell{}, false
}

// ErrorCell makes the cell of an error value such as #DIV/0!.
func ErrorCell(text string) grid.Cell {
	if text == "" {
		text = "#N/A"
	}
	return grid.Cell{Kind: grid.Error, Text: strings.Clone(text)}
}

// BoolCell makes the cell of a logical value.
func BoolCell(value bool) grid.Cell {
	if value {
		return grid.Cell{Text: "TRUE"}
	}
	return grid.Cell{Text: "FALSE"}
}
