package dossier

import (
	"path/filepath"
	"slices"
	"strconv"

	"dimchain/reader"
	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

func (d *dossier) document() doc.Document {
	document := doc.Document{Title: d.title(), Footer: filepath.Base(d.Path)}
	add := func(sections ...doc.Section) { document.Sections = append(document.Sections, sections...) }
	several := len(d.entries) > 1
	if several || len(d.entries) == 0 {
		add(d.contents())
	}
	for i := range d.entries {
		add(d.chapter(&d.entries[i], several)...)
	}
	add(d.provenance())
	return document
}

func (d *dossier) title() string {
	if d.solved() == 0 {
		return d.T("title-unsolved")
	}
	kind := d.record.Tables[0].Kind
	for _, t := range d.record.Tables[1:] {
		if t.Kind != d.record.Tables[0].Kind {
			return d.T("title-mixed")
		}
		kind = t.Kind + "-several"
	}
	return d.T("title-" + kind)
}

// contents opens the report on a file with several tables, or with none.
func (d *dossier) contents() doc.Section {
	section := doc.Section{Sheet: d.T(part.SheetConclusions)}
	add := func(blocks ...doc.Block) { section.Blocks = append(section.Blocks, blocks...) }
	add(pairsTable([][2]string{{d.T("field-file"), filepath.Base(d.Path)}}))
	if len(d.entries) == 0 {
		add(doc.Banner{Title: d.T("banner-unread"), Text: d.T("banner-unread-text"), Tone: doc.Bad})
	} else {
		add(d.overallBanner(), d.contentsTable())
	}
	add(d.changeList()...)
	if d.findings != nil {
		add(d.findingsTable(d.findings)...)
	}
	return section
}

func (d *dossier) overallBanner() doc.Banner {
	tones := map[doc.Tone]int{}
	for _, t := range d.record.Tables {
		tones[part.Tone(t.Verdict)]++
	}
	unsolved := len(d.entries) - d.solved()
	failing := tones[doc.Bad] - unsolved
	banner := doc.Banner{Title: d.T("banner-all-hold"), Tone: doc.Good, Text: d.T("banner-counts",
		"all", d.Int(len(d.entries)), "holding", d.Int(tones[doc.Good]+tones[doc.Caution]), "failing", d.Int(failing),
		"unchecked", d.Int(tones[doc.Neutral]), "unsolved", d.Int(unsolved))}
	switch {
	case failing > 0:
		banner.Title, banner.Tone = d.T("banner-some-fail"), doc.Bad
	case unsolved > 0 || countOf(d.findings, reader.Error) > 0:
		banner.Title, banner.Tone = d.T("banner-some-unsolved"), doc.Bad
	case tones[doc.Neutral] > 0:
		banner.Title, banner.Tone = d.T("banner-some-unchecked"), doc.Neutral
	case tones[doc.Caution] > 0:
		banner.Tone = doc.Caution
	}
	return banner
}

func (d *dossier) contentsTable() doc.Table {
	table := doc.Table{Columns: []doc.Column{
		part.FigureColumn(d.T("column-number")), part.TextColumn(d.T("column-table")), part.TextColumn(d.T("column-verdict")), part.TextColumn(d.T("column-headline")),
	}}
	for i, t := range d.record.Tables {
		words := t.Headline
		if p := d.entries[i].part; p != nil && p.Advice != "" {
			words += "\n" + p.Advice
		}
		table.Rows = append(table.Rows, []doc.Cell{d.Count(i + 1), part.Words(t.Name), d.VerdictCell(t.Verdict), part.Words(words)})
	}
	return table
}

// chapter is all the sections on one table.
func (d *dossier) chapter(e *entry, several bool) []doc.Section {
	const shortList = 3 // leaves room on page one for the first table's verdict
	conclusions, newPage := d.T(part.SheetConclusions), several && e != &d.entries[0]
	first := doc.Section{Title: e.name, NewPage: e.part != nil && (newPage || len(d.entries) > shortList), Sheet: conclusions, Blocks: []doc.Block{d.titleBlock(e)}}
	findings := e.findings
	if !several {
		findings = append(slices.Clone(findings), d.findings...)
		slices.SortStableFunc(findings, func(a, b finding) int {
			return slices.Index(severities, a.Severity) - slices.Index(severities, b.Severity)
		})
	}
	if e.part == nil {
		first.Blocks = append(first.Blocks, doc.Banner{Title: d.T("banner-unsolved"), Text: d.T("banner-unsolved-text"), Tone: doc.Bad})
		first.Blocks = append(first.Blocks, d.findingsTable(findings)...)
		return []doc.Section{first}
	}
	items := e.part.Conclusions
	if doubts := countOf(findings, reader.Error) + countOf(findings, reader.Warning); doubts > 0 {
		items = append(slices.Clone(items), d.N("conclusion-doubts", doubts, "section", d.T("section-findings")))
	}
	sections := []doc.Section{first}
	if e.part.Stale != nil {
		warning := doc.Table{Columns: []doc.Column{{}}, Rows: [][]doc.Cell{{*e.part.Stale}}}
		sections = append(sections, doc.Section{Level: 1, Sheet: conclusions, WorkbookOnly: true, Blocks: []doc.Block{warning}})
	}
	verdict := slices.Concat([]doc.Block{e.part.Verdict}, e.part.Lead, []doc.Block{doc.List{Title: d.T("list-conclusions"), Numbered: true, Items: items}})
	if !several {
		verdict = append(verdict, d.changeList()...)
	}
	sections = append(sections, doc.Section{Level: 1, Sheet: conclusions, Blocks: verdict})
	named := map[string]bool{conclusions: true, "": true}
	for _, section := range e.part.Sections {
		if !named[section.Sheet] {
			named[section.Sheet] = true
			sections = append(sections, doc.Section{Title: e.name, NewPage: newPage, Sheet: section.Sheet, WorkbookOnly: true})
		}
		sections = append(sections, section)
	}
	return append(sections, d.assumptions(e, findings)...)
}

// pairsTable sets names and values two to a line, unless they are few or long.
func pairsTable(pairs [][2]string) doc.Table {
	table := doc.Table{Columns: make([]doc.Column, 2)}
	const fewest, longest = 4, 45
	short := !slices.ContainsFunc(pairs, func(p [2]string) bool { return len([]rune(p[1])) > longest })
	if len(pairs) >= fewest && short {
		table.Columns = make([]doc.Column, 4)
	}
	for line := range slices.Chunk(pairs, len(table.Columns)/2) {
		row := make([]doc.Cell, len(table.Columns))
		for n, pair := range line {
			row[2*n], row[2*n+1] = doc.Cell{Text: doc.Plain(pair[0]), Tone: doc.Muted}, part.Words(pair[1])
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func (d *dossier) titleBlock(e *entry) doc.Table {
	title := e.table.Title
	pairs := [][2]string{{d.T("field-product"), title.Product}, {d.T("field-drawing"), title.Drawing}, {d.T("field-shop"), title.Shop}}
	if !title.Date.IsZero() {
		pairs = append(pairs, [2]string{d.T("field-date"), d.Date(title.Date)})
	}
	cells := e.table.Area.From.String() + ":" + e.table.Area.To.String()
	pairs = append(pairs, [2]string{d.T("field-file"), filepath.Base(d.Path)}, [2]string{d.T("field-table"), d.Place(e.table.Sheet, []string{cells})})
	for _, s := range e.table.Settings {
		if s.Term == reader.SetComment {
			pairs = append(pairs, [2]string{s.Name, s.Text})
		}
	}
	return pairsTable(slices.DeleteFunc(pairs, func(p [2]string) bool { return p[1] == "" }))
}

var inTitleBlock = []reader.Term{
	reader.SetChainName, reader.SetProduct, reader.SetDrawing, reader.SetShop, reader.SetAuthor, reader.SetChecker, reader.SetDate, reader.SetComment,
}

// assumptions lists the settings that were used and all that was assumed or doubted.
func (d *dossier) assumptions(e *entry, findings []finding) []doc.Section {
	settings := doc.Table{Columns: []doc.Column{part.TextColumn(d.T("column-setting")), part.TextColumn(d.T("column-value")), part.TextColumn(d.T("column-place"))}}
	for _, s := range e.table.Settings {
		value := d.valueOf(s)
		if s.Term == reader.SetOtherFactor {
			value = d.T("factor-covered", "value", value)
		}
		if !slices.Contains(inTitleBlock, s.Term) {
			settings.Rows = append(settings.Rows, []doc.Cell{part.Words(s.Name), part.Words(value), part.Words(d.Place(s.Sheet, []string{s.At.String()}))})
		}
	}
	var blocks []doc.Block
	if findings != nil {
		blocks = d.findingsTable(findings)
	}
	if settings.Rows != nil {
		blocks = append(blocks, settings)
	}
	if e.table.Task.Chain != nil {
		blocks = append(blocks, part.Aside(d.T("assumptions-chain")))
	}
	if blocks == nil {
		return nil
	}
	return []doc.Section{{Title: d.T("section-findings"), Level: 1, Sheet: d.T(part.SheetConclusions), Blocks: blocks}}
}

// valueOf gives a stored number the decimal sign of the report's language.
func (d *dossier) valueOf(s reader.Setting) string {
	const decimals = 8
	if sheet := d.sheets[s.Sheet]; sheet != nil {
		switch cell, _ := sheet.At(s.At); {
		case cell.Text != s.Text:
		case cell.Kind == grid.Number:
			return d.Round(cell.Number, decimals)
		case cell.Kind == grid.Percent:
			return d.Percent(cell.Number, decimals)
		}
	}
	return s.Text
}

// provenance lets anyone tell which file the report is of, and repeat it.
func (d *dossier) provenance() doc.Section {
	text := d.T("provenance-file", "file", filepath.Base(d.Path))
	if d.record.SHA256 != "" {
		text += " SHA-256: " + d.record.SHA256 + "."
	}
	text += " " + d.T("provenance-version", "version", d.Version)
	if len(d.record.Chains) > 0 && d.record.Chains[0].MonteCarlo != nil {
		m := d.record.Chains[0].MonteCarlo
		text += " " + d.T("provenance-seed", "trials", d.Int(m.Trials), "seed", strconv.FormatUint(m.Seed, 10))
	}
	section := doc.Section{Level: 1, Sheet: d.T(part.SheetConclusions), Blocks: []doc.Block{part.Aside(text)}}
	if d.solved() > 0 {
		title := d.entries[0].table.Title
		section.Blocks = append(section.Blocks, d.Signatures(title.Author, title.Checker))
	}
	return section
}
