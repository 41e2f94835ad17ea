package dossier

import (
	"maps"
	"slices"
	"strings"

	"dimchain/calc"
	"dimchain/reader"
	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

// finding is a finding in words.
type finding struct {
	reader.Finding
	message string
}

var severities = []reader.Severity{reader.Error, reader.Warning, reader.Note}

// worded puts errors first and notes last.
func (d *dossier) worded(findings []reader.Finding) []finding {
	var all []finding
	for _, severity := range severities {
		for _, f := range findings {
			if f.Severity == severity {
				all = append(all, finding{f, d.Finding(f)})
			}
		}
	}
	return all
}

func countOf(findings []finding, severity reader.Severity) (count int) {
	for i := range findings {
		if findings[i].Severity == severity {
			count++
		}
	}
	return count
}

func (f *finding) cells() []string {
	cells := make([]string, len(f.Cells))
	for i, at := range f.Cells {
		cells[i] = at.String()
	}
	return cells
}

func (f *finding) tone() doc.Tone {
	switch f.Severity {
	case reader.Error:
		return doc.Bad
	case reader.Warning:
		return doc.Caution
	default:
		return doc.Neutral
	}
}

func (d *dossier) diagnose(findings []finding) {
	for i := range findings {
		f := &findings[i]
		d.record.Diagnostics = append(d.record.Diagnostics, record.Diagnostic{Severity: f.Severity, Code: f.Code, Sheet: f.Sheet, Cells: f.cells(), Message: f.message})
	}
}

// noticed ties what calc has to say to the cells of the table.
func (d *dossier) noticed(t *reader.Table, outcome calc.Outcome) (findings []reader.Finding) {
	if outcome.Fault != nil {
		findings = append(findings, d.located(t, *outcome.Fault, reader.Error))
	}
	for _, n := range outcome.Notices {
		severity := reader.Warning
		if n.Minor {
			severity = reader.Note
		}
		findings = append(findings, d.located(t, n, severity))
	}
	return findings
}

// noticeColumns and noticeSettings say which cell a notice is about, where that is not the size.
var (
	noticeColumns = map[string]reader.Term{
		"unknown-material": reader.ColMaterial, "material-assumed": reader.ColMaterial, "compensation": reader.ColRole,
		"duplicate-link": reader.ColID, "unused-link": reader.ColID, "few-measurements": reader.ColID,
		"no-service-coefficients": reader.ColID, "no-cost-table": reader.ColID, "cost-table": reader.ColID,
	}
	noticeSettings = map[string][]reader.Term{
		"optimistic-coefficients": {reader.SetP, reader.SetK, reader.SetTechnological},
		"linkage-cannot-close":    {reader.SetCrankAngle},
		"way-replaced":            {reader.SetWay},
	}
)

func (d *dossier) located(t *reader.Table, n calc.Notice, severity reader.Severity) reader.Finding {
	const mostNames = 8
	f := reader.Finding{Severity: severity, Code: n.Code, Variant: n.Variant, Sheet: t.Sheet, Texts: map[string]string{}, Numbers: n.Numbers}
	maps.Copy(f.Texts, n.Texts)
	var names []string
	point := func(origin *reader.Origin) {
		at, ok := origin.Cells[noticeColumns[n.Code]]
		if !ok {
			at = origin.At
		}
		if names = append(names, origin.ID); at != (grid.Address{}) {
			f.Cells = append(f.Cells, at)
		}
	}
	for _, i := range n.Links {
		if i < len(t.Links) {
			point(&t.Links[i])
		}
	}
	if n.Closing && t.Closing != nil {
		point(t.Closing)
	}
	if n.Code == "stated-mismatch" && t.Total != nil {
		point(t.Total)
	}
	f.Texts["links"], f.Texts["point"] = d.List(names, mostNames), d.pointInWords(t, n.Point)
	settings := noticeSettings[n.Code]
	if n.Formula {
		settings = []reader.Term{reader.SetFormula}
	}
	for _, s := range t.Settings {
		if slices.Contains(settings, s.Term) && (f.Cells == nil || s.Sheet == f.Sheet) {
			f.Sheet, f.Cells = s.Sheet, append(f.Cells, s.At)
		}
	}
	return f
}

func (d *dossier) pointInWords(t *reader.Table, sizes []float64) string {
	const most = 12
	var items []string
	for i, size := range sizes[:min(len(sizes), len(t.Links), most)] {
		items = append(items, t.Links[i].ID+"\u00a0=\u00a0"+d.Sig(size, 7))
	}
	return strings.Join(items, "; ")
}

// findingsTable lists findings with their places. A long list is cut; the JSON has them all.
func (d *dossier) findingsTable(findings []finding) []doc.Block {
	const most = 200
	table := doc.Table{Columns: []doc.Column{
		part.TextColumn(d.T("column-severity")), part.TextColumn(d.T("column-place")), part.TextColumn(d.T("column-finding")),
	}}
	for _, f := range findings[:min(most, len(findings))] {
		severity := doc.Cell{Text: doc.Plain(d.T("severity-" + string(f.Severity))), Tone: f.tone(), Bold: f.Severity == reader.Error}
		table.Rows = append(table.Rows, []doc.Cell{severity, part.Words(d.Place(f.Sheet, f.cells())), part.Words(f.message)})
	}
	if len(findings) > most {
		return []doc.Block{table, part.Aside(d.T("findings-more", "n", d.Int(len(findings)-most)))}
	}
	return []doc.Block{table}
}
