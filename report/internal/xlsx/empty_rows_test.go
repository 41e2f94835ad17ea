package xlsx

import (
	"strings"
	"testing"

	"dimchain/report/internal/xlsx/ooxml"
)

func TestLongStretchOfEmptyRowsIsKeptWholeAndCheaply(t *testing.T) {
	inner := `<row r="1"><c r="A1"/></row>` + strings.Repeat(`<row ht="9"/>`, 100_000) + `<row><c/></row>`
	rows, err := listRows(ooxml.Own("<sheetData>" + inner + "</sheetData>"))
	if err != nil {
		t.Fatal(err)
	}
	var kept strings.Builder
	for _, row := range rows {
		kept.WriteString(row.element.Raw)
	}
	if last := rows[len(rows)-1].index; kept.String() != inner || len(rows) > 21_000 || last != 100_002 {
		t.Errorf("%d rows ending at %d keep %d of %d bytes", len(rows), last, kept.Len(), len(inner))
	}
}
