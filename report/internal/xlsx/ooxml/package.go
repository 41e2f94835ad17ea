package ooxml

import (
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"
)

// ContentTypes is the name of the part that lists the types of all others.
const ContentTypes = "[Content_Types].xml"

// Package is a set of parts joined by relationships. Part names have no leading slash and ignore
// letter case; the empty name is the package itself.
type Package struct {
	parts     map[string]string
	types     map[string]string
	relations map[string]*relations
	serials   map[string]int
}

// Relation leads from one part to another, or out of the package.
type Relation struct {
	ID, Type, Target string
	External         bool
}

// Kind is the last word of the type, such as "worksheet".
func (r Relation) Kind() string { return path.Base(r.Type) }

// From is the name of the part that the relation leads to from the given one.
func (r Relation) From(part string) string {
	target := strings.ReplaceAll(r.Target, `\`, "/")
	if !strings.HasPrefix(target, "/") {
		target = path.Join("/", path.Dir(part), target)
	}
	return path.Clean(target)[1:]
}

type relations struct {
	list    []Relation
	serial  int
	changed bool
}

// NewPackage is an empty package.
func NewPackage() *Package {
	return &Package{map[string]string{}, map[string]string{}, map[string]*relations{}, map[string]int{}}
}

func key(name string) string {
	if plain, err := url.PathUnescape(name); err == nil {
		name = plain
	}
	return strings.ToLower(name)
}

// RelationsPart is the name of the part that holds the relationships of another.
func RelationsPart(part string) string {
	dir, file := path.Split(part)
	return dir + "_rels/" + file + ".rels"
}

// Get is the content of a part.
func (p *Package) Get(name string) (string, bool) {
	content, ok := p.parts[key(name)]
	return content, ok
}

// Put stores a part.
func (p *Package) Put(name, content string) {
	p.parts[key(name)] = content
	delete(p.relations, key(name))
}

// Delete drops a part with its relationships. Parts that only it led to are dropped by Zip.
func (p *Package) Delete(name string) {
	delete(p.parts, key(name))
	delete(p.parts, key(RelationsPart(name)))
	delete(p.relations, key(RelationsPart(name)))
}

// SetType gives a part its content type.
func (p *Package) SetType(name, contentType string) { p.types[key(name)] = contentType }

// Add stores a new part under the first free name of the form stem, number, extension.
func (p *Package) Add(stem, extension, contentType, content string) string {
	for {
		p.serials[stem]++
		name := stem + strconv.Itoa(p.serials[stem]) + extension
		if _, taken := p.Get(name); !taken {
			p.Delete(name)
			p.Put(name, content)
			p.SetType(name, contentType)
			return name
		}
	}
}

func (p *Package) relationsOf(part string) *relations {
	name := key(RelationsPart(part))
	if known := p.relations[name]; known != nil {
		return known
	}
	found := &relations{}
	for e := range Own(p.parts[name]).Children() {
		r := Relation{e.Attr("Id"), e.Attr("Type"), e.Attr("Target"), e.Attr("TargetMode") == "External"}
		found.list = append(found.list, r)
		if n, err := strconv.Atoi(strings.TrimPrefix(r.ID, "rId")); err == nil {
			found.serial = max(found.serial, n)
		}
	}
	p.relations[name] = found
	return found
}

// Relations lists those that start at a part.
func (p *Package) Relations(part string) []Relation { return p.relationsOf(part).list }

// Related is the name of the first part of a kind that the given one leads to; empty for none.
func (p *Package) Related(part, kind string) string {
	for _, r := range p.Relations(part) {
		if r.Kind() == kind {
			return r.From(part)
		}
	}
	return ""
}

// Relate joins a part to another and returns the id of the relationship.
func (p *Package) Relate(part, kind, to string) string {
	up := ""
	for dir := path.Dir(part); dir != "."; dir, up = path.Dir(dir), up+"../" {
		if rest, inside := strings.CutPrefix(to, dir+"/"); inside {
			to = rest
			break
		}
	}
	return p.relationsOf(part).add(Relation{Type: Relationships + "/" + kind, Target: up + to})
}

// Link joins a part to an address outside the package and returns the id of the relationship.
func (p *Package) Link(part, address string) string {
	return p.relationsOf(part).add(Relation{Type: Relationships + "/hyperlink", Target: address, External: true})
}

func (rs *relations) add(r Relation) string {
	rs.serial++
	r.ID = "rId" + strconv.Itoa(rs.serial)
	rs.list, rs.changed = append(rs.list, r), true
	return r.ID
}

// Unrelate drops the chosen relationships of a part.
func (p *Package) Unrelate(part string, chosen func(Relation) bool) {
	rs := p.relationsOf(part)
	before := len(rs.list)
	rs.list = slices.DeleteFunc(rs.list, chosen)
	rs.changed = rs.changed || len(rs.list) != before
}

func (rs *relations) String() string {
	var b Buffer
	b.Grow(200 + 200*len(rs.list))
	b.Raw(Header, `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">`)
	for _, r := range rs.list {
		b.Raw(`<Relationship Id="`).Text(r.ID).Raw(`" Type="`).Text(r.Type).Raw(`" Target="`).Text(r.Target)
		if r.External {
			b.Raw(`" TargetMode="External`)
		}
		b.Raw(`"/>`)
	}
	return b.Raw(`</Relationships>`).String()
}

type entry struct{ name, content string }

// entries lists the content types and then every part that can be reached from the package, under
// the name by which it is reached. Relationships that lead nowhere are kept, as they came.
func (p *Package) entries() []entry {
	entries := []entry{{name: ContentTypes}}
	seen := map[string]bool{}
	reached := []string{""}
	for i := 0; i < len(reached); i++ {
		part := reached[i]
		rs := p.relationsOf(part)
		if len(rs.list) > 0 {
			content, _ := p.Get(RelationsPart(part))
			if rs.changed {
				content = rs.String()
			}
			entries = append(entries, entry{RelationsPart(part), content})
		}
		for _, r := range rs.list {
			if r.External {
				continue
			}
			name := r.From(part)
			if content, ok := p.Get(name); ok && !seen[key(name)] {
				seen[key(name)] = true
				reached = append(reached, name)
				entries = append(entries, entry{name, content})
			}
		}
	}
	entries[0].content = p.contentTypes(reached[1:])
	return entries
}

func (p *Package) contentTypes(parts []string) string {
	defaults := map[string]string{"rels": "application/vnd.openxmlformats-package.relationships+xml", "xml": "application/xml"}
	overrides := map[string]string{}
	for e := range Own(p.parts[key(ContentTypes)]).Children() {
		if e.Name == "Default" {
			defaults[key(e.Attr("Extension"))] = e.Attr("ContentType")
		} else {
			overrides[key(strings.TrimPrefix(e.Attr("PartName"), "/"))] = e.Attr("ContentType")
		}
	}
	var head, tail Buffer
	head.Raw(Header, `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">`)
	declare := func(extension string) {
		if contentType := defaults[extension]; contentType != "" {
			head.Raw(`<Default Extension="`).Text(extension).Raw(`" ContentType="`).Text(contentType).Raw(`"/>`)
			delete(defaults, extension)
		}
	}
	declare("rels")
	for _, name := range parts {
		contentType := p.types[key(name)]
		if contentType == "" {
			contentType = overrides[key(name)]
		}
		if contentType == "" {
			declare(strings.TrimPrefix(path.Ext(key(name)), "."))
			continue
		}
		tail.Raw(`<Override PartName="/`).Text(name).Raw(`" ContentType="`).Text(contentType).Raw(`"/>`)
	}
	return head.Raw(tail.String(), `</Types>`).String()
}
