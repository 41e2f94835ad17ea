// Package ooxml edits the parts of an Office package as text. What is not edited stays as it came,
// byte for byte, which a round trip through encoding/xml cannot promise.
package ooxml

import (
	"errors"
	"html"
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// ErrMalformed is returned for a part that is not balanced XML in UTF-8.
var ErrMalformed = errors.New("malformed XML part")

// Element is a piece of a part's text. The zero Element is an absent one: it has no attributes
// and no children.
type Element struct {
	Name  string // without its prefix
	Inner string
	Raw   string
	tag   string // the start tag without its closing > or />
}

// Root finds the document element of a part.
func Root(part string) (Element, error) {
	e, _, ok := next(part)
	if !ok || !utf8.ValidString(part) {
		return Element{}, ErrMalformed
	}
	return e, nil
}

// Own is the element at the start of text that was written by this program.
func Own(text string) Element {
	e, _, _ := next(text)
	return e
}

// next cuts the first element out of s.
func next(s string) (e Element, rest string, ok bool) {
	start, inner, depth := 0, 0, 0
	for at := 0; ; {
		from, to := nextTag(s, at)
		if from < 0 {
			return Element{}, "", false
		}
		at = to
		switch {
		case s[from+1] == '/':
			if depth--; depth < 0 {
				return Element{}, "", false
			} else if depth == 0 {
				return element(s[start:to], s[start:inner-1], s[inner:from]), s[to:], true
			}
		case s[to-2] != '/':
			if depth++; depth == 1 {
				start, inner = from, to
			}
		case depth == 0:
			return element(s[from:to], s[from:to-2], ""), s[to:], true
		}
	}
}

func element(raw, tag, inner string) Element {
	e := Element{Raw: raw, tag: tag, Inner: inner}
	e.Name = local(e.qualified())
	return e
}

// nextTag finds a start or end tag, passing over comments, CDATA and declarations. From is
// negative where there is none.
func nextTag(s string, at int) (from, to int) {
	for {
		i := strings.IndexByte(s[at:], '<')
		if from = at + i; i < 0 || from+2 >= len(s) {
			return -1, -1
		}
		if c := s[from+1]; c != '!' && c != '?' {
			break
		}
		end := ">"
		if strings.HasPrefix(s[from:], "<!--") {
			end = "-->"
		} else if strings.HasPrefix(s[from:], "<![CDATA[") {
			end = "]]>"
		}
		if i = strings.Index(s[from:], end); i < 0 {
			return -1, -1
		}
		at = from + i + len(end)
	}
	var quote byte
	for i := from + 1; i < len(s); i++ {
		switch c := s[i]; {
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '>':
			return from, i + 1
		case c == '"' || c == '\'':
			quote = c
		}
	}
	return -1, -1
}

func local(name string) string { return name[strings.IndexByte(name, ':')+1:] }

func (e Element) qualified() string {
	for i := 1; i < len(e.tag); i++ {
		if e.tag[i] <= ' ' {
			return e.tag[1:i]
		}
	}
	return strings.TrimPrefix(e.tag, "<")
}

// Children yields the elements directly inside.
func (e Element) Children() iter.Seq[Element] {
	return func(yield func(Element) bool) {
		child, rest, ok := next(e.Inner)
		for ok && yield(child) {
			child, rest, ok = next(rest)
		}
	}
}

// Child is the first child of that name.
func (e Element) Child(name string) Element {
	for child := range e.Children() {
		if child.Name == name {
			return child
		}
	}
	return Element{}
}

// Text is the character data of the element and of all inside it, still escaped.
func (e Element) Text() string {
	var text strings.Builder
	for at := 0; ; {
		from, to := nextTag(e.Inner, at)
		if from < 0 {
			return text.String() + e.Inner[at:]
		}
		text.WriteString(e.Inner[at:from])
		at = to
	}
}

// attribute locates an attribute in the start tag, whatever its prefix.
func (e Element) attribute(name string) (from, to int, value string) {
	for from = 1 + len(e.qualified()); from < len(e.tag); from = to {
		key, rest, found := strings.Cut(e.tag[from:], "=")
		if rest = strings.TrimLeft(rest, " \t\r\n"); !found || rest == "" {
			break
		}
		value, rest, _ = strings.Cut(rest[1:], rest[:1])
		to = len(e.tag) - len(rest)
		if key = strings.TrimSpace(key); local(key) == name && !strings.HasPrefix(key, "xmlns:") {
			return from, to, value
		}
	}
	return len(e.tag), len(e.tag), ""
}

// Attr is the value of an attribute; empty where there is none.
func (e Element) Attr(name string) string {
	_, _, value := e.attribute(name)
	return html.UnescapeString(value)
}

// Int is the value of a whole-number attribute; 0 where there is none.
func (e Element) Int(name string) int { return int(e.Float(name)) }

// Float is the value of a numeric attribute; 0 where there is none.
func (e Element) Float(name string) float64 {
	value := e.Attr(name)
	if value == "" {
		return 0
	}
	x, _ := strconv.ParseFloat(value, 64)
	return x
}

// With sets an attribute to a value that needs no escaping, or removes it if the value is empty.
func (e Element) With(name, value string) Element {
	from, to, _ := e.attribute(name)
	if value != "" {
		value = " " + name + `="` + value + `"`
	}
	e.tag = e.tag[:from] + value + e.tag[to:]
	return e.Holding(e.Inner)
}

// Holding is the element with other content.
func (e Element) Holding(inner string) Element {
	if inner == "" {
		return element(e.tag+"/>", e.tag, "")
	}
	return element(e.tag+">"+inner+"</"+e.qualified()+">", e.tag, inner)
}

// Outline is a document element whose children stand in an order fixed by the schema. Excel
// refuses a part that breaks it.
type Outline struct {
	root     Element
	order    []string
	Children []Element
}

// NewOutline splits a spreadsheet part. Where the part uses a prefix for its namespace, that
// namespace becomes the default too, so that what is added needs no prefix.
func NewOutline(part string, order []string) (*Outline, error) {
	root, err := Root(part)
	if err != nil {
		return nil, err
	}
	o := &Outline{order: order, Children: slices.Collect(root.Children())}
	o.root = root.Holding("").With("xmlns", Spreadsheet)
	return o, nil
}

// Get is the first child of that name.
func (o *Outline) Get(name string) Element {
	for _, child := range o.Children {
		if child.Name == name {
			return child
		}
	}
	return Element{}
}

// Add puts a child in its place, after any others of its name.
func (o *Outline) Add(e Element) {
	earlier := o.order[:slices.Index(o.order, e.Name)+1]
	at := len(o.Children)
	for at > 0 && !slices.Contains(earlier, o.Children[at-1].Name) {
		at--
	}
	o.Children = slices.Insert(o.Children, at, e)
}

// Set replaces the children of its name.
func (o *Outline) Set(e Element) {
	o.Remove(e.Name)
	o.Add(e)
}

// Remove drops the children of that name.
func (o *Outline) Remove(name string) {
	o.Children = slices.DeleteFunc(o.Children, func(e Element) bool { return e.Name == name })
}

// Fill gives a child other content, creating it if need be and keeping its attributes.
func (o *Outline) Fill(name, inner string) Element {
	e := o.Get(name)
	if e.Name == "" {
		e = element("", "<"+name, "")
	}
	e = e.Holding(inner)
	o.Set(e)
	return e
}

// String is the whole part.
func (o *Outline) String() string {
	pieces := []string{Header, o.root.tag, ">"}
	for _, child := range o.Children {
		pieces = append(pieces, child.Raw)
	}
	return strings.Join(append(pieces, "</", o.root.qualified(), ">"), "")
}
