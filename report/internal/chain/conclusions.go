package chain

import (
	"math"
	"slices"

	"dimchain/calc"
	"dimchain/report/record"
)

func (b *builder) conclusions() []string {
	all := []string{b.allocationConclusion(), b.economyConclusion(), b.worstConclusion(), b.probableConclusion(), b.linearityConclusion(), b.blameConclusion()}
	all = append(all, b.compensationConclusions()...)
	all = append(all, b.operatingConclusions()...)
	all = append(all, b.remedyConclusions()...)
	if b.r.Audit != nil && b.r.Chain.Stated.Total {
		all = append(all, b.auditText())
	}
	return slices.DeleteFunc(all, func(s string) bool { return s == "" })
}

// against says how a field stands to the requirement, as the end of a sentence.
func (b *builder) against(f calc.Range) string {
	if b.required == nil {
		return ""
	}
	below, above := b.required.Min-f.Min, f.Max-b.required.Max
	lowHolds := (calc.Range{Min: b.required.Min, Max: math.Inf(1)}).Holds(f)
	highHolds := (calc.Range{Min: math.Inf(-1), Max: b.required.Max}).Holds(f)
	switch margin := b.required.Margin(f); {
	case lowHolds && highHolds && b.num(margin) == "0":
		return b.T("against-on-limit")
	case lowHolds && highHolds:
		return b.T("against-inside", "margin", b.length(margin))
	case lowHolds:
		return b.T("against-above", "above", b.length(above))
	case highHolds:
		return b.T("against-below", "below", b.length(below))
	default:
		return b.T("against-both", "below", b.length(below), "above", b.length(above))
	}
}

func (b *builder) worstConclusion() string {
	worst := b.r.WorstCase
	size := b.num(worst.Nominal) + "\u00a0" + b.signed(worst.Upper) + "/" + b.signed(worst.Lower)
	if b.num(worst.Upper) == b.num(-worst.Lower) {
		size = b.num(worst.Nominal) + "\u00a0±" + b.num(worst.Upper)
	}
	return b.T("conclusion-worst", "closing", b.closing, "size", size, "field", b.span(worst.Limits()), "against", b.against(worst.Limits()))
}

func (b *builder) probableConclusion() string {
	f := b.r.Probabilistic
	text := b.T("conclusion-probable", "risk", b.odds(f.Risk()), "field", b.span(f.Checked), "against", b.against(f.Checked))
	switch {
	case math.IsNaN(b.rejects()), b.required.Holds(b.r.WorstCase.Limits()):
	case b.r.Fitting != nil || b.r.Shims != nil || b.r.Groups != nil:
		text += " " + b.T("conclusion-rejects-uncompensated", "share", b.rejectsInWords())
	default:
		text += " " + b.T("conclusion-rejects", "share", b.rejectsInWords())
	}
	return text
}

func (b *builder) linearityConclusion() string {
	if !b.r.PoorlyLinear() {
		return ""
	}
	return b.T("conclusion-nonlinear", "linear", b.span(b.r.LinearWorst.Limits()), "true", b.span(b.r.WorstCase.Limits()))
}

// summaryLine is the chain as the summary and the monthly report see it.
func (b *builder) summaryLine() record.Table {
	computed := b.deciding()
	line := record.Table{Kind: "chain", Verdict: b.r.Verdict, Unit: string(b.r.Unit), Computed: record.LimitsOf(computed), Headline: b.headline()}
	if b.required != nil {
		line.Required = record.LimitsOf(*b.required)
		scale := computed.Width() / 2
		if b.required.Bounded() && b.required.Width() > 0 {
			scale = b.required.Width() / 2
		}
		line.Usage = record.Number(1 - b.required.Margin(computed)/max(scale, math.Pow10(-b.fine)))
	}
	if share := b.rejects(); !math.IsNaN(share) && b.r.Verdict != calc.PassCompensated {
		line.RejectPPM = new(record.Number(1e6 * share))
	}
	links, share := b.blamed()
	for _, i := range links {
		line.Blame = append(line.Blame, record.Blame{ID: b.r.Links[i].ID, Description: b.r.Links[i].Description, Share: record.Number(share(i))})
	}
	return line
}

func (b *builder) headline() string {
	switch r := b.r; {
	case r.Verdict == calc.PassCompensated:
		return b.compensationConclusions()[0]
	case r.Verdict == calc.Fail && b.holdsAtAssembly():
		return b.operatingConclusions()[0]
	case r.Verdict != calc.Pass && b.byVariance():
		return b.probableConclusion()
	default:
		return b.worstConclusion()
	}
}
