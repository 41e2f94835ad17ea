package xlsx

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"dimchain/report/internal/doc"
	"dimchain/report/internal/xlsx/ooxml"
)

const (
	officeType    = "application/vnd.openxmlformats-officedocument."
	unpackedLimit = 500 << 20
	// creator lets a batch tell its own summary from a user's file of the same name.
	creator = "dimchain"
)

var errLayout = errors.New("the package is not laid out as a workbook")

// book is a workbook being changed. excelize holds the workbook part, its relationships and the
// content types; every other part is taken out of its reach into parts.
type book struct {
	file       *excelize.File
	parts      *ooxml.Package
	main       string // the name of the workbook part
	stylesPart string
	fresh      bool
	sheets     []sheet
	// aliases holds the user's worksheets by the names that the document calls them.
	aliases map[string]sheet
	live    bool // a formula has been written
}

type sheet struct {
	name, part string
	kind       string // of its relationship: "worksheet", "chartsheet" and so on
}

// reopen starts from the user's own workbook.
func reopen(d *doc.Document) (*book, error) {
	// With equal limits excelize keeps every part in memory and makes no temporary files.
	limits := excelize.Options{UnzipSizeLimit: unpackedLimit, UnzipXMLSizeLimit: unpackedLimit}
	file, err := excelize.OpenReader(bytes.NewReader(d.Source.Workbook), limits)
	if err != nil {
		return nil, err
	}
	b := adopt(file)
	if path.Dir(b.main) != "xl" {
		return nil, errLayout
	}
	relations := map[string]ooxml.Relation{}
	for _, r := range b.parts.Relations(b.main) {
		relations[r.ID] = r
	}
	for _, s := range file.WorkBook.Sheets.Sheet {
		r := relations[s.ID]
		if _, found := b.parts.Get(r.From(b.main)); !found {
			return nil, errLayout
		}
		b.sheets = append(b.sheets, sheet{s.Name, r.From(b.main), r.Kind()})
		if r.Kind() == "worksheet" {
			b.aliases[s.Name] = b.sheets[len(b.sheets)-1]
		}
	}
	b.stylesPart = b.parts.Related(b.main, "styles")
	return b, nil
}

// create starts from a workbook with no sheets.
func create(d *doc.Document) (*book, error) {
	file := excelize.NewFile()
	stamp := cmp.Or(d.Created, time.Unix(0, 0)).UTC().Format(time.RFC3339)
	err := file.SetDocProps(&excelize.DocProperties{
		Title: d.Title, Creator: creator, Created: stamp, Modified: stamp,
	})
	b := adopt(file)
	b.fresh, b.stylesPart = true, b.parts.Related(b.main, "styles")
	b.parts.Delete(b.stylesPart)
	return b, err
}

// transitional renames the namespaces of a strict workbook, since the two kinds must not be mixed.
var transitional = strings.NewReplacer(
	`"http://purl.oclc.org/ooxml/officeDocument/relationships/extendedProperties`, `"`+ooxml.Relationships+"/extended-properties",
	`"http://purl.oclc.org/ooxml/officeDocument/relationships/customProperties`, `"`+ooxml.Relationships+"/custom-properties",
	`"http://purl.oclc.org/ooxml/officeDocument/extendedProperties`, `"http://schemas.openxmlformats.org/officeDocument/2006/extended-properties`,
	`"http://purl.oclc.org/ooxml/officeDocument/customProperties`, `"http://schemas.openxmlformats.org/officeDocument/2006/custom-properties`,
	`"http://purl.oclc.org/ooxml/officeDocument/`, `"http://schemas.openxmlformats.org/officeDocument/2006/`,
	`"http://purl.oclc.org/ooxml/spreadsheetml/main`, `"`+ooxml.Spreadsheet,
	`"http://purl.oclc.org/ooxml/drawingml/`, `"`+ooxml.Drawing,
)

