package charset

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/booktest"
)

func roundTrip(t *testing.T, e encoding.Encoding, text, wantName string) {
	t.Helper()
	data, err := e.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	if got, name, err := Decode(data); got != text || name != wantName || err != nil {
		t.Errorf("%q in %v reads as %q in %q, %v", text, e, got, name, err)
	}
}

// These words are not in the sample that the letter pairs come from.
func TestAnyThreeRussianWordsInAnyCase(t *testing.T) {
	words := strings.Fields(`Толкатель Изолятор Мембрана Прогиб Пуансон Матрица Шпиндель Суппорт Сальник Ролик Палец
		Кронштейн Стакан Червяк Обойма Маховик Якорь Статор Сухарь Цапфа`)
	for i := range len(words) - 2 {
		text := strings.Join(words[i:i+3], ";")
		for _, c := range candidates[:3] {
			for _, cased := range []string{text, strings.ToUpper(text), strings.ToLower(text), words[i]} {
				roundTrip(t, c.table, cased, c.name)
			}
		}
	}
}

func TestNamesOfLinksAlone(t *testing.T) {
	for _, c := range candidates[:3] {
		for _, letter := range "АБВГДИ" {
			roundTrip(t, c.table, strings.ReplaceAll("id;size\n?1;20\n?2;30\n?3;5", "?", string(letter)), c.name)
		}
	}
}

func TestSignsAndFrames(t *testing.T) {
	roundTrip(t, charmap.Windows1251, "A;20±0,1\nB;15°", Windows1251)
	roundTrip(t, charmap.Windows1251, "A;20Н14\nB;1\u00A0200 –0,1", Windows1251)
	roundTrip(t, charmap.Windows1252, "Bore;Ø25 H7\nPin;Ø25±0.1", "windows-1252")
	roundTrip(t, charmap.Windows1252, "Gehäuse;20\nHülse;5", "windows-1252")
	roundTrip(t, charmap.CodePage866, "┌─────┬────┐\n│ Вал │ 20 │\n└─────┴────┘", "cp866")
	roundTrip(t, charmap.KOI8R, "┌─────┬────┐\n│ Вал │ 20 │\n└─────┴────┘", "KOI8-R")
}

func TestUnicode(t *testing.T) {
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for _, text := range []string{"Звено", "a;b", "А₁\t20 −0,1\n", "┌───┬────┐\n│ А │ 20 │\n└───┴────┘"} {
			roundTrip(t, e, text, "")
		}
	}
}

func TestADeclarationYieldsToTheBytes(t *testing.T) {
	roundTrip(t, charmap.ISO8859_5, `<meta charset="iso-8859-5">Вал`, "")
	roundTrip(t, unicode.UTF8, `<meta charset="windows-1251">Вал`, "")
	roundTrip(t, charmap.Windows1251, `<meta charset="utf-8">Корпус`, Windows1251)
	roundTrip(t, charmap.Windows1251, `<?xml version="1.0" encoding="iso-8859-1"?>Корпус`, Windows1251)
}

func TestLineEndsAndMarks(t *testing.T) {
	if got, _, err := Decode([]byte("\uFEFF\uFEFFa\r\nb\rc\r\r\n\uFEFFd\x1A")); got != "a\nb\nc\nd" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestDamagedText(t *testing.T) {
	for data, want := range map[string]string{
		"Звено\nВал\n\xC2\xE0\xEB": "damaged-file encoding 3",
		"Звено\n\xD0":              "damaged-file encoding 2",
		"\xFF\xFEa\x00\n\x00b":     "damaged-file encoding 2",
		"a;b\n1\x00;2":             "damaged-file encoding 2",
		"a;b\n1;2\x00\x00\x00\x00": "damaged-file",
	} {
		_, _, err := Decode([]byte(data))
		booktest.Expect(t, book.Book{}, err, want)
	}
}
