// Package charset turns the bytes of a text file into UTF-8, whichever encoding it was saved in.
package charset

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"dimchain/reader/internal/format/book"
)

// Windows1251 is the name of the code page taken where nothing speaks for another.
const Windows1251 = "windows-1251"

const byteOrderMark = "\uFEFF"

// Decode gives the text with \n for every line end, and the name of the code page if that had to be
// worked out. It refuses what is not text.
func Decode(data []byte) (text, codePage string, err error) {
	if wide, name := wideEncoding(data); wide != nil {
		text, err = decode(wide, data)
		if at := strings.IndexRune(text, utf8.RuneError); err == nil && at >= 0 {
			err = badBytes(text[:at], name)
		}
	} else if err = checkBinary(data); err == nil {
		text, codePage, err = decodeNarrow(data)
	}
	if err != nil {
		return "", "", err
	}
	if before, after, found := strings.Cut(text, "\x00"); found {
		if strings.Trim(after, "\x00") == "" {
			return "", "", book.Damaged("")
		}
		return "", "", badBytes(before, cmp.Or(codePage, "Unicode"))
	}
	const dosEndOfFile = "\x1A"
	text = strings.ReplaceAll(strings.TrimRight(text, dosEndOfFile), byteOrderMark, "")
	// \r\r\n is what a Windows program makes of \r\n written in text mode.
	for _, lineEnd := range []string{"\r\r\n", "\r\n", "\r"} {
		text = strings.ReplaceAll(text, lineEnd, "\n")
	}
	return text, codePage, nil
}

func decode(from encoding.Encoding, data []byte) (string, error) {
	text, err := from.NewDecoder().Bytes(data)
	return string(text), err
}

// wideEncoding finds UTF-16 without a mark by its high bytes: for Latin, Greek and Cyrillic letters
// they are 0 to 4, which text has in no other encoding.
func wideEncoding(data []byte) (encoding.Encoding, string) {
	const sampleBytes, highestPage, framePage = 4096, 4, 0x25
	var pages [2]int
	sample := data[:min(len(data), sampleBytes)]
	for i := 0; i+1 < len(sample); i += 2 {
		for side, b := range sample[i : i+2] {
			if b <= highestPage || b == framePage && sample[i+1-side] != framePage {
				pages[side]++
			}
		}
	}
	most := len(sample) / 2 * 3 / 4
	if !slices.ContainsFunc(sample, func(b byte) bool { return b <= highestPage }) {
		most = len(sample)
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xFF\xFE\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xFE\xFF")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), "UTF-32"
	case bytes.HasPrefix(data, []byte("\xFF\xFE")), bytes.HasPrefix(data, []byte("\xFE\xFF")), pages[1] > max(most, pages[0]):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16"
	case pages[0] > max(most, pages[1]):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "UTF-16"
	}
	return nil, ""
}

// checkBinary refuses data that begins with more control codes than text has. Zeros alone are what
// a copy that never finished leaves behind.
func checkBinary(data []byte) error {
	const sampleBytes, allowed, oneIn = 4096, 2, 25
	sample := bytes.TrimRight(data[:min(len(data), sampleBytes)], "\x00\x1A")
	controls := 0
	for _, b := range sample {
		if b < ' ' && !strings.ContainsRune("\t\n\v\f\r", rune(b)) {
			controls++
		}
	}
	if controls > allowed+len(sample)/oneIn {
		return book.Unsupported("")
	}
	return nil
}

var declaration = regexp.MustCompile(`(?i)<(?:meta[^>]*charset|\?xml[^>]*encoding)\s*=\s*["']?([\w-]+)`)

// decodeNarrow trusts the bytes before a declaration, which an editor leaves as it was on saving in
// another encoding. Exporters declare a Western code page whatever they write, so that is checked too.
func decodeNarrow(data []byte) (text, codePage string, err error) {
	if utf8.Valid(data) {
		return string(data), "", nil
	}
	if at, is := brokenUTF8(data); is {
		return "", "", badBytes(string(data[:at]), "UTF-8")
	}
	const headBytes = 4096
	if m := declaration.FindSubmatch(data[:min(len(data), headBytes)]); m != nil {
		declared, unknown := htmlindex.Get(string(m[1]))
		if unknown == nil && declared != charmap.Windows1252 && !bytes.HasPrefix(bytes.ToLower(m[1]), []byte("utf")) {
			if table, ok := declared.(*charmap.Charmap); ok {
				return decodeBytes(table, data), "", nil
			}
			text, err = decode(declared, data)
			return text, "", err
		}
	}
	page := likeliest(data)
	return decodeBytes(page.table, data), page.name, nil
}

// decodeBytes sizes its result once and drops the \r of \r\n on the way: the text may be three times
// the file, and each further copy of it counts against the memory of the whole job.
func decodeBytes(table *charmap.Charmap, data []byte) string {
	var spellings [256]string
	for b := range spellings {
		spellings[b] = string(table.DecodeByte(byte(b)))
	}
	size := 0
	for _, b := range data {
		size += len(spellings[b])
	}
	var text strings.Builder
	text.Grow(size)
	for i, b := range data {
		if b != '\r' || !bytes.HasPrefix(data[i:], []byte("\r\n")) {
			text.WriteString(spellings[b])
		}
	}
	return text.String()
}

// brokenUTF8 finds the first bad byte of a text that is UTF-8 by its mark or by a good part of its
// letters. Read in a code page, all of those letters would come out wrong.
func brokenUTF8(data []byte) (at int, is bool) {
	var good, bad int
	for i := 0; i < len(data); {
		r, size := utf8.DecodeRune(data[i:])
		switch {
		case r == utf8.RuneError && size == 1:
			if bad++; bad == 1 {
				at = i
			}
		case size == 2 && ('А' <= r && r <= 'я' || r <= 'ÿ'):
			good++
		}
		i += size
	}
	return at, good > 1 && good*4 >= bad || bytes.HasPrefix(data, []byte(byteOrderMark))
}

func badBytes(before, encodingName string) error {
	refusal := book.Damaged("encoding")
	refusal.Texts = map[string]string{"line": strconv.Itoa(strings.Count(before, "\n") + 1), "encoding": encodingName}
	return refusal
}

var numbered = map[int]*charmap.Charmap{
	437: charmap.CodePage437, 850: charmap.CodePage850, 852: charmap.CodePage852, 855: charmap.CodePage855,
	866: charmap.CodePage866, 874: charmap.Windows874, 1250: charmap.Windows1250, 1251: charmap.Windows1251,
	1252: charmap.Windows1252, 1253: charmap.Windows1253, 1254: charmap.Windows1254, 1255: charmap.Windows1255,
	1256: charmap.Windows1256, 1257: charmap.Windows1257, 1258: charmap.Windows1258, 10000: charmap.Macintosh,
	10007: charmap.MacintoshCyrillic, 20866: charmap.KOI8R, 0x8000: charmap.Macintosh, 0x8001: charmap.Windows1252,
}

// ByNumber gives the single-byte code page that Windows or Excel numbers so, or nil.
func ByNumber(number int) *charmap.Charmap { return numbered[number] }
