package xlsx

import (
	"slices"
	"strings"

	"dimchain/reader/grid"
	"dimchain/report/internal/xlsx/ooxml"
)

// mostAreas keeps the list of cells of one validation or mark well within what Excel reads.
const mostAreas = 1000

// validation is what the cells that share a drop-down list and a hint have in common.
type validation struct {
	choices string // each ended by a NUL
	hint    string
	input   bool
}

// writeValidations adds drop-down lists and hints at the patched places, given in rising order.
// A cell can have only one validation, so one that is already there stays.
func (r *renderer) writeValidations(w *worksheet, places []grid.Address) error {
	taken := areaSet{}
	for e := range w.outline.Get("dataValidations").Children() {
		for reference := range strings.FieldsSeq(e.Attr("sqref")) {
			if a, ok := parseArea(reference); ok {
				taken.add(a)
			}
		}
	}
	var order []validation
	cells := map[validation][]grid.Address{}
	for _, at := range places {
		c := w.patched[at]
		if len(c.Choices) == 0 && c.Hint == "" || taken.contains(at) {
			continue
		}
		v := validation{strings.Join(c.Choices, "\x00"), c.Hint, c.input}
		if cells[v] == nil {
			order = append(order, v)
		}
		cells[v] = append(cells[v], at)
	}
	if len(order) == 0 {
		return nil
	}
	items := w.list("dataValidations")
	for _, v := range order {
		source, err := r.listSource(w.patched[cells[v][0]].Choices, v.input)
		if err != nil {
			return err
		}
		for some := range slices.Chunk(cells[v], mostAreas) {
			items = append(items, validationXML(source, v.hint, sqref(some)))
		}
	}
	w.setList("dataValidations", items)
	return nil
}

// listSource is the formula of a drop-down list. Spelled out, a list holds 255 characters and no
// comma; any other goes to a hidden sheet, which must outlive the next run if its cells do.
func (r *renderer) listSource(choices []string, input bool) (string, error) {
	if len(choices) == 0 {
		return "", nil
	}
	spelled := strings.Join(choices, ",")
	awkward := func(choice string) bool { return strings.ContainsAny(choice, ",;\"\n") }
	if ooxml.Length(spelled) <= longestLiteral && !slices.ContainsFunc(choices, awkward) {
		return `"` + spelled + `"`, nil
	}
	s := &r.data
	if input || r.doc.Source == nil {
		s = &r.lists
	}
	if err := r.openStore(s); err != nil {
		return "", err
	}
	return s.Texts(choices), nil
}

func validationXML(source, hint, cells string) string {
	var b ooxml.Buffer
	if b.Raw(`<dataValidation`); source != "" {
		b.Raw(` type="list"`)
	}
	if b.Raw(` allowBlank="1"`); hint != "" {
		b.Raw(` showInputMessage="1" prompt="`).CellText(ooxml.Clip(hint, longestLiteral)).Raw(`"`)
	}
	if b.Raw(` sqref="`, cells, `">`); source != "" {
		b.Raw(`<formula1>`).Text(source).Raw(`</formula1>`)
	}
	return b.Raw(`</dataValidation>`).String()
}
