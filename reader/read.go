package reader

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"dimchain/calc"
	"dimchain/reader/grid"
	"dimchain/reader/internal/format"
	"dimchain/reader/internal/format/charset"
)

// MaxFileBytes is the largest input that is read.
const MaxFileBytes = 100 << 20

const (
	mostChains = 1000
	// mostRows is more than a chain may have links, by its closing link and a few totals.
	mostRows = calc.MaxLinks + 10
	// mostBlocks allows each chain its costs and its measurements.
	mostBlocks = 3 * mostChains
	// mostRemembered bounds the memory of headers already looked up.
	mostRemembered = 1 << 12
	// mostSuggestions bounds the costly search for misspelt names in one file.
	mostSuggestions = 500
	// mostLookUps bounds the texts that start like a header or a setting and so take microseconds each.
	mostLookUps = 300_000
	// mostSettings gives every chain every setting.
	mostSettings = 50 * mostChains
)

// reading is the state of one call of Read.
type reading struct {
	vocabulary    glossary
	columnMemory  map[string]match
	settingMemory map[string]match
	suggestions   map[suggestion]Term
	settingCount  int
	lookUps       int
}

type suggestion struct {
	lexicon *lexicon
	text    string
}

// Read never fails: what goes wrong is a finding.
func Read(data []byte, vocabulary *Vocabulary) (file *File) {
	defer func() {
		if fault := recover(); fault != nil {
			var n findings
			n.fail("reader-fault", quote("reason", fmt.Sprint(fault)))
			file = &File{Findings: n.list}
		}
	}()
	book, err := format.Read(data)
	if refusal := (*format.Refusal)(nil); errors.As(err, &refusal) {
		return &File{Findings: []Finding{{
			Severity: Error, Code: refusal.Code, Variant: refusal.Variant, Sheet: refusal.Sheet, Texts: refusal.Texts, Numbers: refusal.Numbers,
		}}}
	} else if err != nil {
		panic(err)
	}
	return readBook(book, vocabulary)
}

func readBook(book format.Book, vocabulary *Vocabulary) *File {
	if vocabulary == nil || vocabulary.fillers == nil {
		vocabulary = builtIn()
	}
	r := &reading{
		vocabulary:   glossary{vocabulary, map[string][]word{}},
		columnMemory: map[string]match{}, settingMemory: map[string]match{}, suggestions: map[suggestion]Term{},
	}
	file := &File{Format: book.Format, Sheets: book.Sheets}
	var n findings
	if book.Encoding != "" {
		n.note("encoding-guessed", text("encoding", book.Encoding))
	}
	if charset.Mend(book.Sheets) {
		n.note("encoding-guessed/mended")
	}
	var sheets []*sheet
	var drafts []*draft
	var shared []*setting
	for i := range book.Sheets {
		s := r.readSheet(&book.Sheets[i])
		if sheets, drafts = append(sheets, s), append(drafts, s.drafts...); len(drafts) > mostChains || len(s.annexes)+len(s.drafts) > mostBlocks {
			n.fail("limit-exceeded/chains", number("limit", mostChains))
			file.Findings = n.list
			return file
		}
		if r.exhausted() {
			n.fail("limit-exceeded/text", onSheet(s.name))
			file.Findings = n.list
			return file
		}
		shared = append(shared, r.sharedSettings(s)...)
	}
	if len(drafts) == 0 {
		reportNoTable(&n, sheets, charset.Lost(book.Sheets))
		file.Findings = n.list
		return file
	}
	r.lookUps = math.MinInt // what is left to look up is bounded by the tables and the findings
	file.Findings = slices.Concat(n.list, r.readTables(sheets, drafts, newScope(shared)))
	file.Language = "en"
	if drafts[0].russian {
		file.Language = "ru"
	}
	for _, d := range drafts {
		if d.Task.Chain != nil {
			sortMeasured(d.Task.Chain)
		}
		d.Findings = d.list
		file.Tables = append(file.Tables, d.Table)
	}
	return file
}

func reportNoTable(n *findings, sheets []*sheet, lettersLost bool) {
	for _, s := range sheets {
		s.reportStruck(n)
	}
	if lettersLost {
		n.fail("no-table/garbled")
	} else if i := slices.IndexFunc(sheets, func(s *sheet) bool { return len(s.annexes) > 0 }); i >= 0 {
		n.fail("no-table/annex", onSheet(sheets[i].name), at(sheets[i].annexes[0].area(0).From), expectedHeaders)
	} else {
		n.fail("no-table", expectedHeaders)
	}
}

// readTables gives back the findings that belong to no single table.
func (r *reading) readTables(sheets []*sheet, drafts []*draft, shared scope) (general []Finding) {
	for _, s := range sheets {
		own := newScope(s.settings)
		for i, d := range s.drafts {
			d.resolve(own, shared, s.drafts[0].Area.From.Row)
			if d.Name = d.caption.label(); d.Name == "" {
				d.Name = s.name
				if len(s.drafts) > 1 && s.name != "" {
					d.Name += " (" + strconv.Itoa(i+1) + ")"
				}
			}
			r.readTable(d)
			if s.source.Hidden {
				d.note("hidden-sheet")
			}
			d.reportHiddenColumns(s.source)
		}
	}
	var index linkIndex
	for _, s := range sheets {
		for _, a := range s.annexes {
			if index == nil {
				index = newLinkIndex(drafts)
			}
			if a.kind == costTable {
				a.readCosts(index)
			} else {
				a.readMeasured(index)
			}
			general = append(general, a.list...)
		}
		r.reportLeftovers(s)
		s.reportStruck(&s.findings)
		general = append(general, s.list...)
	}
	return general
}

func (r *reading) readTable(d *draft) {
	d.readTitle()
	d.nameKey = keyOf(d.Name)
	switch {
	case len(d.rows) > mostRows:
		d.refuseLength()
	case d.kind == seriesTable:
		r.readSeries(d)
	default:
		r.readChain(d)
	}
}

func (r *reading) column(cell grid.Cell) match {
	return r.lookUp(&r.vocabulary.columns, r.columnMemory, cell)
}

func (r *reading) setting(cell grid.Cell) match {
	return r.lookUp(&r.vocabulary.settings, r.settingMemory, cell)
}

func (r *reading) exhausted() bool { return r.lookUps > mostLookUps || r.settingCount > mostSettings }

func (r *reading) lookUp(l *lexicon, memory map[string]match, cell grid.Cell) match {
	if figure(cell) || r.exhausted() || !l.mayStart(cell.Text) {
		return match{}
	}
	m, known := memory[cell.Text]
	if !known {
		if len(memory) == mostRemembered {
			clear(memory)
		}
		r.lookUps++
		m = r.vocabulary.match(l, field{Cell: cell}.text())
		memory[cell.Text] = m
	}
	return m
}

func (r *reading) nearest(l *lexicon, text string) Term {
	key := suggestion{l, text}
	term, known := r.suggestions[key]
	if !known && len(r.suggestions) < mostSuggestions && len(text) <= longestName {
		term = l.nearest(text)
		r.suggestions[key] = term
	}
	return term
}
