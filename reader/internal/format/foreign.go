package format

import "bytes"

// signatures are the first bytes of formats that are not read, with the variant of the refusal.
var signatures = []struct {
	offset  int
	magic   string
	variant string
}{
	{0, "%PDF-", "pdf"},
	{0, `{\rtf`, "rtf"},
	{0, "\xFF\xD8\xFF", "image"}, // JPEG
	{0, "\x89PNG\r\n", "image"},
	{0, "GIF87a", "image"},
	{0, "GIF89a", "image"},
	{0, "II*\x00", "image"}, // TIFF
	{0, "MM\x00*", "image"},
	{0, "AT&TFORM", "image"}, // DjVu
	{4, "ftyphei", "image"},  // a telephone's photograph
	{8, "WEBPVP8", "image"},
	{0, "Rar!\x1A", "archive"},
	{0, "7z\xBC\xAF", "archive"},
	{0, "\x1F\x8B\x08", "archive"}, // gzip
	{0, "\xDB\xA5\x2D\x00", "doc"}, // Word 2
	{0, "MIME-Version:", "web-archive"},
	{0, "From: <Saved by", "web-archive"},
}

func foreignFormat(data []byte) (variant string, known bool) {
	at := func(offset int, magic string) bool {
		return offset < len(data) && bytes.HasPrefix(data[offset:], []byte(magic))
	}
	if at(0, "BM") && at(6, "\x00\x00\x00\x00") {
		return "image", true
	}
	for _, s := range signatures {
		if at(s.offset, s.magic) {
			return s.variant, true
		}
	}
	return "", false
}
