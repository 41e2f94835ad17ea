package chain

import (
	"strings"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

// auditWorthTelling is false for a closing link that is no more than a requirement: the verdict
// has said all there is to say of it.
func (b *builder) auditWorthTelling() bool {
	return b.r.Audit != nil && (b.r.Chain.Stated.Total || b.r.Audit.Slip != "")
}

func (b *builder) auditText() string {
	a := b.r.Audit
	var off []string
	for _, side := range []struct {
		id string
		by float64
	}{{"audit-lower", a.Stated.Min - a.Computed.Min}, {"audit-upper", a.Stated.Max - a.Computed.Max}} {
		if by := b.signed(side.by); by != "0" {
			off = append(off, b.T(side.id, "by", b.withUnit(by, b.r.Unit)))
		}
	}
	pairs := []string{"stated", b.span(a.Stated), "computed", b.span(a.Computed), "off", strings.Join(off, ", ")}
	wrong := b.T("audit-in-doubt", pairs...)
	if b.r.Chain.Stated.Total {
		wrong = b.T("audit-wrong", pairs...)
	}
	switch {
	case a.Matches != calc.MatchesNone:
		return b.T("audit-"+string(a.Matches), pairs...)
	case !a.Wrong:
		return b.T("audit-requirement", pairs...)
	case a.Slip == "":
		return wrong
	case len(a.Links) > 1:
		return wrong + " " + b.T("slip-"+string(a.Slip)+"-several", "links", b.ids(a.Links))
	default:
		return wrong + " " + b.T("slip-"+string(a.Slip), "links", b.ids(a.Links))
	}
}

func (b *builder) audit() []doc.Section {
	if !b.auditWorthTelling() {
		return nil
	}
	stated := b.r.Audit.Stated
	table := doc.Table{
		Columns: []doc.Column{part.TextColumn(b.T("column-method")), part.FigureColumn(b.titled("column-least")), part.FigureColumn(b.titled("column-greatest"))},
		Rows:    [][]doc.Cell{bold(part.Words(b.T("method-stated")), b.Figure(stated.Min, b.fine), b.Figure(stated.Max, b.fine))},
	}
	for _, f := range b.fields()[:2] {
		table.Rows = append(table.Rows, []doc.Cell{part.Words(f.label), b.Figure(f.Min, b.fine), b.Figure(f.Max, b.fine)})
	}
	return b.section("audit", part.SheetTables, table, part.Say(b.auditText()))
}
