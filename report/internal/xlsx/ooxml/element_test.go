package ooxml

import (
	"errors"
	"strings"
	"testing"
)

func TestElementsAreFoundPastCommentsAndQuotes(t *testing.T) {
	root, err := Root("\uFEFF<?xml version='1.0'?><!-- <no> --><x:a xmlns:id='ns' r:id = 'one &amp; two' f=\"a>b/\">" +
		"<x:b><b/><![CDATA[</x:b>]]></x:b>\n<c\nn='3'>text<d>more</d></c></x:a>")
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for e := range root.Children() {
		names = append(names, e.Name)
	}
	c := root.Child("c")
	if root.Attr("id") != "one & two" || root.Attr("f") != "a>b/" || strings.Join(names, "") != "bc" || c.Int("n") != 3 || c.Text() != "textmore" {
		t.Errorf("id %q, f %q, children %v, c %+v", root.Attr("id"), root.Attr("f"), names, c)
	}
}

func TestMalformedParts(t *testing.T) {
	for _, part := range []string{"", "text", "<a><b></b>", "</a>", "<a b='>", "<a><!-- </a>", "<a>\xff</a>"} {
		if _, err := Root(part); !errors.Is(err, ErrMalformed) {
			t.Errorf("%q: got %v", part, err)
		}
	}
}

func TestWith(t *testing.T) {
	got := Own(`<x:row r="1" spans="1:2"/>`).With("spans", "").With("r", "2").With("ht", "9").Holding("<c/>").Raw
	if want := `<x:row r="2" ht="9"><c/></x:row>`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestOutlineKeepsTheSchemasOrder(t *testing.T) {
	o, err := NewOutline(`<r><b k="1">old</b><foreign/><d/></r>`, strings.Fields("a b c d e"))
	if err != nil {
		t.Fatal(err)
	}
	for _, added := range []string{"<e/>", "<c>1</c>", "<a/>", "<c>2</c>"} {
		o.Add(Own(added))
	}
	o.Fill("b", "new")
	if want := Header + `<r xmlns="` + Spreadsheet + `"><a/><b k="1">new</b><c>1</c><c>2</c><foreign/><d/><e/></r>`; o.String() != want {
		t.Errorf("got %s", o)
	}
}

func FuzzElement(f *testing.F) {
	f.Add(`<a x='1' y="2"><b>t</b><!-- c --><c/></a>`)
	f.Add(`<a =><b x=></b></a>`)
	f.Fuzz(func(t *testing.T, part string) {
		root, err := Root(part)
		if err != nil {
			return
		}
		for e := range root.Children() {
			if !strings.Contains(root.Inner, e.Raw) || len(e.Text()) > len(e.Inner) || !strings.Contains(e.With("x", "9").Raw, `x="9"`) {
				t.Errorf("%+v in %+v", e, root)
			}
		}
	})
}
