package calc

import (
	"slices"
	"strings"
)

// sharing is what the other chains of a file decide for one chain.
type sharing struct {
	sizes   map[int]Size // by link index
	notices []Notice
	fault   *Notice
}

// use is one row of a link that may stand in several chains.
type use struct {
	task, link int
}

// lookAlikes maps Cyrillic letters to the Latin ones typed for them, and subscripts to digits.
var lookAlikes = strings.NewReplacer(
	"А", "A", "В", "B", "Е", "E", "Ё", "E", "К", "K", "М", "M", "Н", "H", "О", "O", "Р", "P", "С", "C", "Т", "T", "Х", "X",
	"₀", "0", "₁", "1", "₂", "2", "₃", "3", "₄", "4", "₅", "5", "₆", "6", "₇", "7", "₈", "8", "₉", "9", " ", "", "\u00a0", "",
)

// nameKey is equal for names that look the same. Case is kept, since D and d are two sizes.
func nameKey(name string) string { return lookAlikes.Replace(name) }

// sharedParts groups the rows that have one name and one description and lie in several chains.
// Without a description A1 of one chain is not taken for A1 of another.
func sharedParts(tasks []Task) [][]use {
	index := map[[2]string]int{}
	var parts [][]use
	for t, task := range tasks {
		if task.Chain == nil {
			continue
		}
		for i := range task.Chain.Links {
			l := &task.Chain.Links[i]
			if l.ID == "" || l.Description == "" {
				continue
			}
			key := [2]string{nameKey(l.ID), nameKey(strings.ToUpper(l.Description))}
			if _, seen := index[key]; !seen {
				index[key], parts = len(parts), append(parts, nil)
			}
			parts[index[key]] = append(parts[index[key]], use{t, i})
		}
	}
	return slices.DeleteFunc(parts, func(uses []use) bool { return uses[0].task == uses[len(uses)-1].task })
}

// workbook is the chains of one file while their shared links are settled.
type workbook struct {
	tasks  []Task
	shared []sharing
}

func (w workbook) link(u use) *Link { return &w.tasks[u.task].Chain.Links[u.link] }

// converted gives a size of one row in the unit of another's chain.
func (w workbook) converted(size Size, from, to use) Size {
	a, b := w.tasks[from.task].Chain.Unit.Millimetres(), w.tasks[to.task].Chain.Unit.Millimetres()
	if w.link(from).Angular || a == b || a == 0 || b == 0 {
		return size
	}
	return Size{size.Nominal * a / b, size.Upper * a / b, size.Lower * a / b}
}

func (w workbook) assign(u use, size Size) {
	if w.shared[u.task].sizes == nil {
		w.shared[u.task].sizes = map[int]Size{}
	}
	w.shared[u.task].sizes[u.link] = size
}

// tell adds a notice about a row, which names the chain of another row and the size there.
func (w workbook) tell(u, other use, variant string, minor bool) {
	size := w.converted(w.link(other).Size, other, u)
	w.shared[u.task].notices = append(w.shared[u.task].notices, Notice{
		Code: "shared-link", Variant: variant, Minor: minor, Links: []int{u.link},
		Texts:   map[string]string{"chain": w.tasks[other.task].Chain.Name},
		Numbers: map[string]float64{"nominal": size.Nominal, "min": size.Limits().Min, "max": size.Limits().Max},
	})
}

func shareLinks(tasks []Task) []sharing {
	w := workbook{tasks, make([]sharing, len(tasks))}
	var open [][]use
	for _, uses := range sharedParts(tasks) {
		if agreeing := w.compare(uses); len(agreeing) > 1 {
			open = append(open, agreeing)
		}
	}
	for _, parts := range connected(open) {
		w.negotiate(parts)
	}
	return w.shared
}

// compare holds the rows of one part against the best known of them, and hands a size that one
// chain fixes to those that ask for it. Where none fixes it, it returns the rows to find a size for.
func (w workbook) compare(uses []use) (open []use) {
	first := slices.MinFunc(uses, func(a, b use) int { return int(w.link(a).Unknown - w.link(b).Unknown) })
	warned := false
	for _, u := range uses {
		l, theirs := w.link(u), w.converted(w.link(first).Size, first, u)
		differs := l.Unknown != UnknownSize && !same(l.Nominal, theirs.Nominal) ||
			l.Unknown == Known && (!same(l.Upper, theirs.Upper) || !same(l.Lower, theirs.Lower))
		switch {
		case differs:
			variant := [...]string{"differs", "other-nominal"}[one(l.Unknown != Known)]
			w.tell(u, first, variant, false)
			if !warned {
				w.tell(first, u, variant, false)
			}
			warned = true
		case w.link(first).Unknown != Known:
			open = append(open, u)
		case l.Unknown != Known:
			w.assign(u, theirs)
			w.tell(u, first, "taken", true)
		}
	}
	return open
}

// connected groups the parts that are tied to one another through chains.
func connected(parts [][]use) [][][]use {
	byTask := map[int][]int{}
	for p, uses := range parts {
		for _, u := range uses {
			byTask[u.task] = append(byTask[u.task], p)
		}
	}
	var groups [][][]use
	seen := make([]bool, len(parts))
	for start := range parts {
		var group [][]use
		for queue := []int{start}; len(queue) > 0; queue = queue[1:] {
			if p := queue[0]; !seen[p] {
				seen[p], group = true, append(group, parts[p])
				for _, u := range parts[p] {
					queue = append(queue, byTask[u.task]...)
					delete(byTask, u.task)
				}
			}
		}
		if group != nil {
			groups = append(groups, group)
		}
	}
	return groups
}
