package recalc

import (
	"fmt"
	"strings"
	"testing"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/booktest"
)

// compute puts the formulas into column D of this sheet, and gives their cells.
//
//	   A     B
//	1  20    1
//	2  -0.5  2
//	3  вал   3
//	4        4
//	5  #REF! "5"
func compute(t testing.TB, texts ...string) []string {
	t.Helper()
	var out book.Builder
	add := func(row, col int, cell grid.Cell) {
		if err := out.Add(row, col, cell); err != nil {
			t.Fatal(err)
		}
	}
	figure := func(n float64) grid.Cell { return book.Style{}.Number(n, book.Epoch1899) }
	for i, row := range [][]grid.Cell{
		{figure(20), figure(1)}, {figure(-0.5), figure(2)}, {{Text: "вал"}, figure(3)}, {{}, figure(4)}, {book.ErrorCell("#REF!"), {Text: "5"}},
	} {
		add(i+1, 1, row[0])
		add(i+1, 2, row[1])
	}
	formulas := make([]Formula, len(texts))
	for i, text := range texts {
		at := grid.Address{Row: i + 1, Col: 4}
		formulas[i] = Formula{Place: Place{Address: at}, Origin: at, Text: text}
		add(at.Row, at.Col, book.ErrorCell("?"))
	}
	if err := out.EndSheet("Л 1", false); err != nil {
		t.Fatal(err)
	}
	Compute(Workbook{Sheets: out.Ended()}, formulas)
	results := make([]string, len(texts))
	for i, formula := range formulas {
		cell, _ := out.Ended()[0].At(formula.Address)
		results[i] = booktest.ShowCell(cell)
	}
	return results
}

const failed = "e:?"

var cases = map[string]string{
	"A1 + A2*2":  "n:19",
	"-2^2":       "n:4",
	"2^3^2":      "n:64",
	"1.5E-3*2%":  "n:0.00003",
	"A4":         "n:0",
	"B5+1":       "n:6",
	"'л 1'!$A$1": "n:20",

	`A1&"E8"`:                        "20E8",
	`CONCATENATE(A1,"""",0.1+0.2)`:   `20"0.3`,
	`IF(A3="ВАЛ",1,-1)`:              "n:1",
	`IF(A4="",A2,1/0)`:               "n:-0.5",
	`IF(A1>0,"",1)`:                  "",
	"0.1+0.2=0.3":                    "TRUE",
	"AND(A1>=20,NOT(OR(A2>0,1<>1)))": "TRUE",

	"SUM(A1:A4,1)":                  "n:20.5",
	"SUM(B:B)":                      "n:10",
	"SUM(A3:A4)":                    "n:0",
	"AVERAGE(B1:B5)":                "n:2.5",
	"SQRT(SUMSQ(B3:B4))":            "n:5",
	"DEGREES(ATAN(1))":              "n:45",
	"SUMPRODUCT(A1:A2,B1:B2)":       "n:19",
	`SUMIF(A1:A2,"<0",B1:B2)`:       "n:2",
	`VLOOKUP("вал",A1:B4,2,0)`:      "n:3",
	"INDEX(A1:A3,MATCH(3,B1:B4,0))": "вал",

	// excelize, given these whole, answers 0, 0, 0, 0.5 and the text -INF.
	"ROUND(10%+1.5E-3/SIGN(B2),2)":     "n:0.1",
	"ROUND(1/0,2)":                     failed,
	"ABS(A2^A2)":                       failed,
	"-IF(B2<ROUND(2,3),A2,MAX(B1:B4))": "n:-4",
	"LN(0)":                            failed,

	"A3*2": failed, "SUM(A1:A5)": failed, "B1:B4*2": failed, "SUM(B1:B2*B3:B4)": failed, "D1+1": failed,
	"Другой!A1": failed, "имя": failed, "[1]Л!A1": failed, `REPT("x",1E9)`: failed, "SUM(A1:XFD1048575)": failed,
	`SUMIF(A1:A2,"<0",B1)`: failed, "1+": failed, "(1": failed, "1)": failed, "": failed,
}

func TestFormulas(t *testing.T) {
	for text, want := range cases {
		if got := compute(t, text)[0]; got != want {
			t.Errorf("%s gives %q, want %q", text, got, want)
		}
	}
}

func TestFormulasThatReadFormulas(t *testing.T) {
	if got := strings.Join(compute(t, "D2*2", "SUM(D3:D3)+1", "A1", "D5", "D4"), " "); got != "n:42 n:21 n:20 e:? e:?" {
		t.Error(got)
	}
}

func TestDepthAndLengthAreBounded(t *testing.T) {
	const length = 5000
	backward, forward, doubling := []string{"1"}, []string{}, []string{`"ab"`}
	for row := 1; row < length; row++ {
		backward = append(backward, fmt.Sprintf("D%d+1", row))
		forward = append(forward, fmt.Sprintf("D%d+1", row+1))
		doubling = append(doubling, fmt.Sprintf("D%d&D%[1]d", row))
	}
	if got := compute(t, backward...)[length-1]; got != "n:5000" {
		t.Errorf("a running total gives %s", got)
	}
	for _, got := range []string{compute(t, forward...)[0], compute(t, doubling...)[60], compute(t, strings.Repeat("-", 30_000)+"1")[0]} {
		if got != failed {
			t.Errorf("got %.20s", got)
		}
	}
}

func FuzzCompute(f *testing.F) {
	for text := range cases {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if got := compute(t, text)[0]; len(got) > 2*mostTextBytes || got == "n:NaN" {
			t.Errorf("got %.20s", got)
		}
	})
}
