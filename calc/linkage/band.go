package linkage

import "math"

// Band is the error of the rocker angle that the tolerances of the bars allow, in degrees.
type Band struct {
	Lower, Upper float64 // max-min: the true extremes over the fields
	// Mean ± HalfField is the 3σ field by the ratios, for lengths that follow normal laws.
	Mean, HalfField float64
	// Shares are the bars' parts of the field, |ξ|T/Σ|ξ|T; all 0 where no bar has a tolerance.
	Shares [4]float64
}

// Reach is the greater of the two errors, without its sign.
func (b Band) Reach() float64 { return max(-b.Lower, b.Upper) }

// box is the set of lengths within the tolerances.
type box struct {
	low, high lengths
}

func (f FourBar) box() box {
	var b box
	for i, bar := range f.Bars() {
		b.low[i], b.high[i] = bar.Nominal+min(bar.Lower, bar.Upper), bar.Nominal+max(bar.Lower, bar.Upper)
	}
	return b
}

const corners = 1 << 4

func (b box) corner(bits int) lengths {
	l := b.low
	for i := range l {
		if bits>>i&1 == 1 {
			l[i] = b.high[i]
		}
	}
	return l
}

// sureReach is the range of |φ| in which every linkage within the tolerances closes. BD is longest
// at a corner. It is shortest at one too, or where it is square to the crank or to the frame, for
// then that bar's length does not matter.
func (b box) sureReach() Arc {
	reach := Arc{0, 180}
	narrow := func(l lengths) {
		own := l.reach()
		reach = Arc{max(reach.From, own.From), min(reach.To, own.To)}
	}
	for bits := range corners {
		l := b.corner(bits)
		narrow(l)
		gap := l[Coupler] - l[Rocker]
		for _, pair := range [][2]int{{Crank, Frame}, {Frame, Crank}} {
			square, bar, other := l, pair[0], l[pair[1]]
			square[bar] = max(b.low[bar], min(b.high[bar], math.Sqrt(max(0, other*other-gap*gap))))
			narrow(square)
		}
	}
	return reach
}

// band needs the state and the pose of the nominal linkage at the same setting.
func (b box) band(s setting, nominal lengths, at pose, ratios [4]float64) *Band {
	var band Band
	var least, most lengths
	band.Lower, band.Upper = math.Inf(1), math.Inf(-1)
	for bits := range corners {
		l := b.corner(bits)
		p, ok := l.close(s)
		if !ok {
			return nil
		}
		e := at.dc.angleTo(p.dc)
		if e < band.Lower {
			band.Lower, least = e, l
		}
		if e > band.Upper {
			band.Upper, most = e, l
		}
	}
	band.Lower = min(band.Lower, at.dc.angleTo(b.climb(s, least, -1).dc))
	band.Upper = max(band.Upper, at.dc.angleTo(b.climb(s, most, +1).dc))

	var sum float64
	for i, ratio := range ratios {
		band.Mean += ratio * ((b.low[i]+b.high[i])/2 - nominal[i])
		band.Shares[i] = math.Abs(ratio) * (b.high[i] - b.low[i])
		band.HalfField = math.Hypot(band.HalfField, band.Shares[i]/2)
		sum += band.Shares[i]
	}
	for i := range band.Shares {
		band.Shares[i] /= max(sum, math.SmallestNonzeroFloat64)
	}
	return &band
}

// climb goes from a corner to the extreme of sign·ψ, which lies inside a bar's field where that
// bar's ratio changes sign. The lengths must close at the corner.
func (b box) climb(s setting, l lengths, sign float64) pose {
	const rounds, halvings = 3, 24
	best, _ := l.close(s)
	for range rounds {
		moved := false
		for i := range l {
			slope := sign * l.ratios(best)[i]
			low, high := l[i], b.high[i]
			if slope < 0 {
				low, high = b.low[i], l[i]
			}
			for n := 0; n < halvings && low < high; n++ {
				trial := l
				trial[i] = (low + high) / 2
				p, ok := trial.close(s)
				if !ok {
					break
				}
				l, best, moved = trial, p, true
				if sign*l.ratios(p)[i] > 0 {
					low = l[i]
				} else {
					high = l[i]
				}
			}
		}
		if !moved {
			break
		}
	}
	return best
}
