package xlsx

import (
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"dimchain/report/internal/doc"
)

const workbookRelations = "xl/_rels/workbook.xml.rels"

func TestUsersSheetWithOurNameIsLeftAlone(t *testing.T) {
	workbook := userWorkbook(t, func(f *excelize.File) {
		_, err := f.NewSheet("ВЫВОДЫ")
		must(t, err)
		must(t, f.SetCellStr("ВЫВОДЫ", "A1", "моё"))
	})
	r := rendered(t, annotation(rendered(t, annotation(workbook)).bytes))
	r.wantSheets(userSheet, "ВЫВОДЫ", "Выводы (2)", "Таблицы", "Графики", dataSheet)
	const part = "xl/worksheets/sheet2.xml"
	same(t, "the user's part", r.parts[part], unzip(t, workbook)[part])
}

func TestSheetNamesAreMadeLegal(t *testing.T) {
	long := strings.Repeat("я", 40)
	var d doc.Document
	for _, name := range []string{"a/b:c[1]?*\\", "'d'", "History", long, long + "!", strings.Repeat("😀", 20), "??", "it's"} {
		d.Sections = append(d.Sections, doc.Section{Sheet: name})
	}
	rendered(t, &d).wantSheets("a b c 1", "d", "History (2)", long[:60]+"…", long[:52]+"… (2)", strings.Repeat("😀", 15)+"…", "_", "it's")
}

func TestNewSheetDoesNotTakeTheUsersPart(t *testing.T) {
	workbook := repacked(t, userWorkbook(t, nil), func(p map[string]string) {
		p["xl/worksheets/sheet2.xml"] = p[firstSheet]
		delete(p, firstSheet)
		swap(t, p, workbookRelations, "sheet1.xml", "sheet2.xml")
		swap(t, p, "[Content_Types].xml", "sheet1.xml", "sheet2.xml")
	})
	r := rendered(t, annotation(workbook))
	same(t, "the user's cell", r.shown(userSheet, "A1"), "Звено")
	r.find("Выводы", "Зазор датчика")
}

func TestMacrosAreDropped(t *testing.T) {
	workbook := repacked(t, userWorkbook(t, nil), func(p map[string]string) {
		p["xl/vbaProject.bin"] = "macros"
		swap(t, p, "[Content_Types].xml", excelize.ContentTypeSheetML, excelize.ContentTypeMacro)
		swap(t, p, "[Content_Types].xml", "</Types>", `<Default Extension="bin" ContentType="`+excelize.ContentTypeVBA+`"/></Types>`)
		swap(t, p, workbookRelations, "</Relationships>",
			`<Relationship Id="rId90" Type="`+excelize.SourceRelationshipVBAProject+`" Target="vbaProject.bin"/></Relationships>`)
	})
	for name, content := range rendered(t, annotation(workbook)).parts {
		if all := name + content; strings.Contains(all, "vbaProject") || strings.Contains(all, "macroEnabled") {
			t.Errorf("%s still speaks of macros", name)
		}
	}
}

