package pdf

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf16"

	"github.com/jung-kurt/gofpdf"

	"dimchain/report/internal/doc"
)

// deflateFrom is the size of page content from which a file is compressed. gofpdf builds a new
// compressor for every page, which would double the time of a short report to save some 50 kB.
const deflateFrom = 256 << 10

// surface is the file being written. gofpdf keeps its structure: pages, fonts, images, links and
// bookmarks. Page content is formatted here, since gofpdf spends a Sprintf on every coordinate.
type surface struct {
	file                  *gofpdf.Fpdf
	pageWidth, pageHeight float64
	content               []byte // not yet handed to file
	written               int
	loaded                [cutCount][weightCount]bool
	state                 graphicsState
}

// graphicsState is what the page was last told, so that nothing is said twice. Zero is unknown.
type graphicsState struct {
	face             face
	fill             colour
	pen              pen
	hasFace, hasFill bool
}

func newSurface(d *doc.Document) *surface {
	orientation := "P"
	if d.Landscape {
		orientation = "L"
	}
	file := gofpdf.New(orientation, "mm", "A4", "")
	file.SetAutoPageBreak(false, 0)
	file.SetCatalogSort(true)
	file.SetLineJoinStyle("round")
	created := d.Created
	if created.IsZero() {
		created = time.Unix(0, 0).UTC() // gofpdf would read the clock
	}
	file.SetCreationDate(created)
	file.SetModificationDate(created)
	file.SetCreator("dimchain", false)
	if d.Title != "" {
		file.SetTitle(textString(d.Title), false)
	}
	if d.Organisation != "" {
		file.SetAuthor(textString(d.Organisation), false)
	}
	s := &surface{file: file, content: make([]byte, 0, 8<<10)}
	s.pageWidth, s.pageHeight = file.GetPageSize()
	return s
}

// textString encodes a title or a bookmark. gofpdf's own encoder panics above U+FFFF.
func textString(s string) string {
	s = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, s)
	encoded := []byte{0xFE, 0xFF}
	for _, unit := range utf16.Encode([]rune(s)) {
		encoded = append(encoded, byte(unit>>8), byte(unit))
	}
	return string(encoded)
}

// flush must precede any call to file that writes on the page.
func (s *surface) flush() {
	if len(s.content) > 0 {
		s.file.RawWriteStr(string(s.content))
		s.written += len(s.content)
		s.content = s.content[:0]
	}
}

func (s *surface) addPage() {
	s.flush()
	s.file.AddPage()
	s.state = graphicsState{}
}

func (s *surface) revisit(page int) {
	s.flush()
	s.file.SetPage(page)
	s.state = graphicsState{}
}

func (s *surface) bookmark(title string, level int, y float64) {
	if !s.state.hasFace || s.state.face.cut == wholeFont {
		s.setFace(face{commonCut, regular}) // under a Unicode font gofpdf would encode the title again
	}
	s.file.Bookmark(textString(title), level, y)
}

func (s *surface) finish() ([]byte, error) {
	s.flush()
	s.file.SetCompression(s.written >= deflateFrom)
	var out bytes.Buffer
	if err := s.file.Output(&out); err != nil {
		return nil, fmt.Errorf("pdf: %w", err)
	}
	return out.Bytes(), nil
}

func (s *surface) op(operator string) {
	s.content = append(append(s.content, operator...), '\n')
}

// number writes an operand to two decimals. A value that PDF cannot hold is brought into its range.
func (s *surface) number(v float64) {
	const limit = 32767
	if math.IsNaN(v) {
		v = 0
	}
	hundredths := int64(math.Round(100 * max(-limit, min(limit, v))))
	if hundredths < 0 {
		s.content = append(s.content, '-')
		hundredths = -hundredths
	}
	s.content = strconv.AppendInt(s.content, hundredths/100, 10)
	if rest := byte(hundredths % 100); rest%10 != 0 {
		s.content = append(s.content, '.', '0'+rest/10, '0'+rest%10)
	} else if rest != 0 {
		s.content = append(s.content, '.', '0'+rest/10)
	}
	s.content = append(s.content, ' ')
}

func (s *surface) point(x, y float64) {
	s.number(x / pt)
	s.number((s.pageHeight - y) / pt)
}

func (s *surface) colour(c colour, operator string) {
	s.number(float64(c.r) / 255)
	s.number(float64(c.g) / 255)
	s.number(float64(c.b) / 255)
	s.op(operator)
}

func (s *surface) setFill(c colour) {
	if !s.state.hasFill || s.state.fill != c {
		s.colour(c, "rg")
		s.state.fill, s.state.hasFill = c, true
	}
}
