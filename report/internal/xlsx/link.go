package xlsx

import (
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"

	"dimchain/reader/grid"
	"dimchain/report/internal/xlsx/ooxml"
)

// longestLink is Excel's limit on an address.
const longestLink = 2079

// links gathers the hyperlinks of one sheet. Those past Excel's limits stay plain text.
type links struct {
	parts *ooxml.Package
	sheet string // the name of its part
	// declaration binds the prefix r, for a sheet that may not have done so.
	declaration string
	items       []string
}

func (l *links) add(at grid.Address, path string) {
	if path == "" || len(l.items) >= excelize.TotalSheetHyperlinks {
		return
	}
	if address := linkAddress(path); len(address) <= longestLink {
		l.items = append(l.items, `<hyperlink ref="`+at.String()+`"`+l.declaration+` r:id="`+l.parts.Link(l.sheet, address)+`"/>`)
	}
}

// linkAddress escapes a relative path so that no file name is taken for a scheme or a fragment.
// Letters outside ASCII stay as they are, which is how Excel writes them and the only way it reads them.
func linkAddress(path string) string {
	var b strings.Builder
	for _, c := range []byte(path) {
		if c <= ' ' || strings.IndexByte("\"#%:<>?[\\]^`{|}\x7f", c) >= 0 {
			fmt.Fprintf(&b, "%%%02X", c)
		} else {
			b.WriteByte(c)
		}
	}
	return b.String()
}

func (r *renderer) writePatchLinks(w *worksheet, places []grid.Address) {
	l := links{r.parts, w.part, ` xmlns:r="` + ooxml.Relationships + `"`, w.list("hyperlinks")}
	for _, at := range places {
		l.add(at, w.patched[at].Link)
	}
	w.setList("hyperlinks", l.items)
}
