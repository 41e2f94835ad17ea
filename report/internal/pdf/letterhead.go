package pdf

import (
	"strconv"
	"strings"

	"dimchain/report/internal/doc"
)

// letterhead starts page one: the logo and the organisation over a rule, then the title.
func (f *flow) letterhead(d *doc.Document) error {
	const logoHeight, logoWidth, logoGap = 12.0, 50.0, 4.0
	x, height := f.left, 0.0
	if len(d.Logo) > 0 {
		picture, err := prepareLogo(d.Logo)
		if err != nil {
			return err
		}
		height = min(logoHeight, logoWidth/picture.aspect)
		f.image(picture, rect{x, f.y, x + height*picture.aspect, f.y + height})
		x += height*picture.aspect + logoGap
	}
	st := strongStyle.coloured(grey)
	name := st.wrapAtMost(plain(d.Organisation), f.right-x, 4)
	nameHeight := float64(len(name)) * st.lineHeight()
	if height = max(height, nameHeight); height > 0 {
		f.lines(x, f.y+(height-nameHeight)/2, name, st, doc.Left)
		f.y += height + 1.5
		f.horizontal(pen{width: boldLine, colour: navy}, f.left, f.right, f.y)
	}
	f.passage(passage{lines: titleStyle.wrap(plain(d.Title), f.width()), style: titleStyle, x: f.left, gap: blockGap})
	f.settle()
	f.blank = true
	return nil
}

// footers are written last, when the number of pages is known. gofpdf's AliasNbPages is no use: it
// leaves the digits of the total out of the font, and cannot align them.
func (f *flow) footers(d *doc.Document) {
	st := footerStyle
	pages, y := f.file.PageCount(), f.bottom+4
	pattern := strings.ReplaceAll(d.PageLabel, "{pages}", strconv.Itoa(pages))
	label := func(page int) doc.Text {
		return st.shorten(plain(strings.ReplaceAll(pattern, "{page}", strconv.Itoa(page))), f.width()/2)
	}
	footer := st.wrapAtMost(plain(d.Footer), f.width()-st.width(label(pages))-6, 2)
	for page := 1; page <= pages; page++ {
		f.revisit(page)
		f.horizontal(pen{width: hairline, colour: lightGrey}, f.left, f.right, y)
		f.lines(f.left, y+0.8, footer, st, doc.Left)
		f.line(f.right, y+0.8, label(page), st, doc.Right)
	}
}
