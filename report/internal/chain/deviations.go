package chain

import (
	"slices"

	"dimchain/calc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
)

// deviations holds the two tables that every live formula of the chain rests on.
func (b *builder) deviations() []doc.Section {
	var blocks []doc.Block
	if formula := b.r.Chain.Formula; formula != "" {
		blocks = append(blocks, doc.Equation{Label: b.T("formula-label"), Lines: []doc.Text{doc.Plain(formula)}})
	}
	blocks = append(blocks, b.sizesTable(), legend(b.T("legend-deviations")))
	blocks = append(blocks, b.geometryNotes()...)
	blocks = append(blocks, b.scatterTable(), legend(b.T("legend-scatter")))
	section := b.section("deviations", part.SheetTables, blocks...)
	section[0].Referenced = true
	return section
}

func (b *builder) described() bool {
	return slices.ContainsFunc(b.r.Links, func(l calc.Link) bool { return l.Description != "" })
}

// linkColumns and linkCells start a table with the names of the links and their descriptions, if any.
func (b *builder) linkColumns(rest ...doc.Column) []doc.Column {
	columns := []doc.Column{part.TextColumn(b.T("column-link"))}
	if b.described() {
		columns = append(columns, part.TextColumn(b.T("column-description")))
	}
	return append(columns, rest...)
}

func linkCells(described bool, id, description string, rest ...doc.Cell) []doc.Cell {
	cells := append(make([]doc.Cell, 0, 2+len(rest)), part.Words(id))
	if described {
		cells = append(cells, part.Words(description))
	}
	return append(cells, rest...)
}

// followed makes a cell of the deviation table follow its twin beside the user's table.
func (b *builder) followed(cell doc.Cell, quantity string, i int) doc.Cell {
	formula := ""
	if b.Annotated && i < len(b.r.Chain.Links) {
		formula = ref(b.linkName("read"+quantity, i))
	}
	return b.live(cell, b.linkName(quantity, i), formula)
}

func (b *builder) midDecimals() int {
	decimals := b.decimals
	for i := range b.r.Links {
		if decimalsOf(b.r.Links[i].Mid(), b.decimals+2) == b.decimals+1 {
			decimals = b.decimals + 1
		}
	}
	return decimals
}

func (b *builder) nominalCell(x float64) doc.Cell {
	if decimalsOf(x, mostDecimals) == mostDecimals {
		return b.Figure(x, max(b.decimals, b.fine))
	}
	return b.Exact(x)
}

func (b *builder) sizesTable() doc.Table {
	r, described, midDecimals := b.r, b.described(), b.midDecimals()
	table := doc.Table{
		Caption: b.T("caption-deviations", "unit", b.Unit(r.Chain.Unit)),
		Columns: b.linkColumns(append(
			[]doc.Column{{Title: doc.Plain(b.T("column-size")), Align: doc.Centre}},
			b.figureColumns("column-ratio", "column-nominal", "column-upper", "column-lower", "column-tolerance", "column-mid", "column-grade")...,
		)...),
	}
	for i := range r.Links {
		l := &r.Links[i]
		upper, lower := ref(b.linkName("upper", i)), ref(b.linkName("lower", i))
		table.Rows = append(table.Rows, linkCells(described, l.ID, l.Description,
			doc.Cell{Text: b.drawn(l)},
			b.followed(b.ratioCell(l.Ratio), "ratio", i),
			b.followed(b.nominalCell(l.Nominal), "nominal", i),
			b.followed(b.Deviation(l.Upper, b.decimals), "upper", i),
			b.followed(b.Deviation(l.Lower, b.decimals), "lower", i),
			b.live(b.Figure(l.Tolerance(), b.decimals), b.linkName("tolerance", i), clean(upper+"-"+lower)),
			b.live(b.Deviation(l.Mid(), midDecimals), b.linkName("mid", i), clean("("+upper+"+"+lower+")/2")),
			part.Words(b.grade(l)),
		))
	}
	count, worst := len(r.Links), r.WorstCase
	ratios, mid, tolerance := b.column("ratio", count), ref(b.name("mid")), ref(b.name("tolerance"))
	nominal := "SUMPRODUCT(" + ratios + "," + b.column("nominal", count) + ")"
	if r.Offset != 0 {
		nominal += "+" + constant(r.Offset)
	}
	decimals := max(b.decimals, decimalsOf(worst.Upper, b.fine), decimalsOf(worst.Lower, b.fine))
	table.Rows = append(table.Rows, bold(linkCells(described, b.closing, b.T("row-closing"),
		doc.Cell{Text: b.closingDrawn()}, doc.Cell{},
		b.live(b.nominalCell(worst.Nominal), b.name("nominal"), clean(nominal)),
		b.live(b.Deviation(worst.Upper, decimals), b.name("upper"), clean(mid+"+"+tolerance+"/2")),
		b.live(b.Deviation(worst.Lower, decimals), b.name("lower"), clean(mid+"-"+tolerance+"/2")),
		b.live(b.Figure(worst.Tolerance(), decimals), b.name("tolerance"), "SUMPRODUCT(ABS("+ratios+"),"+b.column("tolerance", count)+")"),
		b.live(b.Deviation(worst.Mid(), max(midDecimals, decimalsOf(worst.Mid(), decimals+1))), b.name("mid"), "ROUND(SUMPRODUCT("+ratios+","+b.column("mid", count)+"),12)"),
		doc.Cell{},
	)...))
	return table
}

