package xlsx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io"
	"maps"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
)

// node is any XML element, read by the standard parser and so independently of the code under test.
type node struct {
	XMLName xml.Name
	Attrs   []xml.Attr `xml:",any,attr"`
	Nodes   []node     `xml:",any"`
	Text    string     `xml:",chardata"`
}

func (n node) attr(name string) string {
	for _, a := range n.Attrs {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (n node) number(name string) float64 {
	x, _ := strconv.ParseFloat(n.attr(name), 64)
	return x
}

// all lists the elements of a name at any depth.
func (n node) all(name string) (found []node) {
	for _, child := range n.Nodes {
		if child.XMLName.Local == name {
			found = append(found, child)
		}
		found = append(found, child.all(name)...)
	}
	return found
}

// result is a rendered workbook, both opened and unpacked.
type result struct {
	*excelize.File
	t     *testing.T
	bytes []byte
	parts map[string]string
}

func unzip(t *testing.T, workbook []byte) map[string]string {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))
	must(t, err)
	parts := map[string]string{}
	for _, file := range archive.File {
		r, err := file.Open()
		must(t, err)
		content, err := io.ReadAll(r)
		must(t, err)
		if _, twice := parts[file.Name]; twice {
			t.Errorf("%s is stored twice", file.Name)
		}
		parts[file.Name] = string(content)
	}
	return parts
}

// repacked is a workbook after a change to its parts.
func repacked(t *testing.T, workbook []byte, change func(parts map[string]string)) []byte {
	t.Helper()
	parts := unzip(t, workbook)
	change(parts)
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		w, err := archive.Create(name)
		must(t, err)
		_, err = io.WriteString(w, parts[name])
		must(t, err)
	}
	must(t, archive.Close())
	return b.Bytes()
}

func swap(t *testing.T, parts map[string]string, name, old, with string) {
	t.Helper()
	if !strings.Contains(parts[name], old) {
		t.Fatalf("no %s in %s: %s", old, name, parts[name])
	}
	parts[name] = strings.ReplaceAll(parts[name], old, with)
}

func rendered(t *testing.T, d *doc.Document) result {
	t.Helper()
	out, err := Render(d)
	must(t, err)
	return opened(t, out)
}

// opened checks a workbook for the faults that make Excel offer to repair it.
func opened(t *testing.T, workbook []byte) result {
	t.Helper()
	f, err := excelize.OpenReader(bytes.NewReader(workbook))
	must(t, err)
	r := result{f, t, workbook, unzip(t, workbook)}
	r.checkPackage()
	styles := r.tree("xl/styles.xml")
	r.checkOrder("styles", styles, styleOrder)
	for _, list := range styles.Nodes {
		if list.attr("count") != "" && int(list.number("count")) != len(list.Nodes) {
			t.Errorf("%s counts %s of %d", list.XMLName.Local, list.attr("count"), len(list.Nodes))
		}
	}
	for name := range r.parts {
		if path.Ext(name) == ".xml" {
			if root := r.tree(name); root.XMLName.Local == "worksheet" {
				r.checkSheet(name, root, len(styles.all("cellXfs")[0].Nodes))
			}
		}
	}
	return r
}

func (r result) tree(part string) node {
	r.t.Helper()
	var root node
	if err := xml.Unmarshal([]byte(r.parts[part]), &root); err != nil {
		r.t.Fatalf("%s: %v", part, err)
	}
	return root
}

func (r result) checkPackage() {
	r.t.Helper()
	typed := map[string]bool{}
	for _, n := range r.tree("[Content_Types].xml").Nodes {
		name := strings.TrimPrefix(n.attr("PartName"), "/")
		if _, found := r.parts[name]; name != "" && !found {
			r.t.Errorf("a type for the missing part %s", name)
		}
		typed[name+n.attr("Extension")] = true
	}
	for name := range r.parts {
		if name != "[Content_Types].xml" && !typed[name] && !typed[path.Ext(name)[1:]] {
			r.t.Errorf("%s has no content type", name)
		}
		if path.Ext(name) != ".rels" {
			continue
		}
		ids := map[string]bool{}
		for _, n := range r.tree(name).Nodes {
			target := n.attr("Target")
			if _, err := url.Parse(target); err != nil || ids[n.attr("Id")] {
				r.t.Errorf("%s: bad relationship %v", name, n.Attrs)
			}
			if ids[n.attr("Id")] = true; !path.IsAbs(target) {
				target = path.Join("/", path.Dir(name), "..", target)
			}
			if _, found := r.parts[target[1:]]; !found && n.attr("TargetMode") == "" {
				r.t.Errorf("%s leads to the missing %s", name, target)
			}
		}
	}
}

