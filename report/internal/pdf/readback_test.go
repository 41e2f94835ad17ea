package pdf

import (
	"bytes"
	"compress/zlib"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"dimchain/report/internal/doc"
)

// printed is a stretch of text read back from a file, with the box of its capitals.
type printed struct {
	text string
	box  rect
	size float64
}

type printedPage []printed

func (p printedPage) texts() []string {
	all := make([]string, len(p))
	for i, s := range p {
		all[i] = s.text
	}
	return all
}

func (p printedPage) has(text string) bool { return slices.Contains(p.texts(), text) }

func (p printedPage) find(t *testing.T, text string) printed {
	t.Helper()
	i := slices.Index(p.texts(), text)
	if i < 0 {
		t.Fatalf("%q is not among %q", text, p.texts())
	}
	return p[i]
}

func pageOf(pages []printedPage, text string) int {
	return slices.IndexFunc(pages, func(p printedPage) bool { return p.has(text) })
}

func render(t testing.TB, d *doc.Document) []byte {
	t.Helper()
	file, err := Render(d)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

var (
	contentPattern  = regexp.MustCompile(`/Contents \d+ 0 R>>\nendobj\n\d+ 0 obj\n<<(/Filter /FlateDecode )?/Length (\d+)>>\nstream\n`)
	resourcePattern = regexp.MustCompile(`(/F[0-9a-f]{40}) (\d+) 0 R`)
	unescape        = strings.NewReplacer(`\\`, `\`, `\(`, `(`, `\)`, `)`, `\r`, "\r")
)

// faces finds the cut and the weight behind each font resource.
func faces(file []byte) map[string]face {
	all := map[string]face{}
	for _, m := range resourcePattern.FindAllSubmatch(file, -1) {
		_, object, _ := bytes.Cut(file, []byte("\n"+string(m[2])+" 0 obj\n"))
		_, object, _ = bytes.Cut(object, []byte("/BaseFont /"))
		name, _, _ := bytes.Cut(object, []byte("\n"))
		var f face
		for c, cutName := range cutNames {
			if bytes.Contains(bytes.ToLower(name), []byte(cutName)) {
				f.cut = cut(c)
			}
		}
		if bytes.Contains(name, []byte("Bold")) || bytes.HasSuffix(name, []byte("B")) {
			f.weight = bold
		}
		all[string(m[1])] = f
	}
	return all
}

// printPages renders a document and reads its text back, so that layout is tested with Go alone.
func printPages(t *testing.T, d *doc.Document) []printedPage {
	t.Helper()
	file := render(t, d)
	reader := pageReader{faces: faces(file), height: 297}
	if d.Landscape {
		reader.height = 210
	}
	for r, g := range cutGlyphs {
		if r != '\n' && r != noBreakSpace {
			reader.runes[g.cut][g.code] = rune(r)
		}
	}
	var pages []printedPage
	for _, m := range contentPattern.FindAllSubmatchIndex(file, -1) {
		content := file[m[1]:][:must(strconv.Atoi(string(file[m[4]:m[5]])))]
		if m[2] >= 0 {
			content = must(io.ReadAll(must(zlib.NewReader(bytes.NewReader(content)))))
		}
		pages = append(pages, reader.read(string(content)))
	}
	return pages
}

type pageReader struct {
	faces  map[string]face
	runes  [cutCount][256]rune
	height float64
	face   face
	turn   []string // the matrix in force, if text reads upwards
}

func (r *pageReader) read(content string) printedPage {
	var page printedPage
	for content != "" {
		line, rest, _ := strings.Cut(content, "\n")
		fields := strings.Fields(line)
		switch {
		case strings.HasPrefix(line, "BT /F"):
			r.face = r.faces[fields[1]]
		case strings.HasPrefix(line, "BT "):
			_, codes, _ := strings.Cut(strings.TrimSuffix(line, ")Tj ET"), "(")
			page = append(page, r.place(fields[1:], r.decode(codes)))
		case strings.HasPrefix(line, "q 0 1 -1 0"):
			r.turn = fields[1:]
		case line == "q":
			var matrix, codes string
			matrix, rest, _ = strings.Cut(rest, "Td (")
			codes, rest, _ = strings.Cut(rest, ") Tj ET\nQ\n")
			page = append(page, r.place(strings.Fields(matrix), r.decode(codes)))
		case line == "Q":
			r.turn = nil
		}
		content = rest
	}
	return page
}

func (r *pageReader) decode(escaped string) string {
	codes := unescape.Replace(escaped)
	if r.face.cut == wholeFont {
		return fromUTF16(codes)
	}
	var text []rune
	for i := range len(codes) {
		text = append(text, r.runes[r.face.cut][codes[i]])
	}
	return string(text)
}

func fromUTF16(s string) string {
	var units []uint16
	for i := 0; i+1 < len(s); i += 2 {
		units = append(units, uint16(s[i])<<8|uint16(s[i+1]))
	}
	return string(utf16.Decode(units))
}

func (r *pageReader) place(matrix []string, text string) printed {
	const capHeight = 0.73
	number := func(s string) float64 { return must(strconv.ParseFloat(s, 64)) }
	st := style{size: number(matrix[0]), bold: r.face.weight == bold}
	onPage := func(x, up float64) doc.Point {
		if r.turn != nil {
			x, up = number(r.turn[4])*pt-up, number(r.turn[5])*pt+x
		}
		return doc.Point{X: x, Y: r.height - up}
	}
	x, up := number(matrix[4])*pt, number(matrix[5])*pt
	return printed{text, between(onPage(x, up), onPage(x+st.stringWidth(text), up+capHeight*st.em())), st.size}
}

// checkTidy fails where text leaves the margins or touches other text.
func checkTidy(t *testing.T, d *doc.Document) []printedPage {
	t.Helper()
	const tolerance = 0.05
	paper := doc.Point{X: 210, Y: 297}
	if d.Landscape {
		paper.X, paper.Y = paper.Y, paper.X
	}
	pages := printPages(t, d)
	for n, page := range pages {
		for i, s := range page {
			b := rect{s.box.left + tolerance, s.box.top + tolerance, s.box.right - tolerance, s.box.bottom - tolerance}
			bottom := paper.Y - marginBottom
			if s.size == footerStyle.size && b.top > bottom+4 {
				bottom = paper.Y - 6
			}
			if b.left < marginLeft || b.right > paper.X-marginRight || b.top < marginTop || b.bottom > bottom {
				t.Fatalf("page %d: %q is outside the margins, at %.1f", n+1, s.text, s.box)
			}
			for _, other := range page[:i] {
				if b.overlaps(other.box) {
					t.Fatalf("page %d: %q at %.1f overlaps %q at %.1f", n+1, s.text, s.box, other.text, other.box)
				}
			}
		}
	}
	return pages
}