// geometryNotes shows where the ratios of a planar chain and the floats of joints come from.
func (b *builder) geometryNotes() []doc.Block {
	var angles, joints []doc.Text
	for i, l := range b.r.Chain.Links {
		if l.Angle != nil {
			ratio := b.times(l.Ratio, "cos\u00a0"+bracketed(b.Round(l.Angle.Nominal, 4)+"°"))
			angles = append(angles, doc.Plain(l.ID+": ξ = "+ratio+" = "+b.ratio(b.r.Links[i].Ratio)))
		}
		if j := l.Joint; j != nil {
			joints = append(joints, doc.Plain(l.ID+": ±("+b.Num(j.Hole.Limits().Max)+" − "+b.Num(j.Pin.Limits().Min)+")/2 = ±"+b.Num(l.Upper)))
		}
	}
	var blocks []doc.Block
	if angles != nil {
		blocks = append(blocks, doc.Equation{Label: b.T("planar-label"), Lines: angles})
	}
	if joints != nil {
		blocks = append(blocks, doc.Equation{Label: b.T("joint-label"), Lines: joints})
	}
	return blocks
}

func (b *builder) sigmaDecimals() int {
	return min(mostDecimals, max(b.decimals+1, significant(b.r.Probabilistic.Sigma)))
}

func (b *builder) scatterTable() doc.Table {
	r, decimals := b.r, b.sigmaDecimals()
	table := doc.Table{
		Caption: b.T("caption-scatter", "unit", b.Unit(r.Chain.Unit)),
		Columns: append(
			[]doc.Column{part.TextColumn(b.T("column-link")), part.TextColumn(b.T("column-law"))},
			b.figureColumns("column-scatter", "column-alpha", "column-centre", "column-sigma", "column-tolerance-share", "column-variance-share")...,
		),
	}
	totalTolerance, totalSigma := ref(b.name("tolerance")), ref(b.name("sigma"))
	for i := range r.Links {
		l := &r.Links[i]
		own := func(quantity string) string { return ref(b.linkName(quantity, i)) }
		law := b.T("law-" + l.Law.String())
		if l.Cp > 0 && l.Cp != 1 {
			law += ", Cp\u00a0" + b.Round(l.Cp, 3)
		}
		scatter := b.Figure(l.Scatter(), 3)
		scatter.Number.Value = l.Scatter()
		table.Rows = append(table.Rows, []doc.Cell{
			part.Words(l.ID), part.Words(law),
			b.live(scatter, b.linkName("scatter", i), ""),
			b.live(b.Deviation(l.Alpha(), 2), b.linkName("alpha", i), ""),
			b.live(b.Deviation(l.Centre(), decimals), b.linkName("centre", i), own("mid")+"+"+own("alpha")+"*"+own("tolerance")+"/2"),
			b.live(b.Figure(l.Sigma(), decimals), b.linkName("sigma", i), own("scatter")+"*"+own("tolerance")+"/2"),
			b.live(b.Share(r.Shares[i].Tolerance), b.linkName("toleranceShare", i), "IFERROR(ABS("+own("ratio")+")*"+own("tolerance")+"/"+totalTolerance+",0)"),
			b.live(b.Share(r.Shares[i].Variance), b.linkName("varianceShare", i), "IFERROR(("+own("ratio")+"*"+own("sigma")+"/"+totalSigma+")^2,0)"),
		})
	}
	count := len(r.Links)
	ratios, sigmas := b.column("ratio", count), b.column("sigma", count)
	table.Rows = append(table.Rows, bold(
		part.Words(b.closing), doc.Cell{}, doc.Cell{}, doc.Cell{},
		b.live(b.Deviation(r.Probabilistic.Mean-r.WorstCase.Nominal, decimals), b.name("centre"), "ROUND(SUMPRODUCT("+ratios+","+b.column("centre", count)+"),12)"),
		b.live(b.Figure(r.Probabilistic.Sigma, decimals), b.name("sigma"), "SQRT(SUMPRODUCT("+ratios+","+ratios+","+sigmas+","+sigmas+"))"),
		doc.Cell{}, doc.Cell{},
	))
	return table
}
