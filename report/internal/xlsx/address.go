package xlsx

import (
	"cmp"
	"strings"

	"github.com/xuri/excelize/v2"

	"dimchain/reader/grid"
	"dimchain/report/internal/xlsx/ooxml"
)

func onSheet(at grid.Address) bool {
	return 1 <= at.Row && at.Row <= excelize.TotalRows && 1 <= at.Col && at.Col <= excelize.MaxColumns
}

func byPlace(a, b grid.Address) int { return cmp.Or(a.Row-b.Row, a.Col-b.Col) }

func writeColumn(b *ooxml.Buffer, col int) {
	if col > 26 {
		writeColumn(b, (col-1)/26)
	}
	b.WriteByte(byte('A' + (col-1)%26))
}

func writeAddress(b *ooxml.Buffer, at grid.Address) *ooxml.Buffer {
	writeColumn(b, at.Col)
	return b.Int(at.Row)
}

func writeArea(b *ooxml.Buffer, a grid.Area) *ooxml.Buffer {
	if writeAddress(b, a.From); a.To != a.From {
		writeAddress(b.Raw(":"), a.To)
	}
	return b
}

func areaText(a grid.Area) string { return writeArea(&ooxml.Buffer{}, a).String() }

func quoted(sheet string) string { return "'" + strings.ReplaceAll(sheet, "'", "''") + "'!" }

// absolute spells an area as defined names and charts want it: 'Sheet'!$A$1:$B$2.
func absolute(sheet string, a grid.Area) string {
	var b ooxml.Buffer
	writeColumn(b.Raw(quoted(sheet), "$"), a.From.Col)
	if b.Raw("$").Int(a.From.Row); a.To != a.From {
		writeColumn(b.Raw(":$"), a.To.Col)
		b.Raw("$").Int(a.To.Row)
	}
	return b.String()
}

func parseAddress(s string) (at grid.Address, ok bool) {
	for _, c := range []byte(s) {
		switch letter := c &^ ' '; {
		case c == '$':
		case '0' <= c && c <= '9' && at.Row <= excelize.TotalRows:
			at.Row = 10*at.Row + int(c-'0')
		case 'A' <= letter && letter <= 'Z' && at.Row == 0 && at.Col <= excelize.MaxColumns:
			at.Col = 26*at.Col + int(letter-'A') + 1
		default:
			return at, false
		}
	}
	return at, onSheet(at)
}

func parseArea(s string) (grid.Area, bool) {
	first, last, _ := strings.Cut(s, ":")
	from, fromOK := parseAddress(first)
	to, toOK := parseAddress(cmp.Or(last, first))
	return grid.Area{From: from, To: to}, fromOK && toOK
}

// parseReference reads what a defined name refers to. The sheet is returned even where the cells
// have been deleted and the area reads #REF!.
func parseReference(s string) (sheet string, area grid.Area, ok bool) {
	s = strings.TrimSuffix(strings.TrimPrefix(s, "="), "!")
	cut := strings.LastIndexByte(s, '!')
	if cut < 0 {
		return "", area, false
	}
	if sheet = s[:cut]; len(sheet) > 2 && sheet[0] == '\'' {
		sheet = strings.ReplaceAll(sheet[1:len(sheet)-1], "''", "'")
	}
	area, ok = parseArea(s[cut+1:])
	return sheet, area, ok
}

// areaSet answers whether a cell lies in any of many areas, looking only at those near its row.
type areaSet map[int][]grid.Area

const bandRows = 64

func (s areaSet) add(a grid.Area) {
	for band := a.From.Row / bandRows; band <= a.To.Row/bandRows; band++ {
		s[band] = append(s[band], a)
	}
}

func (s areaSet) near(row int) []grid.Area { return s[row/bandRows] }

func (s areaSet) find(at grid.Address) (grid.Area, bool) {
	for _, a := range s.near(at.Row) {
		if a.Contains(at) {
			return a, true
		}
	}
	return grid.Area{}, false
}

func (s areaSet) contains(at grid.Address) bool {
	_, found := s.find(at)
	return found
}

// covers reports whether both corners of a reference such as "B2:C9" lie in the set.
func (s areaSet) covers(reference string) bool {
	a, ok := parseArea(reference)
	return ok && s.contains(a.From) && s.contains(a.To)
}

// joinRuns joins one-row areas, given in rising order, with those of equal width right above them.
func joinRuns(runs []grid.Area) []grid.Area {
	var areas []grid.Area
	open := map[[2]int]int{}
	for _, run := range runs {
		columns := [2]int{run.From.Col, run.To.Col}
		if i, ok := open[columns]; ok && areas[i].To.Row >= run.From.Row-1 {
			areas[i].To = run.To
			continue
		}
		open[columns] = len(areas)
		areas = append(areas, run)
	}
	return areas
}

// sqref spells cells, given in rising order, as a short list of areas.
func sqref(cells []grid.Address) string {
	runs := make([]grid.Area, len(cells))
	for i, at := range cells {
		runs[i] = grid.Area{From: at, To: at}
	}
	var list []string
	for _, a := range joinRuns(runs) {
		list = append(list, areaText(a))
	}
	return strings.Join(list, " ")
}