func (r result) checkOrder(name string, root node, order []string) {
	r.t.Helper()
	rank := 0
	for _, child := range root.Nodes {
		next := slices.Index(order, child.XMLName.Local)
		if next >= 0 && (next < rank || child.XMLName.Space != "http://schemas.openxmlformats.org/spreadsheetml/2006/main") {
			r.t.Errorf("%s: %v is out of place", name, child.XMLName)
		}
		rank = max(rank, next)
	}
}

func (r result) checkSheet(name string, root node, styles int) {
	r.t.Helper()
	r.checkOrder(name, root, sheetOrder)
	for _, child := range root.Nodes {
		if slices.Contains([]string{"cols", "mergeCells", "dataValidations", "hyperlinks", "conditionalFormatting"}, child.XMLName.Local) && child.Nodes == nil {
			r.t.Errorf("%s: empty %s", name, child.XMLName.Local)
		}
	}
	last := 0.0
	for _, col := range root.all("col") {
		if col.number("min") <= last || col.number("width") > 255 {
			r.t.Errorf("%s: bad column %v", name, col.Attrs)
		}
		last = col.number("max")
	}
	var previous grid.Address
	for _, c := range root.all("c") {
		if c.attr("r") == "" {
			continue
		}
		at := cellAt(c.attr("r"))
		if byPlace(previous, at) >= 0 || int(c.number("s")) >= styles {
			r.t.Errorf("%s: bad cell %v", name, c.Attrs)
		}
		previous = at
	}
	covered := map[grid.Address]bool{}
	for _, merge := range root.all("mergeCell") {
		a, _ := parseArea(merge.attr("ref"))
		for at := a.From; at.Row <= a.To.Row; at.Row++ {
			for at.Col = a.From.Col; at.Col <= a.To.Col; at.Col++ {
				if covered[at] || a.From == a.To {
					r.t.Fatalf("%s: bad merge %s", name, merge.attr("ref"))
				}
				covered[at] = true
			}
		}
	}
}

func (r result) shown(sheet, cell string) string {
	r.t.Helper()
	value, err := r.GetCellValue(sheet, cell)
	must(r.t, err)
	return value
}

// find is the first cell that shows the text.
func (r result) find(sheet, text string) grid.Address {
	r.t.Helper()
	rows, err := r.GetRows(sheet)
	must(r.t, err)
	for i, row := range rows {
		if j := slices.Index(row, text); j >= 0 {
			return grid.Address{Row: i + 1, Col: j + 1}
		}
	}
	r.t.Fatalf("no %q on %s", text, sheet)
	return grid.Address{}
}

func (r result) count(prefix string) (n int) {
	for name := range r.parts {
		if strings.HasPrefix(name, prefix) {
			n++
		}
	}
	return n
}

func (r result) names() map[string]string {
	names := map[string]string{}
	for _, n := range r.GetDefinedName() {
		names[n.Name] = n.RefersTo
	}
	return names
}

func same[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func (r result) wantSheets(names ...string) {
	r.t.Helper()
	same(r.t, "sheets", strings.Join(r.GetSheetList(), "|"), strings.Join(names, "|"))
}

const (
	firstSheet = "xl/worksheets/sheet1.xml"
	dataSheet  = "Данные отчёта"
)

// patched is a document of one patch on the sheet of userWorkbook; without a workbook it has no source.
func patched(workbook []byte, at string, rows ...[]doc.Cell) *doc.Document {
	d := &doc.Document{Language: "ru", Patches: []doc.Patch{{Sheet: userSheet, At: cellAt(at), Rows: rows}}}
	if workbook != nil {
		d.Source = &doc.Source{Workbook: workbook}
	}
	return d
}

func sectioned(blocks ...doc.Block) *doc.Document {
	return &doc.Document{Language: "en", Sections: []doc.Section{{Sheet: "S", Blocks: blocks}}}
}
