package pdf

import (
	"bytes"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"strings"
	"testing"

	"dimchain/report/internal/doc"
)

// logoFile is three times as wide as it is high, and black in its left half.
func logoFile(t *testing.T, kind string) []byte {
	t.Helper()
	picture := image.NewNRGBA64(image.Rect(0, 0, 900, 300)) // 16 bits a channel, which gofpdf refuses
	for y := range 300 {
		for x := range 900 {
			if x < 450 {
				picture.Set(x, y, color.Black)
			} else if kind != "transparent" {
				picture.Set(x, y, color.White)
			}
		}
	}
	var file bytes.Buffer
	var err error
	if kind == "jpeg" {
		err = jpeg.Encode(&file, picture, nil)
	} else {
		err = png.Encode(&file, picture)
	}
	if err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestLogoIsLaidOnWhite(t *testing.T) {
	for _, kind := range []string{"transparent", "jpeg"} {
		source := logoFile(t, kind)
		picture := must(png.Decode(bytes.NewReader(must(prepareLogo(source)).png)))
		left, _, _, _ := picture.At(100, 100).RGBA()
		right, _, _, _ := picture.At(500, 100).RGBA()
		if picture.Bounds().Size() != image.Pt(600, 200) || left > 0x0400 || right < 0xFB00 {
			t.Errorf("%s: %v, left %x, right %x", kind, picture.Bounds(), left, right)
		}
		name := checkTidy(t, &doc.Document{Logo: source, Organisation: "Завод"})[0].find(t, "Завод")
		if name.box.left < marginLeft+3*12 {
			t.Errorf("%s: the name starts on the logo, at %.1f", kind, name.box.left)
		}
	}
}

func TestBadLogoIsNamed(t *testing.T) {
	for _, source := range [][]byte{[]byte("not a picture"), logoFile(t, "transparent")[:200]} {
		if _, err := Render(&doc.Document{Logo: source}); err == nil || !strings.Contains(err.Error(), "logo") {
			t.Errorf("got %v", err)
		}
	}
}
