package ooxml

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// The start of every part, and the namespaces.
const (
	Header        = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	Spreadsheet   = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	Drawing       = "http://schemas.openxmlformats.org/drawingml/2006/"
	Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
)

// Buffer builds XML. Its methods chain.
type Buffer struct {
	strings.Builder
}

// Raw adds markup as it is.
func (b *Buffer) Raw(pieces ...string) *Buffer {
	for _, s := range pieces {
		b.WriteString(s)
	}
	return b
}

// Int adds a whole number.
func (b *Buffer) Int(n int) *Buffer {
	var digits [20]byte
	b.Write(strconv.AppendInt(digits[:0], int64(n), 10))
	return b
}

// Float adds the shortest spelling of a finite number.
func (b *Buffer) Float(x float64) *Buffer {
	var digits [32]byte
	format := byte('g')
	if x == 0 {
		x = 0 // a spreadsheet shows the sign of −0
	} else if 1e-4 < max(x, -x) && max(x, -x) < 1e15 {
		format = 'f'
	}
	b.Write(strconv.AppendFloat(digits[:0], x, format, -1, 64))
	return b
}

// Text adds character data or an attribute's value. What XML cannot hold becomes a space.
func (b *Buffer) Text(s string) *Buffer { return b.escape(s, false) }

// CellText adds the text of a cell, where any character can be spelled _xHHHH_, and so text that
// looks like such a spelling has to be guarded.
func (b *Buffer) CellText(s string) *Buffer { return b.escape(s, true) }

func (b *Buffer) escape(s string, spell bool) *Buffer {
	done := 0
	for i, r := range s {
		var with string
		switch {
		case r == '&':
			with = "&amp;"
		case r == '<':
			with = "&lt;"
		case r == '>':
			with = "&gt;"
		case r == '"':
			with = "&quot;"
		case r == '\n':
			with = "&#10;"
		case r == '\t':
			with = "&#9;"
		case r == utf8.RuneError:
			with = "\uFFFD"
		case r < ' ' || r == 0xFFFE || r == 0xFFFF, r == '_' && spell && spelled(s[i:]):
			if with = " "; spell {
				with = "_x" + strings.ToUpper(strconv.FormatInt(0x10000+int64(r), 16)[1:]) + "_"
			}
		default:
			continue
		}
		b.Raw(s[done:i], with)
		_, size := utf8.DecodeRuneInString(s[i:])
		done = i + size
	}
	return b.Raw(s[done:])
}

func spelled(s string) bool {
	return len(s) >= 7 && s[1] == 'x' && s[6] == '_' && strings.Trim(s[2:6], "0123456789abcdefABCDEF") == ""
}

// Length counts characters as Excel does, in UTF-16 units.
func Length(s string) int {
	n := 0
	for _, r := range s {
		n += utf16.RuneLen(r)
	}
	return n
}

// Clip cuts s to a Length of at most limit, ending it with an ellipsis if anything was lost.
func Clip(s string, limit int) string {
	if len(s) <= limit || Length(s) <= limit {
		return s
	}
	if limit < 1 {
		return ""
	}
	for i, r := range s {
		if limit -= utf16.RuneLen(r); limit < 1 {
			return s[:i] + "…"
		}
	}
	return s
}
