package markup

import (
	"strings"
	"testing"
)

// outline writes the elements, attributes and text of a document, read through a buffer of the given size.
func outline(document string, size int) (string, error) {
	s, root := NewScanner(strings.NewReader(document), size)
	var out strings.Builder
	var walk func(name string)
	walk = func(name string) {
		out.WriteString(name)
		for key, value := range s.Attrs() {
			out.WriteString(" " + key + "=" + value)
		}
		out.WriteString("(")
		for child, text := range s.Content() {
			if out.WriteString(text); child != "" {
				walk(child)
			}
		}
		out.WriteString(")")
	}
	walk(root)
	return out.String(), s.Close()
}

func TestAnyBufferGivesTheSameTree(t *testing.T) {
	const document = "\uFEFF<?xml version='1.0'?>\n<!-- <no> --><x:a xmlns:x='u' x:k = 'a>\"b' m=\"&lt;&#x416;\">Ж&amp;&#49;\r\n<b/><![CDATA[<&>]]><c d='/'></c ></x:a>\n"
	for size := range len(document) {
		if got, err := outline(document, size); got != "a k=a>\"b m=<Ж(Ж&1\nb()<&>c d=/())" || err != nil {
			t.Fatalf("buffer of %d: %q, %v", size, got, err)
		}
	}
}

func TestLongTextComesInWholeCharacters(t *testing.T) {
	for shift := range 9 {
		text := strings.Repeat("x", shift) + strings.Repeat("Ж&amp;\r\n", 30_000)
		got, err := outline("<a>"+text+"</a>", chunkBytes)
		if got != "a("+strings.NewReplacer("&amp;", "&", "\r", "").Replace(text)+")" || err != nil {
			t.Fatalf("shift %d: %d bytes, %v", shift, len(got), err)
		}
	}
}

func TestUnreadChildrenAreSkipped(t *testing.T) {
	s, _ := NewScanner(strings.NewReader("<a><b><c>1</c><c>2</c></b><d><e/></d><f>3</f></a>"), 100)
	var seen []string
	for name := range s.Children() {
		if seen = append(seen, name); name == "b" {
			for range s.Children() {
				seen = append(seen, s.Text())
				break
			}
		}
	}
	if got := strings.Join(seen, " "); got != "b 1 d f" || s.Close() != nil {
		t.Error(got, s.Close())
	}
}

func TestBrokenDocuments(t *testing.T) {
	for _, document := range []string{
		"", "text", "<a>", "<a><b></a>", "</a>", "<a b=1/>", "<a b='1></a>", "<a>&nbsp;</a>", "<a>&</a>", "<a>\xFF</a>", "<a><></a>",
		"<a><![CDATA[\xFF]]></a>", `<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>`,
		strings.Repeat("<a>", 300) + strings.Repeat("</a>", 300), "<a b='" + strings.Repeat("x", 3*mostToken) + "'/>",
	} {
		if got, err := outline(document, chunkBytes); err == nil {
			t.Errorf("%.40q reads as %.40q", document, got)
		}
	}
}
