package terminal

import (
	"cmp"
	"os"
	"slices"
	"strings"
)

// Language gives "ru" or "en" for the system's language. The POSIX variables come first on every
// system, since whoever sets them on Windows means it.
func Language() string {
	name := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
	if name == "" {
		name = displayLanguage()
	}
	name = strings.ToLower(name)
	if end := strings.IndexAny(name, "_-.@"); end >= 0 {
		name = name[:end]
	}
	// Plants that run Belarusian, Kazakh or Kyrgyz systems keep their documents in Russian.
	if slices.Contains([]string{"ru", "russian", "be", "kk", "ky"}, name) {
		return "ru"
	}
	return "en"
}
