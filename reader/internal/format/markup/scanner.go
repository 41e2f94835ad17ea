// Package markup walks the XML of office files as a stream.
//
// It stands in for encoding/xml, which is several times slower and allocates for every attribute:
// too slow for a sheet of 100,000 rows, and for refusing a hostile one in seconds. Names lose their
// namespace prefixes. Tags must nest and close; a DTD is refused, so no entity is ever expanded.
package markup

import (
	"io"
	"iter"
	"strings"

	"dimchain/reader/internal/format/book"
)

const (
	chunkBytes = 64 << 10
	mostDepth  = 200
	mostToken  = 2 << 20 // of a tag or a comment; text comes in pieces
)

// Scanner stands on one element at a time. Its first error ends every loop over it, and Close
// reports that error. Strings from it share a large buffer: clone those that are kept in numbers.
type Scanner struct {
	source io.Reader // nil once drained
	chunk  []byte
	window string // read and not yet scanned
	open   []string
	attrs  string
	empty  bool // the current element is <a/>, and its end has not been reported
	err    error
}

// NewScanner starts on the root element of a UTF-8 document and gives its name.
// The size is a hint that spares small documents a large buffer.
func NewScanner(source io.Reader, size int) (*Scanner, string) {
	s := &Scanner{source: source, chunk: make([]byte, min(size+1, chunkBytes))}
	for s.err == nil {
		if kind, name := s.next(); kind == start {
			return s, name
		}
	}
	return s, ""
}

// Fail stops the scan, unless err is nil.
func (s *Scanner) Fail(err error) {
	if s.err == nil {
		s.err = err
	}
}

// Close reads the document to its end, so that a cut file or a wrong checksum shows.
func (s *Scanner) Close() error {
	for s.err == nil && len(s.open) > 0 {
		s.next()
	}
	if s.err == nil && s.source != nil {
		_, s.err = io.Copy(io.Discard, s.source)
	}
	return s.err
}

// Content yields what lies directly in the current element: a child's name with no text, or a piece
// of text with no name. Whatever the loop leaves unread in a child is skipped.
func (s *Scanner) Content() iter.Seq2[string, string] {
	return func(yield func(name, text string) bool) {
		for depth := len(s.open); s.err == nil && len(s.open) >= depth; {
			switch kind, value := s.next(); {
			case kind == start && len(s.open) == depth+1:
				if !yield(value, "") {
					return
				}
			case kind == text && len(s.open) == depth:
				if !yield("", s.unescape(value)) {
					return
				}
			case kind == cdata && len(s.open) == depth:
				if !yield("", s.unescape(strings.ReplaceAll(value, "&", "&amp;"))) {
					return
				}
			}
		}
	}
}

// Children yields the names of the elements directly in the current one.
func (s *Scanner) Children() iter.Seq[string] { return s.below(1) }

// Descendants yields the names of the elements at any depth in the current one, but for those that
// the loop itself reads.
func (s *Scanner) Descendants() iter.Seq[string] { return s.below(mostDepth) }

func (s *Scanner) below(levels int) iter.Seq[string] {
	return func(yield func(string) bool) {
		for depth := len(s.open); s.err == nil && len(s.open) >= depth; {
			if kind, name := s.next(); kind == start && len(s.open) <= depth+levels && !yield(name) {
				return
			}
		}
	}
}

// Text reads the text directly in the current element.
func (s *Scanner) Text() string {
	var first string
	var joined []byte
	for _, piece := range s.Content() {
		if first == "" {
			first = piece
			continue
		}
		joined = append(joined, piece...)
		s.Fail(book.CellBytes.Check(len(first) + len(joined)))
	}
	if joined == nil {
		return first
	}
	return first + string(joined)
}

// Attrs yields the attributes of the element just entered.
func (s *Scanner) Attrs() iter.Seq2[string, string] {
	return func(yield func(name, value string) bool) {
		for rest := s.attrs; rest != ""; {
			var name, value string
			if name, value, rest = s.cutAttr(rest); name != "" && !yield(name, s.unescape(value)) {
				return
			}
		}
	}
}

// Attr is the first attribute so named of the element just entered, or empty.
func (s *Scanner) Attr(wanted string) string {
	for name, value := range s.Attrs() {
		if name == wanted {
			return value
		}
	}
	return ""
}

// IsTrue reads an XML Schema boolean, or the on of Word.
func IsTrue(value string) bool { return value == "1" || value == "true" || value == "on" }

// cutAttr gives no name for a namespace declaration, whose prefix would pass for an attribute.
func (s *Scanner) cutAttr(attrs string) (name, value, rest string) {
	i := 0
	for i < len(attrs) && attrs[i] <= ' ' {
		i++
	}
	if i == len(attrs) {
		return "", "", ""
	}
	first, local := i, i
	for ; i < len(attrs) && attrs[i] != '=' && attrs[i] > ' '; i++ {
		if attrs[i] == ':' {
			local = i + 1
		}
	}
	if attrs[first:local] != "xmlns:" {
		name = attrs[local:i]
	}
	for i < len(attrs) && (attrs[i] == '=' || attrs[i] <= ' ') {
		i++
	}
	if i < len(attrs) && (attrs[i] == '"' || attrs[i] == '\'') {
		if n := strings.IndexByte(attrs[i+1:], attrs[i]); n >= 0 {
			return name, attrs[i+1 : i+1+n], attrs[i+n+2:]
		}
	}
	s.Fail(book.Damaged(""))
	return "", "", ""
}
