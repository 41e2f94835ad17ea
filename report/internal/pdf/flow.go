package pdf

import "dimchain/report/internal/doc"

// strip is a piece of a block that is never split between pages.
type strip struct {
	gap    float64 // above it, except at the top of a page
	height float64
	keep   bool   // on one page with the next strip
	header *strip // drawn first where the strip starts a page
	draw   func(top float64)
}

// flow puts strips on pages.
type flow struct {
	*surface
	language     string
	left, right  float64
	bottom       float64
	y            float64
	blank        bool    // nothing but the letterhead is on the page
	waiting      []strip // not yet drawn, since the next strip may be kept with them
	afterHeading bool
	outlineDepth int // the deepest level that the next bookmark may have
}

func newFlow(d *doc.Document) *flow {
	s := newSurface(d)
	f := &flow{
		surface: s, language: d.Language,
		left: marginLeft, right: s.pageWidth - marginRight, bottom: s.pageHeight - marginBottom,
	}
	f.newPage()
	return f
}

func (f *flow) width() float64 { return f.right - f.left }

// pageRoom is the height of an empty page.
func (f *flow) pageRoom() float64 { return f.bottom - marginTop }

func (f *flow) newPage() {
	f.addPage()
	f.y, f.blank = marginTop, true
}

// breakPage takes a waiting heading along to the new page.
func (f *flow) breakPage() {
	if f.release(); !f.blank {
		f.newPage()
	}
}

func (f *flow) put(s strip) {
	if f.afterHeading {
		s.gap, f.afterHeading = min(s.gap, headingGap), false
	}
	f.release()
	f.waiting = append(f.waiting, s)
}

// release settles the waiting strips unless they are kept with the next one.
func (f *flow) release() {
	if n := len(f.waiting); n > 0 && !f.waiting[n-1].keep {
		f.settle()
	}
}

// keepWithLast ties the next strip to the last one, unless that would move much to the next page.
func (f *flow) keepWithLast() {
	if n := len(f.waiting); n > 0 && heightOf(f.waiting) < f.pageRoom()/4 {
		f.waiting[n-1].keep = true
	}
}

func heightOf(strips []strip) float64 {
	total := 0.0
	for _, s := range strips {
		total += s.gap + s.height
	}
	return total
}

// settle draws the waiting strips, on one page if any page can hold them.
func (f *flow) settle() {
	total := heightOf(f.waiting)
	for i, s := range f.waiting {
		need := s.gap + s.height
		if i == 0 && total-s.gap <= f.pageRoom() {
			need = total
		} else if i == 0 {
			need = f.pageRoom() / 3 // enough for headings and a start
		}
		if f.y > marginTop && f.y+need > f.bottom+slack {
			f.newPage()
			if s.header != nil {
				f.place(*s.header)
			}
		}
		f.place(s)
	}
	f.waiting = f.waiting[:0]
}

func (f *flow) place(s strip) {
	if f.y > marginTop {
		f.y += s.gap
	}
	s.draw(f.y)
	f.y += s.height
	f.blank = false
}

// figureRoom is the greatest height of a figure that shares a page with its caption and with the
// headings that wait for it.
func (f *flow) figureRoom(caption []doc.Text) float64 {
	f.release()
	room := f.pageRoom() - heightOf(f.waiting) - figureGap - captionGap - float64(len(caption))*captionStyle.lineHeight()
	if f.blank {
		room -= f.y - marginTop
	}
	return max(room, f.pageRoom()/2)
}

// holdsNext keeps a page break from leaving one of count lines or rows alone on either side.
func holdsNext(i, count int) bool { return count > 1 && (i == 0 || i == count-2) }
