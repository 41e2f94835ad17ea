// Package dossier puts together the report on one file: the parts of its tables, the findings, and
// the annotations of the user's workbook.
package dossier

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"

	"dimchain/calc"
	"dimchain/reader"
	"dimchain/reader/grid"
	"dimchain/report/internal/chain"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/mechanism"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

// Input is one file with its results.
type Input struct {
	Path     string
	Data     []byte
	File     *reader.File
	Outcomes []calc.Outcome // parallel to File.Tables
	Previous *record.Revision
	Version  string
	// Signatures gives the lines to sign on.
	Signatures func(author, checker string) doc.Signatures
}

// entry is one table with all that is said of it.
type entry struct {
	table    *reader.Table
	name     string
	findings []finding
	part     *part.Part // nil for a table that was not solved
	columns  part.Columns
}

type dossier struct {
	part.Writer
	Input
	source   *doc.Source
	sheets   map[string]*grid.Sheet
	entries  []entry
	findings []finding // of the file as a whole
	record   record.File
}

// Build gives a file's record, without Outputs, and its report.
func Build(w part.Writer, in Input) (record.File, doc.Document) {
	d := &dossier{Writer: w, Input: in, sheets: map[string]*grid.Sheet{}}
	d.record = record.File{
		Schema: record.Schema, File: in.Path, Language: w.Language(),
		Outputs: []string{}, Diagnostics: []record.Diagnostic{}, Tables: []record.Table{}, Chains: []record.Chain{},
	}
	if in.Data != nil {
		sum := sha256.Sum256(in.Data)
		d.record.SHA256 = hex.EncodeToString(sum[:])
	}
	for i := range in.File.Sheets {
		d.sheets[in.File.Sheets[i].Name] = &in.File.Sheets[i]
	}
	source, notes := sourceOf(in.File, in.Data)
	d.source, d.findings = source, d.worded(slices.Concat(in.File.Findings, notes))
	d.diagnose(d.findings)
	for i := range in.File.Tables {
		var outcome calc.Outcome
		if i < len(in.Outcomes) {
			outcome = in.Outcomes[i]
		}
		d.add(i, outcome)
	}
	d.record.Status, d.record.Changes = d.status(), d.changes()
	document := d.document()
	d.annotate(&document)
	return d.record, document
}

func (d *dossier) add(index int, outcome calc.Outcome) {
	t := &d.File.Tables[index]
	e := entry{table: t, name: t.Name, findings: d.worded(slices.Concat(t.Findings, d.noticed(t, outcome)))}
	if e.name == "" {
		e.name = d.T("table-number", "n", d.Int(index+1))
	}
	switch {
	case outcome.Chain != nil:
		place := chain.Place{Index: index}
		if sheet := d.sheets[t.Sheet]; sheet != nil && len(d.source.Sheets) > 0 {
			e.columns, place = chain.Annotation(d.Writer, outcome.Chain, index, t, sheet)
		}
		p, json := chain.Build(d.Writer, outcome.Chain, place)
		json.Name, json.Sheet = e.name, t.Sheet
		e.part, d.record.Chains = &p, append(d.record.Chains, json)
	case outcome.Linkage != nil:
		p, json := mechanism.Linkage(d.Writer, outcome.Linkage)
		json.Name, json.Sheet = e.name, t.Sheet
		e.part, d.record.Linkages = &p, append(d.record.Linkages, json)
	case outcome.Series != nil:
		p, json := mechanism.Series(d.Writer, outcome.Series)
		json.Name, json.Sheet = e.name, t.Sheet
		e.part, d.record.SpeedSeries = &p, append(d.record.SpeedSeries, json)
	}
	d.entries, d.record.Tables = append(d.entries, e), append(d.record.Tables, e.line())
	d.diagnose(e.findings)
}

// line is the table as summaries see it.
func (e *entry) line() record.Table {
	line := record.Table{Kind: kindOf(e.table), Verdict: record.Unsolved}
	if e.part != nil {
		line = e.part.Table
	} else if len(e.findings) > 0 {
		line.Headline = e.findings[0].message
	}
	title := e.table.Title
	line.Name, line.Sheet, line.Product, line.Drawing, line.Shop = e.name, e.table.Sheet, title.Product, title.Drawing, title.Shop
	if !title.Date.IsZero() {
		line.Date = title.Date.Format("2006-01-02")
	}
	return line
}

func kindOf(t *reader.Table) string {
	switch {
	case t.Task.Linkage != nil:
		return "linkage"
	case t.Task.Series != nil:
		return "speed_series"
	default:
		return "chain"
	}
}

func (d *dossier) solved() (count int) {
	for i := range d.entries {
		if d.entries[i].part != nil {
			count++
		}
	}
	return count
}

func (d *dossier) status() record.Status {
	switch solved := d.solved(); {
	case solved == 0:
		return record.Error
	case solved < len(d.entries), countOf(d.findings, reader.Error) > 0:
		return record.Partial
	default:
		return record.OK
	}
}