func adopt(file *excelize.File) *book {
	b := &book{file: file, parts: ooxml.NewPackage(), aliases: map[string]sheet{}}
	for name := range file.Pkg.Range {
		content, _ := file.Pkg.Load(name)
		b.take(name.(string), string(content.([]byte)))
	}
	b.main = b.parts.Related("", "officeDocument")
	for name := range file.Pkg.Range {
		if name != ooxml.ContentTypes && name != ooxml.RelationsPart("") && name != ooxml.RelationsPart(b.main) {
			file.Pkg.Delete(name)
		}
	}
	return b
}

func (b *book) take(name, content string) {
	const head = 2000
	if strings.Contains(content[:min(len(content), head)], "//purl.oclc.org/ooxml/") {
		content = transitional.Replace(content)
	}
	b.parts.Put(name, content)
}

// addSheet appends a sheet under a legal name that no other bears. Its part is yet to be stored.
func (b *book) addSheet(wanted string) (sheet, error) {
	s := sheet{name: b.freeName(wanted), kind: "worksheet"}
	listed := &b.file.WorkBook.Sheets.Sheet
	id := 0
	for _, other := range *listed {
		id = max(id, other.SheetID)
	}
	if b.fresh && len(b.sheets) == 0 {
		s.part = sheetPart(id)
		b.sheets = append(b.sheets, s)
		(*listed)[0].Name = s.name
		return s, nil
	}
	// NewSheet names the part after the highest id plus one, even if a user's sheet lives in that
	// part. So the first sheet borrows an id that leads to a free name.
	for taken := true; taken; _, taken = b.parts.Get(s.part) {
		id++
		s.part = sheetPart(id)
	}
	own := (*listed)[0].SheetID
	(*listed)[0].SheetID = id - 1
	_, err := b.file.NewSheet(s.name)
	(*listed)[0].SheetID = own
	b.parts.Delete(s.part)
	b.parts.SetType(s.part, excelize.ContentTypeSpreadSheetMLWorksheet)
	b.sheets = append(b.sheets, s)
	return s, err
}

func sheetPart(id int) string { return "xl/worksheets/sheet" + strconv.Itoa(id) + ".xml" }

func (b *book) index(name string) int {
	return slices.IndexFunc(b.sheets, func(s sheet) bool { return strings.EqualFold(s.name, name) })
}

// freeName follows Excel's rules: 31 characters, none of \/?*[]:, no apostrophe at either end, and
// not the reserved "History".
func (b *book) freeName(wanted string) string {
	wanted = strings.Map(func(r rune) rune {
		if r < ' ' || r == 0xFFFE || r == 0xFFFF || strings.ContainsRune(`\/?*[]:`, r) {
			return ' '
		}
		return r
	}, wanted)
	wanted = cmp.Or(strings.Trim(wanted, " '"), "_")
	name := ooxml.Clip(wanted, excelize.MaxSheetNameLength)
	for n := 2; b.index(name) >= 0 || strings.EqualFold(name, "History"); n++ {
		suffix := " (" + strconv.Itoa(n) + ")"
		name = ooxml.Clip(wanted, excelize.MaxSheetNameLength-len(suffix)) + suffix
	}
	return name
}

func (b *book) deleteSheet(name string) error {
	if len(b.sheets) == 1 {
		return errLayout
	}
	// excelize counts sheets by the names of their parts, and keeps what it takes for the last.
	b.file.SheetCount = len(b.sheets)
	i := b.index(name)
	delete(b.aliases, name)
	b.parts.Delete(b.sheets[i].part)
	b.sheets = slices.Delete(b.sheets, i, i+1)
	return b.file.DeleteSheet(name)
}

func (b *book) hide(s sheet) { b.file.WorkBook.Sheets.Sheet[b.index(s.name)].State = "hidden" }

// define adds a name, for one sheet if scope is given. SetDefinedName cannot hide a name, refuses
// the filter's, and searches all the others at each call.
func (b *book) define(name, refersTo, scope string) {
	defined := appendZero(&ensure(&b.file.WorkBook.DefinedNames).DefinedName)
	defined.Name, defined.Data, defined.Hidden = name, refersTo, name != printTitles
	if scope != "" {
		defined.LocalSheetID = new(b.index(scope))
	}
}

