package terminal

import "testing"

func TestLanguage(t *testing.T) {
	for _, c := range []struct{ all, lang, want string }{
		{"", "ru_RU.UTF-8", "ru"}, {"C", "ru_RU.UTF-8", "en"}, {"ru-RU", "en_US", "ru"}, {"", "kk_KZ", "ru"}, {"", "rue_UA", "en"}, {"", "de_DE", "en"},
	} {
		t.Setenv("LC_ALL", c.all)
		t.Setenv("LC_MESSAGES", "")
		t.Setenv("LANG", c.lang)
		if got := Language(); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}
