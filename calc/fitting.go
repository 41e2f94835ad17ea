package calc

import "math"

// Fitting is a compensator made oversize and cut at assembly. Material is only removed.
type Fitting struct {
	Link int
	// Compensation is V = Σ|ξ|T − TΔ, the largest cut, and Correction the shift of the field.
	Compensation, Correction float64
	Size                     Size  // to make the compensator to
	Target                   Range // the closing link after fitting
	Before                   Range // the closing link before it
	// Opens is true where a cut increases the closing link.
	Opens bool
	Share float64 // of the assemblies that need a cut
	Cuts  []Cut
}

// Cut is how much to remove from an assembly whose closing link measures Measured.
type Cut struct {
	Measured float64
	Remove   Range
}

func (s system) fitting(k int, target Range) (*Fitting, *Notice) {
	l := s.links[k]
	if !direct(l) {
		return nil, &Notice{Code: "compensation", Variant: "ratio", Links: []int{k}}
	}
	// A cut makes a shaft or a thickness smaller and a hole larger, so the stock lies the other way.
	stock := 1.0
	if l.Surface == Hole {
		stock = -1
	}
	worst := s.linearWorstCase().Limits()
	f := &Fitting{Link: k, Target: target, Opens: stock*l.Ratio < 0, Compensation: tidy(max(0, worst.Width()-target.Width()))}
	if !target.Holds(worst) {
		f.Correction = tidy(stock*f.Compensation/2 + l.Ratio*(target.Mid()-worst.Mid()))
	}
	made := s.withSize(k, Size{l.Nominal, l.Upper + f.Correction, l.Lower + f.Correction})
	f.Size, f.Before = made.links[k].Size, made.linearWorstCase().Limits()
	least := f.Size.Limits().Min
	if stock > 0 {
		least = min(least, f.Size.Limits().Max-f.Compensation)
	}
	if l.Nominal > 0 && atMost(least, 0) || !atMost(0, least) {
		return nil, tooThin(k, least)
	}
	if f.Compensation > 0 {
		d := made.convolution()
		f.Share, f.Cuts = d.under(target.Min)+d.over(target.Max), f.cuts(s.step())
	}
	return f, nil
}

// cuts tabulates round readings from the first that needs no cut to the one that needs the largest.
func (f *Fitting) cuts(step float64) []Cut {
	const rows = 8
	pitch := max(step, roundUp(f.Compensation/rows))
	var cuts []Cut
	for n := 0.0; ; n++ {
		least := tidy(min(n*pitch, f.Compensation))
		measured := f.Target.Max + least
		if f.Opens {
			measured = f.Target.Min - least
		}
		cuts = append(cuts, Cut{tidy(measured), Range{least, tidy(least + f.Target.Width())}})
		if same(least, f.Compensation) {
			return cuts
		}
	}
}

// roundUp gives the next of 1, 2, 5, 10, 20… at or above x.
func roundUp(x float64) float64 {
	decade := math.Pow(10, math.Floor(math.Log10(x)))
	for _, factor := range []float64{1, 2, 5} {
		if atMost(x, factor*decade) {
			return factor * decade
		}
	}
	return 10 * decade
}
