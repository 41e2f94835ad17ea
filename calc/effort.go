package calc

import "dimchain/calc/iso"

// Difficulty is the kind of machining that a grade takes.
type Difficulty int

// The difficulties.
const (
	Ordinary   Difficulty = iota // IT9 and coarser
	Finishing                    // IT8
	Grinding                     // IT7
	Uneconomic                   // finer: it costs more than hand work at assembly
)

const grindingGrade iso.Grade = 7

func (d Difficulty) String() string {
	return [...]string{"ordinary", "finishing", "grinding", "uneconomic"}[d]
}

// Difficulty is that of the finest grade that the remedy asks for.
func (r *Remedy) Difficulty() Difficulty {
	switch {
	case r.Bought:
		return Uneconomic
	case r.Grade == 0:
		return Ordinary
	}
	return min(Uneconomic, max(Ordinary, Grinding+Difficulty(grindingGrade-r.Grade)))
}

// effort ranks remedies by what they cost a shop. A moved field costs nothing.
func (s system) effort(r Remedy) float64 {
	const fewShims, fewSorted = 6, 3
	var risk float64
	if r.Probabilistic {
		risk = 1.5
		if s.chain.Method == MaxMin {
			risk = 20 // the table has ruled risk out
		}
	}
	asked := func(k int, role Role) bool { return s.links[k].Role == role }
	switch {
	case r.Kind == Fit && asked(r.Fitting.Link, Fitted), r.Kind == Adjust && asked(r.Shims.Link, Adjusted), r.Kind == Sort && s.chain.Method == Selective:
		return 0.5
	case r.Kind == Recentre, r.Kind == AcceptRisk:
		return risk
	case r.Kind == Tighten && r.Difficulty() == Ordinary:
		return 1 + risk
	case r.Kind == Tighten && r.Difficulty() == Finishing:
		return 3 + risk
	case r.Kind == Adjust && len(r.Shims.Shims) <= fewShims && r.Difficulty() != Uneconomic:
		return 5
	case r.Kind == Sort && len(s.changeable()) <= fewSorted:
		return 6
	case r.Kind == Tighten && r.Difficulty() == Grinding:
		return 7 + risk
	case r.Kind == Fit:
		return 9
	case r.Kind == Adjust:
		return 10
	case r.Kind == Sort:
		return 11
	case r.Kind == Tighten:
		return 12 + float64(max(0, grindingGrade-r.Grade)) + risk/4
	default:
		return 19
	}
}
