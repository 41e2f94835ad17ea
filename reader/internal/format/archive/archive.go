// Package archive opens the ZIP packages of .xlsx, .docx and .ods files within the limit on unpacked size.
package archive

import (
	"archive/zip"
	"bufio"
	"bytes"
	"errors"
	"io"
	"path"
	"regexp"
	"strings"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"

	"dimchain/reader/internal/format/book"
	"dimchain/reader/internal/format/markup"
)

// Archive is a package of parts. Their names ignore case and the kind of slash, as Office does.
type Archive struct {
	parts    map[string]*zip.File
	checked  map[*zip.File]bool
	unpacked int
}

// Open reads the list of parts. archive/zip fails a part that outgrows its declared size, so the
// declared sizes can be trusted, and a bomb is refused before any of it is unpacked.
func Open(data []byte) (*Archive, error) {
	z, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, err
	}
	a := &Archive{parts: make(map[string]*zip.File, len(z.File)), checked: map[*zip.File]bool{}}
	for _, part := range z.File {
		const encryptedFlag = 1
		if part.Flags&encryptedFlag != 0 {
			return nil, book.Encrypted()
		}
		if err := a.charge(part); err != nil {
			return nil, err
		}
		a.parts[key(part.Name)] = part
	}
	return a, nil
}

func (a *Archive) charge(part *zip.File) error {
	a.unpacked += int(min(part.UncompressedSize64, uint64(book.UnpackedBytes.Most)+1))
	return book.UnpackedBytes.Check(a.unpacked)
}

func key(name string) string {
	return strings.TrimPrefix(strings.ToLower(strings.ReplaceAll(name, `\`, "/")), "/")
}

// Has reports whether the part exists and is not empty.
func (a *Archive) Has(name string) bool {
	part := a.parts[key(name)]
	return part != nil && part.UncompressedSize64 > 0
}

// Scan hands an XML part to read, standing on its root, and then checks the part to its end.
func (a *Archive) Scan(name string, read func(s *markup.Scanner, root string)) error {
	part := a.parts[key(name)]
	if part == nil {
		return book.Damaged("")
	}
	if a.checked[part] {
		if err := a.charge(part); err != nil {
			return err
		}
	}
	a.checked[part] = true
	stream, err := part.Open()
	if err != nil {
		return err
	}
	defer stream.Close()
	s, root := markup.NewScanner(asUTF8(stream), int(part.UncompressedSize64))
	read(s, root)
	return s.Close()
}

var declaredEncoding = regexp.MustCompile(`^<\?xml[^>]*encoding=["']([\w-]+)`)

func asUTF8(stream io.Reader) io.Reader {
	const declarationBytes = 80
	r := bufio.NewReaderSize(stream, declarationBytes)
	head, _ := r.Peek(declarationBytes) // an error comes again with the next read
	if bytes.HasPrefix(head, []byte("\xff\xfe")) || bytes.HasPrefix(head, []byte("\xfe\xff")) {
		return unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM).NewDecoder().Reader(r)
	}
	if m := declaredEncoding.FindSubmatch(head); m != nil && !bytes.HasPrefix(bytes.ToLower(m[1]), []byte("utf")) {
		if codePage, err := htmlindex.Get(string(m[1])); err == nil {
			return codePage.NewDecoder().Reader(r)
		}
	}
	return r
}

// Verify checks the sums of the parts that were not scanned: the annotated copy is made of them too.
func (a *Archive) Verify() error {
	for name, part := range a.parts {
		if a.checked[part] || strings.HasSuffix(name, "/") {
			continue
		}
		stream, err := part.Open()
		if err != nil {
			return err
		}
		_, err = io.Copy(io.Discard, stream)
		if err = errors.Join(err, stream.Close()); err != nil {
			return err
		}
	}
	return nil
}

// Relation leads from one part of an Office package to another.
type Relation struct {
	ID     string
	Type   string // the last word of its URI, the same in transitional and strict files
	Target string
}

// Relations lists where a part leads. The part "" is the package itself.
func (a *Archive) Relations(part string) ([]Relation, error) {
	folder, file := path.Split(part)
	name := folder + "_rels/" + file + ".rels"
	if !a.Has(name) {
		return nil, nil
	}
	var relations []Relation
	err := a.Scan(name, func(s *markup.Scanner, _ string) {
		for range s.Children() {
			if s.Attr("TargetMode") == "External" {
				continue
			}
			target := strings.ReplaceAll(s.Attr("Target"), `\`, "/")
			if !strings.HasPrefix(target, "/") {
				target = path.Join(folder, target)
			}
			relations = append(relations, Relation{s.Attr("Id"), path.Base(s.Attr("Type")), key(target)})
			s.Fail(book.Sheets.Check(len(relations) / 10)) // pictures and the like are relations too
		}
	})
	return relations, err
}

// Target is the part that the first relation of a type leads to, or empty.
func Target(relations []Relation, relationType string) string {
	for _, r := range relations {
		if r.Type == relationType {
			return r.Target
		}
	}
	return ""
}
