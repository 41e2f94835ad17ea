package plain

import (
	"encoding/csv"
	"math/rand/v2"
	"strings"
	"testing"

	"dimchain/reader/grid"
	"dimchain/reader/internal/format/booktest"
)

var cases = map[string]struct{ text, want string }{
	"semicolons beside decimal commas": {
		"Цепь А, редуктор\n\nЗвено;Размер, мм;ES\nВал, левый;20,5;0,1\n;30;\n",
		"A1=Цепь А, редуктор\nA3=Звено | B3=Размер, мм | C3=ES\nA4=Вал, левый | B4=20,5 | C4=0,1\nB5=30"},
	"commas beside semicolons in cells": {
		"link,size,dir\nA,20 +0.1;-0.2,1\nB,30 +0.1;0,-1", "A1=link | B1=size | C1=dir\nA2=A | B2=20 +0.1;-0.2 | C2=1\nA3=B | B3=30 +0.1;0 | C3=-1"},
	"commas with spaces":     {"link, size\nA, 20", "A1=link | B1=size\nA2=A | B2=20"},
	"commas before figures":  {"min,max\n1,2\n3,4", "A1=min | B1=max\nA2=1 | B2=2\nA3=3 | B3=4"},
	"one column of decimals": {"Размер, мм\n20,01\n20,02", "A1=Размер, мм\nA2=20,01\nA3=20,02"},
	"a declared separator":   {"sep=,\na;b,c\nd;e,f", "A1=a;b | B1=c\nA2=d;e | B2=f"},
	"quotes": {
		"a,\"Размер,\nмм\", \"x\"\"y\" \n=\"007\",\"0,5\",\"Б\" в сборе,1/2\"", "A1=a | B1=Размер,¶мм | C1=x\"y\nA2=007 | B2=0,5 | C2=\"Б\" в сборе | D2=1/2\""},
	"ditto marks swallow no row": {
		"А1;\";20\nА2;\";30\nА3;40;\"\nА4;50;\"", "A1=А1 | B1=\" | C1=20\nA2=А2 | B2=\" | C2=30\nA3=А3 | B3=40 | C3=\"\nA4=А4 | B4=50 | C4=\""},
	"tabs among prose": {
		"Дано, как обычно:\n\tвал;\n\tвтулка;\nЗвено\tРазмер\nИ <sub>0</sub>\t20 <SUP>+0,1</SUP> <sub>&minus;0,2</sub>\n",
		"A1=Дано, как обычно:\nB2=вал;\nB3=втулка;\nA4=Звено | B4=Размер\nA5=И_{0} | B5=20^{+0,1}_{−0,2}"},
	"a quotation in prose": {"\"Цепь А\nЗвено\tРазмер\nА\t20", "A1=\"Цепь А\nA2=Звено | B2=Размер\nA3=А | B3=20"},
	"Markdown": {
		"## Цепь А\n\n| **Звено** | Размер,<br>мм |\n|:--|--:|\n| a\\|b | 20,5 |\n| | - |\n\nx | y\n--- | ---\n1 | a**2",
		"A1=Цепь А\nA3=Звено | B3=Размер,¶мм\nA4=a|b | B4=20,5\nB5=-\nA7=x | B7=y\nA8=1 | B8=a**2"},
	"dashes for no value": {"| a | b |\n|---|---|\n| -- | 1 |", "A1=a | B1=b\nA2=-- | B2=1"},
	"a table drawn in DOS": {
		"┌───┬────┐\n│ А │ 20 │\n├───┼────┤\n│ Б │ 30 │\n└───┴────┘", "A1=А | B1=20\nA2=Б | B2=30"},
	"bars as the separator": {"a|b|c\n|1|\n2|3|4", "A1=a | B1=b | C1=c\nB2=1\nA3=2 | B3=3 | C3=4"},
	"columns lined up with spaces": {
		"Цепь А\n\nЗвено  Размер, мм  ES    Тип звена\nА1     20  +0,1          ув.\nА2     30  -0,2    0,1   ум.",
		"A1=Цепь А\nA3=Звено | B3=Размер, мм | C3=ES | D3=Тип звена\nA4=А1 | B4=20  +0,1 | D4=ув.\nA5=А2 | B5=30  -0,2 | C5=0,1 | D5=ум."},
	"decimal commas that came apart":  {"Звено,Номинал,ES,EI\nА1,20,0,0\nА2,13,7,0,1,0", "damaged-file commas 3"},
	"and hid in an empty last column": {"a,b,c,d,e\n1,2,3,4,5\n\nЗвено,Номинал,ES\nА1,13,7,", "damaged-file commas 5"},
	"a remark past the header":        {"link,size,tol\nA,20,0.1,note", "A1=link | B1=size | C1=tol\nA2=A | B2=20 | C2=0.1 | D2=note"},
	"a file cut inside quotes":        {"a,b\n\"1\",\"0,", "damaged-file quote 2"},
}

func TestRead(t *testing.T) {
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			b, err := Read(c.text)
			booktest.Expect(t, b, err, c.want)
		})
	}
}

func TestWhatEncodingCSVWritesReadsBack(t *testing.T) {
	values := []string{"", "20", "0,5", "-0.1", "Вал, левый", "20 +0,1;-0,2", `ось "А"`, "две\nстроки", "Ø25 K7", "-", "А1"}
	random := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		rows := [][]string{[]string{"Звено", "Размер, мм", "ES", "EI", "Тип"}[:2+random.IntN(4)]}
		for range 1 + random.IntN(5) {
			row := make([]string, len(rows[0]))
			for i := range row {
				row[i] = values[random.IntN(len(values))]
			}
			rows = append(rows, row)
		}
		var text strings.Builder
		w := csv.NewWriter(&text)
		w.Comma = []rune(",;\t")[random.IntN(3)]
		if err := w.WriteAll(rows); err != nil {
			t.Fatal(err)
		}
		b, err := Read(text.String())
		for r, row := range rows {
			for c, want := range row {
				if err != nil {
					t.Fatalf("%q: %v", text.String(), err)
				}
				if got, _ := b.Sheets[0].At(grid.Address{Row: r + 1, Col: c + 1}); got.Text != want {
					t.Fatalf("%q reads as\n%s", text.String(), booktest.Show(b, err))
				}
			}
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range cases {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if b, err := Read(strings.ToValidUTF8(text, "?")); err == nil {
			booktest.Check(t, b)
		}
	})
}