// ensure and appendZero make values of the types that excelize shows but does not name.
func ensure[T any](p **T) *T {
	if *p == nil {
		*p = new(T)
	}
	return *p
}

func appendZero[T any](s *[]T) *T {
	*s = append(*s, *new(T))
	return &(*s)[len(*s)-1]
}

func (b *book) uses1904() bool {
	return b.file.WorkBook.WorkbookPr != nil && b.file.WorkBook.WorkbookPr.Date1904
}

// showVisibleSheet sees that the workbook opens on a sheet that exists and is not hidden.
func (b *book) showVisibleSheet() {
	listed, views := b.file.WorkBook.Sheets.Sheet, &ensure(&b.file.WorkBook.BookViews).WorkBookView
	if len(*views) == 0 {
		appendZero(views)
	}
	visible := func(i int) bool {
		return 0 <= i && i < len(listed) && (listed[i].State == "" || listed[i].State == "visible")
	}
	first := 0
	for first < len(listed) && !visible(first) {
		first++
	}
	if first == len(listed) {
		first, listed[0].State = 0, ""
	}
	for i := range *views {
		view := &(*views)[i]
		if !visible(view.ActiveTab) {
			view.ActiveTab = first
		}
		view.FirstSheet = min(view.FirstSheet, view.ActiveTab)
	}
}

func (b *book) save(styleSheet string) ([]byte, error) {
	f := b.file
	b.showVisibleSheet()
	if b.live {
		ensure(&f.WorkBook.CalcPr).FullCalcOnLoad = new(true)
	}
	if names := f.WorkBook.DefinedNames; names != nil && len(names.DefinedName) == 0 {
		f.WorkBook.DefinedNames = nil
	}
	f.WorkBook.Conformance = "" // with it set, excelize leaves the prefix r undeclared
	f.Styles, f.Theme, f.CalcChain = nil, nil, nil
	f.Sheet.Clear()
	saved := collector{}
	f.SetZipWriter(func(io.Writer) excelize.ZipWriter { return saved })
	if _, err := f.WriteToBuffer(); err != nil {
		return nil, err
	}
	for _, name := range []string{ooxml.ContentTypes, b.main, ooxml.RelationsPart(b.main)} {
		// excelize renames the namespaces of a strict workbook, but lets it go on calling itself strict.
		b.take(name, strings.Replace(saved[name].String(), ` conformance="strict"`, "", 1))
	}
	if b.stylesPart == "" {
		b.stylesPart = "xl/styles.xml"
		b.parts.Relate(b.main, "styles", b.stylesPart)
	}
	b.parts.Put(b.stylesPart, styleSheet)
	b.parts.SetType(b.stylesPart, officeType+"spreadsheetml.styles+xml")
	b.dropUnwanted()
	return b.parts.Zip()
}

// dropUnwanted leaves a plain .xlsx. Macros and their ribbon may not stay in one, a signature no
// longer holds, and Excel rebuilds the calculation chain but refuses one that names a removed formula.
func (b *book) dropUnwanted() {
	b.parts.SetType(b.main, excelize.ContentTypeSheetML)
	b.parts.Unrelate("", func(r ooxml.Relation) bool { return r.Kind() == "extensibility" || r.Kind() == "origin" })
	b.parts.Unrelate(b.main, func(r ooxml.Relation) bool {
		return r.Kind() == "vbaProject" || r.Kind() == "calcChain" || r.Kind() == "theme" && b.fresh
	})
}

// collector takes what excelize saves, unpacked.
type collector map[string]*strings.Builder

func (c collector) Create(name string) (io.Writer, error) {
	c[name] = &strings.Builder{}
	return c[name], nil
}

func (collector) AddFS(fs.FS) error { return errors.ErrUnsupported }
func (collector) Close() error      { return nil }
