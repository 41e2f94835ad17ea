package xls

import (
	"encoding/binary"
	"math"
	"testing"

	"dimchain/reader/internal/format/booktest"
)

// words writes 16-bit fields.
func words(values ...int) string {
	var b []byte
	for _, v := range values {
		b = binary.LittleEndian.AppendUint16(b, uint16(v))
	}
	return string(b)
}

func double(v float64) string {
	return string(binary.LittleEndian.AppendUint64(nil, math.Float64bits(v)))
}

func record(id int, body string) string { return words(id, len(body)) + body }

const biff5, biff8 = 0x0500, 0x0600

// stream makes a workbook of one sheet named S. Fonts 5 and 6 are raised and lowered; style 1 is a
// date, style 2 has the raised font and style 3 has number format 164.
func stream(version int, globals, cells string) []byte {
	name := "\x01S"
	if version == biff8 {
		name = "\x01\x00S"
	}
	head := record(recBOF, words(version, 5))
	for _, escapement := range []int{0, 0, 0, 0, 1, 2} {
		head += record(recFont, words(200, 0, 0, 400, escapement, 0, 0))
	}
	head += record(recXF, words(0, 0)) + record(recXF, words(0, 14)) + record(recXF, words(5, 0)) + record(recXF, words(0, 164))
	tail := globals + record(recEOF, "")
	head += record(recBoundSheet, words(len(head)+10+len(name)+len(tail), 0, 0)+name)
	return []byte(head + tail + record(recBOF, words(version, 0x10)) + cells + record(recEOF, ""))
}

func formula(col int, result, tokens string) string {
	return record(recFormula, words(0, col, 0)+result+words(0, 0, 0, len(tokens))+tokens)
}

var emptyResult = words(3, 0, 0, 0xFFFF)

var cases = map[string]struct {
	stream []byte
	want   string
}{
	// -12 << 2 | 3 is the integer -12, divided by 100; 0x3FF00001 is the double 1, divided by 100.
	"packed numbers": {stream(biff8, "",
		record(recRK, words(0, 0, 0, -12<<2|3, -1))+
			record(recMulRK, words(1, 1, 0, 1, 0x3FF0, 0, -5<<2|2, -1, 0, 0, 0xC004, 3))),
		"[S]\nA1=n:-0.12\nB2=n:0.01 | C2=n:-5 | D2=n:-2.5"},
	"formats and dates from 1904": {stream(biff8,
		record(recDate1904, words(1))+record(recFormat, words(164, 4)+"\x000.0%"),
		record(recNumber, words(0, 0, 1)+double(366))+record(recNumber, words(0, 1, 3)+double(0.5))+record(recNumber, words(0, 2, 2)+double(0.1))),
		"[S]\nA1=d:1905-01-01 | B1=%:0.5/1 | C1=n:^{0.1}"},
	"a string that changes width in a CONTINUE, and runs that go on in another": {stream(biff8,
		record(recSST, words(2, 0, 2, 0, 4)+"\x08"+words(2)+"20")+
			record(recContinue, "\x01"+words('Н', '7', 2, 5))+
			record(recContinue, words(3, 6, 1)+"\x04"+words(2, 0)+"a??"),
		record(recLabelSST, words(0, 0, 0, 0, 0))+record(recLabelSST, words(0, 1, 2, 1, 0))),
		"[S]\nA1=20^{Н}_{7} | B1=^{a}"},
	"results of formulas": {stream(biff8, "",
		formula(0, double(1.5), "")+
			formula(1, words(0, 0, 0, 0xFFFF), "")+record(0x04BC, "shared")+record(recString, words(2)+"\x00h7")+
			formula(2, words(1, 1, 0, 0xFFFF), "")+formula(3, words(2, 7, 0, 0xFFFF), "")+formula(4, emptyResult, "")+
			formula(5, words(0, 0, 0, 0xFFFF), "")+formula(6, double(0), "\x17\x01\x00a\x17\x01\x00b\x08")),
		"[S]\nA1=n:1.5 | B1=h7 | C1=TRUE | D1=e:#DIV/0! | F1=e:#N/A | G1=e:#N/A"},
	"formulas that were never calculated": {stream(biff8, "", formula(0, emptyResult, "\x1E\x01\x00")), "[S]\nA1=e:#N/A"},
	"hidden rows, merges and a chart": {stream(biff8, "",
		record(recRow, words(0, 0, 1, 255, 0, 0, 0x120, 0))+record(recBoolErr, words(0, 0, 0, 0x012A))+
			record(recBOF, words(biff8, 0x20))+record(recNumber, words(5, 5, 0)+double(9))+record(recEOF, "")+
			record(recMergeCells, words(1, 0, 1, 0, 2))),
		"[S]\nA1=e:#N/A (hidden)\nmerge A1:C2"},
	"BIFF5 in its code page, with runs": {stream(biff5, record(recCodePage, words(866)),
		record(recRString, words(0, 0, 0, 2)+"\x801\x01\x01\x06")), "[S]\nA1=А_{1}"},
	"BIFF5 with a Cyrillic font under a Western code page": {stream(biff5,
		record(recCodePage, words(1252))+record(recFont, words(200, 0, 0, 400, 0, 0, 204)),
		record(recLabel, words(0, 0, 0, 3)+"\xC2\xE0\xEB")), "[S]\nA1=Вал"},
	"our area in BIFF5": {stream(biff5,
		record(recName, words(0, 16<<8, 21, 0, 0, 0, 0)+"_dimchain_area_1\x3B"+words(-1, 0, 0, 0, 0, 0, 0, 0, 3)+"\x01\x02"),
		record(recMulRK, words(0, 0, 0, 6, 0, 0, 10, 0, 1))), "[S]\nA1=n:1"},
	"an exporter's lone sheet": {
		[]byte(record(recBOF, words(0, 0x10, 0, 0)) + record(recLabel, words(0, 0, 0, 1)+"\xC0") + record(recEOF, "")), "A1=А"},
	"a password":          {stream(biff8, record(recFilePass, words(1)), ""), "encrypted-file"},
	"a bad string index":  {stream(biff8, "", record(recLabelSST, words(0, 0, 0, 0, 0))), "damaged-file S"},
	"a record cut short":  {stream(biff8, "", record(recNumber, words(0, 0, 0, 0))), "damaged-file S"},
	"a string cut short":  {stream(biff8, record(recSST, words(1, 0, 1, 0, 9)+"\x00ab"), ""), "damaged-file"},
	"a sheet without end": {stream(biff8, "", record(recBOF, words(biff8, 0x20))), "damaged-file S"},
}

func TestRead(t *testing.T) {
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			b, err := Read(c.stream)
			booktest.Expect(t, b, err, c.want)
		})
	}
}

func TestAMissingCodePageIsNamedWhereItMatters(t *testing.T) {
	for text, want := range map[string]string{"\xC0": "windows-1251", "A": ""} {
		if b, err := Read(stream(biff5, "", record(recLabel, words(0, 0, 0, 1)+text))); err != nil || b.Encoding != want {
			t.Errorf("%q: encoding %q, %v", text, b.Encoding, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range cases {
		f.Add(c.stream)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if b, err := Read(data); err == nil {
			booktest.Check(t, b)
		}
	})
}
