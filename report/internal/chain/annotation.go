package chain

import (
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"

	"dimchain/calc"
	"dimchain/reader"
	"dimchain/reader/grid"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

type annotator struct {
	*builder
	sheet *grid.Sheet
	table *reader.Table
}

// Annotation gives the computed columns to stand beside the user's table, and the Place to build
// the report with. A figure that the user stored as a number is followed by a formula. A size typed
// as text cannot be, so a guard cell watches it and says when it has changed.
func Annotation(w part.Writer, r *calc.Result, index int, table *reader.Table, sheet *grid.Sheet) (part.Columns, Place) {
	a := annotator{newBuilder(w, r, Place{Index: index, Annotated: true}), sheet, table}
	columns := part.Columns{Links: make([][]doc.Cell, len(table.Links))}
	for _, id := range []string{"nominal", "upper", "lower", "ratio", "tolerance", "adds-upper", "adds-lower", "sigma", "tolerance-share", "variance-share"} {
		columns.Titles = append(columns.Titles, w.T("beside-"+id, "unit", w.Unit(r.Chain.Unit)))
	}
	columns.Total = a.sumsRow()
	type guarded struct {
		row     *[]doc.Cell
		at      grid.Address
		watched []string
	}
	var rows []guarded
	for i := range table.Links {
		var followed []grid.Address
		columns.Links[i], followed = a.linkRow(i)
		rows = append(rows, guarded{&columns.Links[i], table.Links[i].At, a.watch(&table.Links[i], followed)})
	}
	if table.Closing != nil {
		var followed []grid.Address
		columns.Closing, followed = a.closingRow()
		rows = append(rows, guarded{&columns.Closing, table.Closing.At, a.watch(table.Closing, followed)})
	}
	if !slices.ContainsFunc(rows, func(g guarded) bool { return g.watched != nil }) {
		return columns, a.Place
	}
	columns.Titles = append(columns.Titles, w.T("beside-guard"))
	slices.SortStableFunc(rows, func(x, y guarded) int { return x.at.Row + x.at.Col - y.at.Row - y.at.Col })
	same := w.T("guard-same")
	for n, g := range rows {
		cell := doc.Cell{Text: doc.Plain(same), Name: a.linkName("guard", n)}
		if g.watched != nil {
			cell.Formula = "IF(AND(" + strings.Join(g.watched, ",") + ")," + literal(same) + "," + literal(w.T("guard-changed")) + ")"
		}
		*g.row = append(*g.row, cell)
	}
	a.Guards = len(rows)
	return columns, a.Place
}

// follow makes the cell a formula of the user's number, provided that this really gives its value.
func (a annotator) follow(cell doc.Cell, name string, source reader.Source, followed *[]grid.Address) doc.Cell {
	cell.Name = name
	keepExact(cell.Number)
	stored, ok := a.sheet.At(source.At)
	if !ok || !a.r.Linear || stored.Kind != grid.Number || cell.Number == nil || math.Abs(stored.Number*source.Factor-cell.Number.Value) > 1e-10 {
		return cell
	}
	*followed = append(*followed, source.At)
	cell.Formula = source.At.String()
	if source.Factor != 1 {
		cell.Formula += "*" + constant(source.Factor)
	}
	return cell
}

// mirror repeats a cell of the deviation tables.
func (a annotator) mirror(cell doc.Cell, name string) doc.Cell { return a.live(cell, "", ref(name)) }

func (a annotator) linkRow(i int) (row []doc.Cell, followed []grid.Address) {
	l, origin := &a.r.Links[i], &a.table.Links[i]
	upper, lower := l.Effect()
	effects := ref(a.linkName("ratio", i)) + "*" + ref(a.linkName("upper", i)) + "," + ref(a.linkName("ratio", i)) + "*" + ref(a.linkName("lower", i))
	return []doc.Cell{
		a.follow(a.nominalCell(l.Nominal), a.linkName("readnominal", i), origin.Nominal, &followed),
		a.follow(a.Deviation(l.Upper, a.decimals), a.linkName("readupper", i), origin.Upper, &followed),
		a.follow(a.Deviation(l.Lower, a.decimals), a.linkName("readlower", i), origin.Lower, &followed),
		a.follow(a.ratioCell(l.Ratio), a.linkName("readratio", i), origin.Ratio, &followed),
		a.mirror(a.Figure(l.Tolerance(), a.decimals), a.linkName("tolerance", i)),
		a.live(a.Deviation(upper, a.effectDecimals()), "", "MAX("+effects+")"),
		a.live(a.Deviation(lower, a.effectDecimals()), "", "MIN("+effects+")"),
		a.mirror(a.Figure(l.Sigma(), a.sigmaDecimals()), a.linkName("sigma", i)),
		a.mirror(a.Share(a.r.Shares[i].Tolerance), a.linkName("toleranceShare", i)),
		a.mirror(a.Share(a.r.Shares[i].Variance), a.linkName("varianceShare", i)),
	}, followed
}

func (a annotator) effectDecimals() int {
	return max(a.decimals, decimalsOf(a.r.WorstCase.Upper, a.fine), decimalsOf(a.r.WorstCase.Lower, a.fine))
}

// sumsRow has the sums under the links' effects and σ.
func (a annotator) sumsRow() []doc.Cell {
	worst, none := a.r.WorstCase, doc.Cell{}
	return bold(none, none, none, none, none,
		a.mirror(a.Deviation(worst.Upper, a.effectDecimals()), a.name("upper")),
		a.mirror(a.Deviation(worst.Lower, a.effectDecimals()), a.name("lower")),
		a.mirror(a.Figure(a.r.Probabilistic.Sigma, a.sigmaDecimals()), a.name("sigma")),
		none, none)
}

// closingRow has the requirement as it was read, and the sums.
func (a annotator) closingRow() (row []doc.Cell, followed []grid.Address) {
	row, origin := a.sumsRow(), a.table.Closing
	if c := a.r.Chain.Closing; c != nil && c.Size != nil {
		size, decimals := *c.Size, max(a.decimals, decimalsOf(c.Size.Upper, a.fine), decimalsOf(c.Size.Lower, a.fine))
		a.LiveRequirement = a.r.Linear && a.required != nil && a.required.Holds(size.Limits()) && size.Limits().Holds(*a.required)
		row[0] = a.follow(a.nominalCell(size.Nominal), a.name("closingNominal"), origin.Nominal, &followed)
		row[1] = a.follow(a.Deviation(size.Upper, decimals), a.name("closingUpper"), origin.Upper, &followed)
		row[2] = a.follow(a.Deviation(size.Lower, decimals), a.name("closingLower"), origin.Lower, &followed)
		row[4] = a.live(a.Figure(size.Tolerance(), decimals), "", clean(ref(row[1].Name)+"-"+ref(row[2].Name)))
	}
	return bold(row...), followed
}

// watch gives a condition for each cell of the link that bears on the result and is not followed.
func (a annotator) watch(origin *reader.Origin, followed []grid.Address) (conditions []string) {
	const longest = 200 // a text in a formula holds 255 characters
	for _, term := range slices.Sorted(maps.Keys(origin.Cells)) {
		at := origin.Cells[term]
		cell, filled := a.sheet.At(at)
		switch {
		case !filled, slices.Contains(followed, at), slices.Contains(forPeople, term):
		case cell.Kind == grid.Number || cell.Kind == grid.Percent:
			conditions = append(conditions, "ABS(N("+at.String()+")-"+constant(cell.Number)+")<="+constant(1e-12*math.Abs(cell.Number)))
		case cell.Kind == grid.Text && len(cell.Text) < longest && !strings.ContainsFunc(cell.Text, unquotable):
			conditions = append(conditions, "EXACT(TRIM("+at.String()+"),TRIM("+literal(cell.Text)+"))")
		}
	}
	return conditions
}

var forPeople = []reader.Term{reader.ColID, reader.ColDescription, reader.ColOriginalText, reader.ColOriginalCell, reader.ColRemarks}

func unquotable(r rune) bool { return unicode.IsControl(r) || r > 0xFFFD }
