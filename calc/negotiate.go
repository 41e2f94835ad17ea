package calc

import (
	"math"
	"slices"
	"strings"
)

// party is a chain that has a say in the size of shared "?" links.
type party struct {
	system
	task  int
	wish  []Link      // the sizes that it would assign by itself
	rows  []sharedRow // its shared links
	rigid bool        // it has no free link of its own to centre it
}

type sharedRow struct {
	part, link int
	scale      float64 // this chain's units in one unit of the part's first chain
}

// negotiation finds one size for each of several parts, in the unit of the part's first chain.
type negotiation struct {
	parties []*party
	start   []Size // the narrowest wish, laid into the metal
	steps   []float64
}

// negotiate starts from the narrowest tolerance that any chain wants for a part, and narrows all of
// them in proportion until there is a place for every field that suits all the chains.
func (w workbook) negotiate(parts [][]use) {
	n, clash := w.convene(parts)
	if len(n.parties) < 2 {
		return
	}
	placeable := func(scale float64) bool { _, ok := n.placed(scale); return ok }
	scale := 1.0
	if !placeable(scale) {
		scale = lastHolding(placeable, 0, 1)
	}
	const tries, cut = 20, 0.95 // rounding or a formula may ask for a little more room
	for try := 0; try < tries && !clash; try, scale = try+1, scale*cut {
		if sizes, ok := n.placed(scale); ok && n.accept(sizes) {
			w.announce(n, sizes, nil)
			return
		}
	}
	w.announce(n, nil, func(p *party) bool { return p.rigid || clash })
}

// convene leaves out a chain that cannot be solved even alone; it will report its own fault. clash
// is true where the chains find different nominals for one part.
func (w workbook) convene(parts [][]use) (n negotiation, clash bool) {
	parties := map[int]*party{}
	n.start, n.steps = make([]Size, len(parts)), make([]float64, len(parts))
	for part, uses := range parts {
		for _, u := range uses {
			if _, seen := parties[u.task]; !seen {
				if parties[u.task] = w.party(u.task); parties[u.task] != nil {
					n.parties = append(n.parties, parties[u.task])
				}
			}
			p := parties[u.task]
			if p == nil {
				continue
			}
			p.rows = append(p.rows, sharedRow{part, u.link, w.converted(Size{Nominal: 1}, uses[0], u).Nominal})
			wish := w.converted(p.wish[u.link].Size, u, uses[0])
			if n.steps[part] == 0 {
				n.steps[part] = w.converted(Size{Nominal: p.stepOf(p.wish[u.link])}, u, uses[0]).Nominal
			} else {
				clash = clash || !same(wish.Nominal, n.start[part].Nominal)
				if wish.Tolerance() >= n.start[part].Tolerance() {
					continue
				}
			}
			n.start[part] = place(wish.Nominal, wish.Tolerance(), p.wish[u.link].Surface)
		}
	}
	for _, p := range n.parties {
		p.rigid = len(p.free()) == len(p.rows)
	}
	return n, clash
}

func (w workbook) party(task int) *party {
	s, fault := newSystem(w.tasks[task].Chain, w.shared[task].sizes)
	if fault != nil {
		return nil
	}
	if sized := s.sizeForCompensation(); len(sized.free()) == 0 {
		return &party{system: s, task: task, wish: sized.links}
	}
	allocation, fault := s.allocate(s.costCurves())
	if fault != nil {
		return nil
	}
	return &party{system: s, task: task, wish: allocation.Adopted().Links}
}

func (r sharedRow) of(sizes []Size) Size {
	size := sizes[r.part]
	return Size{size.Nominal * r.scale, size.Upper * r.scale, size.Lower * r.scale}
}

func (p *party) given(sizes []Size) system {
	links := slices.Clone(p.links)
	for _, row := range p.rows {
		links[row.link] = p.resized(links[row.link], row.of(sizes))
	}
	return p.with(links)
}

// binds reports whether the chain leaves the shared fields only so much room to move in.
func (p *party) binds() bool { return p.rigid && !p.hasCompensator() }

// placed shifts the narrowed fields so that every rigid chain holds.
func (n negotiation) placed(scale float64) ([]Size, bool) {
	sizes := mapped(n.start, func(s Size) Size { return Size{s.Nominal, scale * s.Upper, scale * s.Lower} })
	var conditions []condition
	for _, p := range n.parties {
		if !p.binds() {
			continue
		}
		field := p.given(sizes).field(p.chain.Method == Probabilistic)
		conditions = append(conditions, condition{
			room:  Range{p.chain.Required.Min - field.Min, p.chain.Required.Max - field.Max},
			pulls: mapped(p.rows, func(row sharedRow) pull { return pull{row.part, p.links[row.link].Ratio * row.scale} }),
		})
	}
	shifts, ok := shiftsFor(conditions, len(sizes))
	if !ok {
		return nil, false
	}
	return n.rounded(sizes, shifts), true
}

func (n negotiation) rounded(sizes []Size, shifts []float64) []Size {
	for part, size := range sizes {
		grid := n.steps[part] / 2
		sizes[part] = Size{size.Nominal, floorTo(size.Upper+shifts[part], grid), ceilTo(size.Lower+shifts[part], grid)}
	}
	return sizes
}

// accept solves every chain with these sizes.
func (n negotiation) accept(sizes []Size) bool {
	for part, size := range sizes {
		if n.steps[part] > 0 && (math.IsNaN(size.Tolerance()) || !atMost(n.steps[part], size.Tolerance())) {
			return false
		}
		if size.Nominal > 0 && size.Limits().Min <= 0 {
			return false
		}
	}
	return !slices.ContainsFunc(n.parties, func(p *party) bool {
		s := p.given(sizes).sizeForCompensation()
		if len(s.free()) == 0 {
			return p.binds() && !s.chain.Required.Holds(s.field(s.chain.Method == Probabilistic))
		}
		_, fault := s.allocate(s.costCurves())
		return fault != nil
	})
}

// announce hands out the sizes, or else tells every chain which ones conflict.
func (w workbook) announce(n negotiation, sizes []Size, conflicting func(*party) bool) {
	const mostNames = 6
	var names []string
	for _, p := range n.parties {
		if conflicting == nil || conflicting(p) {
			names = append(names, p.chain.Name)
		}
	}
	if len(names) < 2 {
		names = mapped(n.parties, func(p *party) string { return p.chain.Name })
	}
	if len(names) > mostNames {
		names = append(names[:mostNames], "…")
	}
	for _, p := range n.parties {
		own := p.wish[p.rows[0].link]
		notice := Notice{
			Code: "shared-link", Variant: "assigned", Minor: true,
			Links:   mapped(p.rows, func(r sharedRow) int { return r.link }),
			Texts:   map[string]string{"chains": strings.Join(names, "; "), "link": own.ID},
			Numbers: map[string]float64{"min": own.Limits().Min, "max": own.Limits().Max},
		}
		if conflicting != nil {
			notice.Code, notice.Variant, notice.Minor = "shared-link-conflict", "", false
			w.shared[p.task].fault = &notice
			continue
		}
		w.shared[p.task].notices = append(w.shared[p.task].notices, notice)
		for _, row := range p.rows {
			w.assign(use{p.task, row.link}, row.of(sizes))
		}
	}
}
