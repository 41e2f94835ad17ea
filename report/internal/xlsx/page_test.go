package xlsx

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"dimchain/report/internal/doc"
)

func TestLongTableIsFrozenRepeatedAndFiltered(t *testing.T) {
	r := rendered(t, summary(50))
	header := r.find("Сводка", "Файл").Row
	sheet := r.tree(firstSheet)
	same(t, "frozen rows", int(sheet.all("pane")[0].number("ySplit")), header)
	same(t, "filter", sheet.all("autoFilter")[0].attr("ref"), fmt.Sprintf("A%d:G%d", header, header+50))
	same(t, "repeated rows", r.names()[printTitles], fmt.Sprintf("'Сводка'!$%d:$%d", header, header))
	same(t, "manual breaks", len(sheet.all("brk")), 0)
	for _, merge := range sheet.all("mergeCell") {
		if a, _ := parseArea(merge.attr("ref")); a.To.Row >= header {
			t.Errorf("%s keeps the table from being sorted", merge.attr("ref"))
		}
	}
}

func TestHeaderFarDownIsNotFrozen(t *testing.T) {
	d := summary(50)
	d.Sections[0].Blocks[0] = histogramChart()
	sheet := rendered(t, d).tree(firstSheet)
	same(t, "panes", len(sheet.all("pane")), 0)
	same(t, "filters", len(sheet.all("autoFilter")), 1)
}

func TestPrintSetup(t *testing.T) {
	d := annotation(userWorkbook(t, nil))
	d.Logo = picture(t)
	r := rendered(t, d)
	sheet := r.tree("xl/worksheets/sheet3.xml")
	setup := sheet.all("pageSetup")[0]
	same(t, "paper", setup.attr("paperSize")+" "+setup.attr("fitToHeight")+" "+setup.attr("orientation"), "9 0 portrait")
	same(t, "gridlines", sheet.all("sheetView")[0].attr("showGridLines"), "0")
	same(t, "footer", sheet.all("oddFooter")[0].Text, `&L&8&"Arial,Regular"цепь.xlsx · R&&D&R&8&"Arial,Regular"Лист &P из &N`)
	same(t, "break", int(sheet.all("brk")[0].number("id")), r.find("Таблицы", "Ещё раз").Row-1)
	same(t, "copies of the logo", r.count("xl/media/"), 1)

	d.Footer = strings.Repeat("a&", 300)
	footer := rendered(t, d).tree("xl/worksheets/sheet3.xml").all("oddFooter")[0].Text
	same(t, "a long footer is cut", len([]rune(footer)) <= 255 && strings.HasSuffix(footer, "&N"), true)
}

func TestChartsNeitherOverlapNorCrossAPageBreak(t *testing.T) {
	r := rendered(t, sectioned(slices.Repeat([]doc.Block{histogramChart(), doc.Paragraph{Text: doc.Plain("x")}}, 8)...))
	breaks := r.tree(firstSheet).all("brk")
	if len(breaks) < 2 {
		t.Fatalf("%d breaks for eight charts", len(breaks))
	}
	previous := -1
	for _, anchor := range r.tree("xl/drawings/drawing1.xml").Nodes {
		rows := anchor.all("row")
		first, _ := strconv.Atoi(rows[0].Text)
		last, _ := strconv.Atoi(rows[1].Text)
		// Rows of anchors count from 0, so the caption is in row first.
		if first <= previous || slices.ContainsFunc(breaks, func(b node) bool { return first <= int(b.number("id")) && int(b.number("id")) <= last }) {
			t.Errorf("the chart in rows %d to %d is overlapped or cut", first, last)
		}
		previous = last
	}
}

func TestTextTallerThanARowTakesSeveral(t *testing.T) {
	r := rendered(t, sectioned(doc.Paragraph{Text: doc.Plain(strings.Repeat("line\n", 100))}))
	sheet, height := r.tree(firstSheet), 0.0
	for _, row := range sheet.all("row") {
		same(t, "within Excel's limit", row.number("ht") <= 409, true)
		height += row.number("ht")
	}
	same(t, "room for 100 lines of 12 points", height >= 1200, true)
	same(t, "merge", sheet.all("mergeCell")[0].attr("ref"), fmt.Sprint("A1:B", len(sheet.all("row"))))
}

func TestEveryFigureHasRoomWhateverSharesItsSheet(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		var blocks []doc.Block
		for range 1 + random.IntN(8) {
			blocks = append(blocks, randomTable(random))
		}
		var p page
		section := doc.Section{Blocks: blocks}
		p.chooseColumns([]doc.Section{section}, false)
		p.section(section, true)
		for _, row := range p.rows {
			for j, c := range row.cells {
				s := row.slots[j]
				if s.first > s.last || s.last > len(p.edges) {
					t.Fatalf("slot %d to %d of %d columns", s.first, s.last, len(p.edges))
				}
				// A digit of 10-point Arial takes 7.4 pixels, and the point half of that.
				if needed := 7.4*float64(len(c.Text.String())) + 5; c.Number != nil && p.slotWidth(s) < needed {
					t.Fatalf("%s has %v pixels", c.Text, p.slotWidth(s))
				}
			}
		}
	}
}

func randomTable(random *rand.Rand) doc.Table {
	table := doc.Table{Columns: columns(slices.Repeat([]string{"T"}, 1+random.IntN(12))...)}
	table.Rows = make([][]doc.Cell, 1+random.IntN(3)*random.IntN(12))
	for range table.Columns {
		kind, size := random.IntN(3), random.IntN(9)
		for i := range table.Rows {
			c := fixed(random.NormFloat64()*float64(int(1)<<(2*size)), size/2)
			if kind == 0 {
				c = words(strings.Repeat("слово ", size*size))
			}
			table.Rows[i] = append(table.Rows[i], c)
		}
	}
	return table
}

func TestEmptyAndRaggedBlocks(t *testing.T) {
	r := rendered(t, sectioned(
		doc.Table{}, doc.Chart{}, doc.List{}, doc.Banner{}, doc.Equation{}, doc.Signatures{}, doc.Paragraph{},
		doc.Table{Columns: columns("a", "b"), Rows: [][]doc.Cell{nil, {words("1"), words("2"), words("3")}}},
	))
	r.find("S", "3")
	same(t, "charts", r.count("xl/charts/"), 0)
}

func TestLineCount(t *testing.T) {
	// A digit is 7.4 pixels wide, so 100 pixels hold twelve or thirteen.
	for text, want := range map[string]int{"": 1, "00000 00000": 1, "0000000 0000000": 2, "0\n\n0": 3, strings.Repeat("0", 30): 3} {
		same(t, text, lineCount(doc.Plain(text), bodyFont, 100), want)
	}
}
