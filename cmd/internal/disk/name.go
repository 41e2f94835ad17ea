package disk

import (
	"fmt"
	"hash/crc32"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// maxNameBytes leaves room for our suffixes within the 255 bytes that Linux allows a name.
const maxNameBytes = 200

var reserved = regexp.MustCompile(`(?i)^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)`)

// SafeName makes one element of a path that Windows accepts too, on every system, since reports
// made on a server are opened over a share.
func SafeName(name string) string {
	safe := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) || strings.ContainsRune(`<>:"/\|?*`, r) {
			return '_'
		}
		return r
	}, strings.ToValidUTF8(name, "_"))
	safe = strings.TrimRight(safe, ". ")
	if safe == "" || reserved.MatchString(safe) {
		safe = "_" + safe
	}
	if len(safe) > maxNameBytes {
		tag := "~" + Tag(name)
		safe = strings.ToValidUTF8(safe[:maxNameBytes-len(tag)], "") + tag
	}
	return safe
}

// Tag is a short mark that tells texts apart in a file name.
func Tag(text string) string { return fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(text))) }

// Fold gives one spelling to the names that Windows or macOS takes for the same file.
func Fold(name string) string { return strings.ToLower(strings.ToUpper(norm.NFC.String(name))) }
