package markup

import (
	"errors"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"dimchain/reader/internal/format/book"
)

type token uint8

const (
	other token = iota // an end tag, a comment, an instruction, or nothing after an error
	start
	text
	cdata
)

// next takes one token. The value is the local name of a start tag, or text as the file has it.
func (s *Scanner) next() (token, string) {
	if s.empty {
		s.empty, s.open = false, s.open[:len(s.open)-1]
		return other, ""
	}
	for s.err == nil {
		if kind, value, length := s.peek(); length > 0 {
			s.window = s.window[length:]
			return kind, value
		}
		s.fill()
	}
	return other, ""
}

// peek gives no length where the window ends inside the token.
func (s *Scanner) peek() (kind token, value string, length int) {
	const cdataStart, cdataEnd = "<![CDATA[", "]]>"
	w := s.window
	switch {
	case len(w) < len("<a>"):
		return other, "", 0
	case w[0] != '<':
		length = textLength(w)
		return text, w[:length], length
	case w[1] == '/':
		return other, "", s.endTag()
	case w[1] == '?':
		return other, "", through(w, "?>")
	case w[1] != '!':
		value, length = s.startTag()
		return start, value, length
	case strings.HasPrefix(w, "<!--"):
		return other, "", through(w, "-->")
	case strings.HasPrefix(w, cdataStart):
		if length = through(w, cdataEnd); length > 0 {
			return cdata, w[len(cdataStart) : length-len(cdataEnd)], length
		}
	case len(w) >= len(cdataStart):
		s.Fail(book.Damaged(""))
	}
	return other, "", 0
}

func through(w, end string) int {
	if i := strings.Index(w, end); i >= 0 {
		return i + len(end)
	}
	return 0
}

// textLength takes a text that outruns a large window in pieces, each of whole characters and entities.
func textLength(w string) int {
	if i := strings.IndexByte(w, '<'); i >= 0 {
		return i
	}
	if len(w) < chunkBytes {
		return 0
	}
	n := len(w) - 1
	if amp := strings.LastIndexByte(w, '&'); amp > strings.LastIndexByte(w[:n], ';') {
		return amp
	}
	for n > 0 && (!utf8.RuneStart(w[n]) || w[n-1] == '\r') {
		n--
	}
	return n
}

func (s *Scanner) startTag() (name string, length int) {
	w := s.window
	i, local := 1, 1
	for ; i < len(w) && w[i] > ' ' && w[i] != '>' && w[i] != '/'; i++ {
		if w[i] == ':' {
			local = i + 1
		}
	}
	nameEnd := i
	for ; i < len(w) && w[i] != '>'; i++ {
		if quote := w[i]; quote == '"' || quote == '\'' {
			for i++; i < len(w) && w[i] != quote; {
				i++
			}
		}
	}
	if i >= len(w) {
		return "", 0
	}
	if local == nameEnd || len(s.open) == mostDepth {
		s.Fail(book.Damaged(""))
		return "", 0
	}
	s.empty = w[i-1] == '/'
	s.attrs = strings.TrimSuffix(w[nameEnd:i], "/")
	s.open = append(s.open, w[1:nameEnd])
	return w[local:nameEnd], i + 1
}

func (s *Scanner) endTag() int {
	end := strings.IndexByte(s.window, '>')
	if end < 0 {
		return 0
	}
	name, last := s.window[len("</"):end], len(s.open)-1
	if last < 0 || name != s.open[last] && strings.TrimSpace(name) != s.open[last] {
		s.Fail(book.Damaged(""))
		return 0
	}
	s.open = s.open[:last]
	return end + 1
}

// fill lengthens the window. No caller reads past the root's end, so the end of input is an error.
func (s *Scanner) fill() {
	if s.source == nil || len(s.window) > mostToken {
		s.Fail(book.Damaged(""))
		return
	}
	// Doubling keeps the rescans of a long token linear.
	if len(s.window) > len(s.chunk) {
		s.chunk = make([]byte, len(s.window))
	}
	n := 0
	for n < len(s.chunk) && s.source != nil {
		read, err := s.source.Read(s.chunk[n:])
		if n += read; err != nil {
			s.source = nil
			if !errors.Is(err, io.EOF) {
				s.Fail(err)
			}
		}
	}
	s.window += string(s.chunk[:n])
}

func (s *Scanner) unescape(raw string) string {
	plain := true
	for i := 0; i < len(raw) && plain; i++ {
		plain = raw[i] != '&' && raw[i] != '\r' && raw[i] < utf8.RuneSelf
	}
	if plain {
		return raw
	}
	if !utf8.ValidString(raw) {
		s.Fail(book.Damaged(""))
		return ""
	}
	raw = strings.ReplaceAll(raw, "\r\n", "\n")
	if !strings.Contains(raw, "&") {
		return raw
	}
	var out strings.Builder
	for {
		before, after, found := strings.Cut(raw, "&")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		name, rest, closed := strings.Cut(after, ";")
		r, known := entity(name)
		if !closed || !known {
			s.Fail(book.Damaged(""))
			return ""
		}
		out.WriteRune(r)
		raw = rest
	}
}

func entity(name string) (rune, bool) {
	switch name {
	case "amp":
		return '&', true
	case "lt":
		return '<', true
	case "gt":
		return '>', true
	case "quot":
		return '"', true
	case "apos":
		return '\'', true
	}
	base := 10
	digits, numeric := strings.CutPrefix(name, "#")
	if hex, ok := strings.CutPrefix(digits, "x"); ok {
		digits, base = hex, 16
	}
	code, err := strconv.ParseUint(digits, base, 21)
	return rune(code), numeric && err == nil
}
