package pdf

import (
	"bytes"
	"fmt"
	"image"
	_ "image/jpeg" // a logo may be a JPEG
	"image/png"
	"sync"

	"github.com/jung-kurt/gofpdf"
	"golang.org/x/image/draw"
)

const (
	maxLogoPixels = 40_000_000
	// A logo is kept to about 400 dots an inch at its printed size.
	logoDotsWide, logoDotsHigh = 800, 200
)

// logo is an opaque 8-bit PNG. gofpdf refuses interlaced and 16-bit files, and inflates a
// transparent one for every document.
type logo struct {
	png    []byte
	aspect float64
}

// lastLogo spares a batch from converting one logo for each report.
var lastLogo struct {
	sync.Mutex
	source []byte
	logo   logo
}

func prepareLogo(source []byte) (logo, error) {
	lastLogo.Lock()
	defer lastLogo.Unlock()
	if !bytes.Equal(source, lastLogo.source) {
		converted, err := convertLogo(source)
		if err != nil {
			return logo{}, fmt.Errorf("logo: %w", err)
		}
		lastLogo.source, lastLogo.logo = bytes.Clone(source), converted
	}
	return lastLogo.logo, nil
}

func convertLogo(source []byte) (logo, error) {
	config, _, err := image.DecodeConfig(bytes.NewReader(source))
	if err != nil {
		return logo{}, err
	}
	width, height := float64(config.Width), float64(config.Height)
	if width*height > maxLogoPixels || width*height == 0 {
		return logo{}, fmt.Errorf("%d × %d pixels; it may have from 1 to %d", config.Width, config.Height, maxLogoPixels)
	}
	picture, _, err := image.Decode(bytes.NewReader(source))
	if err != nil {
		return logo{}, err
	}
	scale := min(1, logoDotsWide/width, logoDotsHigh/height)
	paper := image.NewRGBA(image.Rect(0, 0, max(1, int(width*scale)), max(1, int(height*scale))))
	draw.Draw(paper, paper.Rect, image.White, image.Point{}, draw.Src)
	draw.BiLinear.Scale(paper, paper.Rect, picture, picture.Bounds(), draw.Over, nil)
	for alpha := 3; alpha < len(paper.Pix); alpha += 4 {
		paper.Pix[alpha] = 0xFF // rounding may leave it one short
	}
	var encoded bytes.Buffer
	if err := png.Encode(&encoded, paper); err != nil {
		return logo{}, err
	}
	return logo{encoded.Bytes(), width / height}, nil
}

func (s *surface) image(l logo, r rect) {
	options := gofpdf.ImageOptions{ImageType: "png"}
	s.flush()
	s.file.RegisterImageOptionsReader("logo", options, bytes.NewReader(l.png))
	s.file.ImageOptions("logo", r.left, r.top, r.width(), r.height(), false, options, 0, "")
}
