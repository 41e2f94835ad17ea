// Package measured words and draws what the shop really makes: the capability of measured links,
// and the chain recomputed from them.
package measured

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"dimchain/calc"
	"dimchain/calc/spc"
	"dimchain/report/internal/doc"
	"dimchain/report/internal/part"
	"dimchain/report/record"
)

// Addition is what measurements add to the report of a chain.
type Addition struct {
	Sections    []doc.Section
	Conclusions []string
	Capability  []record.Capability
	Months      []record.MonthCapability
	AsMeasured  *record.Probabilistic
}

// mostCharted is how many links get a page of charts; the tables hold them all.
const mostCharted = 12

// shop words the measurements of one chain.
type shop struct {
	part.Writer
	*calc.Result
	unit  string // of the closing link
	links []link
}

// link is one measured link.
type link struct {
	part.Writer
	calc.Study
	id, unit string
	values   []spc.Value
	decimals int // of its mean and its σ
}

// Build reports the measurements of a chain; it gives the zero Addition where there are none.
func Build(w part.Writer, r *calc.Result) Addition {
	if r.Measured == nil {
		return Addition{}
	}
	s := shop{Writer: w, Result: r, unit: w.Unit(r.Unit)}
	var a Addition
	for _, study := range r.Measured.Studies {
		l := s.link(study)
		s.links = append(s.links, l)
		a.Capability = append(a.Capability, capability(l.id, study.Study))
		a.Months = append(a.Months, l.months()...)
	}
	section := func(title, sheet string, blocks []doc.Block) {
		a.Sections = append(a.Sections, doc.Section{Key: "capability", Level: 1, Title: title, Sheet: w.T(sheet), Blocks: blocks})
	}
	section(w.T("measured-title"), part.SheetTables, s.capabilityBlocks())
	if r.Measured.Links != nil {
		section(w.T("measured-title-chain"), part.SheetTables, s.chainBlocks())
		a.AsMeasured = s.asMeasured()
	}
	charted := s.links
	if len(charted) > mostCharted {
		charted = s.worstFirst()[:mostCharted]
	}
	for _, l := range charted {
		if l.SigmaOverall > 0 && !math.IsInf(l.SigmaOverall, 0) {
			section(w.T("measured-title-link", "link", l.id), part.SheetCharts, l.blocks())
		}
	}
	a.Conclusions = s.conclusions()
	return a
}

func (s shop) link(study calc.Study) link {
	l := link{Writer: s.Writer, Study: study, unit: s.Writer.Unit(s.Chain.Unit), decimals: decimalsFor(study.SigmaOverall)}
	if study.Link < 0 {
		closing := s.Chain.Closing
		l.id, l.values, l.unit = cmp.Or(closing.ID, s.T("measured-closing")), closing.Measured, s.unit
		return l
	}
	own := &s.Links[study.Link]
	l.id, l.values = own.ID, own.Measured
	if own.Angular {
		l.unit = s.Writer.Unit(calc.Degree)
	}
	return l
}

// decimalsFor shows σ to three significant digits.
func decimalsFor(sigma float64) int {
	const withoutSpread, most = 4, 9
	if !(sigma > 0) {
		return withoutSpread
	}
	return max(0, min(most, 2-int(math.Floor(math.Log10(sigma)))))
}

func capability(id string, s spc.Study) record.Capability {
	c := record.Capability{
		ID: id, N: s.N, Mean: record.Length(s.Mean), SigmaWithin: record.Number(s.SigmaWithin), SigmaOverall: record.Number(s.SigmaOverall),
		Cp: valueOf(s.Cp), Cpk: valueOf(s.Cpk), Pp: valueOf(s.Pp), Ppk: valueOf(s.Ppk), OutOfLimits: s.OutOfLimits,
	}
	if s.N < 2 {
		c.SigmaWithin, c.SigmaOverall = record.Number(math.NaN()), record.Number(math.NaN())
	}
	return c
}

func valueOf(index *spc.Index) record.Number {
	if index == nil {
		return record.Number(math.NaN())
	}
	return record.Number(index.Value)
}

// months studies the values of each calendar month by themselves, undated ones first.
func (l link) months() []record.MonthCapability {
	const undated = -1
	byMonth := map[int][]spc.Value{}
	for _, v := range l.values {
		key := undated
		if year, month, _ := v.Date.Date(); !v.Date.IsZero() {
			key = 12*year + int(month)
		}
		byMonth[key] = append(byMonth[key], v)
	}
	var months []record.MonthCapability
	for _, key := range slices.Sorted(maps.Keys(byMonth)) {
		study := l.Study.Study
		if len(byMonth) > 1 {
			study = spc.Analyse(byMonth[key], l.Limits.Min, l.Limits.Max)
		}
		month := record.MonthCapability{Capability: capability(l.id, study)}
		if key != undated {
			month.Month = byMonth[key][0].Date.Format("2006-01")
		}
		months = append(months, month)
	}
	return months
}