func TestEmbeddedObjectsSurvive(t *testing.T) {
	const objects = `<oleObjects><mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006">` +
		`<mc:Fallback><oleObject progId="KOMPAS.FRW" shapeId="1025" r:id="rId1"/></mc:Fallback></mc:AlternateContent></oleObjects>`
	workbook := repacked(t, userWorkbook(t, nil), func(p map[string]string) {
		p["xl/embeddings/oleObject1.bin"] = "a sketch"
		p["xl/worksheets/_rels/sheet1.xml.rels"] = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` +
			`<Relationship Id="rId1" Type="` + excelize.SourceRelationship.Value + `/oleObject" Target="../embeddings/oleObject1.bin"/></Relationships>`
		swap(t, p, "[Content_Types].xml", "</Types>", `<Default Extension="bin" ContentType="application/octet-stream"/></Types>`)
		swap(t, p, firstSheet, "</worksheet>", objects+"</worksheet>")
	})
	r := rendered(t, annotation(rendered(t, annotation(workbook)).bytes))
	same(t, "the object", r.parts["xl/embeddings/oleObject1.bin"], "a sketch")
	same(t, "its place is kept", strings.Contains(r.parts[firstSheet], objects), true)
}

func TestCommentsSurvive(t *testing.T) {
	workbook := userWorkbook(t, func(f *excelize.File) {
		must(t, f.AddComment(userSheet, excelize.Comment{Cell: "D3", Text: "по чертежу"}))
	})
	comments, err := rendered(t, annotation(workbook)).GetComments(userSheet)
	must(t, err)
	if len(comments) != 1 || comments[0].Text != "по чертежу" {
		t.Errorf("got %v", comments)
	}
}

func TestWorkbooksOfOtherWriters(t *testing.T) {
	prefixed := func(part string) string {
		part = regexp.MustCompile(`<(/?)(\w+[ />])`).ReplaceAllString(part, "<${1}x:$2")
		return strings.Replace(part, ` xmlns="`, ` xmlns:x="`, 1)
	}
	for name, change := range map[string]func(p map[string]string){
		"empty styles": func(p map[string]string) {
			p["xl/styles.xml"] = `<styleSheet xmlns="` + excelize.NameSpaceSpreadSheet.Value + `"/>`
		},
		"no styles": func(p map[string]string) {
			delete(p, "xl/styles.xml")
			p[workbookRelations] = regexp.MustCompile(`<Relationship [^>]*styles[^>]*></Relationship>`).ReplaceAllString(p[workbookRelations], "")
		},
		"prefixes": func(p map[string]string) {
			for _, name := range []string{firstSheet, "xl/styles.xml", "xl/workbook.xml"} {
				p[name] = prefixed(p[name])
			}
		},
		"no addresses": func(p map[string]string) {
			p[firstSheet] = regexp.MustCompile(` r="\w+"`).ReplaceAllString(p[firstSheet], "")
		},
		"capital letters": func(p map[string]string) {
			p["xl/SharedStrings.xml"] = p["xl/sharedStrings.xml"]
			delete(p, "xl/sharedStrings.xml")
			swap(t, p, workbookRelations, "sharedStrings.xml", "SharedStrings.xml")
		},
		"strict": func(p map[string]string) {
			strict := strings.NewReplacer(excelize.NameSpaceSpreadSheet.Value, excelize.StrictNameSpaceSpreadSheet,
				excelize.SourceRelationship.Value, excelize.StrictSourceRelationship)
			for name := range p {
				p[name] = strict.Replace(p[name])
			}
			swap(t, p, "xl/workbook.xml", "<workbook ", `<workbook conformance="strict" `)
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := rendered(t, annotation(repacked(t, userWorkbook(t, nil), change)))
			same(t, "the user's cell", r.shown(userSheet, "A4"), "А3")
			same(t, "our cell", r.shown(userSheet, "F4"), "0.080")
			same(t, "namespace", r.tree("xl/workbook.xml").all("sheet")[0].XMLName.Space, excelize.NameSpaceSpreadSheet.Value)
			for name, content := range r.parts {
				same(t, name+" is strict", strings.Contains(content, "purl.oclc.org") || strings.Contains(content, `"strict"`), false)
			}
		})
	}
}

func TestStrayCellInTheLastRowCostsNothing(t *testing.T) {
	workbook := repacked(t, userWorkbook(t, nil), func(p map[string]string) {
		swap(t, p, firstSheet, "</sheetData>", `<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>`)
	})
	first, err := Render(annotation(workbook))
	must(t, err)
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	second, err := Render(annotation(first))
	runtime.ReadMemStats(&after)
	must(t, err)
	same(t, "under 20 MB allocated", after.TotalAlloc-before.TotalAlloc < 20<<20, true)
	same(t, "the cell is kept", strings.Contains(unzip(t, second)[firstSheet], "XFD1048576"), true)
}

func TestWorkbookOpensOnAVisibleSheet(t *testing.T) {
	first := rendered(t, annotation(userWorkbook(t, nil)))
	first.SetActiveSheet(3)
	r := rendered(t, patched(saved(t, first.File), "F1", []doc.Cell{words("x")}))
	same(t, "active sheet", r.tree("xl/workbook.xml").all("workbookView")[0].number("activeTab"), 0)
}
