package locale

import (
	"strings"

	"dimchain/reader"
)

// Finding words a finding, without its place.
func (p *Printer) Finding(f reader.Finding) string {
	id := "finding-" + f.Code
	if f.Variant != "" {
		id += "-" + f.Variant
	}
	var pairs []string
	for name, text := range f.Texts {
		pairs = append(pairs, name, text)
	}
	for name, number := range f.Numbers {
		pairs = append(pairs, name, p.Num(number))
	}
	for name, terms := range f.Terms {
		spellings := make([]string, len(terms))
		for i, term := range terms {
			spellings[i] = term.Spelling(p.language)
		}
		pairs = append(pairs, name, strings.Join(spellings, ", "))
	}
	return p.T(id, pairs...)
}

// Place names a sheet and cells. It is empty where there are neither.
func (p *Printer) Place(sheet string, cells []string) string {
	const mostCells = 8
	var parts []string
	if sheet != "" {
		parts = append(parts, p.T("place-sheet", "sheet", sheet))
	}
	if len(cells) > 0 {
		parts = append(parts, p.List(cells, mostCells))
	}
	return strings.Join(parts, ", ")
}
